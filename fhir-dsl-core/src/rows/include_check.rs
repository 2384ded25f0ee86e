//! Signs on a page that its includes are not whole: a count at which servers stop, or a resource that joins nothing.

use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::rules::ParsedReference;
use foldhash::{HashMap, HashMapExt};

use super::Inclusion;
use super::findings::Spot;
use super::links::Links;
use super::param_values::LinkPlans;
use super::shape::{Reads, RowSpec};
use crate::bundle::entry::{Entry, Mode};
use crate::bundle::join_index::Target;
use crate::warning::WarningKind;

/// HAPI stops each include at this count, and does not say so.
const INCLUDE_LIMIT: usize = 1000;
/// The same for a reverse include with a wildcard.
const WILDCARD_LIMIT: usize = 500;

pub(super) struct IncludeCheck<'a, 'p> {
    source: &'a RowSpec,
    includes: &'a [Inclusion],
    entries: &'p [Entry<'p>],
    links: &'a mut Links<'p>,
}

impl<'a, 'p> IncludeCheck<'a, 'p> {
    /// Only the first `served` entries came on the page.
    pub fn new(source: &'a RowSpec, includes: &'a [Inclusion], served: usize, links: &'a mut Links<'p>) -> Self {
        Self { source, includes, entries: &links.entries[..served], links }
    }

    fn is_included(&self, at: usize) -> bool {
        self.entries[at].mode == Mode::Include || self.entries[at].resource_type != self.source.resource_type
    }

    pub fn warn_of_cut_includes(&mut self) {
        let (schema, includes) = (self.source.schema, self.includes);
        let total = (0..self.entries.len()).filter(|at| self.is_included(*at)).count();
        if total < WILDCARD_LIMIT {
            return;
        }
        let mut by_type = HashMap::<&str, usize>::new();
        for (_, entry) in self.entries.iter().enumerate().filter(|(at, _)| self.is_included(*at)) {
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
                let brought = self.brought_by(include)?;
                Some((0..brought.len()).filter(|at| brought[*at] && self.is_included(*at)).count())
            };
            let exact = (most != least && most >= WILDCARD_LIMIT).then(exact).flatten();
            cut_at = cut_at.or([most, least].into_iter().chain(exact).find(is_limit));
        }
        if let Some(count) = cut_at {
            self.links.findings.warnings.add(WarningKind::IncludesMayBeCut, || {
                format!(
                    "exactly {} resources were included, where some servers stop without saying so; lower `count`, or \
                     set `join_by(JoinBy::Client)`",
                    if count == INCLUDE_LIMIT { "1,000" } else { "500" }
                )
            });
        }
    }

    /// Warns of each resource that only a reverse include can have brought, and that refers to nothing on the page.
    pub fn warn_of_stray_includes(&mut self) {
        let (schema, includes) = (self.source.schema, self.includes);
        let reads = &self.source.reads;
        let is_joined = |name: &str| match reads {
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
        for at in self.links.known_referrers().filter(|at| *at < self.entries.len()) {
            is_explained[at] = true;
        }
        let mut strays: Vec<usize> = (0..self.entries.len()).filter(|at| !is_explained[*at]).collect();
        strays.retain(|at| {
            self.is_included(*at)
                && includes.iter().any(|include| brings(include, &self.entries[*at].resource_type))
                && self.links.index.standing_for(*at) == *at
        });
        for include in includes {
            let may_bring = |entries: &[Entry<'_>], at: usize| include.may_bring(schema, &entries[at].resource_type);
            if strays.iter().any(|at| may_bring(self.entries, *at)) {
                let brought = self.brought_by(include);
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
                LinkPlans::new(&own.filter_map(|include| include.links(schema, name)).flatten().collect::<Vec<_>>())
            });
            let mut first = None;
            _ = self.links.for_each_link(at, links, &[], &mut |_, reference, _| _ = first.get_or_insert(reference));
            match first {
                Some(reference) => self.warn_of_stray(reference),
                None if is_joined(name) && matches!(reads, Reads::Selected(_)) => {
                    let problem = "a reverse include brought this, and it has no reference by which to join a row";
                    self.links.findings.warn(
                        WarningKind::UnresolvedReference,
                        Spot::resource(self.entries, at),
                        problem,
                    );
                }
                None => {}
            }
        }
    }

    fn warn_of_stray(&mut self, reference: Spot<'p>) {
        let text = reference.node.get_str("reference").ok().flatten().unwrap_or_default();
        match ParsedReference::of(&text) {
            ParsedReference::Resource(rest)
                if self.links.index.is_home(rest.base)
                    && !self.links.index.is_from_elsewhere(reference.entry as usize) =>
            {
                let problem = format!(
                    "this points at {}/{:.200}, which is not on this page; the server spreads includes over pages, so \
                     rows may lack some; raise `count`, or set `join_by(JoinBy::Client)`",
                    rest.resource_type, rest.id
                );
                self.links.findings.warn(WarningKind::LateInclude, reference, &problem);
            }
            _ => self.links.warn_of_unjoined(reference),
        }
    }

    /// For each entry, whether `include` accounts for it. `None` if its references cannot be followed here.
    fn brought_by(&mut self, include: &Inclusion) -> Option<Vec<bool>> {
        let schema = self.source.schema;
        let mut types: Vec<_> = self.entries.iter().map(|entry| &*entry.resource_type).collect();
        types.sort_unstable();
        types.dedup();
        let types: Vec<_> =
            types.into_iter().filter_map(|name| Some((schema.resource_name(name)?, Type::Resource))).collect();
        let mut brought = vec![false; self.entries.len()];
        for (name, _) in types.iter().filter(|(name, _)| include.source == "*" || include.source == *name) {
            let links = LinkPlans::new(&include.links(schema, name)?);
            for at in 0..self.entries.len() {
                if self.entries[at].resource_type != *name {
                    continue;
                }
                let linked = self.links.for_each_link(at, &links, &types, &mut |_, _, target| match target {
                    Target::Entry(_) | Target::Several if include.reverse => brought[at] = true,
                    Target::Entry(target) if target < brought.len() => brought[target] = true,
                    _ => {}
                });
                // A malformed reference has a warning of its own.
                brought[at] |= include.reverse && linked.is_err();
            }
        }
        Some(brought)
    }
}
