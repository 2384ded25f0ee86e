//! A search's rows, from NDJSON files.

mod batch;
#[cfg(feature = "parallel")]
mod parallel;
mod paths;
mod source;

use std::fmt;
use std::iter::FusedIterator;

use batch::{Batch, Decoded};
pub use paths::NdjsonPaths;
use source::Source;

use crate::error::{Error, ErrorKind, Result};
use crate::json::Block;
use crate::model::{Resource, Version};
use crate::rows::{Shape, Warning, WarningKind};
use crate::search::{CompiledRequest, Search};

/// The rows of NDJSON files, in order and in bounded memory.
///
/// A bad line is one `Err` with its file and number, and so is a file that cannot be read; the iterator goes on after
/// either. It blocks, so async code runs it in `spawn_blocking`.
#[must_use = "no file is read until the rows are"]
pub struct NdjsonRows<Row> {
    batches: Batches<Row>,
    block: Block,
    batch: Batch<Row>,
    to_skip: u64,
    to_give: u64,
    doubts: Doubts,
}

enum Batches<Row> {
    Sequential(Shape<Row>, Box<Source>),
    #[cfg(feature = "parallel")]
    Parallel(parallel::Pool<Row>),
}

/// What becomes of warnings and bad lines.
struct Doubts {
    on_warning: Option<Box<dyn FnMut(Warning) + Send>>,
    skips_bad_rows: bool,
}

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// The rows of NDJSON files, plain or gzip, such as those of [`ExportFiles::of`](crate::bulk::ExportFiles::of).
    ///
    /// Files cannot run filters, includes or a sort, so a search that has any gives one `Err` and no rows. `limit` and
    /// `offset` apply. A profile only shapes the row, and a line that breaks it is an `Err`.
    pub fn read_ndjson(&self, paths: impl NdjsonPaths) -> NdjsonRows<Row> {
        self.ndjson_rows(&paths, |shape, source| Batches::Sequential(shape, Box::new(source)))
    }

    /// Like [`read_ndjson`](Self::read_ndjson), on as many threads as rayon's pool has. The order is the same.
    #[cfg(feature = "parallel")]
    pub fn read_ndjson_parallel(&self, paths: impl NdjsonPaths) -> NdjsonRows<Row>
    where
        Row: Send + 'static,
    {
        self.ndjson_rows(&paths, |shape, source| Batches::Parallel(parallel::Pool::new(shape, source)))
    }

    fn ndjson_rows(&self, paths: &dyn NdjsonPaths, start: fn(Shape<Row>, Source) -> Batches<Row>) -> NdjsonRows<Row> {
        let parts = [
            ("filters", self.has_filters()),
            ("a compartment", self.has_compartment()),
            ("includes", self.has_includes()),
            ("a sort", self.has_sort()),
        ];
        let (mut files, mut batch) = (Vec::new(), Batch::new());
        match refuse_for_files(self.compile(), parts) {
            Ok(()) => paths.push_places(&mut files),
            Err(error) => batch.push_back(Decoded::Failed(error)),
        }
        NdjsonRows {
            batches: start(self.shape().clone(), Source::new(R::RESOURCE_TYPE, R::Version::schema(), files)),
            block: Block::default(),
            to_skip: self.settings().offset,
            to_give: self.settings().limit.filter(|_| batch.is_empty()).unwrap_or(u64::MAX),
            batch,
            doubts: Doubts { on_warning: None, skips_bad_rows: self.shape().skips_bad_rows() },
        }
    }
}

fn refuse_for_files(compiled: Result<CompiledRequest>, parts: [(&str, bool); 4]) -> Result<()> {
    let searches_contained = compiled?.matches_contained();
    let Some((part, _)) = parts.into_iter().chain([("`contained`", searches_contained)]).find(|(_, has)| *has) else {
        return Ok(());
    };
    let advice = "read with a search that only selects, and give any filters to the export's `type_filter`";
    Err(Error::new(ErrorKind::InvalidQuery, format!("the search has {part}, which files cannot run; {advice}")))
}

impl<Row> NdjsonRows<Row> {
    /// Delivers a row that has a warning, after giving the warning to `report`.
    ///
    /// Without this, such a line is an `Err`, since nothing else would tell of it: an unselected `modifierExtension`
    /// may reverse what the row says. `skip_bad_rows` reports here too, and skips nothing without it.
    pub fn on_warning(mut self, report: impl FnMut(Warning) + Send + 'static) -> Self {
        self.doubts.on_warning = Some(Box::new(report));
        self
    }

    /// The longest line, 64 MiB by default. A longer one is an `Err`, and is never held whole.
    pub fn max_line_size(mut self, bytes: usize) -> Self {
        match &mut self.batches {
            Batches::Sequential(_, source) => source.max_line = bytes,
            #[cfg(feature = "parallel")]
            Batches::Parallel(pool) => pool.set_max_line(bytes),
        }
        self
    }

    fn next_batch(&mut self) -> Option<Batch<Row>> {
        let spare = std::mem::take(&mut self.batch);
        match &mut self.batches {
            Batches::Sequential(shape, source) => {
                Some(batch::decode(shape, source.next(&mut self.block)?, &self.block, spare))
            }
            #[cfg(feature = "parallel")]
            Batches::Parallel(pool) => pool.next(&mut self.block, spare),
        }
    }
}

impl<Row> Iterator for NdjsonRows<Row> {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.to_give > 0 {
            let row = match self.batch.pop_front() {
                None => {
                    self.batch = self.next_batch()?;
                    continue;
                }
                Some(Decoded::Failed(error)) => return Some(Err(error)),
                Some(line) if self.to_skip > 0 => {
                    let is_skipped = matches!(line, Decoded::BadLine(_)) && self.doubts.skips_bad_lines();
                    self.to_skip -= u64::from(!is_skipped);
                    continue;
                }
                Some(Decoded::Row(row)) => Ok(row),
                Some(Decoded::Doubtful(doubtful)) => {
                    let (row, warnings) = *doubtful;
                    self.doubts.report(warnings).map(|()| row)
                }
                Some(Decoded::BadLine(error)) => match self.doubts.skip(error) {
                    Ok(()) => continue,
                    Err(error) => Err(error),
                },
            };
            self.to_give -= 1;
            return Some(row);
        }
        None
    }
}

impl<Row> FusedIterator for NdjsonRows<Row> {}

impl Doubts {
    fn report(&mut self, warnings: Vec<Warning>) -> Result<()> {
        for warning in warnings {
            let Some(report) = &mut self.on_warning else {
                let select = warning.kind().cure().map(|cure| format!("{cure}, or ")).unwrap_or_default();
                let message = format!("{warning}; to have the row all the same, {select}set `on_warning`");
                return Err(Error::new(ErrorKind::Decode, message));
            };
            report(warning);
        }
        Ok(())
    }

    fn skips_bad_lines(&self) -> bool {
        self.skips_bad_rows && self.on_warning.is_some()
    }

    fn skip(&mut self, error: Error) -> Result<()> {
        match &mut self.on_warning {
            _ if !self.skips_bad_rows => return Err(error),
            None => return Err(error.advise("`skip_bad_rows` skips a line only if `on_warning` is set to hear of it")),
            Some(report) => report(Warning::new(WarningKind::SkippedRow, format!("skipped a row: {error}"))),
        }
        Ok(())
    }
}

impl<Row> fmt::Debug for NdjsonRows<Row> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NdjsonRows").finish_non_exhaustive()
    }
}
