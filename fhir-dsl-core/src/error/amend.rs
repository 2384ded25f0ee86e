//! Adding to an error as it passes up.

use std::fmt::Display;
use std::time::Duration;

use super::{Error, ErrorKind, KEPT_BODY, Outcome, Problem};

/// The ways in which this library adds to an [`Error`]. They are a trait's, so that users never meet them.
#[doc(hidden)]
pub trait Amend {
    /// Puts `place` and a colon before the message.
    fn context(self, place: impl Display) -> Self;
    /// Puts a semicolon and `advice` after the message.
    fn advise(self, advice: impl Display) -> Self;
    /// Replaces the kind.
    fn with_kind(self, kind: ErrorKind) -> Self;
    /// Sets the HTTP status.
    fn with_status(self, status: impl Into<u16>) -> Self;
    /// Attaches an OperationOutcome, whose gravest issue `Display` then adds to the message.
    fn with_outcome(self, outcome: Outcome) -> Self;
    /// Drops the OperationOutcome, where its text may quote a secret.
    fn without_outcome(self) -> Self;
    /// Keeps a copy of the body's start, so that an error never pins a large response in memory.
    fn with_body(self, body: &[u8]) -> Self;
    /// Sets the wait that the server asked for.
    fn with_retry_after(self, delay: Option<Duration>) -> Self;
    /// Attaches what a validation found.
    fn with_problems(self, problems: Vec<Problem>) -> Self;
}

impl Amend for Error {
    fn context(mut self, place: impl Display) -> Self {
        self.0.message = format!("{place}: {}", self.0.message);
        self
    }

    fn advise(mut self, advice: impl Display) -> Self {
        self.0.message = format!("{}; {advice}", self.0.message);
        self
    }

    fn with_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    fn with_status(mut self, status: impl Into<u16>) -> Self {
        self.0.status = Some(status.into());
        self
    }

    fn with_outcome(mut self, outcome: Outcome) -> Self {
        self.0.outcome = Some(outcome);
        self
    }

    fn without_outcome(mut self) -> Self {
        self.0.outcome = None;
        self
    }

    fn with_body(mut self, body: &[u8]) -> Self {
        self.0.body = Some(body[..body.len().min(KEPT_BODY)].into());
        self
    }

    fn with_retry_after(mut self, delay: Option<Duration>) -> Self {
        self.0.retry_after = delay;
        self
    }

    fn with_problems(mut self, problems: Vec<Problem>) -> Self {
        self.0.problems = problems;
        self
    }
}
