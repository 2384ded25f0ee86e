//! The ways to run a search or a read. Each future and stream owns what it needs, and dropping it cancels it.

use std::sync::Arc;

use fhir_dsl_core::bundle::{Joiner, OwnedResource, Page};
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::joins::Window;
use fhir_dsl_core::json::Node;
use fhir_dsl_core::model::Resource;
use fhir_dsl_core::warning::{Warning, WarningKind};

use super::{Read, Search};
use crate::client::offload::{Erased, offload, size_of, unerase};
use crate::client::{BoxFuture, Client, ClientCore, JoinBy};
use crate::joins::{finisher, joiner};
use crate::paging::{
    BadRow, Cursor, FinishPage, PageFetcher, PageStream, Prefetch, RowStream, SearchResult, advise_on_refusal,
    first_call, paged_rows,
};
use crate::request::CompiledRequest;

impl<R: Resource, Row: Send + 'static, Inc: 'static> Search<R, Row, Inc> {
    /// Fetches one page: the first, or the one where `offset` ends. A server may leave it empty and still have a next.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::fhir_query;
    ///
    /// let page = fhir_query!(search Patient count 20 select id).execute(&client).await?;
    /// assert_eq!((page.data.len(), page.has_next()), (1, false));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `InvalidQuery` if a value does not fit its parameter, and then nothing is sent. `IgnoredFilter` if the answer
    /// shows that the server dropped a condition or the sort. `Decode` if a match does not fit the row. Any other kind
    /// is a failure of the request itself.
    pub fn execute(
        &self,
        client: &Client<R::Version>,
    ) -> impl Future<Output = Result<SearchResult<Row, Inc>>> + Send + use<R, Row, Inc> {
        first_page(self.page_stream(self.fetcher(client, None)))
    }

    /// Fetches the page at a cursor that this search gave.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
    /// # let client = sandbox.client();
    /// # for id in ["a", "b"] { client.update(&fhir_dsl::r4::Patient { id: Some(id.into()), ..Default::default() }).await?; }
    /// use fhir_dsl::fhir_query;
    ///
    /// let search = fhir_query!(search Patient sort _id count 1 select id);
    /// let cursor = search.execute(&client).await?.cursor().expect("a second page");
    /// assert_eq!(search.resume(&client, &cursor).await?.data[0].id, "b");
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`execute`](Self::execute). It also fails if the cursor is from another search or server, or if the
    /// server has forgotten its link.
    pub fn resume(
        &self,
        client: &Client<R::Version>,
        cursor: &Cursor,
    ) -> impl Future<Output = Result<SearchResult<Row, Inc>>> + Send + use<R, Row, Inc> {
        first_page(self.page_stream(self.fetcher(client, Some(cursor))))
    }

    /// Fetches every page, and gives them as one result.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::fhir_query;
    ///
    /// let found = fhir_query!(search Patient select id).all(&client).await?;
    /// assert_eq!(found.data[0].id, "ann");
    /// assert!(found.warnings.is_empty());
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`execute`](Self::execute), on any page, and `Paging` if the server's links never come to an end. A
    /// failure gives no rows.
    pub fn all(
        &self,
        client: &Client<R::Version>,
    ) -> impl Future<Output = Result<SearchResult<Row, Inc>>> + Send + use<R, Row, Inc> {
        let mut pages = self.page_stream(self.fetcher(client, None).prefetching(Prefetch::Always));
        async move {
            let mut all = pages.next().await.ok_or_else(no_page)??;
            while let Some(page) = pages.next().await {
                all.append(page?);
            }
            Ok(all)
        }
    }

    /// Fetches pages until one has a row. `None` means that nothing matches.
    ///
    /// A warning that puts the row or `None` in doubt is an error. `limit(1).all(…)` gives the row with every warning.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::fhir_query;
    ///
    /// let nobody = fhir_query!(search Patient where identifier eq "urn:mrn|7").first(&client).await?;
    /// assert!(nobody.is_none());
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`all`](Self::all).
    pub fn first(
        &self,
        client: &Client<R::Version>,
    ) -> impl Future<Output = Result<Option<Row>>> + Send + use<R, Row, Inc> {
        let mut fetcher = self.fetcher(client, None);
        fetcher.limit_to(1);
        let (only_counts, joins, mut rows) = (fetcher.only_counts, self.shape().may_join(), self.row_stream(fetcher));
        async move {
            if only_counts {
                return Err(Error::new(
                    ErrorKind::InvalidQuery,
                    "`count 0` and `summary count` fetch no rows; use `execute` for the total",
                ));
            }
            let row = rows.next().await.transpose()?;
            if row.is_some() { right_row(rows.warnings(), joins) } else { no_match(rows.warnings()) }.map(|()| row)
        }
    }

    /// Streams the rows. The next page is fetched while you work on this one.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::fhir_query;
    ///
    /// let mut rows = fhir_query!(search Patient select id).stream(&client);
    /// while let Some(row) = rows.next().await {
    ///     assert_eq!(row?.id, "ann");
    /// }
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// A row that cannot be decoded is one `Err`, and the stream goes on. Any other error of [`all`](Self::all) is its
    /// last item.
    pub fn stream(&self, client: &Client<R::Version>) -> RowStream<Row> {
        self.row_stream(self.fetcher(client, None).prefetching(Prefetch::Always))
    }

    /// Streams the pages, each with its included resources, warnings and cursor.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::fhir_query;
    ///
    /// let mut pages = fhir_query!(search Patient count 100 select id).pages(&client);
    /// while let Some(page) = pages.next().await {
    ///     assert_eq!(page?.data.len(), 1);
    /// }
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// Any error of [`all`](Self::all) is the stream's last item.
    pub fn pages(&self, client: &Client<R::Version>) -> PageStream<Row, Inc> {
        self.page_stream(self.fetcher(client, None).prefetching(Prefetch::IfRepeatable))
    }

    /// Streams the pages from a cursor that this search gave.
    pub fn pages_from(&self, client: &Client<R::Version>, cursor: &Cursor) -> PageStream<Row, Inc> {
        self.page_stream(self.fetcher(client, Some(cursor)).prefetching(Prefetch::IfRepeatable))
    }

    fn fetcher(&self, client: &Client<R::Version>, cursor: Option<&Cursor>) -> PageFetcher {
        let (core, joiner) = (client.core(), joiner(client.core(), self.settings()));
        let search = if joiner == Joiner::Client { &self.join_by(JoinBy::Client) } else { self };
        let plan = self.shape().join_plan(&self.includes(), joiner);
        let request = plan.clone().and_then(|_| search.compile());
        let core = &request.as_ref().map_or_else(|_| Arc::clone(core), |request| request.sender(core));
        let mut fetcher = PageFetcher::search(core, request, search.cursor_identity(), cursor);
        fetcher.finish = plan.ok().flatten().map(|plan| finisher(core, plan, *self.settings()));
        fetcher
    }

    fn page_stream(&self, fetcher: PageFetcher) -> PageStream<Row, Inc> {
        PageStream::new(paged_rows(fetcher, self.shape().clone(), self.includes(), BadRow::EndsTheSearch))
    }

    fn row_stream(&self, fetcher: PageFetcher) -> RowStream<Row> {
        RowStream::new(paged_rows(fetcher, self.shape().clone(), self.includes(), BadRow::IsOneError))
    }
}

async fn first_page<Row, Inc>(mut pages: PageStream<Row, Inc>) -> Result<SearchResult<Row, Inc>> {
    pages.next().await.ok_or_else(no_page)?
}

fn right_row(warnings: &[Warning], joins: bool) -> Result<()> {
    let Some(doubt) = warnings.iter().find(|warning| warning.puts_rows_in_doubt(joins)) else { return Ok(()) };
    let kind = if doubt.kind() == WarningKind::IgnoredParameter { ErrorKind::IgnoredFilter } else { ErrorKind::Decode };
    let suggested_fix =
        doubt.kind().suggested_fix().map(|suggested_fix| format!("{suggested_fix}, or ")).unwrap_or_default();
    Err(Error::new(
        kind,
        format!("{doubt}; {suggested_fix}use `limit(1).all(…)`, which gives the row and its warnings"),
    ))
}

fn no_match(warnings: &[Warning]) -> Result<()> {
    match warnings.iter().find(|warning| warning.may_hide_matches()) {
        Some(doubt) => Err(Error::new(ErrorKind::UnexpectedResponse, format!("there is no row, but {doubt}"))),
        None => Ok(()),
    }
}

/// Every fetcher gives a page or an error, but its type cannot say so.
fn no_page() -> Error {
    Error::new(ErrorKind::Paging, "the search gave no page")
}

impl<R: Resource, Row: Send + 'static> Read<R, Row> {
    /// Fetches the resource, and gives its row.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// let ann = Patient::read("ann").execute(&client).await?;
    /// assert_eq!(ann.id.as_deref(), Some("ann"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `NotFound` if the server has no such resource, and `Gone` if it was deleted. `Decode` if the resource does not
    /// fit the row. It also fails if the id is not valid, or if the request itself fails.
    pub fn execute(&self, client: &Client<R::Version>) -> impl Future<Output = Result<Row>> + Send + use<R, Row> {
        let (shape, request) = (self.shape().clone(), self.compile());
        let settings = request.as_ref().map(|request| *request.settings()).unwrap_or_default();
        let plan = shape.join_plan(&[], joiner(client.core(), &settings));
        let finish = plan.map(|plan| plan.map(|plan| finisher(client.core(), plan, settings)));
        let decode: Decode = Box::new(move |resource, base_urls| {
            Ok(Box::new(match resource {
                Fetched::Alone(resource) => shape.row(resource, base_urls)?,
                Fetched::Joined(page) => shape.joined_row(page, base_urls)?,
            }))
        });
        let row = read(client.core(), request, finish, R::RESOURCE_TYPE, decode);
        async move { unerase(row.await?) }
    }
}

enum Fetched<'a> {
    Alone(Node<'a>),
    /// It is the one match of a page that has the results of its subqueries.
    Joined(Page),
}

/// Makes a row of a resource from the server with these base URLs.
type Decode = Box<dyn FnOnce(Fetched<'_>, &[&str]) -> Result<Erased> + Send>;

fn read(
    core: &Arc<ClientCore>,
    request: Result<CompiledRequest>,
    finish: Result<Option<FinishPage>>,
    resource_type: &'static str,
    decode: Decode,
) -> BoxFuture<'static, Result<Erased>> {
    let core = Arc::clone(core);
    Box::pin(async move {
        let (request, finish) = (request?, finish?);
        let answer = core.send(first_call(&core, &request)).await;
        let mut response = answer.map_err(|error| advise_on_refusal(error, &core, &request))?;
        let Some(finish) = finish else {
            let size = size_of(&response.body);
            return offload(size, move || {
                decode(Fetched::Alone(core.resource(&mut response, resource_type)?.root()), &core.base_urls())
            })
            .await;
        };
        let page = Page::of_matches(vec![OwnedResource::alone(core.resource(&mut response, resource_type)?)])?;
        let finishing = finish(page, Window::ALL)?;
        let page = finishing.await?;
        offload(page.size(), move || decode(Fetched::Joined(page), &core.base_urls())).await
    })
}
