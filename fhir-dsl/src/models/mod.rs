//! One module of models for each FHIR version.
//!
//! The generated files hold only declarations. What the types can do comes from the macros in the other files here.
#![cfg_attr(not(any(feature = "r4", feature = "r4b", feature = "r5")), allow(unused_macros))]
// A reference spells out its targets, which is the point of it.
#![allow(clippy::type_complexity)]

#[macro_use]
mod any_resource;
#[macro_use]
mod codes;
#[macro_use]
mod constructors;
#[macro_use]
mod parameters;
#[macro_use]
mod records;
#[macro_use]
mod reference;
#[macro_use]
mod version;

#[cfg(feature = "r4")]
#[path = "generated/r4/mod.rs"]
pub mod r4;
#[cfg(feature = "r4b")]
#[path = "generated/r4b/mod.rs"]
pub mod r4b;
#[cfg(feature = "r5")]
#[path = "generated/r5/mod.rs"]
pub mod r5;
