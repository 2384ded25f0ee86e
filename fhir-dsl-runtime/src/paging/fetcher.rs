//! Following next links: what to fetch, which matches to take, and when to stop. None of it depends on the row's type.

use std::collections::HashSet;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use fhir_dsl_core::bundle::Page;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::joins::Window;
use fhir_dsl_core::warning::{Warning, WarningKind};
use http::Method;
use url::Url;

use super::cursor::Cursor;
use super::expected_search::ExpectedSearch;
use super::fetch_page::{Fetched, advise_on_refusal, first_call};
use super::next_page::{NextPage, Prefetch};
use super::seen_ids::{PageCounts, SeenIds, stable_hash};
use crate::client::call::Call;
use crate::client::{BoxFuture, ClientCore};
use crate::request::CompiledRequest;

/// A server that ignores its own offset gives a new link with the same rows for ever.
const MOST_PAGES_OF_REPEATS: usize = 20;

/// A run of pages. For each one, call `poll_page`, then `admit` for each match, then `close_page`.
pub(crate) struct PageFetcher {
    core: Arc<ClientCore>,
    next: NextPage,
    /// A request with the headers of later pages.
    later: Call,
    /// The search that the pages must answer.
    pub(super) expected: Option<ExpectedSearch>,
    current: Current,
    seen_ids: SeenIds,
    links: HashSet<u64>,
    number: u64,
    empty_pages: usize,
    pages_of_repeats: usize,
    search: u64,
    pub(super) skip: u64,
    limit: u64,
    passed: u64,
    delivered: u64,
    total: Option<u64>,
    prefetch: Prefetch,
    /// Whether the server was asked for the total and no rows.
    pub(crate) only_counts: bool,
    /// Whether two matches can share an id, as resources in different containers can.
    pub(super) ids_repeat: bool,
    /// Whether the server keeps our place itself, and moves on each time that one link is asked for.
    is_stateful: bool,
    /// Whether one next link has led to another, so that each link names its own page.
    links_differ: bool,
    /// Starts to fetch what the rows of a page need beside it.
    pub(crate) finish: Option<FinishPage>,
}

/// Gives the page with the results of its subqueries, and with the includes that the client fetches.
pub(crate) type FinishPage = Box<dyn Fn(Page, Window<'_>) -> Result<BoxFuture<'static, Result<Page>>> + Send>;

/// The page that is on its way or at hand.
#[derive(Default)]
struct Current {
    /// The next link that led to it. The first page has none.
    link: Option<Url>,
    link_was_seen: bool,
    is_repeat: bool,
    url: Option<Url>,
}

fn paging_error(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Paging, message)
}

impl PageFetcher {
    /// The pages that start with `first`.
    pub fn new(core: &Arc<ClientCore>, first: Result<Call>) -> Self {
        let mut later = Call::get(core.base.join("", ""));
        if let Ok(first) = &first {
            later = Call { headers: first.headers.clone(), ..first.follow_up_get(later.url) };
            later.headers.remove(http::header::CONTENT_TYPE);
        }
        let mut fetcher = Self {
            core: Arc::clone(core),
            next: NextPage::End,
            later,
            expected: None,
            current: Current::default(),
            seen_ids: SeenIds::default(),
            links: HashSet::new(),
            number: 0,
            empty_pages: 0,
            pages_of_repeats: 0,
            search: Cursor::ANY_SEARCH,
            skip: 0,
            limit: u64::MAX,
            passed: 0,
            delivered: 0,
            total: None,
            prefetch: Prefetch::Never,
            only_counts: false,
            ids_repeat: false,
            is_stateful: false,
            links_differ: false,
            finish: None,
        };
        fetcher.request(first, false);
        fetcher
    }

    /// The pages of a search, from its start or from `cursor`.
    pub(crate) fn search(
        core: &Arc<ClientCore>,
        request: Result<CompiledRequest>,
        identity: Result<CompiledRequest>,
        cursor: Option<&Cursor>,
    ) -> Self {
        let (request, identity) = match (request, identity) {
            (Ok(request), Ok(identity)) => (request, identity),
            (Err(error), _) | (_, Err(error)) => return Self::new(core, Err(error)),
        };
        let whole_url = core.base.join(identity.searched_path(), &identity.query());
        let search = stable_hash(0, whole_url.as_str()).max(1);
        let first = first_call(core, &request);
        let by_post = first.method == Method::POST;
        let mut fetcher = Self { search, skip: request.settings().offset, ..Self::new(core, Ok(first)) };
        if let Some(cursor) = cursor {
            let link = match [search, Cursor::ANY_SEARCH].contains(&cursor.search) {
                true => core.locate(&cursor.link, Some(&whole_url)),
                false => Err(paging_error(
                    "the cursor comes from another search or another server, so its rows are not this one's",
                )),
            };
            fetcher = Self::from_link(core, link.map(|url| Call { url, ..fetcher.later }));
            (fetcher.search, fetcher.passed, fetcher.delivered) = (cursor.search, cursor.passed, cursor.delivered);
            (fetcher.skip, fetcher.seen_ids) = (cursor.offset_left, SeenIds::after(&cursor.recent));
        }
        fetcher.only_counts = request.only_counts();
        fetcher.ids_repeat = request.matches_contained();
        fetcher.limit = request.settings().limit.unwrap_or(u64::MAX);
        let checks_links = core.settings.check_filters && fetcher.search == search;
        fetcher.expected = Some(ExpectedSearch::new(request, by_post, checks_links));
        fetcher
    }

    /// The pages from a next link on.
    pub(super) fn from_link(core: &Arc<ClientCore>, call: Result<Call>) -> Self {
        let link = call.as_ref().ok().map(|call| call.url.clone());
        Self { current: Current { link, ..Current::default() }, ..Self::new(core, call) }
    }

    pub fn prefetching(self, prefetch: Prefetch) -> Self {
        Self { prefetch, ..self }
    }

    /// The search that the pages answer.
    pub(super) fn searched(&self) -> Option<&CompiledRequest> {
        self.expected.as_ref().map(|expected| &expected.request)
    }

    /// The page, once all that its rows need has been fetched.
    pub(super) fn finished(&self, page: Page) -> Result<BoxFuture<'static, Result<Page>>> {
        let came_before = |id: &str| self.seen_ids.contains(id);
        let window =
            Window { offset: self.skip, limit: self.room(), came_before: (!self.ids_repeat).then_some(&came_before) };
        match &self.finish {
            Some(finish) => finish(page, window),
            None => Ok(Box::pin(std::future::ready(Ok(page)))),
        }
    }

    pub fn core(&self) -> &Arc<ClientCore> {
        &self.core
    }

    pub(crate) fn limit_to(&mut self, rows: u64) {
        self.limit = self.limit.min(rows);
    }

    fn request(&mut self, call: Result<Call>, at_once: bool) {
        self.next = match call {
            Ok(call) => {
                self.links.insert(stable_hash(0, call.url.as_str()));
                NextPage::request(&self.core, call, self.number + 1, at_once)
            }
            Err(error) => NextPage::Failed(error),
        };
    }

    /// The next page, or the error that ends the run.
    pub fn poll_page(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<Page>>> {
        let Some(fetched) = ready!(self.next.poll(cx)) else { return Poll::Ready(None) };
        self.number += 1;
        Poll::Ready(Some(fetched.and_then(|fetched| self.open_page(fetched)).map_err(|error| self.fail(error))))
    }

    fn open_page(&mut self, Fetched { page, url, is_repeat }: Fetched) -> Result<Page> {
        if let Some(expected) = &mut self.expected {
            expected.check_page(&page, self.current.link.as_ref(), self.core.schema)?;
        }
        (self.current.url, self.current.is_repeat) = (Some(url), is_repeat);
        self.total = page.total().or(self.total);
        Ok(page)
    }

    /// Ends the run, and says where `error` did.
    pub fn fail(&mut self, mut error: Error) -> Error {
        self.next = NextPage::End;
        let is_later_page = self.number > 1 || self.passed > 0;
        if let Some(expected) = self.expected.as_ref().filter(|_| self.current.link.is_none()) {
            error = advise_on_refusal(error, &self.core, &expected.request);
        }
        if is_later_page && matches!(error.kind(), ErrorKind::Gone | ErrorKind::NotFound) {
            error = error.advise("the search may have expired there, and would have to be run again");
        }
        if self.number > 1 { error.context(format_args!("page {}", self.number)) } else { error }
    }

    /// Whether the match with this id has not come before.
    pub fn admit(&mut self, id: Option<&str>) -> bool {
        if let Some((expected, id)) = self.expected.as_mut().zip(id) {
            expected.check_id(id);
        }
        let is_new = match id.filter(|_| !self.ids_repeat) {
            Some(id) => self.seen_ids.enter(id),
            None => {
                self.seen_ids.enter_nameless();
                !self.current.link_was_seen
            }
        };
        self.passed = self.passed.saturating_add(u64::from(is_new));
        is_new
    }

    /// How many more rows the limit allows.
    pub(super) fn room(&self) -> u64 {
        self.limit.saturating_sub(self.delivered)
    }

    /// Takes stock of a page that gave `rows` rows, and sets off for the next.
    pub fn close_page(&mut self, page: &Page, rows: usize, warnings: &mut Vec<Warning>) -> Result<()> {
        let counts = self.seen_ids.close_page(self.current.url.as_ref().map_or("", Url::as_str));
        let Some(counts) = counts else {
            return Err(paging_error(
                "the cursor leads to a page that came before: the server's links go round in a circle",
            ));
        };
        let link = page.link("next").filter(|_| !self.only_counts);
        let next = link.map(|link| self.core.locate(link, self.current.url.as_ref()));
        let is_current =
            |url: &Url| [&self.current.url, &self.current.link].iter().any(|own| own.as_ref() == Some(url));
        let leads_back = matches!(&next, Some(Ok(url)) if is_current(url));
        self.links_differ |= self.current.link.is_some() && next.is_some() && !leads_back;
        self.is_stateful |= leads_back && counts.repeated == 0;
        if self.is_stateful && self.current.is_repeat {
            let message = "an answer was lost, and this server gives a new page each time that the same link is asked \
                           for, so rows may be missing; run the search again";
            return Err(paging_error(message));
        }
        let is_accounted_for = self.total.is_some_and(|total| self.passed >= total);
        if self.current.is_repeat
            && !is_accounted_for
            && self.current.link.as_ref().is_some_and(|link| !self.is_repeatable(link))
        {
            let message = "an answer was lost, and nothing shows that its link gives the same page twice, so rows may be \
                           missing; run the search again";
            return Err(paging_error(message));
        }
        self.expected.iter_mut().for_each(|expected| warnings.append(&mut expected.warnings));
        self.delivered += rows as u64;
        if counts.repeated > 0 {
            let (count, number) = (counts.repeated, self.number);
            let message = format!(
                "page {number} repeats {count} earlier matches, which were delivered once; the results may have \
                 shifted while they were paged, and other rows been skipped"
            );
            warnings.push(Warning::new(WarningKind::RepeatedRow, message));
        }
        match next {
            _ if self.room() == 0 => {}
            Some(next) => self.go_on(counts, next),
            None if self.current.link_was_seen && counts.nameless > 0 => self.go_on(counts, Err(circle())),
            None => warnings.extend(self.shortfall()),
        }
        tracing::debug!(page = self.number, rows, warnings = warnings.len(), "read a page");
        Ok(())
    }

    fn go_on(&mut self, counts: PageCounts, next: Result<Url>) {
        let link_was_seen = self.current.link_was_seen;
        if counts.fresh > 0 || (counts.nameless > 0 && !link_was_seen) {
            (self.empty_pages, self.pages_of_repeats) = (0, 0);
        } else if counts.repeated > 0 {
            self.pages_of_repeats += 1;
        } else {
            self.empty_pages += 1;
        }
        let next = if link_was_seen && counts.fresh == 0 {
            Err(circle())
        } else if self.pages_of_repeats >= MOST_PAGES_OF_REPEATS {
            Err(paging_error(format!(
                "the {MOST_PAGES_OF_REPEATS} pages before it held only matches that had come already"
            )))
        } else {
            self.within_empty_pages().and(next)
        };
        self.current.link_was_seen = next.as_ref().is_ok_and(|url| self.links.contains(&stable_hash(0, url.as_str())));
        let at_once = match self.prefetch {
            Prefetch::IfRepeatable => next.as_ref().is_ok_and(|link| self.is_repeatable(link)),
            prefetch => prefetch == Prefetch::Always,
        };
        self.follow(next, at_once);
    }

    fn within_empty_pages(&self) -> Result<()> {
        let most = self.core.settings.max_empty_pages;
        if self.empty_pages <= most {
            return Ok(());
        }
        Err(Error::new(ErrorKind::Limit, format!("more than {most} pages in a row were empty (`max_empty_pages`)")))
    }

    fn follow(&mut self, link: Result<Url>, at_once: bool) {
        self.current.link = link.as_ref().ok().cloned();
        self.request(link.map(|url| Call { url, ..self.later.clone() }), at_once);
    }

    /// Whether following `link` twice is known to give the same page.
    fn is_repeatable(&self, link: &Url) -> bool {
        !self.is_stateful && (self.links_differ || names_a_position(link))
    }

    /// Sets off for the page after the one that reached the limit, and says whether there is one.
    pub(super) fn look_past_limit(&mut self, page: &Page) -> bool {
        let Some(link) = page.link("next").filter(|_| self.room() == 0) else { return false };
        self.follow(self.within_empty_pages().and_then(|()| self.core.locate(link, self.current.url.as_ref())), false);
        self.empty_pages += 1;
        true
    }

    fn shortfall(&self) -> Option<Warning> {
        let counts_from_start = self.search != Cursor::ANY_SEARCH && !self.only_counts;
        let total = self.total.filter(|&total| counts_from_start && total > self.passed)?;
        let message = format!("the pages ended after {} matches, and the server's total is {total}", self.passed);
        Some(Warning::new(WarningKind::ShortOfTotal, message))
    }

    pub(super) fn is_over(&self) -> bool {
        matches!(self.next, NextPage::End)
    }

    pub fn total(&self) -> Option<u64> {
        self.total
    }

    /// Where the page after `page` is.
    pub(super) fn cursor(&self, page: &Page) -> Option<Cursor> {
        let link = page.link("next").filter(|_| !self.is_over())?;
        // A link that leads nowhere is kept as it is, so that resuming says what is wrong with it.
        let url = self.core.base.resolve(link, self.current.url.as_ref(), self.core.schema);
        Some(Cursor {
            link: url.map_or_else(|_| link.to_owned(), String::from),
            search: self.search,
            passed: self.passed,
            delivered: self.delivered,
            offset_left: self.skip,
            recent: self.seen_ids.recent.clone(),
        })
    }
}

/// Whether a link has a page number or an offset, as `_getpagesoffset=40` is.
fn names_a_position(link: &Url) -> bool {
    link.query_pairs().any(|(name, value)| {
        let name = name.trim_start_matches('_').to_ascii_lowercase();
        let is_position = matches!(&*name, "p" | "page" | "pagenumber" | "skip" | "start") || name.ends_with("offset");
        is_position && value.split('-').all(|part| part.parse::<u64>().is_ok())
    })
}

fn circle() -> Error {
    paging_error(
        "the server's next links go round in a circle: one came again and brought nothing new, so rows may be missing",
    )
}
