//! A response's status and headers, apart from its body.

use std::fmt;
use std::time::{Duration, SystemTime};

use http::header::{AsHeaderName, CONTENT_LOCATION, CONTENT_TYPE, DATE, ETAG, LAST_MODIFIED, LOCATION, RETRY_AFTER};
use http::{HeaderMap, Method, StatusCode};
use url::Url;

use super::base::shown;
use super::call::Call;
use crate::error::Error;

/// A server's answer: its status and headers, and a body that is bytes or what was decoded from them.
///
/// `Debug` shows the status alone.
#[derive(Clone)]
pub struct Response<T = Vec<u8>> {
    pub(crate) method: Method,
    /// The URL that answered, after any redirects.
    pub(crate) url: Url,
    pub(crate) status: StatusCode,
    pub(crate) headers: HeaderMap,
    /// Whether an earlier attempt may have reached the server too.
    pub(crate) is_repeat: bool,
    pub(crate) body: T,
}

impl Response {
    pub(crate) fn new(call: &Call, status: StatusCode, headers: HeaderMap) -> Self {
        Self { method: call.method.clone(), url: call.url.clone(), status, headers, is_repeat: false, body: Vec::new() }
    }
}

impl<T> Response<T> {
    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status.as_u16()
    }

    /// Every header: its name in lower case, and its value.
    pub fn headers(&self) -> impl Iterator<Item = (&str, &[u8])> {
        pairs(&self.headers)
    }

    /// The first header of that name, if it is text.
    pub fn header(&self, name: &str) -> Option<&str> {
        header(&self.headers, name)
    }

    /// `Location`, or else `Content-Location`.
    pub fn location(&self) -> Option<&str> {
        header(&self.headers, LOCATION).or_else(|| header(&self.headers, CONTENT_LOCATION))
    }

    /// `ETag` as it came, such as `W/"3"`.
    pub fn etag(&self) -> Option<&str> {
        header(&self.headers, ETAG)
    }

    /// `Last-Modified`, if it is a valid date.
    pub fn last_modified(&self) -> Option<SystemTime> {
        httpdate::parse_http_date(header(&self.headers, LAST_MODIFIED)?).ok()
    }

    /// The media type of `Content-Type`, without its parameters.
    pub fn content_type(&self) -> Option<&str> {
        header(&self.headers, CONTENT_TYPE)?.split(';').next().map(str::trim)
    }

    /// The body.
    pub fn body(&self) -> &T {
        &self.body
    }

    /// Gives up the rest for the body.
    pub fn into_body(self) -> T {
        self.body
    }

    pub(crate) fn with_body<U>(self, body: U) -> Response<U> {
        let Self { method, url, status, headers, is_repeat, .. } = self;
        Response { method, url, status, headers, is_repeat, body }
    }

    pub(crate) fn content_type_parameter(&self, name: &str) -> Option<&str> {
        let mut parameters = header(&self.headers, CONTENT_TYPE)?.split(';').filter_map(|part| part.split_once('='));
        parameters
            .find(|(key, _)| key.trim().eq_ignore_ascii_case(name))
            .map(|(_, value)| value.trim_matches([' ', '"']))
    }

    /// The wait that `Retry-After` asks for.
    pub(crate) fn retry_after(&self) -> Option<Duration> {
        retry_after(&self.headers)
    }

    /// Says which response `error` is about.
    pub(crate) fn blame(&self, error: Error) -> Error {
        error.with_status(self.status).context(format_args!("{} {}", self.method, shown(&self.url)))
    }
}

pub(super) fn pairs(headers: &HeaderMap) -> impl Iterator<Item = (&str, &[u8])> {
    headers.iter().map(|(name, value)| (name.as_str(), value.as_bytes()))
}

fn header(headers: &HeaderMap, name: impl AsHeaderName) -> Option<&str> {
    str::from_utf8(headers.get(name)?.as_bytes()).ok().map(str::trim).filter(|value| !value.is_empty())
}

fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let value = header(headers, RETRY_AFTER)?;
    if value.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return Some(Duration::try_from_secs_f64(value.parse().ok()?).unwrap_or(Duration::MAX));
    }
    // A date is on the server's clock, which need not agree with ours.
    let now =
        header(headers, DATE).and_then(|date| httpdate::parse_http_date(date).ok()).unwrap_or_else(SystemTime::now);
    Some(httpdate::parse_http_date(value).ok()?.duration_since(now).unwrap_or_default())
}

impl<T> fmt::Debug for Response<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response").field("status", &self.status).finish_non_exhaustive()
    }
}
