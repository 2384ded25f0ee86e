//! The immutable search builder, and the request that it compiles to.

mod builder;
mod clause;
mod compile;
mod component;
mod ecosystem;
pub(crate) mod encode;
mod filter;
mod includes;
pub mod kind;
mod options;
mod param;
mod read;
mod request;
mod searchable;
mod value;
mod value_types;

pub use builder::Search;
pub use read::Read;
pub use request::CompiledRequest;

/// What `fhir-dsl` exports at its root.
pub mod api {
    pub use super::component::Component;
    pub use super::filter::Filter;
    pub use super::options::{ContainedMode, ContainedType, Sort, Summary, Total, WholeNumber};
    pub use super::param::Param;
    pub use super::searchable::{InCompartment, Searchable};
    pub use super::value::SearchValue;
    pub use super::value_types::{Amount, Canonical, IdentifierOfType, Near, Token, Verbatim};
    pub use super::{CompiledRequest, Read, Search, kind};
}

/// What only generated code calls.
pub mod expansion {
    pub use super::builder::base_search;
    pub use super::options::whole_number;
    pub use super::value::{Given, SearchTerm, given, optional, search_literal, text};
}
