//! A syntax tree to a checked query. Each mistake is reported once, and what is sound is kept.

mod capabilities;
pub mod checked;
mod codes;
mod conditions;
mod filter_expression;
mod includes;
pub mod paths;
pub mod profile;
mod results;
pub mod select;
mod subquery;
#[cfg(test)]
mod tests;
mod values;

use fhir_dsl_schema::rules::listed;
use fhir_dsl_schema::{Param, Targets, suggest};

use crate::catalog::Catalog;
use crate::cursor::Name;
use crate::diagnostics::Diagnostics;
use crate::parse::syntax::{self, Clause, ClauseKind, Value, ValueKind};
use checked::{Include, Query, Start, Step, Type};

/// The clauses that may be written more than once.
const REPEATABLE: [&str; 5] = ["where", "include", "revinclude", "with", "sort"];

/// What `select` needs to know of the rest of the query.
pub struct Scope<'c> {
    pub catalog: &'c Catalog,
    pub resource: Type,
    pub is_read: bool,
    pub profile: Option<profile::Profile<'c>>,
    pub includes: Vec<Include<'c>>,
    /// Some include was a mistake, so the lack of one is no news.
    pub has_bad_include: bool,
    /// The searched type's entries of an `elements` clause, as written (`value` or `valueQuantity`).
    pub elements: Option<Vec<String>>,
    /// The word after `summary`.
    pub summary: Option<&'static str>,
}

struct Checker<'c, 'o> {
    catalog: &'c Catalog,
    out: &'o mut Diagnostics,
    resource: Type,
    steps: Vec<Step<'c>>,
}

pub fn query<'c>(syntax: &syntax::Query, catalog: &'c Catalog, out: &mut Diagnostics) -> Option<Query<'c>> {
    out.hint(&syntax.resource, catalog.schema.resource_names());
    let name = catalog.resource(&syntax.resource, out).or_else(|| likely_resource(catalog, &syntax.resource.text))?;
    let resource = Type { name, span: syntax.resource.span() };
    let mut checker = Checker { catalog, out, resource, steps: Vec::new() };
    let mut start = Start::Search;
    if let Some(id) = &syntax.read {
        // An empty id stands in for a bad one, so that the rest is still a read.
        start = Start::Read(checker.id(id).unwrap_or(Value { place: id.place, kind: ValueKind::Text(String::new()) }));
    }
    let is_read = syntax.read.is_some();
    let (mut seen, mut select, mut has_bad_include) = (Vec::new(), None, false);
    for clause in &syntax.clauses {
        if !checker.admits(clause, is_read, &mut seen) {
            continue;
        }
        let errors = checker.out.count();
        match &clause.kind {
            ClauseKind::Profile(path, is_without_filter) => {
                let profile = profile::check(path, *is_without_filter, catalog, name, checker.out)?;
                checker.steps.push(Step::Profile(profile));
            }
            ClauseKind::Compartment { owner, id } => checker.compartment(owner, id.as_ref()),
            ClauseKind::From(base) => start = checker.base(base),
            ClauseKind::Where(condition) => checker.conditions(condition),
            ClauseKind::Include(includes) => checker.includes(includes, clause.word == "revinclude"),
            ClauseKind::With(branches) => checker.branches(resource, branches, true),
            ClauseKind::Sort(keys) => keys.iter().for_each(|key| checker.sort(key)),
            ClauseKind::Number(value) => checker.number(clause.word, value),
            ClauseKind::Mode(mode) => checker.mode(clause, mode),
            ClauseKind::Elements(elements) => checker.elements(elements),
            ClauseKind::Select(fields) => select = Some(fields),
        }
        has_bad_include |= checker.out.count() > errors && matches!(clause.word, "include" | "revinclude" | "with");
    }
    has_bad_include |= syntax.clauses.iter().any(includes::is_incomplete);
    checker.reach(seen.contains(&"from"), has_bad_include);

    let Checker { steps, .. } = checker;
    let selection = select
        .and_then(|fields| select::check(fields, &scope(catalog, resource, is_read, has_bad_include, &steps), out));
    let query = Query { resource, start, steps, selection };
    codes::check(&query, catalog, out);
    capabilities::check(&query, &catalog.server, out);
    Some(query)
}

/// After a slip of a letter or two, the rest of the query is still worth checking.
fn likely_resource(catalog: &Catalog, typed: &str) -> Option<&'static str> {
    suggest::nearest(typed, catalog.schema.resource_names()).filter(|nearest| nearest.len().abs_diff(typed.len()) <= 1)
}

fn scope<'c>(
    catalog: &'c Catalog,
    resource: Type,
    is_read: bool,
    has_bad_include: bool,
    steps: &[Step<'c>],
) -> Scope<'c> {
    let mut scope = Scope {
        catalog,
        resource,
        is_read,
        has_bad_include,
        profile: None,
        includes: Vec::new(),
        elements: None,
        summary: None,
    };
    for step in steps {
        match step {
            Step::Profile(profile) => scope.profile = Some(profile.clone()),
            Step::Include(include) => scope.includes.push(include.clone()),
            Step::Mode { word: "summary", mode: checked::Mode::Variant(mode, _) } => scope.summary = Some(mode),
            Step::Elements(entries) => {
                let own = entries.iter().filter_map(|entry| match entry.split_once('.') {
                    Some((owner, name)) => (owner == resource.name).then(|| name.to_owned()),
                    None => Some(entry.clone()),
                });
                scope.elements = Some(own.collect());
            }
            _ => {}
        }
    }
    scope
}

impl Checker<'_, '_> {
    fn admits(&mut self, clause: &Clause, is_read: bool, seen: &mut Vec<&'static str>) -> bool {
        let word = clause.word;
        let problem = if is_read && !matches!(word, "as" | "select" | "join-by") {
            format!(
                "a `read` fetches one resource and has no `{word}`; use `search {} where _id eq …`",
                self.resource.name
            )
        } else if !seen.contains(&word) {
            seen.push(word);
            return true;
        } else if REPEATABLE.contains(&word) {
            return true;
        } else {
            format!("a query has one `{word}`, and this is its second")
        };
        self.out.error(clause.place, problem);
        false
    }

    fn base(&mut self, base: &Value) -> Start {
        match &base.kind {
            ValueKind::Rust(tokens) => return Start::From(tokens.clone(), base.place.first),
            ValueKind::Invalid => {}
            _ => self.out.error(base.place, "`from` takes a variable that holds a search, to add to it"),
        }
        Start::Search
    }

    fn compartment(&mut self, owner: &Name, id: Option<&Value>) {
        let resource = self.resource.name;
        let compartments =
            self.catalog.schema.resource(resource).map_or(&[][..], |definition| &definition.compartments);
        let owners: Vec<&str> = compartments.iter().map(|(owner, _)| *owner).collect();
        let (found, id) = (self.named_type(owner, owners.iter().copied()), id.and_then(|id| self.id(id)));
        match (found, id) {
            (Some(found), _) if !owners.contains(&found.name) => {
                let advice = match owners.is_empty() {
                    true => "it is in none, so filter by a reference parameter instead".into(),
                    false => format!("its compartments are {}", listed(&owners)),
                };
                self.out.error(owner, format!("{resource} is not in the {} compartment; {advice}", found.name));
            }
            (Some(owner), Some(id)) => self.steps.push(Step::Compartment { owner, id }),
            _ => {}
        }
    }

    /// Any resource type, with a hint of those that are `expected`.
    fn named_type<'a>(&mut self, name: &Name, expected: impl IntoIterator<Item = &'a str>) -> Option<Type> {
        self.out.hint(name, expected);
        Some(Type { name: self.catalog.resource(name, self.out)?, span: name.span() })
    }

    /// A type that the reference `param` can point at.
    fn target(&mut self, param: &Param, name: &Name) -> Option<Type> {
        let targets = self.target_names(param);
        let target = self.named_type(name, targets.iter().copied())?;
        if !targets.contains(&target.name) {
            return self.out.fail(name, cannot_point(param, target.name));
        }
        Some(target)
    }

    fn target_names(&self, param: &Param) -> Vec<&'static str> {
        param.targets.names(self.catalog.schema)
    }
}

fn cannot_point(param: &Param, at: &str) -> String {
    let targets = match &param.targets {
        Targets::Only(targets) if targets.len() == 1 => format!("its target is {}", targets[0]),
        Targets::Only(targets) => format!("its targets are {}", listed(targets)),
        _ => "it has no targets".into(),
    };
    format!("`{}` cannot point at {at}; {targets}", param.name)
}
