//! Reading a Bundle: its links and entries, and which entry a reference points at.

pub(crate) mod age;
pub(crate) mod entry;
pub(crate) mod included;
pub(crate) mod join_index;
pub(crate) mod joined;
mod page;

pub use included::Included;
pub use joined::{Joiner, OwnedResource};
#[cfg(feature = "files")]
pub(crate) use page::may_have_next;
pub use page::{Link, Page};
