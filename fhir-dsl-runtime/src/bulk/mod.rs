//! Whole populations: Bulk Data export, the folder that it fills, and rows from NDJSON files.

mod disk;
mod export;
mod files;
mod ndjson;
mod opening;

/// What `fhir-dsl` exports at its root.
pub mod api {
    pub use super::export::{Export, ExportProgress};
    pub use super::files::{Deletion, ExportFiles};
    pub use super::ndjson::{NdjsonPaths, NdjsonRows};
}
