//! `include`, `revinclude` and the `with` tree.

use proc_macro2::{Delimiter, Group};

use super::syntax::{Branch, How, Include, IncludedBy};
use super::{comma, list, required, sees_clause};
use crate::cursor::{Cursor, DEEPEST, Name};
use crate::diagnostics::Diagnostics;

/// `iterate`, `recurse` or `logical` holds for the rest of its clause.
pub fn includes(cursor: &mut Cursor, keyword: &Name, out: &mut Diagnostics) -> Vec<Include> {
    let what = match keyword.is("include") {
        true => "a reference parameter, as in `include subject`",
        false => "a type and its reference parameter, as in `revinclude Condition.patient`",
    };
    let mut how = How::Plain;
    list(cursor, out, |cursor, out| {
        for (word, meaning) in [("iterate", How::Iterate), ("recurse", How::Recurse), ("logical", How::Logical)] {
            if cursor.keyword(word).is_some() {
                how = meaning;
                break;
            }
        }
        let mut by = |cursor: &mut Cursor, after: &Name, what: &str| match cursor.punct("*") {
            Some(star) => IncludedBy::Any(star.first),
            None => IncludedBy::Param(required(cursor, after, what, out)),
        };
        let (source, param) = match by(cursor, keyword, what) {
            IncludedBy::Param(source) if cursor.punct(".").is_some() => {
                let param = by(cursor, &source, "a reference parameter after the dot");
                (Some(source), param)
            }
            param => (None, param),
        };
        let target = cursor.punct(":").map(|_| required(cursor, keyword, "a resource type after the colon", out));
        if let Some(inside) = cursor.group(Delimiter::Parenthesis) {
            out.error(inside.span(), cannot_filter(source.as_ref(), &param, &inside));
            // A gap, so that the checker finds no second mistake in it.
            return Include { how, source: None, param: IncludedBy::Param(cursor.missing_name()), target: None };
        }
        Include { how, source, param, target }
    })
}

fn cannot_filter(source: Option<&Name>, param: &IncludedBy, conditions: &Group) -> String {
    let advice = match (source, param) {
        (Some(source), IncludedBy::Param(param)) => {
            let written = conditions.span().source_text();
            let inside = written.as_deref().and_then(|text| text.strip_prefix('(')?.strip_suffix(')'));
            let inside = inside.filter(|text| !text.contains('\n')).unwrap_or("…").trim().trim_start_matches("where ");
            format!("in its place, write a subquery: `select {}.{}(where {inside})`", source.text, param.text)
        }
        _ => "to filter the matches by what they point at, write a chain, as in `where patient.family eq \"Smith\"`"
            .into(),
    };
    format!("FHIR cannot filter an include; {advice}")
}

pub fn tree(cursor: &mut Cursor, keyword: &Name, out: &mut Diagnostics) -> Vec<Branch> {
    let mut branches = vec![branch(cursor, keyword, false, out)];
    while comma(cursor, out) || !sees_clause(cursor) && cursor.clone().name().is_some() {
        branches.push(branch(cursor, keyword, false, out));
    }
    branches
}

fn branch(cursor: &mut Cursor, keyword: &Name, in_braces: bool, out: &mut Diagnostics) -> Branch {
    // No clause can start inside braces, so any word there is a name.
    let name = |cursor: &mut Cursor, after: &Name, what: &str, out: &mut Diagnostics| {
        let inner = if in_braces { cursor.name() } else { None };
        inner.unwrap_or_else(|| required(cursor, after, what, out))
    };
    let first = name(cursor, keyword, "a reference parameter, as in `with patient{Patient{organization}}`", out);
    let (source, param) = match cursor.punct(".") {
        Some(_) => (Some(first.clone()), name(cursor, &first, "a reference parameter after the dot", out)),
        None => (None, first),
    };
    let modifier = cursor.punct(":").map(|_| name(cursor, &param, "`recur` or `logical` after the colon", out));
    let children = cursor.enter(Delimiter::Brace).map(|inside| children(inside, &param, out)).unwrap_or_default();
    Branch { source, param, modifier, children }
}

fn children(mut inside: Cursor, parent: &Name, out: &mut Diagnostics) -> Vec<Branch> {
    if inside.depth() > DEEPEST {
        out.error(inside.span(), format!("a `with` tree can be at most {DEEPEST} braces deep"));
        return Vec::new();
    }
    if inside.is_empty() {
        out.error(inside.span(), "these braces are empty; fill them or remove them");
        return vec![Branch { source: None, param: inside.missing_name(), modifier: None, children: Vec::new() }];
    }
    let mut branches = Vec::new();
    while !inside.is_empty() {
        if inside.clone().name().is_none() {
            out.error(inside.span(), "expected a resource type or a reference parameter");
            break;
        }
        branches.push(branch(&mut inside, parent, true, out));
        inside.punct(",");
    }
    branches
}
