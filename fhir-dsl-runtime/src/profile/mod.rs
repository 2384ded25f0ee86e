//! What derived and generated profiles are made of.
//!
//! A profile's struct gives a `Definition`, which is data, and one call for each field. Sorting a resource's JSON
//! into those fields, checking it and putting it together again are done here, by code that is not generic.

mod definition;
mod items;
mod pattern;
mod read;
mod rest;
mod rules;
mod shape;
mod traits;
mod violations;
mod write;

pub use rest::Rest;
pub(crate) use shape::shape;
pub use traits::{FhirExtension, FhirProfile};

/// What only generated code calls.
pub mod expansion {
    /// The parts of a profile, apart from those of a `select`.
    pub mod profile {
        pub use crate::profile::definition::{Definition, FieldDefinition, FieldSource, Rule};
        pub use crate::profile::pattern::Pattern;
        pub use crate::profile::read::{Reader, conform, from_extension, from_node, from_resource};
        pub use crate::profile::shape::reading_fixed;
        pub use crate::profile::traits::{ElementOf, FieldType, Record, extension_url};
        pub use crate::profile::write::{Writer, to_extension, to_resource, to_sendable, validate};
        pub use fhir_dsl_core::json::{JsonError, Node};
        pub use fhir_dsl_core::model::parts::{self, Filled, Input, Value, View, Viewer, serialize_choice};
        pub use fhir_dsl_core::validate::{ProfileInvariant, ProfileInvariants};
    }
}
