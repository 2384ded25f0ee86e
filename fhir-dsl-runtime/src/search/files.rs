//! Running a search on files.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::files::{FileQuery, NdjsonPaths, NdjsonRows, NdjsonSearch};
use fhir_dsl_core::model::Resource;
use fhir_dsl_core::rows::Inclusion;

use super::Search;
use super::clause::Clauses;
use crate::request::{CompiledRequest, Settings};

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// The rows of this search on NDJSON files, plain or gzip: a folder, a path, or a list of paths.
    ///
    /// With the feature `files` the whole search runs, on any tool's folder, and gives the rows that a server would.
    /// What cannot be evaluated is one `Err` that names it. Without the feature, only `select`, `limit` and `offset` run.
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// use fhir_dsl::fhir_query;
    ///
    /// std::fs::write(folder.path().join("Patient.ndjson"), r#"{"resourceType": "Patient", "id": "ann"}"#)?;
    /// let mut rows = fhir_query!(search Patient select id).read_ndjson(folder.path());
    /// assert_eq!(rows.next().unwrap()?.id, "ann");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A bad line is one `Err` with its file and line. The rows go on after it, unless a join or a sort may have needed
    /// it. What a page would warn of is an `Err` too, unless you set `on_warning`.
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

    pub(crate) fn for_files(&self) -> NdjsonSearch<Row> {
        let parts = [
            ("filters", self.has_filters()),
            ("a compartment", self.has_compartment()),
            ("includes", self.has_includes()),
            ("a sort", self.has_sort()),
            ("a subquery", self.shape().has_subqueries()),
        ];
        let (Settings { offset, limit, .. }, shape) = (*self.settings(), self.shape().clone());
        let first_part = parts.into_iter().find(|(_, has)| *has).map(|(part, _)| part);
        NdjsonSearch {
            shape,
            offset,
            limit,
            query: file_query(self.compile(), first_part, &self.clauses, self.includes()),
        }
    }
}

/// `first_part` names something that the search has beside `select`, `limit` and `offset`.
#[cfg_attr(not(feature = "files"), expect(unused_variables))]
fn file_query(
    request: Result<CompiledRequest>,
    first_part: Option<&str>,
    clauses: &Clauses,
    includes: Vec<Inclusion>,
) -> Result<FileQuery> {
    let (request, refuse) = (request?, |problem: String| Err(Error::new(ErrorKind::InvalidQuery, problem)));
    if request.matches_contained() {
        return refuse(
            "the search has `contained`, which files cannot run; select `contained` from its containers".into(),
        );
    }
    #[cfg(not(feature = "files"))]
    return first_part.map_or(Ok(FileQuery::all()), |part| {
        refuse(format!("the search has {part}, which files can run only with the feature `files` of `fhir-dsl`"))
    });
    #[cfg(feature = "files")]
    Ok(FileQuery {
        is_plain: first_part.is_none(),
        filters: request.filters().cloned().collect(),
        filters_by_negation: request.filters_by_negation(),
        compartment: clauses.newest_first().find_map(|clause| match clause {
            super::clause::Clause::Compartment { owner, id } => Some((*owner, id.clone())),
            _ => None,
        }),
        includes,
        keeps_conditional_references: false,
        sort: Some(request.values("_sort").collect::<Vec<_>>().join(",")).filter(|keys| !keys.is_empty()),
    })
}
