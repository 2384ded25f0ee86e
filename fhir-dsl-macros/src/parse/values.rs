//! Values: a literal, a list, a variable or field, or any expression in braces.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::Lit;

use super::syntax::{Value, ValueKind};
use super::{conditions, sees_clause, sees_whole_clause};
use crate::cursor::{Cursor, Name, Place};
use crate::diagnostics::Diagnostics;

/// The value that must come next. If none does, `after` is blamed for needing `what`.
pub fn value(cursor: &mut Cursor, after: &Name, what: &str, out: &mut Diagnostics) -> Value {
    let first = cursor.span();
    let kind = match cursor.enter(Delimiter::Bracket) {
        Some(inside) => Some(list(inside, out)),
        None if is_omitted(cursor) => None,
        None => single(cursor, out),
    };
    let kind = kind.unwrap_or_else(|| {
        out.error(
            after,
            format!("`{}` needs {what} after it: a literal, a variable or `{{ an expression }}`", after.text),
        );
        ValueKind::Invalid
    });
    Value { place: Place { first, last: cursor.previous() }, kind }
}

/// A variable may be called `count` or `and`, so only what follows the word tells that the value was left out.
fn is_omitted(cursor: &Cursor) -> bool {
    let mut ahead = cursor.clone();
    let is_joint = ahead.word().is_some() && conditions::sees_joint(cursor);
    let is_used_as_value = ahead.is_empty() || ahead.sees(".") || sees_clause(&ahead) || conditions::sees_joint(&ahead);
    let has_unit = ahead.string().is_some();
    is_joint && !is_used_as_value || sees_whole_clause(cursor) && !has_unit
}

fn list(mut inside: Cursor, out: &mut Diagnostics) -> ValueKind {
    let mut values = Vec::new();
    while !inside.is_empty() {
        let first = inside.span();
        let Some(kind) = single(&mut inside, out) else {
            out.error(first, "expected a literal, a variable or `{ an expression }` in this list");
            return ValueKind::Invalid;
        };
        values.push(Value { place: Place { first, last: inside.previous() }, kind });
        if inside.punct(",").is_none() && !inside.is_empty() {
            out.error(inside.span(), "a comma is missing before this");
            return ValueKind::Invalid;
        }
    }
    ValueKind::List(values)
}

fn single(cursor: &mut Cursor, out: &mut Diagnostics) -> Option<ValueKind> {
    if let Some((text, _)) = cursor.string() {
        return Some(ValueKind::Text(text));
    }
    match cursor.peek()?.clone() {
        TokenTree::Literal(_) => Some(number(cursor, out)),
        TokenTree::Punct(_) if cursor.sees("-") && matches!(cursor.peek_at(1), Some(TokenTree::Literal(_))) => {
            Some(number(cursor, out))
        }
        TokenTree::Ident(word) if word == "true" || word == "false" => {
            cursor.bump();
            Some(ValueKind::Bool(word == "true"))
        }
        TokenTree::Group(group) if matches!(group.delimiter(), Delimiter::Brace | Delimiter::None) => {
            cursor.bump();
            // A user's macro passes `-1.50` as one fragment, and its precision counts.
            let mut inside = Cursor::new(group.stream(), group.span());
            let is_negative_number = group.delimiter() == Delimiter::None
                && inside.sees("-")
                && matches!((inside.peek_at(1), inside.peek_at(2)), (Some(TokenTree::Literal(_)), None));
            Some(if is_negative_number { number(&mut inside, out) } else { expression(&group, out) })
        }
        TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
            cursor.bump();
            out.error(group.span(), "a list goes in `[a, b]`, and an expression in `{ braces }`");
            Some(ValueKind::Invalid)
        }
        _ => variable(cursor, out),
    }
}

fn number(cursor: &mut Cursor, out: &mut Diagnostics) -> ValueKind {
    let first = cursor.span();
    let sign = if cursor.punct("-").is_some() { "-" } else { "" };
    let Some(TokenTree::Literal(literal)) = cursor.bump() else { return ValueKind::Invalid };
    let written = literal.to_string();
    let suffix = match Lit::new(literal) {
        Lit::Int(number) => number.suffix().to_owned(),
        Lit::Float(number) => number.suffix().to_owned(),
        _ => {
            out.error(cursor.previous(), "this kind of literal is not a search value; text goes in \"double quotes\"");
            return ValueKind::Invalid;
        }
    };
    let digits = written.strip_suffix(&suffix).unwrap_or(&written).replace('_', "");
    let mut whole = digits.clone();
    while let (true, Some(TokenTree::Literal(part))) = (cursor.sees("-"), cursor.peek_at(1)) {
        whole.push_str(&format!("-{part}"));
        cursor.bump();
        cursor.bump();
    }
    let place = Place { first, last: cursor.previous() };
    let is_rust_type =
        suffix.strip_prefix(['i', 'u', 'f']).is_some_and(|bits| bits == "size" || bits.parse::<u8>().is_ok());
    if whole != digits {
        out.error(place, format!("a date or a code goes in quotes: \"{whole}\""));
    } else if !suffix.is_empty() && !is_rust_type {
        out.error(place, format!("a unit goes in quotes after the number: `{digits} \"{suffix}\"`"));
    } else {
        return ValueKind::Number(format!("{sign}{digits}"));
    }
    ValueKind::Invalid
}

/// Braces would move their value, so they become parentheses unless they hold statements.
fn expression(group: &Group, out: &mut Diagnostics) -> ValueKind {
    if group.stream().is_empty() {
        out.error(group.span(), "these braces need an expression in them");
        return ValueKind::Invalid;
    }
    let has_statements =
        group.stream().into_iter().any(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ';'));
    let mut wrapped =
        Group::new(if has_statements { Delimiter::Brace } else { Delimiter::Parenthesis }, group.stream());
    wrapped.set_span(group.span());
    ValueKind::Rust(TokenTree::Group(wrapped).into())
}

/// `name`, `req.name`, `pair.0` or `Gender::Male`.
fn variable(cursor: &mut Cursor, out: &mut Diagnostics) -> Option<ValueKind> {
    let start = cursor.clone();
    let _ = cursor.punct("&").or_else(|| cursor.punct("*"));
    cursor.punct("::");
    if cursor.word().is_none() {
        *cursor = start;
        return None;
    }
    let mut needs_braces = false;
    loop {
        if cursor.punct("::").is_some() || cursor.punct(".").is_some() {
            // A dot with nothing after it is left to rustc, and lets an editor complete the field.
            if matches!(cursor.peek(), Some(TokenTree::Ident(_) | TokenTree::Literal(_))) {
                cursor.bump();
            }
        } else if cursor.sees_group(Delimiter::Parenthesis)
            || cursor.sees_group(Delimiter::Bracket)
            || cursor.sees("!")
            || cursor.sees("?")
        {
            needs_braces = true;
            cursor.bump();
        } else {
            break;
        }
    }
    let tokens: TokenStream = cursor.since(&start);
    if needs_braces {
        let place = Place { first: start.span(), last: cursor.previous() };
        out.error(place, "a value that is more than a variable or a field goes in braces: `{ … }`");
        return Some(ValueKind::Invalid);
    }
    Some(ValueKind::Rust(tokens))
}
