//! `Search` and `Read`: building them, compiling them to a request, and running them.

mod builder;
mod clause;
mod compile;
mod component;
mod decode;
mod ecosystem;
mod files;
mod filter;
mod includes;
pub mod kind;
mod options;
mod param;
mod profile;
mod read;
mod run;
mod searchable;
mod subquery;
mod validate;
mod value;
mod value_types;
#[cfg(not(feature = "views"))]
mod views_feature;

pub use builder::Search;
pub use component::Component;
pub use filter::Filter;
pub use options::{ContainedMode, ContainedType, Sort, Summary, Total, WholeNumber};
pub use param::Param;
pub use read::Read;
pub use searchable::{InCompartment, Searchable};
pub use value::SearchValue;
pub(crate) use value::instant;
pub use value_types::{Amount, Canonical, IdentifierOfType, Near, Token, Verbatim};

/// What only generated code calls.
pub mod expansion {
    pub use fhir_dsl_core::model::CanReferTo;

    pub use super::builder::base_search;
    pub use super::options::whole_number;
    pub use super::subquery::subquery;
    pub use super::value::{Given, SearchTerm, given, optional, path_list, path_tokens, search_literal, text};
}
