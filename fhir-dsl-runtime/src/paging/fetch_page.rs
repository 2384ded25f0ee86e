//! From a compiled search to a request, and from a request to a whole page.

use std::collections::HashSet;
use std::sync::Arc;

use fhir_dsl_core::bundle::Page;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, KEPT_BODY, Result};
use http::Method;
use url::Url;

use crate::client::call::{Call, Effect, FORM};
use crate::client::offload::{offload, size_of};
use crate::client::request::{Request, no_cache};
use crate::client::response::HttpResponse;
use crate::client::settings::SearchMethod;
use crate::client::{Client, ClientCore};
use crate::request::{CompiledRequest, Role};

impl<V> Client<V> {
    /// Sends a compiled search or read as `execute` would, and gives the response undecoded.
    pub fn send(&self, request: &CompiledRequest) -> Request {
        Request::new(&request.sender(self.core()), Ok(first_call(self.core(), request)))
    }
}

/// The request as this client sends it.
pub(crate) fn first_call(core: &ClientCore, request: &CompiledRequest) -> Call {
    let (path, settings) = (request.searched_path(), request.settings());
    let query = if core.settings.auto_elements { request.query() } else { request.query_without_auto_elements() };
    let mut call = Call::get(core.base.join(path, &query));
    if settings.no_cache {
        no_cache(&mut call);
    }
    // A search's path is `Type` or `Owner/id/Type`.
    let is_read = path.matches('/').count() == 1;
    if is_read {
        return call;
    }
    if core.settings.strict_handling {
        call.prefer("handling=strict");
    }
    if core.settings.respond_async {
        call.prefer("respond-async");
    }
    let by_post = match core.settings.search_method {
        _ if request.method() == "POST" => true,
        SearchMethod::Post => true,
        SearchMethod::PostAbove(limit) => settings.url_limit.is_none() && call.url.as_str().len() > limit,
        SearchMethod::Get => false,
    };
    if by_post {
        // Given parameters in both places, some servers read only the URL's.
        call = Call {
            method: Method::POST,
            url: core.base.join(&format!("{path}/_search"), ""),
            effect: Effect::None,
            ..call
        };
        call.set_body(FORM, query);
    }
    call
}

/// Names the setting that avoids them, if `error` may be the server's refusal of includes, or of an `_elements` that the
/// user never wrote.
pub(crate) fn advise_on_refusal(error: Error, core: &ClientCore, request: &CompiledRequest) -> Error {
    if !matches!(error.status(), Some(400 | 422 | 501)) {
        error
    } else if core.settings.auto_elements && request.has_auto_elements() {
        error.advise("if it refuses the `_elements` that `select` adds, set `auto_elements(false)`")
    } else if request.params().iter().any(|(name, _)| Role::of(name) == Role::Include) {
        error.advise("if it refuses includes, set `join_by(JoinBy::Client)`")
    } else {
        error
    }
}

/// A page, and how it came.
pub(super) struct Fetched {
    pub page: Page,
    /// The URL that answered, from which the page's links start.
    pub url: Url,
    /// Whether the server may have answered this request before, without our hearing it.
    pub is_repeat: bool,
}

/// The page that `call` brings, with any includes that it had no room for.
pub(super) async fn fetch(core: Arc<ClientCore>, call: Call) -> Result<Fetched> {
    let follow_up_get = call.follow_up_get(call.url.clone());
    let mut fetched = fetch_one(&core, call).await?;
    let mut link = overflow_link(&fetched.page).map(String::from);
    let (mut from, mut visited) = (fetched.url.clone(), HashSet::new());
    let mut room = core.settings.max_body_size;
    while let Some(next) = link {
        let about = |error: Error| error.context("the page's further includes");
        let url = core.locate(&next, Some(&from)).map_err(about)?;
        if !visited.insert(next) || visited.len() > core.settings.max_empty_pages {
            return Err(about(Error::new(ErrorKind::Paging, "their links go round in a circle, or on without end")));
        }
        let more = fetch_one(&core, Call { url, ..follow_up_get.clone() }).await.map_err(about)?;
        room = room.checked_sub(more.page.root().raw().len()).ok_or_else(|| {
            let limit = core.settings.max_body_size;
            about(Error::new(
                ErrorKind::Limit,
                format!("they come to more than {limit} bytes (`max_body_size`); lower `count`"),
            ))
        })?;
        link = more.page.link("next").or_else(|| overflow_link(&more.page)).map(String::from);
        from = more.url;
        fetched.page.attach(more.page);
    }
    Ok(fetched)
}

/// Azure's way to say that a page's includes go on elsewhere.
fn overflow_link(page: &Page) -> Option<&str> {
    let is_overflow = |path: &str| path.ends_with("$includes") || path.ends_with("%24includes");
    let related = page.links().iter().filter(|link| link.relation == "related");
    related.map(|link| link.url.as_str()).find(|url| url.split('?').next().is_some_and(is_overflow))
}

async fn fetch_one(core: &Arc<ClientCore>, call: Call) -> Result<Fetched> {
    let (response, core) = (core.send(call).await?, Arc::clone(core));
    offload(size_of(&response.body), move || index(&core, response)).await
}

fn index(core: &ClientCore, mut response: HttpResponse) -> Result<Fetched> {
    let text = core.text(&mut response)?;
    let start = text.as_bytes()[..text.len().min(KEPT_BODY)].to_vec();
    match Page::parse(text, core.settings.max_depth) {
        Ok(page) => Ok(Fetched { page, url: response.url, is_repeat: response.is_repeat }),
        Err(error) => Err(core.unreadable(&response, error.with_body(&start))),
    }
}
