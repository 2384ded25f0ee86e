//! Every version of every resource, in the order written.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, Mutex, PoisonError};

use fhir_dsl_core::json::Document;
use fhir_dsl_core::matching::{IndexSpec, KeyRange, MatchError, Record, Records};
use hyper::{Method, StatusCode};
use jiff::{SignedDuration, Timestamp};

use super::error::{HttpError, Result};
use super::index::Index;
use super::json::Json;
use super::time::instant;

pub struct StoredVersion {
    pub kind: &'static str,
    pub id: String,
    pub number: u64,
    pub updated: Timestamp,
    /// The interaction that wrote it.
    pub method: Method,
    /// Whether the resource did not exist just before.
    pub created: bool,
    /// Its place in the log.
    pub position: usize,
    /// Its resource's place among those of its type, in the order first written.
    pub row: usize,
    /// Null for a deletion.
    pub resource: Document<'static>,
}

impl StoredVersion {
    pub fn record(&self) -> Record<'_> {
        Record::new(self.kind, self.resource.root(), self.position)
    }

    /// A copy to edit.
    pub fn to_tree(&self) -> Result<Json> {
        Ok(Json::from_node(self.resource.root())?)
    }

    pub fn is_deletion(&self) -> bool {
        self.method == Method::DELETE
    }

    /// `Patient/1`
    pub fn reference(&self) -> String {
        format!("{}/{}", self.kind, self.id)
    }

    /// `Patient/1/_history/2`
    pub fn location(&self) -> String {
        format!("{}/{}/_history/{}", self.kind, self.id, self.number)
    }

    pub fn etag(&self) -> String {
        format!("W/\"{}\"", self.number)
    }

    /// Whether a list of entity tags names this version.
    pub fn matches_etags(&self, tags: &str) -> bool {
        let number = self.number.to_string();
        tags.split(',').map(str::trim).any(|tag| tag == "*" || tag.trim_start_matches("W/").trim_matches('"') == number)
    }
}

#[derive(Default)]
struct Table {
    /// The versions of each resource, oldest first.
    rows: Vec<Vec<Arc<StoredVersion>>>,
    row_of: HashMap<String, usize>,
}

#[derive(Default)]
pub struct Store {
    tables: BTreeMap<&'static str, Table>,
    log: Vec<Arc<StoredVersion>>,
    clock: Timestamp,
    ids_given: u64,
    /// By type and name.
    indexes: Mutex<HashMap<(&'static str, String), Index>>,
}

impl Store {
    /// For when the parameters that they were built by change.
    pub fn clear_indexes(&mut self) {
        self.indexes = Mutex::default();
    }

    pub fn log(&self) -> &[Arc<StoredVersion>] {
        &self.log
    }

    /// The current resources of a type, in the order in which they were first written.
    pub fn current_versions(&self, kind: &str) -> impl Iterator<Item = &Arc<StoredVersion>> + use<'_> {
        self.histories(kind).filter_map(|versions| versions.last()).filter(|version| !version.is_deletion())
    }

    /// The versions of each resource of a type, deleted ones too.
    pub fn histories(&self, kind: &str) -> impl Iterator<Item = &Vec<Arc<StoredVersion>>> + use<'_> {
        self.tables.get(kind).into_iter().flat_map(|table| &table.rows)
    }

    pub fn versions(&self, kind: &str, id: &str) -> &[Arc<StoredVersion>] {
        self.tables.get(kind).and_then(|table| Some(&*table.rows[*table.row_of.get(id)?])).unwrap_or_default()
    }

    pub fn current(&self, kind: &str, id: &str) -> Option<&Arc<StoredVersion>> {
        self.versions(kind, id).last().filter(|version| !version.is_deletion())
    }

    /// The version `number`, or the latest: 404 if there never was one, 410 if it is a deletion.
    pub fn read(&self, kind: &str, id: &str, number: Option<&str>) -> Result<&Arc<StoredVersion>> {
        let versions = self.versions(kind, id);
        let version = match number {
            Some(text) => {
                let number = text.parse::<u64>().ok().filter(|number| number.to_string() == text);
                let index =
                    number.and_then(|number| versions.binary_search_by_key(&number, |version| version.number).ok());
                index.map(|index| &versions[index])
            }
            None => versions.last(),
        };
        match (version, number) {
            (Some(version), _) if version.is_deletion() => {
                Err(HttpError::new(StatusCode::GONE, "deleted", format!("{kind}/{id} was deleted")))
            }
            (Some(version), _) => Ok(version),
            (None, Some(number)) => Err(HttpError::not_found(format!("there is no version {number} of {kind}/{id}"))),
            (None, None) => Err(HttpError::not_found(format!("there is no {kind}/{id}"))),
        }
    }

    /// An id that no resource of the type has had. It is the same in every run, so that tests repeat.
    pub fn new_id(&mut self, kind: &str) -> String {
        loop {
            self.ids_given += 1;
            let id = format!("00000000-0000-4000-8000-{:012}", self.ids_given);
            if self.versions(kind, &id).is_empty() {
                return id;
            }
        }
    }

    /// The time, later at every call, so that `_since` can tell any two writes apart.
    pub fn now(&mut self) -> Timestamp {
        let now = Timestamp::from_microsecond(Timestamp::now().as_microsecond()).unwrap_or(self.clock);
        self.clock = now.max(self.clock + SignedDuration::from_micros(1));
        self.clock
    }

    /// Writes the next version, and stamps `resource` with its id, number and time.
    pub fn write(
        &mut self,
        method: Method,
        kind: &'static str,
        id: &str,
        resource: Json,
    ) -> Result<Arc<StoredVersion>> {
        self.append(method, kind, id, resource, false)
    }

    /// Like `write`, but keeps the resource's own `versionId` and `lastUpdated` where they are usable.
    pub fn seed(&mut self, kind: &'static str, id: &str, resource: Json) -> Result<Arc<StoredVersion>> {
        self.append(Method::PUT, kind, id, resource, true)
    }

    fn append(
        &mut self,
        method: Method,
        kind: &'static str,
        id: &str,
        mut resource: Json,
        keep: bool,
    ) -> Result<Arc<StoredVersion>> {
        let own = |name| resource.get("meta").text_of(name).filter(|_| keep);
        let own_number = own("versionId").and_then(|number| number.parse::<u32>().ok()).map_or(0, u64::from);
        let own_time = own("lastUpdated").and_then(|time| time.parse::<Timestamp>().ok());
        let latest = self.versions(kind, id).last();
        let number = own_number.max(latest.map_or(1, |latest| latest.number + 1));
        let created = latest.is_none_or(|latest| latest.is_deletion());
        let updated = own_time.unwrap_or_else(|| self.now());
        if method != Method::DELETE {
            resource.set("id", id);
            let mut meta = resource.take("meta");
            meta.set("versionId", number.to_string());
            if own_time.is_none() {
                meta.set("lastUpdated", instant(updated));
            }
            resource.set("meta", meta);
        }
        let (position, resource) = (self.log.len(), Document::parse(resource.to_text(), usize::MAX)?);
        let table = self.tables.entry(kind).or_default();
        let row = *table.row_of.entry(id.to_owned()).or_insert_with(|| {
            table.rows.push(Vec::new());
            table.rows.len() - 1
        });
        let id = id.to_owned();
        let version = Arc::new(StoredVersion { kind, id, number, updated, method, created, position, row, resource });
        table.rows[row].push(version.clone());
        self.log.push(version.clone());
        Ok(version)
    }

    /// Undoes every write made since the log had `length` entries.
    pub fn roll_back(&mut self, length: usize) {
        for version in self.log.drain(length..).rev() {
            let Some(table) = self.tables.get_mut(version.kind) else { continue };
            table.rows[version.row].pop();
            // Undoing runs newest first, so a row that empties is the table's last.
            if table.rows[version.row].is_empty() {
                table.rows.pop();
                table.row_of.remove(&version.id);
            }
        }
        let indexes = self.indexes.get_mut().unwrap_or_else(PoisonError::into_inner);
        indexes.values_mut().for_each(|index| index.roll_back(length));
    }
}

impl Records for Store {
    fn resource_types(&self) -> Vec<&'static str> {
        self.tables.keys().copied().collect()
    }

    fn all(&self, kind: &str) -> Result<Vec<Record<'_>>, MatchError> {
        Ok(self.current_versions(kind).map(|version| version.record()).collect())
    }

    fn get(&self, kind: &str, id: &str, version: Option<&str>) -> Result<Option<Record<'_>>, MatchError> {
        Ok(self.read(kind, id, version).ok().map(|version| version.record()))
    }

    fn find(&self, spec: IndexSpec<'_>, range: KeyRange, limit: usize) -> Result<Vec<Record<'_>>, MatchError> {
        let Some(table) = self.tables.get(spec.kind) else { return Ok(Vec::new()) };
        let mut indexes = self.indexes.lock().unwrap_or_else(PoisonError::into_inner);
        let index = indexes.entry((spec.kind, spec.name.to_owned())).or_default();
        index.catch_up(spec, &self.log)?;
        let is_current = |at: &usize| table.rows[self.log[*at].row].last().is_some_and(|last| last.position == *at);
        Ok(index.find(range).filter(is_current).take(limit).map(|at| self.log[at].record()).collect())
    }
}
