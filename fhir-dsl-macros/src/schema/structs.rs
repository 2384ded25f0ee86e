//! The structs and enums of a schema's profiles.

use std::collections::HashMap;

use fhir_dsl_schema::{Element, ElementType, Schema, snake_case};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::Names;
use super::definitions::Definitions;
use super::fields::FieldGenerator;
use super::input::{Input, Wanted};
use super::snapshot::Node;
use crate::diagnostics::{Diagnostics, advice};
use crate::profile::model::{FieldSource, Holds, Item, ProfileField, Record, url_problem};
use crate::profile::{callback, expand};

/// Extensions that are defined by way of more than this many others stay plain `Extension`s.
const DEEPEST: usize = 16;

pub struct Generator<'a> {
    pub schema: &'static Schema,
    input: &'a Input,
    definitions: &'a Definitions,
    names: Names,
    /// The struct of each extension. It is `None` while that is being made.
    extensions: HashMap<String, Option<Ident>>,
    items: TokenStream,
}

pub fn generate(input: &Input, definitions: &Definitions, out: &mut Diagnostics) -> TokenStream {
    let names = Names(input.profiles.iter().map(|wanted| wanted.name.unraw().to_string()).collect());
    let (schema, extensions, items) = (definitions.schema, HashMap::new(), TokenStream::new());
    let mut generator = Generator { schema, input, definitions, names, extensions, items };
    for (at, wanted) in input.profiles.iter().enumerate() {
        if input.profiles[..at].iter().any(|earlier| earlier.name == wanted.name) {
            out.error(wanted.name.span(), format!("there is already a profile called `{}`", wanted.name));
            continue;
        }
        match generator.profile(wanted) {
            Ok(mut record) => {
                loosen(&mut record, wanted, out);
                generator.emit(&record);
            }
            Err(problem) => {
                out.error(wanted.url.1, problem);
                generator.items.extend(callback::unusable(&wanted.name));
            }
        }
    }
    generator.items
}

/// Applies `optional`.
fn loosen(record: &mut Record, wanted: &Wanted, out: &mut Diagnostics) {
    let required = record.fields.iter().filter(|field| field.count.min > 0);
    let required: Vec<String> = required.map(|field| field.name.clone()).collect();
    for name in &wanted.optional {
        let own = snake_case(&name.text);
        match record.fields.iter_mut().find(|field| field.name == own && required.contains(&own)) {
            Some(field) => {
                field.count.min = 0;
                field.holds = if field.holds == Holds::One { Holds::Optional } else { field.holds };
                // A list that is required only for the sake of this slice goes with it.
                let element = field.element.name;
                let lists = record.fields.iter_mut().flat_map(|field| &mut field.rules);
                lists
                    .filter(|rule| rule.label == element)
                    .for_each(|rule| rule.count.min = rule.count.min.saturating_sub(1));
            }
            None => {
                let advice = advice(&own, "its required fields are", required.iter().map(String::as_str));
                out.error(name, format!("{} has no required field `{}`; {advice}", wanted.name, name.text));
            }
        }
    }
}

impl Generator<'_> {
    fn profile(&mut self, wanted: &Wanted) -> Result<Record, String> {
        let (definitions, canonical) = (self.definitions, &wanted.url.0);
        let (structure, origin) =
            definitions.structure(canonical)?.ok_or_else(|| definitions.no_structure(canonical))?;
        let unusable = |problem: String| format!("cannot make a struct from {origin}: {problem}");
        let url = structure.url.clone();
        let Some(base) = self.schema.type_def(&structure.base).filter(|base| base.is_resource) else {
            let version = self.schema.version();
            return Err(unusable(match structure.base.as_str() {
                "Extension" => "it is an extension, which gets its struct from the profiles that use it".to_owned(),
                other => format!("it is a profile of {other:.64}, which is not a resource type of FHIR {version}"),
            }));
        };
        url_problem(&url).map_or(Ok(()), |problem| Err(unusable(problem.to_owned())))?;
        let root = structure.tree().map_err(unusable)?;
        FieldGenerator::record(self, wanted.name.clone(), &url, base, &root).map_err(unusable)
    }

    /// The elements of an extension's definition, if the definitions have it.
    pub fn extension_tree(&self, canonical: &str) -> Result<Option<Node>, String> {
        let unversioned = canonical.split('|').next().unwrap_or_default();
        let found = match self.definitions.structure(canonical)? {
            None => self.definitions.structure(unversioned)?,
            found => found,
        };
        let Some((structure, origin)) = found.filter(|(structure, _)| structure.base == "Extension") else {
            return Ok(None);
        };
        structure.tree().map(Some).map_err(|problem| format!("it uses the extension in {origin}, and {problem}"))
    }

    /// The struct of an extension that has parts, made once for each `key`. `None` for one that holds itself.
    pub fn extension_struct(
        &mut self,
        key: String,
        name: &str,
        url: &str,
        root: &Node,
    ) -> Result<Option<Item>, String> {
        let depth = self.extensions.values().filter(|name| name.is_none()).count();
        if let Some(base) =
            self.schema.type_def("Extension").filter(|_| !self.extensions.contains_key(&key) && depth < DEEPEST)
        {
            let name = self.names.take(name);
            self.extensions.insert(key.clone(), None);
            let record = FieldGenerator::record(self, name.clone(), url, base, root)?;
            self.emit(&record);
            self.extensions.insert(key.clone(), Some(name));
        }
        Ok(self.extensions.get(&key).cloned().flatten().map(|name| Item::Own(quote!(#name))))
    }

    /// An enum of the types that a profile leaves to a choice.
    pub fn choice(&mut self, name: &str, element: &'static Element, types: &[&'static ElementType]) -> Item {
        let (name, own) = (self.names.take(name), element.name);
        let labels: Vec<String> = types.iter().map(|ty| ty.suffix()).collect();
        let variants: Vec<Ident> = labels.iter().map(|label| Ident::new(label, Span::call_site())).collect();
        let held = types.iter().map(|ty| expand::rust_type(self.schema, &fhir_dsl_schema::rust_type(element, ty)));
        let docs = types.iter().map(|ty| format!("`{}`", element.json_name(ty)));
        let (places, first): (Vec<usize>, _) = ((0..types.len()).collect(), &variants[0]);
        let doc = format!("The types that the profile leaves to `{own}[x]`.");
        self.items.extend(quote! {
            #[doc = #doc]
            #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::cmp::PartialEq)]
            #[allow(clippy::large_enum_variant)]
            pub enum #name { #(#[doc = #docs] #variants(#held),)* }

            const _: () = {
                use __fhir::__private::profile as __profile;

                impl __profile::Value for #name {
                    fn variants() -> &'static [&'static str] { &[#(#labels),*] }
                    fn blank(variant: usize) -> Self {
                        match variant {
                            #(#places => Self::#variants(__profile::Value::blank(0)),)*
                            _ => Self::#first(__profile::Value::blank(0)),
                        }
                    }
                    fn fill(&mut self, input: __profile::Input<'_, '_>) -> __profile::Filled {
                        match self { #(Self::#variants(value) => __profile::Value::fill(value, input),)* }
                    }
                    fn show(&self, viewer: __profile::Viewer<'_>) {
                        viewer(match self { #(Self::#variants(value) => __profile::View::Choice(#places, value),)* });
                    }
                }
            };
        });
        self.serialize(&name, &quote!(__fhir::__private::profile::serialize_choice(self, #own, &[#(#labels),*], to)));
        Item::Own(quote!(#name))
    }

    fn serialize(&mut self, name: &Ident, body: &TokenStream) {
        self.items.extend(quote! {
            impl __fhir::__private::Serialize for #name {
                fn serialize<__S: __fhir::__private::Serializer>(&self, to: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                    #body
                }
            }
        });
    }

    fn emit(&mut self, record: &Record) {
        let (Record { name, url, schema, .. }, base) = (record, expand::base_type(record));
        let declared = record.fields.iter().map(|field| {
            let (member, ty, doc) = (&field.slot.member, expand::field_type(schema, field), describe(record, field));
            quote!(#[doc = #doc] pub #member: #ty)
        });
        let (required, others): (Vec<&ProfileField>, Vec<&ProfileField>) =
            record.fields.iter().partition(|field| field.count.min > 0);
        let types = required.iter().map(|field| expand::field_type(schema, field));
        let [required, others] =
            [&required, &others].map(|fields| fields.iter().map(|field| &field.slot.member).collect::<Vec<_>>());
        let (rest, rest_type) = (record.rest.as_ref().map(|rest| &rest.member), expand::rest_type(record));
        let doc =
            format!("The {} `{}`.", if record.is_profile() { "profile" } else { "extension" }, url.escape_debug());
        self.items.extend(quote! {
            #[doc = #doc]
            #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::cmp::PartialEq)]
            pub struct #name {
                #(#declared,)*
                #[doc = "All that has no field."]
                pub #rest: #rest_type,
            }

            #[allow(dead_code, clippy::new_without_default, clippy::too_many_arguments)]
            impl #name {
                #[doc = "One with the required fields, and nothing else."]
                pub fn new(#(#required: #types),*) -> Self {
                    Self { #(#required,)* #(#others: ::core::default::Default::default(),)* #rest: ::core::default::Default::default() }
                }
            }
        });
        self.serialize(
            name,
            &quote!(__fhir::__private::Serialize::serialize(&<#base as ::core::convert::From<&Self>>::from(self), to)),
        );
        self.items.extend(expand::record(record, &self.input.root, &self.input.inner_visibility()));
    }
}

fn describe(record: &Record, field: &ProfileField) -> String {
    let element = field.element.name;
    let is_sliced = record.fields.iter().filter(|other| other.element.name == element).count() > 1;
    let what = match &field.source {
        FieldSource::Element if is_sliced => format!("The items of `{element}` that are in no other field"),
        FieldSource::Element => format!("`{element}`"),
        FieldSource::Slice(_) => format!("A slice of `{element}`"),
        FieldSource::ExtensionValue(url) => format!("The value of the extension `{}`", url.escape_debug()),
        FieldSource::Extension => "An extension".to_owned(),
    };
    format!("{what}, {}..{}.", field.count.min, field.count.max.map_or("*".to_owned(), |max| max.to_string()))
}
