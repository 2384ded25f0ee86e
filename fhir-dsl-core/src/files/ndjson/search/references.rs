//! Giving references the form that a server would store: `Type/id` for a conditional reference, and for the `fullUrl`
//! of an entry in the same Bundle.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use fhir_dsl_schema::rules::{ResourceUrl, fields, split_conditional};
use percent_encoding::percent_decode_str;

use super::super::meter::lock;
use super::folder::{Folder, KEY_SIZE};
use super::pass::Pass;
use crate::error::Result;
use crate::json::{Kind, Node, write_string};
use crate::model::join_keys::identifiers_of;
use crate::warning::WarningKind;

/// The id that has an identifier, by its system (or any) and value. It is `None` if several have it.
pub(super) type Identifiers = HashMap<(Option<String>, String), Option<String>>;

/// Whether a resource is a Bundle that only carries other resources. A document or a message is a record itself.
pub(super) fn is_container(resource: Node<'_>) -> bool {
    let text = |name| resource.text_of(name).ok().flatten();
    text("resourceType").is_some_and(|name| name == "Bundle")
        && matches!(text("type").as_deref(), Some("transaction" | "batch" | "collection" | "searchset"))
}

/// The resources of a container.
pub(super) struct Entries {
    /// The JSON of each, with references to the others as `Type/id`.
    pub resources: Vec<String>,
    /// The `Type/id` and the `fullUrl` of each that is posted with an id which a server would not keep, if it is of the
    /// searched type or one of those refers to it.
    pub posted: Vec<(String, String)>,
}

pub(super) fn entries_of(bundle: Node<'_>, searched: &str) -> Result<Entries> {
    let (mut resources, mut names, mut posted) = (Vec::new(), HashMap::new(), Vec::new());
    for entry in bundle.children("entry")? {
        let (resource, full_url) = (entry.child("resource")?, entry.text_of("fullUrl")?);
        if resource.is_absent() || entry.child("search")?.has("mode", "outcome")? {
            continue;
        }
        let own_id = resource.text_of("id")?.map(String::from);
        let in_url = || {
            full_url
                .as_deref()
                .and_then(|url| url.strip_prefix("urn:uuid:").or(ResourceUrl::parse(url).map(|it| it.id)))
        };
        let new_id = if own_id.is_none() { in_url().map(String::from) } else { None };
        if let (Some(url), Some(name), Some(id)) =
            (full_url, resource.text_of("resourceType")?, own_id.as_ref().or(new_id.as_ref()))
        {
            let request = entry.child("request")?;
            if url.strip_prefix("urn:uuid:").is_some_and(|uuid| uuid != id)
                && request.has("method", "POST")?
                && request.child("ifNoneExist")?.is_absent()
            {
                posted.push((format!("{name}/{id}"), url.to_string()));
            }
            names.insert(url, format!("{name}/{id}"));
        }
        resources.push((resource, new_id));
    }
    let mut referred = HashSet::new();
    let json = |(resource, new_id): (Node<'_>, Option<String>)| {
        let is_searched = !posted.is_empty() && resource.has("resourceType", searched)?;
        let mut rename = |text: &str| {
            referred.extend(is_searched.then(|| text.to_owned()));
            Ok(names.get(text).cloned())
        };
        let mut json = renamed(resource, &mut rename)?.unwrap_or_else(|| resource.raw().into());
        if let Some(id) = new_id.filter(|_| json.pop() == Some('}')) {
            json.push_str(",\"id\":");
            write_string(&mut json, &id);
            json.push('}');
        }
        Ok(json)
    };
    let resources = resources.into_iter().map(json).collect::<Result<_>>()?;
    posted.retain(|(name, url)| name.split('/').next() == Some(searched) || referred.contains(url));
    Ok(Entries { resources, posted })
}

/// The JSON of `root` with each reference that `rename` has a new text for replaced, if there is any.
fn renamed(root: Node<'_>, rename: &mut dyn FnMut(&str) -> Result<Option<String>>) -> Result<Option<String>> {
    let (mut pending, mut edits) = (vec![root], Vec::<(Range<usize>, String)>::new());
    while let Some(node) = pending.pop() {
        let is_nested = |node: &Node<'_>| matches!(node.kind(), Kind::Object | Kind::Array);
        if node.kind() != Kind::Object {
            pending.extend(node.list()?.into_iter().filter(is_nested));
            continue;
        }
        for member in node.members()? {
            let (name, value) = member?;
            if name == "reference" && value.kind() == Kind::String {
                let start = value.offset() - root.offset();
                edits.extend(rename(&value.str()?)?.map(|text| (start..start + value.raw().len(), text)));
            }
            pending.extend(Some(value).filter(is_nested));
        }
    }
    edits.sort_unstable_by_key(|(place, _)| place.start);
    let (mut json, mut copied) = (String::new(), 0);
    for (place, text) in &edits {
        json.push_str(&root.raw()[copied..place.start]);
        write_string(&mut json, text);
        copied = place.end;
    }
    Ok((!edits.is_empty()).then(|| json + &root.raw()[copied..]))
}

/// Whether JSON may have a conditional reference. Some writers spell its `=` with `\u`.
pub(super) fn may_have_conditional(json: &str) -> bool {
    memchr::memchr2(b'?', b'\\', json.as_bytes()).is_some() && (json.contains("?identifier") || json.contains("\\u"))
}

impl Folder {
    /// Reports two resources that are posted with one id. A server would give each an id of its own, and files cannot.
    pub fn check_posted(&self, posted: Vec<(String, String)>) -> Result<()> {
        for (name, url) in posted {
            let size = KEY_SIZE + name.len() + url.len();
            match lock(&self.posted).insert(name.clone(), url.clone()) {
                None => self.charge(size)?,
                Some(earlier) if earlier == url => {}
                Some(_) => {
                    let problem = format!(
                        "Bundles post several resources as {name:.200}, and they would be taken for one; give each an id of its own"
                    );
                    self.catalog.doubt(WarningKind::AmbiguousReference, problem, self.settings.hears_warnings)?
                }
            }
        }
        Ok(())
    }

    /// The JSON of `resource` with each `Type?identifier=…` that fits one resource replaced, if there is any.
    pub fn with_conditionals_resolved(&self, resource: Node<'_>) -> Result<Option<String>> {
        renamed(resource, &mut |text| {
            let Some((kind, query)) = split_conditional(self.catalog.schema, text) else { return Ok(None) };
            let Some(token) = query.strip_prefix("identifier=").filter(|token| !token.contains('&')) else {
                return Ok(None);
            };
            let key = match fields(&percent_decode_str(token).decode_utf8_lossy()).as_deref() {
                Ok([value]) => (None, value.clone()),
                Ok([system, value]) => (Some(system.clone()), value.clone()),
                _ => return Ok(None),
            };
            let identifiers = self.of_type(kind)?.identifiers.get_or_init(|| self.index_identifiers(kind));
            Ok(identifiers
                .as_ref()
                .map_err(Clone::clone)?
                .get(&key)
                .and_then(|id| Some(format!("{kind}/{}", id.as_ref()?))))
        })
    }

    fn index_identifiers(&self, kind: &'static str) -> Result<Identifiers> {
        let found = self.collect(&Pass { is_raw: true, ..Pass::of_latest(kind) }, &|record| {
            let Some(id) = record.node.text_of("id")? else { return Ok(None) };
            let owned = |(system, value): crate::model::join_keys::Pair<'_>| (system.into_owned(), value.into_owned());
            let identifiers: Vec<_> = identifiers_of(record.node).into_iter().map(owned).collect();
            self.charge(
                identifiers.iter().map(|(system, value)| 3 * (128 + system.len() + value.len() + id.len())).sum(),
            )?;
            Ok(Some((id.into_owned(), identifiers)))
        })?;
        let mut index = Identifiers::new();
        for (id, identifiers) in found.into_iter().map(|kept| kept.value) {
            for key in
                identifiers.into_iter().flat_map(|(system, value)| [(None, value.clone()), (Some(system), value)])
            {
                index.entry(key).or_insert_with(|| Some(id.clone())).take_if(|known| *known != id);
            }
        }
        Ok(index)
    }
}
