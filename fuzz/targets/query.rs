//! Any text as the input of `fhir_query!`, and as a path of `transform`.
//!
//! A procedural macro cannot be linked, so its modules are compiled into this program.
#![no_main]
#![allow(dead_code)]

extern crate proc_macro;

#[path = "../../fhir-dsl-macros/src/catalog.rs"]
mod catalog;
#[path = "../../fhir-dsl-macros/src/check/mod.rs"]
mod check;
#[path = "../../fhir-dsl-macros/src/cursor.rs"]
mod cursor;
#[path = "../../fhir-dsl-macros/src/diagnostics.rs"]
mod diagnostics;
#[path = "../../fhir-dsl-macros/src/expand/mod.rs"]
mod expand;
#[path = "../../fhir-dsl-macros/src/hints.rs"]
mod hints;
#[path = "../../fhir-dsl-macros/src/named_macro.rs"]
mod named_macro;
#[path = "../../fhir-dsl-macros/src/packed.rs"]
mod packed;
#[path = "../../fhir-dsl-macros/src/parse/mod.rs"]
mod parse;
#[path = "../../fhir-dsl-macros/src/profile/mod.rs"]
mod profile;
#[path = "../../fhir-dsl-macros/src/query.rs"]
mod query;
#[path = "../../fhir-dsl-macros/src/server.rs"]
mod server;

use fhir_dsl_schema::FhirVersion;
use fhir_dsl_schema::path::{self, Checker, Focus};
use proc_macro2::TokenStream;
use quote::quote;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(tokens) = text.parse::<TokenStream>() {
        assert!(!query::run(quote!([fhir_dsl] r4 { #tokens })).is_empty(), "neither a query nor an error");
    }
    if let Ok(steps) = path::parse(text) {
        let checker = Checker { schema: FhirVersion::R4.schema().unwrap(), includes: Some(&[]) };
        _ = checker.path(&[Focus::row("Observation")], &steps);
    }
});
