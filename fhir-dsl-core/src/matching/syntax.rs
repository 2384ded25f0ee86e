//! The text of a search's names and values: modifiers, separators, backslashes and prefixes.

pub use fhir_dsl_schema::rules::split;
use fhir_dsl_schema::rules::{self, Operator};

use super::{MatchError, Result};

pub fn unescape(text: &str) -> Result<String> {
    rules::unescape(text).map_err(MatchError::invalid)
}

/// The unescaped parts between `|`.
pub fn fields(text: &str) -> Result<Vec<String>> {
    rules::fields(text).map_err(MatchError::invalid)
}

/// The prefix of this name. No other operator is one.
pub fn prefix_named(name: &str) -> Option<Operator> {
    Operator::named(name).filter(|operator| operator.modifier().is_none())
}

/// A value's prefix, which is `eq` unless written, and the rest.
pub fn split_prefix(text: &str) -> (Operator, &str) {
    let written = text.split_at_checked(2).and_then(|(name, rest)| Some((prefix_named(name)?, rest)));
    written.unwrap_or((Operator::Eq, text))
}

/// The parts of `parameter[:modifier][.chained]`.
pub fn split_name(name: &str) -> (&str, Option<&str>, Option<&str>) {
    let (head, chained) = name.split_once('.').map_or((name, None), |(head, rest)| (head, Some(rest)));
    head.split_once(':').map_or((head, None, chained), |(head, modifier)| (head, Some(modifier), chained))
}
