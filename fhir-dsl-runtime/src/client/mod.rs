//! The HTTP client: credentials, retries, redirects and polling above one transport.

/// What `fhir-dsl` exports at its root.
pub mod api {}

/// What only generated code calls.
pub mod expansion {}
