//! All of `fhir-dsl` that needs no network: JSON, the models' machinery, rows, matching, validation and files.
//!
//! This crate is a part of `fhir-dsl`, with no stable API of its own. Each module uses only those listed before it.

#![cfg_attr(not(test), warn(unused_crate_dependencies))]

pub mod gzip;
pub mod json;
pub mod seal;

pub mod error;

pub mod model;
pub mod warning;

pub mod bundle;
pub mod validate;

pub mod search_value;

#[cfg(feature = "fhirpath")]
pub mod terminology;

pub mod fhirpath;

#[cfg(feature = "views")]
pub mod columns;
#[cfg(feature = "files")]
pub mod matching;

#[cfg(feature = "views")]
pub mod views;

pub mod rows;

pub mod joins;

pub mod files;
#[cfg(feature = "views")]
pub mod tables;

pub mod macro_support;
