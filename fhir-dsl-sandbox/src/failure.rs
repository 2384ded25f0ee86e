//! The ways in which a test can make a request fail.

use hyper::StatusCode;
use hyper::header::{CONTENT_TYPE, HeaderName};

use super::exchange::{Body, Response};
use super::refusal::Refusal;

/// How a request fails; see [`fail_next`](super::SandboxFor::fail_next).
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Failure {
    pub(super) fault: Fault,
    pub(super) after_handling: bool,
    headers: Vec<(String, String)>,
    body: Option<(String, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    Status(u16),
    Disconnect,
    Hang,
}

impl Failure {
    /// Answers with this status and an OperationOutcome. One outside 200 to 999 becomes a 500 that says so.
    pub fn status(status: u16) -> Self {
        Self::of(Fault::Status(status))
    }

    /// Closes the connection without an answer.
    pub fn disconnect() -> Self {
        Self::of(Fault::Disconnect)
    }

    /// Never answers, so that the client's timeout ends the request.
    pub fn hang() -> Self {
        Self::of(Fault::Hang)
    }

    /// Adds a header to the answer of a [`status`](Self::status), such as `Retry-After`.
    pub fn header(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.headers.push((name.into(), value.into()));
        self
    }

    /// Gives a [`status`](Self::status) this body in place of the OperationOutcome, as a gateway would.
    pub fn body(mut self, content_type: impl Into<String>, body: impl Into<String>) -> Self {
        self.body = Some((content_type.into(), body.into()));
        self
    }

    /// Carries the request out first, so that a write is stored and only its answer is lost.
    pub fn after_handling(mut self) -> Self {
        self.after_handling = true;
        self
    }

    fn of(fault: Fault) -> Self {
        Self { fault, after_handling: false, headers: Vec::new(), body: None }
    }

    pub(super) fn response(self, status: u16) -> Response {
        let misuse = |what: String| Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, "exception", what).into();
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
        let mut response = Response::from(Refusal::new(status, code, "the test told the sandbox to fail this request"));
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
