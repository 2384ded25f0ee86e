//! The procedural macros of `fhir-dsl`. Use them through that crate.

mod catalog;
mod check;
mod cursor;
mod diagnostics;
mod expand;
#[cfg(feature = "fhirpath")]
mod fhirpath;
mod hints;
mod manual;
mod named_macro;
mod packed;
mod parse;
mod profile;
mod query;
#[cfg(feature = "schema")]
mod schema;
mod server;

/// What each version's `fhir_query!` expands to.
#[proc_macro]
pub fn query(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    query::run(input.into()).into()
}

/// What each version's `fhirpath!` expands to.
#[proc_macro]
pub fn path(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    #[cfg(feature = "fhirpath")]
    return fhirpath::run(input.into()).into();
    #[cfg(not(feature = "fhirpath"))]
    {
        drop(input);
        quote::quote!(::core::compile_error!("`fhirpath!` needs the feature `fhirpath` of `fhir-dsl`")).into()
    }
}

/// Makes a struct a profile: a resource type with some elements required, narrowed, sliced or extended.
///
/// It implements `FhirProfile`, `TryFrom` the resource and `From` the struct for the resource. The struct can then
/// follow `as` in a query, and be created on a server.
///
/// | On the struct | Meaning | |---|---| | `base = Patient`, `url = "…"` | The resource type and the canonical URL.
/// Both are required. | | `param("name", token)` | A custom search parameter. A reference may name its targets, as in
/// `reference(Location)`, and then `expression = "…"`. | | `version = r5`, `crate = path` | For a version other than
/// R4, and for a renamed `fhir_dsl`. |
///
/// A field holds the element of its own name: a plain field requires it, and `Option` and `Vec` do not.
///
/// | On a field | Meaning | |---|---| | `min = 1`, `max = 5` | The number of values. | | `element = birthDate` | The
/// element, if the field has another name. | | `value = code`, `types(dateTime, Period)` | The FHIR types of a choice
/// or of an extension's value. | | `slice(identifier, system = "…")` | The items of a list that have these values. | |
/// `others(identifier)` | The items that no slice takes. | | `extension = "…"` | The value of an extension. With
/// `modifier`, of a modifier extension. | | `extension` | An extension that has a struct of its own. | | `rest` | A
/// `Rest<Patient>` with all that has no field. Only with it can the struct be an update. |
///
/// The trait `FhirProfile` has an example.
#[proc_macro_derive(FhirProfile, attributes(fhir))]
pub fn derive_profile(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    profile::derive(input.into(), profile::Derive::Profile).into()
}

/// Makes a struct an extension, for a profile's `#[fhir(extension)]` field.
///
/// The struct takes `url = "…"`, and `version` and `crate` as a profile does. Each named field is a part, whose URL is
/// the field's name in camelCase unless `extension = "…"` gives it. A tuple struct of one field is an extension with a
/// value. Fields take `min`, `max`, `value`, `types`, `extension` and `rest` as a profile's do.
///
/// The trait `FhirExtension` has an example.
#[proc_macro_derive(FhirExtension, attributes(fhir))]
pub fn derive_extension(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    profile::derive(input.into(), profile::Derive::Extension).into()
}

/// What `fhir_schema!` expands to.
#[cfg(feature = "schema")]
#[proc_macro]
pub fn schema(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    schema::run(input.into()).into()
}

/// The page of the manual with this name, as text for rustdoc.
#[doc(hidden)]
#[proc_macro]
pub fn manual_page(name: proc_macro::TokenStream) -> proc_macro::TokenStream {
    proc_macro::TokenTree::from(proc_macro::Literal::string(&manual::page(&name.to_string()))).into()
}
