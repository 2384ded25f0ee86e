//! A checked profile or extension as its definition, its trait implementations and its macro. Nothing here can fail.

use fhir_dsl_schema::{Param, RustType, Schema};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Visibility;
use syn::spanned::Spanned;

use super::callback;
use super::model::{Cardinality, FieldSource, Holds, Item, ProfileField, Record, Rule, Slot};
use crate::expand::{Paths, defined_as, models, source};

pub fn record(record: &Record, root: &TokenStream, visibility: &Visibility) -> TokenStream {
    let (name, definition) = (&record.name, definition(record));
    let (read, write) = (read(record), write(record));
    let traits = if record.is_profile() { profile(record) } else { extension(record) };
    let invariants = record.invariants.iter();
    let callback = record.is_profile().then(|| callback::define(record, visibility));
    quote! {
        const _: () = {
            use #root as __fhir;
            use __fhir::__private::profile as __profile;

            #[automatically_derived]
            impl __profile::Record for #name {
                const DEFINITION: &'static __profile::Definition = &#definition;
                #(const INVARIANTS: &'static [__profile::ProfileInvariants] = &[#invariants];)*

                fn read_fields(__reader: &mut __profile::Reader<'_, '_>) -> ::core::option::Option<Self> { #read }

                fn write_fields(&self, __writer: &mut __profile::Writer) { #write }
            }
            #traits
        };
        #callback
    }
}

pub fn rust_type(schema: &Schema, ty: &RustType) -> TokenStream {
    source(&ty.render(Paths::ROOT, &models(schema)), Span::call_site())
}

pub fn base_type(record: &Record) -> TokenStream {
    rust_type(record.schema, &RustType::Model(record.base.rust_name))
}

fn version(schema: &Schema) -> TokenStream {
    rust_type(schema, &RustType::Model(schema.version().name()))
}

fn item_type(schema: &Schema, field: &ProfileField) -> TokenStream {
    match &field.item {
        Item::Model(ty) => rust_type(schema, ty),
        Item::Own(tokens) => tokens.clone(),
    }
}

pub fn field_type(schema: &Schema, field: &ProfileField) -> TokenStream {
    let item = item_type(schema, field);
    match field.holds {
        Holds::One => item,
        Holds::Optional => quote!(::core::option::Option<#item>),
        Holds::List => quote!(::std::vec::Vec<#item>),
    }
}

pub fn rest_type(record: &Record) -> TokenStream {
    let base = base_type(record);
    quote!(__fhir::Rest<#base>)
}

/// The constant of a parameter that the specification lacks.
pub fn constant(schema: &Schema, resource: &'static str, param: &Param, name: &Ident) -> TokenStream {
    let (owner, sent) = (rust_type(schema, &RustType::Model(resource)), &param.name);
    let kind = source(&param.rust_kind(Paths::ROOT, &models(schema)), Span::call_site());
    let defined = defined_as(param);
    let doc = format!("The {} parameter {sent:?} of {resource}.", param.kind.name());
    quote! {
        #[doc = #doc]
        #[allow(dead_code)]
        pub const #name: __fhir::Param<#owner, #kind> = __fhir::Param::new(#sent) #defined;
    }
}

fn definition(record: &Record) -> TokenStream {
    let Record { url, rules, .. } = record;
    let (name, base, version) = (record.name.to_string(), record.base.name, version(record.schema));
    let fields = record.fields.iter().map(|field| {
        let ProfileField { name, count, rules, .. } = field;
        let source = match &field.source {
            FieldSource::Element => quote!(Element),
            FieldSource::Slice(pattern) => quote!(Slice(#pattern)),
            FieldSource::ExtensionValue(url) => quote!(ExtensionValue(#url)),
            FieldSource::Extension => {
                let item = item_type(record.schema, field);
                quote!(Extension(__profile::extension_url::<#version, #item>()))
            }
        };
        let (element, types) = (field.element.name, field.types.iter().map(|ty| ty.name));
        let is_plain = field.holds == Holds::One;
        quote!(__profile::FieldDefinition {
            name: #name, element: #element, source: __profile::FieldSource::#source, types: &[#(#types),*],
            is_plain: #is_plain, #count, rules: &[#(#rules),*],
        })
    });
    let has_rest = record.rest.is_some();
    quote!(__profile::Definition {
        name: #name, url: #url, schema: <#version as __fhir::Version>::schema, base: #base,
        fields: &[#(#fields),*], rules: &[#(#rules),*], has_rest: #has_rest,
    })
}

impl ToTokens for Cardinality {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (min, max) =
            (self.min, self.max.map_or_else(|| quote!(::core::primitive::usize::MAX), ToTokens::into_token_stream));
        tokens.extend(quote!(min: #min, max: #max));
    }
}

impl ToTokens for Rule {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { label, members, ruled_out, count, targets, rules, .. } = self;
        let [slice, pattern] = [&self.slice, &self.pattern].map(|pattern| match pattern {
            Some(pattern) => quote!(::core::option::Option::Some(#pattern)),
            None => quote!(::core::option::Option::None),
        });
        tokens.extend(quote!(__profile::Rule {
            label: #label, members: &[#(#members),*], ruled_out: &[#(#ruled_out),*], slice: #slice, #count,
            pattern: #pattern, targets: &[#(#targets),*], rules: &[#(#rules),*],
        }));
    }
}

impl Slot {
    /// Passes `value` through a method of `ElementOf`, so that a wrong type is one error, on the field's own type.
    fn checked(&self, expected: &TokenStream, method: &str, value: TokenStream) -> TokenStream {
        let Some(declared) = &self.declared else { return value };
        let method = Ident::new(method, Span::call_site());
        quote!(<#declared as __profile::ElementOf<#expected>>::#method(#value))
    }
}

/// Every field is read before any is required, so that all violations are found. One pattern then takes them all, since
/// rustc's time grows with the square of the number of places that return.
fn read(record: &Record) -> TokenStream {
    let (mut reads, mut members, mut plain) = (Vec::new(), Vec::new(), Vec::new());
    let mut add = |slot: &Slot, expected: TokenStream, read: TokenStream, is_plain: bool| {
        let (local, member) = (Ident::new(&format!("field{}", reads.len()), Span::mixed_site()), &slot.member);
        let value = slot.checked(&expected, "from_element", quote!(#local));
        reads.push(quote!(let #local = __reader.#read;));
        members.push(quote!(#member: #value));
        plain.extend(is_plain.then_some(local));
    };
    for (at, field) in record.fields.iter().enumerate() {
        let item = item_type(record.schema, field);
        let method = match (&field.source, field.holds) {
            (FieldSource::Extension, Holds::List) => quote!(records),
            (FieldSource::Extension, _) => quote!(optional_record),
            (_, Holds::List) => quote!(list),
            _ => quote!(optional),
        };
        add(&field.slot, field_type(record.schema, field), quote!(#method::<#item>(#at)), field.holds == Holds::One);
    }
    if let Some(rest) = &record.rest {
        add(rest, rest_type(record), quote!(rest()), true);
    }
    let broken = &record.broken;
    quote! {
        #(#reads)*
        #[allow(irrefutable_let_patterns)]
        let (#(::core::option::Option::Some(#plain),)*) = (#(#plain,)*) else { return ::core::option::Option::None };
        ::core::option::Option::Some(Self { #(#members,)* #(#broken: ::core::option::Option::None?,)* })
    }
}

fn write(record: &Record) -> TokenStream {
    let borrowed = |slot: &Slot, expected: TokenStream| {
        let member = &slot.member;
        slot.checked(&expected, "as_element", quote!(&self.#member))
    };
    let rest = record.rest.iter().map(|rest| borrowed(rest, rest_type(record)));
    let fields = record.fields.iter().enumerate().map(|(at, field)| {
        let (item, value) = (item_type(record.schema, field), borrowed(&field.slot, field_type(record.schema, field)));
        let method = if matches!(field.source, FieldSource::Extension) { quote!(records) } else { quote!(values) };
        let values = match field.holds {
            Holds::One => quote!(::core::slice::from_ref(#value)),
            Holds::Optional => quote!(::core::option::Option::as_slice(#value)),
            Holds::List => value,
        };
        quote!(__writer.#method::<#item>(#at, #values);)
    });
    quote!(#(__writer.rest(#rest);)* #(#fields)*)
}

fn profile(record: &Record) -> TokenStream {
    let (Record { name, url, schema, .. }, base) = (record, base_type(record));
    let updatable = record.rest.as_ref().map(|_| quote!(impl __fhir::Updatable for #name {}));
    let field_types = record.fields.iter().enumerate().filter_map(|(at, field)| {
        let Item::Own(item) = &field.item else { return None };
        Some(quote_spanned!(item.span()=> impl __profile::FieldType<#at> for #name { type Item = #item; }))
    });
    let constants = record
        .params
        .iter()
        .map(|(param, span)| constant(schema, record.base.name, param, &Ident::new(&param.rust_const(), *span)));
    quote! {
        impl __fhir::FhirProfile for #name {
            const PROFILE_URL: &'static ::core::primitive::str = #url;
            type Base = #base;
            fn validate(&self) -> __fhir::Result<()> { __profile::validate(self) }
        }
        impl ::core::convert::TryFrom<&#base> for #name {
            type Error = __fhir::Error;
            fn try_from(__resource: &#base) -> __fhir::Result<Self> { __profile::from_resource(__resource) }
        }
        impl ::core::convert::TryFrom<#base> for #name {
            type Error = __fhir::Error;
            fn try_from(__resource: #base) -> __fhir::Result<Self> { __profile::from_resource(&__resource) }
        }
        impl ::core::convert::From<&#name> for #base {
            fn from(__value: &#name) -> Self { __profile::to_resource(__value) }
        }
        impl ::core::convert::From<#name> for #base {
            fn from(__value: #name) -> Self { __profile::to_resource(&__value) }
        }
        impl __fhir::Creatable for #name {
            type Resource = #base;
            fn to_resource(&self) -> ::std::borrow::Cow<'_, #base> {
                ::std::borrow::Cow::Owned(__profile::to_resource(self))
            }
            fn to_sendable(&self) -> __fhir::Result<::std::borrow::Cow<'_, #base>> {
                __profile::to_sendable(self).map(::std::borrow::Cow::Owned)
            }
        }
        #updatable
        #(#field_types)*
        impl #name { #(#constants)* }
    }
}

fn extension(record: &Record) -> TokenStream {
    let (Record { name, url, .. }, base, version) = (record, base_type(record), version(record.schema));
    quote! {
        impl __fhir::FhirExtension for #name {
            const EXTENSION_URL: &'static ::core::primitive::str = #url;
            type Version = #version;
        }
        impl __fhir::__private::FromJson for #name {
            fn from_node(__node: __profile::Node<'_>, _: &::core::primitive::str) -> ::core::result::Result<Self, __profile::JsonError> {
                __profile::from_node(__node)
            }
        }
        impl ::core::convert::TryFrom<&#base> for #name {
            type Error = __fhir::Error;
            fn try_from(__extension: &#base) -> __fhir::Result<Self> { __profile::from_extension(__extension) }
        }
        impl ::core::convert::From<&#name> for #base {
            fn from(__value: &#name) -> Self { __profile::to_extension(__value) }
        }
    }
}
