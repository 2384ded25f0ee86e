//! The procedural macros of `fhir-dsl`. Use them through that crate.

mod catalog;
mod check;
mod cursor;
mod diagnostics;
mod expand;
mod hints;
mod parse;
mod query;

/// What each version's `fhir_query!` expands to.
#[proc_macro]
pub fn query(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    query::run(input.into()).into()
}
