//! Following next links: what to fetch, which matches to take, and when to stop. None of it depends on the row's type.

use std::collections::HashSet;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use http::Method;
use tokio::task::JoinHandle;
use tracing::Instrument;
use tracing::instrument::WithSubscriber;
use url::Url;

use super::cursor::Cursor;
use super::fetch::{Fetched, fetch, first_call};
use super::ledger::{Ledger, Tally, stable_hash};
use super::self_link;
use crate::client::call::Call;
use crate::client::{BoxFuture, Core};
use crate::error::{Error, ErrorKind, Result};
use crate::rows::{Page, Warning, WarningKind};
use crate::search::CompiledRequest;

/// A server that ignores its own offset gives a new link with the same rows for ever.
const MOST_PAGES_OF_REPEATS: usize = 20;

/// A run of pages. For each one, call `poll_page`, then `admit` for each match, then `close_page`.
pub(crate) struct Walk {
    core: Arc<Core>,
    next: Next,
    /// A request with the headers of later pages.
    later: Call,
    /// The search whose first page is yet to be checked, and whether it goes by POST.
    unchecked: Option<(CompiledRequest, bool)>,
    current: Current,
    ledger: Ledger,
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
    pub(super) prefetches: bool,
    /// Whether the server was asked for the total and no rows.
    pub(super) only_counts: bool,
    /// Whether ids can repeat by right, as those of contained resources do.
    pub(super) ids_repeat: bool,
    /// Whether the server keeps our place itself, and moves on each time that one link is asked for.
    is_stateful: bool,
}

enum Next {
    Coming(BoxFuture<'static, Result<Fetched>>),
    Prefetching(Prefetch),
    Failed(Error),
    End,
}

/// The page that is on its way or at hand.
#[derive(Default)]
struct Current {
    link_was_seen: bool,
    is_repeat: bool,
    url: Option<Url>,
}

struct Prefetch(JoinHandle<Result<Fetched>>);

impl Drop for Prefetch {
    fn drop(&mut self) {
        self.0.abort();
    }
}

fn stuck(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Paging, message)
}

impl Walk {
    /// The pages that start with `first`.
    pub fn new(core: &Arc<Core>, first: Result<Call>) -> Self {
        let mut later = Call::get(core.base.join("", ""));
        if let Ok(first) = &first {
            later = Call { headers: first.headers.clone(), ..first.sequel(later.url) };
            later.headers.remove(http::header::CONTENT_TYPE);
        }
        let mut walk = Self {
            core: Arc::clone(core),
            next: Next::End,
            later,
            unchecked: None,
            current: Current::default(),
            ledger: Ledger::default(),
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
            prefetches: false,
            only_counts: false,
            ids_repeat: false,
            is_stateful: false,
        };
        walk.request(first, false);
        walk
    }

    /// The pages of a search, from its start or from `cursor`.
    pub(super) fn search(core: &Arc<Core>, request: Result<CompiledRequest>, cursor: Option<&Cursor>) -> Self {
        let request = match request {
            Ok(request) => request,
            Err(error) => return Self::new(core, Err(error)),
        };
        let whole_url = core.base.join(request.searched_path(), &request.query());
        let search = stable_hash(0, whole_url.as_str()).max(1);
        let first = first_call(core, &request);
        let by_post = first.method == Method::POST;
        let first = match cursor {
            None => Ok(first),
            Some(cursor) if ![search, Cursor::ANY_SEARCH].contains(&cursor.search) => {
                Err(stuck("the cursor comes from another search or another server, so its rows are not this one's"))
            }
            Some(cursor) => {
                core.locate(&cursor.link, Some(&whole_url)).map(|url| Call { url, ..Self::new(core, Ok(first)).later })
            }
        };
        let mut walk = Self::new(core, first);
        let has = |name: &str, wanted: &[&str]| {
            request.params().iter().any(|param| param.0 == name && wanted.contains(&&*param.1))
        };
        walk.only_counts = has("_summary", &["count"]) || has("_count", &["0"]);
        walk.ids_repeat = request.matches_contained();
        walk.limit = request.settings().limit.unwrap_or(u64::MAX);
        match cursor {
            Some(cursor) => {
                (walk.search, walk.passed, walk.delivered) = (cursor.search, cursor.passed, cursor.delivered);
                walk.ledger = Ledger::after(&cursor.trail);
            }
            None => {
                (walk.search, walk.skip, walk.unchecked) = (search, request.settings().offset, Some((request, by_post)))
            }
        }
        walk
    }

    /// Fetches each next page while the caller works on the one before.
    pub fn prefetching(mut self) -> Self {
        self.prefetches = true;
        self
    }

    pub fn core(&self) -> &Core {
        &self.core
    }

    pub(super) fn limit_to(&mut self, rows: u64) {
        self.limit = self.limit.min(rows);
    }

    fn request(&mut self, call: Result<Call>, at_once: bool) {
        self.next = match call {
            Ok(call) => {
                self.links.insert(stable_hash(0, call.url.as_str()));
                let (core, number) = (Arc::clone(&self.core), self.number + 1);
                let page = async move { fetch(core, call).instrument(tracing::debug_span!("fhir.page", number)).await };
                match tokio::runtime::Handle::try_current().ok().filter(|_| at_once) {
                    Some(runtime) => {
                        Next::Prefetching(Prefetch(runtime.spawn(page.in_current_span().with_current_subscriber())))
                    }
                    None => Next::Coming(Box::pin(page)),
                }
            }
            Err(error) => Next::Failed(error),
        };
    }

    /// The next page, or the error that ends the run.
    pub fn poll_page(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<Page>>> {
        let fetched = match &mut self.next {
            Next::Coming(page) => ready!(page.as_mut().poll(cx)),
            Next::Prefetching(task) => match ready!(Pin::new(&mut task.0).poll(cx)) {
                Ok(fetched) => fetched,
                // The panic is a user's transport's or provider's, and belongs in the task that asked for the page.
                Err(error) if error.is_panic() => std::panic::resume_unwind(error.into_panic()),
                Err(_) => Err(Error::new(ErrorKind::Transport, "the runtime that was fetching it has shut down")),
            },
            Next::Failed(error) => Err(error.clone()),
            Next::End => return Poll::Ready(None),
        };
        self.next = Next::End;
        self.number += 1;
        Poll::Ready(Some(fetched.and_then(|fetched| self.open_page(fetched)).map_err(|error| self.fail(error))))
    }

    fn open_page(&mut self, Fetched { page, url, is_repeat }: Fetched) -> Result<Page> {
        if let Some((request, by_post)) = self.unchecked.take() {
            if let Some(other) = page.bundle_type().filter(|kind| *kind != "searchset") {
                let message = format!("expected a searchset, found a Bundle of the type {other:.40?}");
                return Err(Error::new(ErrorKind::UnexpectedResponse, message));
            }
            if let Some(link) = page.link("self").filter(|_| self.core.settings.check_filters) {
                self_link::check(link, &request, by_post, self.core.schema)?;
            }
        }
        (self.current.url, self.current.is_repeat) = (Some(url), is_repeat);
        self.total = page.total().or(self.total);
        Ok(page)
    }

    /// Ends the run, and says where `error` did.
    pub fn fail(&mut self, mut error: Error) -> Error {
        self.next = Next::End;
        let is_later_page = self.number > 1 || self.passed > 0;
        if is_later_page && matches!(error.kind(), ErrorKind::Gone | ErrorKind::NotFound) {
            error = error.advise("the search may have expired there, and would have to be run again");
        }
        if self.number > 1 { error.context(format_args!("page {}", self.number)) } else { error }
    }

    /// Whether the match with this id has not come before.
    pub fn admit(&mut self, id: Option<&str>) -> bool {
        let is_new = match id.filter(|_| !self.ids_repeat) {
            Some(id) => self.ledger.enter(id),
            None => {
                self.ledger.enter_nameless();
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
        let tally = self.ledger.close_page(self.current.url.as_ref().map_or("", Url::as_str));
        let Some(tally) = tally else {
            return Err(self
                .fail(stuck("the cursor leads to a page that came before: the server's links go round in a circle")));
        };
        let link = page.link("next").filter(|_| !self.only_counts);
        let next = link.map(|link| self.core.locate(link, self.current.url.as_ref()));
        let leads_back = matches!(&next, Some(Ok(url)) if Some(url) == self.current.url.as_ref());
        self.is_stateful |= leads_back && tally.repeated == 0;
        if self.is_stateful && self.current.is_repeat {
            let message = "an answer was lost, and this server gives a new page each time that the same link is asked \
                           for, so rows may be missing; run the search again";
            return Err(self.fail(stuck(message)));
        }
        self.delivered += rows as u64;
        if tally.repeated > 0 {
            let (count, number) = (tally.repeated, self.number);
            let message = format!(
                "page {number} repeats {count} earlier matches, which were delivered once; the results may have \
                 shifted while they were paged, and other rows been skipped"
            );
            warnings.push(Warning::new(WarningKind::RepeatedRow, message));
        }
        match next {
            _ if self.room() == 0 => {}
            Some(next) => self.go_on(tally, next),
            None if self.current.link_was_seen && tally.nameless > 0 => self.go_on(tally, Err(circle())),
            None => warnings.extend(self.shortfall()),
        }
        tracing::debug!(page = self.number, rows, warnings = warnings.len(), "read a page");
        Ok(())
    }

    fn go_on(&mut self, tally: Tally, next: Result<Url>) {
        let link_was_seen = self.current.link_was_seen;
        if tally.fresh > 0 || (tally.nameless > 0 && !link_was_seen) {
            (self.empty_pages, self.pages_of_repeats) = (0, 0);
        } else if tally.repeated > 0 {
            self.pages_of_repeats += 1;
        } else {
            self.empty_pages += 1;
        }
        let most_empty = self.core.settings.max_empty_pages;
        let next = if link_was_seen && tally.fresh == 0 {
            Err(circle())
        } else if self.pages_of_repeats >= MOST_PAGES_OF_REPEATS {
            Err(stuck(format!("the {MOST_PAGES_OF_REPEATS} pages before it held only matches that had come already")))
        } else if self.empty_pages > most_empty {
            Err(Error::new(
                ErrorKind::Limit,
                format!("more than {most_empty} pages in a row were empty (`max_empty_pages`)"),
            ))
        } else {
            next
        };
        self.current.link_was_seen = next.as_ref().is_ok_and(|url| self.links.contains(&stable_hash(0, url.as_str())));
        self.request(next.map(|url| Call { url, ..self.later.clone() }), self.prefetches);
    }

    fn shortfall(&self) -> Option<Warning> {
        let counts_from_start = self.search != Cursor::ANY_SEARCH && !self.only_counts;
        let total = self.total.filter(|&total| counts_from_start && total > self.passed)?;
        let message = format!("the pages ended after {} matches, and the server's total is {total}", self.passed);
        Some(Warning::new(WarningKind::ShortOfTotal, message))
    }

    pub(super) fn is_over(&self) -> bool {
        matches!(self.next, Next::End)
    }

    pub(super) fn total(&self) -> Option<u64> {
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
            trail: self.ledger.trail.clone(),
        })
    }
}

fn circle() -> Error {
    stuck(
        "the server's next links go round in a circle: one came again and brought nothing new, so rows may be missing",
    )
}
