//! The written forms of ids, numbers, dates and separators in a search. No message repeats the value: it may be a patient's.

use super::operators::Operator;
use crate::formats::{Malformed, Moment, is_decimal};

/// Puts a backslash before each character that search would read as syntax.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if matches!(character, '\\' | ',' | '$' | '|') {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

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

/// Undoes [`escape`].
pub fn unescape(text: &str) -> Result<String, &'static str> {
    let mut plain = String::with_capacity(text.len());
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        let escaped =
            if c == '\\' { chars.next().filter(|next| matches!(next, '\\' | ',' | '$' | '|')) } else { Some(c) };
        plain.push(escaped.ok_or(r"a backslash must be followed by one of \ , $ |")?);
    }
    Ok(plain)
}

/// The unescaped parts between `|`.
pub fn fields(text: &str) -> Result<Vec<String>, &'static str> {
    split(text, '|').into_iter().map(unescape).collect()
}

/// Refuses an id that would change what a URL means. Length is not checked, since real servers exceed 64.
pub fn check_id(id: &str) -> Result<(), String> {
    if id.trim().is_empty() {
        Err("the id is empty".into())
    } else if id == "." || id == ".." {
        Err("an id cannot be `.` or `..`".into())
    } else if id.contains(['/', '?', '#']) {
        Err("an id cannot hold `/`, `?` or `#`; give the id alone, without its type or URL".into())
    } else {
        Ok(())
    }
}

const DATE_FORMS: &str = "not a FHIR date; write it like 1990, 1990-02, 1990-02-28 or 1990-02-28T08:30:00+01:00";

/// Checks FHIR's form of a decimal.
pub fn check_number(text: &str) -> Result<(), String> {
    if is_decimal(text) {
        return Ok(());
    }
    Err(prefixed(text).unwrap_or_else(|| "not a number; write it like 100, 5.40 or 1e-3".into()))
}

/// Checks a date or a date and time. Unlike in a resource, seconds and the zone are optional.
pub(super) fn check_date(text: &str) -> Result<(), String> {
    if let Some(problem) = prefixed(text) {
        return Err(problem);
    }
    Moment::parse(text).map(drop).map_err(|malformed| match malformed {
        Malformed::Range { name, least, most, .. } => format!("no such date: the {name} runs from {least} to {most}"),
        Malformed::Form(_) | Malformed::TimeWithoutDay => DATE_FORMS.into(),
    })
}

/// People who know the URL form write `"ge1990"`.
fn prefixed(text: &str) -> Option<String> {
    let (prefix, rest) = text.split_at_checked(2)?;
    let is_prefix = Operator::named(prefix).is_some_and(|operator| operator.modifier().is_none());
    (is_prefix && rest.starts_with(|first: char| first.is_ascii_digit()))
        .then(|| format!("the value starts with the prefix `{prefix}`; take it out and use `{prefix}` as the operator"))
}
