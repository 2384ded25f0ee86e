//! A response as the client works with it: with the request that it answers.

use std::ops::Deref;
use std::time::{Duration, SystemTime};

use fhir_dsl_core::error::{Amend, Error, Response};
use http::{HeaderMap, Method, StatusCode};
use url::Url;

use super::base::shown;
use super::call::Call;

/// Its headers are read through the [`Response`] that it derefs to.
#[derive(Clone)]
pub(crate) struct HttpResponse<T = Vec<u8>> {
    method: Method,
    /// The URL that answered, after any redirects.
    pub url: Url,
    pub status: StatusCode,
    pub head: Response<()>,
    /// Whether an earlier attempt may have reached the server too.
    pub is_repeat: bool,
    pub body: T,
}

impl HttpResponse {
    pub fn new(call: &Call, status: StatusCode, headers: &HeaderMap) -> Self {
        let headers = pairs(headers).map(|(name, value)| (name.to_owned(), value.to_vec())).collect();
        let head = Response::from_parts(status.as_u16(), headers, ());
        Self { method: call.method.clone(), url: call.url.clone(), status, head, is_repeat: false, body: Vec::new() }
    }
}

impl<T> HttpResponse<T> {
    pub fn with_body<U>(self, body: U) -> HttpResponse<U> {
        let Self { method, url, status, head, is_repeat, .. } = self;
        HttpResponse { method, url, status, head, is_repeat, body }
    }

    /// What a user gets of it.
    pub fn into_public(self) -> Response<T> {
        self.head.replace_body(self.body)
    }

    pub fn content_type_parameter(&self, name: &str) -> Option<&str> {
        let mut parameters = self.header("content-type")?.split(';').filter_map(|part| part.split_once('='));
        parameters
            .find(|(key, _)| key.trim().eq_ignore_ascii_case(name))
            .map(|(_, value)| value.trim_matches([' ', '"']))
    }

    /// The wait that `Retry-After` asks for.
    pub fn retry_after(&self) -> Option<Duration> {
        let value = self.header("retry-after")?;
        if value.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
            return Some(Duration::try_from_secs_f64(value.parse().ok()?).unwrap_or(Duration::MAX));
        }
        // A date is on the server's clock, which need not agree with ours.
        let now =
            self.header("date").and_then(|date| httpdate::parse_http_date(date).ok()).unwrap_or_else(SystemTime::now);
        Some(httpdate::parse_http_date(value).ok()?.duration_since(now).unwrap_or_default())
    }

    /// Says which response `error` is about.
    pub fn add_context(&self, error: Error) -> Error {
        error.with_status(self.status).context(format_args!("{} {}", self.method, shown(&self.url)))
    }
}

impl<T> Deref for HttpResponse<T> {
    type Target = Response<()>;

    fn deref(&self) -> &Response<()> {
        &self.head
    }
}

pub(super) fn pairs(headers: &HeaderMap) -> impl Iterator<Item = (&str, &[u8])> {
    headers.iter().map(|(name, value)| (name.as_str(), value.as_bytes()))
}
