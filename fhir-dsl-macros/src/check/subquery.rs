//! The clauses in the parentheses of `Type.parameter(…)`, which are checked as those of a search on that type.

use fhir_dsl_schema::path::SortRule;
use fhir_dsl_schema::rules::listed;

use super::checked::{Named, Query, Start, Type};
use super::{Checker, includes};
use crate::catalog::{Catalog, Purpose};
use crate::cursor::Name;
use crate::diagnostics::Diagnostics;
use crate::parse::syntax::{Clause, ClauseKind, SortKey};

const CLAUSES: [&str; 6] = ["where", "include", "revinclude", "with", "sort", "limit"];

/// The link and the search, unless there is a mistake in either.
pub fn check<'c>(
    [source, param]: [&Name; 2],
    clauses: &[Clause],
    catalog: &'c Catalog,
    out: &mut Diagnostics,
) -> Option<(Named<'c>, Query<'c>)> {
    let errors = out.count();
    let resource = Type { name: catalog.resource(source, out)?, span: source.span() };
    let mut checker = Checker { catalog, out, resource, steps: Vec::new() };
    let link = checker.named(resource, param, Purpose::RevInclude);
    let (mut seen, mut has_bad_include) = (Vec::new(), clauses.iter().any(includes::is_incomplete));
    for clause in clauses {
        let before = checker.out.count();
        match &clause.kind {
            _ if !CLAUSES.contains(&clause.word) => checker.out.error(clause.place, misplaced(clause.word)),
            _ if !checker.admits(clause, false, &mut seen) => {}
            ClauseKind::Where(condition) => checker.conditions(condition),
            ClauseKind::Include(includes) => checker.includes(includes, clause.word == "revinclude"),
            ClauseKind::With(branches) => checker.branches(resource, branches, true),
            ClauseKind::Sort(keys) => keys.iter().for_each(|key| checker.sort_by_client(key)),
            ClauseKind::Number(value) => checker.number(clause.word, value),
            _ => {}
        }
        has_bad_include |= checker.out.count() > before && matches!(clause.word, "include" | "revinclude" | "with");
    }
    checker.reach(false, has_bad_include);
    let search = Query { resource, start: Start::Search, steps: checker.steps, selection: None };
    link.filter(|_| out.count() == errors).map(|link| (link, search))
}

fn misplaced(word: &str) -> String {
    match word {
        "select" => "a subquery's fields go in braces after it: `Type.parameter(…) { id, status }`".into(),
        "count" => "a subquery is read to its last page; `limit` cuts each parent's results, and `.count()` after the \
                    parentheses counts them"
            .into(),
        "join-by" => "`join-by` holds for the whole query; move it out of the subquery".into(),
        _ => format!("a subquery has no `{word}`; its clauses are {}", listed(CLAUSES)),
    }
}

impl Checker<'_, '_> {
    fn sort_by_client(&mut self, key: &SortKey) {
        let (errors, resource) = (self.out.count(), self.resource.name);
        self.sort(key);
        let name = self.catalog.find(resource, &key.param.text).map_or(&key.param.text, |param| &param.name);
        if self.out.count() == errors
            && !key.param.is_missing()
            && let Err(problem) = SortRule::new(self.catalog.schema, resource, name, key.descending)
        {
            self.out.error(&key.param, problem);
        }
    }
}
