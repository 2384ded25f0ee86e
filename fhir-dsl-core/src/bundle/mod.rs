//! Reading a Bundle: its links and entries, and which entry a reference points at.

pub(crate) mod entry;
pub(crate) mod included;
pub(crate) mod join_index;
mod page;

pub use included::Included;
pub use page::{Link, Page};
