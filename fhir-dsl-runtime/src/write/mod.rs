//! Reads, writes, operations, transactions and batches.

/// What `fhir-dsl` exports at its root.
pub mod api {}

/// What only generated code calls.
pub mod expansion {}
