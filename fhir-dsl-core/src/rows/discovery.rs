//! Looking at a page before its rows are made, to find what must be fetched for them.

use fhir_dsl_schema::path::Reverse;
use foldhash::{HashSet, HashSetExt};

use super::needs::Column;
use super::reader::{Kept, Reader};
use super::shape::RowSpec;
use super::sorted_entries::{SortedEntries, home_of};
use crate::bundle::{OwnedResource, Page};
use crate::error::Result;
use crate::fhirpath::Value;
use crate::json::Node;

/// Which of a page's matches will be rows.
#[derive(Clone, Copy)]
pub struct Window<'a> {
    /// How many are dropped first.
    pub offset: u64,
    /// The most that are kept.
    pub limit: u64,
    /// Whether the match with this id came on an earlier page. With `None`, matches can share an id, as contained resources can.
    pub came_before: Option<&'a dyn Fn(&str) -> bool>,
}

impl Window<'_> {
    /// Every match.
    pub const ALL: Self = Self { offset: 0, limit: u64::MAX, came_before: None };
}

/// What a page holds.
pub(crate) struct Contents {
    pub matches: Vec<OwnedResource>,
    pub included: Vec<OwnedResource>,
    /// The places, among the page's entries, of the matches that may become rows.
    pub rows: Vec<usize>,
    /// The base URLs of its server.
    pub home: Vec<String>,
}

/// The parents of one type that a subquery has not been run for.
pub(crate) struct Unanswered<'p> {
    pub reverse: &'p Reverse,
    pub parents: Vec<Node<'p>>,
}

impl RowSpec {
    pub(crate) fn contents(&self, page: &Page, window: Window<'_>, base_urls: &[&str]) -> Result<Contents> {
        let sorted = SortedEntries::of(self, page)?;
        let matches: Vec<usize> = sorted.matches.iter().flatten().copied().collect();
        let mut seen = HashSet::new();
        let is_new = |at: &&usize| match window.came_before.zip(sorted.entries[**at].id.as_deref()) {
            Some((came_before, id)) => seen.insert(id) && !came_before(id),
            None => true,
        };
        // A bad row may or may not count towards the window, which could then be anywhere.
        let is_known = !self.skips_bad_rows && matches.len() == sorted.matches.len();
        let [offset, limit] = if is_known { [window.offset, window.limit] } else { [0, u64::MAX] }
            .map(|n| n.try_into().unwrap_or(usize::MAX));
        let others = (0..sorted.served).filter(|at| matches.binary_search(at).is_err());
        Ok(Contents {
            rows: matches.iter().filter(is_new).skip(offset).take(limit).copied().collect(),
            home: home_of(self, page, base_urls, matches.iter().map(|at| &sorted.entries[*at])),
            included: others.map(|at| sorted.owned(page, at)).collect(),
            matches: matches.iter().map(|at| sorted.owned(page, *at)).collect(),
        })
    }

    /// Follows the paths of these rows, and shows `take` the parents at which they reach a subquery with no answer.
    pub(crate) fn unanswered(
        &self,
        page: &Page,
        rows: &[usize],
        home: &[String],
        take: &mut dyn FnMut(Unanswered<'_>),
    ) -> Result<()> {
        let Some(needs) = self.needs() else { return Ok(()) };
        let (sorted, kept, home) =
            (SortedEntries::of(self, page)?, Kept::default(), Vec::from_iter(home.iter().map(String::as_str)));
        let mut reader = sorted.reader(self, page, &home, &kept);
        reader.evaluator.host.links.subqueries.unanswered = Some(Vec::new());
        for row in rows {
            reader.turn_to(*row);
            // A row that fails here fails again when it is made, and is reported then.
            _ = reader.start(needs.row.name_filter).map(|from| follow(&mut reader, &needs.row.fields, from));
        }
        let mut found = reader.evaluator.host.links.subqueries.unanswered.take().unwrap_or_default();
        let key = |(reverse, _): &(&Reverse, usize)| (reverse.subquery.as_ref().map(|it| it.number), reverse.target);
        found.sort_by_key(|parent| (key(parent), parent.1));
        found.dedup_by_key(|parent| (key(parent), parent.1));
        for run in found.chunk_by(|a, b| key(a) == key(b)) {
            take(Unanswered {
                reverse: run[0].0,
                parents: run.iter().map(|(_, at)| sorted.entries[*at].resource).collect(),
            });
        }
        Ok(())
    }
}

fn follow<'p>(reader: &mut Reader<'p>, columns: &'p [Column], from: Value<'p>) {
    for Column { program, nested, .. } in columns.iter().filter(|column| column.subqueries > 0) {
        _ = reader.for_each(program, from, nested.name_filter, &mut |reader, from| {
            follow(reader, &nested.fields, from);
            Ok(())
        });
    }
}
