//! A search's pages and rows as streams.

use std::fmt;
use std::future::poll_fn;
use std::marker::PhantomData;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use futures_core::Stream;

use super::walk::Walk;
use crate::error::Result;
use crate::rows::{Inclusion, PageContext, PageRows, SearchResult, Shape, Warning};

/// A stream of millions of rows could otherwise hold as many warnings.
const MOST_WARNINGS: usize = 1000;

/// A walk, and what turns its pages into rows.
pub(super) struct Pager<Row> {
    pub walk: Walk,
    shape: Shape<Row>,
    includes: Vec<Inclusion>,
    /// The warnings of pages that `offset` passed over.
    earlier_warnings: Vec<Warning>,
}

impl<Row> Pager<Row> {
    pub fn new(walk: Walk, shape: Shape<Row>, includes: Vec<Inclusion>) -> Self {
        Self { walk, shape, includes, earlier_warnings: Vec::new() }
    }

    pub fn prefetching(self) -> Self {
        Self { walk: self.walk.prefetching(), ..self }
    }

    fn poll_rows(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<PageRows<Row>>>> {
        let Self { walk, shape, includes, earlier_warnings } = self;
        while let Some(page) = ready!(walk.poll_page(cx)?) {
            let (base_url, offset, limit) = (walk.core().base.as_str().to_owned(), walk.skip, walk.room());
            let context =
                PageContext { includes, base_url: Some(&base_url), ids_repeat: walk.ids_repeat, offset, limit };
            let mut rows = shape.rows(page, context, &mut |id| walk.admit(id)).map_err(|error| walk.fail(error))?;
            walk.skip = rows.offset_left;
            walk.close_page(&rows.page, rows.rows.len(), &mut rows.warnings)?;
            earlier_warnings.append(&mut rows.warnings);
            // A page that went wholly to the offset is passed over.
            if offset == 0 || !rows.rows.is_empty() || walk.is_over() {
                rows.warnings = std::mem::take(earlier_warnings);
                return Poll::Ready(Some(Ok(rows)));
            }
        }
        Poll::Ready(None)
    }
}

/// A search's pages, each as a [`SearchResult`]. An error is its last item.
#[must_use = "a stream does nothing until it is polled"]
pub struct PageStream<Row, Inc = ()> {
    pager: Pager<Row>,
    included: PhantomData<fn() -> Inc>,
}

impl<Row, Inc> PageStream<Row, Inc> {
    pub(super) fn new(pager: Pager<Row>) -> Self {
        Self { pager, included: PhantomData }
    }

    /// The next page. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Result<SearchResult<Row, Inc>>> {
        poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }
}

impl<Row, Inc> Stream for PageStream<Row, Inc> {
    type Item = Result<SearchResult<Row, Inc>>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let pager = &mut self.get_mut().pager;
        let Some(rows) = ready!(pager.poll_rows(cx)?) else { return Poll::Ready(None) };
        let cursor = pager.walk.cursor(&rows.page);
        let mut result = rows.into_result().map_err(|error| pager.walk.fail(error))?;
        result.at_limit = cursor.is_none();
        result.resume = cursor.map(|cursor| Arc::new(cursor) as _);
        Poll::Ready(Some(Ok(result)))
    }
}

/// A search's rows. A row that cannot be decoded is one `Err`, and the stream goes on; any other error is its last
/// item.
#[must_use = "a stream does nothing until it is polled"]
pub struct RowStream<Row> {
    pager: Pager<Row>,
    rows: std::vec::IntoIter<Result<Row>>,
    warnings: Vec<Warning>,
}

impl<Row> RowStream<Row> {
    pub(super) fn new(pager: Pager<Row>) -> Self {
        Self { pager, rows: Vec::new().into_iter(), warnings: Vec::new() }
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
        self.pager.walk.total()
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
            let Some(page) = ready!(this.pager.poll_rows(cx)?) else { return Poll::Ready(None) };
            keep(&mut this.warnings, page.warnings);
            this.rows = page.rows.into_iter();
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
