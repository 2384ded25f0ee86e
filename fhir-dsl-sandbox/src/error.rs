//! Why a request was not carried out, as a status and an OperationOutcome.

use std::fmt::Display;

use fhir_dsl_core::json::JsonError;
use fhir_dsl_core::matching::{MatchError, MatchErrorKind};
use hyper::StatusCode;

use super::json::{Json, object};

pub type Result<T, E = HttpError> = std::result::Result<T, E>;

pub struct HttpError {
    pub status: StatusCode,
    /// A code of FHIR's IssueType.
    pub code: &'static str,
    pub message: String,
}

impl HttpError {
    pub fn new(status: StatusCode, code: &'static str, message: impl Into<String>) -> Self {
        Self { status, code, message: message.into() }
    }

    /// The request breaks FHIR's rules.
    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "invalid", message)
    }

    /// The request may be valid, but any answer would be a guess.
    pub fn cannot_evaluate(what: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "not-supported", format!("the sandbox cannot evaluate {what}"))
    }

    pub fn only_json() -> Self {
        Self::new(StatusCode::NOT_ACCEPTABLE, "not-supported", "the sandbox speaks only JSON")
    }

    pub fn not_found(message: impl Into<String>) -> Self {
        Self::new(StatusCode::NOT_FOUND, "not-found", message)
    }

    /// The request is well formed, but does not fit the resource that it is about.
    pub fn unprocessable(message: impl Into<String>) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, "processing", message)
    }

    /// Says where in the request the cause lies.
    pub fn within(mut self, place: impl Display) -> Self {
        self.message = format!("{place}: {}", self.message);
        self
    }

    pub fn outcome(&self) -> Json {
        outcome(vec![issue("error", self.code, &self.message)])
    }
}

impl From<MatchError> for HttpError {
    fn from(MatchError { kind, place, detail, .. }: MatchError) -> Self {
        let error = match kind {
            MatchErrorKind::Invalid => Self::invalid(detail),
            MatchErrorKind::Unsupported => Self::cannot_evaluate(detail),
            MatchErrorKind::MissingDefinition => Self::cannot_evaluate(format_args!("this without {detail}; seed it")),
            MatchErrorKind::Unreadable => Self::cannot_evaluate(format_args!("the search, since {detail}")),
            MatchErrorKind::Json => JsonError::new(detail).into(),
        };
        Self { message: place + &error.message, ..error }
    }
}

impl From<JsonError> for HttpError {
    fn from(error: JsonError) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "structure", format!("bad JSON: {error}"))
    }
}

pub fn issue(severity: &str, code: &str, diagnostics: &str) -> Json {
    object! { "severity": severity, "code": code, "diagnostics": diagnostics }
}

pub fn outcome(issues: Vec<Json>) -> Json {
    object! { "resourceType": "OperationOutcome", "issue": issues }
}
