//! A search's rows, from NDJSON files.

mod batch;
mod meter;
#[cfg(feature = "parallel")]
mod parallel;
mod paths;
#[cfg(feature = "files")]
pub(super) mod search;
mod source;
mod start;

use std::fmt;
use std::iter::FusedIterator;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use batch::{Batch, Decoded};
use meter::{Meter, lock};
pub use paths::NdjsonPaths;
use start::Batches;
pub use start::{FileQuery, NdjsonSearch};

use crate::error::{Amend, Error, Result};
use crate::json::Block;
use crate::warning::{Warning, WarningKind};

/// The rows of NDJSON files, in order. Only a join or a sort holds more than a few of them in memory.
///
/// A bad line is one `Err` with its file and number, and so is a file that cannot be read; the iterator goes on after
/// either. It blocks, so async code runs it in `spawn_blocking`.
///
/// ```
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
/// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
/// # let file = tempfile::NamedTempFile::new()?;
/// # std::fs::write(&file, records)?;
/// # let path = file.path();
/// use fhir_dsl::fhir_query;
///
/// let rows = fhir_query!(search Patient select id).read_ndjson(path).on_warning(|warning| eprintln!("{warning}"));
/// let rows = rows.collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(rows[1].id, "bob");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "no file is read until the rows are"]
pub struct NdjsonRows<Row> {
    batches: Batches<Row>,
    block: Block,
    batch: Batch<Row>,
    to_skip: u64,
    to_give: u64,
    policy: WarningPolicy,
    meter: Arc<Meter>,
    #[cfg(feature = "files")]
    options: search::Options,
}

/// What becomes of warnings and bad lines.
struct WarningPolicy {
    on_warning: Option<Box<dyn FnMut(Warning) + Send>>,
    skips_bad_rows: bool,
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
    pub fn max_line_size(self, bytes: usize) -> Self {
        self.meter.max_line.store(bytes, Relaxed);
        self
    }

    /// Tells `report`, as they are read, how many bytes of the files have been so far. Those of gzip count as they
    /// are on the disk. A search that takes several passes reads some files more than once.
    pub fn on_progress(self, report: impl FnMut(u64) + Send + 'static) -> Self {
        lock(&self.meter.progress).0 = Some(Box::new(report));
        self
    }
}

impl<Row> Iterator for NdjsonRows<Row> {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        // Even a search for no rows says what is wrong with it.
        if matches!(self.batches, Batches::Waiting(_))
            && let Err(error) = self.start()
        {
            return Some(Err(error));
        }
        while self.to_give > 0 {
            let row = match self.batch.pop_front() {
                None => {
                    self.batch = self.next_batch()?;
                    continue;
                }
                Some(Decoded::Failed(error)) => return Some(Err(error)),
                #[cfg(feature = "files")]
                Some(Decoded::Unread(error)) => match self.policy.skip(error) {
                    Ok(()) => continue,
                    Err(error) => return Some(Err(error)),
                },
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
            let Some(report) = &mut self.on_warning else { return Err(warning.unheard()) };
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
