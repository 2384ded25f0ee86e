//! The stages of `fhir_query!`: parse, check against the catalog, expand.

use fhir_dsl_schema::FhirVersion;
use proc_macro2::{Delimiter, Span, TokenStream};
use quote::quote;

use crate::catalog::Catalog;
use crate::cursor::Cursor;
use crate::diagnostics::Diagnostics;
use crate::{check, expand, parse};

/// What a `macro_rules!` front hands over: `[$crate] r4 { the user's query }`.
struct Invocation {
    root: TokenStream,
    catalog: Catalog,
    query: Cursor,
}

pub fn run(input: TokenStream) -> TokenStream {
    let Some(Invocation { root, catalog, query }) = invocation(input) else {
        return quote!(::core::compile_error!("call this macro as `fhir_dsl::fhir_query!`"));
    };
    let mut out = Diagnostics::default();
    let syntax = parse::query(query, &mut out);
    let checked = syntax.as_ref().and_then(|syntax| check::query(syntax, &catalog, &mut out));
    let value = checked.map(|checked| expand::query(&checked, &catalog));
    let body = out.finish(value);
    // An alias can take any span, so that rustc's own errors land on the user's words. `$crate` cannot.
    quote!({
        #[allow(unused_imports)]
        use #root as __fhir;
        #body
    })
}

fn invocation(input: TokenStream) -> Option<Invocation> {
    let mut cursor = Cursor::new(input, Span::call_site());
    let root = cursor.group(Delimiter::Bracket)?.stream();
    let schema = FhirVersion::from_module(&cursor.word()?.text)?.schema()?;
    let query = cursor.enter(Delimiter::Brace)?;
    Some(Invocation { root, catalog: Catalog::new(schema), query })
}
