//! What a search looks at: a set of records, one record, and the values in it.

use fhir_dsl_schema::Element;

use super::{Key, KeyRange, MatchError, Result};
use crate::json::Node;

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

    /// The resource as a value, from which a path starts.
    pub fn root(self) -> Value<'a> {
        Value { node: self.node, extension: self.node.null(), ty: self.kind, element: None }
    }

    pub(super) fn id(self) -> Result<String> {
        Ok(self.node.text_of("id")?.unwrap_or_default().into_owned())
    }

    /// Says that `error` lies in this record.
    pub(super) fn add_context(self, error: MatchError) -> MatchError {
        error.within(format_args!("{}/{}", self.kind, self.id().unwrap_or_default()))
    }
}

/// One value of an element.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// Null for a primitive that has only extensions.
    pub node: Node<'a>,
    /// Its primitive extension, or null.
    pub extension: Node<'a>,
    /// Its FHIR type.
    pub ty: &'static str,
    /// None for a resource's root and for a computed value.
    pub element: Option<&'static Element>,
}

impl Value<'_> {
    pub(super) fn unreadable(&self) -> MatchError {
        let name = self.element.map_or("", |element| element.name);
        MatchError::cannot_evaluate(format_args!("the stored `{name}`, which is not a valid {}", self.ty))
    }

    /// Reads `node`, which is this value or a part of it, unless it is absent.
    pub(super) fn parse<T>(&self, node: Node<'_>, parse: fn(&str) -> Option<T>) -> Result<Option<T>> {
        let parsed = node.primitive_text()?.and_then(|text| parse(&text));
        if parsed.is_none() && !node.is_absent() { Err(self.unreadable()) } else { Ok(parsed) }
    }
}

/// Whether the FHIR type of this name is a primitive.
pub fn is_primitive(ty: &str) -> bool {
    ty.starts_with(|first: char| first.is_ascii_lowercase())
}
