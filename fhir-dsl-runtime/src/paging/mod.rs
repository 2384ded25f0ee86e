//! Running searches and reads, and following their pages.

mod bundles;
mod cursor;
mod fetch;
mod ledger;
mod run;
mod self_link;
mod streams;
mod walk;

pub use bundles::BundleStream;
pub use cursor::Cursor;
pub use streams::{PageStream, RowStream};
pub(crate) use walk::Walk;
