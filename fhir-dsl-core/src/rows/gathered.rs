//! The pages of an operation's result as one page, so that a row can join a resource that came on another.

use foldhash::HashSet;

use super::Shape;
use super::sorted_entries::SortedEntries;
use crate::bundle::entry::Mode;
use crate::bundle::{OwnedResource, Page};
use crate::error::Result;
use crate::warning::Warning;

/// The resources of the pages so far, each once.
#[derive(Default)]
pub struct Gathered {
    matches: Vec<OwnedResource>,
    others: Vec<OwnedResource>,
    /// The type, id and version of each, and whether it is a match.
    seen: HashSet<(String, bool)>,
    /// What the pages gave cause to warn of.
    pub warnings: Vec<Warning>,
}

impl Gathered {
    /// Adds a page, and tells `admit` of each resource. Each of the shape's type is a match, unless `has_includes` and the
    /// server marks it as included.
    pub fn add<Row>(
        &mut self,
        shape: &Shape<Row>,
        page: &Page,
        has_includes: bool,
        admit: &mut dyn FnMut(&str),
    ) -> Result<()> {
        let mut sorted = SortedEntries::of(&shape.source, page)?;
        std::mem::take(&mut sorted.matches).into_iter().try_for_each(|found| found.map(drop))?;
        for (at, entry) in sorted.entries.iter().enumerate() {
            let is_match =
                entry.resource_type == shape.source.resource_type && !(has_includes && entry.mode == Mode::Include);
            // A reference may name an older version, but only one version is a row.
            let version = entry.meta("versionId").filter(|_| !is_match).unwrap_or_default();
            let name = entry.id.as_ref().map(|id| format!("{}/{id}/{version}", entry.resource_type));
            admit(name.as_deref().unwrap_or(entry.resource.raw()));
            if name.is_none_or(|name| self.seen.insert((name, is_match))) {
                if is_match { &mut self.matches } else { &mut self.others }.push(sorted.owned(page, at));
            }
        }
        self.warnings.extend(sorted.warnings.finish());
        Ok(())
    }

    /// How many resources it has, of any type.
    #[inline]
    pub fn count(&self) -> usize {
        self.matches.len() + self.others.len()
    }

    /// The one page. Without `keeps_others` it has only the matches, for the client to join.
    #[inline]
    pub fn into_page(self, keeps_others: bool) -> Result<Page> {
        let mut page = Page::of_matches(self.matches)?;
        page.joined.included = if keeps_others { self.others } else { Vec::new() };
        page.joined.warnings = self.warnings;
        Ok(page)
    }
}
