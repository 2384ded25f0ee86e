//! What a struct keeps that it has no field for.

use std::fmt;
use std::marker::PhantomData;

use super::aligned::{AlignedList, Item};
use super::primitive_extension;
use super::value::Empty;
use super::{FromJson, ToJson, Version, write};
use crate::error::Result;
use crate::json::{Document, JsonError, MAX_DEPTH, Node, write_string};

/// The JSON members that a struct has no field for: the extensions of its primitives (`_birthDate`), and whatever
/// else a server added. They are written back with the struct.
///
/// Names are those of the JSON: `birthDate`, `valueString`.
pub struct Extra<V> {
    #[doc(hidden)]
    pub kept: Kept,
    version: PhantomData<V>,
}

/// An [`Extra`] without its version. It is one pointer wide, since nearly all are empty.
#[derive(Clone, Default)]
pub struct Kept(Option<Box<Members>>);

#[derive(Clone, Default)]
struct Members {
    /// Name and compact JSON, in the order read.
    plain: Vec<(String, String)>,
    lists: Vec<AlignedList>,
}

impl Kept {
    pub(super) fn members(&self) -> impl Iterator<Item = (&str, &str)> + Clone {
        self.0.as_ref().map_or(&[][..], |members| &members.plain).iter().map(|(name, json)| (&**name, &**json))
    }

    #[inline]
    fn lists(&self) -> &[AlignedList] {
        self.0.as_ref().map_or(&[], |members| &members.lists)
    }

    #[inline]
    pub(super) fn list(&self, name: &str) -> Option<&AlignedList> {
        self.lists().iter().find(|list| *list.name == *name)
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.0.as_ref().is_none_or(|members| members.plain.is_empty() && members.lists.is_empty())
    }

    pub(super) fn add_member(&mut self, name: &str, value: Node<'_>) -> Result<(), JsonError> {
        let mut json = String::new();
        value.write_compact(&mut json)?;
        self.0.get_or_insert_default().plain.push((name.to_owned(), json));
        Ok(())
    }

    pub(super) fn add_list(&mut self, list: AlignedList) {
        if list.items.iter().any(|item| item.element.is_some()) {
            self.0.get_or_insert_default().lists.push(list);
        }
    }

    fn take_list(&mut self, name: &str) -> Option<AlignedList> {
        self.0.as_mut()?.lists.extract_if(.., |list| *list.name == *name).next()
    }
}

impl<V: Version> Extra<V> {
    /// Whether nothing is kept.
    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    /// The name and compact JSON of each kept member, but for the extensions of lists.
    pub fn members(&self) -> impl Iterator<Item = (&str, &str)> {
        self.kept.members()
    }

    /// The compact JSON of a kept member.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.members().find(|member| member.0 == name).map(|member| member.1)
    }

    /// Keeps `json` as the member `name`, in place of any other. It fails if that is not JSON. A field of the same
    /// name wins over it when the struct is written.
    pub fn insert(&mut self, name: &str, json: &str) -> Result<()> {
        let document = Document::parse(json, MAX_DEPTH)?;
        document.root().write_compact(&mut String::new())?;
        self.remove(name);
        if !document.root().is_absent() {
            self.kept.add_member(name, document.root())?;
        }
        Ok(())
    }

    /// Drops a kept member, such as `vendorFlag`, `_birthDate` or `_given`.
    pub fn remove(&mut self, name: &str) {
        if let Some(members) = &mut self.kept.0 {
            members.plain.retain(|member| member.0 != name);
            members.lists.retain(|list| primitive_extension::owner(name) != Some(&list.name));
        }
    }

    /// The extensions of the primitive `element`, which need not have a value. For a list, those of all its items.
    /// It fails if they are not shaped like extensions.
    pub fn extensions(&self, element: &str) -> Result<Vec<V::Extension>> {
        let mut extensions = decode(element, self.get(&primitive_extension::key(element)))?;
        extensions.extend(self.item_extensions(element)?.into_iter().flat_map(|item| item.1));
        Ok(extensions)
    }

    /// Each item of the list `element` that came with an id or extensions: its value as text, if it has one, and
    /// its extensions.
    #[allow(clippy::type_complexity)]
    pub fn item_extensions(&self, element: &str) -> Result<Vec<(Option<String>, Vec<V::Extension>)>> {
        let items = self.kept.list(element).into_iter().flat_map(|list| &list.items);
        items
            .filter(|item| item.element.is_some())
            .map(|item| Ok((item.value.clone(), decode(element, item.element.as_deref())?)))
            .collect()
    }

    /// Replaces the extensions of the primitive `element`, which must not be a list.
    pub fn set_extensions(&mut self, element: &str, extensions: &[V::Extension]) {
        let name = primitive_extension::key(element);
        let json = with_extensions(self.get(&name), extensions);
        self.remove(&name);
        self.kept.0.get_or_insert_default().plain.extend(json.map(|json| (name, json)));
    }

    /// Replaces the extensions of the first item of the list `element` whose text is `value`. They are written for as
    /// long as the list holds that value.
    pub fn set_item_extensions(&mut self, element: &str, value: &str, extensions: &[V::Extension]) {
        let mut list = self.kept.take_list(element).unwrap_or_else(|| AlignedList::new(element));
        let found = list.items.iter().position(|item| item.value.as_deref() == Some(value));
        let item = match found {
            Some(at) => &mut list.items[at],
            None => list.items.push_mut(Item { value: Some(value.to_owned()), element: None }),
        };
        item.element = with_extensions(item.element.as_deref(), extensions);
        self.kept.add_list(list);
    }
}

fn decode<T: FromJson>(element: &str, json: Option<&str>) -> Result<Vec<T>> {
    let Some(json) = json else { return Ok(Vec::new()) };
    let read = || {
        let document = Document::parse(json, MAX_DEPTH)?;
        let Some(list) = document.root().get("extension")? else { return Ok(Vec::new()) };
        let items = list.items()?.enumerate().filter(|(_, item)| !item.as_ref().is_ok_and(|item| item.is_absent()));
        items.map(|(at, item)| T::from_node(item?, "").map_err(|error| error.at(at).within("extension"))).collect()
    };
    read().map_err(|error: JsonError| error.within(&primitive_extension::key(element)).into())
}

/// The object `old` with other extensions, unless that leaves it empty.
fn with_extensions(old: Option<&str>, extensions: &[impl ToJson]) -> Option<String> {
    let mut out = String::from("{");
    if let Some(Ok(document)) = old.map(|json| Document::parse(json, MAX_DEPTH)) {
        for (name, value) in document.root().members().into_iter().flatten().flatten() {
            if name != "extension" {
                write_string(&mut out, &name);
                out.extend([":", value.raw(), ","]);
            }
        }
    }
    let written = extensions.iter().map(|extension| {
        let mut json = String::new();
        extension.write_json(&mut json);
        json
    });
    let written: Vec<_> = written.filter(|json| json != "{}").collect();
    if !written.is_empty() {
        out.extend(["\"extension\":[", &written.join(","), "]"]);
    }
    write::close(&mut out, '}');
    (out != "{}").then_some(out)
}

impl<V> Empty for Extra<V> {
    const EMPTY: Self = Self { kept: Kept(None), version: PhantomData };
}

impl<V> Default for Extra<V> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<V> Clone for Extra<V> {
    fn clone(&self) -> Self {
        Self { kept: self.kept.clone(), version: PhantomData }
    }
}

impl<V> PartialEq for Extra<V> {
    fn eq(&self, other: &Self) -> bool {
        self.kept == other.kept
    }
}

impl<V> fmt::Debug for Extra<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kept.fmt(f)
    }
}

/// The order of members means nothing in JSON.
impl PartialEq for Kept {
    fn eq(&self, other: &Self) -> bool {
        fn sorted(kept: &Kept) -> Vec<(&str, &str)> {
            let mut members: Vec<_> = kept.members().collect();
            members.sort_unstable();
            members
        }
        sorted(self) == sorted(other)
            && self.lists().len() == other.lists().len()
            && self.lists().iter().all(|list| other.list(&list.name) == Some(list))
    }
}

impl fmt::Debug for Kept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut map = f.debug_map();
        for (name, json) in self.members() {
            map.entry(&name, &format_args!("{json}"));
        }
        for list in self.lists() {
            let elements: Vec<_> = list.items.iter().map(|item| item.element.as_deref().unwrap_or("null")).collect();
            map.entry(&primitive_extension::key(&list.name), &format_args!("[{}]", elements.join(",")));
        }
        map.finish()
    }
}
