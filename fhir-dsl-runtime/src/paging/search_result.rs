//! What a search gives.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use super::{Included, Link, Page, Warning};

/// The rows of one page, or of all of them.
pub struct SearchResult<Row, Inc = ()> {
    /// One row for each match, in the server's order.
    pub data: Vec<Row>,
    /// The resources that the includes brought.
    pub included: Included<Inc>,
    /// The server's count of all matches, on this page or not. Many servers give none, and some give an estimate.
    pub total: Option<u64>,
    /// Reasons to doubt that the rows are whole.
    pub warnings: Vec<Warning>,
    page: Page,
    /// The search's `limit` is reached, so the server's next page is not the search's.
    pub(crate) at_limit: bool,
    /// How much of the search's `offset` is still to be passed, after a page that came without a client.
    pub(crate) offset_left: u64,
    /// What paging needs to go on from here.
    pub(crate) resume: Option<Arc<dyn Any + Send + Sync>>,
}

impl<Row, Inc> SearchResult<Row, Inc> {
    pub(super) fn new(data: Vec<Row>, included: Included<Inc>, warnings: Vec<Warning>, page: Page) -> Self {
        Self { data, included, total: page.total(), warnings, page, at_limit: false, offset_left: 0, resume: None }
    }

    /// Adds the page that comes after.
    pub(crate) fn append(&mut self, later: Self) {
        self.data.extend(later.data);
        self.included.append(later.included);
        self.total = self.total.or(later.total);
        self.warnings.extend(later.warnings);
        (self.page, self.at_limit, self.resume) = (later.page, later.at_limit, later.resume);
    }

    /// Whether there is another page, within the search's `limit`.
    pub fn has_next(&self) -> bool {
        self.next_url().is_some()
    }

    /// The next page's URL, as the server wrote it.
    pub fn next_url(&self) -> Option<&str> {
        self.page.link("next").filter(|_| !self.at_limit)
    }

    /// The last page's links.
    pub fn links(&self) -> &[Link] {
        self.page.links()
    }

    /// The last page's Bundle, as JSON.
    pub fn raw(&self) -> &str {
        self.page.own.document.text()
    }
}

impl<Row: Clone, Inc> Clone for SearchResult<Row, Inc> {
    fn clone(&self) -> Self {
        let copy = Self::new(self.data.clone(), self.included.clone(), self.warnings.clone(), self.page.clone());
        Self {
            total: self.total,
            at_limit: self.at_limit,
            offset_left: self.offset_left,
            resume: self.resume.clone(),
            ..copy
        }
    }
}

impl<Row: fmt::Debug, Inc> fmt::Debug for SearchResult<Row, Inc> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SearchResult")
            .field("data", &self.data)
            .field("included", &self.included)
            .field("total", &self.total)
            .field("warnings", &self.warnings)
            .field("has_next", &self.has_next())
            .finish_non_exhaustive()
    }
}
