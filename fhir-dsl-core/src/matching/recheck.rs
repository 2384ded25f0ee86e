//! Testing a server's matches against the search that it claims to have run.

use super::{Context, Criteria, CustomParams, IndexSpec, KeyRange, MatchError, Record, Records, Result, Sort};
use crate::error::{Error, ErrorKind};
use crate::json::Node;
use fhir_dsl_schema::Schema;

/// A condition that needs another resource cannot be tested here.
struct NoRecords;

impl Records for NoRecords {
    fn resource_types(&self) -> Vec<&'static str> {
        Vec::new()
    }

    fn all(&self, _: &str) -> Result<Vec<Record<'_>>> {
        Ok(Vec::new())
    }

    fn get(&self, _: &str, _: &str, _: Option<&str>) -> Result<Option<Record<'_>>> {
        Err(MatchError::cannot_evaluate("another resource"))
    }

    fn find(&self, _: IndexSpec<'_>, _: KeyRange, _: usize) -> Result<Vec<Record<'_>>> {
        Err(MatchError::cannot_evaluate("another resource"))
    }
}

/// Fails if one of a page's `matches` breaks a filter that needs only that resource, or if they are not in the order
/// of `sort`. What cannot be evaluated passes.
pub fn recheck(
    (schema, kind, bases): (&'static Schema, &'static str, &[String]),
    filters: &[(&str, &str)],
    sort: Option<&str>,
    matches: &[Node<'_>],
) -> Result<(), Error> {
    let cx = Context { schema, bases, custom: &CustomParams::new(), records: &NoRecords };
    let records = || matches.iter().map(|node| Record::new(kind, *node, 0));
    let miss = |record: Record<'_>, problem: String| {
        let id = record.id().unwrap_or_default();
        Err(Error::new(ErrorKind::IgnoredFilter, format!("the server sent {kind}/{id:.200}, {problem}")))
    };
    for filter @ (name, _) in filters.iter().filter(|filter| is_alike_everywhere(filter)) {
        let Ok(criteria) = Criteria::parse(cx, kind, &[*filter]) else { continue };
        if let Some(record) = records().find(|record| matches!(criteria.matches(*record), Ok(false))) {
            return miss(record, format!("which does not meet the condition on `{name}`"));
        }
    }
    // Servers differ on where a missing value goes, and so on the ties that a later key breaks. The first key decides.
    let Some(Ok(sort)) = sort.and_then(|keys| keys.split(',').next()).map(|key| Sort::parse(cx, &[kind], key)) else {
        return Ok(());
    };
    let ends = |record| {
        let [near, far] =
            [false, true].map(|end| sort.keys_toward(cx, record, end).ok().filter(|keys| keys[0].is_some()));
        Some((record, near?, far?))
    };
    let keyed: Vec<_> = records().filter_map(ends).collect();
    // A server may order a range or a list by either end.
    match keyed.array_windows().find(|[a, b]| sort.compare(&a.1, &b.1).is_gt() && sort.compare(&a.2, &b.2).is_gt()) {
        Some([_, (record, ..)]) => miss(*record, "which is out of the order that `_sort` asks for".into()),
        None => Ok(()),
    }
}

/// Whether a filter needs no other resource, and has one meaning on every server.
fn is_alike_everywhere((name, value): &(&str, &str)) -> bool {
    let starts_as_number = |text: &str| text.trim_start_matches(['-', '+']).starts_with(char::is_numeric);
    // A composite's parts are divided by `$`.
    let is_approximate = value.split([',', '$']).any(|one| one.strip_prefix("ap").is_some_and(starts_as_number));
    let needs_others = name.contains('.') || name.starts_with("_has:");
    !(needs_others || is_approximate || name.ends_with(":text") || matches!(*name, "_text" | "_content" | "near"))
}
