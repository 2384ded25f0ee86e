//! Each version's `fhir_query!` and `fhirpath!`, and its models as search values.

pub(crate) mod fhirpath;
pub(crate) mod fronts;
#[cfg(feature = "schema")]
mod schema;
mod search_values;
