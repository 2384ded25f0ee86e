//! Conditions and their values as calls of `Param`'s operators.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use super::{Paths, away};
use crate::check::checked::{Filter, Test};
use crate::parse::syntax::{Value, ValueKind};

pub fn filter(condition: &Filter<'_>, paths: &Paths<'_>) -> TokenStream {
    match condition {
        Filter::Compare(named, each) => {
            let (param, test) = (paths.param(*named), test(each));
            quote!(#param.#test)
        }
        Filter::Composite(named, tests) => {
            let (param, tests) = (paths.param(*named), tests.iter().map(test));
            quote!(#param.matches((#(__fhir::Component::#tests,)*)))
        }
        Filter::Chain(named, next, inner) => {
            let (param, next, inner) = (paths.param(*named), paths.resource(next.implied()), filter(inner, paths));
            quote!(#param.chain::<#next>(#inner))
        }
        Filter::Has(named, target, inner) => {
            let (param, target, inner) = (paths.param(*named), paths.resource(target.implied()), filter(inner, paths));
            quote!(#param.has::<#target>(#inner))
        }
        Filter::Or(filters) => {
            let mut filters = filters.iter().map(|each| filter(each, paths));
            let first = filters.next();
            quote!(#first #(.or(#filters))*)
        }
    }
}

/// `ge(value)`
fn test(test: &Test) -> TokenStream {
    let method = match test.operator.name() {
        "in" => Ident::new_raw("in", test.span),
        name => Ident::new(&name.replace('-', "_"), test.span),
    };
    let given = value(&test.value, test.optional);
    match &test.unit {
        Some(unit) => {
            let unit = super::text(unit);
            quote!(#method(__fhir::Amount::ucum(#given, #unit)))
        }
        None => quote!(#method(#given)),
    }
}

pub fn value(given: &Value, optional: bool) -> TokenStream {
    let span = away(given.place.first);
    match &given.kind {
        ValueKind::Text(text) | ValueKind::Number(text) => quote!(__fhir::__private::search_literal(#text)),
        ValueKind::Bool(truth) => {
            let text = truth.to_string();
            quote!(__fhir::__private::search_literal(#text))
        }
        ValueKind::List(values) => {
            let values = values.iter().map(|each| value(each, false));
            quote!([#(#values),*])
        }
        ValueKind::Rust(tokens) => {
            let function = Ident::new(if optional { "optional" } else { "given" }, span);
            let borrowed = quote_spanned!(given.place.first=> &#tokens);
            quote_spanned!(span=> __fhir::__private::#function(#borrowed))
        }
        ValueKind::Invalid => TokenStream::new(),
    }
}
