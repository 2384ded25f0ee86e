//! The FHIR tables, and the rules that the macros and the runtime both check against them.
//!
//! This crate is a part of `fhir-dsl`, with no stable API of its own.

pub mod fhirpath;
pub mod path;
pub mod rules;
pub mod suggest;
mod tables;

pub use tables::*;
