//! The steps of a path that cross to other resources on the page.

use fhir_dsl_schema::path::{Join, LinkKind, Path, Reverse};
use fhir_dsl_schema::rules::{ParsedReference, declared_type};
use foldhash::{HashMap, HashMapExt};

use super::follow::Wanted;
use super::reader::{Fault, Item, Reader, describe};
use crate::bundle::entry::Entry;
use crate::bundle::join_index::{ALIAS_ADVICE, Target};
use crate::json::{JsonError, Node};
use crate::warning::WarningKind;

impl<'p> Reader<'p> {
    pub(super) fn join(&mut self, join: &Join, item: Item<'p>) -> Result<(), Fault<'p>> {
        let target = self.joins.resolve(item.node, item.entry as usize, join.link, &join.targets);
        let state_of =
            |entry: &Entry<'_>| join.targets.iter().find(|(name, _)| *name == entry.resource_type).map(|t| t.1);
        match target.map_err(|error| item.fault(error))? {
            Target::Entry(at) => {
                self.shared.visit(at);
                self.items.extend(state_of(&self.entries[at]).map(|state| Item::resource(self.entries, at, state)));
            }
            Target::Contained(inner) => {
                self.shared.visit(item.entry as usize);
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
        let logical = reverse.links.iter().any(|(_, link)| *link == LinkKind::Logical);
        let key = (reverse.source, reverse.param, logical, reverse.target);
        let known = self.referrers.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
            let index = self.index_referrers(reverse);
            self.referrers.push((key, index));
            self.referrers.len() - 1
        });
        let target = self.joins.standing_for(item.entry as usize);
        let sources = self.referrers[known].1.get(&target).into_iter().flatten();
        for at in sources.map(|at| *at as usize) {
            self.shared.visit(at);
            self.items.push(Item { list: item.list, ..Item::resource(self.entries, at, item.state as usize) });
        }
    }

    fn index_referrers(&mut self, reverse: &Reverse) -> HashMap<usize, Vec<u32>> {
        let mut index = HashMap::<usize, Vec<u32>>::new();
        for source in 0..self.entries.len() {
            if self.entries[source].resource_type != reverse.source || self.joins.standing_for(source) != source {
                continue;
            }
            let linked =
                self.for_each_link(source, &reverse.links, &[(reverse.target, 0)], &mut |reader, reference, target| {
                    match target {
                        Target::Entry(target) => {
                            let sources = index.entry(target).or_default();
                            sources.extend((sources.last() != Some(&(source as u32))).then_some(source as u32));
                        }
                        Target::Several => reader.warn_of_several(reference),
                        Target::Missing(_) if reader.joins.has_namesake(reference.node) => {
                            reader.warn_of_unjoined(reference)
                        }
                        _ => {}
                    }
                });
            if let Err(fault) = linked {
                let message = || format!("{}, so it is joined to no row", describe(self.entries, fault));
                self.warnings.add(WarningKind::MalformedEntry, message);
            } else if self.joins.has_rival(source) {
                let problem = "this came twice with different content, and neither copy is known to be the later";
                self.warn(WarningKind::AmbiguousReference, Item::resource(self.entries, source, 0), problem);
            }
        }
        index
    }

    /// Warns of a reverse-included resource's reference, by which it should have joined a row.
    pub(super) fn warn_of_unjoined(&mut self, reference: Item<'p>) {
        let is_foreign =
            self.joins.is_foreign(reference.node) || self.joins.is_from_elsewhere(reference.entry as usize);
        let advice = if is_foreign { ALIAS_ADVICE } else { "" };
        let problem = format!("this points at nothing on the page, so no row has the resource that holds it{advice}");
        self.warn(WarningKind::UnresolvedReference, reference, &problem);
    }

    /// Tells `take` where each of an entry's references leads, in any version, as a server sees it for an include.
    pub(super) fn for_each_link(
        &mut self,
        source: usize,
        links: &[(Path, LinkKind)],
        types: &[(&'static str, usize)],
        take: &mut dyn FnMut(&mut Self, Item<'p>, Target<'p>),
    ) -> Result<(), Fault<'p>> {
        // No row reads these paths, so what they pass is no reason for a warning.
        let before = (self.items.len(), self.modifiers.len(), self.qualifiers.len());
        let mut follow_all = || {
            for (path, link) in links {
                for at in self.follow(path, Item::resource(self.entries, source, 0), &[], Wanted::ALL)?.0 {
                    let reference = self.items[at];
                    let target = match self.joins.resolve_any_version(reference.node, source, *link) {
                        Some(target) => Target::Entry(target),
                        None => match self.joins.resolve(reference.node, source, *link, types) {
                            Ok(Target::Entry(target)) => Target::Entry(self.joins.standing_for(target)),
                            other => other.map_err(|error| reference.fault(error))?,
                        },
                    };
                    take(self, reference, target);
                }
            }
            Ok(())
        };
        let followed = follow_all();
        self.items.truncate(before.0);
        self.modifiers.truncate(before.1);
        self.qualifiers.truncate(before.2);
        followed
    }

    pub(super) fn ref_id(&mut self, item: Item<'p>) -> Result<(), JsonError> {
        let [literal, identifier] = item.node.pick(["reference", "identifier"])?;
        let text = literal.map(Node::str).transpose().map_err(|error| error.within("reference"))?;
        if let Some((node, text)) = literal.zip(text.as_deref()) {
            if let ParsedReference::Resource(rest) = ParsedReference::of(text) {
                if !self.joins.is_home(rest.base) {
                    let problem = match self.joins.knows_home() {
                        true => format!("this is on another server, so its id means nothing on this one{ALIAS_ADVICE}"),
                        false => {
                            format!("this may be on another server, where its id means something else{ALIAS_ADVICE}")
                        }
                    };
                    self.warn(WarningKind::UnresolvedReference, item, &problem);
                }
                self.items.push(Item { node, id_only: true, ..item });
                return Ok(());
            } else if let Some(Target::Entry(entry)) = self.joins.by_full_url(text)
                && let Ok(Some(node)) = self.entries[entry].resource.get("id")
            {
                self.items.push(Item { node, entry: entry as u32, ..item });
                return Ok(());
            }
        }
        if let Some(node) = identifier {
            self.qualifiers.push((WarningKind::UnresolvedReference, Item { node, ..item }));
        } else if text.is_some_and(|text| text.starts_with('#')) {
            self.warn(
                WarningKind::UnresolvedReference,
                item,
                "this is a contained resource, which has no id on the server",
            );
        } else if literal.is_some() {
            self.warn(WarningKind::UnresolvedReference, item, "this is not of the form `Type/id`, so it gives no id");
        }
        Ok(())
    }

    /// Whether a reference is known to name a resource of another type than `wanted`.
    pub(super) fn names_other_type(&mut self, item: Item<'p>, wanted: &str) -> Result<bool, JsonError> {
        if let Some(text) = item.node.get_str("reference")? {
            let searched = text.split_once('?').map(|(path, _)| path).filter(|path| !path.contains([':', '/']));
            match (ParsedReference::of(&text), searched) {
                (ParsedReference::Resource(rest), _) => return Ok(rest.resource_type != wanted),
                (_, Some(resource_type)) => return Ok(resource_type != wanted),
                _ => {}
            }
            if let Some(Target::Entry(entry)) = self.joins.by_full_url(&text) {
                return Ok(self.entries[entry].resource_type != wanted);
            }
        }
        Ok(item.node.get_str("type")?.is_some_and(|uri| declared_type(&uri) != wanted))
    }
}
