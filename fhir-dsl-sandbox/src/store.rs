//! Every version of every resource, in the order written.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

use hyper::{Method, StatusCode};
use jiff::{SignedDuration, Timestamp};

use super::json::Json;
use super::refusal::{Refusal, Result};
use super::span::instant;

pub struct Version {
    pub kind: &'static str,
    pub id: String,
    pub number: u64,
    pub updated: Timestamp,
    /// The interaction that wrote it.
    pub method: Method,
    /// Whether the resource did not exist just before.
    pub created: bool,
    /// Null for a deletion.
    pub resource: Json,
}

impl Version {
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
    pub fn is_among(&self, tags: &str) -> bool {
        let number = self.number.to_string();
        tags.split(',').map(str::trim).any(|tag| tag == "*" || tag.trim_start_matches("W/").trim_matches('"') == number)
    }
}

#[derive(Default)]
struct Table {
    /// The versions of each resource, oldest first.
    rows: Vec<Vec<Rc<Version>>>,
    row_of: HashMap<String, usize>,
    /// The rows that have ever had each identifier value. It only grows, so it never needs to be rebuilt.
    identified: HashMap<String, Vec<usize>>,
}

#[derive(Default)]
pub struct Store {
    tables: BTreeMap<&'static str, Table>,
    log: Vec<Rc<Version>>,
    clock: Timestamp,
    ids_given: u64,
    changes: u64,
}

impl Store {
    /// Grows whenever the contents change, so that an index can tell that it is stale.
    pub fn changes(&self) -> u64 {
        self.changes
    }

    pub fn log(&self) -> &[Rc<Version>] {
        &self.log
    }

    /// The types of which there is or was a resource, by name.
    pub fn kinds(&self) -> impl Iterator<Item = &'static str> {
        self.tables.keys().copied()
    }

    /// The current resources of a type, in the order in which they were first written.
    pub fn all(&self, kind: &str) -> impl Iterator<Item = &Rc<Version>> + use<'_> {
        self.histories(kind).filter_map(|versions| versions.last()).filter(|version| !version.is_deletion())
    }

    /// The versions of each resource of a type, deleted ones too.
    pub fn histories(&self, kind: &str) -> impl Iterator<Item = &Vec<Rc<Version>>> + use<'_> {
        self.tables.get(kind).into_iter().flat_map(|table| &table.rows)
    }

    /// Those of [`Self::all`] whose id or an identifier's value is among `names`, and perhaps a few more.
    pub fn named(&self, kind: &str, names: &[&str]) -> Vec<&Rc<Version>> {
        let Some(table) = self.tables.get(kind) else { return Vec::new() };
        let rows_of = |name: &&str| table.identified.get(*name).into_iter().flatten().chain(table.row_of.get(*name));
        let rows: BTreeSet<&usize> = names.iter().flat_map(rows_of).collect();
        rows.into_iter()
            .filter_map(|row| table.rows.get(*row)?.last())
            .filter(|version| !version.is_deletion())
            .collect()
    }

    pub fn versions(&self, kind: &str, id: &str) -> &[Rc<Version>] {
        self.tables.get(kind).and_then(|table| Some(&*table.rows[*table.row_of.get(id)?])).unwrap_or_default()
    }

    pub fn current(&self, kind: &str, id: &str) -> Option<&Rc<Version>> {
        self.read(kind, id, None).ok()
    }

    /// The version `number`, or the latest: 404 if there never was one, 410 if it is a deletion.
    pub fn read(&self, kind: &str, id: &str, number: Option<&str>) -> Result<&Rc<Version>> {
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
                Err(Refusal::new(StatusCode::GONE, "deleted", format!("{kind}/{id} was deleted")))
            }
            (Some(version), _) => Ok(version),
            (None, Some(number)) => Err(Refusal::not_found(format!("there is no version {number} of {kind}/{id}"))),
            (None, None) => Err(Refusal::not_found(format!("there is no {kind}/{id}"))),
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
    pub fn write(&mut self, method: Method, kind: &'static str, id: &str, resource: Json) -> Rc<Version> {
        self.append(method, kind, id, resource, false)
    }

    /// Like `write`, but keeps the resource's own `versionId` and `lastUpdated` where they are usable.
    pub fn restore(&mut self, kind: &'static str, id: &str, resource: Json) -> Rc<Version> {
        self.append(Method::PUT, kind, id, resource, true)
    }

    fn append(&mut self, method: Method, kind: &'static str, id: &str, mut resource: Json, keep: bool) -> Rc<Version> {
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
        let version = Rc::new(Version { kind, id: id.to_owned(), number, updated, method, created, resource });
        let table = self.tables.entry(kind).or_default();
        let row = *table.row_of.entry(id.to_owned()).or_insert_with(|| {
            table.rows.push(Vec::new());
            table.rows.len() - 1
        });
        table.rows[row].push(version.clone());
        for value in
            version.resource.get("identifier").items().iter().filter_map(|identifier| identifier.text_of("value"))
        {
            let rows = table.identified.entry(value.to_owned()).or_default();
            rows.extend((rows.last() != Some(&row)).then_some(row));
        }
        self.log.push(version.clone());
        self.changes += 1;
        version
    }

    /// Undoes every write made since the log had `length` entries.
    pub fn roll_back(&mut self, length: usize) {
        for version in self.log.drain(length..).rev() {
            let Some(table) = self.tables.get_mut(version.kind) else { continue };
            let Some(&row) = table.row_of.get(&version.id) else { continue };
            table.rows[row].pop();
            // Undoing runs newest first, so a row that empties is the table's last.
            if table.rows[row].is_empty() {
                table.rows.pop();
                table.row_of.remove(&version.id);
            }
        }
        self.changes += 1;
    }
}
