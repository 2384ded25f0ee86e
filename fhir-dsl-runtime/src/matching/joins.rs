//! Follows references in both directions, through indexes that are built when first needed.

use std::collections::HashMap;
use std::rc::Rc;

use fhir_dsl_schema::{Param, ParamKind};

use super::links::{Link, declared_type};
use super::subject::{Subject, Value};
use super::values::check_evaluable;
use crate::testing::database::Database;
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::state::{Index, Indexes, Key};
use crate::testing::store::Version;

impl Database {
    /// A reference parameter that can be followed.
    pub fn reference_param(&self, kind: &str, name: &str) -> Result<&Param> {
        let param = self.known_param(kind, name)?;
        if param.kind != ParamKind::Reference {
            return Err(Refusal::invalid(format!("`{name}` of {kind} is a {}, not a reference", param.kind.name())));
        }
        check_evaluable(param).map(|()| param)
    }

    /// All of a type's that can be, which are what a wildcard stands for.
    pub fn reference_params(&self, kind: &str) -> impl Iterator<Item = &Param> + use<'_> {
        self.params(kind)
            .into_iter()
            .filter(|param| param.kind == ParamKind::Reference && check_evaluable(param).is_ok())
    }

    /// The stored resources that one value of `param` refers to.
    pub fn targets(&self, param: &Param, value: &Value<'_>, logical: bool) -> Vec<&Rc<Version>> {
        let key = match self.link(value) {
            Some(Link::Local { kind, id, version }) => return self.store.read(kind, id, version).into_iter().collect(),
            Some(link) => key_of(link),
            None => identifier_key(value.json.get("identifier")).filter(|_| logical),
        };
        let Some(key) = key else { return Vec::new() };
        let declared = declared_type(value);
        let kinds =
            self.store.kinds().filter(|kind| param.targets.allows(kind) && declared.is_none_or(|ty| ty == *kind));
        let mut targets = Vec::new();
        for kind in kinds {
            let index = self.index(kind, None);
            let named = index.get(&key).into_iter().flatten();
            targets.extend(named.filter_map(|(target, _)| self.store.current(kind, &target.id)));
        }
        targets
    }

    /// The resources of type `kind` whose `param` refers to `target`. One that does so twice comes twice.
    pub fn referrers(
        &self,
        kind: &'static str,
        param: &Param,
        target: Subject<'_>,
        logical: bool,
    ) -> Vec<&Rc<Version>> {
        if !target.is_stored() || !param.targets.allows(target.kind) {
            return Vec::new();
        }
        let index = self.index(kind, Some(param));
        let keys = keys_of(target).into_iter().filter(|key| logical || !matches!(key, Key::Identifier(..)));
        let sources = keys.filter_map(|key| index.get(&key)).flatten();
        let sources = sources.filter(|(_, declared)| declared.as_ref().is_none_or(|declared| declared == target.kind));
        sources.filter_map(|(source, _)| self.store.current(kind, &source.id)).collect()
    }

    fn index(&self, kind: &'static str, param: Option<&Param>) -> Rc<Index> {
        let mut indexes = self.indexes.borrow_mut();
        if indexes.changes != self.store.changes() {
            *indexes = Indexes { changes: self.store.changes(), built: HashMap::new() };
        }
        let name = (kind, param.map(|param| param.name.clone()));
        indexes.built.entry(name).or_insert_with(|| Rc::new(self.build_index(kind, param))).clone()
    }

    fn build_index(&self, kind: &'static str, param: Option<&Param>) -> Index {
        let reference_key = |value: &Value<'_>| match self.link(value) {
            Some(link) => Some((key_of(link)?, None)),
            None => Some((identifier_key(value.json.get("identifier"))?, declared_type(value).map(str::to_owned))),
        };
        let mut index = Index::new();
        for version in self.store.all(kind) {
            let subject = Subject::of(version);
            let keys: Vec<_> = match param {
                Some(param) => self.values(param, subject).iter().filter_map(reference_key).collect(),
                None => keys_of(subject).into_iter().map(|key| (key, None)).collect(),
            };
            for (key, declared) in keys {
                index.entry(key).or_default().push((version.clone(), declared));
            }
        }
        index
    }
}

fn key_of(link: Link<'_>) -> Option<Key> {
    match link {
        Link::Local { kind, id, .. } => Some(Key::Id(kind, id.to_owned())),
        Link::Url { url, version } => Some(Key::Url(url.to_owned(), version.map(str::to_owned))),
        Link::Contained(_) => None,
    }
}

fn identifier_key(identifier: &Json) -> Option<Key> {
    Some(Key::Identifier(identifier.text_of("system").map(str::to_owned), identifier.text_of("value")?.to_owned()))
}

fn keys_of(Subject { kind, json, .. }: Subject<'_>) -> Vec<Key> {
    let mut keys: Vec<Key> = json.get("identifier").items().iter().filter_map(identifier_key).collect();
    keys.extend(json.text_of("id").map(|id| Key::Id(kind, id.to_owned())));
    if let Some(url) = json.text_of("url") {
        keys.push(Key::Url(url.to_owned(), None));
        keys.extend(json.text_of("version").map(|version| Key::Url(url.to_owned(), Some(version.to_owned()))));
    }
    keys
}
