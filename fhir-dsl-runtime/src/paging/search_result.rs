//! What a search gives.

use std::fmt;

use fhir_dsl_core::bundle::{Included, Link, Page};
use fhir_dsl_core::error::Result;
use fhir_dsl_core::rows::PageRows;
use fhir_dsl_core::warning::Warning;

use super::Cursor;

/// The rows of one page, or of all of them.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
/// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::fhir_query;
///
/// let page = fhir_query!(search Patient sort _id count 1 select id).execute(&client).await?;
/// assert_eq!(page.data[0].id, "ann");
/// assert_eq!((page.total, page.has_next()), (Some(2), true));
/// # Ok(()) }
/// ```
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
    /// `None` at the last page, and once the search's `limit` is reached.
    cursor: Option<Cursor>,
}

impl<Row, Inc> SearchResult<Row, Inc> {
    /// The page as a result, or the error of its first bad row.
    pub(crate) fn new(mut rows: PageRows<Row>, cursor: Option<Cursor>) -> Result<Self> {
        let included = rows.take_included();
        let PageRows { rows, warnings, page, .. } = rows;
        Ok(Self {
            data: rows.into_iter().collect::<Result<_>>()?,
            included,
            total: page.total(),
            warnings,
            page,
            cursor,
        })
    }

    /// Adds the page that comes after.
    pub(crate) fn append(&mut self, later: Self) {
        self.data.extend(later.data);
        self.included.append(later.included);
        self.total = self.total.or(later.total);
        self.warnings.extend(later.warnings);
        (self.page, self.cursor) = (later.page, later.cursor);
    }

    /// Whether there is another page, within the search's `limit`.
    pub fn has_next(&self) -> bool {
        self.next_url().is_some()
    }

    /// The next page's URL, as the server wrote it.
    pub fn next_url(&self) -> Option<&str> {
        self.page.link("next").filter(|_| self.cursor.is_some())
    }

    /// Where the next page is, if there is one.
    pub fn cursor(&self) -> Option<Cursor> {
        self.cursor.clone()
    }

    /// The last page's links.
    pub fn links(&self) -> &[Link] {
        self.page.links()
    }

    /// The last page's Bundle, as JSON.
    pub fn raw(&self) -> &str {
        self.page.text()
    }
}

impl<Row: Clone, Inc> Clone for SearchResult<Row, Inc> {
    fn clone(&self) -> Self {
        let Self { data, included, total, warnings, page, cursor } = self;
        Self {
            data: data.clone(),
            included: included.clone(),
            total: *total,
            warnings: warnings.clone(),
            page: page.clone(),
            cursor: cursor.clone(),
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
