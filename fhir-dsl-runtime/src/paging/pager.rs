//! Turning the pages of a search into rows.

use fhir_dsl_core::bundle::{Joiner, Page};
use fhir_dsl_core::error::Result;
use fhir_dsl_core::rows::{Inclusion, PageContext, PageRows, Shape};
use fhir_dsl_core::warning::{Warning, WarningKind};

use super::cursor::Cursor;
use super::fetcher::PageFetcher;
use super::results::PageResults;

/// One page's rows, and what the fetcher knew after it.
pub(crate) struct PagedRows<Row> {
    pub rows: PageRows<Row>,
    pub cursor: Option<Cursor>,
    pub total: Option<u64>,
}

/// What becomes of a row that cannot be decoded.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BadRow {
    EndsTheSearch,
    IsOneError,
}

struct Pager<Row> {
    shape: Shape<Row>,
    includes: Vec<Inclusion>,
    bad_row: BadRow,
    /// The warnings of pages that `offset` passed over.
    earlier_warnings: Vec<Warning>,
    /// The rows that reached the limit, while the next page with entries is checked for includes that came late.
    held: Option<PagedRows<Row>>,
}

pub(crate) fn paged_rows<Row: Send + 'static>(
    fetcher: PageFetcher,
    shape: Shape<Row>,
    includes: Vec<Inclusion>,
    bad_row: BadRow,
) -> PageResults<PagedRows<Row>> {
    let mut pager = Pager { shape, includes, bad_row, earlier_warnings: Vec::new(), held: None };
    PageResults::new(fetcher, move |fetcher, page| pager.read(fetcher, page))
}

impl<Row> Pager<Row> {
    fn read(&mut self, fetcher: &mut PageFetcher, page: Page) -> Result<Option<PagedRows<Row>>> {
        let (core, offset) = (fetcher.core().clone(), fetcher.skip);
        #[cfg(feature = "files")]
        if let Some(request) = fetcher.searched().filter(|request| request.settings().rechecks) {
            recheck(&self.shape, request, &page, &core.base_urls())?;
        }
        let is_joined_by_server = page.joiner() == Joiner::Server;
        let context = PageContext {
            includes: &self.includes,
            base_urls: &core.base_urls(),
            filters_by_negation: fetcher.searched().is_some_and(|request| request.filters_by_negation()),
            ids_repeat: fetcher.ids_repeat,
            offset,
            limit: fetcher.room(),
        };
        let mut rows = self.shape.rows(page, context, &mut |id| fetcher.admit(id))?;
        if let Some(mut held) = self.held.take() {
            let is_stray =
                |it: &Warning| matches!(it.kind(), WarningKind::LateInclude | WarningKind::UnresolvedReference);
            held.rows.warnings.extend(rows.warnings.into_iter().filter(is_stray));
            if rows.counts == (0, 0) && fetcher.look_past_limit(&rows.page) {
                self.held = Some(held);
                return Ok(None);
            }
            return Ok(Some(held));
        }
        if let Some(error) =
            rows.rows.iter().find_map(|row| row.as_ref().err()).filter(|_| self.bad_row == BadRow::EndsTheSearch)
        {
            return Err(error.clone());
        }
        let joins_back =
            is_joined_by_server && self.shape.may_join_back() && self.includes.iter().any(|include| include.reverse);
        if joins_back {
            rows.warnings.extend(
                fetcher
                    .expected
                    .as_ref()
                    .and_then(|expected| expected.includes_count_as_matches(&rows.page, rows.counts)),
            );
        }
        fetcher.skip = rows.offset_left;
        fetcher.close_page(&rows.page, rows.rows.len(), &mut rows.warnings)?;
        self.earlier_warnings.append(&mut rows.warnings);
        // A page that went wholly to the offset is passed over.
        if offset > 0 && rows.rows.is_empty() && !fetcher.is_over() {
            return Ok(None);
        }
        rows.warnings = std::mem::take(&mut self.earlier_warnings);
        let paged = PagedRows { cursor: fetcher.cursor(&rows.page), total: fetcher.total(), rows };
        if joins_back && !paged.rows.rows.is_empty() && fetcher.look_past_limit(&paged.rows.page) {
            self.held = Some(paged);
            return Ok(None);
        }
        Ok(Some(paged))
    }
}

#[cfg(feature = "files")]
fn recheck<Row>(
    shape: &Shape<Row>,
    request: &crate::request::CompiledRequest,
    page: &Page,
    base_urls: &[&str],
) -> Result<()> {
    let ((schema, kind), found) = (shape.resource_type(), shape.resources_of(page)?);
    let filters = Vec::from_iter(request.filters().map(|(name, value)| (&**name, &**value)));
    let (bases, matches) = (
        Vec::from_iter(base_urls.iter().map(|url| url.to_string())),
        Vec::from_iter(found.matches.iter().map(|it| it.node())),
    );
    fhir_dsl_core::matching::recheck((schema, kind, &bases), &filters, request.values("_sort").next(), &matches)
}
