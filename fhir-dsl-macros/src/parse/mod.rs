//! Tokens to a syntax tree. The parser knows no FHIR names, and goes on after a mistake.

mod conditions;
mod includes;
mod path_conditions;
pub mod paths;
pub mod select;
pub mod syntax;
mod values;

use fhir_dsl_schema::stands_for;
use proc_macro2::{Delimiter, TokenStream};

use crate::cursor::{Cursor, Name};
use crate::diagnostics::{Diagnostics, advice};
pub use conditions::meaning_of;
use syntax::{Clause, ClauseKind, Mode, Query, SortKey};

/// The words that start a clause. None is reserved anywhere else.
#[rustfmt::skip]
const CLAUSES: [&str; 18] = [
    "where", "include", "revinclude", "with", "sort", "count", "limit", "offset", "total", "summary", "contained",
    "contained-type", "elements", "select", "as", "in", "from", "join-by",
];

pub fn query(mut cursor: Cursor, out: &mut Diagnostics) -> Option<Query> {
    let start = cursor.clone();
    let verb = cursor.word().unwrap_or_else(|| cursor.missing_name());
    out.hint(&verb, ["search", "read"]);
    if !verb.is("search") && !verb.is("read") {
        return out.fail(start.span(), "a query starts with `search` or `read`, as in `search Patient where …`");
    }
    let resource = match sees_clause(&cursor) {
        true => None,
        false => cursor.word(),
    };
    let resource = resource.unwrap_or_else(|| {
        out.error(&verb, format!("`{}` needs a resource type, as in `{0} Patient`", verb.text));
        cursor.missing_name()
    });
    let mut query = Query { resource, read: None, clauses: Vec::new() };
    if query.resource.is_missing() {
        return Some(query);
    }
    if verb.is("read") {
        let read = Name { text: format!("read {}", query.resource.text), ..query.resource.clone() };
        if cursor.clone().keyword("as").is_some() {
            query.clauses.extend(clause(&mut cursor, out));
        }
        query.read = Some(values::value(&mut cursor, &read, "an id", out));
    }
    query.clauses.extend(clauses(cursor, out));
    Some(query)
}

/// The clauses that fill the rest of a query, or a subquery's parentheses.
fn clauses(mut cursor: Cursor, out: &mut Diagnostics) -> Vec<Clause> {
    let mut clauses = Vec::new();
    while !cursor.is_empty() {
        let before = out.count();
        clauses.extend(clause(&mut cursor, out));
        if out.count() > before {
            skip_until(&mut cursor, sees_clause);
        }
    }
    clauses
}

/// Takes a clause's keyword. `sort` comes before hyphens are joined, for `sort -date`.
fn clause_keyword(cursor: &mut Cursor) -> Option<(&'static str, Name)> {
    let mut ahead = cursor.clone();
    let name = match ahead.clone().word()?.is("sort") {
        true => ahead.word()?,
        false => ahead.name()?,
    };
    let keyword = CLAUSES.into_iter().find(|keyword| stands_for(&name.text, keyword))?;
    *cursor = ahead;
    Some((keyword, name))
}

/// Whether a clause's keyword comes next.
pub fn sees_clause(cursor: &Cursor) -> bool {
    clause_keyword(&mut cursor.clone()).is_some()
}

/// Whether a clause's keyword comes next and is followed by something that only a clause could explain. Where a name
/// or a value is due, that tells `sort date, count 5` from a parameter or variable called `count`.
pub fn sees_whole_clause(cursor: &Cursor) -> bool {
    let mut ahead = cursor.clone();
    clause_keyword(&mut ahead).is_some() && !ends_item(&ahead)
}

fn ends_item(cursor: &Cursor) -> bool {
    cursor.is_empty()
        || [",", ".", ":"].into_iter().any(|mark| cursor.sees(mark))
        || cursor.sees_group(Delimiter::Brace)
        || sees_clause(cursor)
        || conditions::sees_joint(cursor)
}

/// Skips what is left of something that was reported, a whole name at a time.
pub fn skip_until(cursor: &mut Cursor, stops: impl Fn(&Cursor) -> bool) {
    while !cursor.is_empty() && !stops(cursor) {
        if cursor.name().is_none() {
            cursor.bump();
        }
    }
}

fn clause(cursor: &mut Cursor, out: &mut Diagnostics) -> Option<Clause> {
    let Some((word, keyword)) = clause_keyword(cursor) else {
        return not_a_clause(cursor, out);
    };
    let kind = match word {
        "where" => ClauseKind::Where(Box::new(conditions::conditions(cursor, &keyword, 1, out))),
        "include" | "revinclude" => ClauseKind::Include(includes::includes(cursor, &keyword, out)),
        "with" => ClauseKind::With(includes::tree(cursor, &keyword, out)),
        "sort" => ClauseKind::Sort(sort(cursor, &keyword, out)),
        "count" | "limit" | "offset" => ClauseKind::Number(values::value(cursor, &keyword, "a number", out)),
        "elements" => ClauseKind::Elements(list(cursor, out, |cursor, out| {
            let first = required(cursor, &keyword, "an element, as in `elements id, status`", out);
            match cursor.punct(".") {
                Some(_) => (Some(first.clone()), required(cursor, &first, "an element after the dot", out)),
                None => (None, first),
            }
        })),
        "select" => ClauseKind::Select(select::parse(cursor, keyword.span(), out)),
        "as" => ClauseKind::Profile(path(cursor, &keyword, out)?, is_without_filter(cursor, out)),
        "in" => {
            let owner = required(cursor, &keyword, "a type and an id, as in `in Patient id`", out);
            let id = (!owner.is_missing()).then(|| {
                values::value(cursor, &Name { text: format!("in {}", owner.text), ..owner.clone() }, "an id", out)
            });
            ClauseKind::Compartment { owner, id }
        }
        "from" => ClauseKind::From(values::value(cursor, &keyword, "a search", out)),
        _ => ClauseKind::Mode(match cursor.sees_group(Delimiter::Brace) {
            true => Mode::Value(values::value(cursor, &keyword, "a mode", out)),
            // The checker knows the modes, so it reports a missing one.
            false if sees_whole_clause(cursor) && !sees_mode_then_clause(cursor) => Mode::Word(cursor.missing_name()),
            false => Mode::Word(cursor.name().unwrap_or_else(|| cursor.missing_name())),
        }),
    };
    Some(Clause { word, place: keyword.place, kind })
}

/// In `summary count sort -date`, `count` is the mode.
fn sees_mode_then_clause(cursor: &Cursor) -> bool {
    let mut ahead = cursor.clone();
    ahead.word().is_some_and(|word| word.is("count") || word.is("contained"))
}

fn not_a_clause(cursor: &mut Cursor, out: &mut Diagnostics) -> Option<Clause> {
    let Some(name) = cursor.name() else {
        let message = match cursor.sees(",") || cursor.sees(";") {
            true => "clauses need nothing between them; remove this".into(),
            false => format!("expected a clause: {}", CLAUSES.join(", ")),
        };
        return out.fail(cursor.bump()?.span(), message);
    };
    let advice = match name.text.to_ascii_lowercase().as_str() {
        "and" | "or" => "it joins conditions inside `where`, and the items of other clauses take commas".into(),
        "order" | "orderby" | "order_by" => "write `sort name`, or `sort -name` to descend".into(),
        "join" => "`include` and `revinclude` bring back related resources".into(),
        "filter" => "conditions come after `where`".into(),
        word if word == "raw" || conditions::sees_operator(cursor) => {
            "a condition comes after `where`, or after `and`".into()
        }
        _ => advice(&name.text, "is a comma missing before it? The clauses are", CLAUSES),
    };
    out.fail(&name, format!("`{}` does not start a clause; {advice}", name.text))
}

/// A name that must come next. If it does not, `after` is blamed for needing `what`.
fn required(cursor: &mut Cursor, after: &Name, what: &str, out: &mut Diagnostics) -> Name {
    let name = if sees_whole_clause(cursor) { None } else { cursor.name() };
    name.unwrap_or_else(|| {
        if !after.is_missing() && !cursor.ends_after_comma() {
            out.error(after, format!("`{}` needs {what}", after.text));
        }
        cursor.missing_name()
    })
}

/// Items with commas between them.
fn list<T>(
    cursor: &mut Cursor,
    out: &mut Diagnostics,
    mut item: impl FnMut(&mut Cursor, &mut Diagnostics) -> T,
) -> Vec<T> {
    let mut items = vec![item(cursor, out)];
    while comma(cursor, out) {
        items.push(item(cursor, out));
    }
    items
}

/// Takes a comma, and says whether an item is to follow.
fn comma(cursor: &mut Cursor, out: &mut Diagnostics) -> bool {
    let Some(place) = cursor.punct(",") else { return false };
    let is_stray = sees_whole_clause(cursor);
    if is_stray {
        out.error(place, "a comma always brings another item; remove it before the next clause");
    }
    // A trailing comma is no mistake, but in an editor it is a slot to complete.
    !is_stray && (!cursor.is_empty() || crate::hints::in_editor())
}

fn sort(cursor: &mut Cursor, keyword: &Name, out: &mut Diagnostics) -> Vec<SortKey> {
    let mut keys = Vec::new();
    loop {
        let descending = cursor.punct("-").is_some();
        let param = required(cursor, keyword, "a search parameter, as in `sort -date, status`", out);
        let mut ahead = cursor.clone();
        if let Some(direction) = ahead.word().filter(|word| ["asc", "desc"].contains(&&*word.text.to_lowercase())) {
            out.error(&direction, format!("`sort {0}` ascends and `sort -{0}` descends; remove this word", param.text));
            *cursor = ahead;
        }
        let lacks_comma = cursor.sees("-") && !param.is_missing();
        if lacks_comma {
            out.error(cursor.span(), format!("a comma is missing between `{}` and the next key", param.text));
        }
        keys.push(SortKey { param, descending });
        if !lacks_comma && !comma(cursor, out) {
            return keys;
        }
    }
}

/// The path of a profile's struct.
fn path(cursor: &mut Cursor, keyword: &Name, out: &mut Diagnostics) -> Option<TokenStream> {
    let path = if sees_whole_clause(cursor) { None } else { cursor.rust_path() };
    path.or_else(|| out.fail(keyword, "`as` needs the name of a profile's struct"))
}

/// Takes `without _profile`. In a read, a variable called `without` may stand here as the id.
fn is_without_filter(cursor: &mut Cursor, out: &mut Diagnostics) -> bool {
    let mut ahead = cursor.clone();
    let Some(without) = ahead.word().filter(|word| word.is("without")) else { return false };
    let Some(what) = ahead.word().filter(|word| !word.is("select")) else { return false };
    out.hint(&what, ["_profile"]);
    if !what.is("_profile") {
        out.error(&without, "to send no filter for the profile, write `without _profile`");
    }
    *cursor = ahead;
    true
}
