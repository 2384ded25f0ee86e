//! What follows `where`: comparisons, chains, `has`, composites and `raw`, joined by `and` and `or`.

use fhir_dsl_schema::rules::Operator;
use proc_macro2::{Delimiter, TokenTree};

use super::syntax::{Condition, Test, Value, ValueKind};
use super::values::value;
use super::{required, sees_clause, sees_whole_clause, skip_until};
use crate::cursor::{Cursor, DEEPEST, Name, Place};
use crate::diagnostics::Diagnostics;

/// What people type from habit, longest first, and the operator that they mean.
const SYMBOLS: [(&str, &str); 8] =
    [("==", "eq"), ("!=", "ne"), ("<>", "ne"), (">=", "ge"), ("<=", "le"), ("=", "eq"), (">", "gt"), ("<", "lt")];

/// `depth` counts the parentheses and the links of chains that lead here.
pub fn conditions(cursor: &mut Cursor, after: &Name, depth: usize, out: &mut Diagnostics) -> Condition {
    let mut terms = Vec::new();
    let mut before = after.clone();
    let (mut has_and, mut first_or) = (false, None);
    loop {
        let errors = out.count();
        terms.push((before.place, term(cursor, &before, depth, out)));
        if out.count() > errors {
            skip_until(cursor, |cursor| sees_joint(cursor) || sees_clause(cursor));
        }
        let Some(joint) = joint(cursor, out) else { break };
        match joint.text.as_str() {
            "or" => first_or = first_or.or(Some(joint.place)),
            _ => has_and = true,
        }
        before = joint;
    }
    match first_or {
        Some(_) if !has_and => return Condition::Any(terms),
        Some(or) => out.error(or, "beside `and`, the alternatives of `or` need parentheses: `a and (b or c)`"),
        None => {}
    }
    match terms.pop() {
        Some((_, only)) if terms.is_empty() => only,
        last => Condition::All(terms.into_iter().chain(last).collect()),
    }
}

/// Whether `and` or `or` comes next.
pub fn sees_joint(cursor: &Cursor) -> bool {
    cursor.clone().name().is_some_and(|name| name.is("and") || name.is("or"))
}

pub fn sees_operator(cursor: &Cursor) -> bool {
    cursor.clone().name().is_some_and(|name| !name.is_quoted() && Operator::named(&name.text).is_some())
}

fn joint(cursor: &mut Cursor, out: &mut Diagnostics) -> Option<Name> {
    if sees_joint(cursor) {
        return cursor.name();
    }
    let mut ahead = cursor.clone();
    let token = ahead.peek()?.clone();
    let (place, meant) = match ahead.word() {
        Some(word) if word.is("AND") => (word.place, "and"),
        Some(word) if word.is("OR") => (word.place, "or"),
        Some(_) => return None,
        None => [("&&", "and"), ("||", "or"), ("&", "and"), (",", "and")]
            .into_iter()
            .find_map(|(marks, meant)| Some((ahead.punct(marks)?, meant)))?,
    };
    if ahead.is_empty() || sees_whole_clause(&ahead) && !sees_condition(&ahead) {
        return None;
    }
    *cursor = ahead;
    out.error(place, format!("conditions are joined by the word `{meant}`"));
    Some(Name { text: meant.into(), place, tokens: vec![token] })
}

/// Whether a name and an operator come next, even if the name is also a clause's.
fn sees_condition(cursor: &Cursor) -> bool {
    let mut ahead = cursor.clone();
    ahead.name().is_some() && (sees_operator(&ahead) || ahead.sees_group(Delimiter::Parenthesis))
}

fn term(cursor: &mut Cursor, after: &Name, depth: usize, out: &mut Diagnostics) -> Condition {
    if depth > DEEPEST {
        out.error(cursor.span(), format!("conditions can be nested or chained at most {DEEPEST} deep"));
        cursor.bump();
        return Condition::All(Vec::new());
    }
    if let Some(inside) = cursor.enter(Delimiter::Parenthesis) {
        return enclosed(inside, after, depth, out);
    }
    let param = match cursor.clone().name() {
        Some(name) if sees_condition(cursor) => cursor.name().unwrap_or(name),
        _ => required(cursor, after, "a search parameter next, as in `family eq \"Smith\"`", out),
    };
    if param.is_missing() {
        return Condition::Compare { param, target: None, test: None };
    }
    if param.is("has") && !sees_operator(cursor) {
        return has(cursor, &param, depth, out);
    }
    if param.is("raw") && cursor.sees_group(Delimiter::Parenthesis) {
        return raw(cursor, &param, out).unwrap_or(Condition::All(Vec::new()));
    }
    if param.is("not") && (sees_condition(cursor) || cursor.sees_group(Delimiter::Parenthesis)) {
        out.error(
            &param,
            "FHIR cannot negate a whole condition; use the operator `not` or `ne`, as in `gender not \"male\"`",
        );
        return Condition::All(Vec::new());
    }
    if let Some(inside) = cursor.enter(Delimiter::Parenthesis) {
        return composite(inside, param, out);
    }
    let target = cursor.punct(":").map(|_| required(cursor, &param, "a resource type after the colon", out));
    if let Some(modifier) = target.as_ref().filter(|target| Operator::named(&target.text).is_some()) {
        out.error(modifier, format!("a modifier is written as the operator: `{} {} …`", param.text, modifier.text));
        return Condition::Compare { param, target: None, test: None };
    }
    if cursor.punct(".").is_some() {
        let inner = Box::new(term(cursor, &param, depth + 1, out));
        return Condition::Chain { param, target, inner };
    }
    let test = target.as_ref().is_none_or(|target| !target.is_missing()).then(|| test(cursor, out));
    Condition::Compare { param, target, test }
}

/// The conditions that fill a pair of parentheses.
fn enclosed(mut inside: Cursor, after: &Name, depth: usize, out: &mut Diagnostics) -> Condition {
    let errors = out.count();
    let condition = conditions(&mut inside, after, depth + 1, out);
    if !inside.is_empty() && out.count() == errors {
        out.error(inside.span(), "expected `and`, `or` or the closing parenthesis");
    }
    condition
}

/// The checker knows which operators would do, so it reports one that is missing or unknown.
fn test(cursor: &mut Cursor, out: &mut Diagnostics) -> Test {
    let invalid = |operator: Name| {
        let value = Value { place: operator.place, kind: ValueKind::Invalid };
        Test { operator, optional: None, value, unit: None }
    };
    let start = cursor.clone();
    let symbol = SYMBOLS.into_iter().find_map(|(marks, _)| Some((marks, cursor.punct(marks)?)));
    let operator = match symbol {
        Some((marks, place)) => Name { text: marks.into(), place, tokens: cursor.since(&start).into_iter().collect() },
        None if sees_operator(cursor) => cursor.name().unwrap_or_else(|| cursor.missing_name()),
        None if sees_joint(cursor) || sees_clause(cursor) => return invalid(cursor.missing_name()),
        None => {
            let is_word = matches!(cursor.peek(), Some(TokenTree::Ident(_)));
            let operator = if is_word { cursor.name() } else { None }.unwrap_or_else(|| cursor.missing_name());
            skip_until(cursor, |cursor| sees_joint(cursor) || sees_clause(cursor) || cursor.sees(","));
            return invalid(operator);
        }
    };
    let optional = cursor.punct("?");
    let what = if operator.is("missing") { "`true` or `false`" } else { "a value" };
    let given = value(cursor, &operator, what, out);
    let has_unit = cursor.clone().string().is_some() || cursor.sees_group(Delimiter::Brace);
    let unit = has_unit.then(|| value(cursor, &operator, "a unit", out));
    Test { operator, optional, value: given, unit }
}

/// The operator that a symbol such as `>=` stands for.
pub fn meaning_of(symbol: &str) -> Option<Operator> {
    SYMBOLS.into_iter().find(|(marks, _)| *marks == symbol).and_then(|(_, meant)| Operator::named(meant))
}

fn has(cursor: &mut Cursor, keyword: &Name, depth: usize, out: &mut Diagnostics) -> Condition {
    const FORM: &str = "as in `has Condition.patient(code eq \"…\")`";
    let source = required(cursor, keyword, &format!("a type, its reference parameter and a condition, {FORM}"), out);
    if cursor.punct(".").is_none() {
        if !source.is_missing() {
            out.error(&source, format!("`has` needs a type and its parameter that points back here, {FORM}"));
        }
        return Condition::Has { source, param: None, inner: None };
    }
    let param = required(cursor, &source, &format!("a reference parameter after the dot, {FORM}"), out);
    let inner = cursor.enter(Delimiter::Parenthesis).map(|inside| Box::new(enclosed(inside, &param, depth, out)));
    if inner.is_none() && !param.is_missing() {
        out.error(&param, format!("`has` needs a condition in parentheses after this, {FORM}"));
    }
    Condition::Has { source, param: Some(param), inner }
}

fn composite(mut inside: Cursor, param: Name, out: &mut Diagnostics) -> Condition {
    let mut components = Vec::new();
    let errors = out.count();
    while let Some(name) = inside.name() {
        components.push((name, test(&mut inside, out)));
        if inside.punct(",").is_none() {
            break;
        }
    }
    if !inside.is_empty() && out.count() == errors {
        out.error(
            inside.span(),
            "a composite's components are written `name operator value`, with commas between them",
        );
    }
    if out.count() > errors {
        return Condition::Compare { param, target: None, test: None };
    }
    Condition::Composite { param, components }
}

fn raw(cursor: &mut Cursor, keyword: &Name, out: &mut Diagnostics) -> Option<Condition> {
    const FORM: &str = "`raw` takes a name and a value, as in `raw(\"x-vendor\", value)`";
    let Some(mut inside) = cursor.enter(Delimiter::Parenthesis) else { return out.fail(keyword, FORM) };
    let place: Place = keyword.place.to(cursor.previous());
    let errors = out.count();
    let name = value(&mut inside, keyword, "a name", out);
    let given = inside.punct(",").map(|_| value(&mut inside, keyword, "a value", out));
    inside.punct(",");
    match given {
        _ if out.count() > errors => None,
        Some(value) if inside.is_empty() => Some(Condition::Raw { place, name, value }),
        _ => out.fail(place, FORM),
    }
}
