//! What users call: expressions, their results, and the checking of invariants.

mod invariants;
mod output;
mod path;
mod path_value;
mod references;
mod settings;
mod typed;
mod variables;

pub use invariants::{check_invariants, check_model_invariants, check_profile_invariants};
pub use path::{FhirPath, PathInput};
pub use path_value::{IndexedJson, PathValue};
pub use typed::TypedPath;
pub use variables::PathVariable;

/// What only the generated models call.
pub mod parts {
    pub use super::path::index_model;
    pub use super::variables::{Values, resource_constants, variable_kind};
}

/// What only the expansions of `fhirpath!` call.
pub mod expansion {
    pub use super::output::{list_output, one_output, optional_output};
    pub use super::typed::{PathCache, typed_path};
    pub use super::variables::{UsableAs, variable_kind};
}
