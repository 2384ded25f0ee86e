//! The one error type.

mod kind;
mod outcome;

use std::any::Any;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use http::StatusCode;

pub use kind::ErrorKind;
pub use outcome::{Issue, IssueCoding, Outcome, Severity};

use crate::json::JsonError;

/// A result whose error is [`Error`] unless it says otherwise.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Any error that can cross threads.
pub type BoxError = Box<dyn std::error::Error + Send + Sync>;

pub(crate) const KEPT_BODY: usize = 64 * 1024;

/// Why a query, a request or a decode failed.
///
/// `Display` says what happened, with the status and the server's gravest issue. Beyond that issue's own text, neither
/// `Display` nor `Debug` shows credentials, search values or bodies, so both are fit for a log.
#[derive(Clone)]
pub struct Error(Box<Inner>);

#[derive(Clone)]
struct Inner {
    kind: ErrorKind,
    message: String,
    status: Option<StatusCode>,
    outcome: Option<Outcome>,
    body: Option<Bytes>,
    retry_after: Option<Duration>,
    source: Option<Arc<dyn std::error::Error + Send + Sync>>,
    detail: Option<Arc<dyn Any + Send + Sync>>,
}

impl Error {
    /// An error of your own, as from a `transform` closure. The message is shown as it is.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::from_message(kind, message.into())
    }

    fn from_message(kind: ErrorKind, message: String) -> Self {
        Self(Box::new(Inner {
            kind,
            message,
            status: None,
            outcome: None,
            body: None,
            retry_after: None,
            source: None,
            detail: None,
        }))
    }

    /// The same error with a cause, which `source()` gives and neither `Display` nor `Debug` shows.
    #[must_use]
    pub fn with_source(mut self, source: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        self.0.source = Some(Arc::from(source.into()));
        self
    }

    /// What sort of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The HTTP status, if a server answered.
    pub fn status(&self) -> Option<u16> {
        self.0.status.map(u16::from)
    }

    /// The OperationOutcome that the server sent, if it sent one.
    pub fn outcome(&self) -> Option<&Outcome> {
        self.0.outcome.as_ref()
    }

    /// The issues of [`outcome`](Self::outcome), or none.
    pub fn issues(&self) -> &[Issue] {
        self.outcome().map_or(&[], Outcome::issues)
    }

    /// The first 64 KiB of the response's body. It may hold patient data.
    pub fn body(&self) -> Option<&[u8]> {
        self.0.body.as_deref()
    }

    /// How long the server asked us to wait, by `Retry-After`.
    pub fn retry_after(&self) -> Option<Duration> {
        self.0.retry_after
    }

    /// Attaches an OperationOutcome, whose gravest issue `Display` then adds to the message.
    pub(crate) fn with_outcome(mut self, outcome: Outcome) -> Self {
        self.0.outcome = Some(outcome);
        self
    }

    /// Puts `place` and a colon before the message.
    pub(crate) fn context(mut self, place: impl fmt::Display) -> Self {
        self.0.message = format!("{place}: {}", self.0.message);
        self
    }

    /// Puts a semicolon and `advice` after the message.
    pub(crate) fn advise(mut self, advice: impl fmt::Display) -> Self {
        self.0.message = format!("{}; {advice}", self.0.message);
        self
    }

    pub(crate) fn with_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    pub(crate) fn with_status(mut self, status: StatusCode) -> Self {
        self.0.status = Some(status);
        self
    }

    /// Keeps a copy of the body's start, so that an error never pins a large response in memory.
    pub(crate) fn with_body(mut self, body: &[u8]) -> Self {
        self.0.body = Some(Bytes::copy_from_slice(&body[..body.len().min(KEPT_BODY)]));
        self
    }

    pub(crate) fn with_retry_after(mut self, delay: Option<Duration>) -> Self {
        self.0.retry_after = delay;
        self
    }

    /// Carries a value of a later module, which gives it an accessor of its own: a transaction's entries, for one.
    pub(crate) fn with_detail(mut self, detail: impl Any + Send + Sync) -> Self {
        self.0.detail = Some(Arc::new(detail));
        self
    }

    pub(crate) fn detail<T: Any>(&self) -> Option<&T> {
        self.0.detail.as_deref()?.downcast_ref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)?;
        match self.outcome().filter(|outcome| !outcome.issues().is_empty()) {
            Some(outcome) => write!(f, ": {outcome}"),
            None => Ok(()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // `main` and `unwrap` print this form, so it reads as a sentence too.
        write!(f, "{:?}: {self}", self.0.kind)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_deref().map(|source| source as _)
    }
}

impl From<JsonError> for Error {
    #[cold]
    fn from(error: JsonError) -> Self {
        Self::new(if error.is_past_limit() { ErrorKind::Limit } else { ErrorKind::Decode }, error.to_string())
    }
}
