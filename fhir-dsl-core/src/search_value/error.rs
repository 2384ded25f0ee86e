//! Why a search cannot be evaluated.

use std::fmt::Display;

use crate::error::{Error, ErrorKind};
use crate::json::JsonError;

/// The result of any step of matching.
pub type Result<T, E = MatchError> = std::result::Result<T, E>;

/// Why a search has no answer. Whoever runs the search words the whole message.
#[derive(Clone, Debug)]
pub struct MatchError {
    /// What sort of failure it is, which also says how `detail` reads.
    pub kind: MatchErrorKind,
    /// The parameter and record at fault, each followed by `: `.
    pub place: String,
    /// The cause.
    pub detail: String,
    /// What stopped the records from being read, if that is the cause.
    pub source: Option<Error>,
}

/// What sort of failure a [`MatchError`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatchErrorKind {
    /// The search breaks FHIR's rules. The detail is a sentence.
    Invalid,
    /// The search may be valid, but any answer would be a guess. The detail follows "cannot evaluate".
    Unsupported,
    /// The records lack the ValueSet or CodeSystem that the detail names.
    MissingDefinition,
    /// A stored value is not of its type. The detail is a sentence.
    Unreadable,
    /// Some JSON is malformed, as the detail says.
    Json,
}

impl MatchError {
    pub(crate) fn new(kind: MatchErrorKind, detail: impl Display) -> Self {
        Self { kind, place: String::new(), detail: detail.to_string(), source: None }
    }

    #[cfg(feature = "fhirpath")]
    pub(crate) fn invalid(detail: impl Display) -> Self {
        Self::new(MatchErrorKind::Invalid, detail)
    }

    #[cfg(feature = "fhirpath")]
    pub(crate) fn cannot_evaluate(what: impl Display) -> Self {
        Self::new(MatchErrorKind::Unsupported, what)
    }

    #[cfg(feature = "files")]
    pub(crate) fn within(self, place: impl Display) -> Self {
        Self { place: format!("{place}: {}", self.place), ..self }
    }
}

impl From<JsonError> for MatchError {
    fn from(error: JsonError) -> Self {
        Self::new(MatchErrorKind::Json, error)
    }
}

impl From<Error> for MatchError {
    fn from(error: Error) -> Self {
        Self { source: Some(error.clone()), ..Self::new(MatchErrorKind::Unreadable, error) }
    }
}

/// The wording for a search that runs without a server.
#[doc(hidden)]
impl From<MatchError> for Error {
    fn from(MatchError { kind, place, detail, source }: MatchError) -> Self {
        let (kind, problem) = match kind {
            _ if let Some(source) = source => return source,
            MatchErrorKind::Invalid => (ErrorKind::InvalidQuery, detail),
            MatchErrorKind::Unsupported => (ErrorKind::InvalidQuery, format!("cannot evaluate {detail}")),
            MatchErrorKind::MissingDefinition => {
                (ErrorKind::InvalidQuery, format!("{detail} is not among the definitions"))
            }
            MatchErrorKind::Unreadable | MatchErrorKind::Json => (ErrorKind::Decode, detail),
        };
        Self::new(kind, place + &problem)
    }
}
