//! Following a 202 to its result.

use std::time::Duration;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::json::{JsonError, Node};
use http::header::{CONTENT_LOCATION, CONTENT_TYPE, ETAG, HeaderValue, LOCATION};
use http::{HeaderMap, Method, StatusCode};
use tokio::time::Instant;

use super::call::{Call, Effect, FHIR_JSON, outcome_unknown};
use super::offload::{offload, size_of};
use super::response::HttpResponse;
use super::{ClientCore, content};

const SHORTEST_WAIT: Duration = Duration::from_millis(100);
const LONGEST_UNASKED_WAIT: Duration = Duration::from_secs(10);

impl ClientCore {
    /// The response that `call` would have had, had the server not put it off with `accepted`.
    pub(super) async fn poll(&self, call: &Call, accepted: HttpResponse) -> Result<HttpResponse> {
        let in_doubt = |error| if call.effect == Effect::None { error } else { outcome_unknown(error) };
        let Some(link) = accepted.header(CONTENT_LOCATION.as_str()).or(accepted.location()) else {
            if call.method == Method::DELETE {
                return Ok(accepted);
            }
            let message = "the server answered 202 Accepted, with no Content-Location to ask for the result";
            let error = Error::new(ErrorKind::UnexpectedResponse, message).with_body(&accepted.body);
            return Err(in_doubt(accepted.add_context(error)));
        };
        let status_url =
            self.locate(link, Some(&accepted.url)).map_err(|error| in_doubt(accepted.add_context(error)))?;
        let result = self.wait(&call.follow_up_get(status_url), accepted).await.map_err(in_doubt)?;
        let (core, call_copy) = (self.shared(), call.clone());
        let result =
            offload(size_of(&result.body), move || core.unwrapped(result, &call_copy)).await.map_err(in_doubt)?;
        match result.status.as_u16() {
            202 if call.method != Method::DELETE => Err(in_doubt(call.add_context(self.status_error(&result)))),
            200..=299 | 304 => Ok(result),
            502..=504 => Err(in_doubt(call.add_context(self.status_error(&result)))),
            _ => Err(call.add_context(self.status_error(&result))),
        }
    }

    async fn wait(&self, poll: &Call, mut latest: HttpResponse) -> Result<HttpResponse> {
        let (started, deadline) = (Instant::now(), self.settings.poll_deadline);
        let mut unasked = SHORTEST_WAIT;
        while latest.status == StatusCode::ACCEPTED {
            let left = deadline.saturating_sub(started.elapsed());
            if left.is_zero() {
                let message = format!("the server was still at work after {deadline:?} (`poll_deadline`)");
                return Err(
                    latest.add_context(Error::new(ErrorKind::Timeout, message).with_retry_after(latest.retry_after()))
                );
            }
            unasked = (unasked * 2).min(LONGEST_UNASKED_WAIT);
            let delay = latest.retry_after().unwrap_or(unasked).min(self.settings.retry.max_delay);
            tokio::time::sleep(delay.max(SHORTEST_WAIT).min(left)).await;
            latest = self.redirected(poll, false).await?.0;
        }
        Ok(latest)
    }

    /// The response inside a one-entry `batch-response`, which is how R5 delivers one. Any other is left as it is.
    fn unwrapped(&self, result: HttpResponse, call: &Call) -> Result<HttpResponse> {
        let Ok(document) = self.document(&mut result.clone()) else { return Ok(result) };
        let read = || -> Result<Option<HttpResponse>, JsonError> {
            let root = document.root();
            if !is_batch_response(root) {
                return Ok(None);
            }
            let entries = root.get("entry")?.map_or(Ok(Vec::new()), |entries| entries.items()?.collect())?;
            let [entry] = entries[..] else { return Ok(None) };
            if call.is_batch && !entry.get("resource")?.is_some_and(is_batch_response) {
                return Ok(None);
            }
            entry_response(entry, call).map(Some)
        };
        let inner = read().map_err(|error| result.add_context(error.into()))?;
        Ok(inner.unwrap_or(result))
    }
}

fn is_batch_response(node: Node<'_>) -> bool {
    content::resource_type(node).is_some_and(|name| name == "Bundle")
        && node.get_str("type").is_ok_and(|kind| kind.is_some_and(|kind| kind == "batch-response"))
}

/// The status in a Bundle entry's `response.status`, which is three digits and perhaps a phrase.
pub(crate) fn entry_status(response: Node<'_>) -> Result<StatusCode, JsonError> {
    let status = response.get_str("status")?.unwrap_or_default();
    let digits = status.trim_start().split(|char: char| !char.is_ascii_digit()).next().unwrap_or_default();
    digits.parse().map_err(|_| JsonError::new("expected an HTTP status").within("status").within("response"))
}

/// A Bundle entry as the HTTP response to `call` that it stands for.
pub(crate) fn entry_response(entry: Node<'_>, call: &Call) -> Result<HttpResponse, JsonError> {
    let [resource, response] = entry.pick(["resource", "response"])?;
    let response = response.ok_or_else(|| JsonError::new("the entry has no `response`"))?;
    let status = entry_status(response)?;
    let mut headers = HeaderMap::new();
    headers.insert(CONTENT_TYPE, HeaderValue::from_static(FHIR_JSON));
    for (member, name) in [("location", LOCATION), ("etag", ETAG)] {
        if let Some(value) = response.get_str(member)?.and_then(|value| HeaderValue::try_from(&*value).ok()) {
            headers.insert(name, value);
        }
    }
    let outcome = response.get("outcome")?;
    let body = if status.is_success() { resource.or(outcome) } else { outcome.or(resource) };
    Ok(HttpResponse::new(call, status, &headers).with_body(body.map_or_else(Vec::new, |body| body.raw().into())))
}
