//! From a Bundle's bytes to typed rows.

/// What `fhir-dsl` exports at its root.
pub mod api {}

/// What only generated code calls.
pub mod expansion {}
