//! A checked `select` as an expression of the type `Shape<Row>`: the row's struct, its paths as data, and a closure that
//! fills it.

use fhir_dsl_schema::pascal_case;
use fhir_dsl_schema::path::Inclusion;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::{Paths, builder_calls, generated_span, source};
use crate::check::paths::Use;
use crate::check::select::{CheckedField, Content, Count, Fallback, Row, Selection};
use crate::cursor::unraw;
use crate::parse::syntax::{Value, ValueKind};

/// What goes before the call that makes the shape.
struct Prelude<'a> {
    paths: &'a Paths<'a>,
    /// The structs, and a `let` for each closure and fallback.
    statements: Vec<TokenStream>,
    /// The user's Rust and the structs so far, as text. Items are not hygienic, so a new struct must avoid these names.
    taken: String,
}

pub fn shape(selection: &Selection<'_>, paths: &Paths<'_>) -> TokenStream {
    let mut variables = selection.variables.clone();
    for subquery in &selection.subqueries {
        variables[subquery.number].0 = builder_calls(&subquery.search, true, paths);
    }
    let variables = variables.iter();
    let mut taken: String = variables.clone().map(|(tokens, ..)| format!("{tokens} ")).collect();
    users_rust(&selection.row, &mut taken);
    let mut prelude = Prelude { paths, statements: Vec::new(), taken };
    let fill = prelude.filler(&selection.row, selection.resource.name);
    let (statements, resource, fields) = (prelude.statements, paths.resource(selection.resource), data(&selection.row));
    let includes = selection.includes.iter().map(|Inclusion { reverse, source, param, target, iterate, logical, custom }| {
        let definition = custom.map(|param| param.definition()).unwrap_or_default();
        let target = target.as_deref().unwrap_or_default();
        quote!(__fhir::__private::Include([#source, #param, #target], [#reverse, #iterate, #logical], &[#(#definition),*]))
    });
    let variables = variables.map(|(tokens, span, wanted)| argument(tokens, *span, *wanted));
    let shape =
        quote!(__fhir::__private::Shape::select::<#resource>(#fields, &[#(#includes),*], &[#(#variables),*], #fill));
    let shape = match &selection.row.conforms {
        Some((definition, _)) => quote!(__fhir::__private::profile::reading_fixed(#shape, #definition)),
        None => shape,
    };
    quote!({ #(#statements)* #shape })
}

fn argument(tokens: &TokenStream, span: Span, wanted: Use) -> TokenStream {
    let (here, text) = (generated_span(span), quote_spanned!(span=> ::std::string::ToString::to_string));
    match wanted {
        Use::Text => {
            let text = quote_spanned!(span=> #text(&#tokens));
            quote!(__fhir::__private::PathArgument::Text(#text))
        }
        Use::Subquery => quote!(__fhir::__private::subquery(&#tokens)),
        Use::List => {
            let items = quote_spanned!(span=> (#tokens).iter());
            quote_spanned!(here=> __fhir::__private::path_list(#items))
        }
        Use::Tokens => {
            let borrowed = quote_spanned!(span=> &#tokens);
            quote_spanned!(here=> __fhir::__private::path_tokens(#borrowed))
        }
    }
}

fn users_rust(row: &Row, text: &mut String) {
    text.extend(row.conforms.iter().map(|(definition, _)| format!("{definition} ")));
    text.extend(row.into.iter().map(|path| format!("{path} ")));
    for field in &row.fields {
        text.extend(field.map.iter().map(|map| format!("{map} ")));
        if let Some(Fallback::Value(Value { kind: ValueKind::Rust(tokens), .. })) = &field.fallback {
            text.push_str(&format!("{tokens} "));
        }
        if let Content::Row(nested) = &field.content {
            users_rust(nested, text);
        }
    }
}

fn data(row: &Row) -> TokenStream {
    let fields = row.fields.iter().map(|field @ CheckedField { path, content, .. }| {
        let nested = if let Content::Row(nested) = content { data(nested) } else { quote!(&[]) };
        let (name, finish) = (unraw(&field.name), finish(field));
        quote!(__fhir::__private::FieldPath(#name, #path, __fhir::__private::Finish::#finish, #nested))
    });
    quote!(&[#(#fields),*])
}

/// What a table needs to know of a field's `!`, `or` and `=>`.
fn finish(field: &CheckedField) -> TokenStream {
    let text = match &field.fallback {
        _ if field.map.is_some() => return quote!(Rust("a closure")),
        None if matches!(field.count, Count::One | Count::NotEmpty) => return quote!(Required),
        None => return quote!(Plain),
        Some(Fallback::Json(json)) => json.trim_matches('"').to_owned(),
        Some(Fallback::Value(value)) => match &value.kind {
            ValueKind::Text(text) => text.clone(),
            ValueKind::Number(number) => number.replace('_', ""),
            ValueKind::Bool(flag) => flag.to_string(),
            _ => return quote!(Rust("a fallback that is no literal")),
        },
    };
    quote!(Or(#text))
}

impl Prelude<'_> {
    /// The closure that makes one row.
    fn filler(&mut self, row: &Row, stem: &str) -> TokenStream {
        let name = row.into.clone().unwrap_or_else(|| self.define(row, stem));
        let fields = row.fields.iter().enumerate().map(|(index, field)| {
            let (name, value) = (&field.name, self.value(index, field));
            match row.into {
                Some(_) => quote_spanned!(generated_span(name.span())=> #name: __fhir::__private::Fills::fill(#value)),
                None => quote!(#name: #value),
            }
        });
        let (fields, reader): (Vec<_>, _) = (fields.collect(), reader(Span::call_site()));
        let check = row.conforms.as_ref().map(|(definition, read)| {
            quote!(#reader.check(|resource| __fhir::__private::profile::conform(#definition, &[#(#read),*], resource))?;)
        });
        quote!(move |#reader| { #check ::core::result::Result::Ok(#name { #(#fields),* }) })
    }

    /// Defines a row's struct. It is generic over the fields whose type only rustc knows.
    fn define(&mut self, row: &Row, stem: &str) -> TokenStream {
        let mut name = format!("{}Row", pascal_case(stem).trim_start_matches(|c: char| c.is_ascii_digit()));
        while self.taken.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name) {
            name.push('_');
        }
        self.taken.push_str(&format!("{name} "));
        let (mut generics, mut types) = (Vec::new(), Vec::new());
        for field in &row.fields {
            types.push(match (&field.content, &field.map) {
                (Content::Value(_), None) if field.own_type.is_none() => self.field_type(field),
                _ => {
                    let generic = format_ident!("__T{}", generics.len());
                    generics.push(generic.clone());
                    quote!(#generic)
                }
            });
        }
        let (label, name) = (name.trim_end_matches('_'), Ident::new(&name, Span::call_site()));
        let names: Vec<&Ident> = row.fields.iter().map(|field| &field.name).collect();
        let (labels, count) = (names.iter().copied().map(unraw), names.len());
        self.statements.push(quote! {
            #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::cmp::PartialEq)]
            struct #name<#(#generics),*> { #(#names: #types),* }
            impl<#(#generics: __fhir::__private::Serialize),*> __fhir::__private::Serialize for #name<#(#generics),*> {
                fn serialize<__S: __fhir::__private::Serializer>(&self, __to: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                    let mut __row = __fhir::__private::RowWriter::new(__to, #label, #count);
                    #(__row.field(#labels, &self.#names);)*
                    __row.end()
                }
            }
        });
        quote!(#name)
    }

    /// The type of one of a field's values, where the macro can name it.
    fn item_type(&self, field: &CheckedField) -> TokenStream {
        if let Some(own) = &field.own_type {
            return own.clone();
        }
        match &field.content {
            Content::Value(ty) => {
                source(&ty.render(Paths::ROOT, &self.paths.models()), generated_span(field.name.span()))
            }
            Content::Row(row) => row.into.clone().unwrap_or_else(|| quote!(_)),
        }
    }

    /// The type of the values that a field has, when it has some.
    fn present_type(&self, field: &CheckedField) -> TokenStream {
        let item = self.item_type(field);
        if matches!(field.count, Count::List | Count::NotEmpty) { quote!(::std::vec::Vec<#item>) } else { item }
    }

    fn field_type(&self, field: &CheckedField) -> TokenStream {
        let present = self.present_type(field);
        match (field.count, &field.fallback) {
            (Count::Optional, None) => quote!(::core::option::Option<#present>),
            _ => present,
        }
    }

    /// The expression for one field. It has the field's span, so that a wrong type in an `into` struct is shown there.
    fn value(&mut self, index: usize, field: &CheckedField) -> TokenStream {
        let span = generated_span(field.name.span());
        let (reader, index) = (reader(span), Literal::usize_unsuffixed(index));
        let is_list = matches!(field.count, Count::List | Count::NotEmpty);
        let (read, mapper) = match &field.content {
            Content::Value(_) => {
                let (item, present) = (self.item_type(field), self.present_type(field));
                let method = Ident::new(if is_list { "list" } else { "optional" }, span);
                (quote_spanned!(span=> #reader.#method::<#item>(#index)?), (quote!(mapper::<#present, _, _>), None))
            }
            Content::Row(row) => {
                let fill = self.filler(row, &unraw(&field.name));
                let fill = self.bind(quote!(__fhir::__private::filler(#fill)), span);
                let (method, mapper) = if is_list { ("rows", "rows_mapper") } else { ("optional_row", "row_mapper") };
                let (method, mapper) = (Ident::new(method, span), Ident::new(mapper, span));
                (quote_spanned!(span=> #reader.#method(#index, &#fill)?), (quote!(#mapper), Some(quote!(&#fill,))))
            }
        };
        let value = Ident::new("value", span);
        let read = match field.count {
            Count::One => quote_spanned!(span=> { let #value = #read; #reader.present(#index, #value)? }),
            Count::NotEmpty => quote_spanned!(span=> { let #value = #read; #reader.not_empty(#index, #value)? }),
            Count::Optional | Count::List => read,
        };
        let (mapper, fill) = mapper;
        let map = field
            .map
            .as_ref()
            .map(|map| self.bind(quote_spanned!(span=> __fhir::__private::#mapper(#fill #map)), span));
        let fallback = field.fallback.as_ref().map(|fallback| self.fallback(fallback, field, map.as_ref()));
        let mapped = map.as_ref().map_or_else(|| quote!(#value), |map| quote_spanned!(span=> #map(#value)));
        let finish = match (fallback, map) {
            (Some(fallback), _) if is_list => {
                quote_spanned!(span=> if #value.is_empty() { #fallback } else { #mapped })
            }
            (Some(fallback), _) => {
                quote_spanned!(span=> if let ::core::option::Option::Some(#value) = #value { #mapped } else { #fallback })
            }
            (None, Some(map)) if field.count == Count::Optional => quote_spanned!(span=> #value.map(&#map)),
            (None, _) => mapped,
        };
        quote_spanned!(span=> { let #value = #read; #finish })
    }

    /// The expression for a fallback. A variable is borrowed once, and each row gets a clone.
    fn fallback(&mut self, fallback: &Fallback, field: &CheckedField, map: Option<&Ident>) -> TokenStream {
        let (present, value) = match fallback {
            Fallback::Json(json) => {
                let item = self.item_type(field);
                return quote!(__fhir::__private::literal::<#item>(#json)?);
            }
            Fallback::Value(value) => (self.present_type(field), value),
        };
        let span = value.place.first;
        let tokens = match &value.kind {
            ValueKind::Rust(tokens) => tokens.clone(),
            ValueKind::Text(text) => source(&Literal::string(text).to_string(), span),
            ValueKind::Number(number) => source(number, span),
            ValueKind::Bool(flag) => source(&flag.to_string(), span),
            ValueKind::List(_) | ValueKind::Invalid => TokenStream::new(),
        };
        let own = match map {
            Some(map) => quote_spanned!(generated_span(span)=> __fhir::__private::mapped_fallback(&#map, &#tokens)),
            None => quote_spanned!(generated_span(span)=> __fhir::__private::fallback::<#present, _>(&#tokens)),
        };
        let own = self.bind(own, generated_span(span));
        quote_spanned!(generated_span(span)=> ::core::clone::Clone::clone(&#own))
    }

    fn bind(&mut self, value: TokenStream, span: Span) -> Ident {
        let name = Ident::new(&format!("bound{}", self.statements.len()), span);
        self.statements.push(quote!(let #name = #value;));
        name
    }
}

fn reader(span: Span) -> Ident {
    Ident::new("fields", generated_span(span))
}
