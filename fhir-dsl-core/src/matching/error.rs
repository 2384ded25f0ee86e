//! Why a search cannot be evaluated.

use std::fmt::Display;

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
    /// Some JSON is malformed, as the detail says.
    Json,
}

impl MatchError {
    pub(super) fn new(kind: MatchErrorKind, detail: impl Display) -> Self {
        Self { kind, place: String::new(), detail: detail.to_string() }
    }

    pub(super) fn invalid(detail: impl Display) -> Self {
        Self::new(MatchErrorKind::Invalid, detail)
    }

    pub(super) fn cannot_evaluate(what: impl Display) -> Self {
        Self::new(MatchErrorKind::Unsupported, what)
    }

    pub(super) fn within(self, place: impl Display) -> Self {
        Self { place: format!("{place}: {}", self.place), ..self }
    }
}

impl From<JsonError> for MatchError {
    fn from(error: JsonError) -> Self {
        Self::new(MatchErrorKind::Json, error)
    }
}
