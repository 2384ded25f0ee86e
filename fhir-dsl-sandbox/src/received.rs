//! A request as the sandbox got it.

use std::borrow::Cow;
use std::fmt;

use bytes::Bytes;
use hyper::{HeaderMap, Method};
use percent_encoding::percent_decode_str;

use super::message::{Body, FORM, Request, encoded_pairs, media_type};

/// A request that reached the sandbox. Its `Debug` shows only the method and the path.
#[derive(Clone, PartialEq, Eq)]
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

    /// The names and values of the query, then those of a form in the body, percent-decoded. Bytes that are not UTF-8
    /// become U+FFFD.
    pub fn params(&self) -> Vec<(String, String)> {
        let query = self.url.split_once('?').map_or("", |(_, query)| query);
        let form = if media_type(&self.headers) == FORM { self.text() } else { Cow::default() };
        let decode = |text: String| percent_decode_str(&text).decode_utf8_lossy().into_owned();
        encoded_pairs(query).chain(encoded_pairs(&form)).map(|(name, value)| (decode(name), decode(value))).collect()
    }

    /// The first value of a header, whatever the case of `name`.
    pub fn header(&self, name: &str) -> Option<&str> {
        str::from_utf8(self.headers.get(name)?.as_bytes()).ok()
    }

    /// The body's bytes.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The body as text. Bytes that are not UTF-8 become U+FFFD.
    pub fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.body)
    }

    pub(super) fn read(&self) -> super::error::Result<Request> {
        let body = if self.body.is_empty() { Body::Empty } else { Body::Bytes(self.body.clone()) };
        Request::new(self.method.clone(), &self.url, self.headers.clone(), body)
    }
}

impl fmt::Debug for ReceivedRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.method, self.path())
    }
}
