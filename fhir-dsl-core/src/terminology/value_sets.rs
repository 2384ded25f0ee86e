//! The ValueSets and CodeSystems that a user gives.

use std::collections::HashMap;
use std::fmt;
use std::marker::PhantomData;
use std::sync::{Arc, Mutex, PoisonError};

use fhir_dsl_schema::Schema;

use super::{CodeSet, Definitions, Expander};
use crate::bundle::OwnedResource;
use crate::error::{Error, ErrorKind, Result};
use crate::json::{self, Document, Node};
use crate::model::{Resource, Version};
use crate::search_value::MatchError;

/// ValueSets and CodeSystems for the version `V`, which stand in for a terminology server. Each version's module names
/// it `ValueSets`.
///
/// Give them to a search on files, for `in`, `not-in`, `above` and `below`, or to FHIRPath, for `memberOf()`. The value
/// sets of the version's required bindings are known without being added. Clones share the definitions.
///
/// ```
/// use fhir_dsl::ValueSets;
///
/// let value_sets = ValueSets::new().with_json(r#"{"resourceType": "ValueSet", "url": "urn:diabetes",
///     "compose": {"include": [{"system": "http://snomed.info/sct", "concept": [{"code": "44054006"}]}]}}"#)?;
/// assert!(value_sets.contains("urn:diabetes", "http://snomed.info/sct", "44054006")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct ValueSetsFor<V> {
    pub(crate) inner: ValueSets,
    version: PhantomData<fn() -> V>,
}

/// The definitions, without their version's type.
#[derive(Clone)]
pub struct ValueSets {
    schema: &'static Schema,
    by_url: Arc<HashMap<String, Vec<OwnedResource>>>,
    expanded: Arc<Mutex<HashMap<String, Arc<CodeSet>>>>,
}

impl<V: Version> ValueSetsFor<V> {
    /// No definitions yet.
    pub fn new() -> Self {
        Self { inner: ValueSets::new(V::schema()), version: PhantomData }
    }

    /// Adds a ValueSet, a CodeSystem, or those that a Bundle holds.
    ///
    /// # Errors
    ///
    /// If the JSON is malformed or of another type, or a definition has no `url`.
    pub fn with_json(mut self, json: impl AsRef<[u8]>) -> Result<Self> {
        self.inner.add(json::text(json.as_ref().into(), None)?.into_owned()).map(|()| self)
    }

    /// Like [`with_json`](Self::with_json), for a model.
    pub fn with_resource(mut self, resource: &impl Resource<Version = V>) -> Result<Self> {
        let mut json = String::new();
        resource.write_json(&mut json);
        self.inner.add(json).map(|()| self)
    }

    /// Whether the value set `url` or `url|version` has a code of this system.
    ///
    /// # Errors
    ///
    /// If the answer needs a definition that is missing, or a rule that cannot be evaluated. The error names it.
    pub fn contains(&self, url: &str, system: &str, code: &str) -> Result<bool> {
        Ok(self.inner.contains(url, Some(system), code)?)
    }

    /// The members of a value set, in the alphabetical order of their systems and codes.
    ///
    /// # Errors
    ///
    /// Those of [`contains`](Self::contains), and if it takes the whole of a code system that was not added.
    pub fn codes(&self, url: &str) -> Result<Vec<V::Coding>> {
        let unlisted = |system| {
            Error::new(ErrorKind::InvalidQuery, format!("the codes of {system} are not among the definitions"))
        };
        let codes = self.inner.expand(url)?;
        Ok(codes.list().map_err(unlisted)?.into_iter().map(|(system, code)| V::coding(system, code)).collect())
    }
}

impl ValueSets {
    pub(crate) fn new(schema: &'static Schema) -> Self {
        Self { schema, by_url: Arc::default(), expanded: Arc::default() }
    }

    fn add(&mut self, json: String) -> Result<()> {
        let document = Arc::new(Document::parse(json, json::MAX_DEPTH)?);
        let is_definition = |it: Node<'_>| {
            Ok::<_, MatchError>(it.has("resourceType", "ValueSet")? || it.has("resourceType", "CodeSystem")?)
        };
        let mut resources = vec![document.root()];
        if document.root().has("resourceType", "Bundle")? {
            resources =
                document.root().children("entry")?.iter().map(|it| it.child("resource")).collect::<Result<_, _>>()?;
            resources.retain(|resource| !matches!(is_definition(*resource), Ok(false)));
        }
        self.expanded = Arc::default();
        for resource in resources {
            let Some(url) = resource.text_of("url")?.filter(|_| matches!(is_definition(resource), Ok(true))) else {
                return Err(Error::new(ErrorKind::Invalid, "expected a ValueSet or a CodeSystem that has a `url`"));
            };
            let versions = Arc::make_mut(&mut self.by_url).entry(url.into_owned()).or_default();
            versions.push(OwnedResource::new(&document, resource.mark()));
        }
        Ok(())
    }

    /// Without a system, the code may be of any.
    pub(crate) fn contains(&self, canonical: &str, system: Option<&str>, code: &str) -> Result<bool, MatchError> {
        self.expand(canonical)?.has_member(system, code)
    }

    fn expand(&self, canonical: &str) -> Result<Arc<CodeSet>, MatchError> {
        let mut expanded = self.expanded.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = expanded.get(canonical) {
            return Ok(Arc::clone(known));
        }
        let codes = Arc::new(Expander::new(self.schema, self).expand_named(canonical)?);
        Ok(Arc::clone(expanded.entry(canonical.to_owned()).or_insert(codes)))
    }
}

impl Definitions for ValueSets {
    fn named(&self, kind: &str, url: &str) -> Result<Vec<Node<'_>>, MatchError> {
        let versions = self.by_url.get(url).into_iter().flatten().map(OwnedResource::node);
        Ok(versions.filter(|resource| matches!(resource.has("resourceType", kind), Ok(true))).collect())
    }
}

impl<V: Version> Default for ValueSetsFor<V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<V> Clone for ValueSetsFor<V> {
    fn clone(&self) -> Self {
        Self { inner: self.inner.clone(), version: PhantomData }
    }
}

impl<V> fmt::Debug for ValueSetsFor<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ValueSets").field("urls", &self.inner.by_url.len()).finish_non_exhaustive()
    }
}
