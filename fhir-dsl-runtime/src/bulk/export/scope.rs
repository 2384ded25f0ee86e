//! What an export asks for, and the kick-off URL that says so.

use fhir_dsl_schema::Schema;
use url::Url;

use crate::client::base::Base;
use crate::error::{Error, ErrorKind, Result};
use crate::search::CompiledRequest;
use crate::search::encode::{checked_id, percent_encode};

#[derive(Clone, Default)]
pub(super) struct Scope {
    /// The path before `$export`.
    level: String,
    pub types: Vec<&'static str>,
    /// Each filter's type, and its percent-encoded query.
    filters: Vec<(&'static str, String)>,
    pub since: Option<String>,
}

impl Scope {
    pub fn patients(&mut self) -> Result<()> {
        self.set_level("Patient/".into())
    }

    pub fn group(&mut self, id: &str) -> Result<()> {
        self.set_level(format!("Group/{}/", checked_id(id)?))
    }

    fn set_level(&mut self, level: String) -> Result<()> {
        if !self.level.is_empty() && self.level != level {
            return Err(invalid(
                "an export is of every patient or of one Group; call `patients` or `group`, once".into(),
            ));
        }
        self.level = level;
        Ok(())
    }

    pub fn add_types(&mut self, schema: &Schema, names: &[String]) -> Result<()> {
        if names.is_empty() {
            return Err(invalid("the list of resource types is empty, which would export every type".into()));
        }
        for name in names {
            let unknown = || invalid(format!("{} has no resource type {name:.64?}", schema.version().name()));
            self.add_type(schema.resource_name(name).ok_or_else(unknown)?);
        }
        Ok(())
    }

    fn add_type(&mut self, name: &'static str) {
        if !self.types.contains(&name) {
            self.types.push(name);
        }
    }

    /// `parts` says which of the things that a filter cannot hold the search has.
    pub fn add_filter(
        &mut self,
        name: &'static str,
        condition: Result<CompiledRequest>,
        parts: &[(&str, bool)],
    ) -> Result<()> {
        if let Some((part, _)) = parts.iter().find(|(_, has)| *has) {
            return Err(invalid(format!("a type filter takes filters only, and this search of {name} has {part}")));
        }
        self.filters.push((name, condition?.query()));
        self.add_type(name);
        Ok(())
    }

    pub fn url(&self, base: &Base) -> Url {
        let mut params = Vec::new();
        if !self.types.is_empty() {
            // Some servers read only the first of several `_type` parameters.
            params.push(format!("_type={}", self.types.join(",")));
        }
        params.extend(self.since.iter().map(|since| format!("_since={}", percent_encode(since))));
        // Filters of one type are alternatives, so one that is empty matches all that the others do.
        let is_narrowed = |name: &str| !self.filters.iter().any(|(other, query)| *other == name && query.is_empty());
        for (name, query) in self.filters.iter().filter(|(name, _)| is_narrowed(name)) {
            // Encoding the query again keeps its commas from being taken for those between filters.
            params.push(format!("_typeFilter={}", percent_encode(&format!("{name}?{query}"))));
        }
        base.join(&format!("{}$export", self.level), &params.join("&"))
    }
}

fn invalid(message: String) -> Error {
    Error::new(ErrorKind::InvalidQuery, message)
}
