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

/// What `fhir-dsl` exports at its root.
pub mod api {
    pub use super::bundle::{Batch, Transaction};
    pub use super::history::HistoryEntry;
    pub use super::patch::{FhirPathPatch, JsonPatch};
    pub use super::pending::Pending;
    pub use super::results::EntryResults;
    pub use super::traits::{Creatable, Updatable};
    pub use super::written::{Return, Written};

    /// The requests that a client's methods give. Each takes options, and is sent when it is awaited.
    pub mod request {
        pub use crate::write::bundle::Submit;
        pub use crate::write::fetch::Fetch;
        pub use crate::write::history::{History, HistoryStream};
        pub use crate::write::operation::Operation;
        pub use crate::write::patch::Patch;
        pub use crate::write::requests::{Create, Delete, Update};
    }
}

/// What only generated code calls.
pub mod expansion {
    pub use super::traits::{Creatable, Stored, Updatable};
}
