//! Reference parameters.

use std::collections::{HashMap, HashSet};

use fhir_dsl_schema::{Param, ParamKind};

use super::codes::{Token, Wanted};
use super::{Matcher, each, fields, string, unescape, unknown_modifier};
use crate::testing::database::Database;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::search::links::Link;
use crate::testing::search::subject::Subject;

/// For each id or URL, the type and version that it is wanted with; `None` is any.
type Targets = HashMap<String, Vec<(Option<&'static str>, Option<String>)>>;

pub fn matcher<'a>(
    db: &'a Database,
    param: &'a Param,
    modifier: Option<&str>,
    alternatives: &[&str],
) -> Result<Matcher<'a>> {
    let wanted = match modifier {
        None => targets(db, None, alternatives)?,
        Some("identifier") => {
            let wanted = Wanted::parse(alternatives)?;
            return Ok(Box::new(move |value, _| wanted.holds(Token::of(value.json.get("identifier"), "value"))));
        }
        Some("text") => {
            return string::starts_with(alternatives, |value| value.json.text_of("display").into_iter().collect());
        }
        Some(direction @ ("above" | "below")) => relatives(db, param, direction, alternatives)?,
        Some(other) => match db.schema.resource_name(other) {
            Some(kind) if param.targets.allows(kind) => targets(db, Some(kind), alternatives)?,
            Some(kind) => return Err(Refusal::invalid(format!("the parameter cannot point at {kind}"))),
            None => return Err(unknown_modifier(other, ParamKind::Reference)),
        },
    };
    Ok(Box::new(move |value, _| {
        let (name, kind, version) = match db.link(value) {
            Some(Link::Local { kind, id, version }) => (id, Some(kind), version),
            Some(Link::Url { url, version }) => (url, None, version),
            Some(Link::Contained(_)) | None => return Ok(false),
        };
        Ok(wanted.get(name).into_iter().flatten().any(|(wanted_kind, wanted_version)| {
            (wanted_kind.is_none() || *wanted_kind == kind)
                && (wanted_version.is_none() || wanted_version.as_deref() == version)
        }))
    }))
}

fn targets(db: &Database, only: Option<&'static str>, alternatives: &[&str]) -> Result<Targets> {
    let mut targets = Targets::new();
    for fields in each(alternatives, fields)? {
        let (name, kind, version) = match (fields.as_slice(), fields.first().map(|text| db.parse_link(text))) {
            ([_], Some(Link::Local { kind, id, version })) if only.is_none_or(|only| only == kind) => {
                (id, Some(kind), version)
            }
            ([id], Some(Link::Url { .. })) if only.is_none() || !id.contains(['/', ':']) => (id.as_str(), only, None),
            ([url, version], _) if only.is_none() => (url.as_str(), None, Some(version.as_str())),
            _ => {
                return Err(Refusal::invalid(
                    "the value must be an id, `Type/id`, a URL or `url|version`, and fit the modifier",
                ));
            }
        };
        targets.entry(name.to_owned()).or_default().push((kind, version.map(str::to_owned)));
    }
    Ok(targets)
}

/// Each named resource, and all that is `above` or `below` it in its type's hierarchy.
fn relatives(db: &Database, param: &Param, direction: &str, alternatives: &[&str]) -> Result<Targets> {
    let texts = each(alternatives, unescape)?;
    let (mut targets, mut seen) = (Targets::new(), HashSet::new());
    for text in &texts {
        let (kind, id) = match (db.parse_link(text), param.targets.names(db.schema).as_slice()) {
            (Link::Local { kind, id, .. }, _) => (kind, id),
            (_, &[kind]) if !text.contains(['/', ':']) => (kind, text.as_str()),
            _ => return Err(Refusal::cannot_evaluate("a hierarchy from anything but `Type/id`")),
        };
        // A parameter that leads back to its own type is the hierarchy; otherwise the target's `partOf` is.
        let own = db.param(kind, &param.name).filter(|own| std::ptr::eq(*own, param));
        let parent = own.or_else(|| db.param(kind, "partof")).or_else(|| db.param(kind, "part-of"));
        let parent = parent.ok_or_else(|| Refusal::cannot_evaluate(format_args!("a hierarchy of {kind}")))?;
        let mut pending = vec![id];
        while let Some(id) = pending.pop() {
            if !seen.insert((kind, id)) {
                continue;
            }
            targets.entry(id.to_owned()).or_default().push((Some(kind), None));
            let Some(subject) = db.store.current(kind, id).map(|version| Subject::of(version)) else { continue };
            let next = match direction {
                "below" => db.referrers(kind, parent, subject, false),
                _ => db.values(parent, subject).iter().flat_map(|value| db.targets(parent, value, false)).collect(),
            };
            pending.extend(next.into_iter().filter(|next| next.kind == kind).map(|next| next.id.as_str()));
        }
    }
    Ok(targets)
}
