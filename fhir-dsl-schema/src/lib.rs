//! The FHIR tables, and the rules that the macros and the runtime both check against them.
//!
//! This crate is a part of `fhir-dsl`, with no stable API of its own. Each module uses only those listed before it.

mod formats;
mod quote;
pub mod suggest;

mod syntax;

mod tables;

pub mod rules;

pub mod fhirpath;
pub mod path;

pub use quote::quoted;
pub use tables::*;
