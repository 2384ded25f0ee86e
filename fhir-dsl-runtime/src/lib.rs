//! The searches, decoder and client behind `fhir-dsl`, for any FHIR version.
//!
//! This crate is a part of `fhir-dsl`, with no stable API of its own.

#![cfg_attr(not(test), warn(unused_crate_dependencies))]

pub mod bulk;
pub mod client;
pub mod error;
mod gzip;
pub mod json;
#[cfg(feature = "matching")]
pub mod matching;
pub mod model;
pub mod paging;
pub mod profile;
pub mod rows;
mod seal;
pub mod search;
mod shaping;
pub mod validate;
mod validated;
pub mod write;
