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
pub(crate) use clause::Role;
pub use component::Component;
pub use filter::Filter;
pub use options::{ContainedMode, ContainedType, Sort, Summary, Total, WholeNumber};
pub use param::Param;
pub use read::Read;
pub use request::CompiledRequest;
pub use searchable::{InCompartment, Searchable};
pub use value::SearchValue;
pub(crate) use value::instant;
pub use value_types::{Amount, Canonical, IdentifierOfType, Near, Token, Verbatim};

/// What only generated code calls.
pub mod expansion {
    pub use super::builder::base_search;
    pub use super::options::whole_number;
    pub use super::value::{Given, SearchTerm, given, optional, search_literal, text};
}
