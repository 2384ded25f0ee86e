//! The ways to run a search or a read. Each future and stream owns what it needs, and dropping it cancels it.

use std::sync::Arc;

use super::cursor::Cursor;
use super::fetch::first_call;
use super::streams::{PageStream, Pager, RowStream};
use super::walk::Walk;
use crate::client::response::Response;
use crate::client::{BoxFuture, Client, Core};
use crate::error::{Error, ErrorKind, Result};
use crate::json::Document;
use crate::model::Resource;
use crate::rows::{SearchResult, Warning, WarningKind};
use crate::search::{CompiledRequest, Read, Search};

impl<R: Resource, Row: Send + 'static, Inc: 'static> Search<R, Row, Inc> {
    /// Fetches one page: the first, or the one where `offset` ends. A server may leave it empty and still have a next.
    pub fn execute(
        &self,
        client: &Client<R::Version>,
    ) -> impl Future<Output = Result<SearchResult<Row, Inc>>> + Send + use<R, Row, Inc> {
        first_page(PageStream::new(self.pager(client, None)))
    }

    /// Fetches the page at a cursor that this search gave.
    pub fn resume(
        &self,
        client: &Client<R::Version>,
        cursor: &Cursor,
    ) -> impl Future<Output = Result<SearchResult<Row, Inc>>> + Send + use<R, Row, Inc> {
        first_page(PageStream::new(self.pager(client, Some(cursor))))
    }

    /// Fetches every page, and gives them as one result.
    pub fn all(
        &self,
        client: &Client<R::Version>,
    ) -> impl Future<Output = Result<SearchResult<Row, Inc>>> + Send + use<R, Row, Inc> {
        let mut pages = self.pages(client);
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
    pub fn first(
        &self,
        client: &Client<R::Version>,
    ) -> impl Future<Output = Result<Option<Row>>> + Send + use<R, Row, Inc> {
        let mut pager = self.pager(client, None);
        pager.walk.limit_to(1);
        async move {
            if pager.walk.only_counts {
                return Err(Error::new(
                    ErrorKind::InvalidQuery,
                    "`count 0` and `summary count` fetch no rows; use `execute` for the total",
                ));
            }
            let mut rows = RowStream::new(pager);
            let row = rows.next().await.transpose()?;
            if row.is_some() { right_row(rows.warnings()) } else { no_match(rows.warnings()) }.map(|()| row)
        }
    }

    /// Streams the rows. The next page is fetched while you work on this one, but never a page past `limit`.
    pub fn stream(&self, client: &Client<R::Version>) -> RowStream<Row> {
        RowStream::new(self.pager(client, None).prefetching())
    }

    /// Streams the pages, each with its included resources, warnings and cursor.
    pub fn pages(&self, client: &Client<R::Version>) -> PageStream<Row, Inc> {
        PageStream::new(self.pager(client, None).prefetching())
    }

    /// Streams the pages from a cursor that this search gave.
    pub fn pages_from(&self, client: &Client<R::Version>, cursor: &Cursor) -> PageStream<Row, Inc> {
        PageStream::new(self.pager(client, Some(cursor)).prefetching())
    }

    fn pager(&self, client: &Client<R::Version>, cursor: Option<&Cursor>) -> Pager<Row> {
        Pager::new(Walk::search(client.core(), self.compile(), cursor), self.shape().clone(), self.includes())
    }
}

async fn first_page<Row, Inc>(mut pages: PageStream<Row, Inc>) -> Result<SearchResult<Row, Inc>> {
    pages.next().await.ok_or_else(no_page)?
}

fn right_row(warnings: &[Warning]) -> Result<()> {
    use WarningKind::*;
    let is_about_the_row = |kind: WarningKind| {
        kind.cure().is_some()
            || matches!(kind, UnresolvedReference | AmbiguousReference | IncludesMayBeCut | UnmarkedEntries)
    };
    let Some(doubt) = warnings.iter().find(|warning| is_about_the_row(warning.kind())) else { return Ok(()) };
    let cure = doubt.kind().cure().map(|cure| format!("{cure}, or ")).unwrap_or_default();
    Err(Error::new(
        ErrorKind::Decode,
        format!("{doubt}; {cure}use `limit(1).all(…)`, which gives the row and its warnings"),
    ))
}

fn no_match(warnings: &[Warning]) -> Result<()> {
    match warnings.iter().find(|warning| matches!(warning.kind(), WarningKind::ShortOfTotal | WarningKind::OtherType)) {
        Some(doubt) => Err(Error::new(ErrorKind::UnexpectedResponse, format!("there is no row, but {doubt}"))),
        None => Ok(()),
    }
}

/// Every walk gives a page or an error, but its type cannot say so.
fn no_page() -> Error {
    Error::new(ErrorKind::Paging, "the search gave no page")
}

impl<R: Resource, Row: Send + 'static> Read<R, Row> {
    /// Fetches the resource, and gives its row.
    pub fn execute(&self, client: &Client<R::Version>) -> impl Future<Output = Result<Row>> + Send + use<R, Row> {
        let (resource, shape) = (read(client.core(), self.compile(), R::RESOURCE_TYPE), self.shape().clone());
        async move { shape.row(resource.await?.body.root()) }
    }
}

fn read(
    core: &Arc<Core>,
    request: Result<CompiledRequest>,
    resource_type: &'static str,
) -> BoxFuture<'static, Result<Response<Document<'static>>>> {
    let core = Arc::clone(core);
    Box::pin(async move {
        let mut response = core.send(first_call(&core, &request?)).await?;
        let document = core.resource(&mut response, resource_type)?;
        Ok(response.with_body(document))
    })
}
