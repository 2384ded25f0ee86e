//! A failure that a test asked for, and its response.

use hyper::StatusCode;
use hyper::header::{CONTENT_TYPE, HeaderName};

use super::error::HttpError;
use super::message::{Body, Response};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InjectedFailure {
    pub kind: FailureKind,
    pub after_handling: bool,
    pub headers: Vec<(String, String)>,
    /// A content type and a text.
    pub body: Option<(String, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FailureKind {
    Status(u16),
    Disconnect,
    Hang,
}

impl InjectedFailure {
    pub(super) fn response(self, status: u16) -> Response {
        let misuse = |what: String| HttpError::new(StatusCode::INTERNAL_SERVER_ERROR, "exception", what).into();
        let Some(status) = StatusCode::from_u16(status).ok().filter(|status| !status.is_informational()) else {
            return misuse(format!("`Failure::status({status})` is not a final HTTP status"));
        };
        let code = match status.as_u16() {
            401 => "login",
            403 => "forbidden",
            404 => "not-found",
            409 | 412 => "conflict",
            429 => "throttled",
            502..=504 => "transient",
            _ => "exception",
        };
        let mut response =
            Response::from(HttpError::new(status, code, "the test told the sandbox to fail this request"));
        if let Some((content_type, body)) = self.body {
            response = Response { body: Body::Bytes(body.into()), ..response }.header(CONTENT_TYPE, content_type);
        }
        for (name, value) in self.headers {
            match HeaderName::try_from(&name) {
                Ok(name) => response = response.header(name, value),
                Err(_) => return misuse(format!("`{name}` in `Failure::header` is not a header's name")),
            }
        }
        response
    }
}
