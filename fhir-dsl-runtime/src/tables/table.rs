//! A table's columns, and which resources fill them.

use std::fmt;
use std::sync::Arc;

use fhir_dsl_core::columns::Rows;
use fhir_dsl_core::error::Result;
use fhir_dsl_core::files::{FileQuery, NdjsonPaths, NdjsonSearch};
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::rows::{Layout, Shape};
use fhir_dsl_core::tables::FileTable;

use super::ServerTable;
use crate::client::Client;
use crate::paging::{BadRow, PageFetcher, PageStream, Prefetch, paged_rows};
use crate::request::{CompiledRequest, Settings};
use crate::search::Search;

/// The table of a search or a view for the version `V`. It holds no rows, and can be run any number of times.
///
/// A search that has no table, such as one with no `select`, is reported when the table is run.
///
/// ```
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
/// # let file = tempfile::NamedTempFile::new()?;
/// # std::fs::write(&file, records)?;
/// # let path = file.path();
/// use fhir_dsl::{fhir_query, table::TableFormat};
///
/// let table = fhir_query!(search Patient select id, gender).table();
/// let mut csv = Vec::new();
/// table.read_ndjson(path).write(TableFormat::Csv, &mut csv)?;
/// assert_eq!(csv, b"id,gender\nann,female\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "a table does nothing until it is run"]
pub struct Table<V> {
    layout: Result<Layout>,
    source: Arc<dyn Source<V>>,
}

/// Which resources a table is of.
trait Source<V>: Send + Sync {
    fn files(&self, shape: Shape<Rows>) -> NdjsonSearch<Rows>;

    fn pages(&self, shape: Shape<Rows>, client: &Client<V>) -> PageStream<Rows>;
}

/// All the resources of a type that is known only at run time.
struct AllOf(&'static str);

impl<V: Version> Source<V> for AllOf {
    fn files(&self, shape: Shape<Rows>) -> NdjsonSearch<Rows> {
        NdjsonSearch { shape, offset: 0, limit: None, query: Ok(FileQuery::default()) }
    }

    fn pages(&self, shape: Shape<Rows>, client: &Client<V>) -> PageStream<Rows> {
        let request = || Ok(CompiledRequest::new(self.0.to_owned(), Vec::new(), None, Settings::default()));
        let fetcher = PageFetcher::search(client.core(), request(), request(), None).prefetching(Prefetch::Always);
        PageStream::new(paged_rows(fetcher, shape, Vec::new(), BadRow::EndsTheSearch))
    }
}

impl<R: Resource> Source<R::Version> for Search<R, ()> {
    fn files(&self, shape: Shape<Rows>) -> NdjsonSearch<Rows> {
        let search = self.with_shape(shape).for_files();
        // A table passes over the lines of other types, as a view must.
        NdjsonSearch { query: search.query.map(|query| FileQuery { is_plain: false, ..query }), ..search }
    }

    fn pages(&self, shape: Shape<Rows>, client: &Client<R::Version>) -> PageStream<Rows> {
        self.with_shape(shape).pages(client)
    }
}

impl<R: Resource, Row: 'static, Inc> Search<R, Row, Inc> {
    /// The table that has a column for each field of this search's `select`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{fhir_query, table::TableFormat};
    ///
    /// let table = fhir_query!(search Patient select id, sex: gender).table();
    /// let mut csv = Vec::new();
    /// table.fetch(&client).write(TableFormat::Csv, &mut csv).await?;
    /// assert_eq!(csv, b"id,sex\nann,female\n");
    /// # Ok(()) }
    /// ```
    pub fn table(&self) -> Table<R::Version> {
        Table::of_search(self.compile().and_then(|_| self.shape().layout()), self)
    }
}

impl<V: Version> Table<V> {
    pub(super) fn of_type(layout: Layout, resource_type: &'static str) -> Self {
        Self { layout: Ok(layout), source: Arc::new(AllOf(resource_type)) }
    }

    pub(super) fn of_search<R, Row, Inc>(layout: Result<Layout>, search: &Search<R, Row, Inc>) -> Self
    where
        R: Resource<Version = V>,
    {
        Self { layout, source: Arc::new(search.with_shape(Shape::none::<R>()).retyped::<()>()) }
    }

    /// Leaves out each resource whose rows cannot be made, and gives a warning to `on_warning` in its place.
    pub fn skip_bad_rows(&self) -> Self {
        self.changed(Shape::skipping_bad_rows)
    }

    /// Names a base URL of the server that the resources come from, as for [a search](Search::base_alias).
    pub fn base_alias(&self, url: impl AsRef<str>) -> Self {
        self.changed(|shape| shape.with_base_alias(url.as_ref()))
    }

    /// The table of the resources in these files or folders.
    pub fn read_ndjson<'a>(&self, paths: impl NdjsonPaths + 'a) -> FileTable<'a>
    where
        V: 'a,
    {
        let source = Arc::clone(&self.source);
        FileTable::new(self.layout.clone(), move |shape| source.files(shape).read(&paths))
    }

    /// Like [`read_ndjson`](Self::read_ndjson), on as many threads as rayon's pool has. The order is the same.
    #[cfg(feature = "parallel")]
    pub fn read_ndjson_parallel<'a>(&self, paths: impl NdjsonPaths + 'a) -> FileTable<'a>
    where
        V: 'a,
    {
        let source = Arc::clone(&self.source);
        FileTable::new(self.layout.clone(), move |shape| source.files(shape).read_parallel(&paths))
    }

    /// The table of the resources on a server. Nothing is sent until the table is written.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
    /// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{fhir_query, table::TableFormat};
    ///
    /// let table = fhir_query!(search Patient select id).table();
    /// let rows = table.fetch(&client).write(TableFormat::Csv, std::io::stdout()).await?;
    /// assert_eq!(rows, 2);
    /// # Ok(()) }
    /// ```
    pub fn fetch(&self, client: &Client<V>) -> ServerTable {
        let (source, client) = (Arc::clone(&self.source), client.clone());
        ServerTable::new(self.layout.clone(), Box::new(move |shape| source.pages(shape, &client)))
    }

    fn changed(&self, change: impl FnOnce(&Shape<Rows>) -> Shape<Rows>) -> Self {
        Self { layout: self.layout.clone().map(|layout| layout.changed(change)), ..self.clone() }
    }
}

impl<V> Clone for Table<V> {
    fn clone(&self) -> Self {
        Self { layout: self.layout.clone(), source: Arc::clone(&self.source) }
    }
}

impl<V> fmt::Debug for Table<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.layout.as_ref().map(|layout| layout.columns.iter().map(|own| &own.name).collect::<Vec<_>>());
        f.debug_struct("Table").field("columns", &names).finish_non_exhaustive()
    }
}
