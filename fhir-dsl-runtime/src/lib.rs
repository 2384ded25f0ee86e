//! The searches and the client behind `fhir-dsl`, for any FHIR version.
//!
//! This crate is a part of `fhir-dsl`, with no stable API of its own. Each module uses only those listed before it.

#![cfg_attr(not(test), warn(unused_crate_dependencies))]

pub mod client;
pub mod profile;
pub mod request;

pub mod paging;

mod joins;

pub mod search;

#[cfg(feature = "views")]
pub mod tables;

pub mod export;
pub mod interactions;

#[cfg(feature = "blocking")]
pub mod blocking;
