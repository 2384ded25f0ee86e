//! Finding what a reference points at, among contained resources and a Bundle's entries.

use std::borrow::Cow;

use fhir_dsl_schema::rules::{ParsedReference, ResourceUrl, split_canonical};
use foldhash::HashMap;

use crate::json::{JsonError, Node};

type Result<T> = std::result::Result<T, JsonError>;

/// The resources in each Bundle and each list of contained resources that has been looked in.
#[derive(Default)]
pub(super) struct Targets<'a>(Option<HashMap<usize, Holder<'a>>>);

/// The resources that one resource holds.
#[derive(Default)]
struct Holder<'a> {
    /// A Bundle's, in their order, each with its `fullUrl`.
    entries: Vec<(Node<'a>, Option<Cow<'a, str>>)>,
    /// Each by every name that it answers to: `#id`, its `fullUrl`, `Type/id` and its canonical URL.
    by_name: HashMap<String, Vec<Node<'a>>>,
}

impl<'a> Targets<'a> {
    /// The resource within `root` that `reference` points at, as seen from the value `from`.
    pub fn find(&mut self, root: Node<'a>, from: Option<Node<'a>>, reference: &str) -> Result<Option<Node<'a>>> {
        // From the outermost resource inwards, each with the `fullUrl` of the entry that holds `from`.
        let (mut bundles, mut innermost) = (Vec::new(), root);
        while let Some(from) = from {
            let entries = &self.holder(innermost)?.entries;
            let before = &entries[..entries.partition_point(|(entry, _)| entry.offset() <= from.offset())];
            let Some((entry, url)) = before.last().filter(|(entry, _)| entry.holds(from)) else { break };
            bundles.push((std::mem::replace(&mut innermost, *entry), url.clone()));
        }
        let url = match ParsedReference::of(reference) {
            ParsedReference::Contained("") => return Ok(Some(innermost)),
            ParsedReference::Contained(_) => return Ok(self.holder(innermost)?.named(reference, None)),
            ParsedReference::Resource(url) => Some(url),
            ParsedReference::Opaque => None,
        };
        bundles.push((innermost, None));
        for (bundle, full_url) in bundles.iter().rev() {
            let holder = self.holder(*bundle)?;
            if holder.entries.is_empty() {
                continue;
            }
            let found = url.and_then(|url| {
                // A relative reference is on the server that its own entry came from, if the `fullUrl` names one.
                let own_base = full_url.as_deref().and_then(ResourceUrl::parse).map_or("", |own| own.base);
                let base = if url.base.is_empty() { own_base } else { url.base };
                let slash = if base.is_empty() { "" } else { "/" };
                holder.named(&format!("{base}{slash}{}/{}", url.resource_type, url.id), url.version)
            });
            if let Some(found) =
                found.or_else(|| holder.named(reference, None).filter(|_| url.is_none_or(|url| !url.base.is_empty())))
            {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    fn holder(&mut self, resource: Node<'a>) -> Result<&Holder<'a>> {
        use std::collections::hash_map::Entry;
        Ok(match self.0.get_or_insert_default().entry(resource.raw().as_ptr().addr()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Holder::of(resource)?),
        })
    }
}

impl<'a> Holder<'a> {
    fn of(resource: Node<'a>) -> Result<Self> {
        let mut holder = Self::default();
        let mut add = |name: String, node| holder.by_name.entry(name).or_default().push(node);
        let items = |list: Option<Node<'a>>| list.map_or(Ok(Vec::new()), |list| list.items()?.collect::<Result<_>>());
        let [contained, entries] = resource.pick(["contained", "entry"])?;
        for inner in items(contained)? {
            inner.get_str("id")?.into_iter().for_each(|id| add(format!("#{id}"), inner));
        }
        for entry in items(entries)?.into_iter().filter(|entry| !entry.is_absent()) {
            let (Some(inner), full_url) = (entry.get("resource")?, entry.get_str("fullUrl")?) else { continue };
            let text = |name| inner.get_str(name).ok().flatten();
            let relative = text("resourceType").zip(text("id")).map(|(name, id)| format!("{name}/{id}"));
            let url = text("url").map(|url| split_canonical(&url).0.to_owned());
            let versioned = url.as_ref().zip(text("version")).map(|(url, version)| format!("{url}|{version}"));
            [full_url.as_deref().map(str::to_owned), relative, url, versioned]
                .into_iter()
                .flatten()
                .for_each(|name| add(name, inner));
            holder.entries.push((inner, full_url));
        }
        Ok(holder)
    }

    fn named(&self, name: &str, version: Option<&str>) -> Option<Node<'a>> {
        let version_of = |resource: &Node<'a>| resource.get("meta").ok()??.get_str("versionId").ok()?;
        let fits =
            |resource: &&Node<'a>| version.is_none_or(|wanted| version_of(resource).is_none_or(|own| own == wanted));
        self.by_name.get(name)?.iter().find(fits).copied()
    }
}
