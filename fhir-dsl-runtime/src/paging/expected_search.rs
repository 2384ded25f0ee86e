//! The search that a run of pages must answer, and the signs that the server answered another.

use std::collections::HashSet;

use fhir_dsl_core::bundle::Page;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::warning::{Warning, WarningKind};
use fhir_dsl_schema::{Schema, quoted};
use url::Url;

use super::link_check::{self, Names};
use crate::request::CompiledRequest;

pub(super) struct ExpectedSearch {
    pub request: CompiledRequest,
    /// What the page at hand has given cause to warn of.
    pub warnings: Vec<Warning>,
    by_post: bool,
    /// Whether the links must fit the request. Those after a cursor that fits any search need not.
    checks_links: bool,
    /// The ids that each `_id` of the request allows.
    ids: Vec<HashSet<String>>,
    /// What the links have shown was ignored, so that each is warned of once.
    ignored: HashSet<String>,
}

impl ExpectedSearch {
    pub fn new(request: CompiledRequest, by_post: bool, checks_links: bool) -> Self {
        let checks_ids = checks_links && !request.matches_contained();
        // A list with an escape is rare, and is not worth reading.
        let lists = request.values("_id").filter(|list| checks_ids && !list.contains(['\\', '/']));
        let ids = lists.map(|list| list.split(',').map(String::from).collect()).collect();
        Self { request, warnings: Vec::new(), by_post, checks_links, ids, ignored: HashSet::new() }
    }

    /// Checks a page's type, its self link, and the next link that led to it.
    pub fn check_page(&mut self, page: &Page, followed: Option<&Url>, schema: &'static Schema) -> Result<()> {
        // OpenEMR calls every searchset a collection.
        if let Some(other) = page.bundle_type().filter(|kind| !matches!(*kind, "searchset" | "collection")) {
            let message = format!("expected a searchset, found a Bundle of the type {}", quoted(other, 40));
            return Err(Error::new(ErrorKind::UnexpectedResponse, message));
        }
        let names = if followed.is_some() { Names::LaterPage } else { Names::FirstPage };
        let has_query = |link: &str| link.split_once('?').is_some_and(|(_, query)| !query.is_empty());
        let own = page.link("self").filter(|link| !self.by_post || has_query(link));
        for link in own.into_iter().chain(followed.map(Url::as_str)).filter(|_| self.checks_links) {
            for what in link_check::ignored(link, names, &self.request, schema)? {
                let other_way = if what.contains("include") { "set `join_by(JoinBy::Client)`, or " } else { "" };
                let message = format!("{}; {other_way}{}", link_check::describe(&what, names), link_check::ADVICE);
                let is_news = self.ignored.insert(what);
                self.warnings.extend(is_news.then(|| Warning::new(WarningKind::IgnoredParameter, message)));
            }
        }
        Ok(())
    }

    /// Warns, once, of a match that the request's `_id` rules out.
    pub fn check_id(&mut self, id: &str) {
        if self.ids.iter().all(|ids| ids.contains(id)) {
            return;
        }
        self.ids.clear();
        let advice =
            if self.by_post { "; if it reads no form bodies, set `search_method(SearchMethod::Get)`" } else { "" };
        let message =
            format!("the server ignored `_id`, and perhaps more: it sent {id:.200}, which was not asked for{advice}");
        self.warnings.push(Warning::new(WarningKind::IgnoredParameter, message));
    }

    /// A warning if the page is full only when its includes are counted, since the rest of them then come later.
    pub fn includes_count_as_matches(&self, page: &Page, (matches, included): (usize, usize)) -> Option<Warning> {
        let size: usize = self.request.values("_count").next()?.parse().ok()?;
        let message = "the server seems to count included resources towards `count`, so some that belong to these rows \
                       may be on the next page; raise `count`, or set `join_by(JoinBy::Client)`";
        (included > 0 && matches + included == size && page.link("next").is_some())
            .then(|| Warning::new(WarningKind::LateInclude, message))
    }
}
