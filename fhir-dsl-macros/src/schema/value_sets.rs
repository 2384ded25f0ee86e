//! Listing the codes of a value set from the definitions.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use fhir_dsl_schema::rules::partial_expansion_mark;
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

use super::definitions::Definitions;
use super::snapshot::DEEPEST;
use super::store::unversioned;

/// A larger value set is treated as one that cannot be listed, since each code costs compile time.
const MOST_CODES: usize = 1000;

/// A system and a code.
pub type Coding = (String, String);

/// A value set whose codes are all known.
pub struct ListedSet {
    pub url: String,
    pub name: Option<String>,
    pub codes: Vec<Coding>,
}

/// The sets that have been asked for. One is `None` while it is being listed, so one that includes itself cannot be.
#[derive(Default)]
pub struct ValueSets(RefCell<HashMap<String, Option<Rc<ListedSet>>>>);

#[derive(Deserialize)]
struct ValueSet {
    name: Option<String>,
    compose: Option<Compose>,
    expansion: Option<Expansion>,
    #[serde(default)]
    extension: Vec<Extension>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Extension {
    url: String,
    value_boolean: Option<bool>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Compose {
    include: Vec<Include>,
    exclude: Vec<Include>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Include {
    system: Option<String>,
    version: Option<String>,
    concept: Vec<Concept>,
    filter: Vec<IgnoredAny>,
    value_set: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Expansion {
    total: Option<usize>,
    offset: usize,
    extension: Vec<Extension>,
    contains: Vec<Concept>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct CodeSystem {
    content: String,
    concept: Vec<Concept>,
}

/// A concept of a code system, of an `include` or of an expansion.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Concept {
    system: Option<String>,
    code: Option<String>,
    r#abstract: bool,
    property: Vec<Property>,
    #[serde(alias = "contains")]
    concept: Vec<Concept>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Property {
    code: String,
    value_boolean: bool,
}

type Listing<T> = Result<Option<T>, String>;

impl Definitions {
    /// `None` if it takes a filter, or a value set or code system that is not here.
    pub fn value_set(&self, canonical: &str) -> Listing<Rc<ListedSet>> {
        self.list(canonical, 0)
    }

    fn list(&self, canonical: &str, depth: usize) -> Listing<Rc<ListedSet>> {
        let known = &self.value_sets.0;
        if known.borrow().contains_key(canonical) || depth > DEEPEST {
            return Ok(known.borrow().get(canonical).cloned().flatten());
        }
        known.borrow_mut().insert(canonical.to_owned(), None);
        let url = unversioned(canonical).to_owned();
        let (name, codes) = if let Some(own) = self.schema.value_set_by_url(&url) {
            (None, Some(own.codes.iter().map(|code| (code.system.to_owned(), code.code.to_owned())).collect()))
        } else if let Some(ValueSet { name, compose, expansion, extension }) =
            self.any_version("ValueSet", canonical)?
        {
            let composed = compose.map(|compose| self.composed(&compose, depth)).transpose()?.flatten();
            (name, composed.or_else(|| expansion?.codes(&extension)))
        } else {
            return Ok(None);
        };
        let codes = codes.filter(|codes: &Vec<Coding>| (1..=MOST_CODES).contains(&codes.len()));
        let set = codes.map(|codes| Rc::new(ListedSet { url, name, codes }));
        known.borrow_mut().insert(canonical.to_owned(), set.clone());
        Ok(set)
    }

    fn any_version<T: DeserializeOwned>(&self, kind: &str, canonical: &str) -> Listing<T> {
        let found =
            self.parse(kind, canonical).transpose().or_else(|| self.parse(kind, unversioned(canonical)).transpose());
        Ok(found.transpose()?.map(|(resource, _)| resource))
    }

    fn composed(&self, compose: &Compose, depth: usize) -> Listing<Vec<Coding>> {
        let (mut seen, mut codes) = (HashSet::new(), Vec::new());
        for (at, part) in compose.exclude.iter().chain(&compose.include).enumerate() {
            let Some(found) = self.included(part, depth)? else { return Ok(None) };
            codes.extend(found.into_iter().filter(|code| seen.insert(code.clone()) && at >= compose.exclude.len()));
        }
        Ok(Some(codes))
    }

    /// One part has the codes that are in its system and in each of its value sets.
    fn included(&self, part: &Include, depth: usize) -> Listing<Vec<Coding>> {
        let mut codes = match &part.system {
            _ if !part.filter.is_empty() => return Ok(None),
            None => None,
            Some(system) if !part.concept.is_empty() => Some(selectable(system, &part.concept)),
            Some(system) => {
                let canonical = part.version.iter().fold(system.clone(), |url, version| url + "|" + version);
                match self.any_version::<CodeSystem>("CodeSystem", &canonical)? {
                    Some(defined) if defined.content == "complete" => Some(selectable(system, &defined.concept)),
                    _ => return Ok(None),
                }
            }
        };
        for canonical in &part.value_set {
            let Some(set) = self.list(canonical, depth + 1)? else { return Ok(None) };
            let members: HashSet<&Coding> = set.codes.iter().collect();
            codes.get_or_insert_with(|| set.codes.clone()).retain(|code| members.contains(code));
        }
        Ok(codes)
    }
}

impl Expansion {
    /// `None` if it is one page of several, or if it or its ValueSet has a mark that it is not whole.
    fn codes(self, of_value_set: &[Extension]) -> Option<Vec<Coding>> {
        let is_mark = |it: &Extension| partial_expansion_mark(&it.url).is_some() && it.value_boolean != Some(false);
        if self.extension.iter().chain(of_value_set).any(is_mark) {
            return None;
        }
        let codes = selectable("", &self.contains);
        (self.offset == 0 && self.total.is_none_or(|total| total <= codes.len())).then_some(codes)
    }
}

/// The codes of some concepts and of those below them, without those that only group others.
fn selectable(system: &str, concepts: &[Concept]) -> Vec<Coding> {
    let mut codes = Vec::new();
    for concept in concepts {
        let only_groups = concept.r#abstract
            || concept.property.iter().any(|property| property.code == "notSelectable" && property.value_boolean);
        let own = concept.system.as_deref().unwrap_or(system);
        codes.extend(concept.code.clone().filter(|_| !only_groups).map(|code| (own.to_owned(), code)));
        codes.extend(selectable(system, &concept.concept));
    }
    codes
}

impl ListedSet {
    /// Its codes without their systems, each once.
    pub fn bare_codes(&self) -> Vec<String> {
        let mut seen = HashSet::new();
        self.codes.iter().map(|(_, code)| code).filter(|code| seen.insert(*code)).cloned().collect()
    }
}
