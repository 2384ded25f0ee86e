//! Reads a search's parameters, and finds its matches.

use std::collections::HashSet;
use std::rc::Rc;

use super::criteria;
use super::include::{self, Include};
use super::matching::all;
use super::sort::Sort;
use super::subject::{Subject, Test};
use super::trim::Trim;
use crate::testing::database::Database;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::state::Hit;
use crate::testing::store::Version;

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
pub struct Presentation<'a> {
    pub includes: Vec<Include<'a>>,
    pub page_size: usize,
    pub with_total: bool,
    pub trim: Trim,
    sort: Option<Sort>,
    stored: bool,
    contained: bool,
    as_container: bool,
}

impl<'a> Presentation<'a> {
    /// Reads the result parameters among `params`.
    pub fn parse(db: &'a Database, kinds: &[&'static str], params: &[(String, String)]) -> Result<Self> {
        let mut this = Self {
            includes: Vec::new(),
            page_size: db.page_size,
            with_total: true,
            trim: Trim::Nothing,
            sort: None,
            stored: true,
            contained: false,
            as_container: true,
        };
        let mut seen = HashSet::new();
        for (name, value) in params.iter().filter(|(name, _)| is_result_param(name)) {
            if !seen.insert(name) && !name.contains("include") && name != "_elements" {
                return Err(Refusal::invalid(format!("`{name}` is given twice")));
            }
            this.add(db, kinds, name, value).map_err(|refusal| refusal.within(format_args!("`{name}`")))?;
        }
        if params.iter().any(|(name, value)| name == "_summary" && value == "count") {
            this.page_size = 0;
        }
        if !this.includes.is_empty() && matches!(this.trim, Trim::Text) {
            return Err(Refusal::invalid("FHIR forbids includes beside `_summary=text`"));
        }
        if !this.includes.is_empty() && this.contained {
            return Err(Refusal::cannot_evaluate("includes beside `_contained`"));
        }
        Ok(this)
    }

    fn add(&mut self, db: &'a Database, kinds: &[&'static str], name: &str, value: &str) -> Result<()> {
        match (name, value) {
            ("_sort", _) => self.sort = Some(Sort::parse(db, kinds, value)?),
            ("_count", _) => {
                let count: u64 = value.parse().map_err(|_| Refusal::invalid("the value must be a whole number"))?;
                self.page_size = usize::try_from(count).unwrap_or(usize::MAX).min(MAX_PAGE_SIZE.max(db.page_size));
            }
            ("_total", "none" | "estimate" | "accurate") => self.with_total = value != "none",
            ("_summary", "count") => {}
            ("_summary" | "_elements", _) => self.trim.add(db, kinds, name, value)?,
            ("_contained", "true" | "false" | "both") => {
                (self.stored, self.contained) = (value != "true", value != "false")
            }
            ("_containedType", "container" | "contained") => self.as_container = value == "container",
            _ if name.contains("include") => self.includes.extend(include::parse(db, kinds, name, value)?),
            _ => return Err(Refusal::invalid("FHIR has no such value or modifier")),
        }
        Ok(())
    }

    /// The resources that pass the filters for their type, in order.
    pub fn matches(&self, db: &'a Database, filters: &[Filters<'a>]) -> Result<Vec<Hit>> {
        let mut hits = Vec::new();
        for &Filters { kind, ref tests, ref candidates } in filters {
            let passes = |subject| all(tests, |test| test(subject));
            for version in candidates.iter().filter(|_| self.stored) {
                if passes(Subject::of(version))? {
                    hits.push((kind, Hit::of(version)));
                }
            }
            for version in db.store.kinds().filter(|_| self.contained).flat_map(|kind| db.store.all(kind)) {
                for (index, json) in version.resource.get("contained").items().iter().enumerate() {
                    if db.kind_of(json) == Some(kind) && passes(Subject { kind, json, container: &version.resource })? {
                        hits.push((kind, Hit { version: version.clone(), contained: Some(index) }));
                    }
                }
            }
        }
        if let Some(sort) = &self.sort {
            hits = sort.apply(db, hits, |(kind, hit)| Subject {
                kind,
                json: hit.json(),
                container: &hit.version.resource,
            })?;
        }
        let mut hits: Vec<Hit> = hits.into_iter().map(|(_, hit)| hit).collect();
        if self.contained && self.as_container {
            let mut seen = HashSet::new();
            hits.retain(|hit| seen.insert(Rc::as_ptr(&hit.version)));
            hits.iter_mut().for_each(|hit| hit.contained = None);
        }
        Ok(hits)
    }
}

/// What a resource of one type must pass.
pub struct Filters<'a> {
    pub kind: &'static str,
    pub tests: Vec<Test<'a>>,
    /// The stored resources that might.
    candidates: Vec<&'a Rc<Version>>,
}

impl<'a> Filters<'a> {
    /// Reads the filters among `params`.
    pub fn parse(db: &'a Database, kind: &'static str, params: &[(String, String)]) -> Result<Self> {
        let filters = params.iter().filter(|(name, _)| !is_result_param(name));
        let tests = filters.map(|(name, value)| criteria::filter(db, kind, name, value)).collect::<Result<_>>()?;
        let named = params.iter().find_map(|(name, value)| named(db, kind, name, value));
        Ok(Self { kind, tests, candidates: named.unwrap_or_else(|| db.store.all(kind).collect()) })
    }
}

/// Conditional writes come by the thousand and nearly all name an id or an identifier, so those are looked up.
fn named<'a>(db: &'a Database, kind: &str, name: &str, value: &str) -> Option<Vec<&'a Rc<Version>>> {
    let is_own_identifier = db.param(kind, name)?.expression.strip_prefix(kind) == Some(".identifier");
    let names: Vec<&str> = value.split(',').filter_map(|token| token.rsplit('|').next()).collect();
    let is_plain = !value.contains('\\') && !names.contains(&"");
    (is_plain && (name == "_id" || (name == "identifier" && is_own_identifier))).then(|| db.store.named(kind, &names))
}
