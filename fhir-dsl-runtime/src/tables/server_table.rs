//! A table whose resources come from a server.

use std::fmt;
use std::io::Write;
use std::path::Path;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use fhir_dsl_core::columns::Rows;
use fhir_dsl_core::error::Result;
use fhir_dsl_core::rows::{Layout, Shape};
#[cfg(feature = "arrow")]
use fhir_dsl_core::tables::{BatchBuilder, arrow_array::RecordBatch, arrow_schema::SchemaRef};
use fhir_dsl_core::tables::{Draft, TableFormat, TableWriter};
use fhir_dsl_core::warning::Warning;
use futures_core::Stream;

use crate::paging::PageStream;

type Start = Box<dyn FnOnce(Shape<Rows>) -> PageStream<Rows> + Send>;
type Report = Box<dyn FnMut(Warning) + Send>;

/// A table of a server's resources, which is yet to be written. It is made a page at a time, and the first error ends it.
#[must_use = "nothing is fetched until the table is written"]
pub struct ServerTable {
    layout: Result<Layout>,
    start: Start,
    report: Option<Report>,
}

/// The rows of each page, once its warnings are dealt with.
struct Pages {
    /// `None` after an error.
    pages: Option<PageStream<Rows>>,
    report: Option<Report>,
}

impl ServerTable {
    pub(super) fn new(layout: Result<Layout>, start: Start) -> Self {
        Self { layout, start, report: None }
    }

    /// Goes on after a warning, once it is given to `report`. Without this, a warning is an error.
    pub fn on_warning(self, report: impl FnMut(Warning) + Send + 'static) -> Self {
        Self { report: Some(Box::new(report)), ..self }
    }

    /// Writes the table to `output`, and gives the number of its rows. The task waits while each page is written.
    ///
    /// # Errors
    ///
    /// Those of the search. The output may have some of the rows by then.
    pub async fn write(self, format: TableFormat, output: impl Write + Send) -> Result<u64> {
        let (layout, pages) = self.start(format.is_typed())?;
        pages.drain(TableWriter::new(format, &layout.columns, Box::new(output), "the table".to_owned())?).await
    }

    /// Writes the table to a file in the format that its [extension names](TableFormat::from_extension), and gives the
    /// number of its rows. The file gets its name only when it is whole, and only its owner can read it.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// # let folder = tempfile::tempdir()?;
    /// use fhir_dsl::fhir_query;
    ///
    /// let path = folder.path().join("patients.csv");
    /// fhir_query!(search Patient select id, gender).table().fetch(&client).write_file(&path).await?;
    /// assert_eq!(std::fs::read_to_string(&path)?, "id,gender\nann,female\n");
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `Config` if the extension names no format, or one whose feature is off. `Io` if the file cannot be written. It
    /// also fails as [`write`](Self::write) does. After an error, any earlier file at `path` is left as it was.
    pub async fn write_file(self, path: impl AsRef<Path>) -> Result<u64> {
        self.write_file_as(TableFormat::from_extension(&path)?, path).await
    }

    /// Like [`write_file`](Self::write_file), whatever the file's extension.
    pub async fn write_file_as(self, format: TableFormat, path: impl AsRef<Path>) -> Result<u64> {
        let ((layout, pages), draft) = (self.start(format.is_typed())?, Draft::create(path.as_ref())?);
        let rows = pages.drain(draft.writer(format, &layout.columns)?).await?;
        draft.publish().map(|()| rows)
    }

    /// The table as Arrow's record batches.
    ///
    /// # Errors
    ///
    /// A search that has no table, such as one with no `select`.
    #[cfg(feature = "arrow")]
    pub fn batches(self) -> Result<BatchStream> {
        let (layout, pages) = self.start(true)?;
        Ok(BatchStream { builder: BatchBuilder::new(&layout.columns), pages, rows: Vec::new().into_iter() })
    }

    fn start(self, is_typed: bool) -> Result<(Layout, Pages)> {
        let layout = self.layout?;
        let pages = Some((self.start)(layout.shape(is_typed)));
        Ok((layout, Pages { pages, report: self.report }))
    }
}

impl Pages {
    fn poll_next(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<Vec<Rows>>>> {
        let Some(pages) = &mut self.pages else { return Poll::Ready(None) };
        let Some(page) = ready!(Pin::new(pages).poll_next(cx)?) else { return Poll::Ready(None) };
        if let Some(report) = &mut self.report {
            page.warnings.into_iter().for_each(report);
        } else if let Some(warning) = page.warnings.first() {
            self.pages = None;
            return Poll::Ready(Some(Err(warning.unheard())));
        }
        Poll::Ready(Some(Ok(page.data)))
    }

    async fn drain(mut self, mut writer: TableWriter<'_>) -> Result<u64> {
        while let Some(page) = std::future::poll_fn(|cx| self.poll_next(cx)).await {
            page?.iter().try_for_each(|rows| writer.write(rows))?;
        }
        writer.finish()
    }
}

impl fmt::Debug for ServerTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ServerTable").finish_non_exhaustive()
    }
}

/// The record batches of a table from a server. An error is its last item, and a table with no rows has no batch.
#[cfg(feature = "arrow")]
#[must_use = "a stream does nothing until it is polled"]
pub struct BatchStream {
    builder: BatchBuilder,
    pages: Pages,
    rows: std::vec::IntoIter<Rows>,
}

#[cfg(feature = "arrow")]
impl BatchStream {
    /// That of every batch.
    pub fn schema(&self) -> SchemaRef {
        self.builder.schema()
    }

    /// The next batch. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Result<RecordBatch>> {
        std::future::poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }
}

#[cfg(feature = "arrow")]
impl Stream for BatchStream {
    type Item = Result<RecordBatch>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let Self { builder, pages, rows } = self.get_mut();
        loop {
            if let Some(batch) = rows.find_map(|rows| builder.push(&rows)) {
                return Poll::Ready(Some(Ok(batch)));
            }
            match ready!(pages.poll_next(cx)) {
                Some(Ok(page)) => *rows = page.into_iter(),
                Some(Err(error)) => {
                    builder.take();
                    return Poll::Ready(Some(Err(error)));
                }
                None => return Poll::Ready(builder.take().map(Ok)),
            }
        }
    }
}

#[cfg(feature = "arrow")]
impl fmt::Debug for BatchStream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BatchStream").finish_non_exhaustive()
    }
}
