//! The text of a search's names and values: modifiers, separators, backslashes and prefixes.

use fhir_dsl_schema::rules::Operator;

use super::{MatchError, Result};

/// Splits at each `separator` that has no backslash. The parts keep theirs.
pub fn split(text: &str, separator: char) -> Vec<&str> {
    let mut escaped = false;
    let is_separator = |c: char| {
        let found = c == separator && !escaped;
        escaped = c == '\\' && !escaped;
        found
    };
    text.split(is_separator).collect()
}

pub fn unescape(text: &str) -> Result<String> {
    let mut plain = String::with_capacity(text.len());
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        let escaped =
            if c == '\\' { chars.next().filter(|next| matches!(next, '\\' | ',' | '$' | '|')) } else { Some(c) };
        plain.push(escaped.ok_or_else(|| MatchError::invalid(r"a backslash must be followed by one of \ , $ |"))?);
    }
    Ok(plain)
}

/// The unescaped parts between `|`.
pub fn fields(text: &str) -> Result<Vec<String>> {
    split(text, '|').into_iter().map(unescape).collect()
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
