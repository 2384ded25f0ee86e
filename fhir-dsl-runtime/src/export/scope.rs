//! What an export asks for, and the kick-off URL that says so.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_schema::Schema;
use fhir_dsl_schema::quoted;
use url::Url;

use super::meaning::Meaning;
use super::type_filter::{Spelling, TypeFilter};
use crate::client::base::Base;
use crate::request::CompiledRequest;
use crate::request::encode::{self, checked_id};

#[derive(Clone, Default)]
pub(super) struct Scope {
    /// The path before `$export`.
    level: String,
    pub types: Vec<&'static str>,
    filters: Vec<TypeFilter>,
    pub since: Option<String>,
    further: Vec<(String, String)>,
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
            let unknown = || invalid(format!("{} has no resource type {}", schema.version().name(), quoted(name, 64)));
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
        let filter = TypeFilter { resource_type: name.into(), params: condition?.params().into() };
        if !self.filters.contains(&filter) {
            self.filters.push(filter);
        }
        self.add_type(name);
        Ok(())
    }

    pub fn add_param(&mut self, name: &str, value: &str) -> Result<()> {
        let method = match name {
            "_type" => "resource_types",
            "_typeFilter" => "type_filter",
            "_since" => "since",
            _ if name.trim().is_empty() || value.trim().is_empty() => {
                return Err(invalid("a parameter's name or value is empty, and a server would ignore it".into()));
            }
            _ => {
                self.further.push((name.into(), value.into()));
                return Ok(());
            }
        };
        Err(invalid(format!("`{name}` has a method of its own; call `{method}` and not `param`")))
    }

    /// The filters to send. Those of one type are alternatives, so one that is empty matches all that the others do.
    fn filters(&self) -> Vec<&TypeFilter> {
        let empty = self.filters.iter().filter(|filter| filter.params.is_empty());
        let whole: Vec<&String> = empty.map(|filter| &filter.resource_type).collect();
        self.filters.iter().filter(|filter| !whole.contains(&&filter.resource_type)).collect()
    }

    /// Whether the two spellings of its filters differ.
    pub fn has_alternatives(&self) -> bool {
        let filters = self.filters();
        filters.len() > 1 || filters.iter().any(|filter| filter.count() > 1)
    }

    /// A type that has more than one filter.
    pub fn type_with_several_filters(&self) -> Option<&'static str> {
        let filters = self.filters();
        self.types
            .iter()
            .copied()
            .find(|name| filters.iter().filter(|filter| filter.resource_type == *name).count() > 1)
    }

    pub fn url(&self, base: &Base, spelling: Spelling) -> Result<Url> {
        let mut params: Vec<(&str, String)> = self.since.iter().map(|since| ("_since", since.clone())).collect();
        params.extend(spelling.write(&self.filters())?.into_iter().map(|filter| ("_typeFilter", filter)));
        params.extend(self.further.iter().map(|(name, value)| (name.as_str(), value.clone())));
        // Some servers read only the first of several `_type` parameters.
        let types = (!self.types.is_empty()).then(|| format!("_type={}", self.types.join(",")));
        let query: Vec<String> =
            types.into_iter().chain((!params.is_empty()).then(|| encode::query(&params))).collect();
        Ok(base.join(&format!("{}$export", self.level), &query.join("&")))
    }

    /// Whether the kick-off URL that a folder has stored asks for this.
    pub fn is_asked_by(&self, stored: &str, base: &Base) -> bool {
        let Ok(stored) = Url::parse(stored).map(|url| Meaning::of(&url)) else { return false };
        let mut urls = [Spelling::Repeated, Spelling::Joined].into_iter().flat_map(|spelling| self.url(base, spelling));
        urls.any(|url| Meaning::of(&url) == stored)
    }
}

fn invalid(message: String) -> Error {
    Error::new(ErrorKind::InvalidQuery, message)
}
