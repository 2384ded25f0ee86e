//! The rows of a page: each match once, within `offset` and `limit`.

use std::mem::take;

use foldhash::{HashSet, HashSetExt};

use super::include_check::IncludeCheck;
use super::reader::{Kept, Reader};
use super::shape::RowSpec;
use super::sorted_entries::{SortedEntries, home_of};
use super::{Inclusion, Shape};
use crate::bundle::included::Group;
use crate::bundle::{Included, Joiner, Page};
use crate::error::{Error, ErrorKind, Result};
use crate::warning::{Warning, WarningKind};

/// What is known of the search that a page answers.
#[derive(Clone, Copy, Debug)]
pub struct PageContext<'a> {
    /// What it includes.
    pub includes: &'a [Inclusion],
    /// The server's base URLs.
    pub base_urls: &'a [&'a str],
    /// Whether it filters by `doNotPerform`.
    pub filters_by_negation: bool,
    /// Whether two matches can share an id, as resources in different containers can.
    pub ids_repeat: bool,
    /// How many rows to drop first. Like `limit`, it does not count a bad row that is skipped.
    pub offset: u64,
    /// The most rows to give.
    pub limit: u64,
}

/// One page's rows, good and bad.
pub struct PageRows<Row> {
    /// In the page's order.
    pub rows: Vec<Result<Row>>,
    /// The page's warnings.
    pub warnings: Vec<Warning>,
    /// The page itself.
    pub page: Page,
    /// How much of the offset the page had no rows for.
    pub offset_left: u64,
    /// How many of the page's resources are matches, and how many are included.
    pub counts: (usize, usize),
    included: Vec<Group>,
}

/// Says whether the match with this id is new. It hears of every match, in the offset and past the limit too.
type Admit<'a> = &'a mut dyn FnMut(Option<&str>) -> bool;

/// Makes the reader's row, or takes the error that stands in its place, and keeps it if told to. It gives back an error
/// that is to be skipped, or that is past a limit and so ends the page.
type Deliver<'a> = &'a mut dyn FnMut(Result<&mut Reader<'_>>, bool) -> Option<Error>;

impl<Row> Shape<Row> {
    /// The rows of the matches that `admit` accepts. An error is for the whole page.
    pub fn rows(&self, page: Page, mut context: PageContext<'_>, admit: Admit<'_>) -> Result<PageRows<Row>> {
        let mut rows = Vec::new();
        let (included, warnings, matches) =
            read_page(&self.source, &page, &mut context, admit, &mut |reader, keep| {
                match reader.and_then(|reader| (self.decoder)(reader)) {
                    Err(error) if error.kind() == ErrorKind::Limit => return Some(error),
                    Err(error) if self.source.skips_bad_rows && error.kind() != ErrorKind::InvalidQuery => {
                        return Some(error);
                    }
                    row if keep => rows.push(row),
                    _ => {}
                }
                None
            })?;
        let counts = (matches, included.iter().map(Group::len).sum());
        Ok(PageRows { rows, warnings, page, offset_left: context.offset, counts, included })
    }
}

#[cfg(feature = "files")]
impl<Row> Shape<Row> {
    /// Gives `take` the row of each match of a page that was made from files, with the warnings that it caused.
    pub(crate) fn each_row(
        &self,
        page: Page,
        mut context: PageContext<'_>,
        take: &mut dyn FnMut(Result<Row>, Vec<Warning>),
    ) -> Result<()> {
        read_page(&self.source, &page, &mut context, &mut |_| true, &mut |reader, _| {
            match reader {
                Ok(reader) => take((self.decoder)(reader), std::mem::take(&mut reader.findings().warnings).finish()),
                Err(error) => take(Err(error), Vec::new()),
            }
            None
        })
        .map(drop)
    }
}

impl<Row> PageRows<Row> {
    /// Takes the included resources.
    pub fn take_included<Inc>(&mut self) -> Included<Inc> {
        Included::new(std::mem::take(&mut self.included))
    }
}

/// Counts down the context's `offset` and `limit`. Gives the included resources, the warnings and the number of matches.
fn read_page(
    source: &RowSpec,
    page: &Page,
    context: &mut PageContext<'_>,
    admit: Admit<'_>,
    deliver: Deliver<'_>,
) -> Result<(Vec<Group>, Vec<Warning>, usize)> {
    page.check_not_trimmed(source.resource_type)?;
    let mut sorted = SortedEntries::of(source, page)?;
    let asked_of_server = if page.joined.joiner == Joiner::Server { context.includes } else { &[] };
    sorted.warn_of_unexplained(source, asked_of_server, context.ids_repeat);
    let (matches, included, warnings) =
        (take(&mut sorted.matches), take(&mut sorted.included), take(&mut sorted.warnings));
    let (entries, served) = (&sorted.entries, sorted.served);
    let home = home_of(source, page, context.base_urls, matches.iter().flatten().map(|at| &entries[*at]));
    let (kept, includes, home) = (Kept::default(), context.includes, Vec::from_iter(home.iter().map(String::as_str)));
    let new_reader = || {
        let mut reader = sorted.reader(source, page, &home, &kept);
        reader.includes = Some(includes);
        reader.findings().knows_negation = context.filters_by_negation;
        reader
    };
    let mut reader = new_reader();
    reader.findings().warnings = warnings;
    if page.overflow.is_empty() {
        IncludeCheck::new(source, asked_of_server, served, &mut reader.evaluator.host.links).warn_of_cut_includes();
    }
    // It finds which of the offset's rows are bad, and its warnings are about no row that is given.
    let mut trial = new_reader();
    let count = matches.len();

    // A history holds many versions of one resource, and each is a row.
    let mut seen =
        (page.bundle_type() != Some("history") && !context.ids_repeat).then(|| HashSet::with_capacity(matches.len()));
    for row in matches {
        let id = row.as_ref().ok().and_then(|at| entries[*at].id.as_deref());
        if let (Some(seen), Some(id)) = (&mut seen, id)
            && !seen.insert(id)
        {
            let name = source.resource_type;
            reader
                .findings()
                .warnings
                .add(WarningKind::RepeatedRow, || format!("{name}/{id:.200} is on the page twice, and is one row"));
        } else if !admit(id) {
            continue;
        } else if context.offset > 0 {
            if !source.skips_bad_rows || deliver(checked(source, &mut trial, row), false).is_none() {
                context.offset -= 1;
            }
        } else if context.limit > 0 {
            match deliver(checked(source, &mut reader, row), true) {
                None => context.limit -= 1,
                Some(error) if error.kind() == ErrorKind::Limit => return Err(error),
                Some(error) => {
                    reader.findings().warnings.add(WarningKind::SkippedRow, || format!("skipped a row: {error}"))
                }
            }
        }
    }
    let mut links = reader.evaluator.host.links;
    IncludeCheck::new(source, asked_of_server, served, &mut links).warn_of_stray_includes();
    Ok((included, links.findings.warnings.finish(), count))
}

/// The reader, turned to a match that has passed the shape's checks.
#[inline]
fn checked<'r, 'p>(source: &RowSpec, reader: &'r mut Reader<'p>, row: Result<usize>) -> Result<&'r mut Reader<'p>> {
    reader.turn_to(row?);
    source.check(reader).map(|()| reader)
}
