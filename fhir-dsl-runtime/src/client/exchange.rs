//! Getting one request answered: redirects, around retries, around one attempt with its credentials.

use std::collections::HashMap;
use std::fmt;
use std::sync::{Arc, Mutex, Weak};
use std::time::Duration;

use bytes::Bytes;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_schema::Schema;
use http::header::{ACCEPT, ACCEPT_ENCODING, AUTHORIZATION, CONTENT_LENGTH, HeaderValue, USER_AGENT};
use http::{HeaderMap, Method, StatusCode};
use tracing::Instrument;
use url::Url;

use super::auth::{Auth, IssuedCredentials};
use super::base::{self, Base, shown};
use super::call::{Call, Effect, FHIR_JSON, Trust, outcome_unknown, overlay};
use super::response::HttpResponse;
use super::settings::{OtherOrigin, Settings};
use super::transport::{Body, DynTransport};
use super::{BoxFuture, content};

/// All of a client that does not depend on the FHIR version's types.
#[derive(Clone)]
pub(crate) struct ClientCore {
    pub base: Base,
    pub schema: &'static Schema,
    pub settings: Settings,
    /// What the server has shown of how it reads a list of ids, by resource type and parameter.
    pub id_lists: Arc<Mutex<HashMap<(&'static str, String), IdLists>>>,
    pub(super) headers: HeaderMap,
    /// Those of the one search that this copy of the client serves. Like any request's own, they outrank the credentials.
    pub(super) search_headers: HeaderMap,
    pub(super) auth: Option<Arc<Auth>>,
    pub(super) transport: Arc<dyn DynTransport>,
    pub(super) this: Weak<ClientCore>,
}

/// What a server does with a list of ids.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum IdLists {
    Reads,
    Misreads,
}

/// A response, and its body if that was left unread.
type Answer = (HttpResponse, Option<Body>);

/// Why an attempt brought no response.
struct Failure {
    error: Error,
    may_have_arrived: bool,
    is_transient: bool,
}

impl From<Error> for Failure {
    /// A failure before anything was sent, which another attempt would meet again.
    fn from(error: Error) -> Self {
        Self { error, may_have_arrived: false, is_transient: false }
    }
}

impl ClientCore {
    /// This client, for work that may outlive the request that starts it.
    pub(super) fn shared(&self) -> Arc<Self> {
        self.this.upgrade().expect("a `Core` is only ever borrowed from its `Arc`")
    }

    /// The whole response, unzipped, if its status is 2xx or 304. Any other status is an error.
    pub fn send(&self, call: Call) -> BoxFuture<'_, Result<HttpResponse>> {
        Box::pin(async move {
            let (response, _) = self.redirected(&call, false).await?;
            if response.status == StatusCode::ACCEPTED && call.poll {
                return self.poll(&call, response).await;
            }
            Ok(response)
        })
    }

    /// Like `send`, but gives the body as it arrives: not unzipped, with no limit, and with a time-out only until the
    /// headers have come. A 202 is not polled.
    pub fn open(&self, call: Call) -> BoxFuture<'_, Result<HttpResponse<Body>>> {
        Box::pin(async move {
            let (mut response, unread) = self.redirected(&call, true).await?;
            let body = unread.unwrap_or_else(|| std::mem::take(&mut response.body).into());
            Ok(response.with_body(body))
        })
    }

    /// Where a server's next link or status URL leads, once `OtherOrigin` has had its say.
    pub fn locate(&self, link: &str, from: Option<&Url>) -> Result<Url> {
        self.admit(self.base.resolve(link, from, self.schema)?)
    }

    fn admit(&self, url: Url) -> Result<Url> {
        match self.settings.other_origin {
            _ if self.base.is_origin_of(&url) => Ok(url),
            OtherOrigin::Follow => Ok(url),
            OtherOrigin::Rebase => Ok(self.base.rebase(&url, self.schema)),
            OtherOrigin::Refuse => Err(Error::new(
                ErrorKind::OtherOrigin,
                format!(
                    "the link leads to {}, which is not the base URL's origin, and `other_origin` is set to refuse \
                     that; if it is this server behind a proxy, set `other_origin(OtherOrigin::Rebase)`",
                    url.origin().ascii_serialization()
                ),
            )),
        }
    }

    pub(super) async fn redirected(&self, first: &Call, stream: bool) -> Result<Answer> {
        let mut call = first.clone();
        for _ in 0..=self.settings.max_redirects {
            let span = tracing::debug_span!("fhir.request", method = %call.method, url = shown(&call.url));
            // After a 303 the write has been seen to, and only its result is being fetched.
            let is_past_write = first.effect != call.effect;
            let in_doubt = |error| if is_past_write { outcome_unknown(error) } else { error };
            let answer = self.retried(&call, stream).instrument(span).await.map_err(in_doubt)?;
            if !is_redirect(answer.0.status) {
                return Ok(answer);
            }
            call = self.redirect(&call, &answer.0).map_err(in_doubt)?;
        }
        let limit = self.settings.max_redirects;
        let error = Error::new(ErrorKind::Limit, format!("redirected more than {limit} times (`max_redirects`)"));
        Err(if first.effect == call.effect {
            first.add_context(error)
        } else {
            outcome_unknown(first.add_context(error))
        })
    }

    /// The request that a redirect asks for.
    fn redirect(&self, call: &Call, response: &HttpResponse) -> Result<Call> {
        let status = response.status;
        let add_context =
            |error: Error| call.add_context(error.context(format_args!("redirected by {status}")).with_status(status));
        let refuse = |kind, why: &str| add_context(Error::new(kind, why));
        let is_write = call.effect != Effect::None;
        if status == StatusCode::FOUND && call.effect == Effect::Once {
            // Some servers mean "send it there" by this, and others "done, see there".
            return Err(outcome_unknown(refuse(ErrorKind::Status, "it was not sent again; check the base URL")));
        }
        let url = match response.location() {
            Some(location) => base::follow(&call.url, location).map_err(add_context),
            None => Err(refuse(ErrorKind::UnexpectedResponse, "there is no Location to go to")),
        };
        let url = url.and_then(|url| match call.trust {
            Trust::Base => self.admit(url).map_err(add_context),
            Trust::Confined if url.origin() != call.url.origin() => {
                Err(refuse(ErrorKind::OtherOrigin, "the request holds a secret, which may not go to another origin"))
            }
            _ => Ok(url),
        });
        let sees_other = status == StatusCode::SEE_OTHER && !matches!(call.method, Method::GET | Method::HEAD);
        if sees_other && is_write {
            return url.map(|url| call.follow_up_get(url)).map_err(outcome_unknown);
        }
        let url = url?;
        if sees_other || loses_parameters(&call.url, &url) {
            return Err(refuse(ErrorKind::UnexpectedResponse, "the parameters would be lost; check the base URL"));
        }
        // A stranger must not be able to send a write back to us, at a path of its choosing, with our credentials.
        let trust = if is_write && !self.trusts(call) { Trust::Nowhere } else { call.trust.clone() };
        Ok(Call { url, trust, ..call.clone() })
    }

    fn trusts(&self, call: &Call) -> bool {
        match &call.trust {
            Trust::Base => self.base.is_origin_of(&call.url),
            Trust::Origin(origin) => call.url.origin() == *origin,
            Trust::Nowhere | Trust::Confined => false,
        }
    }

    /// Attempts `call` until it brings a success or a redirect, or may not be sent again.
    async fn retried(&self, call: &Call, stream: bool) -> Result<Answer> {
        let retry = self.settings.retry;
        let mut answer_was_lost = false;
        let mut attempts = 0;
        let mut error = loop {
            attempts += 1;
            let failure = match self.authorized(call, stream).await {
                Ok((mut response, body)) if is_wanted(response.status) => {
                    response.is_repeat = answer_was_lost;
                    return Ok((response, body));
                }
                Ok((response, _)) => Failure {
                    may_have_arrived: matches!(response.status.as_u16(), 502..=504),
                    is_transient: matches!(response.status.as_u16(), 429 | 502..=504),
                    error: self.status_error(&response),
                },
                Err(failure) => failure,
            };
            let error = failure.error;
            answer_was_lost |= failure.may_have_arrived;
            let is_last = attempts >= retry.attempts;
            if !failure.is_transient || is_last || (answer_was_lost && call.effect == Effect::Once) {
                break error;
            }
            let delay = error.retry_after().unwrap_or_else(|| retry.back_off(attempts));
            if delay > retry.max_delay {
                let (asked, most) = (delay.as_secs(), retry.max_delay);
                break error.advise(format_args!("it asks for a wait of {asked}s, and `Retry::max_delay` is {most:?}"));
            }
            let status = error.status();
            let span = tracing::info_span!("fhir.retry", failed = attempts, kind = ?error.kind(), status, ?delay);
            span.in_scope(|| tracing::info!("waiting to send the request again"));
            tokio::time::sleep(delay).instrument(span).await;
        };
        tracing::debug!(attempts, kind = ?error.kind(), "the request failed");
        if attempts > 1 {
            error = error.context(format_args!("after {attempts} attempts"));
        }
        if call.trust == Trust::Base && !self.trusts(call) {
            error = error.advise(
                "this is not the base URL's origin, so no credentials were sent; if it is the same server behind a \
                 proxy, set `other_origin(OtherOrigin::Rebase)`",
            );
        }
        let error = call.add_context(error);
        // Even a clear refusal proves nothing now: a conflict may be with our own first attempt.
        Err(if answer_was_lost && call.effect != Effect::None { outcome_unknown(error) } else { error })
    }

    /// One attempt, and one replay if a 401 brings fresh credentials.
    async fn authorized(&self, call: &Call, stream: bool) -> Result<Answer, Failure> {
        let Some(auth) = self.auth.as_ref().filter(|_| self.trusts(call) && !call.without_token) else {
            return self.attempt(call, None, stream).await;
        };
        let grant = auth.grant(self, call).await?;
        let answer = self.attempt(call, Some(&grant), stream).await?;
        if answer.0.status != StatusCode::UNAUTHORIZED || !auth.refresh(self, &grant).await? {
            return Ok(answer);
        }
        self.attempt(call, Some(&auth.grant(self, call).await?), stream).await
    }

    async fn attempt(&self, call: &Call, grant: Option<&IssuedCredentials>, stream: bool) -> Result<Answer, Failure> {
        let request = self.request(call, grant)?;
        let timeout = self.timeout(call);
        let mut status = None;
        let exchange = async {
            let (head, mut body) = self
                .transport
                .send(request)
                .await
                .map_err(|failure| {
                    let is_transient = !failure.is_untrusted();
                    let error = Error::from(failure);
                    Failure { may_have_arrived: error.kind() != ErrorKind::Connect, is_transient, error }
                })?
                .into_parts();
            tracing::debug!(status = head.status.as_u16(), "the server answered");
            status = Some(head.status);
            let mut response = HttpResponse::new(call, head.status, &head.headers);
            if !response.status.is_success() {
                response.body = content::read_failure(&response.head, &mut body, &self.settings).await;
            } else if stream {
                return Ok((response, Some(body)));
            } else if call.method != Method::HEAD {
                response.body = content::read(&response.head, &mut body, &self.settings).await.map_err(|error| {
                    let is_transient = matches!(error.kind(), ErrorKind::Transport | ErrorKind::Timeout);
                    Failure { error: error.with_status(head.status), may_have_arrived: true, is_transient }
                })?;
            }
            Ok((response, None))
        };
        tokio::time::timeout(timeout, exchange).await.unwrap_or_else(|_| {
            let message = format!("the whole answer did not come within {timeout:?} (`timeout`)");
            let error = Error::new(ErrorKind::Timeout, message);
            Err(Failure {
                error: status.into_iter().fold(error, Error::with_status),
                may_have_arrived: true,
                is_transient: true,
            })
        })
    }

    pub fn timeout(&self, call: &Call) -> Duration {
        call.timeout.unwrap_or(self.settings.timeout)
    }

    fn request(&self, call: &Call, grant: Option<&IssuedCredentials>) -> Result<http::Request<Bytes>> {
        let body = call.fresh_body.as_ref().map_or_else(|| Ok(call.body.clone()), |make| make())?;
        let mut headers = HeaderMap::new();
        headers.insert(ACCEPT, HeaderValue::from_static(FHIR_JSON));
        headers.insert(ACCEPT_ENCODING, HeaderValue::from_static("gzip"));
        headers.insert(USER_AGENT, HeaderValue::from_static(concat!("fhir-dsl/", env!("CARGO_PKG_VERSION"))));
        if body.is_empty() && matches!(call.method, Method::POST | Method::PUT | Method::PATCH) {
            // Some proxies answer 411 otherwise.
            headers.insert(CONTENT_LENGTH, HeaderValue::from_static("0"));
        }
        let trusted = self.trusts(call);
        let layers = [
            trusted.then_some(&self.headers),
            Some(&call.headers),
            grant.map(|grant| grant.credentials.headers()),
            trusted.then_some(&self.search_headers),
            (trusted || call.trust == Trust::Confined).then_some(&call.custom_headers),
        ];
        layers.into_iter().flatten().for_each(|layer| overlay(&mut headers, layer));
        if call.without_token {
            headers.remove(AUTHORIZATION);
        }

        let mut request = http::Request::new(body);
        *request.method_mut() = call.method.clone();
        *request.headers_mut() = headers;
        *request.uri_mut() = call.url.as_str().parse().map_err(|error| {
            let bytes = call.url.as_str().len();
            Error::new(ErrorKind::InvalidQuery, format!("the URL, of {bytes} bytes, cannot be sent: {error}"))
        })?;
        Ok(request)
    }
}

fn is_redirect(status: StatusCode) -> bool {
    matches!(status.as_u16(), 301..=303 | 307 | 308)
}

fn is_wanted(status: StatusCode) -> bool {
    status.is_success() || status == StatusCode::NOT_MODIFIED || is_redirect(status)
}

/// Whether `to` is the same search or condition as `from` with parameters left out, which would match too much.
fn loses_parameters(from: &Url, to: &Url) -> bool {
    let end = |url: &Url| {
        let path = url.path().trim_end_matches('/').trim_end_matches("/_search");
        path.rsplit('/').next().unwrap_or_default().to_owned()
    };
    let names = |url: &Url| base::parameter_names(url.query().unwrap_or_default());
    let is_search = end(from).starts_with(|first: char| first.is_ascii_uppercase()) && !end(from).contains('.');
    let (sent, kept) = (names(from), names(to));
    // A name that is new may be the token of a stored search, which stands for all the others.
    is_search && end(from) == end(to) && kept.len() < sent.len() && kept.iter().all(|name| sent.contains(name))
}

impl fmt::Debug for ClientCore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client")
            .field("base_url", &self.base.as_str())
            .field("version", &self.schema.version().name())
            .field("settings", &self.settings)
            .finish_non_exhaustive()
    }
}
