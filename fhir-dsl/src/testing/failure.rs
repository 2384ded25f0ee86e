//! The ways in which a test can make a request fail.

use fhir_dsl_sandbox::{FailureKind, InjectedFailure};

/// How a request fails; see [`fail_next`](super::SandboxFor::fail_next).
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Failure {
    pub(super) inner: InjectedFailure,
}

impl Failure {
    /// Answers with this status and an OperationOutcome. One outside 200 to 999 becomes a 500 that says so.
    pub fn status(status: u16) -> Self {
        Self::of(FailureKind::Status(status))
    }

    /// Closes the connection without an answer.
    pub fn disconnect() -> Self {
        Self::of(FailureKind::Disconnect)
    }

    /// Never answers, so that the client's timeout ends the request.
    pub fn hang() -> Self {
        Self::of(FailureKind::Hang)
    }

    /// Adds a header to the answer of a [`status`](Self::status), such as `Retry-After`.
    pub fn header(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.inner.headers.push((name.into(), value.into()));
        self
    }

    /// Gives a [`status`](Self::status) this body in place of the OperationOutcome, as a gateway would.
    pub fn body(mut self, content_type: impl Into<String>, body: impl Into<String>) -> Self {
        self.inner.body = Some((content_type.into(), body.into()));
        self
    }

    /// Carries the request out first, so that a write is stored and only its answer is lost.
    pub fn after_handling(mut self) -> Self {
        self.inner.after_handling = true;
        self
    }

    fn of(kind: FailureKind) -> Self {
        Self { inner: InjectedFailure { kind, after_handling: false, headers: Vec::new(), body: None } }
    }
}
