//! `#[derive(FhirProfile)]` and `#[derive(FhirExtension)]`: parse, check against the base, expand.
//!
//! `fhir_schema!` builds the same [`model::Record`] from a snapshot, and shares the expansion.

pub mod attributes;
pub mod callback;
pub mod check;
pub mod expand;
mod fields;
pub mod model;
pub mod pattern;
mod references;

use proc_macro2::TokenStream;
use quote::quote;

use crate::diagnostics::Diagnostics;

/// Which derive is running.
#[derive(Clone, Copy, PartialEq)]
pub enum Derive {
    Profile,
    Extension,
}

pub fn derive(input: TokenStream, which: Derive) -> TokenStream {
    let input: syn::DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut out = Diagnostics::default();
    let settings = attributes::of_struct(&input.attrs, which, &mut out);
    let root = settings.root.clone().unwrap_or_else(|| quote!(::fhir_dsl));
    let items = match check::record(&input, &settings, which, &mut out) {
        Some(record) => expand::record(&record, &root, &input.vis),
        None if which == Derive::Profile => callback::unusable(&input.ident),
        None => TokenStream::new(),
    };
    let errors = out.finish(None);
    quote!(#items const _: () = { #errors };)
}
