//! FHIR's search, evaluated on the stored JSON.

#[path = "../../../fhir-dsl-runtime/src/matching/compartment.rs"]
pub mod compartment;
#[path = "../../../fhir-dsl-runtime/src/matching/criteria.rs"]
mod criteria;
#[path = "../../../fhir-dsl-runtime/src/matching/filter_expression.rs"]
mod expression;
#[path = "../../../fhir-dsl-runtime/src/matching/include.rs"]
mod include;
#[path = "../../../fhir-dsl-runtime/src/matching/joins.rs"]
mod joins;
#[path = "../../../fhir-dsl-runtime/src/matching/target.rs"]
mod links;
#[path = "result_set.rs"]
mod listing;
#[path = "../../../fhir-dsl-runtime/src/matching/compare/mod.rs"]
mod matching;
#[path = "result_params.rs"]
mod query;
#[path = "../../../fhir-dsl-runtime/src/matching/sort.rs"]
mod sort;
#[path = "../../../fhir-dsl-runtime/src/matching/record.rs"]
mod subject;
#[path = "subset.rs"]
mod trim;
#[path = "../../../fhir-dsl-runtime/src/matching/values.rs"]
mod values;
#[path = "../../../fhir-dsl-runtime/src/matching/full_text.rs"]
mod words;

use std::collections::HashSet;
use std::rc::Rc;

pub use links::Link;
pub use listing::PAGE;
pub use subject::{Subject, Value, is_primitive};
pub use trim::Trim;
pub use values::check_evaluable;

use super::database::Database;
use super::exchange::{Params, Response};
use super::refusal::{Refusal, Result};
use super::state::Listing;
use super::store::Version;
use query::{Filters, Presentation};

/// Searches the type `kind`, or without one those of `_type`, or all; `owner` is that of a compartment.
pub fn run(
    db: &Database,
    owner: Option<(&'static str, &str)>,
    kind: Option<&'static str>,
    params: Params,
) -> Result<Response> {
    if let Some((owner, _)) = owner.filter(|(owner, _)| !compartment::OWNERS.contains(owner)) {
        return Err(Refusal::invalid(format!("FHIR has no {owner} compartment")));
    }
    let (types, untyped): (Params, Params) =
        params.iter().cloned().partition(|(name, _)| kind.is_none() && name == "_type");
    let named = match types.as_slice() {
        [] => kind.map(|kind| vec![kind]),
        [(_, names)] => Some(db.kinds(names)?),
        _ => return Err(Refusal::invalid("`_type` is given twice")),
    };
    let mut by_type = Vec::new();
    for kind in named.clone().unwrap_or_else(|| db.schema.resource_names().collect()) {
        let mut within = None;
        if let Some((owner, id)) = owner {
            within = compartment::test(db, owner, &Rc::new(HashSet::from([id.to_owned()])), kind)?;
            match (&within, &named) {
                (None, Some(_)) => return Err(Refusal::invalid(format!("no {owner} compartment holds a {kind}"))),
                (None, None) => continue,
                (Some(_), _) => {}
            }
        }
        let mut filters = Filters::parse(db, kind, &untyped)?;
        filters.tests.extend(within);
        by_type.push(filters);
    }
    let kinds: Vec<_> = by_type.iter().map(|filters| filters.kind).collect();
    let hits = Presentation::parse(db, &kinds, &params)?.matches(db, &by_type)?;
    let path = match owner {
        Some((owner, id)) => format!("{owner}/{id}/{}", kind.unwrap_or("*")),
        None => kind.unwrap_or_default().to_owned(),
    };
    Listing { is_history: false, path, params, kinds, hits }.first_page(db)
}

/// Every match of a condition, which must have filters and nothing else.
pub fn matching_condition(db: &Database, kind: &'static str, params: &[(String, String)]) -> Result<Vec<Rc<Version>>> {
    if params.is_empty() {
        return Err(Refusal::invalid(format!("a condition without a filter would match every {kind}")));
    }
    if let Some((name, _)) = params.iter().find(|(name, _)| query::is_result_param(name)) {
        return Err(Refusal::invalid(format!("a condition can have only filters, not `{name}`")));
    }
    let hits = Presentation::parse(db, &[kind], &[])?.matches(db, &[Filters::parse(db, kind, params)?])?;
    Ok(hits.into_iter().map(|hit| hit.version).collect())
}
