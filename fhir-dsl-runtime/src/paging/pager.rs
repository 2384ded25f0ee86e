//! Turning the pages of a search into rows.

use super::cursor::Cursor;
use super::results::PageResults;
use super::walk::Walk;
use crate::error::Result;
use crate::rows::{Inclusion, Page, PageContext, PageRows, Shape, Warning, WarningKind};

/// One page's rows, and what the walk knew after it.
pub(super) struct PagedRows<Row> {
    pub rows: PageRows<Row>,
    pub cursor: Option<Cursor>,
    pub total: Option<u64>,
}

/// What becomes of a row that cannot be decoded.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BadRow {
    EndsTheWalk,
    IsOneError,
}

struct Pager<Row> {
    shape: Shape<Row>,
    includes: Vec<Inclusion>,
    bad_row: BadRow,
    /// The warnings of pages that `offset` passed over.
    earlier_warnings: Vec<Warning>,
    /// The rows that reached the limit, while the page after them is checked for includes that came late.
    held: Option<PagedRows<Row>>,
}

pub(super) fn paged_rows<Row: Send + 'static>(
    walk: Walk,
    shape: Shape<Row>,
    includes: Vec<Inclusion>,
    bad_row: BadRow,
) -> PageResults<PagedRows<Row>> {
    let mut pager = Pager { shape, includes, bad_row, earlier_warnings: Vec::new(), held: None };
    PageResults::new(walk, move |walk, page| pager.read(walk, page))
}

impl<Row> Pager<Row> {
    fn read(&mut self, walk: &mut Walk, page: Page) -> Result<Option<PagedRows<Row>>> {
        let (core, offset) = (walk.core().clone(), walk.skip);
        let context = PageContext {
            includes: &self.includes,
            base_urls: &core.base_urls(),
            filters_by_negation: walk.filters_by_negation(),
            ids_repeat: walk.ids_repeat,
            offset,
            limit: walk.room(),
        };
        let mut rows = self.shape.rows(page, context, &mut |id| walk.admit(id))?;
        if let Some(mut held) = self.held.take() {
            held.rows.warnings.extend(rows.warnings.into_iter().filter(|it| it.kind() == WarningKind::LateInclude));
            return Ok(Some(held));
        }
        if let Some(error) =
            rows.rows.iter().find_map(|row| row.as_ref().err()).filter(|_| self.bad_row == BadRow::EndsTheWalk)
        {
            return Err(error.clone());
        }
        let joins_back = self.shape.may_join_back() && self.includes.iter().any(|include| include.reverse);
        if joins_back {
            rows.warnings.extend(walk.includes_count_as_matches(&rows.page, rows.counts));
        }
        walk.skip = rows.offset_left;
        walk.close_page(&rows.page, rows.rows.len(), &mut rows.warnings)?;
        self.earlier_warnings.append(&mut rows.warnings);
        // A page that went wholly to the offset is passed over.
        if offset > 0 && rows.rows.is_empty() && !walk.is_over() {
            return Ok(None);
        }
        rows.warnings = std::mem::take(&mut self.earlier_warnings);
        let paged = PagedRows { cursor: walk.cursor(&rows.page), total: walk.total(), rows };
        if joins_back && !paged.rows.rows.is_empty() && walk.look_past_limit(&paged.rows.page) {
            self.held = Some(paged);
            return Ok(None);
        }
        Ok(Some(paged))
    }
}
