//! The files as the records that a search is evaluated against, within a limit on memory.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use super::super::meter::lock;
use super::catalog::Catalog;
use super::needles::Needles;
use super::pass::Pass;
use super::references::Identifiers;
use super::trim::Trim;
use super::visit::Place;
use crate::bundle::OwnedResource;
use crate::error::{Error, ErrorKind, Result};
use crate::matching::{self, Context, CustomParams, IndexSpec, Key, KeyRange, KeysOf, Record, Records, ScannedRecords};
use crate::terminology::ValueSets;
use crate::warning::WarningKind;

/// About what a key takes in a set, with its text.
pub(super) const KEY_SIZE: usize = 256;

#[derive(Clone)]
pub(super) struct Settings {
    pub max_memory: usize,
    pub threads: usize,
    pub skips_bad_lines: bool,
    pub hears_warnings: bool,
    /// The base URLs of the server that the files came from.
    pub bases: Vec<String>,
    pub value_sets: Option<ValueSets>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            max_memory: 2 << 30,
            threads: 1,
            skips_bad_lines: false,
            hears_warnings: false,
            bases: Vec::new(),
            value_sets: None,
        }
    }
}

pub(super) struct Folder {
    pub catalog: Arc<Catalog>,
    pub settings: Settings,
    memory: AtomicUsize,
    types: HashMap<&'static str, OfType>,
    custom: CustomParams,
    /// The `fullUrl` of each `Type/id` that a Bundle posts under another name.
    pub posted: Mutex<HashMap<String, String>>,
}

/// What is worked out for one type when it is first needed.
#[derive(Default)]
pub(super) struct OfType {
    /// The copies that a later one replaces.
    pub superseded: OnceLock<foldhash::HashSet<Place>>,
    pub identifiers: OnceLock<Result<Identifiers>>,
    /// Only a hierarchy, a List or a value set needs all the resources of a type.
    whole: OnceLock<Result<Loaded>>,
}

struct Loaded {
    resources: Vec<OwnedResource>,
    by_id: HashMap<String, usize>,
    indexes: Mutex<HashMap<String, BTreeMap<Key, Vec<usize>>>>,
}

impl Folder {
    pub fn new(catalog: Arc<Catalog>, mut settings: Settings) -> Self {
        settings.bases.extend(catalog.files.iter().filter_map(|listed| listed.file.base_url.clone()));
        settings.bases.dedup();
        let types = catalog.schema.resource_names().map(|name| (name, OfType::default())).collect();
        Self {
            catalog,
            settings,
            memory: AtomicUsize::new(0),
            types,
            custom: CustomParams::new(),
            posted: Mutex::default(),
        }
    }

    pub fn context(&self) -> Context<'_> {
        Context { schema: self.catalog.schema, bases: &self.settings.bases, custom: &self.custom, records: self }
    }

    pub fn of_type(&self, kind: &str) -> Result<&OfType> {
        self.types
            .get(kind)
            .ok_or_else(|| Error::new(ErrorKind::InvalidQuery, format!("{kind:.64} is no resource type")))
    }

    /// Counts memory that is held, and fails once that is too much.
    pub fn charge(&self, bytes: usize) -> Result<()> {
        let most = self.settings.max_memory;
        if self.memory.fetch_add(bytes, Relaxed).saturating_add(bytes) <= most {
            return Ok(());
        }
        let message = format!(
            "the joins and the sort of this search would hold more than {most} bytes (`max_memory`); select fewer \
             elements or filter more, raise the limit, or write each side as a view and join the tables in DuckDB or Spark"
        );
        Err(Error::new(ErrorKind::Limit, message))
    }

    pub fn release(&self, bytes: usize) {
        self.memory.fetch_sub(bytes, Relaxed);
    }

    /// Fails if the files have no resource of a type.
    pub fn require(&self, kind: &'static str) -> Result<()> {
        if !self.catalog.has_seen(kind) {
            self.survey()?;
        }
        self.catalog.require_seen(kind)
    }

    fn loaded(&self, kind: &str) -> Result<(&'static str, &Loaded)> {
        let kind = self.context().resource_type(kind)?;
        let loaded = self.of_type(kind)?.whole.get_or_init(|| {
            let found = self.collect(&Pass { trim: Some(&Trim::Whole), ..Pass::of_latest(kind) }, &|record| {
                self.charge(2 * KEY_SIZE)?;
                Ok(Some(record.node.text_of("id")?.unwrap_or_default().into_owned()))
            })?;
            let (ids, resources): (Vec<_>, _) =
                found.into_iter().filter_map(|kept| Some((kept.value, kept.resource?))).unzip();
            Ok(Loaded { resources, by_id: ids.into_iter().zip(0..).collect(), indexes: Mutex::default() })
        });
        Ok((kind, loaded.as_ref().map_err(Clone::clone)?))
    }
}

impl Loaded {
    fn record(&self, kind: &'static str, at: usize) -> Record<'_> {
        let node = self.resources[at].node();
        Record::new(kind, node, node.raw().as_ptr().addr())
    }
}

impl Records for Folder {
    fn resource_types(&self) -> Vec<&'static str> {
        self.catalog.schema.resource_names().filter(|kind| self.catalog.has_seen(kind)).collect()
    }

    fn all(&self, kind: &str) -> matching::Result<Vec<Record<'_>>> {
        let (kind, loaded) = self.loaded(kind)?;
        Ok((0..loaded.resources.len()).map(|at| loaded.record(kind, at)).collect())
    }

    fn get(&self, kind: &str, id: &str, _: Option<&str>) -> matching::Result<Option<Record<'_>>> {
        let (kind, loaded) = self.loaded(kind)?;
        if loaded.resources.is_empty() {
            self.require(kind)?;
        }
        Ok(loaded.by_id.get(id).map(|at| loaded.record(kind, *at)))
    }

    fn find(&self, spec: IndexSpec<'_>, range: KeyRange, limit: usize) -> matching::Result<Vec<Record<'_>>> {
        let (kind, loaded) = self.loaded(spec.kind)?;
        let mut indexes = lock(&loaded.indexes);
        if !indexes.contains_key(spec.name) {
            let mut index = BTreeMap::<Key, Vec<usize>>::new();
            for at in 0..loaded.resources.len() {
                (spec.keys)(loaded.record(kind, at))?
                    .into_iter()
                    .for_each(|key| index.entry(key).or_default().push(at));
            }
            indexes.insert(spec.name.to_owned(), index);
        }
        Ok(indexes[spec.name]
            .range(range)
            .flat_map(|(_, places)| places)
            .take(limit)
            .map(|at| loaded.record(kind, *at))
            .collect())
    }

    fn as_scanned(&self) -> Option<&dyn ScannedRecords> {
        Some(self)
    }

    fn value_sets(&self) -> Option<&ValueSets> {
        self.settings.value_sets.as_ref()
    }
}

impl ScannedRecords for Folder {
    fn collect_keys(
        &self,
        kind: &'static str,
        filter: (&str, &str),
        keys: KeysOf<'_>,
    ) -> matching::Result<BTreeSet<Key>> {
        let needles = Needles::of_filters(self.catalog.schema, kind, [filter].into_iter());
        let found = self.collect(&Pass { needles: &needles, ..Pass::of_latest(kind) }, &|record| {
            let keys = keys(record)?;
            self.charge(keys.len() * KEY_SIZE)?;
            Ok((!keys.is_empty()).then(|| keys.into_boxed_slice()))
        })?;
        self.require(kind)?;
        Ok(found.into_iter().flat_map(|kept| kept.value).collect())
    }

    fn doubt(&self, record: Record<'_>, param: &str) -> matching::Result<()> {
        let problem = format!(
            "{}/{:.200} has a reference in `{param}` that cannot be followed, so rows may lack it: it is malformed, is a URN, \
             fits no one resource, or has a base URL that was not given to `base_alias`",
            record.kind,
            record.id()?
        );
        Ok(self.catalog.doubt(WarningKind::UnresolvedReference, problem, self.settings.hears_warnings)?)
    }

    fn require(&self, kind: &'static str) -> matching::Result<()> {
        Ok(Folder::require(self, kind)?)
    }
}
