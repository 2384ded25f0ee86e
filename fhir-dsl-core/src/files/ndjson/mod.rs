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
use source::BlockSource;

use crate::error::{Amend, Error, ErrorKind, Result};
use crate::json::Block;
use crate::rows::Shape;
use crate::warning::{Warning, WarningKind};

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
    policy: WarningPolicy,
}

enum Batches<Row> {
    Sequential(Shape<Row>, Box<BlockSource>),
    #[cfg(feature = "parallel")]
    Parallel(parallel::Pool<Row>),
}

/// What becomes of warnings and bad lines.
struct WarningPolicy {
    on_warning: Option<Box<dyn FnMut(Warning) + Send>>,
    skips_bad_rows: bool,
}

/// What files need to know of a search.
pub struct NdjsonSearch<Row> {
    /// How each line becomes a row.
    pub shape: Shape<Row>,
    /// How many rows to drop first.
    pub offset: u64,
    /// The most rows to give.
    pub limit: Option<u64>,
    /// Why files cannot run it, if they cannot.
    pub refusal: Option<Error>,
}

impl<Row> NdjsonSearch<Row> {
    /// Its rows, decoded on the caller's thread.
    pub fn read(self, paths: &dyn NdjsonPaths) -> NdjsonRows<Row> {
        self.rows(paths, |shape, source| Batches::Sequential(shape, Box::new(source)))
    }

    /// Its rows, decoded on rayon's pool.
    #[cfg(feature = "parallel")]
    pub fn read_parallel(self, paths: &dyn NdjsonPaths) -> NdjsonRows<Row>
    where
        Row: Send + 'static,
    {
        self.rows(paths, |shape, source| Batches::Parallel(parallel::Pool::new(shape, source)))
    }

    fn rows(self, paths: &dyn NdjsonPaths, start: fn(Shape<Row>, BlockSource) -> Batches<Row>) -> NdjsonRows<Row> {
        let (mut files, mut batch) = (Vec::new(), Batch::new());
        match self.refusal {
            None => paths.push_places(&mut files),
            Some(error) => batch.push_back(Decoded::Failed(error)),
        }
        let (schema, resource_type) = self.shape.resource_type();
        NdjsonRows {
            policy: WarningPolicy { on_warning: None, skips_bad_rows: self.shape.skips_bad_rows() },
            batches: start(self.shape, BlockSource::new(resource_type, schema, files)),
            block: Block::default(),
            to_skip: self.offset,
            to_give: self.limit.filter(|_| batch.is_empty()).unwrap_or(u64::MAX),
            batch,
        }
    }
}

impl<Row> NdjsonRows<Row> {
    /// Delivers a row that has a warning, after giving the warning to `report`.
    ///
    /// Without this, such a line is an `Err`, since nothing else would tell of it: an unselected `modifierExtension`
    /// may reverse what the row says. `skip_bad_rows` reports here too, and skips nothing without it.
    pub fn on_warning(mut self, report: impl FnMut(Warning) + Send + 'static) -> Self {
        self.policy.on_warning = Some(Box::new(report));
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
                    let is_skipped = matches!(line, Decoded::BadLine(_)) && self.policy.skips_bad_lines();
                    self.to_skip -= u64::from(!is_skipped);
                    continue;
                }
                Some(Decoded::Row(row)) => Ok(row),
                Some(Decoded::Doubtful(doubtful)) => {
                    let (row, warnings) = *doubtful;
                    self.policy.report(warnings).map(|()| row)
                }
                Some(Decoded::BadLine(error)) => match self.policy.skip(error) {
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

impl WarningPolicy {
    fn report(&mut self, warnings: Vec<Warning>) -> Result<()> {
        for warning in warnings {
            let Some(report) = &mut self.on_warning else {
                let select = warning
                    .kind()
                    .suggested_fix()
                    .map(|suggested_fix| format!("{suggested_fix}, or "))
                    .unwrap_or_default();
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
