//! Signs on a page that its includes are not whole: a count at which servers stop, or a resource that joins nothing.

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::rules::ParsedReference;
use foldhash::{HashMap, HashMapExt};

use super::Inclusion;
use super::reader::{Item, Reader};
use super::shape::{Reads, RowSpec};
use crate::bundle::entry::Mode;
use crate::bundle::join_index::Target;
use crate::warning::WarningKind;

/// HAPI stops each include at this count, and does not say so.
const INCLUDE_LIMIT: usize = 1000;
/// The same for a reverse include with a wildcard.
const WILDCARD_LIMIT: usize = 500;

impl<'p> Reader<'p> {
    fn is_included(&self, source: &RowSpec, at: usize) -> bool {
        self.entries[at].mode == Mode::Include || self.entries[at].resource_type != source.resource_type
    }

    pub fn warn_of_cut_includes(&mut self, source: &RowSpec) {
        let (schema, includes) = (source.schema, self.includes.unwrap_or_default());
        let total = (0..self.entries.len()).filter(|at| self.is_included(source, *at)).count();
        if total < WILDCARD_LIMIT {
            return;
        }
        let mut by_type = HashMap::<&str, usize>::new();
        for (_, entry) in self.entries.iter().enumerate().filter(|(at, _)| self.is_included(source, *at)) {
            *by_type.entry(&entry.resource_type).or_default() += 1;
        }
        let mut cut_at = (total == INCLUDE_LIMIT).then_some(INCLUDE_LIMIT);
        for include in includes {
            let is_limit = |count: &usize| {
                *count == INCLUDE_LIMIT || *count == WILDCARD_LIMIT && include.reverse && include.param == "*"
            };
            let is_shared = |name| includes.iter().any(|other| other != include && other.may_bring(schema, name));
            let own = || by_type.iter().filter(|(name, _)| include.may_bring(schema, name));
            let (most, least): (usize, usize) = (
                own().map(|(_, count)| count).sum(),
                own().filter(|(name, _)| !is_shared(name)).map(|own| own.1).sum(),
            );
            let exact = || {
                let brought = self.brought_by(schema, include)?;
                Some((0..brought.len()).filter(|at| brought[*at] && self.is_included(source, *at)).count())
            };
            let exact = (most != least && most >= WILDCARD_LIMIT).then(exact).flatten();
            cut_at = cut_at.or([most, least].into_iter().chain(exact).find(is_limit));
        }
        if let Some(count) = cut_at {
            self.warnings.add(WarningKind::IncludesMayBeCut, || {
                format!(
                    "exactly {} resources were included, where some servers stop without saying so; lower `count`, or \
                     fetch them by a search of their own",
                    if count == INCLUDE_LIMIT { "1,000" } else { "500" }
                )
            });
        }
    }

    /// Warns of each resource that only a reverse include can have brought, and that refers to nothing on the page.
    pub fn warn_of_stray_includes(&mut self, source: &RowSpec) {
        let (schema, includes) = (source.schema, self.includes.unwrap_or_default());
        let is_joined = |name: &str| match &source.reads {
            Reads::Selected(needs) => needs.joins_back_to(name),
            Reads::Unknown => true,
            _ => false,
        };
        // A wildcard can follow a server's own parameters too, which we cannot, so it counts only if a row reads it.
        let brings = |include: &Inclusion, name: &str| {
            include.reverse && include.may_bring(schema, name) && (include.param != "*" || is_joined(name))
        };
        if !includes.iter().any(|include| include.reverse) {
            return;
        }
        let mut is_explained = vec![false; self.entries.len()];
        for at in self.referrers.iter().flat_map(|(_, index)| index.values().flatten()) {
            is_explained[*at as usize] = true;
        }
        let mut strays: Vec<usize> = (0..self.entries.len()).filter(|at| !is_explained[*at]).collect();
        strays.retain(|at| {
            self.is_included(source, *at)
                && includes.iter().any(|include| brings(include, &self.entries[*at].resource_type))
                && self.joins.standing_for(*at) == *at
        });
        for include in includes {
            let may_bring = |entries: &[crate::bundle::entry::Entry<'_>], at: usize| {
                include.may_bring(schema, &entries[at].resource_type)
            };
            if strays.iter().any(|at| may_bring(self.entries, *at)) {
                let brought = self.brought_by(schema, include);
                strays.retain(|at| {
                    !may_bring(self.entries, *at) || brought.as_ref().is_some_and(|brought| !brought[*at])
                });
            }
        }
        let mut links = HashMap::new();
        for at in strays {
            let name = &*self.entries[at].resource_type;
            let links = links.entry(name).or_insert_with(|| {
                let own = includes.iter().filter(|include| brings(include, name));
                own.filter_map(|include| include.links(schema, name)).flatten().collect::<Vec<_>>()
            });
            let mut first = None;
            _ = self.for_each_link(at, links, &[], &mut |_, reference, _| _ = first.get_or_insert(reference));
            match first {
                Some(reference) => self.warn_of_stray(reference),
                None if is_joined(name) && matches!(source.reads, Reads::Selected(_)) => {
                    let problem = "a reverse include brought this, and it has no reference by which to join a row";
                    self.warn(WarningKind::UnresolvedReference, Item::resource(self.entries, at, 0), problem);
                }
                None => {}
            }
        }
    }

    fn warn_of_stray(&mut self, reference: Item<'p>) {
        let text = reference.node.get_str("reference").ok().flatten().unwrap_or_default();
        match ParsedReference::of(&text) {
            ParsedReference::Resource(rest)
                if self.joins.is_home(rest.base) && !self.joins.is_from_elsewhere(reference.entry as usize) =>
            {
                let problem = format!(
                    "this points at {}/{:.200}, which is not on this page; the server spreads includes over pages, so \
                     rows may lack some; raise `count`, or fetch them by a search of their own",
                    rest.resource_type, rest.id
                );
                self.warn(WarningKind::LateInclude, reference, &problem);
            }
            _ => self.warn_of_unjoined(reference),
        }
    }

    /// For each entry, whether `include` accounts for it. `None` if its references cannot be followed here.
    fn brought_by(&mut self, schema: &'static Schema, include: &Inclusion) -> Option<Vec<bool>> {
        let mut types: Vec<_> = self.entries.iter().map(|entry| &*entry.resource_type).collect();
        types.sort_unstable();
        types.dedup();
        let types: Vec<_> = types.into_iter().filter_map(|name| Some((schema.resource_name(name)?, 0))).collect();
        let mut brought = vec![false; self.entries.len()];
        for (name, _) in types.iter().filter(|(name, _)| include.source == "*" || include.source == *name) {
            let links = include.links(schema, name)?;
            for at in 0..self.entries.len() {
                if self.entries[at].resource_type != *name {
                    continue;
                }
                let linked = self.for_each_link(at, &links, &types, &mut |_, _, target| match target {
                    Target::Entry(_) | Target::Several if include.reverse => brought[at] = true,
                    Target::Entry(target) => brought[target] = true,
                    _ => {}
                });
                // A malformed reference has a warning of its own.
                brought[at] |= include.reverse && linked.is_err();
            }
        }
        Some(brought)
    }
}
