//! Whole populations: Bulk Data export, the folder that it fills, and rows from NDJSON files.

mod disk;
mod export;
mod files;
mod ndjson;
mod opening;
mod strays;

pub use export::{Export, ExportProgress};
pub use files::{Deletion, ExportFiles, FilesOfType};
pub use ndjson::{NdjsonPaths, NdjsonRows};
