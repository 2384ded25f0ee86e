//! The conditions of `where`: parameters, chains, `has`, composites, and what `or` can join.

use fhir_dsl_schema::rules::{Operator, ValueRule, listed, may_repeat};
use fhir_dsl_schema::{Param, ParamKind, Targets, stands_for};

use super::checked::{Filter, Named, Step, Test, Type};
use super::values::is_whole;
use super::{Checker, cannot_point};
use crate::catalog::{Purpose, described};
use crate::cursor::{Name, Place};
use crate::diagnostics::advice;
use crate::parse::syntax::{self, Condition, Value, ValueKind};

impl<'c> Checker<'c, '_> {
    pub(super) fn conditions(&mut self, condition: &Condition) {
        match condition {
            Condition::All(all) => all.iter().for_each(|(_, condition)| self.conditions(condition)),
            Condition::Raw { name, value, .. } => self.raw(name, value),
            _ => {
                let filter = self.filter(self.resource, condition);
                self.steps.extend(filter.map(Step::Filter));
            }
        }
    }

    fn raw(&mut self, name: &Value, value: &Value) {
        let errors = self.out.count();
        match &name.kind {
            ValueKind::Text(text) if !text.trim().is_empty() => {}
            ValueKind::Rust(_) => {}
            _ => self.out.error(name.place, "`raw` needs the parameter's name as text"),
        }
        let items = if let ValueKind::List(items) = &value.kind { items.as_slice() } else { &[] };
        for item in if items.is_empty() { std::slice::from_ref(value) } else { items } {
            if !matches!(item.kind, ValueKind::Number(_) | ValueKind::Bool(_)) {
                self.values(item, ValueRule::Text, "`raw`", true);
            }
        }
        if self.out.count() == errors && is_whole(value) {
            self.steps.push(Step::Raw { name: name.clone(), value: value.clone() });
        }
    }

    fn filter(&mut self, on: Type, condition: &Condition) -> Option<Filter<'c>> {
        match condition {
            Condition::Compare { param, target, test } => self.compare(on, param, target.as_ref(), test.as_ref()),
            Condition::Chain { param, target, inner } => self.chain(on, param, target.as_ref(), inner),
            Condition::Has { source, param, inner } => self.has(on, source, param.as_ref(), inner.as_deref()),
            Condition::Composite { param, components } => self.composite(on, param, components),
            Condition::Any(alternatives) => self.any(on, alternatives),
            Condition::Raw { place, .. } => {
                self.out.fail(*place, "`raw` stands alone, not inside `or`, `has` or a chain")
            }
            Condition::All(all) => {
                all.iter().for_each(|(_, condition)| drop(self.filter(on, condition)));
                let problem = "FHIR has no `and` inside `has`, `or` or a chain: a server tests each condition on its \
                               own, perhaps against different resources. If that will do, write each one out in full";
                self.out.fail(all.get(1)?.0, problem)
            }
        }
    }

    pub(super) fn named(&mut self, on: Type, name: &Name, purpose: Purpose) -> Option<Named<'c>> {
        let param = self.catalog.param(on.name, name, purpose, self.out)?;
        Some(Named { resource: on, param, place: name.place, target: None })
    }

    fn compare(
        &mut self,
        on: Type,
        name: &Name,
        target: Option<&Name>,
        test: Option<&syntax::Test>,
    ) -> Option<Filter<'c>> {
        let mut named = self.named(on, name, Purpose::Filter)?;
        let param = named.param;
        if param.kind == ParamKind::Composite {
            test?;
            return self
                .out
                .fail(name, format!("{} takes its components in parentheses: {}", described(param), form(param)));
        }
        let allowed = Operator::of(param, self.catalog.schema.version());
        let Some(target) = target else {
            let test = self.test(param, name, &allowed, test?)?;
            if let ("_filter", ValueKind::Text(text)) = (&*param.name, &test.value.kind) {
                self.filter_expression(on.name, text, test.value.place);
            }
            return Some(Filter::Compare(named, test));
        };
        if param.kind != ParamKind::Reference {
            return self
                .out
                .fail(target, format!("{} points at no other resource, so it takes no type", described(param)));
        }
        let only = self.target(param, target)?;
        named.target = Some(only);
        let narrowed = Param { targets: Targets::Only(vec![only.name]), ..param.clone() };
        let test = self.test(&narrowed, name, &allowed, test?)?;
        if let Some(modifier) = test.operator.modifier() {
            return self
                .out
                .fail(target, format!("FHIR allows one modifier, so `:{}` cannot go with `{modifier}`", only.name));
        }
        Some(Filter::Compare(named, test))
    }

    fn chain(&mut self, on: Type, name: &Name, target: Option<&Name>, inner: &Condition) -> Option<Filter<'c>> {
        let mut named = self.named(on, name, Purpose::Filter)?;
        let param = named.param;
        if param.kind != ParamKind::Reference {
            // `name.family` is a path through the JSON, and its last step is often a parameter.
            let meant = first_name(inner).and_then(|next| {
                let joined = format!("{}-{}", param.name, next.text);
                self.catalog.find(on.name, &joined).or_else(|| self.catalog.find(on.name, &next.text))
            });
            let advice = meant.map(|meant| format!("; did you mean `{}` alone?", meant.name)).unwrap_or_default();
            return self.out.fail(
                name,
                format!("{} points at no other resource, so no dot can follow it{advice}", described(param)),
            );
        }
        named.target = target.map(|target| self.target(param, target).ok_or(())).transpose().ok()?;
        let next = named.target.or_else(|| self.hop(named, inner))?;
        let filter = self.filter(next, inner)?;
        if may_repeat(self.catalog.schema, on.name, param) {
            self.one_parameter(&filter)?;
        }
        Some(Filter::Chain(named, next, Box::new(filter)))
    }

    /// The type that a hop means when it names none: its only target, or the only one with the next parameter.
    fn hop(&mut self, named: Named<'c>, inner: &Condition) -> Option<Type> {
        let (param, span) = (named.param, named.place.first);
        let targets = self.target_names(param);
        if let [name] = targets[..] {
            return Some(Type { name, span });
        }
        let next = first_name(inner);
        let has_next = |target: &&str| next.is_none_or(|next| self.catalog.find(target, &next.text).is_some());
        let fitting: Vec<&str> = targets.iter().copied().filter(has_next).collect();
        let is_any = param.targets == Targets::Any;
        if let ([name], false) = (&fitting[..], is_any) {
            return Some(Type { name, span });
        }
        if let (Some(next), true, false) = (next, fitting.is_empty(), is_any) {
            let params = targets.iter().flat_map(|target| self.catalog.params(target));
            let names: Vec<&str> = params.map(|param| param.name.as_str()).collect();
            self.out.hint(next, &names);
            if next.is_missing() {
                return None;
            }
            let nearest =
                fhir_dsl_schema::suggest::nearest(&next.text, names).map(|name| format!("; did you mean `{name}`?"));
            let (targets, nearest) = (listed(&targets), nearest.unwrap_or_default());
            let problem =
                format!("no target of `{}` ({targets}) has a search parameter `{}`{nearest}", param.name, next.text);
            return self.out.fail(next, problem);
        }
        let choices = if is_any { "any type".into() } else { listed(&fitting) };
        let example = fitting.iter().find(|name| **name == "Patient").or(fitting.first()).unwrap_or(&"Patient");
        let rest = next.map_or("…", |next| &next.text);
        self.out.fail(
            named.place,
            format!("`{0}` could mean {choices} here; name one, as in `{0}:{example}.{rest}`", param.name),
        )
    }

    fn has(&mut self, on: Type, source: &Name, name: Option<&Name>, inner: Option<&Condition>) -> Option<Filter<'c>> {
        if name.is_none() {
            self.out.hint(source, self.catalog.schema.resource_names());
            return None;
        }
        let source = self.named_type(source, self.catalog.schema.resource_names())?;
        let named = self.named(source, name?, Purpose::Has).and_then(|named| self.pointing_at(named, on));
        let filter = self.filter(source, inner?)?;
        self.one_parameter(&filter)?;
        Some(Filter::Has(named?, on, Box::new(filter)))
    }

    /// `named`, if it can point back at `at`.
    pub(super) fn pointing_at(&mut self, named: Named<'c>, at: Type) -> Option<Named<'c>> {
        if named.param.targets.allows(at.name) {
            return Some(named);
        }
        let source = named.resource.name;
        let able =
            self.catalog.params(source).filter(|param| param.targets.allows(at.name) && !param.name.starts_with('_'));
        let able: Vec<&str> = able.map(|param| param.name.as_str()).collect();
        let advice = match able.is_empty() {
            true => format!("No parameter of {source} can"),
            false => format!("Those of {source} that can: {}", listed(able)),
        };
        self.out.fail(named.place, format!("{}. {advice}", cannot_point(named.param, at.name)))
    }

    /// A server follows a reference anew for each parameter, so "neither A nor B" would be met by an A and a B.
    fn one_parameter(&mut self, filter: &Filter<'_>) -> Option<()> {
        match last_test(filter) {
            Some(test) if excludes_list(test) => self.out.fail(
                test.value.place,
                "a list cannot be excluded through this reference: the server would test each value against a different \
                 resource; list the values that you do want",
            ),
            _ => Some(()),
        }
    }

    fn composite(&mut self, on: Type, name: &Name, written: &[(Name, syntax::Test)]) -> Option<Filter<'c>> {
        let named = self.named(on, name, Purpose::Filter)?;
        let param = named.param;
        if param.kind != ParamKind::Composite {
            return self.out.fail(name, format!("{} has no components; write `{} eq …`", described(param), param.name));
        }
        let names = param.components.iter().map(|component| component.name.as_str());
        let mut tests: Vec<Option<Option<Test>>> = param.components.iter().map(|_| None).collect();
        let mut all_known = true;
        for (part, test) in written {
            self.out.hint(part, names.clone());
            let mut places =
                names.clone().enumerate().filter(|(_, name)| stands_for(&part.text, name)).map(|(at, _)| at);
            let Some(at) = places.clone().find(|at| tests[*at].is_none()) else {
                let problem = match places.next() {
                    Some(_) => format!(
                        "`{}` is given twice; for a range, write the composite twice, joined by `and`",
                        part.text
                    ),
                    None => {
                        let advice = advice(&part.text, "its components are", names.clone());
                        format!("`{}` has no component `{}`; {advice}", param.name, part.text)
                    }
                };
                self.out.error(part, problem);
                all_known = false;
                continue;
            };
            let component = &param.components[at];
            let checked = self.test(component, part, Operator::of_component(component.kind), test);
            tests[at] = Some(match checked {
                Some(test) if excludes_list(&test) => {
                    self.out.fail(test.value.place, "`ne` takes one value in a composite")
                }
                checked => checked,
            });
        }
        if let (true, Some((absent, _))) = (all_known, names.clone().zip(&tests).find(|(_, test)| test.is_none())) {
            self.out.hint(&Name { text: String::new(), place: name.place, tokens: Vec::new() }, names);
            return self
                .out
                .fail(name, format!("`{absent}` is missing, and a composite needs every component: {}", form(param)));
        }
        Some(Filter::Composite(named, tests.into_iter().map(Option::flatten).collect::<Option<_>>()?))
    }

    fn any(&mut self, on: Type, alternatives: &[(Place, Condition)]) -> Option<Filter<'c>> {
        let filters: Vec<_> = alternatives.iter().map(|(_, condition)| self.filter(on, condition)).collect();
        let filters: Vec<_> = filters.into_iter().collect::<Option<_>>()?;
        let first = sent_name(filters.first()?);
        for (filter, (or, _)) in filters.iter().zip(alternatives).skip(1) {
            let name = sent_name(filter);
            let stands_alone = [&filters[0], filter].into_iter().filter_map(last_test).find(|test| {
                excludes_list(test) || matches!(test.operator, Operator::Not | Operator::NotIn | Operator::Missing)
            });
            let problem = match stands_alone {
                _ if name != first => format!(
                    "FHIR has no `or` between `{first}` and `{name}`, only between values of one parameter; use \
                     `_filter` if the server has it, or run two searches"
                ),
                Some(test) if test.operator == Operator::Missing => "`missing` cannot be an alternative of `or`".into(),
                Some(test) => format!(
                    "`or` cannot join these; to exclude several values, write `{} [a, b]`",
                    test.operator.name()
                ),
                None if name.ends_with("_filter") => {
                    "`_filter` has an `or` of its own; write it inside the text".into()
                }
                None => continue,
            };
            return self.out.fail(*or, problem);
        }
        Some(Filter::Or(filters))
    }
}

/// How a composite is written.
fn form(param: &Param) -> String {
    let parts: Vec<String> = param.components.iter().map(|component| format!("{} eq …", component.name)).collect();
    format!("`{}({})`", param.name, parts.join(", "))
}

fn first_name(condition: &Condition) -> Option<&Name> {
    match condition {
        Condition::Compare { param, .. } | Condition::Chain { param, .. } | Condition::Composite { param, .. } => {
            Some(param)
        }
        Condition::All(inner) | Condition::Any(inner) => first_name(&inner.first()?.1),
        Condition::Has { .. } | Condition::Raw { .. } => None,
    }
}

fn last_test<'f>(filter: &'f Filter<'_>) -> Option<&'f Test> {
    match filter {
        Filter::Compare(_, test) => Some(test),
        Filter::Chain(_, _, inner) | Filter::Has(_, _, inner) => last_test(inner),
        Filter::Composite(..) | Filter::Or(_) => None,
    }
}

fn excludes_list(test: &Test) -> bool {
    test.operator.excludes() && matches!(&test.value.kind, ValueKind::List(values) if values.len() > 1)
}

/// The name that the runtime will give the parameter. Alternatives must agree on it.
fn sent_name(filter: &Filter<'_>) -> String {
    let with = |named: &Named<'_>, suffix: Option<&str>| match suffix {
        Some(suffix) => format!("{}:{suffix}", named.param.name),
        None => named.param.name.clone(),
    };
    match filter {
        Filter::Compare(named, test) => {
            with(named, named.target.map(|target| target.name).or(test.operator.modifier()))
        }
        Filter::Composite(named, _) => with(named, None),
        Filter::Chain(named, next, inner) => {
            let is_implied = named.target.is_none() && named.param.targets == Targets::Only(vec![next.name]);
            format!("{}.{}", with(named, (!is_implied).then_some(next.name)), sent_name(inner))
        }
        Filter::Has(named, _, inner) => {
            format!("_has:{}:{}:{}", named.resource.name, named.param.name, sent_name(inner))
        }
        Filter::Or(filters) => filters.first().map(sent_name).unwrap_or_default(),
    }
}
