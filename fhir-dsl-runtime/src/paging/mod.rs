//! Running searches and reads, and following their pages.

mod bundles;
mod cursor;
mod fetch;
mod ledger;
mod run;
mod self_link;
mod streams;
mod walk;

pub(crate) use walk::Walk;

/// What `fhir-dsl` exports at its root.
pub mod api {
    pub use super::bundles::BundleStream;
    pub use super::cursor::Cursor;
    pub use super::streams::{PageStream, RowStream};
}
