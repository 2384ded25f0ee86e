//! Running searches and reads, and following their pages.

mod bundles;
mod cursor;
mod fetch;
mod ledger;
mod link_check;
mod pager;
mod results;
mod run;
mod streams;
mod walk;

pub use bundles::BundleStream;
pub(crate) use bundles::check_type;
pub use cursor::Cursor;
pub(crate) use results::PageResults;
pub use streams::{PageStream, RowStream};
pub(crate) use walk::{Prefetch, Walk};
