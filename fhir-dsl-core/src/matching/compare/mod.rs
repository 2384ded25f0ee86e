//! Compares one stored value with a search's, by the rules of each parameter type.

mod boundary;
mod codes;
mod date;
mod near;
mod quantity;
mod reference;
mod string;
mod token;

use fhir_dsl_schema::rules::Operator;
use fhir_dsl_schema::{Param, ParamKind};

pub use codes::tokens_of;
pub use string::{normalized, texts_of};

use super::syntax::{fields, split, split_prefix, unescape};
use super::try_iter::{all, any, flat_mapped};
use super::{Context, MatchError, Record, Result, Value, full_text};
pub use crate::search_value::fold;

pub type Matcher<'a> = Box<dyn for<'r> Fn(&Value<'r>, Record<'r>) -> Result<bool> + Send + Sync + 'a>;

/// Matches a value that fits any of `alternatives`, which still have their backslashes.
pub fn compile<'a>(
    cx: Context<'a>,
    param: &'a Param,
    modifier: Option<&str>,
    alternatives: &[&str],
) -> Result<Matcher<'a>> {
    if alternatives.iter().any(|text| text.trim().is_empty()) {
        return Err(MatchError::invalid("a part of the value is empty"));
    }
    let operator = modifier.and_then(Operator::named);
    if let Some(operator) = operator.filter(|operator| !Operator::of(param, cx.schema.version()).contains(operator)) {
        return Err(unknown_modifier(operator.name(), param.kind));
    }
    match (param.kind, modifier) {
        (ParamKind::String, _) => string::matcher(modifier, alternatives),
        (ParamKind::Uri, _) => string::uri_matcher(modifier, alternatives),
        (ParamKind::Token, _) => token::matcher(cx, modifier, alternatives),
        (ParamKind::Reference, _) => reference::matcher(cx, param, modifier, alternatives),
        (_, Some(modifier)) => Err(unknown_modifier(modifier, param.kind)),
        (ParamKind::Date, None) => date::matcher(alternatives),
        (ParamKind::Number | ParamKind::Quantity, None) => quantity::matcher(param.kind, alternatives),
        (ParamKind::Composite, None) => composite(cx, param, alternatives),
        (ParamKind::Special, None) if param.name == "near" => near::matcher(alternatives),
        (ParamKind::Special, None) if param.name == "contains" => boundary::matcher(alternatives),
        (ParamKind::Special, None) if param.datatypes == ["Narrative"] => full_text::narrative_matcher(alternatives),
        (ParamKind::Special, None) => Err(MatchError::cannot_evaluate("this special parameter")),
    }
}

/// All components must match within one value of the composite.
fn composite<'a>(cx: Context<'a>, param: &'a Param, alternatives: &[&str]) -> Result<Matcher<'a>> {
    let read = |text: &str| {
        let parts = split(text, '$');
        if parts.len() != param.components.len() {
            return Err(MatchError::invalid(format!("the value needs {} parts joined by `$`", param.components.len())));
        }
        let pairs = param.components.iter().zip(parts);
        pairs.map(|(component, part)| Ok((component, compile(cx, component, None, &[part])?))).collect()
    };
    let wanted: Vec<Vec<_>> = each(alternatives, read)?;
    Ok(Box::new(move |start, record| {
        any(&wanted, |components| {
            all(components, |(component, matcher)| {
                cx.with_values(component, Some(start), record, |values| any(values, |value| matcher(value, record)))
            })
        })
    }))
}

fn unknown_modifier(modifier: &str, kind: ParamKind) -> MatchError {
    MatchError::cannot_evaluate(format_args!("the modifier `:{modifier}` on this {} parameter", kind.name()))
}

fn each<T>(alternatives: &[&str], read: impl Fn(&str) -> Result<T>) -> Result<Vec<T>> {
    alternatives.iter().map(|text| read(text)).collect()
}
