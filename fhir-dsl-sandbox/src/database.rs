//! All that one sandbox knows: its version's tables, its own search parameters and its records.

use std::cell::RefCell;

use fhir_dsl_schema::{Param, Schema};

use super::json::Json;
use super::refusal::{Refusal, Result};
use super::state::{Custom, Exports, Indexes, Listings};
use super::store::Store;

pub struct Database {
    pub schema: &'static Schema,
    /// The base URL, without a trailing slash.
    pub base: String,
    pub store: Store,
    pub custom: Custom,
    pub page_size: usize,
    pub indexes: RefCell<Indexes>,
    pub listings: RefCell<Listings>,
    pub exports: Exports,
}

impl Database {
    pub fn new(schema: &'static Schema, base: String, page_size: usize) -> Self {
        let (store, custom, indexes, listings, exports) = Default::default();
        Self { schema, base, store, custom, page_size, indexes, listings, exports }
    }

    /// The tables' name for a resource type.
    pub fn kind(&self, name: &str) -> Result<&'static str> {
        let unknown = || Refusal::invalid(format!("`{name}` is not a resource type of FHIR {}", self.schema.version()));
        self.schema.resource_name(name).ok_or_else(unknown)
    }

    pub fn kind_of(&self, resource: &Json) -> Option<&'static str> {
        self.schema.resource_name(resource.text_of("resourceType")?)
    }

    /// An unknown type in a path is a 404.
    pub fn path_kind(&self, name: &str) -> Result<&'static str> {
        self.kind(name).map_err(|refusal| Refusal::not_found(refusal.message))
    }

    /// The types in a list with commas, each once.
    pub fn kinds(&self, names: &str) -> Result<Vec<&'static str>> {
        let mut kinds = names.split(',').map(|name| self.kind(name.trim())).collect::<Result<Vec<_>>>()?;
        kinds.sort_unstable();
        kinds.dedup();
        Ok(kinds)
    }

    /// A search parameter. An added one takes the place of the specification's.
    pub fn param(&self, kind: &str, name: &str) -> Option<&Param> {
        self.custom.of(kind).rfind(|param| param.name == name).or_else(|| self.schema.param(kind, name))
    }

    pub fn known_param(&self, kind: &str, name: &str) -> Result<&Param> {
        self.param(kind, name).ok_or_else(|| Refusal::invalid(format!("{kind} has no search parameter `{name}`")))
    }

    /// A type's search parameters, without the common ones.
    pub fn params(&self, kind: &str) -> Vec<&Param> {
        let standard = self.schema.resource(kind).into_iter().flat_map(|resource| &resource.params);
        let mut names: Vec<&str> = standard.chain(self.custom.of(kind)).map(|param| param.name.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        names.into_iter().filter_map(|name| self.param(kind, name)).collect()
    }

    /// What follows the base in `url`, or all of it if it is not under the base.
    pub fn relative<'a>(&self, url: &'a str) -> &'a str {
        url.strip_prefix(&self.base).and_then(|rest| rest.strip_prefix('/')).unwrap_or(url)
    }
}
