//! Running a search on files.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::files::{NdjsonPaths, NdjsonRows, NdjsonSearch};
use fhir_dsl_core::model::Resource;

use super::Search;
use crate::request::{CompiledRequest, Settings};

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// The rows of NDJSON files, plain or gzip, such as those of [`ExportFiles::of`](fhir_dsl_core::files::ExportFiles::of).
    ///
    /// Files cannot run filters, includes or a sort, so a search that has any gives one `Err` and no rows. `limit` and
    /// `offset` apply. A profile only shapes the row, and a line that breaks it is an `Err`.
    pub fn read_ndjson(&self, paths: impl NdjsonPaths) -> NdjsonRows<Row> {
        self.for_files().read(&paths)
    }

    /// Like [`read_ndjson`](Self::read_ndjson), on as many threads as rayon's pool has. The order is the same.
    #[cfg(feature = "parallel")]
    pub fn read_ndjson_parallel(&self, paths: impl NdjsonPaths) -> NdjsonRows<Row>
    where
        Row: Send + 'static,
    {
        self.for_files().read_parallel(&paths)
    }

    fn for_files(&self) -> NdjsonSearch<Row> {
        let parts = [
            ("filters", self.has_filters()),
            ("a compartment", self.has_compartment()),
            ("includes", self.has_includes()),
            ("a sort", self.has_sort()),
        ];
        let (Settings { offset, limit, .. }, shape) = (*self.settings(), self.shape().clone());
        NdjsonSearch { shape, offset, limit, refusal: refuse_for_files(self.compile(), parts).err() }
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
