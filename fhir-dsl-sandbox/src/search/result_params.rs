//! The parameters of a search that shape its result.

use std::collections::HashSet;

use fhir_dsl_core::matching::{Include, Record, Sort};

use super::{Match, Subset};
use crate::database::Database;
use crate::error::{HttpError, Result};

const MAX_PAGE_SIZE: usize = 1000;

/// Whether a parameter shapes the result, rather than picks the matches.
pub fn is_result_param(name: &str) -> bool {
    matches!(
        name.split(':').next().unwrap_or(name),
        "_include"
            | "_revinclude"
            | "_sort"
            | "_count"
            | "_total"
            | "_summary"
            | "_elements"
            | "_contained"
            | "_containedType"
    )
}

/// How matches are ordered and sent.
pub struct ResultParams<'a> {
    pub includes: Vec<Include<'a>>,
    pub page_size: usize,
    pub with_total: bool,
    pub subset: Subset,
    sort: Option<Sort>,
    /// Whether stored resources can match.
    pub stored: bool,
    /// Whether contained ones can.
    pub contained: bool,
    as_container: bool,
}

impl<'a> ResultParams<'a> {
    /// Reads the result parameters among `params`.
    pub fn parse(db: &'a Database, kinds: &[&'static str], params: &[(String, String)]) -> Result<Self> {
        let mut this = Self {
            includes: Vec::new(),
            page_size: db.page_size,
            with_total: true,
            subset: Subset::Whole,
            sort: None,
            stored: true,
            contained: false,
            as_container: true,
        };
        let mut seen = HashSet::new();
        for (name, value) in params.iter().filter(|(name, _)| is_result_param(name)) {
            if !seen.insert(name) && !name.contains("include") && name != "_elements" {
                return Err(HttpError::invalid(format!("`{name}` is given twice")));
            }
            this.add(db, kinds, name, value).map_err(|error| error.within(format_args!("`{name}`")))?;
        }
        if params.iter().any(|(name, value)| name == "_summary" && value == "count") {
            this.page_size = 0;
        }
        if !this.includes.is_empty() && matches!(this.subset, Subset::Text) {
            return Err(HttpError::invalid("FHIR forbids includes beside `_summary=text`"));
        }
        if !this.includes.is_empty() && this.contained {
            return Err(HttpError::cannot_evaluate("includes beside `_contained`"));
        }
        Ok(this)
    }

    fn add(&mut self, db: &'a Database, kinds: &[&'static str], name: &str, value: &str) -> Result<()> {
        match (name, value) {
            ("_sort", _) => self.sort = Some(Sort::parse(db.context(), kinds, value)?),
            ("_count", _) => {
                let count: u64 = value.parse().map_err(|_| HttpError::invalid("the value must be a whole number"))?;
                self.page_size = usize::try_from(count).unwrap_or(usize::MAX).min(MAX_PAGE_SIZE.max(db.page_size));
            }
            ("_total", "none" | "estimate" | "accurate") => self.with_total = value != "none",
            ("_summary", "count") => {}
            ("_summary" | "_elements", _) => self.subset.add(db, kinds, name, value)?,
            ("_contained", "true" | "false" | "both") => {
                (self.stored, self.contained) = (value != "true", value != "false")
            }
            ("_containedType", "container" | "contained") => self.as_container = value == "container",
            _ if name.contains("include") => self.includes.extend(Include::parse(db.context(), kinds, name, value)?),
            _ => return Err(HttpError::invalid("FHIR has no such value or modifier")),
        }
        Ok(())
    }

    /// Sorts what was found, and puts containers in the place of contained resources if that was asked for.
    pub fn arrange(&self, db: &Database, mut found: Vec<Record<'_>>) -> Result<Vec<Match>> {
        if let Some(sort) = &self.sort {
            found = sort.apply(db.context(), found)?;
        }
        if self.contained && self.as_container {
            let mut seen = HashSet::new();
            found.retain(|record| seen.insert(record.position));
            return Ok(found.iter().map(|it| Match::of(db, db.store.log()[it.position].record())).collect());
        }
        Ok(found.into_iter().map(|record| Match::of(db, record)).collect())
    }
}
