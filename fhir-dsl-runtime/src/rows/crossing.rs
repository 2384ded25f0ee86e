//! The steps of a path that cross to other resources on the page.

use fhir_dsl_schema::path::{Join, Link, Reverse};
use foldhash::{HashMap, HashMapExt};

use super::WarningKind;
use super::entry::Entry;
use super::join::Target;
use super::reader::{Fault, Item, Reader};
use crate::json::JsonError;
use crate::model::reference::Address;

impl<'p> Reader<'p> {
    pub(super) fn join(&mut self, join: &Join, item: Item<'p>) -> Result<(), Fault<'p>> {
        let target = self.joins.resolve(item.node, item.entry as usize, join.link, &join.targets);
        let state_of =
            |entry: &Entry<'_>| join.targets.iter().find(|(name, _)| *name == entry.resource_type).map(|t| t.1);
        match target.map_err(|error| item.fault(error))? {
            Target::Entry(at) => {
                self.items.extend(state_of(&self.entries[at]).map(|state| Item::resource(self.entries, at, state)));
            }
            Target::Contained(inner) => {
                self.items.extend(state_of(&inner).map(|state| Item {
                    node: inner.resource,
                    state: state as u32,
                    ..item
                }));
            }
            Target::Nothing => {}
            Target::Missing(what) => {
                self.warn(WarningKind::UnresolvedReference, item, &format!("this points at {what}"))
            }
            Target::Several => self.warn_of_several(item),
        }
        Ok(())
    }

    fn warn_of_several(&mut self, reference: Item<'p>) {
        self.warn(WarningKind::AmbiguousReference, reference, "this fits several resources, so it is not followed");
    }

    pub(super) fn reverse(&mut self, reverse: &Reverse, item: Item<'p>) {
        let entry = &self.entries[item.entry as usize];
        if entry.resource.mark() != item.node.mark() {
            // Nothing outside a container can refer to a contained resource.
            return;
        }
        let logical = reverse.links.iter().any(|(_, link)| *link == Link::Logical);
        let key = (reverse.source, reverse.param, logical, reverse.target);
        let known = self.referrers.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
            let index = self.index_referrers(reverse);
            self.referrers.push((key, index));
            self.referrers.len() - 1
        });
        let target = self.joins.standing_for(item.entry as usize);
        let sources = self.referrers[known].1.get(&target).into_iter().flatten();
        let resource =
            |at: &u32| Item { list: item.list, ..Item::resource(self.entries, *at as usize, item.state as usize) };
        self.items.extend(sources.map(resource));
    }

    fn index_referrers(&mut self, reverse: &Reverse) -> HashMap<usize, Vec<u32>> {
        let mut index = HashMap::<usize, Vec<u32>>::new();
        let (items, modifiers) = (self.items.len(), self.modifiers.len());
        for source in 0..self.entries.len() {
            if self.entries[source].resource_type != reverse.source || self.joins.standing_for(source) != source {
                continue;
            }
            let mut add = |target| {
                let sources = index.entry(target).or_default();
                sources.extend((sources.last() != Some(&(source as u32))).then_some(source as u32));
            };
            if let Err(fault) = self.targets_of(source, reverse, &mut add) {
                let message = format!("{}, so it is joined to no row", self.describe(fault));
                self.warnings.add(WarningKind::MalformedEntry, || message);
            }
            self.items.truncate(items);
        }
        self.modifiers.truncate(modifiers);
        index
    }

    fn targets_of(&mut self, source: usize, reverse: &Reverse, add: &mut dyn FnMut(usize)) -> Result<(), Fault<'p>> {
        for (path, link) in &reverse.links {
            for at in self.follow(path, Item::resource(self.entries, source, 0), &[])? {
                let reference = self.items[at];
                if let Some(target) = self.joins.resolve_any_version(reference.node, source, *link) {
                    add(target);
                    continue;
                }
                let target = self.joins.resolve(reference.node, source, *link, &[(reverse.target, 0)]);
                match target.map_err(|error| reference.fault(error))? {
                    Target::Entry(target) => add(self.joins.standing_for(target)),
                    Target::Several => self.warn_of_several(reference),
                    _ => {}
                }
            }
        }
        Ok(())
    }

    pub(super) fn ref_id(&mut self, item: Item<'p>) -> Result<(), JsonError> {
        let Some(node) = item.node.get("reference")? else { return Ok(()) };
        let text = node.str().map_err(|error| error.within("reference"))?;
        if let Address::Rest(rest) = Address::of(&text) {
            if self.joins.is_elsewhere(rest.base) {
                self.warn(
                    WarningKind::UnresolvedReference,
                    item,
                    "this is on another server, so its id means nothing on this one",
                );
            }
            self.items.push(Item { node, id_only: true, ..item });
        } else if let Some(entry) = self.joins.by_full_url(&text)
            && let Ok(Some(node)) = self.entries[entry].resource.get("id")
        {
            self.items.push(Item { node, entry: entry as u32, ..item });
        } else {
            self.warn(WarningKind::UnresolvedReference, item, "this is not of the form `Type/id`, so it gives no id");
        }
        Ok(())
    }

    /// Whether a reference is known to name a resource of another type than `wanted`.
    pub(super) fn names_other_type(&mut self, item: Item<'p>, wanted: &str) -> Result<bool, JsonError> {
        let Some(text) = item.node.get_str("reference")? else { return Ok(false) };
        Ok(match Address::of(&text) {
            Address::Rest(rest) => rest.resource_type != wanted,
            _ => self.joins.by_full_url(&text).is_some_and(|entry| self.entries[entry].resource_type != wanted),
        })
    }
}
