//! Writing a table's rows in each format, a batch at a time.

#[cfg(feature = "arrow")]
mod arrow;
#[cfg(feature = "csv")]
mod csv;
mod draft;
mod file_table;
mod format;
mod json;
#[cfg(feature = "arrow")]
mod typed_formats;
mod writer;

pub use draft::Draft;
pub use file_table::FileTable;
pub use format::TableFormat;
pub use writer::TableWriter;
#[cfg(feature = "arrow")]
pub use {arrow::BatchBuilder, arrow_array, arrow_schema, file_table::TableBatches};
