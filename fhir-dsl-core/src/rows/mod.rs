//! From resources to typed rows.

mod descent;
mod follow;
mod follow_reference;
mod include_check;
mod member;
mod needs;
mod reader;
mod searchset;
pub(crate) mod select;
mod shape;
mod shared;
mod single_resource;
mod transform;
mod value;

pub use fhir_dsl_schema::path::Inclusion;
pub use needs::Needs;
pub use searchset::{PageContext, PageRows};
pub use shape::{Check, Shape};
pub(crate) use single_resource::Scratch;
pub use transform::{Fallback, RowReader};
