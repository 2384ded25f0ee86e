//! The one error type, and all that an error can carry.

mod amend;
mod entry_results;
mod kind;
mod outcome;
mod problem;
mod response;
mod written;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

pub use amend::Amend;
pub use entry_results::EntryResults;
pub use kind::ErrorKind;
pub use outcome::{Issue, IssueCoding, Outcome, Severity};
pub use problem::{Problem, ProblemKind};
pub use response::Response;
pub use written::{WriteReport, Written};

use crate::json::JsonError;

/// A result whose error is [`Error`] unless it says otherwise.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Any error that can cross threads.
pub type BoxError = Box<dyn std::error::Error + Send + Sync>;

/// How much of a response's body an error keeps.
pub const KEPT_BODY: usize = 64 * 1024;

/// Why a query, a request or a decode failed.
///
/// `Display` says what happened, with the status and the server's gravest issue. Beyond that issue's own text, neither
/// `Display` nor `Debug` shows credentials, search values or bodies, so both are fit for a log.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::{ErrorKind, r4::Patient};
///
/// let error = client.read::<Patient>("nobody").await.unwrap_err();
/// assert_eq!((error.kind(), error.status()), (ErrorKind::NotFound, Some(404)));
/// assert_eq!(error.issues()[0].code, "not-found");
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct Error(Box<Inner>);

#[derive(Clone)]
struct Inner {
    kind: ErrorKind,
    message: String,
    status: Option<u16>,
    outcome: Option<Outcome>,
    body: Option<Arc<[u8]>>,
    retry_after: Option<Duration>,
    source: Option<Arc<dyn std::error::Error + Send + Sync>>,
    problems: Vec<Problem>,
    entries: Option<Arc<EntryResults>>,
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
            problems: Vec::new(),
            entries: None,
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
        self.0.status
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

    /// Everything that `validate` found wrong. It is empty for any other error.
    pub fn problems(&self) -> &[Problem] {
        &self.0.problems
    }

    /// What became of each entry, if a Bundle's own status was a success and some of its entries' were not.
    pub fn entries(&self) -> Option<&EntryResults> {
        self.0.entries.as_deref()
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
