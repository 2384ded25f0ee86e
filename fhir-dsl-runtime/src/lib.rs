//! The searches, decoder and client behind `fhir-dsl`, for any FHIR version.
//!
//! This crate is a part of `fhir-dsl`, with no stable API of its own.

pub mod bulk;
pub mod client;
pub mod error;
pub mod json;
pub mod model;
pub mod paging;
pub mod profile;
pub mod rows;
pub mod search;
mod shaping;
pub mod validate;
mod validated;
pub mod write;
