//! The FHIR server behind `fhir_dsl::testing`: its routes, store and listener. Searches run in core's `matching`.
//!
//! This crate is a part of `fhir-dsl`, with no stable API of its own.

#![allow(missing_docs, reason = "`fhir_dsl::testing` documents what users hold")]
#![cfg_attr(not(test), warn(unused_crate_dependencies))]

mod capabilities;
mod custom_params;
mod database;
mod error;
mod export;
mod failure;
mod history;
mod index;
mod json;
mod lastn;
mod limitation;
mod listener;
mod login;
mod message;
mod operations;
mod read;
mod received;
mod routes;
mod search;
mod seed;
mod store;
mod terminology;
#[cfg(test)]
mod tests;
mod time;
mod write;

pub use failure::{FailureKind, InjectedFailure};
pub use limitation::Limitation;
pub use listener::{Listener, Traffic};
pub use login::OWN_TOKEN;
pub use received::ReceivedRequest;
pub use seed::{SeedSource, Setup};
