//! Why an evaluation stopped.

use fhir_dsl_schema::fhirpath::Span;

use crate::error::{Error, ErrorKind};
use crate::json::{JsonError, Node};

pub(super) type Result<'a, T> = std::result::Result<T, Fault<'a>>;

/// Why an evaluation stopped. It is one word, so that success is cheap to return. It never quotes the data.
#[derive(Clone, Debug)]
pub struct Fault<'a>(Box<(Cause<'a>, Option<Span>)>);

#[derive(Clone, Debug)]
enum Cause<'a> {
    /// A value of this owner's is not what the tables say.
    Json(u32, Node<'a>, JsonError),
    Other(Error),
}

impl<'a> Fault<'a> {
    /// The expression cannot be evaluated on this data.
    #[cold]
    pub fn new(message: impl Into<String>) -> Self {
        Error::new(ErrorKind::Evaluation, message).into()
    }

    /// A fault in the JSON value `node`.
    #[cold]
    pub fn in_json(owner: u32, node: Node<'a>, error: JsonError) -> Self {
        Self(Box::new((Cause::Json(owner, node, error), None)))
    }

    #[cold]
    pub(super) fn past_limit(what: std::fmt::Arguments<'_>) -> Self {
        Error::new(ErrorKind::Limit, format!("evaluating this expression takes more than {what}")).into()
    }

    #[cold]
    pub(super) fn too_much_text() -> Self {
        Self::past_limit(format_args!("{} MiB of text", super::MAX_TEXT >> 20))
    }

    /// The innermost step is the one to point at.
    #[cold]
    pub(super) fn at(mut self, span: Span) -> Self {
        self.0.1.get_or_insert(span);
        self
    }

    /// The owner, the value and what is wrong with it, if the fault is in the JSON.
    #[cold]
    pub fn into_json(self) -> std::result::Result<(u32, Node<'a>, JsonError), Error> {
        match self.0.0 {
            Cause::Json(owner, node, error) => Ok((owner, node, error)),
            Cause::Other(error) => Err(error),
        }
    }

    /// The error for users. It quotes `expression`, or places bad JSON in the resource that `root` gives for its owner.
    #[cold]
    pub fn into_error(self, expression: &str, root: impl FnOnce(u32) -> Option<Node<'a>>) -> Error {
        match *self.0 {
            (Cause::Json(owner, node, error), _) => root(owner).unwrap_or(node).locate(node, error).into(),
            (Cause::Other(error), Some(span)) if matches!(error.kind(), ErrorKind::Evaluation | ErrorKind::Limit) => {
                Error::new(error.kind(), format!("{error}\n{}", span.quote(expression)))
            }
            (Cause::Other(error), _) => error,
        }
    }
}

impl From<Error> for Fault<'_> {
    #[cold]
    fn from(error: Error) -> Self {
        Self(Box::new((Cause::Other(error), None)))
    }
}
