//! Catching a server that ignored a filter. FHIR has it list the parameters that it used in the self link.

use std::collections::HashSet;

use fhir_dsl_schema::Schema;

use crate::client::base::parameter_names;
use crate::error::{Error, ErrorKind, Result};
use crate::search::CompiledRequest;

/// Fails if `link` is a search on the same type that lacks one of the request's filters.
///
/// Only names are compared, since servers rewrite values.
pub(super) fn check(link: &str, request: &CompiledRequest, by_post: bool, schema: &Schema) -> Result<()> {
    let (path, query) = link.split_once('?').unwrap_or((link, ""));
    let path = path.trim_end_matches('/');
    let searched = path.strip_suffix("/_search").unwrap_or(path).rsplit('/').next();
    if searched != request.searched_path().rsplit('/').next() || (by_post && query.is_empty()) {
        return Ok(());
    }
    let used: HashSet<String> = parameter_names(query).iter().map(|name| untyped(name, schema)).collect();
    let ignored = request.filter_names().iter().filter(|name| !used.contains(&untyped(name, schema)));
    let ignored: Vec<String> = ignored.map(|name| format!("`{name}`")).collect();
    if ignored.is_empty() {
        return Ok(());
    }
    let message = format!(
        "the server ignored {}: its self link leaves that out, so the rows would not be filtered by it; if this \
         server's self links are merely incomplete, set `check_filters(false)`",
        ignored.join(", ")
    );
    Err(Error::new(ErrorKind::IgnoredFilter, message))
}

/// A name without the types of its hops. Servers add them, or move them into the value: `subject:Patient=1` comes back
/// as `subject=Patient/1`.
fn untyped(name: &str, schema: &Schema) -> String {
    let hops = name.split('.').map(|hop| match hop.rsplit_once(':') {
        Some((param, modifier)) if schema.resource_name(modifier).is_some() => param,
        _ => hop,
    });
    hops.collect::<Vec<_>>().join(".")
}
