//! Token parameters: codes, identifiers and booleans.

use fhir_dsl_schema::ParamKind;

use super::codes::{Wanted, tokens_of};
use super::{Matcher, any, each, fields, string, terminology, unknown_modifier};
use crate::testing::database::Database;
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::search::subject::Value;

pub fn matcher<'a>(db: &'a Database, modifier: Option<&str>, alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = match modifier {
        None => Wanted::parse(alternatives)?,
        Some("in") => terminology::members(db, &each(alternatives, fields)?)?,
        Some(direction @ ("above" | "below")) => terminology::relatives(db, direction, &each(alternatives, fields)?)?,
        Some("text") => return string::starts_with(alternatives, displays_of),
        Some("code-text") => {
            let codes = |value: &Value<'a>| tokens_of(db, value).iter().filter_map(|token| token.code).collect();
            return string::starts_with(alternatives, codes);
        }
        Some("of-type") => return of_type(alternatives),
        Some(other) => return Err(unknown_modifier(other, ParamKind::Token)),
    };
    Ok(Box::new(move |value, _| any(tokens_of(db, value), |token| wanted.holds(token))))
}

fn displays_of<'a>(value: &Value<'a>) -> Vec<&'a str> {
    let json = if value.ty == "Identifier" { value.json.get("type") } else { value.json };
    let codings = json.get("coding").items().iter().filter(|_| value.ty != "Identifier").chain([json]);
    codings.filter_map(|coding| coding.text_of("display")).chain(json.text_of("text")).collect()
}

fn of_type<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = each(alternatives, |text| {
        let parts = <[String; 3]>::try_from(fields(text)?).ok().filter(|parts| !parts.contains(&String::new()));
        parts.ok_or_else(|| Refusal::invalid("the value must be `system|code|value`"))
    })?;
    Ok(Box::new(move |identifier, _| {
        Ok(wanted.iter().any(|[system, code, value]| {
            let is_type =
                |coding: &Json| coding.text_of("system") == Some(system) && coding.text_of("code") == Some(code);
            identifier.json.text_of("value") == Some(value)
                && identifier.json.get("type").get("coding").items().iter().any(is_type)
        }))
    }))
}
