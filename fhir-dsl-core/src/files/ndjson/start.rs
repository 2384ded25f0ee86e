//! Choosing, when the first row is asked for, how the files are to be read.

use std::sync::Arc;

use fhir_dsl_schema::path::Inclusion;

use super::batch::{Batch, Decoder};
use super::meter::Meter;
use super::paths::FileInput;
use super::source::BlockSource;
use super::{NdjsonPaths, NdjsonRows, WarningPolicy};
use crate::error::Result;
use crate::json::Block;
use crate::rows::Shape;

/// What files need to know of a search.
pub struct NdjsonSearch<Row> {
    /// How each match becomes a row.
    pub shape: Shape<Row>,
    /// How many rows to drop first.
    pub offset: u64,
    /// The most rows to give.
    pub limit: Option<u64>,
    /// What else it asks for, or why files cannot run it.
    pub query: Result<FileQuery>,
}

/// The parts of a search that need the feature `files`.
#[derive(Clone, Default)]
pub struct FileQuery {
    /// Whether it has none of them. A profile's `_profile` does not count.
    pub is_plain: bool,
    /// The name and value of each condition, as a server would get them.
    pub filters: Vec<(String, String)>,
    /// Whether one of those is on `doNotPerform`.
    pub filters_by_negation: bool,
    /// The type and id of the compartment's owner.
    pub compartment: Option<(&'static str, String)>,
    /// What it includes.
    pub includes: Vec<Inclusion>,
    /// The value of `_sort`.
    pub sort: Option<String>,
    /// Whether conditional references are left as they are written. Resolving them takes a second pass over the input.
    pub keeps_conditional_references: bool,
}

impl FileQuery {
    /// Every resource, in the files' order.
    pub fn all() -> Self {
        Self { is_plain: true, ..Self::default() }
    }
}

/// Where the rows come from.
pub(super) enum Batches<Row> {
    Waiting(Box<Waiting<Row>>),
    Sequential(Decoder<Row>, Box<BlockSource>),
    #[cfg(feature = "parallel")]
    Parallel(super::parallel::Pool<Row>),
    /// The matches were gathered first, to be sorted or joined.
    #[cfg(feature = "files")]
    Gathered(Box<super::search::Gathered<Row>>),
    Ended,
}

pub(super) struct Waiting<Row> {
    pub search: NdjsonSearch<Row>,
    pub places: Vec<FileInput>,
    /// Starts to stream.
    pub stream: fn(Decoder<Row>, BlockSource) -> Batches<Row>,
    #[cfg_attr(not(feature = "files"), expect(dead_code))]
    pub threads: usize,
}

impl<Row> NdjsonSearch<Row> {
    /// Its rows, decoded on the caller's thread.
    pub fn read(self, paths: &dyn NdjsonPaths) -> NdjsonRows<Row> {
        self.rows(paths, 1, |decoder, source| Batches::Sequential(decoder, Box::new(source)))
    }

    /// Its rows, decoded on as many threads as rayon's pool has.
    #[cfg(feature = "parallel")]
    pub fn read_parallel(self, paths: &dyn NdjsonPaths) -> NdjsonRows<Row>
    where
        Row: Send + 'static,
    {
        self.rows(paths, rayon::current_num_threads(), |decoder, source| {
            Batches::Parallel(super::parallel::Pool::new(decoder, source))
        })
    }

    fn rows(
        self,
        paths: &dyn NdjsonPaths,
        threads: usize,
        stream: fn(Decoder<Row>, BlockSource) -> Batches<Row>,
    ) -> NdjsonRows<Row> {
        let mut places = Vec::new();
        paths.push_places(&mut places);
        NdjsonRows {
            policy: WarningPolicy { on_warning: None, skips_bad_rows: self.shape.skips_bad_rows() },
            block: Block::default(),
            batch: Batch::new(),
            to_skip: self.offset,
            to_give: self.limit.unwrap_or(u64::MAX),
            meter: Arc::new(Meter::default()),
            #[cfg(feature = "files")]
            options: super::search::Options::default(),
            batches: Batches::Waiting(Box::new(Waiting { search: self, places, stream, threads })),
        }
    }
}

impl<Row> NdjsonRows<Row> {
    pub(super) fn start(&mut self) -> Result<()> {
        let Batches::Waiting(waiting) = std::mem::replace(&mut self.batches, Batches::Ended) else { return Ok(()) };
        let _query = waiting.search.query.clone()?;
        #[cfg(feature = "files")]
        if self.options.need_whole_search(&_query, &waiting.places) {
            let started = self.start_whole_search(*waiting, _query);
            self.report_notes();
            return started.map(|batches| self.batches = batches);
        }
        let Waiting { search: NdjsonSearch { shape, .. }, places, stream, .. } = *waiting;
        let (schema, resource_type) = shape.resource_type();
        self.batches = stream(
            Decoder::of_every_line(shape),
            BlockSource::new(resource_type, schema, places, Arc::clone(&self.meter)),
        );
        Ok(())
    }

    pub(super) fn next_batch(&mut self) -> Option<Batch<Row>> {
        let spare = std::mem::take(&mut self.batch);
        let batch = match &mut self.batches {
            Batches::Sequential(decoder, source) => {
                source.next(&mut self.block).map(|piece| decoder.decode(piece, &self.block, spare))
            }
            #[cfg(feature = "parallel")]
            Batches::Parallel(pool) => pool.next(&mut self.block, spare),
            #[cfg(feature = "files")]
            Batches::Gathered(gathered) => gathered.next(spare),
            Batches::Waiting(_) | Batches::Ended => return None,
        };
        #[cfg(feature = "files")]
        self.report_notes();
        #[cfg(feature = "files")]
        if batch.is_none() {
            self.batches = Batches::Ended;
            return self.finish_whole_search().err().map(|error| [super::batch::Decoded::Failed(error)].into());
        }
        batch
    }
}
