//! The stages of `fhir_query!`: parse, check against the catalog, expand.

use fhir_dsl_schema::FhirVersion;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;

use crate::catalog::{Catalog, View};
use crate::cursor::Cursor;
use crate::diagnostics::Diagnostics;
use crate::parse::syntax::{ClauseKind, Query};
use crate::server::Server;
use crate::{check, expand, packed, parse};

/// What a `macro_rules!` front hands over: `[$crate] r4 { the user's query }`. The front of a schema adds
/// `"what it knows of the server"`, and the macro of a profile adds `("its fields")`.
struct Invocation {
    root: TokenStream,
    catalog: Catalog,
    query: Cursor,
}

pub fn run(input: TokenStream) -> TokenStream {
    let Some(Invocation { root, catalog, query }) = invocation(input.clone()) else {
        return quote!(::core::compile_error!("call this macro as `fhir_dsl::fhir_query!`"));
    };
    let mut out = Diagnostics::default();
    let syntax = parse::query(query, &mut out);
    if let Some(profile) = syntax.as_ref().and_then(profile_path).filter(|_| catalog.profile.is_none()) {
        return quote!(#profile! { #input });
    }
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
    let mut catalog = Catalog::new(schema);
    if let Some(TokenTree::Literal(server)) = cursor.peek() {
        catalog.server = Server::new(schema, packed::text_of(server));
        cursor.bump();
    }
    if let Some(mut profile) = cursor.enter(Delimiter::Parenthesis) {
        let TokenTree::Literal(text) = profile.bump()? else { return None };
        catalog.profile = Some(View::read(schema, &packed::text_of(&text))?);
    }
    Some(Invocation { root, catalog, query })
}

/// The path after `as`. One that came as a `macro_rules!` fragment is taken out of it, to be the name of a macro.
fn profile_path(query: &Query) -> Option<TokenStream> {
    fn flat(token: TokenTree) -> TokenStream {
        match token {
            TokenTree::Group(group) => group.stream().into_iter().flat_map(flat).collect(),
            token => token.into(),
        }
    }
    query.clauses.iter().find_map(|clause| match &clause.kind {
        ClauseKind::Profile(path, _) => Some(path.clone().into_iter().flat_map(flat).collect()),
        _ => None,
    })
}
