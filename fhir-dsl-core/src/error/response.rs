//! A server's answer as plain data.

use std::fmt;
use std::time::SystemTime;

/// A server's answer: its status and headers, and a body that is bytes or what was decoded from them.
///
/// `Debug` shows the status alone.
#[derive(Clone)]
pub struct Response<T = Vec<u8>> {
    status: u16,
    headers: Vec<(String, Vec<u8>)>,
    body: T,
}

impl<T> Response<T> {
    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// Every header: its name in lower case, and its value.
    pub fn headers(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.headers.iter().map(|(name, value)| (name.as_str(), value.as_slice()))
    }

    /// The first header of that name, if it is text.
    pub fn header(&self, name: &str) -> Option<&str> {
        let (_, value) = self.headers.iter().find(|(own, _)| own.eq_ignore_ascii_case(name))?;
        str::from_utf8(value).ok().map(str::trim).filter(|value| !value.is_empty())
    }

    /// `Location`, or else `Content-Location`.
    pub fn location(&self) -> Option<&str> {
        self.header("location").or_else(|| self.header("content-location"))
    }

    /// `ETag` as it came, such as `W/"3"`.
    pub fn etag(&self) -> Option<&str> {
        self.header("etag")
    }

    /// `Last-Modified`, if it is a valid date.
    pub fn last_modified(&self) -> Option<SystemTime> {
        httpdate::parse_http_date(self.header("last-modified")?).ok()
    }

    /// The media type of `Content-Type`, without its parameters.
    pub fn content_type(&self) -> Option<&str> {
        self.header("content-type")?.split(';').next().map(str::trim)
    }

    /// The body.
    pub fn body(&self) -> &T {
        &self.body
    }

    /// Gives up the rest for the body.
    pub fn into_body(self) -> T {
        self.body
    }

    #[doc(hidden)]
    pub fn from_parts(status: u16, headers: Vec<(String, Vec<u8>)>, body: T) -> Self {
        Self { status, headers, body }
    }

    #[doc(hidden)]
    pub fn replace_body<U>(self, body: U) -> Response<U> {
        Response { status: self.status, headers: self.headers, body }
    }
}

impl<T> fmt::Debug for Response<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response").field("status", &self.status).finish_non_exhaustive()
    }
}
