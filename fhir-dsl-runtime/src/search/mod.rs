//! The immutable search builder, and the request that it compiles to.

/// What `fhir-dsl` exports at its root.
pub mod api {}

/// What only generated code calls.
pub mod expansion {}
