//! All that one sandbox knows: its version's tables, its own search parameters and its records.

use std::cell::RefCell;
use std::path::PathBuf;

use fhir_dsl_core::matching::Context;
use fhir_dsl_schema::Schema;

use super::custom_params::AddedParams;
use super::error::{HttpError, Result};
use super::export::Exports;
use super::limitation::Limitation;
use super::search::OpenResults;
use super::store::Store;

pub struct Database {
    pub schema: &'static Schema,
    /// The base URL, without a trailing slash.
    pub base: String,
    pub store: Store,
    pub custom: AddedParams,
    pub page_size: usize,
    pub limitations: Vec<Limitation>,
    /// The files in the seeded folders that hold no resources.
    pub skipped_files: Vec<PathBuf>,
    pub results: RefCell<OpenResults>,
    pub exports: Exports,
}

impl Database {
    pub fn new(schema: &'static Schema, base: String, page_size: usize) -> Self {
        let (store, custom, limitations, skipped_files, results, exports) = Default::default();
        Self { schema, base, store, custom, page_size, limitations, skipped_files, results, exports }
    }

    /// What a search is evaluated against.
    pub fn context(&self) -> Context<'_> {
        Context {
            schema: self.schema,
            bases: std::slice::from_ref(&self.base),
            custom: &self.custom.all,
            records: &self.store,
        }
    }

    /// The tables' name for a resource type.
    pub fn resource_type(&self, name: &str) -> Result<&'static str> {
        Ok(self.context().resource_type(name)?)
    }

    /// An unknown type in a path is a 404.
    pub fn path_type(&self, name: &str) -> Result<&'static str> {
        self.resource_type(name).map_err(|error| HttpError::not_found(error.message))
    }

    /// The types in a list with commas, each once.
    pub fn resource_types(&self, names: &str) -> Result<Vec<&'static str>> {
        let mut kinds = names.split(',').map(|name| self.resource_type(name.trim())).collect::<Result<Vec<_>>>()?;
        kinds.sort_unstable();
        kinds.dedup();
        Ok(kinds)
    }

    /// What follows the base in `url`, or all of it if it is not under the base.
    pub fn strip_base<'a>(&self, url: &'a str) -> &'a str {
        url.strip_prefix(&self.base).and_then(|rest| rest.strip_prefix('/')).unwrap_or(url)
    }
}
