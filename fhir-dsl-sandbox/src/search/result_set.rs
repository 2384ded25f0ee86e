//! Serves the result of a search or a history a page at a time, as it stood when it was asked for.

use std::rc::Rc;

use hyper::{Method, StatusCode};

use super::include;
use super::query::Presentation;
use crate::testing::database::Database;
use crate::testing::exchange::{Response, with_query};
use crate::testing::json::{Json, object};
use crate::testing::refusal::{Refusal, Result};
use crate::testing::span::instant;
use crate::testing::state::{Hit, Listing};
use crate::testing::store::Version;

/// The parameter of a link to a page.
pub const PAGE: &str = "_page";
/// How many results stay open for paging; the oldest expires first.
const MAX_OPEN: usize = 1000;

impl Listing {
    pub fn first_page(self, db: &Database) -> Result<Response> {
        let number = db.listings.borrow().opened + 1;
        let (page, has_next) = self.page(db, number, 0)?;
        if has_next {
            let mut listings = db.listings.borrow_mut();
            listings.opened = number;
            listings.open.insert(number, Rc::new(self));
            if listings.open.len() > MAX_OPEN {
                listings.open.pop_first();
            }
        }
        Ok(page)
    }

    /// The page that a link's `_page` names.
    pub fn later_page(db: &Database, name: &str) -> Result<Response> {
        let place =
            name.split_once('-').and_then(|(number, offset)| Some((number.parse().ok()?, offset.parse().ok()?)));
        let open =
            place.and_then(|(number, offset)| Some((db.listings.borrow().open.get(&number)?.clone(), number, offset)));
        match open {
            Some((listing, number, offset)) if offset < listing.hits.len() => Ok(listing.page(db, number, offset)?.0),
            _ => Err(Refusal::new(StatusCode::GONE, "expired", "this page has expired; search again")),
        }
    }

    fn page(&self, db: &Database, number: u64, offset: usize) -> Result<(Response, bool)> {
        let presentation = Presentation::parse(db, &self.kinds, &self.params)?;
        let size = presentation.page_size;
        let end = offset.saturating_add(size).min(self.hits.len());
        let hits = &self.hits[offset..end];
        let has_next = size > 0 && end < self.hits.len();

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
            true => hits.iter().map(|hit| history_entry(db, &hit.version)).collect(),
            false => search_entries(db, &presentation, hits),
        };
        let bundle = object! {
            "resourceType": "Bundle",
            "type": if self.is_history { "history" } else { "searchset" },
            "total": (presentation.with_total || size == 0).then_some(self.hits.len()),
            "link": links,
            "entry": entries,
        };
        Ok((Response::ok(bundle), has_next))
    }
}

fn search_entries(db: &Database, presentation: &Presentation<'_>, hits: &[Hit]) -> Vec<Json> {
    let entry = |hit: &Hit, mode: &str| {
        let json = hit.json();
        let fragment = hit.contained.and(json.text_of("id")).map(|id| format!("#{id}")).unwrap_or_default();
        object! {
            "fullUrl": format!("{}/{}{fragment}", db.base, hit.version.reference()),
            "resource": presentation.trim.apply(db.schema, db.kind_of(json).unwrap_or_default(), json, mode == "match"),
            "search": object! { "mode": mode },
        }
    };
    let matches: Vec<_> = hits.iter().map(|hit| &hit.version).collect();
    let included = include::gather(db, &presentation.includes, &matches);
    let included = included.into_iter().map(|version| entry(&Hit::of(version), "include"));
    hits.iter().map(|hit| entry(hit, "match")).chain(included).collect()
}

fn history_entry(db: &Database, version: &Version) -> Json {
    let status = match version {
        _ if version.is_deletion() => StatusCode::NO_CONTENT,
        Version { created: true, .. } => StatusCode::CREATED,
        _ => StatusCode::OK,
    };
    let url = if version.method == Method::POST { version.kind.to_owned() } else { version.reference() };
    object! {
        "fullUrl": format!("{}/{}", db.base, version.reference()),
        "resource": version.resource.clone(),
        "request": object! { "method": version.method.as_str(), "url": url },
        "response": object! { "status": status.to_string(), "etag": version.etag(), "lastModified": instant(version.updated) },
    }
}
