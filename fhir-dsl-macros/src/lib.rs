//! The procedural macros of `fhir-dsl`. Use them through that crate.
