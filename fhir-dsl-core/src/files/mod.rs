//! Resources in files: NDJSON, and the folder that an export fills.

pub mod disk;
mod export_folder;
mod feature;
pub mod format;
pub mod manifest;
mod ndjson;
pub mod strays;

pub use export_folder::{Deletion, ExportFiles, FilesOfType};
pub use feature::FilesFeature;
#[cfg(feature = "files")]
pub use ndjson::search::{SeedFiles, files_in};
pub use ndjson::{FileQuery, NdjsonPaths, NdjsonRows, NdjsonSearch};
