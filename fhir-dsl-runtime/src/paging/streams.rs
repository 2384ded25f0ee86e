//! A search's pages and rows as streams.

use std::fmt;
use std::future::poll_fn;
use std::marker::PhantomData;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use fhir_dsl_core::error::Result;
use fhir_dsl_core::warning::Warning;
use futures_core::Stream;

use super::SearchResult;
use super::pager::PagedRows;
use super::results::PageResults;

/// A stream of millions of rows could otherwise hold as many warnings.
const MOST_WARNINGS: usize = 1000;

/// A search's pages, each as a [`SearchResult`]. An error is its last item.
#[must_use = "a stream does nothing until it is polled"]
pub struct PageStream<Row, Inc = ()> {
    pages: PageResults<PagedRows<Row>>,
    included: PhantomData<fn() -> Inc>,
}

impl<Row, Inc> PageStream<Row, Inc> {
    pub(crate) fn new(pages: PageResults<PagedRows<Row>>) -> Self {
        Self { pages, included: PhantomData }
    }

    /// The next page. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Result<SearchResult<Row, Inc>>> {
        poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }
}

impl<Row, Inc> Stream for PageStream<Row, Inc> {
    type Item = Result<SearchResult<Row, Inc>>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let Some(PagedRows { rows, cursor, .. }) = ready!(self.get_mut().pages.poll_next(cx)?) else {
            return Poll::Ready(None);
        };
        Poll::Ready(Some(SearchResult::new(rows, cursor)))
    }
}

/// A search's rows. A row that cannot be decoded is one `Err`, and the stream goes on; any other error is its last
/// item.
#[must_use = "a stream does nothing until it is polled"]
pub struct RowStream<Row> {
    pages: PageResults<PagedRows<Row>>,
    rows: std::vec::IntoIter<Result<Row>>,
    warnings: Vec<Warning>,
    total: Option<u64>,
}

impl<Row> RowStream<Row> {
    pub(crate) fn new(pages: PageResults<PagedRows<Row>>) -> Self {
        Self { pages, total: None, rows: Vec::new().into_iter(), warnings: Vec::new() }
    }

    /// The next row. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Result<Row>> {
        poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }

    /// The warnings of the pages so far. Past 1,000, only the first of each further kind is kept.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Takes the warnings so far, which makes room for more.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        std::mem::take(&mut self.warnings)
    }

    /// The server's count of all matches, once a page has given one.
    pub fn total(&self) -> Option<u64> {
        self.total
    }
}

impl<Row> Stream for RowStream<Row> {
    type Item = Result<Row>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let this = self.get_mut();
        loop {
            if let Some(row) = this.rows.next() {
                return Poll::Ready(Some(row));
            }
            let Some(page) = ready!(this.pages.poll_next(cx)?) else { return Poll::Ready(None) };
            keep(&mut this.warnings, page.rows.warnings);
            (this.rows, this.total) = (page.rows.rows.into_iter(), page.total);
        }
    }
}

fn keep(kept: &mut Vec<Warning>, more: Vec<Warning>) {
    for warning in more {
        if kept.len() < MOST_WARNINGS || kept.iter().rev().all(|earlier| earlier.kind() != warning.kind()) {
            kept.push(warning);
        }
    }
}

// Rows are only ever moved out, never pinned.
impl<Row> Unpin for RowStream<Row> {}
impl<Row, Inc> Unpin for PageStream<Row, Inc> {}

impl<Row> fmt::Debug for RowStream<Row> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RowStream").field("warnings", &self.warnings).finish_non_exhaustive()
    }
}

impl<Row, Inc> fmt::Debug for PageStream<Row, Inc> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PageStream").finish_non_exhaustive()
    }
}
