//! Resources in files: NDJSON, and the folder that an export fills.

pub mod disk;
mod export_folder;
pub mod format;
pub mod manifest;
mod ndjson;
pub mod strays;

pub use export_folder::{Deletion, ExportFiles, FilesOfType};
pub use ndjson::{NdjsonPaths, NdjsonRows, NdjsonSearch};
