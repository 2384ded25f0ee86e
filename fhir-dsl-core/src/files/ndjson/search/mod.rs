//! Whole searches on files: filters, chains, joins, subqueries and sorts, on any tool's folder.
//!
//! A search with no join or sort streams through a [`Selector`]. Any other is [`Gathered`] first.

mod catalog;
mod folder;
mod gathered;
mod listing;
mod needles;
mod pass;
mod references;
mod seed;
mod selector;
mod trim;
mod visit;

use std::path::PathBuf;
use std::sync::Arc;

use catalog::Catalog;
use folder::{Folder, Settings};
pub(super) use gathered::Gathered;
pub use listing::files_in;
pub use seed::SeedFiles;
pub(super) use selector::Selector;

use super::batch::Decoder;
use super::meter::lock;
use super::paths::FileInput;
use super::start::{Batches, Waiting};
use super::{FileQuery, NdjsonRows};
use crate::bundle::Joiner;
use crate::error::Result;
use crate::files::ExportFiles;
use crate::terminology::ValueSetsFor;

/// What the user has set, and what a search that has started must still tell.
#[derive(Default)]
pub(super) struct Options {
    settings: Settings,
    is_latest_only: bool,
    /// Whether files that lack the searched type give no rows. Otherwise they are an error.
    allows_empty: bool,
    catalog: Option<Arc<Catalog>>,
    /// The type of a search that streams, and so learns only at its end whether the files have any.
    streamed_type: Option<&'static str>,
}

impl Options {
    /// A search for every line of some files, or of an export of ours, needs nothing of this module.
    pub fn need_whole_search(&self, query: &FileQuery, places: &[FileInput]) -> bool {
        let is_other_folder =
            |place: &FileInput| matches!(place, FileInput::Path(it) if it.is_dir() && !ExportFiles::is_in(it));
        !query.is_plain || self.is_latest_only || places.iter().any(is_other_folder)
    }
}

/// The settings of a whole search. Each takes effect if it is set before the first row is read.
impl<Row> NdjsonRows<Row> {
    /// About the most memory that joins, sorts, chains and `has` may hold: 2 GiB by default. Past it comes an error of
    /// the kind [`Limit`](crate::error::ErrorKind::Limit).
    pub fn max_memory(mut self, bytes: usize) -> Self {
        self.options.settings.max_memory = bytes;
        self
    }

    /// Where an id comes twice, only the latest copy can match, as on a server. Joins always take the latest.
    ///
    /// That is the one with the highest `meta.versionId`, or else the last `meta.lastUpdated`, or else the last one read.
    pub fn latest_only(mut self) -> Self {
        self.options.is_latest_only = true;
        self
    }

    /// Definitions for `in`, `not-in`, `above` and `below`. They take the place of any in the files with the same URL.
    pub fn value_sets<V>(mut self, value_sets: &ValueSetsFor<V>) -> Self {
        self.options.settings.value_sets = Some(value_sets.inner.clone());
        self
    }

    /// The files in the folders that hold no resources, such as logs. They are known once the first row has been asked
    /// for, and [`on_warning`](Self::on_warning) hears of each too.
    pub fn skipped_files(&self) -> &[PathBuf] {
        self.options.catalog.as_ref().map_or(&[], |catalog| &catalog.skipped)
    }

    #[cfg(feature = "views")]
    pub(crate) fn allow_empty(mut self) -> Self {
        self.options.allows_empty = true;
        self
    }

    pub(super) fn start_whole_search(&mut self, waiting: Waiting<Row>, query: FileQuery) -> Result<Batches<Row>> {
        let Waiting { search, places, stream, threads } = waiting;
        let ((schema, kind), shape) = (search.shape.resource_type(), search.shape);
        let plan = shape.join_plan(&query.includes, Joiner::Files)?;
        let catalog = Arc::new(Catalog::list(schema, places, kind != "Bundle", Arc::clone(&self.meter))?);
        self.options.catalog = Some(Arc::clone(&catalog));
        let skips_bad_lines = self.policy.skips_bad_lines();
        let settings = Settings {
            threads,
            skips_bad_lines,
            hears_warnings: self.policy.on_warning.is_some(),
            bases: shape.source.base_aliases.clone(),
            ..self.options.settings.clone()
        };
        catalog.check_pages(settings.hears_warnings)?;
        // Bundles repeat the resources that they share, and a server that took them would hold each once.
        let is_latest_only = self.options.is_latest_only || catalog.has_bundles;
        let select = || {
            Selector::compile(Folder::new(Arc::clone(&catalog), settings.clone()), kind, query.clone(), is_latest_only)
        };
        if plan.is_none() && query.sort.is_none() {
            let selector = select()?;
            let source = selector.stream()?;
            self.options.streamed_type = Some(kind).filter(|_| !self.options.allows_empty);
            return Ok(stream(Decoder { shape, selector: Some(selector.into()) }, source));
        }
        let most = search
            .limit
            .filter(|_| !skips_bad_lines)
            .and_then(|limit| limit.saturating_add(search.offset).try_into().ok());
        let gathered = catalog.guessing_types(|| Gathered::new(&select()?, shape.clone(), plan.clone(), most))?;
        Ok(Batches::Gathered(Box::new(gathered)))
    }

    pub(super) fn finish_whole_search(&self) -> Result<()> {
        let Options { catalog: Some(catalog), streamed_type: Some(kind), .. } = &self.options else { return Ok(()) };
        catalog.require_seen(kind)
    }

    pub(super) fn report_notes(&mut self) {
        if let Some((catalog, report)) = self.options.catalog.as_ref().zip(self.policy.on_warning.as_mut()) {
            std::mem::take(&mut lock(&catalog.notes).untold).into_iter().for_each(report);
        }
    }
}
