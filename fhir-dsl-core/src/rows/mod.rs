//! From resources to typed rows. The FHIRPath evaluator follows their paths, with the page as its host.

mod codes;
pub(crate) mod discovery;
mod findings;
mod gathered;
mod host;
mod include_check;
mod links;
mod needs;
pub(crate) mod param_values;
mod reader;
mod searchset;
pub(crate) mod select;
mod shape;
mod shared;
mod single_resource;
mod sorted_entries;
mod subqueries;
#[cfg(feature = "views")]
mod table;
mod transform;

pub use fhir_dsl_schema::path::Inclusion;
pub use gathered::Gathered;
pub use needs::Needs;
pub use searchset::{PageContext, PageRows};
pub(crate) use shape::RowSpec;
pub use shape::{Check, Shape};
pub(crate) use single_resource::Scratch;
#[cfg(feature = "views")]
pub use table::Layout;
pub use transform::{Fallback, RowReader};
