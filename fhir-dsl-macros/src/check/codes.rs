//! Literal codes against the value sets that a guide binds their elements to.

use fhir_dsl_schema::rules::Operator;

use super::checked::{Filter, Named, Query, Step};
use crate::catalog::{Catalog, View};
use crate::diagnostics::{Diagnostics, advice};
use crate::parse::syntax::{Value, ValueKind};

/// A code that the binding lacks would match nothing, quietly.
pub fn check(query: &Query<'_>, catalog: &Catalog, out: &mut Diagnostics) {
    let subqueries = query.selection.iter().flat_map(|selection| &selection.subqueries);
    for (search, profile) in
        [(query, catalog.profile.as_ref())].into_iter().chain(subqueries.map(|own| (&own.search, None)))
    {
        for step in &search.steps {
            if let Step::Filter(filter) = step {
                in_filter(filter, catalog, profile, out);
            }
        }
    }
}

/// What is wrong with `code`, unless it is one of `codes`.
pub fn problem(code: &str, owner: &str, codes: &[String]) -> Option<String> {
    let advice = || advice(code, "its codes are", codes.iter().map(String::as_str));
    codes.iter().all(|known| known != code).then(|| format!("{code:?} is not a code of `{owner}`; {}", advice()))
}

/// The profile is about the matches, and not about what a chain leads to.
fn in_filter(filter: &Filter<'_>, catalog: &Catalog, profile: Option<&View>, out: &mut Diagnostics) {
    match filter {
        Filter::Compare(named, test) if matches!(test.operator, Operator::Eq | Operator::Not) => {
            if let Some(codes) = bound_codes(named, catalog, profile) {
                in_value(&test.value, &named.param.name, codes, out);
            }
        }
        Filter::Chain(_, _, inner) | Filter::Has(_, _, inner) => in_filter(inner, catalog, None, out),
        Filter::Or(filters) => filters.iter().for_each(|filter| in_filter(filter, catalog, profile, out)),
        _ => {}
    }
}

fn bound_codes<'a>(named: &Named<'_>, catalog: &'a Catalog, profile: Option<&'a View>) -> Option<&'a [String]> {
    let (resource, param) = (named.resource.name, named.param);
    let element = param.expression.strip_prefix(resource).and_then(|rest| rest.strip_prefix('.'));
    if let Some(view) = profile
        && let Some((_, field)) = view.bindings.iter().find(|(own, _)| Some(own.as_str()) == element)
    {
        return Some(&view.fields[*field].codes);
    }
    let (_, codes) = catalog.server.section(resource)?.codes.iter().find(|(name, _)| *name == param.name)?;
    Some(codes)
}

fn in_value(value: &Value, param: &str, codes: &[String], out: &mut Diagnostics) {
    match &value.kind {
        ValueKind::List(values) => values.iter().for_each(|value| in_value(value, param, codes, out)),
        ValueKind::Text(token) => {
            let code = token.rsplit('|').next().filter(|code| !code.is_empty());
            if let Some(problem) = code.and_then(|code| problem(code, param, codes)) {
                out.error(value.place, problem);
            }
        }
        _ => {}
    }
}
