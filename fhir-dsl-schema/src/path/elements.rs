//! The steps that name an element.

use super::check::{MISFIT, Outcome, PathChecker};
use super::focus::Value;
use super::{Action, DO_NOT_PERFORM, Focus, Member, PathError, Step};
use crate::fhirpath::Extensions;
use crate::suggest::nearest;
use crate::{Element, Schema, TypeDef, snake_case};

/// The element that `name` spells in FHIR's way or Rust's, and for `valueQuantity` the index of the type.
pub(super) fn find(def: &'static TypeDef, name: &str) -> Option<(&'static Element, Option<usize>)> {
    if let Some(element) = def.element(name) {
        return Some((element, None));
    }
    if let Some((element, ty)) = def.member(name) {
        return Some((element, element.types.iter().position(|other| other.name == ty.name)));
    }
    def.elements.iter().filter(|_| name.contains('_')).find_map(|element| {
        if snake_case(element.name) == name {
            return Some((element, None));
        }
        element.choice?;
        Some((element, Some(element.types.iter().position(|ty| snake_case(&element.json_name(ty)) == name)?)))
    })
}

/// Every name that [`find`] knows, in FHIR's spelling.
fn spellings(def: &TypeDef) -> impl Iterator<Item = String> {
    let members = def.elements.iter().flat_map(|element| {
        let typed = element.types.iter().filter(|_| element.choice.is_some()).map(|ty| element.json_name(ty));
        [element.name.to_owned()].into_iter().chain(typed)
    });
    members.chain(def.is_resource.then(|| "resourceType".to_owned()))
}

pub(super) fn is_resource_type(name: &str) -> bool {
    matches!(name, "resourceType" | "resource_type")
}

/// Whether a resource of this type has the member.
pub(super) fn resource_has(schema: &'static Schema, resource: &str, name: &str) -> bool {
    is_resource_type(name) || schema.type_def(resource).is_some_and(|def| find(def, name).is_some())
}

impl Focus {
    /// Whether `name` reads the reference itself, and not the resource that it points at.
    pub(super) fn owns(&self, name: &str) -> bool {
        match self.type_name() {
            _ if self.targets().is_none() => true,
            "Reference" => matches!(name, "reference" | "type" | "identifier" | "display"),
            "CodeableReference" => matches!(name, "concept" | "reference"),
            _ => false,
        }
    }

    /// Whether a path that starts with `step` reads this reference itself. Anything else owns every step.
    pub fn is_read_by(&self, step: &Step) -> bool {
        match step {
            Step::Name(name) => self.owns(name),
            Step::Coalesce(paths) => paths.iter().flat_map(|path| path.first()).any(|first| self.is_read_by(first)),
            Step::RefId | Step::Resolve | Step::OfType(_) | Step::Exists => true,
            _ => self.targets().is_none(),
        }
    }
}

impl PathChecker<'_> {
    pub(super) fn element(&mut self, name: &str) -> Result<(), PathError> {
        let schema = self.checker.schema;
        let leads_to = |focus: &Focus| focus.targets().map(|targets| targets.names(schema)).unwrap_or_default();
        if self.foci.iter().any(|focus| !focus.owns(name)) {
            let mut targets = self.foci.iter().flat_map(leads_to);
            if !targets.any(|target| resource_has(schema, target, name)) {
                return Err(self.unknown(name));
            }
            self.follow(|focus| !focus.owns(name), |target| resource_has(schema, target, name))?;
        }
        let extensions = self.extensions_wanted();
        if self.each(|walk, focus| walk.member(focus, name, extensions)) { Ok(()) } else { Err(self.unknown(name)) }
    }

    /// A primitive's extensions are in a sibling member, so the step that names it must know that they come next.
    fn extensions_wanted(&self) -> Extensions {
        let is_extension = |step: &Step| match step {
            Step::Name(name) => name == "extension",
            step => matches!(step, Step::Extension(_)),
        };
        match &self.steps[self.at + 1..] {
            [next, ..] if is_extension(next) => Extensions::All,
            [Step::Index(_) | Step::First | Step::Last, next, ..] if is_extension(next) => Extensions::OfValues,
            _ => Extensions::Unread,
        }
    }

    /// Reads the member `name` of one focus.
    pub(super) fn member(&self, focus: &Focus, name: &str, extensions: Extensions) -> Outcome {
        if matches!(focus.value, Value::Resource) || focus.type_name() == "Resource" {
            if is_resource_type(name) {
                return (Action::Identity("resourceType"), vec![focus.with(Value::Text)]);
            } else if name == "id" && focus.type_name() == "Resource" {
                return (Action::Identity("id"), vec![focus.with(Value::Text)]);
            }
        }
        let Some((element, only)) = focus.type_def(self.checker.schema).and_then(|def| find(def, name)) else {
            return MISFIT;
        };
        let ty = element.types.get(only.unwrap_or(0)).filter(|_| only.is_some() || element.choice.is_none());
        let extensions = match extensions {
            _ if ty.is_none_or(|ty| ty.primitive().is_none()) => Extensions::Unread,
            Extensions::OfValues if !focus.many && !element.repeats => Extensions::All,
            wanted => wanted,
        };
        let is_value = extensions == Extensions::Unread;
        let value = match (ty, focus.targets()) {
            (None, _) => Value::Choice(element),
            (Some(ty), _) if !is_value => Value::PrimitiveExtensions(ty.id),
            (Some(ty), Some(outer)) if ty.name == "Reference" => Value::Typed { element, ty, targets: outer.clone() },
            (Some(ty), _) => Value::Typed { element, ty, targets: ty.targets.clone() },
        };
        let mut next = Focus { many: focus.many || element.repeats, many_parents: focus.many, ..focus.with(value) };
        next.route.push(element.name);
        // Asking only whether there is a number does not read it.
        let only_counts = matches!(self.steps.get(self.at + 1), Some(Step::Exists | Step::Count));
        let is_amount = element.name == "value" && is_value && !only_counts && self.is_quantity(focus);
        let is_qualifier = is_value
            && match element.name {
                "comparator" => self.is_quantity(focus),
                "identifier" => focus.type_name() == "Reference",
                name => name == DO_NOT_PERFORM,
            };
        let only = ty.filter(|_| element.choice.is_some());
        (Action::Member(Member { element, only, extensions, is_amount, is_qualifier }), vec![next])
    }

    pub(super) fn is_quantity(&self, focus: &Focus) -> bool {
        let def = focus.type_def(self.checker.schema);
        def.is_some_and(|def| def.element("comparator").is_some() && def.element("unit").is_some())
    }

    /// The names that can come next.
    pub(super) fn names(&self) -> Vec<String> {
        let schema = self.checker.schema;
        let mut names = Vec::new();
        for focus in &self.foci {
            let own = focus.type_def(schema).into_iter().flat_map(spellings);
            names.extend(own.filter(|name| focus.owns(name)));
            let included = self.included(focus).0.names(schema);
            names.extend(included.iter().filter_map(|target| schema.type_def(target)).flat_map(spellings));
        }
        names.extend(self.reverse_sources());
        names.sort_unstable();
        names.dedup();
        names
    }

    fn unknown(&self, name: &str) -> PathError {
        let (schema, before) = (self.checker.schema, self.before());
        if let Some(choice) = self.foci.iter().find_map(Focus::choice) {
            let fits = |ty: &&crate::ElementType| schema.type_def(ty.name).is_some_and(|def| find(def, name).is_some());
            let example = choice.types.iter().find(fits).or(choice.types.first()).map(|ty| choice.json_name(ty));
            let example = example.unwrap_or_default();
            return self.error(match name {
                "start" | "end" => {
                    format!("{before} is a choice of types; `{name}()` reads any that is a date or a Period")
                }
                _ => format!("{before} is a choice of types; name the one to read, as in `{example}`"),
            });
        }
        if self.foci.iter().all(|focus| focus.type_name() == "Resource") {
            return self.error(format!("{before} may be any resource; say which, as in `.ofType(Patient).{name}`"));
        }
        if self.foci.iter().all(|focus| focus.is_primitive() && focus.targets().is_none()) {
            let advice = if name == "extension" { "; put it straight after the element's name" } else { "" };
            return self.error(format!("{before} is a plain {}, with no element `{name}`{advice}", self.types()));
        }
        let mut names = self.names();
        let mut owner = self.types();
        if let Some(targets) = self.foci.iter().find_map(Focus::targets) {
            let targets = targets.names(schema);
            owner = format!("{before} or the resource that it points at");
            names.extend(targets.iter().filter_map(|target| schema.type_def(target)).flat_map(spellings));
        }
        let problem = match self.foci.as_slice() {
            [one] if one.targets().is_none() => format!("{owner} has no element `{name}`"),
            _ => format!("there is no element `{name}` in {owner}"),
        };
        let advice = self.advice(name, &names);
        self.error(format!("{problem}; {advice}"))
    }

    fn advice(&self, name: &str, names: &[String]) -> String {
        let schema = self.checker.schema;
        let resource = self.foci.iter().find(|focus| focus.value == Value::Resource).map(|focus| focus.resource);
        let param = resource
            .and_then(|resource| schema.param(resource, &name.replace('_', "-")).or(schema.param(resource, name)));
        if let Some(route) = param.and_then(|param| param.routes.first()?.unconditional()) {
            return format!("that is a search parameter, and its element is `{}`", route.join("."));
        }
        if let Some((_, usage)) = Step::function(name).ok().filter(|_| self.at > 0) {
            return format!("the function is written `{usage}`");
        }
        if let Some(near) = nearest(name, names.iter().map(String::as_str)) {
            return format!("did you mean `{near}`?");
        }
        if name.starts_with(char::is_uppercase)
            && let Some(near) = nearest(name, schema.resource_names())
        {
            return format!("did you mean the resource type `{near}`?");
        }
        match self.foci.as_slice() {
            [one] if one.targets().is_none() => {
                let elements = one.type_def(schema).map(|def| def.elements.as_slice()).unwrap_or_default();
                format!(
                    "its elements are {}",
                    elements.iter().map(|element| element.name).collect::<Vec<_>>().join(", ")
                )
            }
            _ => "see the elements of those types".to_owned(),
        }
    }
}
