//! Bulk Data export, and rows from NDJSON files.

/// What `fhir-dsl` exports at its root.
pub mod api {}

/// What only generated code calls.
pub mod expansion {}
