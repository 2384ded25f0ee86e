//! The formats of a table.

use std::path::Path;

use crate::error::{Error, ErrorKind, Result};

/// How a table is written. A format whose feature is off is an error that names the feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TableFormat {
    /// CSV with a header. Text that a spreadsheet would run as a formula gets a `'` before it. It needs the feature `csv`.
    Csv,
    /// The same CSV with all text as it is, for programs to read. It needs the feature `csv`.
    ExactCsv,
    /// A JSON object on each line.
    Ndjson,
    /// Parquet, compressed with Snappy. It needs the feature `parquet`.
    Parquet,
    /// Arrow's file format, which is also called Feather. It needs the feature `arrow`.
    Arrow,
    /// Arrow's streaming format, which can be read from a pipe. It needs the feature `arrow`.
    ArrowStream,
}

impl TableFormat {
    /// The format that a file's extension names: `csv`, `ndjson` or `jsonl`, `parquet`, `arrow` or `feather`, or `arrows`.
    ///
    /// # Errors
    ///
    /// Any other extension.
    pub fn from_extension(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Ok(match &*path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase() {
            "csv" => Self::Csv,
            "ndjson" | "jsonl" => Self::Ndjson,
            "parquet" => Self::Parquet,
            "arrow" | "feather" => Self::Arrow,
            "arrows" => Self::ArrowStream,
            _ => {
                let problem = "names no format; end it in .csv, .ndjson, .parquet or .arrow";
                return Err(Error::new(ErrorKind::Config, format!("{} {problem}", path.display())));
            }
        })
    }

    /// Whether it stores numbers and times as such, and not as text.
    #[doc(hidden)]
    pub fn is_typed(self) -> bool {
        matches!(self, Self::Parquet | Self::Arrow | Self::ArrowStream)
    }
}
