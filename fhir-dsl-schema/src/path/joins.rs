//! The steps that cross to another resource, which an include or a subquery must bring.

use super::check::{MISFIT, PathChecker};
use super::focus::{Role, Value};
use super::{Action, Argument, Checker, Focus, Join, LinkKind, Path, PathError, Reverse, SortRule, Step, Steps};
use crate::suggest::nearest;
use crate::{Param, ParamKind, Route, RouteStep, Schema, Targets, stands_for};

/// One `_include` or `_revinclude` of a search.
#[derive(Clone, Debug, PartialEq)]
pub struct Inclusion {
    /// It brings the resources that refer to those on the page.
    pub reverse: bool,
    /// The type that has the parameter, or `*`.
    pub source: String,
    /// The reference parameter, or `*`.
    pub param: String,
    /// The one target type that is wanted.
    pub target: Option<String>,
    /// It applies to included resources as well as to matches.
    pub iterate: bool,
    /// It follows identifiers as well as literal references.
    pub logical: bool,
    /// The parameter's definition, if it is a custom one that has an expression.
    pub custom: Option<&'static Param>,
}

impl Inclusion {
    fn definition(&self, schema: &'static Schema) -> Option<&'static Param> {
        self.custom.or_else(|| schema.param(&self.source, &self.param))
    }

    /// Whether it can bring a resource of this type.
    pub fn may_bring(&self, schema: &'static Schema, resource: &str) -> bool {
        match (self.reverse, &self.target) {
            (true, _) => self.source == "*" || self.source == resource,
            (false, Some(target)) => target == resource,
            (false, None) => self.definition(schema).is_none_or(|param| param.targets.allows(resource)),
        }
    }

    /// The paths to the references that it follows in a resource of the type `source`. `None` if they cannot all be
    /// known, as for a custom parameter with no expression.
    pub fn links(&self, schema: &'static Schema, source: &str) -> Option<Vec<(Path, LinkKind)>> {
        let source = schema.resource_name(source)?;
        let params = reference_params(schema, source);
        let links = match self.param.as_str() {
            "*" => params.filter_map(|param| link_paths(schema, source, param)).flatten().collect(),
            name => link_paths(schema, source, self.custom.or_else(|| schema.param(source, name))?)?,
        };
        let widen = |link| if self.logical && link == LinkKind::Literal { LinkKind::Logical } else { link };
        Some(links.into_iter().map(|(path, link)| (path, widen(link))).collect())
    }

    /// The same include for each parameter that its wildcard stands for.
    pub fn without_wildcard(&self, schema: &'static Schema) -> Vec<Self> {
        match self.param.as_str() {
            "*" => reference_params(schema, &self.source)
                .map(|it| Self { param: it.name.clone(), ..self.clone() })
                .collect(),
            _ => vec![self.clone()],
        }
    }

    /// The types that its references may point at. A parameter with no definition may point at any.
    pub fn target_types(&self, schema: &'static Schema) -> Targets {
        match (self.definition(schema), self.target.as_ref().and_then(|it| schema.resource_name(it))) {
            (Some(param), _) => self.targets(schema, param),
            (None, target) => target.map_or(Targets::Any, |target| Targets::Only(vec![target])),
        }
    }

    fn covers(&self, source: &str, param: &Param, role: Role) -> bool {
        (self.source == "*" || self.source == source)
            && (self.param == "*" || self.param == param.name)
            && (role == Role::Match || role == Role::Included && self.iterate)
    }

    fn targets(&self, schema: &Schema, param: &Param) -> Targets {
        match self.target.as_ref().and_then(|target| schema.resource_name(target)) {
            Some(target) => param.targets.intersection(&Targets::Only(vec![target])),
            None => param.targets.clone(),
        }
    }
}

/// A parameter on a CodeableReference may name it, or the Reference inside it.
fn same_route(a: &[&str], b: &[&str]) -> bool {
    a.strip_suffix(&["reference"]).unwrap_or(a) == b.strip_suffix(&["reference"]).unwrap_or(b)
}

fn reference_params(schema: &'static Schema, resource: &str) -> impl Iterator<Item = &'static Param> + use<> {
    let params = schema.resource(resource).map(|def| def.params.as_slice()).unwrap_or_default();
    params.iter().filter(|param| param.kind == ParamKind::Reference)
}

impl<'a> PathChecker<'a> {
    /// The includes of the search that brought this focus.
    fn includes_at<'f>(&'f self, focus: &'f Focus) -> Option<&'f [Inclusion]> {
        focus.subquery.as_ref().map(|subquery| &subquery.includes[..]).or(self.checker.includes)
    }

    /// The parameters whose plain path is this reference.
    fn params_of<'f>(&'f self, focus: &'f Focus) -> impl Iterator<Item = &'static Param> + use<'f, 'a> {
        let schema = self.checker.schema;
        let own = reference_params(schema, focus.resource).filter(|param| {
            param.routes.iter().filter_map(Route::unconditional).any(|route| same_route(&route, &focus.route))
        });
        let is_it =
            |end: &Focus| same_route(&end.route, &focus.route) && end.urls.iter().all(|url| focus.urls.contains(url));
        own.chain(self.custom_params(focus, focus.resource).filter(move |param| {
            link_paths(schema, focus.resource, param).iter().flatten().any(|(path, _)| path.foci.iter().any(is_it))
        }))
    }

    /// The custom parameters of `source` that are known here, which are those of the includes.
    fn custom_params<'f>(
        &'f self,
        focus: &'f Focus,
        source: &'f str,
    ) -> impl Iterator<Item = &'static Param> + use<'f, 'a> {
        let includes = self.includes_at(focus).unwrap_or_default().iter();
        includes.filter(move |include| include.source == source).filter_map(|include| include.custom)
    }

    /// The parameters by which `source` may refer to something.
    fn links_from<'f>(&'f self, source: &'f str) -> impl Iterator<Item = &'static Param> + use<'f, 'a> {
        let custom = self.foci.first().into_iter().flat_map(move |focus| self.custom_params(focus, source));
        reference_params(self.checker.schema, source).chain(custom)
    }

    /// The targets of a reference that the search includes, and how they are linked.
    pub(super) fn included(&self, focus: &Focus) -> (Targets, LinkKind) {
        let (mut included, mut link) = (Targets::None, LinkKind::Literal);
        let Some(targets) = focus.targets() else { return (included, link) };
        for param in self.params_of(focus) {
            for include in self.includes_at(focus).unwrap_or_default() {
                if !include.reverse && include.covers(focus.resource, param, focus.role) {
                    included = included.union(&include.targets(self.checker.schema, param));
                    link = if include.logical { LinkKind::Logical } else { link };
                }
            }
        }
        (included.intersection(targets), if focus.type_name() == "canonical" { LinkKind::Canonical } else { link })
    }

    /// Crosses each reference that `crosses` to those included targets that are `wanted`.
    pub(super) fn follow(
        &mut self,
        crosses: impl Fn(&Focus) -> bool,
        wanted: impl Fn(&str) -> bool,
    ) -> Result<(), PathError> {
        let schema = self.checker.schema;
        let crosses = |focus: &Focus| focus.targets().is_some() && crosses(focus);
        // A reference that could lead to a wanted type and is not included would give nothing, quietly.
        let stranded = self.foci.iter().filter(|focus| crosses(focus)).find(|focus| {
            let leads_to = |targets: &Targets| targets.names(schema).into_iter().any(&wanted);
            focus.targets().is_some_and(leads_to) && !leads_to(&self.included(focus).0)
        });
        if let Some(focus) = stranded {
            return Err(PathError { lacks_include: true, ..self.error(self.missing_include(focus, &wanted)) });
        }
        if self.foci.iter().any(|focus| crosses(focus) && focus.type_name() == "CodeableReference") {
            self.descend("CodeableReference", "reference");
        }
        self.each(|walk, focus| {
            if !crosses(focus) {
                return (Action::Keep, vec![focus.clone()]);
            }
            let (targets, link) = walk.included(focus);
            let targets = targets.names(schema).into_iter().filter(|target| wanted(target));
            let results = targets.map(|target| focus.enter(target, Role::Included)).collect();
            (Action::Join(Join { link, targets: Vec::new() }), results)
        });
        Ok(())
    }

    fn missing_include(&self, focus: &Focus, wanted: &dyn Fn(&str) -> bool) -> String {
        let (schema, resource) = (self.checker.schema, focus.resource);
        let problem = format!("`{}` needs the referenced resource", Steps(&self.steps[..=self.at]));
        if self.includes_at(focus).is_none() {
            return format!("{problem}, and only a search can include it; `ref_id()` gives its id");
        }
        let width = |param: &&Param| param.targets.names(schema).len();
        let serves = |param: &&Param| param.targets.names(schema).into_iter().any(wanted);
        let param = self.params_of(focus).filter(serves).min_by_key(width);
        let conditional = reference_params(schema, resource).find(|param| {
            param.routes.iter().any(|route| same_route(&route.elements(), &focus.route))
                || param.opaque && focus.route.iter().all(|name| param.expression.contains(name))
        });
        let place = place_of_includes(focus);
        match (focus.role, param, conditional) {
            (Role::Nested, ..) => format!("{problem}, and an include cannot start inside a contained resource"),
            (Role::Match, Some(param), _) => format!("{problem}; add `include {}`{place}", param.name),
            (_, Some(param), _) => format!("{problem}; add `include iterate {resource}.{}`{place}", param.name),
            (_, None, _) if focus.route.contains(&"extension") => format!(
                "{problem}; `include` a custom parameter whose expression leads to this extension, or read its id with \
                 `ref_id()`"
            ),
            (_, None, Some(param)) => format!("{problem}; {}", not_plain(resource, param)),
            (_, None, None) => format!(
                "{problem}, and no search parameter of {resource} can include `{}`; `ref_id()` gives its id",
                focus.route.join(".")
            ),
        }
    }

    /// Checks `Type.parameter`, which takes two steps, or three with a subquery.
    pub(super) fn reverse(&mut self, source: &str) -> Result<(), PathError> {
        let schema = self.checker.schema;
        let source = schema.resource_name(source).unwrap_or_default();
        let param = self.reverse_param(source)?;
        let name = format!("{source}.{}", param.name);
        if self.foci.iter().any(|focus| focus.targets().is_some()) {
            self.follow(|_| true, |target| param.targets.allows(target))?;
        }
        self.at += 1;
        let pointed_at = |focus: &Focus| focus.value == Value::Resource && param.targets.allows(focus.resource);
        let Some(first) = self.foci.iter().find(|focus| pointed_at(focus)) else {
            let targets = param.targets.names(schema).join(", ");
            return Err(self.error(format!("`{name}` cannot point at {}; its targets are {targets}", self.types())));
        };
        let (iterate, place) = (if first.role == Role::Match { "" } else { "iterate " }, place_of_includes(first));
        let can_include = self.includes_at(first).is_some();
        let links = link_paths(schema, source, param).ok_or_else(|| self.error(not_plain(source, param)))?;
        let reverse = Reverse { source, param: &param.name, target: "", links, subquery: None, order: Vec::new() };
        if let Some(Step::Subquery(Argument::Subquery(subquery))) = self.steps.get(self.at + 1) {
            self.at += 1;
            let order = subquery.sort.iter().map(|(name, descends)| SortRule::new(schema, source, name, *descends));
            let order = order.collect::<Result<_, _>>().map_err(|problem| self.error(problem))?;
            let reverse = Reverse { subquery: Some(subquery.clone()), order, ..reverse };
            let results = Focus { many: true, subquery: reverse.subquery.clone(), ..Focus::row(source) };
            self.each(|_, focus| match pointed_at(focus) {
                true => (
                    Action::Reverse(Reverse { target: focus.resource, ..reverse.clone() }),
                    vec![Focus { many_parents: focus.many, ..results.clone() }],
                ),
                false => MISFIT,
            });
            return Ok(());
        }
        let included = self.each(|walk, focus| {
            let brings = |include: &&Inclusion| {
                include.reverse
                    && include.covers(source, param, focus.role)
                    && include.targets(schema, param).allows(focus.resource)
            };
            let includes = walk.includes_at(focus).unwrap_or_default();
            let logical = includes.iter().filter(brings).map(|include| include.logical).max();
            let Some(logical) = logical.filter(|_| pointed_at(focus)) else { return MISFIT };
            let widen = |link| if logical && link == LinkKind::Literal { LinkKind::Logical } else { link };
            let links = reverse.links.iter().map(|(path, link)| (path.clone(), widen(*link))).collect();
            let sources = Focus { many: true, ..focus.enter(source, Role::Included) };
            (Action::Reverse(Reverse { target: focus.resource, links, ..reverse.clone() }), vec![sources])
        });
        let problem = format!("`{name}` needs the resources that refer to this one");
        let subquery = format!("a subquery in `select` fetches them: `{name}()`");
        match can_include {
            _ if included => Ok(()),
            true => Err(PathError {
                lacks_include: true,
                ..self.error(format!("{problem}; add `revinclude {iterate}{name}`{place}, or else {subquery}"))
            }),
            false => Err(self.error(format!("{problem}, and only a search can include them; {subquery}"))),
        }
    }

    fn reverse_param(&self, source: &'static str) -> Result<&'static Param, PathError> {
        let params = || self.links_from(source);
        let Some(Step::Name(name)) = self.steps.get(self.at + 1) else {
            return Err(self.error(format!("a reverse include is written with its parameter: `{source}.parameter`")));
        };
        let exact = params().find(|param| param.name == *name);
        if let Some(param) = exact.or_else(|| params().find(|param| stands_for(name, &param.name))) {
            return Ok(param);
        }
        if self.at == 0 && self.foci.iter().any(|focus| focus.type_name() == source) {
            return Err(self.error(format!("paths start inside the resource; remove `{source}.`")));
        }
        let names = || params().map(|param| param.name.as_str());
        let advice = match nearest(name, names()) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!(
                "it has {}. A custom one needs an expression and a `revinclude`",
                names().collect::<Vec<_>>().join(", ")
            ),
        };
        let message = format!("{source} has no reference parameter `{name}`; {advice}");
        Err(PathError::at(self.at + 1, message))
    }

    /// The types that a reverse include brings.
    pub(super) fn reverse_sources(&self) -> Vec<String> {
        let at_resources = self.foci.iter().filter(|focus| focus.value == Value::Resource || focus.targets().is_some());
        let includes = at_resources.flat_map(|focus| self.includes_at(focus).unwrap_or_default());
        let named = includes.filter(|include| include.reverse && include.source != "*");
        named.map(|include| include.source.clone()).collect()
    }

    /// The types that a subquery can fetch from here.
    pub(super) fn subquery_sources(&self) -> Vec<String> {
        let sources = self.checker.schema.resource_names().filter(|source| !self.reverse_params(source).is_empty());
        sources.map(String::from).collect()
    }

    /// The parameters by which `source` can point at what the path has reached.
    pub(super) fn reverse_params(&self, source: &str) -> Vec<String> {
        let points_at = |param: &Param, focus: &Focus| match focus.targets() {
            Some(_) => param.targets.intersection(&self.included(focus).0) != Targets::None,
            None => focus.value == Value::Resource && param.targets.allows(focus.resource),
        };
        let params = self.links_from(source);
        params.filter(|param| self.foci.iter().any(|focus| points_at(param, focus))).map(|it| it.name.clone()).collect()
    }
}

fn place_of_includes(focus: &Focus) -> &'static str {
    if focus.subquery.is_some() { " inside the subquery's parentheses" } else { "" }
}

fn not_plain(resource: &str, param: &Param) -> String {
    format!(
        "`{resource}.{}` can be included but not walked, because it is not a plain path ({}); read its resources \
         from `included`",
        param.name, param.expression
    )
}

/// A route as steps, if its only conditions are the URLs of extensions.
fn link_steps(route: &Route) -> Option<Vec<Step>> {
    let (name, mut steps) = (|name: &str| Step::Name(name.to_owned()), Vec::new());
    for step in route.steps() {
        match step {
            RouteStep::Element(element) => steps.push(name(element)),
            RouteStep::Url(url) => steps.push(Step::where_equal(vec![name("url")], Argument::Literal(url.clone()))),
            RouteStep::OfType(_) | RouteStep::Target(_) => {}
            RouteStep::Condition(_) | RouteStep::Resource => return None,
        }
    }
    // An expression that ends at an extension stands for its value.
    steps.extend(matches!(steps.last(), Some(Step::Where(..))).then(|| name("value")));
    Some(steps)
}

/// The paths from a resource to the references of one of its parameters.
pub(super) fn link_paths(
    schema: &'static Schema,
    source: &'static str,
    param: &Param,
) -> Option<Vec<(Path, LinkKind)>> {
    let checker = Checker { schema, includes: None };
    let mut links = Vec::new();
    for route in &param.routes {
        let route = link_steps(route)?;
        // The route may end at a choice or a CodeableReference, with the link one step further.
        let endings =
            [Step::OfType("Reference".into()), Step::OfType("canonical".into()), Step::Name("reference".into())];
        for ending in endings {
            let Ok(path) = checker.path(&[Focus::row(source)], &[route.as_slice(), &[ending]].concat()) else {
                continue;
            };
            match path.foci.first().map(Focus::type_name) {
                Some("Reference") => links.push((path, LinkKind::Literal)),
                Some("canonical") => links.push((path, LinkKind::Canonical)),
                _ => {}
            }
        }
    }
    (!param.opaque && !links.is_empty()).then_some(links)
}
