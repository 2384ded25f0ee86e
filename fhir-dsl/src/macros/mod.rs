//! Each version's `fhir_query!`, and its models as search values.

pub(crate) mod fronts;
#[cfg(feature = "schema")]
mod schema;
mod search_values;
