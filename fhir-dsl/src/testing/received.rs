//! A request as the sandbox got it.

use std::borrow::Cow;
use std::fmt;

use bytes::Bytes;
use hyper::{HeaderMap, Method};

use super::exchange::{Body, Request};

/// A request that reached the sandbox. Its `Debug` shows only the method and the path.
#[derive(Clone)]
pub struct ReceivedRequest {
    pub(super) method: Method,
    pub(super) url: String,
    pub(super) headers: HeaderMap,
    pub(super) body: Bytes,
}

impl ReceivedRequest {
    /// `GET`, `POST` and so on.
    pub fn method(&self) -> &str {
        self.method.as_str()
    }

    /// The path after the base URL: `Patient/1`, or nothing for a transaction.
    pub fn path(&self) -> &str {
        self.url.split_once('?').map_or(&self.url, |(path, _)| path)
    }

    /// The path and the query, still percent-encoded: `Patient?family=Smith`.
    pub fn relative_url(&self) -> &str {
        &self.url
    }

    /// The names and values of the query, then those of a form in the body, percent-decoded.
    pub fn params(&self) -> Vec<(String, String)> {
        self.read().map(|request| request.params_with_form().unwrap_or(request.params)).unwrap_or_default()
    }

    /// The first value of a header, whatever the case of `name`.
    pub fn header(&self, name: &str) -> Option<&str> {
        str::from_utf8(self.headers.get(name)?.as_bytes()).ok()
    }

    /// The body's bytes.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The body as text.
    pub fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.body)
    }

    pub(super) fn read(&self) -> super::refusal::Result<Request> {
        let body = if self.body.is_empty() { Body::Empty } else { Body::Bytes(self.body.clone()) };
        Request::new(self.method.clone(), &self.url, self.headers.clone(), body)
    }
}

impl fmt::Debug for ReceivedRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.method, self.path())
    }
}
