//! What every resource has for searching, and the macros by which generated models join in.

use fhir_dsl_core::model::Resource;

use super::kind;
use super::param::Param;

/// The parameters that every resource has. Bound a type by this to write one fragment for any search.
pub trait Searchable: Resource {
    /// `_id`: the resource's id.
    const _ID: Param<Self, kind::Token> = Param::new("_id");
    /// `_lastUpdated`: when the resource last changed.
    const _LAST_UPDATED: Param<Self, kind::Date> = Param::new("_lastUpdated");
    /// `_tag`: a tag in `meta.tag`.
    const _TAG: Param<Self, kind::Token> = Param::new("_tag");
    /// `_security`: a label in `meta.security`.
    const _SECURITY: Param<Self, kind::Token> = Param::new("_security");
    /// `_source`: the system that the resource came from, in `meta.source`.
    const _SOURCE: Param<Self, kind::Uri> = Param::new("_source");
    /// `_profile`: a profile that the resource claims in `meta.profile`.
    const _PROFILE: Param<Self, kind::Uri> = Param::new("_profile");
    /// `_text`: words in the narrative.
    const _TEXT: Param<Self, kind::String> = Param::new("_text");
    /// `_content`: words anywhere in the resource.
    const _CONTENT: Param<Self, kind::String> = Param::new("_content");
    /// `_list`: the id of a List that holds the resource.
    const _LIST: Param<Self, kind::Special> = Param::new("_list");
    /// `_filter`: an expression in FHIR's filter syntax, which is sent without escaping.
    const _FILTER: Param<Self, kind::Special> = Param::new("_filter");
    /// `_query`: the name of a query that the server defines.
    const _QUERY: Param<Self, kind::Special> = Param::new("_query");
}

impl<R: Resource> Searchable for R {}

/// The resource types that the compartment of an `Owner` holds. Only `fhir-dsl` implements it.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is never in the compartment of a `{Owner}`",
    label = "not a compartment of this resource type",
    note = "filter by a reference parameter instead"
)]
pub trait InCompartment<Owner>: Resource {}

/// Gives a generated resource its `search` and `read`, its compartments, and its use as a reference value.
#[doc(hidden)]
#[macro_export]
macro_rules! searchable {
    ($resource:ident: $($owner:ty),* $(,)?) => {
        impl $resource {
            /// A search for every resource of this type, to be narrowed by `filter`.
            #[inline]
            pub fn search() -> $crate::search::Search<Self> {
                $crate::search::Search::new()
            }

            /// A read of the resource with that id.
            pub fn read(id: impl AsRef<str>) -> $crate::search::Read<Self> {
                $crate::search::Read::new(id)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<Targets: $crate::search::expansion::CanReferTo<$resource>>
            $crate::search::SearchValue<$crate::search::kind::Reference<Targets>> for $resource
        {
            fn push_terms(&self, terms: &mut Vec<$crate::search::expansion::SearchTerm>) {
                // Naming `Resource` under this impl's bound would make the compiler prove `Send` and `Sync` afresh for
                // every type that the resource can hold, which takes a tenth of the crate's build.
                terms.push($crate::search::expansion::SearchTerm::resource(stringify!($resource), self.id.as_deref()));
            }
        }

        $(
            #[diagnostic::do_not_recommend]
            impl $crate::search::InCompartment<$owner> for $resource {}
        )*
    };
}

/// Makes a generated code enum a value for the parameters that are bound to it.
#[doc(hidden)]
#[macro_export]
macro_rules! search_code {
    ($code:ty) => {
        impl $crate::search::kind::Coded for $code {}

        #[diagnostic::do_not_recommend]
        impl $crate::search::SearchValue<$crate::search::kind::Token<$code>> for $code {
            #[inline]
            fn push_terms(&self, terms: &mut Vec<$crate::search::expansion::SearchTerm>) {
                terms.push($crate::search::expansion::SearchTerm::variable(self.as_str()));
            }
        }
    };
}
