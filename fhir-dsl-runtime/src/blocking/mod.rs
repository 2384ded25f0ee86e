//! A client for programs that are not async. It only waits for the async client's futures.

mod wait;

use std::fmt;
use std::path::Path;

use fhir_dsl_core::error::{EntryResults, Result, Written};
use fhir_dsl_core::files::ExportFiles;
use fhir_dsl_core::model::{Resource, Stored, Version};
pub use wait::{Iter, wait};

use crate::client::Client as AsyncClient;
use crate::export::Export;
use crate::interactions::write::{Batch, Creatable, Patch, Transaction, Updatable};
use crate::paging::{Cursor, PageStream, RowStream, SearchResult};
use crate::search::Search;

/// A connection to one FHIR server of the version `V`, whose methods block. It is cheap to clone, and threads can share
/// it.
///
/// For settings and credentials, build an async client and convert it with `From`. For a request that has options, or
/// no method here, use [`run`](Self::run).
///
/// ```
/// # let builder = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#);
/// # let sandbox = fhir_dsl::blocking::wait(builder.start())?;
/// # let base_url = sandbox.url();
/// use fhir_dsl::{blocking::Client, fhir_query};
///
/// let client = Client::new(base_url)?;
/// for row in client.stream(&fhir_query!(search Patient select id)) {
///     assert_eq!(row?.id, "ann");
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Client<V>(AsyncClient<V>);

impl<V: Version> Client<V> {
    /// A client with no credentials and every default, for the server at `base_url`.
    pub fn new(base_url: impl AsRef<str>) -> Result<Self> {
        AsyncClient::new(base_url).map(Self)
    }

    /// The async client inside, which makes requests and streams for [`wait`] and [`Iter`].
    pub fn as_async(&self) -> &AsyncClient<V> {
        &self.0
    }

    /// Sends any request of the async client: `client.run(|it| it.update(&patient).if_unchanged())`.
    pub fn run<'a, T, F: IntoFuture<Output = Result<T>>>(
        &'a self,
        request: impl FnOnce(&'a AsyncClient<V>) -> F,
    ) -> Result<T> {
        wait(request(&self.0))
    }

    /// One page of a search, as [`Search::execute`] gives it.
    pub fn execute<R: Resource<Version = V>, Row: Send + 'static, Inc: 'static>(
        &self,
        search: &Search<R, Row, Inc>,
    ) -> Result<SearchResult<Row, Inc>> {
        wait(search.execute(&self.0))
    }

    /// The page at a cursor, as [`Search::resume`] gives it.
    pub fn resume<R: Resource<Version = V>, Row: Send + 'static, Inc: 'static>(
        &self,
        search: &Search<R, Row, Inc>,
        cursor: &Cursor,
    ) -> Result<SearchResult<Row, Inc>> {
        wait(search.resume(&self.0, cursor))
    }

    /// Every page of a search as one result, as [`Search::all`] gives it.
    pub fn all<R: Resource<Version = V>, Row: Send + 'static, Inc: 'static>(
        &self,
        search: &Search<R, Row, Inc>,
    ) -> Result<SearchResult<Row, Inc>> {
        wait(search.all(&self.0))
    }

    /// The first row of a search, as [`Search::first`] gives it.
    pub fn first<R: Resource<Version = V>, Row: Send + 'static, Inc: 'static>(
        &self,
        search: &Search<R, Row, Inc>,
    ) -> Result<Option<Row>> {
        wait(search.first(&self.0))
    }

    /// A search's rows, as [`Search::stream`] gives them.
    pub fn stream<R: Resource<Version = V>, Row: Send + 'static, Inc: 'static>(
        &self,
        search: &Search<R, Row, Inc>,
    ) -> Iter<RowStream<Row>> {
        Iter::new(search.stream(&self.0))
    }

    /// A search's pages, as [`Search::pages`] gives them.
    pub fn pages<R: Resource<Version = V>, Row: Send + 'static, Inc: 'static>(
        &self,
        search: &Search<R, Row, Inc>,
    ) -> Iter<PageStream<Row, Inc>> {
        Iter::new(search.pages(&self.0))
    }

    /// Reads a resource.
    pub fn read<R: Resource<Version = V>>(&self, id: impl AsRef<str>) -> Result<R> {
        wait(self.0.read(id))
    }

    /// Stores a new resource, under an id of the server's choosing.
    pub fn create<T: Creatable<Resource: Stored<Version = V>>>(&self, resource: &T) -> Result<Written<T::Resource>> {
        wait(self.0.create(resource))
    }

    /// Replaces the resource that has this one's id.
    pub fn update<T: Updatable<Resource: Stored<Version = V>>>(&self, resource: &T) -> Result<Written<T::Resource>> {
        wait(self.0.update(resource))
    }

    /// Changes part of a resource.
    pub fn patch<R: Resource<Version = V>>(&self, id: impl AsRef<str>, patch: &impl Patch) -> Result<Written<R>> {
        wait(self.0.patch(id, patch))
    }

    /// Deletes a resource.
    pub fn delete<R: Resource<Version = V>>(&self, id: impl AsRef<str>) -> Result<Written> {
        wait(self.0.delete::<R>(id))
    }

    /// Sends a transaction, as [`Transaction::execute`] does.
    pub fn transaction(&self, transaction: &Transaction<V>) -> Result<EntryResults> {
        wait(transaction.execute(&self.0))
    }

    /// Sends a batch, as [`Batch::execute`] does.
    pub fn batch(&self, batch: &Batch<V>) -> Result<EntryResults> {
        wait(batch.execute(&self.0))
    }

    /// Runs the export that `describe` sets up, and [downloads](Export::download) it: `client.export("out", |it| it.patients())`.
    pub fn export(
        &self,
        folder: impl AsRef<Path>,
        describe: impl FnOnce(Export<V>) -> Export<V>,
    ) -> Result<ExportFiles> {
        wait(describe(self.0.export()).download(folder))
    }
}

impl<V> From<AsyncClient<V>> for Client<V> {
    fn from(client: AsyncClient<V>) -> Self {
        Self(client)
    }
}

impl<V> Clone for Client<V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<V> fmt::Debug for Client<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
