//! Compares one stored value with a search's, by the rules of each parameter type.

mod codes;
mod date;
mod near;
mod quantity;
mod reference;
mod string;
mod terminology;
mod token;

use fhir_dsl_schema::rules::Operator;
use fhir_dsl_schema::{Param, ParamKind};

pub use codes::tokens_of;
pub use date::span_of;
pub use quantity::amount_of;
pub use string::{fold, normalized, texts_of};

use super::subject::{Subject, Value};
use crate::testing::database::Database;
use crate::testing::refusal::{Refusal, Result};

pub type Matcher<'a> = Box<dyn Fn(&Value<'a>, Subject<'a>) -> Result<bool> + 'a>;

/// Matches a value that fits any of `alternatives`, which still have their backslashes.
pub fn compile<'a>(
    db: &'a Database,
    param: &'a Param,
    modifier: Option<&str>,
    alternatives: &[&str],
) -> Result<Matcher<'a>> {
    if alternatives.iter().any(|text| text.trim().is_empty()) {
        return Err(Refusal::invalid("a part of the value is empty"));
    }
    let operator = modifier.and_then(Operator::named);
    if let Some(operator) = operator.filter(|operator| !Operator::of(param, db.schema.version()).contains(operator)) {
        return Err(unknown_modifier(operator.name(), param.kind));
    }
    match (param.kind, modifier) {
        (ParamKind::String, _) => string::matcher(modifier, alternatives),
        (ParamKind::Uri, _) => string::uri_matcher(modifier, alternatives),
        (ParamKind::Token, _) => token::matcher(db, modifier, alternatives),
        (ParamKind::Reference, _) => reference::matcher(db, param, modifier, alternatives),
        (_, Some(modifier)) => Err(unknown_modifier(modifier, param.kind)),
        (ParamKind::Date, None) => date::matcher(alternatives),
        (ParamKind::Number | ParamKind::Quantity, None) => quantity::matcher(param.kind, alternatives),
        (ParamKind::Composite, None) => composite(db, param, alternatives),
        (ParamKind::Special, None) if param.name == "near" => near::matcher(alternatives),
        (ParamKind::Special, None) => Err(Refusal::cannot_evaluate("this special parameter")),
    }
}

/// All components must match within one value of the composite.
fn composite<'a>(db: &'a Database, param: &'a Param, alternatives: &[&str]) -> Result<Matcher<'a>> {
    let read = |text: &str| {
        let parts = split(text, '$');
        if parts.len() != param.components.len() {
            return Err(Refusal::invalid(format!("the value needs {} parts joined by `$`", param.components.len())));
        }
        let pairs = param.components.iter().zip(parts);
        pairs.map(|(component, part)| Ok((component, compile(db, component, None, &[part])?))).collect()
    };
    let wanted: Vec<Vec<_>> = each(alternatives, read)?;
    Ok(Box::new(move |start, subject| {
        any(&wanted, |components| {
            all(components, |(component, matcher)| {
                any(db.values_from(component, *start, subject), |value| matcher(&value, subject))
            })
        })
    }))
}

fn unknown_modifier(modifier: &str, kind: ParamKind) -> Refusal {
    Refusal::cannot_evaluate(format_args!("the modifier `:{modifier}` on this {} parameter", kind.name()))
}

fn each<T>(alternatives: &[&str], read: impl Fn(&str) -> Result<T>) -> Result<Vec<T>> {
    alternatives.iter().map(|text| read(text)).collect()
}

pub fn any<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Result<bool>) -> Result<bool> {
    for item in items {
        if test(item)? {
            return Ok(true);
        }
    }
    Ok(false)
}

pub fn all<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Result<bool>) -> Result<bool> {
    Ok(!any(items, |item| Ok(!test(item)?))?)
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

fn unescape(text: &str) -> Result<String> {
    let mut plain = String::with_capacity(text.len());
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        let escaped =
            if c == '\\' { chars.next().filter(|next| matches!(next, '\\' | ',' | '$' | '|')) } else { Some(c) };
        plain.push(escaped.ok_or_else(|| Refusal::invalid(r"a backslash must be followed by one of \ , $ |"))?);
    }
    Ok(plain)
}

/// The unescaped parts between `|`.
fn fields(text: &str) -> Result<Vec<String>> {
    split(text, '|').into_iter().map(unescape).collect()
}

/// The prefix of this name. No other operator is one.
pub fn prefix_named(name: &str) -> Option<Operator> {
    Operator::named(name).filter(|operator| operator.modifier().is_none())
}

/// A value's prefix, which is `eq` unless written, and the rest.
fn split_prefix(text: &str) -> (Operator, &str) {
    let written = text.split_at_checked(2).and_then(|(name, rest)| Some((prefix_named(name)?, rest)));
    written.unwrap_or((Operator::Eq, text))
}
