//! Following references between the resources of one page, and warning of those that lead nowhere.

use std::borrow::Cow;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::path::{Join, LinkKind, Reverse};
use fhir_dsl_schema::rules::{ParsedReference, declared_type};
use foldhash::{HashMap, HashMapExt};

use super::findings::{Findings, Spot};
use super::param_values::{LinkPlans, for_each_value};
use super::subqueries::Subqueries;
use crate::bundle::Joiner;
use crate::bundle::entry::Entry;
use crate::bundle::join_index::{ALIAS_ADVICE, JoinIndex, Target};
use crate::fhirpath::{Buffers, Item};
use crate::json::{JsonError, Node};
use crate::warning::WarningKind;

/// The referring type and parameter, whether it is followed by identifier, and the type referred to.
type ReverseKey = (&'static str, &'static str, bool, &'static str);

/// For each entry, those that refer to it.
pub(super) type Referrers = HashMap<usize, Vec<u32>>;

pub(super) struct Links<'p> {
    pub schema: &'static Schema,
    pub entries: &'p [Entry<'p>],
    pub index: JoinIndex<'p>,
    pub findings: Findings<'p>,
    referrers: Vec<(ReverseKey, Referrers)>,
    pub subqueries: Subqueries<'p>,
    pub buffers: Buffers,
}

impl<'p> Links<'p> {
    /// `home` has the base URLs of the server at hand.
    #[inline]
    pub fn new(schema: &'static Schema, entries: &'p [Entry<'p>], home: &'p [&'p str]) -> Self {
        let (index, findings) = (JoinIndex::new(entries, home), Findings::new(entries));
        Self {
            schema,
            entries,
            index,
            findings,
            referrers: Vec::new(),
            subqueries: Subqueries::default(),
            buffers: Buffers::default(),
        }
    }

    /// The resource that a reference points at, if it has one of the join's types.
    pub fn join(&mut self, join: &Join, reference: Spot<'p>) -> Result<Option<Item<'p>>, JsonError> {
        // A server would follow an identifier only for a `logical` include. Files always can.
        let is_logical = join.link == LinkKind::Literal && self.index.joiner == Joiner::Files;
        let link = if is_logical { LinkKind::Logical } else { join.link };
        let target = self.index.resolve(reference.node, reference.entry as usize, link, &join.targets)?;
        Ok(self.arrive(target, reference, |name| join.targets.iter().find(|own| own.0 == name).map(|own| own.1)))
    }

    /// The resource of any type that the text of a reference points at.
    #[cfg(feature = "fhirpath")]
    pub fn resolve(&mut self, text: &str, reference: Spot<'p>) -> Option<Item<'p>> {
        let (schema, target) = (self.schema, self.index.literal(text, reference.entry as usize, &|_| true));
        self.arrive(target, reference, |name| schema.resource_type(name))
    }

    #[inline]
    fn arrive(&mut self, target: Target<'p>, from: Spot<'p>, ty: impl Fn(&str) -> Option<Type>) -> Option<Item<'p>> {
        let item = |entry: &Entry<'p>, owner| Some(Item::new(entry.resource, ty(&entry.resource_type)?, owner));
        match target {
            Target::Entry(at) => return item(&self.entries[at], at as u32),
            Target::Contained(inner) => return item(&inner, from.entry),
            Target::Nothing => {}
            Target::Missing(what) => self.warn_of_unresolved(from, &format!("this points at {what}")),
            Target::Several => self.warn_of_several(from),
        }
        None
    }

    fn warn_of_unresolved(&mut self, reference: Spot<'p>, problem: &str) {
        self.findings.warn(WarningKind::UnresolvedReference, reference, problem);
    }

    fn warn_of_several(&mut self, reference: Spot<'p>) {
        let problem = "this fits several resources, so it is not followed";
        self.findings.warn(WarningKind::AmbiguousReference, reference, problem);
    }

    /// The entries that refer to a resource.
    pub fn reverse(&mut self, reverse: &Reverse, resource: Spot<'p>) -> &[u32] {
        if self.entries[resource.entry as usize].resource.mark() != resource.node.mark() {
            // Nothing outside a container can refer to a contained resource.
            return &[];
        }
        let logical = reverse.links.iter().any(|(_, link)| *link == LinkKind::Logical);
        let key = (reverse.source, reverse.param, logical, reverse.target);
        let known = self.referrers.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
            let mut sources: Vec<usize> = (0..self.entries.len()).collect();
            sources
                .retain(|at| self.entries[*at].resource_type == reverse.source && self.index.standing_for(*at) == *at);
            let index = self.index_referrers(reverse, sources);
            self.referrers.push((key, index));
            self.referrers.len() - 1
        });
        self.referrers[known].1.get(&self.index.standing_for(resource.entry as usize)).map_or(&[], Vec::as_slice)
    }

    /// The entries that a reverse join has found to refer to another.
    pub fn known_referrers(&self) -> impl Iterator<Item = usize> {
        self.referrers.iter().flat_map(|(_, index)| index.values().flatten()).map(|at| *at as usize)
    }

    pub fn index_referrers(&mut self, reverse: &Reverse, sources: Vec<usize>) -> Referrers {
        let (mut index, plans, types) =
            (Referrers::new(), LinkPlans::new(&reverse.links), [(reverse.target, Type::Resource)]);
        for source in sources {
            let linked = self.for_each_link(source, &plans, &types, &mut |links, reference, target| match target {
                Target::Entry(target) => {
                    let sources = index.entry(target).or_default();
                    sources.extend((sources.last() != Some(&(source as u32))).then_some(source as u32));
                }
                Target::Several => links.warn_of_several(reference),
                Target::Missing(_) if links.index.has_namesake(reference.node) => links.warn_of_unjoined(reference),
                _ => {}
            });
            if let Err((spot, error)) = linked {
                let message = || format!("{}, so it is joined to no row", spot.describe(self.entries, error));
                self.findings.warnings.add(WarningKind::MalformedEntry, message);
            } else if self.index.has_rival(source) {
                let problem = "this came twice with different content, and neither copy is known to be the later";
                self.findings.warn(WarningKind::AmbiguousReference, Spot::resource(self.entries, source), problem);
            }
        }
        index
    }

    /// Warns of a reverse-included resource's reference, by which it should have joined a row.
    pub fn warn_of_unjoined(&mut self, reference: Spot<'p>) {
        let is_foreign =
            self.index.is_foreign(reference.node) || self.index.is_from_elsewhere(reference.entry as usize);
        let advice = if is_foreign { ALIAS_ADVICE } else { "" };
        let problem = format!("this points at nothing on the page, so no row has the resource that holds it{advice}");
        self.warn_of_unresolved(reference, &problem);
    }

    /// Tells `take` where each of an entry's references leads, in any version, as a server sees it for an include.
    pub fn for_each_link(
        &mut self,
        source: usize,
        plans: &LinkPlans,
        types: &[(&'static str, Type)],
        take: &mut dyn FnMut(&mut Self, Spot<'p>, Target<'p>),
    ) -> Result<(), (Spot<'p>, JsonError)> {
        let (root, mut buffers) = (Spot::resource(self.entries, source), std::mem::take(&mut self.buffers));
        let ty = self.schema.resource_type(&self.entries[source].resource_type).unwrap_or(Type::Resource);
        for (program, link) in &plans.0 {
            let linked = for_each_value((self.schema, &mut buffers), program, (root.node, ty), &mut |node, _| {
                let target = match self.index.resolve_any_version(node, source, *link) {
                    Some(target) => Target::Entry(target),
                    None => match self.index.resolve(node, source, *link, types)? {
                        Target::Entry(target) => Target::Entry(self.index.standing_for(target)),
                        other => other,
                    },
                };
                take(self, Spot { node, ..root }, target);
                Ok(())
            });
            linked.map_err(|(node, error)| (Spot { node, ..root }, error))?;
        }
        self.buffers = buffers;
        Ok(())
    }

    /// The id in a Reference.
    pub fn ref_id(&mut self, reference: Spot<'p>) -> Result<Option<Cow<'p, str>>, JsonError> {
        let [literal, identifier] = reference.node.pick(["reference", "identifier"])?;
        let text = literal.map(Node::str).transpose().map_err(|error| error.within("reference"))?;
        let id = match &text {
            Some(Cow::Borrowed(text)) => self.id_in(text, reference).map(Cow::Borrowed),
            Some(Cow::Owned(text)) => self.id_in(text, reference).map(|id| id.to_owned().into()),
            None => None,
        };
        if id.is_some() {
            return Ok(id);
        } else if let Some(Target::Entry(entry)) = text.as_deref().and_then(|text| self.index.by_full_url(text))
            && let Some(id) = &self.entries[entry].id
        {
            return Ok(Some(id.clone()));
        }
        if let Some(node) = identifier {
            self.findings.qualify(WarningKind::UnresolvedReference, Spot { node, ..reference });
        } else if text.is_some_and(|text| text.starts_with('#')) {
            self.warn_of_unresolved(reference, "this is a contained resource, which has no id on the server");
        } else if literal.is_some() {
            self.warn_of_unresolved(reference, "this is not of the form `Type/id`, so it gives no id");
        }
        Ok(None)
    }

    #[inline]
    fn id_in<'t>(&mut self, text: &'t str, reference: Spot<'p>) -> Option<&'t str> {
        let ParsedReference::Resource(url) = ParsedReference::of(text) else { return None };
        if !self.index.is_home(url.base) {
            let problem = match self.index.knows_home() {
                true => "this is on another server, so its id means nothing on this one",
                false => "this may be on another server, where its id means something else",
            };
            self.warn_of_unresolved(reference, &format!("{problem}{ALIAS_ADVICE}"));
        }
        Some(url.id)
    }

    /// Whether a reference is known to name a resource of another type than `wanted`.
    pub fn names_other_type(&mut self, reference: Node<'p>, wanted: &str) -> Result<bool, JsonError> {
        if let Some(text) = reference.get_str("reference")? {
            let searched = text.split_once('?').map(|(path, _)| path).filter(|path| !path.contains([':', '/']));
            match (ParsedReference::of(&text), searched) {
                (ParsedReference::Resource(rest), _) => return Ok(rest.resource_type != wanted),
                (_, Some(resource_type)) => return Ok(resource_type != wanted),
                _ => {}
            }
            if let Some(Target::Entry(entry)) = self.index.by_full_url(&text) {
                return Ok(self.entries[entry].resource_type != wanted);
            }
        }
        Ok(reference.get_str("type")?.is_some_and(|uri| declared_type(&uri) != wanted))
    }
}
