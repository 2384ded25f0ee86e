//! What a search looks at: a set of records, and one record.

use std::collections::BTreeSet;

use super::{Key, KeyRange, MatchError, Result};
use crate::json::Node;
use crate::terminology::ValueSets;

/// The resources that a search can reach from the one at hand.
pub trait Records: Sync {
    /// The types of which there may be a record, sorted.
    fn resource_types(&self) -> Vec<&'static str>;

    /// The current version of each resource of a type.
    fn all(&self, kind: &str) -> Result<Vec<Record<'_>>>;

    /// One version of a resource, or without `version` the current one.
    fn get(&self, kind: &str, id: &str, version: Option<&str>) -> Result<Option<Record<'_>>>;

    /// Up to `limit` current records that have a key in `range`, once for each such key.
    fn find(&self, index: IndexSpec<'_>, range: KeyRange, limit: usize) -> Result<Vec<Record<'_>>>;

    /// Records that have no indexes, and can only be read through, give themselves here.
    fn as_scanned(&self) -> Option<&dyn ScannedRecords> {
        None
    }

    /// The ValueSets and CodeSystems that were given beside the records.
    fn value_sets(&self) -> Option<&ValueSets> {
        None
    }
}

/// The keys of one record.
pub type KeysOf<'a> = &'a (dyn Fn(Record<'_>) -> Result<Vec<Key>> + Sync);

/// Records for which a chain or `_has` collects its keys in a pass of its own.
pub trait ScannedRecords: Sync {
    /// All that `keys` gives for the current records of a type. It gives none for a record that fails `filter`.
    fn collect_keys(&self, kind: &'static str, filter: (&str, &str), keys: KeysOf<'_>) -> Result<BTreeSet<Key>>;

    /// Reports that a record's `param` has a reference which cannot be followed, and which may be meant for a record
    /// that the search is after. A server would have refused or rewritten most of those, and files have not.
    fn doubt(&self, record: Record<'_>, param: &str) -> Result<()>;

    /// Fails if the records of a type are missing, as collecting their keys would.
    fn require(&self, kind: &'static str) -> Result<()>;
}

/// An index that a set of records builds when it is first asked for, and may keep.
#[derive(Clone, Copy)]
pub struct IndexSpec<'a> {
    /// The type of its records.
    pub kind: &'static str,
    /// Tells it from the type's other indexes.
    pub name: &'a str,
    /// The keys of one record.
    pub keys: &'a dyn Fn(Record<'_>) -> Result<Vec<Key>>,
}

/// A resource that a search looks at: a whole one, or one inside it.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    /// Its resource type.
    pub kind: &'static str,
    /// Its JSON.
    pub node: Node<'a>,
    /// The whole resource, against which `#id` resolves.
    pub container: Node<'a>,
    /// Tells the container from every other resource and version in its set.
    pub position: usize,
}

impl<'a> Record<'a> {
    /// A whole resource.
    pub fn new(kind: &'static str, node: Node<'a>, position: usize) -> Self {
        Self { kind, node, container: node, position }
    }

    /// Whether it lies inside another resource.
    pub fn is_contained(self) -> bool {
        self.node.mark() != self.container.mark()
    }

    pub(crate) fn id(self) -> Result<String> {
        Ok(self.node.text_of("id")?.unwrap_or_default().into_owned())
    }

    /// Says that `error` lies in this record.
    pub(super) fn add_context(self, error: MatchError) -> MatchError {
        error.within(format_args!("{}/{}", self.kind, self.id().unwrap_or_default()))
    }
}
