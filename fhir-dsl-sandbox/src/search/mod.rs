//! The search interaction, and the conditions of writes.

mod result_params;
mod result_set;
mod subset;

use std::collections::HashSet;
use std::sync::Arc;

use fhir_dsl_core::matching::{COMPARTMENT_TYPES, Criteria, Record, Records};
use result_params::ResultParams;
pub use result_params::is_result_param;
pub use result_set::{Match, OpenResults, PAGE, ResultSet};
pub use subset::Subset;

use super::database::Database;
use super::error::{HttpError, Result};
use super::message::{Params, Response};
use super::store::StoredVersion;

/// Searches the type `kind`, or without one those of `_type`, or all; `owner` is that of a compartment.
pub fn run(
    db: &Database,
    owner: Option<(&'static str, &str)>,
    kind: Option<&'static str>,
    params: Params,
) -> Result<Response> {
    if let Some((owner, _)) = owner.filter(|(owner, _)| !COMPARTMENT_TYPES.contains(owner)) {
        return Err(HttpError::invalid(format!("FHIR has no {owner} compartment")));
    }
    let (used, params) = db.within_limitations(kind, params)?;
    let (types, untyped): (Params, Params) = used.into_iter().partition(|(name, _)| kind.is_none() && name == "_type");
    let named = match types.as_slice() {
        [] => kind.map(|kind| vec![kind]),
        [(_, names)] => Some(db.resource_types(names)?),
        _ => return Err(HttpError::invalid("`_type` is given twice")),
    };
    let ids: HashSet<String> = owner.iter().map(|(_, id)| (*id).to_owned()).collect();
    let (cx, filters, mut by_type) = (db.context(), filters(&untyped), Vec::new());
    for kind in named.clone().unwrap_or_else(|| db.schema.resource_names().collect()) {
        let mut within = None;
        if let Some((owner, _)) = owner {
            within = Criteria::compartment(cx, owner, &ids, kind)?;
            match (&within, &named) {
                (None, Some(_)) => return Err(HttpError::invalid(format!("no {owner} compartment holds a {kind}"))),
                (None, None) => continue,
                (Some(_), _) => {}
            }
        }
        let mut criteria = Criteria::parse(cx, kind, &filters)?;
        within.into_iter().for_each(|within| criteria.and(within));
        by_type.push((kind, criteria));
    }
    let kinds: Vec<_> = by_type.iter().map(|(kind, _)| *kind).collect();
    let result_params = ResultParams::parse(db, &kinds, &params)?;
    let mut found = Vec::new();
    for (kind, criteria) in &by_type {
        if result_params.stored {
            found.extend(stored_matches(db, kind, criteria, &filters)?.iter().map(|version| version.record()));
        }
        if result_params.contained {
            found.extend(contained_matches(db, kind, criteria)?);
        }
    }
    let matches = result_params.arrange(db, found)?;
    let path = match owner {
        Some((owner, id)) => format!("{owner}/{id}/{}", kind.unwrap_or("*")),
        None => kind.unwrap_or_default().to_owned(),
    };
    ResultSet { is_history: false, path, params, kinds, matches }.first_page(db)
}

/// Every match of a condition, which must have filters and nothing else.
pub fn condition_matches(
    db: &Database,
    kind: &'static str,
    params: &[(String, String)],
) -> Result<Vec<Arc<StoredVersion>>> {
    if params.is_empty() {
        return Err(HttpError::invalid(format!("a condition without a filter would match every {kind}")));
    }
    if let Some((name, _)) = params.iter().find(|(name, _)| is_result_param(name)) {
        return Err(HttpError::invalid(format!("a condition can have only filters, not `{name}`")));
    }
    let filters = filters(params);
    Ok(stored_matches(db, kind, &Criteria::parse(db.context(), kind, &filters)?, &filters)?
        .into_iter()
        .cloned()
        .collect())
}

fn filters(params: &[(String, String)]) -> Vec<(&str, &str)> {
    params.iter().filter(|(name, _)| !is_result_param(name)).map(|(name, value)| (&**name, &**value)).collect()
}

/// In the order first written.
fn stored_matches<'a>(
    db: &'a Database,
    kind: &'static str,
    criteria: &Criteria<'_>,
    filters: &[(&str, &str)],
) -> Result<Vec<&'a Arc<StoredVersion>>> {
    let mut found: Vec<_> =
        db.context().candidates(kind, filters)?.iter().map(|it| &db.store.log()[it.position]).collect();
    found.sort_by_key(|version| version.row);
    found.dedup_by_key(|version| version.row);
    let passed = found.into_iter().map(|version| Ok(criteria.matches(version.record())?.then_some(version)));
    passed.filter_map(Result::transpose).collect()
}

fn contained_matches<'a>(db: &'a Database, kind: &'static str, criteria: &Criteria<'_>) -> Result<Vec<Record<'a>>> {
    let mut found = Vec::new();
    for container in db.store.resource_types().into_iter().flat_map(|kind| db.store.current_versions(kind)) {
        for node in container.record().node.children("contained")? {
            let record = Record { kind, node, ..container.record() };
            found.extend((node.has("resourceType", kind)? && criteria.matches(record)?).then_some(record));
        }
    }
    Ok(found)
}
