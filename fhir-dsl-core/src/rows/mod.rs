//! From a Bundle's bytes to typed rows.

mod alone;
mod crossing;
mod descent;
mod entry;
mod follow;
mod include_check;
mod included;
mod join;
mod member;
mod needs;
mod page;
mod reader;
mod result;
mod searchset;
mod select;
mod shape;
mod shared;
mod transform;
mod typing;
mod value;
mod warning;
mod writer;

pub(crate) use alone::Scratch;
pub use fhir_dsl_schema::path::Inclusion;
pub use included::Included;
pub(crate) use needs::Needs;
pub use page::{Link, Page};
pub use result::SearchResult;
pub use searchset::{PageContext, PageRows};
pub(crate) use shape::Check;
pub use shape::Shape;
pub use transform::{Fallback, RowReader};
pub use warning::{Warning, WarningKind};

/// What only generated code calls.
pub mod expansion {
    pub use serde::ser::{Serialize, Serializer};

    pub use super::Shape;
    pub use super::select::{Field, Fields, Include};
    pub use super::typing::{
        FallbackFor, Fills, fallback, filler, literal, mapped_fallback, mapper, row_mapper, rows_mapper,
    };
    pub use super::writer::RowWriter;
}
