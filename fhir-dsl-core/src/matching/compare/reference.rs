//! Reference parameters.

use std::collections::{HashMap, HashSet};

use fhir_dsl_schema::rules::TokenSet;
use fhir_dsl_schema::{Param, ParamKind};

use super::codes::Token;
use super::{Matcher, each, fields, flat_mapped, string, unescape, unknown_modifier};
use crate::matching::{Context, MatchError, Result, Target};

/// For each id or URL, the type and version that it is wanted with; `None` is any.
type SearchedTargets = HashMap<String, Vec<(Option<&'static str>, Option<String>)>>;

pub fn matcher<'a>(
    cx: Context<'a>,
    param: &'a Param,
    modifier: Option<&str>,
    alternatives: &[&str],
) -> Result<Matcher<'a>> {
    let wanted = match modifier {
        None => targets(cx, None, alternatives)?,
        Some("identifier") => {
            let wanted = TokenSet::parse(alternatives).map_err(MatchError::invalid)?;
            return Ok(Box::new(move |value, _| {
                Token::of(value.node.child("identifier")?, "value")?.is_among(&wanted)
            }));
        }
        Some("text") => {
            return string::starts_with(alternatives, |value| Ok(value.node.text_of("display")?.into_iter().collect()));
        }
        Some(direction @ ("above" | "below")) => relatives(cx, param, direction, alternatives)?,
        Some(other) => match cx.schema.resource_name(other) {
            Some(kind) if param.targets.allows(kind) => targets(cx, Some(kind), alternatives)?,
            Some(kind) => return Err(MatchError::invalid(format!("the parameter cannot point at {kind}"))),
            None => return Err(unknown_modifier(other, ParamKind::Reference)),
        },
    };
    let is_wanted = move |target: &Target| {
        let (name, kind, version) = match target {
            Target::Local { kind, id, version } => (id, Some(*kind), version),
            Target::Url { url, version } => (url, None, version),
            Target::Contained(_) => return false,
        };
        wanted.get(name).into_iter().flatten().any(|(wanted_kind, wanted_version)| {
            (wanted_kind.is_none() || *wanted_kind == kind) && (wanted_version.is_none() || wanted_version == version)
        })
    };
    Ok(Box::new(move |value, _| {
        Ok(cx.target(value)?.is_some_and(|target| match &target {
            // A search for a URL under the server's base is read as one for `Type/id`, so a canonical must be too.
            Target::Url { url, .. } if let local @ Target::Local { .. } = cx.parse_target(url) => {
                is_wanted(&target) || is_wanted(&local)
            }
            _ => is_wanted(&target),
        }))
    }))
}

fn targets(cx: Context<'_>, only: Option<&'static str>, alternatives: &[&str]) -> Result<SearchedTargets> {
    let mut targets = SearchedTargets::new();
    for fields in each(alternatives, fields)? {
        let (name, kind, version) = match (fields.as_slice(), fields.first().map(|text| cx.parse_target(text))) {
            ([_], Some(Target::Local { kind, id, version })) if only.is_none_or(|only| only == kind) => {
                (id, Some(kind), version)
            }
            ([id], Some(Target::Url { .. })) if only.is_none() || !id.contains(['/', ':']) => (id.clone(), only, None),
            ([url, version], _) if only.is_none() => (url.clone(), None, Some(version.clone())),
            _ => {
                return Err(MatchError::invalid(
                    "the value must be an id, `Type/id`, a URL or `url|version`, and fit the modifier",
                ));
            }
        };
        targets.entry(name).or_default().push((kind, version));
    }
    Ok(targets)
}

/// Each named resource, and all that is `above` or `below` it in its type's hierarchy.
fn relatives(cx: Context<'_>, param: &Param, direction: &str, alternatives: &[&str]) -> Result<SearchedTargets> {
    let texts = each(alternatives, unescape)?;
    let (mut targets, mut seen) = (SearchedTargets::new(), HashSet::new());
    for text in &texts {
        let (kind, id) = match (cx.parse_target(text), param.targets.names(cx.schema).as_slice()) {
            (Target::Local { kind, id, .. }, _) => (kind, id),
            (_, &[kind]) if !text.contains(['/', ':']) => (kind, text.clone()),
            _ => return Err(MatchError::cannot_evaluate("a hierarchy from anything but `Type/id`")),
        };
        // A parameter that leads back to its own type is the hierarchy; otherwise the target's `partOf` is.
        let own = cx.param(kind, &param.name).filter(|own| std::ptr::eq(*own, param));
        let parent = own.or_else(|| cx.param(kind, "partof")).or_else(|| cx.param(kind, "part-of"));
        let parent = parent.ok_or_else(|| MatchError::cannot_evaluate(format_args!("a hierarchy of {kind}")))?;
        let mut pending = vec![id];
        while let Some(id) = pending.pop() {
            if !seen.insert((kind, id.clone())) {
                continue;
            }
            targets.entry(id.clone()).or_default().push((Some(kind), None));
            let Some(record) = cx.records.get(kind, &id, None)? else { continue };
            let next = match direction {
                "below" => cx.referrers(kind, parent, record, false)?,
                _ => cx.map_values(parent, record, |value| cx.targets(parent, value, false))?,
            };
            pending.extend(flat_mapped(next, |next| (next.kind == kind).then(|| next.id()).transpose())?);
        }
    }
    Ok(targets)
}
