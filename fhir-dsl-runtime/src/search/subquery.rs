//! A subquery's search, as the data that a `select` keeps of it.

use fhir_dsl_core::error::Result;
use fhir_dsl_core::model::Resource;
use fhir_dsl_core::rows::Inclusion;
use fhir_dsl_schema::path::{Subquery, Variable};

use super::Search;
use crate::request::{CompiledRequest, Role};

/// What the macro makes of the clauses in a subquery's parentheses.
pub fn subquery<R: Resource, Inc>(search: &Search<R, (), Inc>) -> Variable {
    of_request(R::RESOURCE_TYPE, search.compile(), search.includes())
}

fn of_request(resource: &str, request: Result<CompiledRequest>, includes: Vec<Inclusion>) -> Variable {
    let subquery = request.map_err(|error| error.to_string()).and_then(|request| {
        let with_role =
            |role| request.params().iter().filter(|(name, _)| Role::of(name) == role).cloned().collect::<Vec<_>>();
        if let Some((name, _)) = with_role(Role::Presentation).first() {
            return Err(format!("it is read to its last page, and so takes no `{name}`"));
        }
        let keys = request.values("_sort").flat_map(|keys| keys.split(','));
        Ok(Subquery {
            number: 0,
            filters: with_role(Role::Filter),
            includes,
            include_params: with_role(Role::Include),
            sort: keys.map(|key| (key.trim_start_matches('-').to_owned(), key.starts_with('-'))).collect(),
            limit: request.settings().limit,
        })
    });
    Variable::Subquery(subquery.map_err(|problem| format!("in the subquery on {resource}, {problem}")))
}
