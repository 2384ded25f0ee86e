//! A table whose resources come from files.

use std::fmt;
use std::io::Write;
use std::path::Path;

#[cfg(feature = "arrow")]
use super::BatchBuilder;
use super::{Draft, TableFormat, TableWriter};
use crate::columns::Rows;
use crate::error::Result;
use crate::files::NdjsonRows;
use crate::rows::{Layout, Shape};
use crate::terminology::ValueSetsFor;
use crate::warning::Warning;

type Start<'a> = Box<dyn FnOnce(Shape<Rows>) -> NdjsonRows<Rows> + 'a>;

/// A table of the resources in some files, which is yet to be written. It is made a batch at a time, in the files' order.
///
/// Its methods block, so async code runs them in `spawn_blocking`. The first error ends the table.
#[must_use = "no file is read until the table is written"]
pub struct FileTable<'a> {
    layout: Result<Layout>,
    start: Start<'a>,
}

impl<'a> FileTable<'a> {
    #[doc(hidden)]
    pub fn new(layout: Result<Layout>, start: impl FnOnce(Shape<Rows>) -> NdjsonRows<Rows> + 'a) -> Self {
        Self { layout, start: Box::new(start) }
    }

    /// Keeps a row that has a warning, and gives the warning to `report`. Without this, a warning is an error.
    pub fn on_warning(self, report: impl FnMut(Warning) + Send + 'static) -> Self {
        self.changed(|rows| rows.on_warning(report))
    }

    /// Tells `report` how many bytes have been read, as [`NdjsonRows::on_progress`] does.
    pub fn on_progress(self, report: impl FnMut(u64) + Send + 'static) -> Self {
        self.changed(|rows| rows.on_progress(report))
    }

    /// Where an id comes twice, only the latest copy gives rows, as with [`NdjsonRows::latest_only`].
    pub fn latest_only(self) -> Self {
        self.changed(NdjsonRows::latest_only)
    }

    /// Gives no rows if the files have no resource of the table's type, which is otherwise an error. A search that joins
    /// or sorts needs its types all the same.
    pub fn allow_empty(self) -> Self {
        self.changed(NdjsonRows::allow_empty)
    }

    /// About the most memory that the search's joins and sort may hold, as for [`NdjsonRows::max_memory`].
    pub fn max_memory(self, bytes: usize) -> Self {
        self.changed(move |rows| rows.max_memory(bytes))
    }

    /// Definitions for the search's `in`, `not-in`, `above` and `below`, as for [`NdjsonRows::value_sets`].
    pub fn value_sets<V>(self, value_sets: &'a ValueSetsFor<V>) -> Self {
        self.changed(|rows| rows.value_sets(value_sets))
    }

    /// The longest line, 64 MiB by default. A longer one is an error.
    pub fn max_line_size(self, bytes: usize) -> Self {
        self.changed(move |rows| rows.max_line_size(bytes))
    }

    /// Writes the table to `output`, and gives the number of its rows.
    ///
    /// # Errors
    ///
    /// A bad line, with its file and number. The output may have some of the rows by then.
    pub fn write(self, format: TableFormat, output: impl Write + Send) -> Result<u64> {
        let layout = self.layout?;
        let writer = TableWriter::new(format, &layout.columns, Box::new(output), "the table".to_owned())?;
        drain((self.start)(layout.shape(format.is_typed())), writer)
    }

    /// Writes the table to a file in the format that its [extension names](TableFormat::from_extension), and gives the
    /// number of its rows. The file gets its name only when it is whole, and only its owner can read it.
    ///
    /// ```
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
    /// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
    /// # let file = tempfile::NamedTempFile::new()?;
    /// # std::fs::write(&file, records)?;
    /// # let path = file.path();
    /// # let folder = tempfile::tempdir()?;
    /// use fhir_dsl::fhir_query;
    ///
    /// let table = fhir_query!(search Patient select id, gender).table();
    /// assert_eq!(table.read_ndjson(path).write_file(folder.path().join("patients.csv"))?, 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `Config` if the extension names no format, or one whose feature is off. `Io` if the file cannot be written. It
    /// also fails as [`write`](Self::write) does. After an error, any earlier file at `path` is left as it was.
    pub fn write_file(self, path: impl AsRef<Path>) -> Result<u64> {
        self.write_file_as(TableFormat::from_extension(&path)?, path)
    }

    /// Like [`write_file`](Self::write_file), whatever the file's extension.
    pub fn write_file_as(self, format: TableFormat, path: impl AsRef<Path>) -> Result<u64> {
        let (layout, draft) = (self.layout?, Draft::create(path.as_ref())?);
        let writer = draft.writer(format, &layout.columns)?;
        let rows = drain((self.start)(layout.shape(format.is_typed())), writer)?;
        draft.publish().map(|()| rows)
    }

    /// The table as Arrow's record batches.
    ///
    /// # Errors
    ///
    /// A search that has no table, such as one with no `select`.
    #[cfg(feature = "arrow")]
    pub fn batches(self) -> Result<TableBatches> {
        let layout = self.layout?;
        Ok(TableBatches { builder: BatchBuilder::new(&layout.columns), rows: Some((self.start)(layout.shape(true))) })
    }

    fn changed(self, change: impl FnOnce(NdjsonRows<Rows>) -> NdjsonRows<Rows> + 'a) -> Self {
        let start = self.start;
        Self::new(self.layout, |shape| change(start(shape)))
    }
}

fn drain(mut rows: NdjsonRows<Rows>, mut writer: TableWriter<'_>) -> Result<u64> {
    rows.try_for_each(|rows| writer.write(&rows?))?;
    writer.finish()
}

impl fmt::Debug for FileTable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FileTable").finish_non_exhaustive()
    }
}

/// The record batches of a table from files. An error is its last item, and a table with no rows has no batch.
#[cfg(feature = "arrow")]
#[must_use = "no file is read until the batches are"]
pub struct TableBatches {
    builder: BatchBuilder,
    rows: Option<NdjsonRows<Rows>>,
}

#[cfg(feature = "arrow")]
impl TableBatches {
    /// That of every batch.
    pub fn schema(&self) -> arrow_schema::SchemaRef {
        self.builder.schema()
    }
}

#[cfg(feature = "arrow")]
impl Iterator for TableBatches {
    type Item = Result<arrow_array::RecordBatch>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = self.rows.as_mut()?.find_map(|rows| rows.map(|rows| self.builder.push(&rows)).transpose());
        if !matches!(next, Some(Ok(_))) {
            self.rows = None;
        }
        next.or_else(|| self.builder.take().map(Ok))
    }
}

#[cfg(feature = "arrow")]
impl fmt::Debug for TableBatches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TableBatches").finish_non_exhaustive()
    }
}
