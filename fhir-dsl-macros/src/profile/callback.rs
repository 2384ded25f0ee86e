//! The macro that hands a profile's fields to a query.
//!
//! A macro cannot look at another item. So a profile comes with a macro of its own name, which a query with `as` calls,
//! and which calls the query macro again with the profile's fields and parameters added.

use fhir_dsl_schema::path::{Argument, Step, Steps};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Visibility;

use super::model::{FieldSource, Holds, Item, ProfileField, Record, extension_value};
use super::pattern::where_exists;
use crate::catalog::Kind;
use crate::{named_macro, packed, server};

/// The macro that goes with a profile's struct.
pub fn define(record: &Record, visibility: &Visibility) -> TokenStream {
    let mut text = String::new();
    packed::push_row(&mut text, [&record.name.to_string(), record.schema.version().name(), record.base.name]);
    for (at, field) in record.fields.iter().enumerate() {
        let kind = match (&field.source, &field.item) {
            (FieldSource::Extension, _) => Kind::Extension,
            (_, Item::Own(_)) => Kind::Enum,
            (_, Item::Model(_)) => Kind::Model,
        };
        let path = path(record, at, field).map(|steps| Steps(&steps).to_string()).unwrap_or_default();
        let is_required = field.holds == Holds::One;
        let cells = ["field".into(), field.name.clone(), path, is_required.to_string(), (kind as usize).to_string()];
        let types = field.element.types.iter().filter(|ty| field.types.is_empty() || field.types.contains(ty));
        let members = types.filter(|_| field.element.choice.is_some()).map(|ty| field.element.json_name(ty));
        packed::push_row(&mut text, cells.into_iter().chain(members));
        if !field.codes.is_empty() {
            let element = if matches!(field.source, FieldSource::Element) { field.element.name } else { "" };
            let head = [server::row::CODES, element];
            packed::push_row(&mut text, head.into_iter().chain(field.codes.iter().map(String::as_str)));
        }
    }
    record.params.iter().for_each(|(param, _)| server::push_param(&mut text, param));
    let rules =
        quote!(([$($root:tt)*] $($query:tt)*) => { $($root)*::__private::query!([$($root)*] $($query)* (#text)) };);
    named_macro::define(visibility, &record.name, &record.name, &rules)
}

/// The macro of a struct that is too wrong to expand. An error in a query's place keeps rustc quiet about its result.
pub fn unusable(name: &Ident) -> TokenStream {
    let problem = format!("`{name}` is not a profile until the mistake in its definition is fixed");
    let visibility: Visibility = syn::parse_quote!(pub(crate));
    named_macro::define(&visibility, name, name, &quote!(($($query:tt)*) => { ::core::compile_error!(#problem) };))
}

/// The steps that keep a slice's items, or `None` if no path can.
fn filters(at: usize, field: &ProfileField) -> Option<Vec<Step>> {
    let by_url = |url| vec![Step::where_equal(vec![Step::Name("url".into())], url)];
    match &field.source {
        FieldSource::Element => Some(Vec::new()),
        FieldSource::Slice(pattern) => pattern.filters(),
        FieldSource::ExtensionValue(url) => Some(by_url(Argument::Literal(url.clone()))),
        FieldSource::Extension => Some(by_url(Argument::Variable(at))),
    }
}

/// A row is checked against the profile before its paths are followed, so `first()` never hides a second value.
fn path(record: &Record, at: usize, field: &ProfileField) -> Option<Vec<Step>> {
    let member = |element: &fhir_dsl_schema::Element| match field.types.as_slice() {
        [only] => Step::Name(element.json_name(only)),
        _ => Step::Name(element.name.to_owned()),
    };
    let mut steps = vec![member(field.element)];
    steps.extend(filters(at, field)?);
    if let FieldSource::Element = field.source {
        for (other_at, other) in record.fields.iter().enumerate() {
            if other_at != at && other.element.name == field.element.name {
                steps.push(where_exists(filters(other_at, other)?, false));
            }
        }
    }
    if field.element.repeats && field.holds != Holds::List {
        steps.push(Step::First);
    }
    if let FieldSource::ExtensionValue(_) = field.source {
        steps.extend(extension_value(record.schema).map(member));
    }
    Some(steps)
}
