//! What a client can ask for besides a search: reads, histories, operations and writes.

mod history;
mod operation;
mod read;
pub mod write;

pub use history::{History, HistoryEntry, HistoryStream};
pub use operation::Operation;
pub use read::Fetch;
