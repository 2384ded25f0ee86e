//! One writer for every format.

use std::io::{self, BufWriter, Write};
use std::sync::Arc;

use super::TableFormat;
use super::json::NdjsonSink;
use crate::columns::{Column, Rows};
use crate::error::{Error, ErrorKind, Result};

pub(super) const BUFFER_SIZE: usize = 128 << 10;

pub(super) type Output<'w> = Box<dyn Write + Send + 'w>;

/// What one format does with rows.
pub(super) trait Sink: Send {
    fn write(&mut self, rows: &Rows) -> io::Result<()>;

    /// Writes what is held back, and whatever ends the format.
    fn finish(&mut self) -> io::Result<()>;
}

/// Writes one table.
pub struct TableWriter<'w> {
    sink: Box<dyn Sink + 'w>,
    /// Where it goes, for a message.
    name: String,
    rows: u64,
}

impl<'w> TableWriter<'w> {
    /// Starts a table of these columns. Messages call the output `name`.
    pub fn new(format: TableFormat, columns: &Arc<[Column]>, output: Output<'w>, name: String) -> Result<Self> {
        let sink: io::Result<Box<dyn Sink + 'w>> = match format {
            TableFormat::Ndjson => {
                Ok(Box::new(NdjsonSink::new(columns, BufWriter::with_capacity(BUFFER_SIZE, output))))
            }
            #[cfg(feature = "csv")]
            TableFormat::Csv | TableFormat::ExactCsv => super::csv::sink(columns, output, format == TableFormat::Csv),
            #[cfg(feature = "arrow")]
            TableFormat::Arrow => super::typed_formats::arrow_file(columns, output),
            #[cfg(feature = "arrow")]
            TableFormat::ArrowStream => super::typed_formats::arrow_stream(columns, output),
            #[cfg(feature = "parquet")]
            TableFormat::Parquet => super::typed_formats::parquet(columns, output),
            #[cfg(not(all(feature = "csv", feature = "parquet")))]
            _ => {
                let feature = if format.is_typed() { "arrow" } else { "csv" };
                let feature = if format == TableFormat::Parquet { "parquet" } else { feature };
                let problem = format!("the format {format:?} needs the feature `{feature}` of `fhir-dsl`");
                return Err(Error::new(ErrorKind::Config, problem));
            }
        };
        Ok(Self { sink: sink.map_err(|error| cannot_write(&name, error))?, name, rows: 0 })
    }

    /// Adds the rows of one resource.
    pub fn write(&mut self, rows: &Rows) -> Result<()> {
        self.rows += rows.len() as u64;
        self.sink.write(rows).map_err(|error| cannot_write(&self.name, error))
    }

    /// Ends the table, and gives the number of its rows.
    pub fn finish(mut self) -> Result<u64> {
        self.sink.finish().map(|()| self.rows).map_err(|error| cannot_write(&self.name, error))
    }
}

#[cold]
pub(super) fn cannot_write(name: &str, error: io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot write {name}: {error}")).with_source(error)
}
