//! Each version's `fhir_query!`, and its models as search values.

pub(crate) mod fronts;
mod search_values;
