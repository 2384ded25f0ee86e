//! FHIR queries checked by the compiler, with typed rows and a client for real servers.

mod macros;
mod models;
#[cfg(feature = "testing")]
pub mod testing;
mod writable;

pub use fhir_dsl_macros::{FhirExtension, FhirProfile};
pub use fhir_dsl_runtime::{
    bulk::api::*, client::api::*, error::api::*, model::api::*, paging::api::*, profile::api::*, rows::api::*,
    search::api::*, validate::api::*, write::api::*,
};
#[cfg(any(feature = "r4", feature = "r4b", feature = "r5"))]
pub use models::*;

/// What expansions of the macros call. None of it is API.
#[doc(hidden)]
pub mod __private {
    pub use fhir_dsl_macros::*;
    pub use fhir_dsl_runtime::{
        model::expansion::*, profile::expansion::*, rows::expansion::*, search::expansion::*, write::expansion::*,
    };
}
