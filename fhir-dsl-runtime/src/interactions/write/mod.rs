//! Reads by id, writes, history, operations, transactions and batches.

mod bundle;
mod change;
mod fetch;
mod history;
mod operation;
mod patch;
mod pending;
mod requests;
mod results;
mod traits;
mod written;

pub use bundle::{Batch, Submit, Transaction};
pub use fetch::Fetch;
pub use history::{History, HistoryEntry, HistoryStream};
pub use operation::Operation;
pub use patch::{FhirPathPatch, JsonPatch, Patch};
pub use pending::Pending;
pub use requests::{Create, Delete, Update};
pub use results::EntryResults;
pub use traits::{Creatable, Updatable};
pub use written::{Return, Written};

/// What only generated code calls.
pub mod expansion {
    pub use super::traits::{Creatable, Stored, Updatable};
}
