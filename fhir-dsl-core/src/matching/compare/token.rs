//! Token parameters: codes, identifiers and booleans.

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::TokenSet;

use super::codes::tokens_of;
use super::string::Texts;
use super::{Matcher, any, each, fields, flat_mapped, string, unknown_modifier};
use crate::json::Node;
use crate::matching::{Context, MatchError, Result, Value};
use crate::terminology::Direction;

pub fn matcher<'a>(cx: Context<'a>, modifier: Option<&str>, alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = match modifier {
        None => TokenSet::parse(alternatives).map_err(MatchError::invalid)?,
        Some("in") => cx.members(&each(alternatives, fields)?)?,
        Some("above") => cx.relatives(Direction::Up, &each(alternatives, fields)?)?,
        Some("below") => cx.relatives(Direction::Down, &each(alternatives, fields)?)?,
        Some("text") => return string::starts_with(alternatives, displays_of),
        Some("code-text") => {
            return string::starts_with(alternatives, move |value| {
                flat_mapped(tokens_of(cx, value)?, |it| Ok(it.code))
            });
        }
        Some("of-type") => return of_type(alternatives),
        Some(other) => return Err(unknown_modifier(other, ParamKind::Token)),
    };
    Ok(Box::new(move |value, _| any(tokens_of(cx, value)?, |token| token.is_among(&wanted))))
}

fn displays_of<'a>(value: &Value<'a>) -> Texts<'a> {
    let (node, codings) = match value.ty {
        "Identifier" => (value.node.child("type")?, Vec::new()),
        _ => (value.node, value.node.children("coding")?),
    };
    let displays = codings.into_iter().chain([node]).map(|coding| (coding, "display"));
    flat_mapped(displays.chain([(node, "text")]), |(node, name)| node.text_of(name))
}

fn of_type<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = each(alternatives, |text| {
        let parts = <[String; 3]>::try_from(fields(text)?).ok().filter(|parts| !parts.contains(&String::new()));
        parts.ok_or_else(|| MatchError::invalid("the value must be `system|code|value`"))
    })?;
    Ok(Box::new(move |identifier, _| {
        any(&wanted, |[system, code, value]| {
            let is_type = |coding: Node<'_>| Ok(coding.has("system", system)? && coding.has("code", code)?);
            Ok(identifier.node.has("value", value)?
                && any(identifier.node.child("type")?.children("coding")?, is_type)?)
        })
    }))
}
