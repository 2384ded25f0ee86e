//! The structs and enums of a schema's profiles.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use fhir_dsl_schema::{Element, ElementType, RustType, Schema, pascal_case, snake_case};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::constraints::RuleBuilder;
use super::definitions::Definitions;
use super::fields::FieldGenerator;
use super::input::{Input, Wanted};
use super::snapshot::Node;
use super::trees::Structure;
use super::value_sets::ListedSet;
use super::{Names, enums};
use crate::diagnostics::{Diagnostics, advice};
use crate::profile::model::{FieldSource, Holds, Item, ProfileField, Record, url_problem};
use crate::profile::{callback, expand};

/// Extensions that are defined by way of more than this many others stay plain `Extension`s.
const DEEPEST: usize = 16;

pub struct Generator<'a> {
    pub schema: &'static Schema,
    input: &'a Input,
    pub builder: RuleBuilder<'a>,
    names: Names,
    /// The struct of each extension. It is `None` while that is being made.
    extensions: HashMap<String, Option<Ident>>,
    /// How many of those are being made.
    depth: usize,
    /// The enum of each value set.
    enums: HashMap<String, Ident>,
    items: TokenStream,
}

pub fn generate(input: &Input, definitions: &Definitions, out: &mut Diagnostics) -> TokenStream {
    let names = Names(input.profiles.iter().map(|wanted| (wanted.name.unraw().to_string(), 1)).collect());
    let (schema, extensions, items) = (definitions.schema, HashMap::new(), TokenStream::new());
    let builder = RuleBuilder { definitions, settings: input.settings };
    let mut generator = Generator { schema, input, builder, names, extensions, depth: 0, enums: HashMap::new(), items };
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
        let (definitions, canonical) = (self.builder.definitions, &wanted.url.0);
        let found = definitions.structure(canonical)?.ok_or_else(|| definitions.no_structure(canonical))?;
        let Structure { definition: structure, origin, .. } = &*found;
        let unusable = |problem: String| format!("cannot make a struct from {origin}: {problem}");
        let url = structure.url.clone();
        let Some(base) = self.schema.type_def(&structure.type_name).filter(|base| base.is_resource) else {
            let version = self.schema.version();
            return Err(unusable(match structure.type_name.as_str() {
                "Extension" => "it is an extension, which gets its struct from the profiles that use it".to_owned(),
                other => format!("it is a profile of {other:.64}, which is not a resource type of FHIR {version}"),
            }));
        };
        url_problem(&url).map_or(Ok(()), |problem| Err(unusable(problem.to_owned())))?;
        let root = definitions.tree_of(&found).map_err(unusable)?;
        let record = FieldGenerator::record(self, wanted.name.clone(), &url, base, &root).map_err(unusable)?;
        #[cfg(feature = "fhirpath")]
        let record =
            Record { invariants: super::invariants::of(self.builder, &root, base).map_err(unusable)?, ..record };
        Ok(record)
    }

    /// The elements of an extension's definition, if the definitions have it.
    pub fn extension_tree(&self, canonical: &str) -> Result<Option<Rc<Node>>, String> {
        let definitions = self.builder.definitions;
        match definitions.referenced(canonical)? {
            // FHIR's own extensions count only if they are named, so that a struct's fields follow from its files.
            Some(structure) if structure.definition.type_name == "Extension" && !structure.is_built_in => {
                definitions.tree(canonical)
            }
            _ => Ok(None),
        }
    }

    /// The struct of an extension that has parts, made once for each `key`. `None` for one that holds itself.
    pub fn extension_struct(
        &mut self,
        key: String,
        name: &str,
        url: &str,
        root: &Node,
    ) -> Result<Option<Item>, String> {
        if let Some(base) =
            self.schema.type_def("Extension").filter(|_| !self.extensions.contains_key(&key) && self.depth < DEEPEST)
        {
            let name = self.names.take(name);
            self.extensions.insert(key.clone(), None);
            self.depth += 1;
            let record = FieldGenerator::record(self, name.clone(), url, base, root);
            self.depth -= 1;
            self.emit(&record?);
            self.extensions.insert(key.clone(), Some(name));
        }
        Ok(self.extensions.get(&key).cloned().flatten().map(|name| Item::Own(quote!(#name))))
    }

    /// The enum of a value set, made once. The models have those of FHIR's own.
    pub fn codes(&mut self, set: &ListedSet) -> Item {
        if let Some(own) = self.schema.value_set_by_url(&set.url) {
            return Item::Own(expand::rust_type(self.schema, &RustType::Model(own.rust_name)));
        }
        let name = self.enums.entry(set.url.clone()).or_insert_with(|| {
            let mut names = set.name.as_deref().into_iter().chain(set.url.rsplit('/')).map(pascal_case);
            let name = self.names.take(&names.find(|name| !name.is_empty()).unwrap_or_default());
            self.items.extend(enums::define(&name, set));
            name
        });
        Item::Own(quote!(#name))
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
        let is_slice = |field: &&ProfileField| !matches!(field.source, FieldSource::Element);
        let sliced: HashSet<&str> = record.fields.iter().filter(is_slice).map(|field| field.element.name).collect();
        let declared = record.fields.iter().map(|field| {
            let (member, ty, doc) = (&field.slot.member, expand::field_type(schema, field), describe(field, &sliced));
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

fn describe(field: &ProfileField, sliced: &HashSet<&str>) -> String {
    let element = field.element.name;
    let what = match &field.source {
        FieldSource::Element if sliced.contains(element) => {
            format!("The items of `{element}` that are in no other field")
        }
        FieldSource::Element => format!("`{element}`"),
        FieldSource::Slice(_) => format!("A slice of `{element}`"),
        FieldSource::ExtensionValue(url) => format!("The value of the extension `{}`", url.escape_debug()),
        FieldSource::Extension => "An extension".to_owned(),
    };
    format!("{what}, {}..{}.", field.count.min, field.count.max.map_or("*".to_owned(), |max| max.to_string()))
}
