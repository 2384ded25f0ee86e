//! The requests of an export, and where each may take credentials.

use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use http::header::{ACCEPT, CONTENT_LOCATION, HeaderValue};
use http::{Method, StatusCode};
use url::{Origin, Url};

use super::ExportProgress;
use super::listing::Listing;
use crate::client::call::{Call, Effect, Trust};
use crate::client::response::HttpResponse;
use crate::client::settings::OtherOrigin;
use crate::client::{ClientCore, content};

const SHORTEST_WAIT: Duration = Duration::from_millis(100);
const LONGEST_UNASKED_WAIT: Duration = Duration::from_secs(60);
/// How many polls in a row may fail. The waits between them add up to about two minutes.
const MOST_FAILED_POLLS: u32 = 8;
/// `transient` and the codes under it, but for `exception`, which servers give to a job that has failed for good.
const TRANSIENT: [&str; 6] = ["transient", "lock-error", "no-store", "timeout", "incomplete", "throttled"];

#[derive(Clone)]
pub(super) struct Server {
    pub core: Arc<ClientCore>,
    pub trusted: Vec<Origin>,
    pub max_poll_interval: Duration,
    pub on_progress: Arc<dyn Fn(ExportProgress<'_>) + Send + Sync>,
}

impl Server {
    pub fn new(core: &Arc<ClientCore>) -> Self {
        let max_poll_interval = Duration::from_secs(300);
        Self { core: Arc::clone(core), trusted: Vec::new(), max_poll_interval, on_progress: Arc::new(|_| {}) }
    }

    /// Whether the CapabilityStatement names Helios as the software. A server that gives none is not Helios.
    pub async fn is_helios(&self) -> Result<bool> {
        let call = Call { poll: false, ..Call::get(self.core.base.join("metadata", "_summary=true")) };
        let mut response = match self.core.send(call).await {
            Ok(response) => response,
            Err(error)
                if error.status().is_none() || error.kind() == ErrorKind::RateLimited || is_transient(&error) =>
            {
                return Err(
                    error.advise("this was to learn how it reads type filters, which `repeat_type_filters` can say")
                );
            }
            Err(_) => return Ok(false),
        };
        let Ok(statement) = self.core.document(&mut response) else { return Ok(false) };
        let software = statement.root().get("software").ok().flatten();
        Ok(software.and_then(|software| software.get_str("name").ok()?).is_some_and(|name| name.starts_with("Helios")))
    }

    /// Starts a job, and gives its status URL as the server wrote it.
    pub async fn kick_off(&self, url: Url) -> Result<Url> {
        // This GET starts work, and some servers allow only one job at a time.
        let mut call = Call { effect: Effect::Once, poll: false, ..Call::get(url) };
        call.prefer("respond-async");
        let response = self.core.send(call).await?;
        let link = response.header(CONTENT_LOCATION.as_str()).or(response.location());
        let Some(link) = link.filter(|_| response.status == StatusCode::ACCEPTED) else {
            let message = format!(
                "the server answered {}, and an export starts with a 202 and a Content-Location",
                response.status
            );
            return Err(
                response.add_context(Error::new(ErrorKind::UnexpectedResponse, message).with_body(&response.body))
            );
        };
        self.core.base.resolve(link, Some(&response.url), self.core.schema).map_err(|error| response.add_context(error))
    }

    /// Polls until the job has finished.
    pub async fn wait(&self, status: &Url) -> Result<Listing> {
        let mut call = self.status_call(Method::GET, status)?;
        call.headers.insert(ACCEPT, HeaderValue::from_static("application/json"));
        let (mut unasked, mut failures) = (SHORTEST_WAIT, 0);
        loop {
            let asked = match self.core.send(call.clone()).await {
                Ok(response) if response.status != StatusCode::ACCEPTED => return self.listing(response),
                Ok(response) => {
                    failures = 0;
                    (self.on_progress)(ExportProgress::Waiting { message: response.header("x-progress") });
                    response.retry_after()
                }
                Err(error) if error.kind() == ErrorKind::RateLimited => {
                    (self.on_progress)(ExportProgress::Waiting { message: None });
                    error.retry_after()
                }
                Err(error) if !is_transient(&error) => return Err(error),
                Err(error) => {
                    failures += 1;
                    if failures == MOST_FAILED_POLLS {
                        return Err(error.context(format_args!("after {failures} polls that failed")));
                    }
                    error.retry_after().or(Some(Duration::from_secs(1 << (failures - 1))))
                }
            };
            // A server that keeps asking for no wait at all is still polled only once a second.
            let wait = asked.map_or(unasked, |asked| asked.max(unasked.min(Duration::from_secs(1))));
            tokio::time::sleep(wait.min(self.max_poll_interval).max(SHORTEST_WAIT)).await;
            unasked = (unasked * 2).min(LONGEST_UNASKED_WAIT);
        }
    }

    fn listing(&self, mut response: HttpResponse) -> Result<Listing> {
        let document = self.core.document(&mut response)?;
        Listing::read(document.root(), &response.url).map_err(|error| {
            let error =
                Error::new(ErrorKind::UnexpectedResponse, format!("the export's manifest cannot be used: {error}"));
            let error = content::outcome(document.root()).into_iter().fold(error, Error::with_outcome);
            response.add_context(error.with_body(document.text().as_bytes()))
        })
    }

    /// Cancels a job, or lets the server drop a finished one's files.
    pub async fn delete(&self, status: &Url) -> Result<()> {
        match self.core.send(self.status_call(Method::DELETE, status)?).await {
            Err(error) if !matches!(error.status(), Some(404 | 410)) => Err(error),
            _ => Ok(()),
        }
    }

    fn status_call(&self, method: Method, status: &Url) -> Result<Call> {
        let (url, trust) = if self.trusted.contains(&status.origin()) {
            (status.clone(), Trust::Origin(status.origin()))
        } else {
            (self.core.locate(status.as_str(), None)?, Trust::Base)
        };
        Ok(Call { trust, poll: false, ..Call::new(method, url) })
    }

    /// The request for a file of the job at `status`.
    pub fn file_call(&self, url: &Url, requires_token: bool, status: &Url) -> Result<Call> {
        let ClientCore { base, schema, settings, .. } = &*self.core;
        let is_known = |url: &Url| base.is_origin_of(url) || self.trusted.contains(&url.origin());
        // A proxied server gives its inner address for both the status and the files. Any other is a store of its own.
        let is_proxied =
            settings.other_origin == OtherOrigin::Rebase && !is_known(url) && url.origin() == status.origin();
        let url = if is_proxied { base.rebase(url, schema) } else { url.clone() };
        if !is_known(&url) && (requires_token || settings.other_origin == OtherOrigin::Refuse) {
            let origin = url.origin().ascii_serialization();
            let why = if requires_token { "needs the access token" } else { "`other_origin` refuses" };
            let message = format!(
                "a file is on {origin}, which is not the base URL's origin and which {why}; if you trust it, set \
                 `trust_origin(\"{origin}\")` on the export"
            );
            return Err(Error::new(ErrorKind::OtherOrigin, message));
        }
        // A server's own files may need its tenant's header even if they need no token.
        let trust =
            if requires_token || base.is_origin_of(&url) { Trust::Origin(url.origin()) } else { Trust::Nowhere };
        let mut call = Call { trust, without_token: !requires_token, poll: false, ..Call::get(url) };
        call.headers.insert(ACCEPT, HeaderValue::from_static("application/fhir+ndjson"));
        Ok(call)
    }
}

/// Whether a poll's failure says nothing of the job.
pub(super) fn is_transient(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Connect | ErrorKind::Transport | ErrorKind::Timeout)
        || matches!(error.status(), Some(408 | 502..=504))
        || error.issues().iter().any(|issue| TRANSIENT.contains(&issue.code.as_str()))
}
