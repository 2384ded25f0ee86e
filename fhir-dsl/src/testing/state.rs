//! What a sandbox remembers between requests, beside its records.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use fhir_dsl_schema::Param;

use super::exchange::Params;
use super::json::Json;
use super::store::Version;

pub type ByType = HashMap<&'static str, Vec<Param>>;

/// The search parameters that were given to the builder, and those of stored SearchParameters.
#[derive(Default)]
pub struct Custom {
    pub given: ByType,
    pub stored: ByType,
    /// How much of the store's log `stored` reflects.
    pub log_length: usize,
}

impl Custom {
    pub fn of(&self, kind: &str) -> impl DoubleEndedIterator<Item = &Param> + use<'_> {
        self.stored.get(kind).into_iter().chain(self.given.get(kind)).flatten()
    }
}

#[derive(Default)]
pub struct Exports {
    pub started: u64,
    pub jobs: HashMap<String, Job>,
}

/// The records as they stood at the kick-off.
pub struct Job {
    pub manifest: Json,
    pub files: Vec<Vec<Rc<Version>>>,
    pub polled: bool,
}

/// A name by which one resource can refer to another.
#[derive(PartialEq, Eq, Hash)]
pub enum Key {
    Id(&'static str, String),
    Url(String, Option<String>),
    Identifier(Option<String>, String),
}

/// Resources by key, each with the type that its logical reference declares.
pub type Index = HashMap<Key, Vec<(Rc<Version>, Option<String>)>>;

#[derive(Default)]
pub struct Indexes {
    pub changes: u64,
    /// By type and parameter: the resources that refer to each key. With no parameter: those that have it.
    pub built: HashMap<(&'static str, Option<String>), Rc<Index>>,
}

/// One match.
pub struct Hit {
    pub version: Rc<Version>,
    /// The position in `contained` of the resource that is meant, if not the stored one.
    pub contained: Option<usize>,
}

impl Hit {
    pub fn of(version: &Rc<Version>) -> Self {
        Self { version: version.clone(), contained: None }
    }

    pub fn json(&self) -> &Json {
        let resource = &self.version.resource;
        self.contained.and_then(|index| resource.get("contained").items().get(index)).unwrap_or(resource)
    }
}

/// The whole result of a search or a history.
pub struct Listing {
    pub is_history: bool,
    /// The request's path, after the base.
    pub path: String,
    pub params: Params,
    pub kinds: Vec<&'static str>,
    pub hits: Vec<Hit>,
}

#[derive(Default)]
pub struct Listings {
    pub opened: u64,
    pub open: BTreeMap<u64, Rc<Listing>>,
}
