//! Finding the resource that a reference points at. Each index is built when a path first needs it.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::hash_map::Entry as Slot;

use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::path::LinkKind;
use fhir_dsl_schema::rules::{ParsedReference, ResourceUrl, declared_type, is_home, split_canonical};
use foldhash::{HashMap, HashMapExt};

use super::Joiner;
use super::age::Age;
use super::entry::Entry;
use crate::json::{JsonError, Node};
use crate::model::join_keys::{Pair, canonicals_of, identifiers_of, system_and_value, values};

pub(crate) const ALIAS_ADVICE: &str = "; if its base URL is another name of this server, give that to `base_alias`";

/// Where a reference leads.
pub(crate) enum Target<'p> {
    /// The entry at this index.
    Entry(usize),
    /// A resource in the `contained` of the referring entry.
    Contained(Entry<'p>),
    /// It names no resource, or one of a type that the path does not follow.
    Nothing,
    /// It names one that the page lacks. The text says what is safe to say of it.
    Missing(Cow<'static, str>),
    /// It fits several.
    Several,
}

/// The base, type and id of a resource on another server.
type Foreign<'p> = (Cow<'p, str>, Cow<'p, str>, Cow<'p, str>);

/// A resource type with a [`Pair`].
type Name<'p> = (&'p str, Cow<'p, str>, Cow<'p, str>);

/// The entry that a name stands for; `None` when there are several.
type Names<'p> = HashMap<Name<'p>, Option<usize>>;

/// The resource that an entry contains under an id; `None` when there are several.
type ContainedById<'p> = HashMap<(usize, Cow<'p, str>), Option<Node<'p>>>;

/// The indexes over one page's entries.
pub(crate) struct JoinIndex<'p> {
    entries: &'p [Entry<'p>],
    /// The URLs by which the server at hand is known: behind a proxy it has two.
    home: &'p [&'p str],
    pub joiner: Joiner,
    identities: Option<Identities<'p>>,
    versions: Option<HashMap<(usize, Cow<'p, str>), usize>>,
    full_urls: Option<HashMap<Cow<'p, str>, Option<usize>>>,
    canonicals: Option<Names<'p>>,
    identifiers: Option<Names<'p>>,
    contained: Option<ContainedById<'p>>,
}

struct Identities<'p> {
    /// By type and id, the entry that stands for each resource: the match, or else its latest version.
    current: HashMap<(&'p str, &'p str), usize>,
    /// For each entry, its base if that is another server's.
    bases: Vec<Option<Cow<'p, str>>>,
    /// For each entry, the one that stands for its resource.
    standing_for: Vec<usize>,
    /// Like `current`, for the resources of other servers.
    foreign: HashMap<Foreign<'p>, usize>,
    /// The entries that stand for a resource although another copy differs, and may be the later one.
    rivalled: Vec<usize>,
}

impl<'p> JoinIndex<'p> {
    pub fn new(entries: &'p [Entry<'p>], home: &'p [&'p str]) -> Self {
        let (identities, versions, full_urls) = (None, None, None);
        let joiner = Joiner::Server;
        Self {
            entries,
            home,
            joiner,
            identities,
            versions,
            full_urls,
            canonicals: None,
            identifiers: None,
            contained: None,
        }
    }

    /// Follows `reference`, which is in the entry `from`, if it leads to one of `types`.
    pub fn resolve(
        &mut self,
        reference: Node<'p>,
        from: usize,
        link: LinkKind,
        types: &[(&'static str, Type)],
    ) -> Result<Target<'p>, JsonError> {
        if link == LinkKind::Canonical {
            return Ok(self.canonical(reference.str()?, from, types));
        }
        let [literal, declared, identifier] = reference.pick(["reference", "type", "identifier"])?;
        if let Some(literal) = literal {
            let text = literal.str().map_err(|error| error.within("reference"))?;
            return Ok(self.literal(&text, from, &|name| is_among(types, name)));
        }
        let declared = declared.map(Node::str).transpose().map_err(|error| error.within("type"))?;
        let declared = declared.as_deref().map(declared_type);
        let types: Vec<_> = types.iter().copied().filter(|(name, _)| declared.is_none_or(|own| own == *name)).collect();
        let Some(identifier) = identifier.filter(|_| !types.is_empty()) else { return Ok(Target::Nothing) };
        if link != LinkKind::Logical {
            return Ok(Target::Missing("a resource by identifier alone, which takes a `logical` include".into()));
        }
        let (system, value) = system_and_value(identifier).map_err(|error| error.within("identifier"))?;
        let identifiers = match self.identifiers.take() {
            Some(index) => index,
            None => self.index_names(identifiers_of),
        };
        let found = find(self.identifiers.insert(identifiers), &types, &system, &value);
        Ok(found.unwrap_or(Target::Missing("an identifier that no resource on the page has".into())))
    }

    /// The entry that stands for the same resource as `entry`, which may be another version or copy of it.
    pub fn standing_for(&mut self, entry: usize) -> usize {
        self.identities().standing_for[entry]
    }

    /// Whether the page has another copy of this entry's resource, which differs and may be the later one.
    #[inline]
    pub fn has_rival(&mut self, entry: usize) -> bool {
        self.identities().rivalled.binary_search(&entry).is_ok()
    }

    /// Whether any base URL of the server at hand is known.
    pub fn knows_home(&self) -> bool {
        !self.home.is_empty()
    }

    /// Whether an entry's `fullUrl` is on another server, to which its relative references then lead.
    pub fn is_from_elsewhere(&mut self, entry: usize) -> bool {
        self.identities().bases[entry].is_some()
    }

    /// Whether a reference with this base is known to be to the server at hand.
    #[inline]
    pub fn is_home(&self, base: &str) -> bool {
        is_home(base, self.home)
    }

    /// Whether a Reference is to a base URL that is not known to be this server's.
    pub fn is_foreign(&self, reference: Node<'p>) -> bool {
        let text = reference.get_str("reference").ok().flatten().unwrap_or_default();
        matches!(ParsedReference::of(&text), ParsedReference::Resource(rest) if !self.is_home(rest.base))
    }

    /// Whether a Reference would lead to an entry if its base URL were this server's.
    pub fn has_namesake(&mut self, reference: Node<'p>) -> bool {
        let text = reference.get_str("reference").ok().flatten().unwrap_or_default();
        let ParsedReference::Resource(rest) = ParsedReference::of(&text) else { return false };
        !self.is_home(rest.base) && self.identities().current.contains_key(&(rest.resource_type, rest.id))
    }

    /// The entry whose `fullUrl` this is.
    pub fn by_full_url(&mut self, url: &str) -> Option<Target<'p>> {
        if self.full_urls.is_none() {
            let mut index = HashMap::new();
            for (at, entry) in self.entries.iter().enumerate() {
                let Some(url) = entry.full_url.and_then(|url| url.str().ok()) else { continue };
                let current = self.standing_for(at);
                let known: &mut Option<usize> = index.entry(url).or_insert(Some(current));
                known.take_if(|known| *known != current && self.entries[*known].resource.raw() != entry.resource.raw());
            }
            self.full_urls = Some(index);
        }
        Some(self.full_urls.as_ref()?.get(url)?.map_or(Target::Several, Target::Entry))
    }

    /// Follows a reference to its resource in any version, as a server does for a reverse include.
    pub fn resolve_any_version(&mut self, reference: Node<'p>, from: usize, link: LinkKind) -> Option<usize> {
        let text = Some(reference).filter(|_| link != LinkKind::Canonical)?.get_str("reference").ok()??;
        if let ParsedReference::Resource(rest) = ParsedReference::of(&text) { self.current(rest, from) } else { None }
    }

    /// Follows the text of a reference, if it leads to a type that `is_wanted`.
    pub fn literal(&mut self, text: &str, from: usize, is_wanted: &impl Fn(&str) -> bool) -> Target<'p> {
        let rest = match ParsedReference::of(text) {
            ParsedReference::Resource(rest) => rest,
            ParsedReference::Contained(id) => return self.contained(id, from),
            ParsedReference::Opaque => {
                let missing = Target::Missing("a URN or URL that no entry has as its `fullUrl`".into());
                return self.by_full_url(text).unwrap_or(missing);
            }
        };
        if !is_wanted(rest.resource_type) {
            return Target::Nothing;
        }
        let current = self.current(rest, from);
        let found = match rest.version {
            Some(version) => current.and_then(|current| self.version(current, version)),
            None if current.is_some_and(|current| self.has_rival(current)) => return Target::Several,
            None => current,
        };
        match found.map(Target::Entry).or_else(|| self.by_full_url(text).filter(|_| !rest.base.is_empty())) {
            Some(target) => target,
            None => {
                let version = rest.version.map(|version| format!("version {version:.64} of ")).unwrap_or_default();
                let (server, advice) =
                    if self.is_home(rest.base) { ("", self.advice()) } else { (" on another server", ALIAS_ADVICE) };
                let (resource_type, id) = (rest.resource_type, rest.id);
                Target::Missing(
                    format!("{version}{resource_type}/{id:.200}{server}, {}{advice}", self.absence()).into(),
                )
            }
        }
    }

    fn absence(&self) -> &'static str {
        if self.joiner == Joiner::Files { "which is not in the files" } else { "which the server did not send" }
    }

    fn advice(&self) -> &'static str {
        if self.joiner == Joiner::Server { "; if it leaves out includes, set `join_by(JoinBy::Client)`" } else { "" }
    }

    #[inline]
    fn current(&mut self, rest: ResourceUrl<'_>, from: usize) -> Option<usize> {
        let home = self.home;
        let identities = self.identities();
        // A relative reference is relative to the server of the resource that holds it.
        let base = match rest.base {
            "" => identities.bases[from].as_deref(),
            base => Some(base).filter(|base| !is_home(base, home)),
        };
        match base {
            None => identities.current.get(&(rest.resource_type, rest.id)).copied(),
            Some(base) => identities.foreign.get(&(base.into(), rest.resource_type.into(), rest.id.into())).copied(),
        }
    }

    fn version(&mut self, current: usize, version: &str) -> Option<usize> {
        if self.versions.is_none() {
            let entries = self.entries.iter().zip(&self.identities().standing_for).enumerate();
            let versions =
                entries.map(|(at, (entry, current))| ((*current, entry.meta("versionId").unwrap_or_default()), at));
            self.versions = Some(versions.collect());
        }
        let versions = self.versions.as_ref()?;
        // A resource that states no version cannot be told from the one that was asked for.
        versions.get(&(current, version.into())).or_else(|| versions.get(&(current, "".into()))).copied()
    }

    fn contained(&mut self, id: &str, from: usize) -> Target<'p> {
        if id.is_empty() {
            return Target::Entry(from);
        }
        let entries = self.entries;
        let contained = self.contained.get_or_insert_with(|| {
            let mut index = HashMap::new();
            for (at, entry) in entries.iter().enumerate() {
                let resources = values(entry.resource, "contained").filter_map(|resource| Entry::of(resource).ok());
                for (id, resource) in resources.filter_map(|inner| Some((inner.id?, inner.resource))) {
                    let known: &mut Option<Node<'_>> = index.entry((at, id)).or_insert(Some(resource));
                    known.take_if(|known| known.mark() != resource.mark() && known.raw() != resource.raw());
                }
            }
            index
        });
        match contained.get(&(from, id.to_owned().into())) {
            Some(resource) => {
                resource.and_then(|resource| Entry::of(resource).ok()).map_or(Target::Several, Target::Contained)
            }
            None => Target::Missing(format!("#{id:.200}, which it does not contain").into()),
        }
    }

    fn canonical(&mut self, text: Cow<'p, str>, from: usize, types: &[(&'static str, Type)]) -> Target<'p> {
        let canonicals = match self.canonicals.take() {
            Some(index) => index,
            None => self.index_names(canonicals_of),
        };
        let (url, version) = split_canonical(&text);
        let version = version.unwrap_or_default();
        let found = find(self.canonicals.insert(canonicals), types, url, version);
        found.unwrap_or_else(|| match ParsedReference::of(&text) {
            // These are not canonical URLs, but the specification's own examples use them as such.
            ParsedReference::Contained(_) | ParsedReference::Resource(ResourceUrl { base: "", .. })
                if version.is_empty() =>
            {
                self.literal(&text, from, &|name| is_among(types, name))
            }
            _ => Target::Missing(format!("{text:.300}, {}{}", self.absence(), self.advice()).into()),
        })
    }

    fn index_names(&mut self, names_of: fn(Node<'p>) -> Vec<Pair<'p>>) -> Names<'p> {
        let mut index = Names::new();
        for (at, entry) in self.entries.iter().enumerate() {
            let current = self.standing_for(at);
            for (first, second) in names_of(entry.resource) {
                match index.entry((&*entry.resource_type, first, second)) {
                    Slot::Vacant(slot) => _ = slot.insert(Some(at)),
                    Slot::Occupied(mut slot) => match slot.get().map(|earlier| self.standing_for(earlier)) {
                        Some(earlier) if earlier != current => _ = slot.insert(None),
                        Some(_) if at == current => _ = slot.insert(Some(at)),
                        _ => {}
                    },
                }
            }
        }
        index
    }

    #[inline]
    fn identities(&mut self) -> &Identities<'p> {
        self.identities.get_or_insert_with(|| Identities::new(self.entries, self.home))
    }
}

impl<'p> Identities<'p> {
    fn new(entries: &'p [Entry<'p>], home: &[&str]) -> Self {
        let bases: Vec<_> = entries.iter().map(|entry| foreign_base(entry, home)).collect();
        let (mut current, mut foreign) = (HashMap::with_capacity(entries.len()), HashMap::new());
        // Reading a version costs a pass over the resource, so only those that come twice pay it, once each.
        let mut ages: HashMap<usize, Age> = HashMap::new();
        let mut rivalled = HashMap::new();
        let mut first_of = Vec::with_capacity(entries.len());
        let mut best: Vec<usize> = (0..entries.len()).collect();
        for (at, (entry, base)) in entries.iter().zip(&bases).enumerate() {
            let first = match (entry.id.as_deref(), base) {
                (None, _) => at,
                (Some(id), None) => *current.entry((&*entry.resource_type, id)).or_insert(at),
                (Some(id), Some(base)) => {
                    *foreign.entry((base.clone(), entry.resource_type.clone(), id.into())).or_insert(at)
                }
            };
            first_of.push(first);
            if first != at {
                let mut age = |at: usize| ages.entry(at).or_insert_with(|| Age::of(&entries[at])).clone();
                let is_same = || entry.resource.raw() == entries[best[first]].resource.raw();
                match age(at).compare(&age(best[first])) {
                    Some(Ordering::Greater) => {
                        best[first] = at;
                        rivalled.remove(&first);
                    }
                    None if !is_same() => _ = rivalled.insert(first, best[first]),
                    _ => {}
                }
            }
        }
        if !ages.is_empty() {
            current.values_mut().chain(foreign.values_mut()).for_each(|first| *first = best[*first]);
        }
        let mut rivalled: Vec<usize> = rivalled.into_values().collect();
        rivalled.sort_unstable();
        let standing_for = first_of.into_iter().map(|first| best[first]).collect();
        Self { current, bases, standing_for, foreign, rivalled }
    }
}

fn is_among(types: &[(&'static str, Type)], name: &str) -> bool {
    types.iter().any(|(own, _)| *own == name)
}

fn foreign_base<'p>(entry: &Entry<'p>, home: &[&str]) -> Option<Cow<'p, str>> {
    let url = entry.full_url?.str().ok()?;
    let base = entry.id.as_deref().and_then(|id| url.strip_suffix(id)?.strip_suffix('/'));
    if base.and_then(|base| base.strip_suffix(&*entry.resource_type)?.strip_suffix('/')) == home.first().copied()
        && !home.is_empty()
    {
        return None;
    }
    match ParsedReference::of(&url) {
        ParsedReference::Resource(rest) if !is_home(rest.base, home) => Some(rest.base.to_owned().into()),
        _ => None,
    }
}

fn find<'p>(names: &Names<'_>, types: &[(&'static str, Type)], first: &str, second: &str) -> Option<Target<'p>> {
    let mut found = types.iter().filter_map(|(name, _)| names.get(&(*name, first.into(), second.into())).copied());
    match (found.next()?, found.next()) {
        (Some(entry), None) => Some(Target::Entry(entry)),
        _ => Some(Target::Several),
    }
}
