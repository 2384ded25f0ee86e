//! A checked query to calls of the public builder. Nothing here can fail.

mod filters;
mod profile;
mod select;

use fhir_dsl_schema::{ParamKind, Schema, pascal_case};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::catalog::Catalog;
use crate::check::checked::{Include, IncludeParam, Mode, Named, Query, Start, Step, Type};
use crate::hints::in_editor;
use crate::parse::syntax::{How, Value, ValueKind};

/// The common parameters that are constants of `Searchable`, with the kind that they have there.
const SEARCHABLE: [(&str, ParamKind); 11] = [
    ("_id", ParamKind::Token),
    ("_lastUpdated", ParamKind::Date),
    ("_tag", ParamKind::Token),
    ("_security", ParamKind::Token),
    ("_source", ParamKind::Uri),
    ("_profile", ParamKind::Uri),
    ("_text", ParamKind::String),
    ("_content", ParamKind::String),
    ("_list", ParamKind::Special),
    ("_filter", ParamKind::Special),
    ("_query", ParamKind::Special),
];

/// How an expansion names things. `__fhir` is the crate, whatever the user calls it.
pub struct Paths<'c> {
    pub catalog: &'c Catalog,
}

impl Paths<'_> {
    /// Goes before what the crate exports.
    pub const ROOT: &'static str = "__fhir::";

    fn models(&self) -> String {
        models(self.catalog.schema)
    }

    /// The struct of a resource type.
    pub fn resource(&self, Type { name, span }: Type) -> TokenStream {
        let (module, name) =
            (Ident::new(self.catalog.schema.version().module(), generated_span(span)), Ident::new(name, span));
        quote_spanned!(generated_span(span)=> __fhir::#module::#name)
    }

    /// A parameter's constant, which carries the user's span so that hover and go-to-definition find it.
    fn param(&self, Named { resource, param, place, target }: Named<'_>) -> TokenStream {
        let span = generated_span(place.first);
        let owner = self.resource(Type { span, ..resource });
        let constant = || Ident::new(&param.rust_const(), place.first);
        let is_own = self.catalog.schema.resource(resource.name).and_then(|own| own.param(&param.name)) == Some(param);
        let path = if is_own {
            let (constant, again) = (constant(), Ident::new(&param.rust_const(), place.last));
            match in_editor() && param.name.contains('-') {
                // An identifier has one span, and a hyphenated name has two ends to hover over.
                true => quote!([#owner::#constant, #owner::#again][0]),
                false => quote_spanned!(span=> #owner::#constant),
            }
        } else if SEARCHABLE.contains(&(&param.name, param.kind)) {
            let constant = constant();
            quote_spanned!(span=> <#owner as __fhir::Searchable>::#constant)
        } else {
            let (kind, name) = (source(&param.rust_kind(Self::ROOT, &self.models()), span), &param.name);
            let defined = defined_as(param);
            quote_spanned!(span=> __fhir::Param::<#owner, #kind>::new(#name) #defined)
        };
        let target = target.map(|target| self.resource(target)).into_iter();
        quote_spanned!(span=> #path #(.to::<#target>())*)
    }
}

/// Goes before what the version's module exports: `__fhir::r4::`.
pub fn models(schema: &Schema) -> String {
    format!("{}{}::", Paths::ROOT, schema.version().module())
}

/// A span for the macro's own tokens beside a user's word. rustc reports errors at the word, and lints leave the
/// tokens alone. An editor would describe every one of them on hover, so there they have no place.
pub fn generated_span(span: Span) -> Span {
    if in_editor() { Span::mixed_site() } else { Span::mixed_site().located_at(span) }
}

/// Tokens from text that the tables gave, such as a rendered type.
pub fn source(text: &str, span: Span) -> TokenStream {
    fn respan(stream: TokenStream, span: Span) -> TokenStream {
        let each = |mut token: TokenTree| {
            if let TokenTree::Group(group) = &token {
                token = Group::new(group.delimiter(), respan(group.stream(), span)).into();
            }
            token.set_span(span);
            token
        };
        stream.into_iter().map(each).collect()
    }
    respan(text.parse().unwrap_or_default(), span)
}

pub fn query(query: &Query<'_>, catalog: &Catalog) -> TokenStream {
    let paths = Paths { catalog };
    let shape = query.selection.as_ref().map(|selection| select::shape(selection, &paths));
    let (search, shape) = (builder_calls(query, shape.is_some(), &paths), shape.into_iter());
    quote!(#search #(.with_shape(#shape))*)
}

/// The search or the read, up to its `select`.
fn builder_calls(query: &Query<'_>, selects: bool, paths: &Paths<'_>) -> TokenStream {
    let resource = paths.resource(query.resource);
    // A search that selects must never name the decoder of the whole resource, which reaches every other one.
    let is_reshaped = selects || query.steps.iter().any(|step| matches!(step, Step::Profile(_)));
    let mut tokens = match &query.start {
        Start::Search if is_reshaped => quote!(__fhir::Search::<#resource, ()>::unshaped()),
        Start::Search => quote!(__fhir::Search::<#resource>::new()),
        Start::From(base, span) => {
            let base = quote_spanned!(*span=> &#base);
            quote_spanned!(generated_span(*span)=> __fhir::__private::base_search::<#resource, _, _>(#base).clone())
        }
        Start::Read(id) => {
            let id = text(id);
            match is_reshaped {
                true => quote!(__fhir::Read::<#resource, ()>::unshaped(#id)),
                false => quote!(__fhir::Read::<#resource>::new(#id)),
            }
        }
    };
    // rustc checks these against what the calls before them include.
    let (last, first): (Vec<_>, Vec<_>) =
        query.steps.iter().partition(|step| matches!(step, Step::Include(Include { needs_base: true, .. })));
    tokens.extend(first.into_iter().chain(last).map(|each| step(each, query, paths)));
    tokens
}

fn step(step: &Step<'_>, query: &Query<'_>, paths: &Paths<'_>) -> TokenStream {
    match step {
        Step::Profile(profile) => profile::calls(profile, query, paths.catalog),
        Step::Compartment { owner, id } => {
            let (owner, id) = (paths.resource(*owner), text(id));
            quote!(.in_compartment::<#owner>(#id))
        }
        Step::Filter(filter) => {
            let filter = filters::filter(filter, paths);
            quote!(.filter(#filter))
        }
        Step::Raw { name, value } => {
            let (name, value) = (text(name), filters::value(value, false, &|| filters::kind_named("Raw")));
            quote!(.raw(#name, #value))
        }
        Step::Include(each) => include(each, paths),
        Step::Sort { key, descending } => match (key.map(|key| paths.param(key)), descending) {
            (Some(key), true) => quote!(.sort(#key.desc())),
            (Some(key), false) => quote!(.sort(#key.asc())),
            (None, true) => quote!(.sort(__fhir::Sort::score().reversed())),
            (None, false) => quote!(.sort(__fhir::Sort::score())),
        },
        Step::Number { word, value } => {
            let method = Ident::new(word, Span::call_site());
            let number = match &value.kind {
                ValueKind::Number(text) => {
                    let number = text.parse::<u64>().unwrap_or_default();
                    quote!(#number)
                }
                ValueKind::Rust(tokens) => borrowed("whole_number", tokens, value.place.first),
                _ => TokenStream::new(),
            };
            quote!(.#method(#number))
        }
        Step::Mode { word, mode } => {
            let method = Ident::new(&word.replace('-', "_"), Span::call_site());
            match mode {
                Mode::Rust(tokens) => quote!(.#method(*&#tokens)),
                Mode::Variant(mode, span) => {
                    let name = if *word == "contained" { "ContainedMode".into() } else { pascal_case(word) };
                    let (name, variant) =
                        (Ident::new(&name, generated_span(*span)), Ident::new(&pascal_case(mode), *span));
                    quote!(.#method(__fhir::#name::#variant))
                }
            }
        }
        Step::Elements(entries) => quote!(.elements([#(#entries),*])),
    }
}

/// The call that gives a custom reference its expression, if it has one.
pub fn defined_as(param: &fhir_dsl_schema::Param) -> Option<TokenStream> {
    let definition = param.definition();
    (!definition.is_empty()).then(|| quote!(.defined_as(&[#(#definition),*])))
}

fn include(include: &Include<'_>, paths: &Paths<'_>) -> TokenStream {
    let named = match (include.link, include.reverse) {
        (IncludeParam::Param(named), _) => named,
        (IncludeParam::Any(_), false) => return quote!(.include_all()),
        (IncludeParam::Any(None), true) => return quote!(.revinclude_all()),
        (IncludeParam::Any(Some(source)), true) => {
            let source = paths.resource(source);
            return quote!(.revinclude_all_of::<#source>());
        }
    };
    let suffix = match include.how {
        How::Plain => "",
        How::Iterate if include.reverse || include.needs_base => "_iterate",
        How::Iterate => "_reached",
        How::Recurse => "_recurse",
        How::Logical => "_logical",
    };
    let method = format!("{}include{suffix}", if include.reverse { "rev" } else { "" });
    let (method, param) = (Ident::new(&method, generated_span(named.place.first)), paths.param(named));
    quote!(.#method(#param))
}

/// An id or a name, which the checker has found to be text or a variable.
fn text(value: &Value) -> TokenStream {
    match &value.kind {
        ValueKind::Rust(tokens) => borrowed("text", tokens, value.place.first),
        ValueKind::Text(text) => quote!(#text),
        _ => quote!(""),
    }
}

/// Passes a variable through a function whose bound words the error for a wrong type.
fn borrowed(function: &str, variable: &TokenStream, span: Span) -> TokenStream {
    let (function, variable) = (Ident::new(function, generated_span(span)), quote_spanned!(span=> &#variable));
    quote_spanned!(generated_span(span)=> __fhir::__private::#function(#variable))
}
