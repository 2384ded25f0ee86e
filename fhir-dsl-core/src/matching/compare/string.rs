//! String and uri parameters.

use std::borrow::Cow;

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::split_canonical;

use super::{Matcher, each, fields, unescape, unknown_modifier};
use crate::matching::{MatchError, Result, Value};
use crate::search_value::{SearchValue, composed, fold};

pub type Texts<'r> = Result<Vec<Cow<'r, str>>>;

/// A search's text, of which something must be left: nothing would match everything.
pub fn normalized(text: &str, normalize: fn(&str) -> String) -> Result<String> {
    let text = Some(normalize(text)).filter(|text| !text.is_empty());
    text.ok_or_else(|| MatchError::invalid("the value is nothing but accents"))
}

pub fn texts_of<'a>(value: &Value<'a>) -> Texts<'a> {
    value.read(SearchValue::texts)
}

pub fn matcher<'a>(modifier: Option<&str>, alternatives: &[&str]) -> Result<Matcher<'a>> {
    match modifier {
        None => starts_with(alternatives, texts_of),
        Some("exact") => compare(alternatives, texts_of, composed, |text, wanted| text == wanted),
        Some("contains") => compare(alternatives, texts_of, fold, |text, wanted| text.contains(wanted)),
        Some(other) => Err(unknown_modifier(other, ParamKind::String)),
    }
}

/// FHIR's default for text: it starts with the value, whatever the case and accents.
pub fn starts_with<'a>(
    alternatives: &[&str],
    texts: impl for<'r> Fn(&Value<'r>) -> Texts<'r> + Send + Sync + 'a,
) -> Result<Matcher<'a>> {
    compare(alternatives, texts, fold, |text, wanted| text.starts_with(wanted))
}

fn compare<'a>(
    alternatives: &[&str],
    texts: impl for<'r> Fn(&Value<'r>) -> Texts<'r> + Send + Sync + 'a,
    normalize: fn(&str) -> String,
    fits: fn(&str, &str) -> bool,
) -> Result<Matcher<'a>> {
    let wanted = each(alternatives, |text| normalized(&unescape(text)?, normalize))?;
    Ok(Box::new(move |value, _| {
        Ok(texts(value)?.iter().map(|text| normalize(text)).any(|text| wanted.iter().any(|wanted| fits(&text, wanted))))
    }))
}

pub fn uri_matcher<'a>(modifier: Option<&str>, alternatives: &[&str]) -> Result<Matcher<'a>> {
    let fits: fn(&str, &str) -> bool = match modifier {
        // A canonical without a version stands for all its versions.
        None => |uri, wanted| uri == wanted || split_canonical(uri).0 == wanted,
        Some("below") => is_below,
        Some("above") => |uri, wanted| is_below(wanted, uri),
        Some("contains") => return matcher(modifier, alternatives),
        Some(other) => return Err(unknown_modifier(other, ParamKind::Uri)),
    };
    let wanted = each(alternatives, |text| Ok(fields(text)?.join("|")))?;
    if matches!(modifier, Some("above" | "below")) && wanted.iter().any(|uri| uri.starts_with("urn:")) {
        return Err(MatchError::invalid("`:above` and `:below` apply to URLs, not to URNs"));
    }
    Ok(Box::new(move |value, _| {
        Ok(value.node.primitive_text()?.is_some_and(|uri| wanted.iter().any(|wanted| fits(&uri, wanted))))
    }))
}

/// Whether `url` is `ancestor`, or that and more path segments.
fn is_below(url: &str, ancestor: &str) -> bool {
    let rest = url.strip_prefix(ancestor);
    rest.is_some_and(|rest| rest.is_empty() || ancestor.ends_with('/') || rest.starts_with(['/', '|']))
}
