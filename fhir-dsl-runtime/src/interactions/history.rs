//! The past versions of a resource, of a type or of the whole server, deletions included.

use std::collections::VecDeque;
use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use fhir_dsl_core::bundle::Page;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::json::{JsonError, Node};
use fhir_dsl_core::model::{FromJson, Instant, Resource, Version};
use fhir_dsl_core::seal::Seal;
use fhir_dsl_schema::rules::DateRange;
use futures_core::Stream;

use super::write::change::{bare_version, refuse, version_id};
use super::write::written::split_location;
use crate::client::call::Call;
use crate::client::request::Options;
use crate::client::{BoxFuture, Client, ClientCore, content, request_options};
use crate::paging::{PageFetcher, PageResults, Prefetch, check_type};
use crate::request::encode::{self, checked_id};
use crate::search::{self, SearchValue, WholeNumber, kind};

impl<V: Version> Client<V> {
    /// The versions of one resource, newest first.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// assert_eq!(client.history::<Patient>("ann").await?.len(), 1);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// As for a read. It also fails if the pages end short of the server's own total.
    pub fn history<R: Resource<Version = V>>(&self, id: impl AsRef<str>) -> History<R> {
        History::new(self.core(), checked_id(id.as_ref()).map(|id| format!("{}/{id}/_history", R::RESOURCE_TYPE)))
    }

    /// The versions of every resource of a type, newest first.
    pub fn type_history<R: Resource<Version = V>>(&self) -> History<R> {
        History::new(self.core(), Ok(format!("{}/_history", R::RESOURCE_TYPE)))
    }

    /// The versions of every resource on the server, newest first.
    pub fn system_history(&self) -> History<V::AnyResource> {
        History::new(self.core(), Ok("_history".into()))
    }
}

/// One version of a resource, or its deletion.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct HistoryEntry<R> {
    /// The resource's type.
    pub resource_type: String,
    /// The resource's id.
    pub id: String,
    /// This version's id, if the server gives one.
    pub version: Option<String>,
    /// When this version was made, if the server says.
    pub last_modified: Option<Instant>,
    /// The resource as it then was, or `None` for a deletion.
    pub resource: Option<R>,
}

impl<R> HistoryEntry<R> {
    /// Whether this version is the resource's deletion.
    pub fn is_deletion(&self) -> bool {
        self.resource.is_none()
    }
}

/// A request for a history, which gives the entries of all its pages.
#[must_use = "a request does nothing until it is awaited"]
pub struct History<R> {
    query: Query,
    /// Made where `R` is known to be `Send`.
    pages: fn(Query) -> Pages<R>,
}

type Pages<R> = PageResults<Vec<Result<HistoryEntry<R>>>>;

/// An error takes far more memory than the shortest entry, so a page with more bad entries is one error.
const MOST_BAD_ENTRIES: usize = 100;

struct Query {
    core: Arc<ClientCore>,
    path: Result<String>,
    since: Option<Result<String>>,
    count: Option<u64>,
    options: Options,
}

impl<R: FromJson + Send + 'static> History<R> {
    fn new(core: &Arc<ClientCore>, path: Result<String>) -> Self {
        let query = Query { core: Arc::clone(core), path, since: None, count: None, options: Options::default() };
        Self { query, pages: Query::pages }
    }
}

impl<R> History<R> {
    /// Only the versions made at or after this instant, such as `2024-03-01T08:00:00Z`: `_since`. If the server
    /// sends earlier ones too, they are left out.
    pub fn since(mut self, instant: impl SearchValue<kind::Date>) -> Self {
        self.query.since = Some(search::instant(&instant));
        self
    }

    /// Asks for pages of this size: `_count`.
    pub fn count(mut self, page_size: impl WholeNumber) -> Self {
        self.query.count = Some(page_size.to_u64(Seal).unwrap_or(0));
        self
    }

    request_options!(query.options);

    /// Streams the entries, holding a page or two at a time.
    pub fn stream(self) -> HistoryStream<R> {
        HistoryStream { pages: (self.pages)(self.query), entries: VecDeque::new() }
    }
}

impl Query {
    fn pages<R: FromJson + Send + 'static>(self) -> Pages<R> {
        let since = self.since.as_ref().and_then(|since| DateRange::parse(since.as_ref().ok()?));
        let id =
            self.path.as_ref().ok().filter(|path| path.matches('/').count() == 2).and_then(|path| split_location(path));
        let mut progress = Progress { since: since.map(|since| since.start), id: id.map(|(_, id, _)| id), entries: 0 };
        let fetcher = PageFetcher::new(&Arc::clone(&self.core), self.call()).prefetching(Prefetch::Always);
        PageResults::new(fetcher, move |fetcher, page| {
            let mut entries = Vec::new();
            let taken = progress.read(fetcher, &page, &mut |entry| entries.push(entry.and_then(decode)));
            entries.extend(taken.err().map(|error| Err(fetcher.fail(error))));
            Ok(Some(entries))
        })
    }

    fn call(self) -> Result<Call> {
        let mut params = Vec::new();
        params.extend(self.since.transpose()?.map(|since| ("_since", since)));
        if self.count == Some(0) {
            return Err(refuse("a history's `count` must be at least 1"));
        }
        params.extend(self.count.map(|count| ("_count", count.to_string())));
        let mut call = Call::get(self.core.base.join(&self.path?, &encode::query(&params)));
        if self.core.settings.strict_handling {
            call.prefer("handling=strict");
        }
        self.options.applied_to(call)
    }
}

impl<R: FromJson + Send + 'static> IntoFuture for History<R> {
    type Output = Result<Vec<HistoryEntry<R>>>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        let (mut stream, mut entries) = (self.stream(), Vec::new());
        Box::pin(async move {
            while let Some(entry) = stream.next().await {
                entries.push(entry?);
            }
            Ok(entries)
        })
    }
}

/// A history's entries. One that cannot be decoded is one `Err`, and the stream goes on; any other error is its last
/// item.
#[must_use = "a stream does nothing until it is polled"]
pub struct HistoryStream<R> {
    pages: Pages<R>,
    entries: VecDeque<Result<HistoryEntry<R>>>,
}

impl<R: FromJson> HistoryStream<R> {
    /// The next entry. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Result<HistoryEntry<R>>> {
        poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }
}

impl<R> Unpin for HistoryStream<R> {}

impl<R: FromJson> Stream for HistoryStream<R> {
    type Item = Result<HistoryEntry<R>>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let Self { pages, entries } = self.get_mut();
        while entries.is_empty() {
            let Some(page) = ready!(pages.poll_next(cx)?) else { break };
            *entries = page.into();
        }
        Poll::Ready(entries.pop_front())
    }
}

/// What a history's pages are held to.
struct Progress {
    /// In nanoseconds since 1970.
    since: Option<i128>,
    /// That of the one resource whose history it is.
    id: Option<String>,
    entries: u64,
}

impl Progress {
    fn read(
        &mut self,
        fetcher: &mut PageFetcher,
        page: &Page,
        take: &mut dyn FnMut(Result<HistoryEntry<Node<'_>>>),
    ) -> Result<()> {
        check_type(page, Some("history"))?;
        let mut bad_entries = 0;
        fetcher.take_entries(page, &mut |entry, is_new| {
            let entry = read_entry(entry);
            // New writes push entries on to the next page. Without versions, two alike may still be two.
            if !is_new && entry.as_ref().is_ok_and(|entry| entry.version.is_some()) {
                return Ok(());
            }
            self.entries += 1;
            match entry {
                Err(error) if bad_entries == MOST_BAD_ENTRIES => return Err(error),
                Err(error) => {
                    bad_entries += 1;
                    take(Err(error));
                }
                Ok(entry) if self.id.as_ref().is_some_and(|id| *id != entry.id) => {
                    return Err(Error::new(
                        ErrorKind::UnexpectedResponse,
                        "the history holds a version of another resource",
                    ));
                }
                Ok(entry) if !self.is_too_early(&entry) => take(Ok(entry)),
                Ok(_) => {}
            }
            Ok(())
        })?;
        let Some(total) = fetcher.total().filter(|total| *total > self.entries && page.link("next").is_none()) else {
            return Ok(());
        };
        let message = format!(
            "the history ended after {} entries, and the server's total is {total}; raise `count`, or ask for less by `since`",
            self.entries
        );
        Err(Error::new(ErrorKind::Paging, message))
    }

    /// Medplum ignores `_since`.
    fn is_too_early<R>(&self, entry: &HistoryEntry<R>) -> bool {
        let made = entry.last_modified.as_ref().and_then(|made| DateRange::parse(made.as_str()));
        self.since.zip(made).is_some_and(|(since, made)| made.end <= since)
    }
}

fn decode<R: FromJson>(entry: HistoryEntry<Node<'_>>) -> Result<HistoryEntry<R>> {
    let HistoryEntry { resource_type, id, version, last_modified, resource } = entry;
    let resource = resource.map(|resource| R::from_node(resource, &resource_type)).transpose();
    let resource =
        resource.map_err(|error| Error::from(error).context(format_args!("{resource_type:.64}/{id:.200}")))?;
    Ok(HistoryEntry { resource_type, id, version, last_modified, resource })
}

/// A deletion has no resource, so what it is about has to be gathered from the entry's URLs and its ETag.
fn read_entry(entry: Node<'_>) -> Result<HistoryEntry<Node<'_>>> {
    fn text(object: Option<Node<'_>>, name: &str) -> Result<Option<String>, JsonError> {
        Ok(object.map(|object| object.get_str(name)).transpose()?.flatten().map(Into::into))
    }
    let [resource, request, response] = entry.pick(["resource", "request", "response"])?;
    let method = text(request, "method")?;
    // Medplum tells of a deletion as a read that was answered with 410.
    let is_gone = resource.is_none() && text(response, "status")?.is_some_and(|status| status.starts_with("410"));
    let is_deletion =
        is_gone || method.as_ref().map_or(resource.is_none(), |method| method.eq_ignore_ascii_case("DELETE"));
    let urls = [text(response, "location")?, text(request, "url")?, text(Some(entry), "fullUrl")?];
    let places = urls.iter().flatten().filter_map(|url| split_location(url));
    let places: Vec<_> =
        places.filter(|(name, ..)| name.starts_with(|first: char| first.is_ascii_uppercase())).collect();
    let own = resource.and_then(content::resource_type).map(String::from).zip(text(resource, "id")?);
    let Some((resource_type, id)) =
        own.or_else(|| places.first().map(|(name, id, _)| ((*name).to_owned(), id.clone())))
    else {
        return Err(Error::new(ErrorKind::Decode, "a history's entry does not say which resource it is about"));
    };
    if !is_deletion && resource.is_none() {
        let message = format!("{resource_type:.64}/{id:.200}: the history's entry is no deletion, and has no resource");
        return Err(Error::new(ErrorKind::Decode, message));
    }
    // Some servers put the last living version beside a deletion.
    let resource = resource.filter(|_| !is_deletion);
    let tagged = text(response, "etag")?.map(|tag| bare_version(&tag).to_owned());
    let meta = resource.map(|resource| resource.get("meta")).transpose()?.flatten();
    Ok(HistoryEntry {
        version: resource.and_then(version_id).or(tagged).or_else(|| places.into_iter().find_map(|place| place.2)),
        last_modified: text(meta, "lastUpdated")?.or(text(response, "lastModified")?).map(Instant::from),
        resource_type,
        id,
        resource,
    })
}

impl<R> fmt::Debug for History<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("History").finish_non_exhaustive()
    }
}

impl<R> fmt::Debug for HistoryStream<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HistoryStream").finish_non_exhaustive()
    }
}
