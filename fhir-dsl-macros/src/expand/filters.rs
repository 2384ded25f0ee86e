//! Conditions and their values as calls of `Param`'s operators.

use fhir_dsl_schema::rules::Operator;
use fhir_dsl_schema::{ParamKind, pascal_case};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use super::{Paths, generated_span, source};
use crate::check::checked::{Filter, Named, Test};
use crate::parse::syntax::{Value, ValueKind};

pub fn filter(condition: &Filter<'_>, paths: &Paths<'_>) -> TokenStream {
    match condition {
        Filter::Compare(named, each) => {
            let (param, test) = (paths.param(*named), test(each, &|| value_kind(*named, each.operator, paths)));
            quote!(#param.#test)
        }
        Filter::Composite(named, tests) => {
            let param = paths.param(*named);
            let tests =
                tests.iter().zip(&named.param.components).map(|(each, part)| test(each, &|| plain_kind(part.kind)));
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

/// The kind of value that an operator takes, as source text.
fn value_kind(named: Named<'_>, operator: Operator, paths: &Paths<'_>) -> String {
    use Operator::*;
    let name = match (operator, named.target) {
        (Exact | Contains | Text | CodeText | TextAdvanced, _) => "String".into(),
        (In | NotIn, _) => "Uri".into(),
        (Missing, _) => "Missing".into(),
        (OfType, _) => "OfType".into(),
        (Identifier, _) => format!("Token<{}kind::Identifiers>", Paths::ROOT),
        (_, Some(target)) => format!("Reference<{}{}>", paths.models(), target.name),
        (_, None) => return named.param.rust_kind(Paths::ROOT, &paths.models()),
    };
    kind_named(&name)
}

fn plain_kind(kind: ParamKind) -> String {
    match kind {
        ParamKind::Reference => kind_named(&format!("Reference<{}AnyIncluded>", Paths::ROOT)),
        _ => kind_named(&pascal_case(kind.name())),
    }
}

pub fn kind_named(name: &str) -> String {
    format!("{}kind::{name}", Paths::ROOT)
}

/// `ge(value)`
fn test(test: &Test, kind: &dyn Fn() -> String) -> TokenStream {
    let method = match test.operator.name() {
        "in" => Ident::new_raw("in", test.span),
        name => Ident::new(&name.replace('-', "_"), test.span),
    };
    let given = value(&test.value, test.optional, &|| if test.unit.is_some() { kind_named("Number") } else { kind() });
    match &test.unit {
        Some(unit) => {
            let unit = super::text(unit);
            quote!(#method(__fhir::Amount::ucum(#given, #unit)))
        }
        None => quote!(#method(#given)),
    }
}

/// A variable is given its `kind`. Left to infer it, rustc would take the variable's word and blame the whole query.
pub fn value(given: &Value, optional: bool, kind: &dyn Fn() -> String) -> TokenStream {
    let span = generated_span(given.place.first);
    match &given.kind {
        ValueKind::Text(text) | ValueKind::Number(text) => quote!(__fhir::__private::search_literal(#text)),
        ValueKind::Bool(truth) => {
            let text = truth.to_string();
            quote!(__fhir::__private::search_literal(#text))
        }
        ValueKind::List(values) => {
            let values = values.iter().map(|each| value(each, false, kind));
            quote!([#(#values),*])
        }
        ValueKind::Rust(tokens) => {
            let function = Ident::new(if optional { "optional" } else { "given" }, span);
            let borrowed = quote_spanned!(given.place.first=> &#tokens);
            let kind = source(&kind(), span);
            quote_spanned!(span=> __fhir::__private::#function::<#kind, _>(#borrowed))
        }
        ValueKind::Invalid => TokenStream::new(),
    }
}
