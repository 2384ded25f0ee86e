//! The formats that are written from Arrow's batches.

use std::io::{self, BufWriter};

use arrow_array::RecordBatch;
use arrow_ipc::writer::{FileWriter, StreamWriter};
use arrow_schema::ArrowError;

use super::BatchBuilder;
use super::writer::{BUFFER_SIZE, Output, Sink};
use crate::columns::{Column, Rows};

/// `write` takes each batch, and then `None`.
struct BatchSink<F> {
    batches: BatchBuilder,
    write: F,
}

impl<F: FnMut(Option<RecordBatch>) -> io::Result<()> + Send> Sink for BatchSink<F> {
    fn write(&mut self, rows: &Rows) -> io::Result<()> {
        self.batches.push(rows).map_or(Ok(()), |batch| (self.write)(Some(batch)))
    }

    fn finish(&mut self) -> io::Result<()> {
        self.batches.take().map_or(Ok(()), |batch| (self.write)(Some(batch)))?;
        (self.write)(None)
    }
}

fn cause(error: ArrowError) -> io::Error {
    if let ArrowError::IoError(_, error) = error { error } else { io::Error::other(error) }
}

pub(super) fn arrow_file<'w>(columns: &[Column], output: Output<'w>) -> io::Result<Box<dyn Sink + 'w>> {
    let (batches, output) = (BatchBuilder::new(columns), BufWriter::with_capacity(BUFFER_SIZE, output));
    let mut writer = FileWriter::try_new(output, &batches.schema()).map_err(cause)?;
    let write =
        move |batch| if let Some(batch) = batch { writer.write(&batch) } else { writer.finish() }.map_err(cause);
    Ok(Box::new(BatchSink { batches, write }))
}

pub(super) fn arrow_stream<'w>(columns: &[Column], output: Output<'w>) -> io::Result<Box<dyn Sink + 'w>> {
    let (batches, output) = (BatchBuilder::new(columns), BufWriter::with_capacity(BUFFER_SIZE, output));
    let mut writer = StreamWriter::try_new(output, &batches.schema()).map_err(cause)?;
    let write = move |batch| {
        let written = if let Some(batch) = batch { writer.write(&batch) } else { writer.finish() };
        written.and_then(|()| writer.flush()).map_err(cause)
    };
    Ok(Box::new(BatchSink { batches, write }))
}

#[cfg(feature = "parquet")]
pub(super) fn parquet<'w>(columns: &[Column], output: Output<'w>) -> io::Result<Box<dyn Sink + 'w>> {
    use parquet::arrow::ArrowWriter;
    use parquet::basic::Compression;
    use parquet::errors::ParquetError;
    use parquet::file::properties::WriterProperties;

    /// A row group is held in memory until it is written.
    const ROW_GROUP_BYTES: usize = 32 << 20;

    let cause = |error| match error {
        ParquetError::External(error) => error.downcast().map_or_else(io::Error::other, |error| *error),
        other => io::Error::other(other),
    };
    let batches = BatchBuilder::new(columns);
    let properties = WriterProperties::builder().set_compression(Compression::SNAPPY).build();
    let mut writer = ArrowWriter::try_new(output, batches.schema(), Some(properties)).map_err(cause)?;
    let write = move |batch| {
        let Some(batch) = batch else { return writer.finish().map(drop).map_err(cause) };
        writer.write(&batch).map_err(cause)?;
        if writer.memory_size() >= ROW_GROUP_BYTES { writer.flush().map_err(cause) } else { Ok(()) }
    };
    Ok(Box::new(BatchSink { batches, write }))
}
