//! Serves the result of a search or a history a page at a time, as it stood when it was asked for.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use fhir_dsl_core::json::Mark;
use fhir_dsl_core::matching::{Include, Record};
use hyper::{Method, StatusCode};

use super::result_params::ResultParams;
use crate::database::Database;
use crate::error::{HttpError, Result};
use crate::json::{Json, object};
use crate::message::{Params, Response, with_query};
use crate::store::StoredVersion;
use crate::time::instant;

/// The parameter of a link to a page.
pub const PAGE: &str = "_page";
/// How many results stay open for paging; the oldest expires first.
const MAX_OPEN: usize = 1000;

/// A stored resource, or one inside it, kept beyond the request that found it.
pub struct Match {
    version: Arc<StoredVersion>,
    kind: &'static str,
    mark: Mark,
}

impl Match {
    pub fn of(db: &Database, record: Record<'_>) -> Self {
        Self { version: db.store.log()[record.position].clone(), kind: record.kind, mark: record.node.mark() }
    }

    fn record(&self) -> Record<'_> {
        Record { kind: self.kind, node: self.version.resource.node(self.mark), ..self.version.record() }
    }
}

/// The whole result of a search or a history.
pub struct ResultSet {
    pub is_history: bool,
    /// The request's path, after the base.
    pub path: String,
    pub params: Params,
    pub kinds: Vec<&'static str>,
    pub matches: Vec<Match>,
}

#[derive(Default)]
pub struct OpenResults {
    opened: u64,
    open: BTreeMap<u64, Rc<ResultSet>>,
}

impl ResultSet {
    pub fn first_page(self, db: &Database) -> Result<Response> {
        let number = db.results.borrow().opened + 1;
        let (page, has_next) = self.page(db, number, 0)?;
        if has_next {
            let mut results = db.results.borrow_mut();
            results.opened = number;
            results.open.insert(number, Rc::new(self));
            if results.open.len() > MAX_OPEN {
                results.open.pop_first();
            }
        }
        Ok(page)
    }

    /// The page that a link's `_page` names.
    pub fn later_page(db: &Database, name: &str) -> Result<Response> {
        let place =
            name.split_once('-').and_then(|(number, offset)| Some((number.parse().ok()?, offset.parse().ok()?)));
        let open =
            place.and_then(|(number, offset)| Some((db.results.borrow().open.get(&number)?.clone(), number, offset)));
        match open {
            Some((set, number, offset)) if offset < set.matches.len() => Ok(set.page(db, number, offset)?.0),
            _ => Err(HttpError::new(StatusCode::GONE, "expired", "this page has expired; search again")),
        }
    }

    fn page(&self, db: &Database, number: u64, offset: usize) -> Result<(Response, bool)> {
        let result_params = ResultParams::parse(db, &self.kinds, &self.params)?;
        let size = result_params.page_size;
        let end = offset.saturating_add(size).min(self.matches.len());
        let matches = &self.matches[offset..end];
        let has_next = size > 0 && end < self.matches.len();

        let url = format!("{}/{}", db.base, self.path);
        let url = url.trim_end_matches('/');
        let link =
            |relation: &str, offset| object! { "relation": relation, "url": format!("{url}?{PAGE}={number}-{offset}") };
        let mut links = match offset {
            0 => vec![object! { "relation": "self", "url": with_query(url, &self.params) }],
            _ => vec![link("self", offset), link("previous", offset.saturating_sub(size))],
        };
        links.extend(has_next.then(|| link("next", end)));
        let entries = match self.is_history {
            true => matches.iter().map(|found| history_entry(db, &found.version)).collect(),
            false => search_entries(db, &result_params, matches)?,
        };
        let bundle = object! {
            "resourceType": "Bundle",
            "type": if self.is_history { "history" } else { "searchset" },
            "total": (result_params.with_total || size == 0).then_some(self.matches.len()),
            "link": links,
            "entry": entries,
        };
        Ok((Response::ok(bundle), has_next))
    }
}

fn search_entries(db: &Database, result_params: &ResultParams<'_>, matches: &[Match]) -> Result<Vec<Json>> {
    let entry = |found: &Match, mode: &str| {
        let record = found.record();
        let id = record.node.text_of("id")?.filter(|_| record.is_contained());
        let fragment = id.map(|id| format!("#{id}")).unwrap_or_default();
        Ok(object! {
            "fullUrl": format!("{}/{}{fragment}", db.base, found.version.reference()),
            "resource": result_params.subset.apply(db.schema, record, mode == "match")?,
            "search": object! { "mode": mode },
        })
    };
    let records: Vec<_> = matches.iter().map(Match::record).collect();
    let included = Include::gather(db.context(), &result_params.includes, &records)?;
    let included = included.into_iter().take(db.most_included()).map(|record| entry(&Match::of(db, record), "include"));
    matches.iter().map(|found| entry(found, "match")).chain(included).collect()
}

fn history_entry(db: &Database, version: &StoredVersion) -> Json {
    let status = match version {
        _ if version.is_deletion() => StatusCode::NO_CONTENT,
        StoredVersion { created: true, .. } => StatusCode::CREATED,
        _ => StatusCode::OK,
    };
    let url = if version.method == Method::POST { version.kind.to_owned() } else { version.reference() };
    object! {
        "fullUrl": format!("{}/{}", db.base, version.reference()),
        "resource": (!version.is_deletion()).then(|| Json::Raw(version.resource.text().to_owned())),
        "request": object! { "method": version.method.as_str(), "url": url },
        "response": object! { "status": status.to_string(), "etag": version.etag(), "lastModified": instant(version.updated) },
    }
}
