//! What a client can ask for besides a search: reads, histories, operations and writes.
//!
//! Few programs use attachments, references, terminology or loading. Their functions are generic or `#[inline]`, so that
//! only those programs compile them.

mod attachment;
mod history;
mod operation;
mod operation_rows;
mod read;
mod resolve;
pub mod terminology;
pub mod write;

pub use attachment::{AttachmentStream, Download};
pub use history::{History, HistoryEntry, HistoryStream};
pub use operation::Operation;
pub use read::Fetch;
pub use resolve::Resolve;
