//! The fields after `select`: `[name:] path [!] [{ fields } [into Type]] [=> closure] [or fallback]`.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::paths::{self, Path};
use super::syntax::Value;
use super::{sees_clause, sees_whole_clause, skip_until, values};
use crate::cursor::{Cursor, DEEPEST, Name};
use crate::diagnostics::Diagnostics;

/// The fields of a row or of a nested row.
pub struct Select {
    pub fields: Vec<ParsedField>,
    pub into: Option<TokenStream>,
    /// The empty slot after the last comma, where an editor offers the next field.
    pub next_slot: Option<Name>,
    /// Some of it was a mistake, which has been reported.
    pub is_broken: bool,
}

pub struct ParsedField {
    pub name: Option<Name>,
    pub path: Path,
    pub required: Option<Span>,
    pub nested: Option<Select>,
    pub map: Option<TokenStream>,
    pub fallback: Option<Value>,
}

/// Starts just after `select`, and stops where a field ends without a comma.
pub fn parse(cursor: &mut Cursor, keyword: Span, out: &mut Diagnostics) -> Select {
    let errors = out.count();
    let mut select = fields(cursor, keyword, true, out);
    select.into = into(cursor, out);
    select.is_broken = out.count() > errors;
    select
}

fn fields(cursor: &mut Cursor, opening: Span, clauses_follow: bool, out: &mut Diagnostics) -> Select {
    let mut select = Select { fields: Vec::new(), into: None, next_slot: None, is_broken: false };
    let ends = |cursor: &Cursor| cursor.is_empty() || clauses_follow && (sees_clause(cursor) || sees_into(cursor));
    loop {
        if cursor.is_empty() || clauses_follow && !sees_field(cursor) {
            select.next_slot = Some(cursor.missing_name());
            if select.fields.is_empty() {
                out.error(opening, "a row needs at least one field, as in `select id, name`");
            }
            return select;
        }
        let errors = out.count();
        select.fields.push(field(cursor, out));
        if out.count() == errors && !ends(cursor) && !cursor.sees(",") {
            let (problem, is_next_field) = leftover(cursor);
            out.error(cursor.span(), problem);
            if is_next_field {
                continue;
            }
        }
        skip_until(cursor, |cursor| cursor.sees(",") || ends(cursor));
        if cursor.punct(",").is_none() {
            return select;
        }
    }
}

/// What to say of a token that follows a whole field, and whether it starts the next one.
fn leftover(cursor: &Cursor) -> (&'static str, bool) {
    match cursor.peek() {
        _ if sees_into(cursor) => ("`into` goes after the closing brace", false),
        Some(TokenTree::Ident(_)) => ("a comma is missing before this", true),
        _ => ("a field is `name: path`, then `!`, `{ fields }`, `=> closure` and `or fallback`, in that order", false),
    }
}

/// An element may be called `total` or `count`, so only what follows the word tells it from a clause.
fn sees_field(cursor: &Cursor) -> bool {
    let mut ahead = cursor.clone();
    ahead.word();
    let continues = ahead.sees("!") || ahead.sees("=>") || ahead.sees_group(Delimiter::Bracket) || sees_into(&ahead);
    continues || !sees_whole_clause(cursor) && !sees_into(cursor)
}

fn sees_into(cursor: &Cursor) -> bool {
    let mut ahead = cursor.clone();
    ahead.keyword("into").is_some() && !ahead.sees(",") && (!ahead.sees(":") || ahead.sees("::"))
}

fn field(cursor: &mut Cursor, out: &mut Diagnostics) -> ParsedField {
    let mut ahead = cursor.clone();
    let name = ahead.word().filter(|_| ahead.punct(":").is_some());
    if name.is_some() {
        *cursor = ahead;
    }
    let path = paths::path(cursor, out);
    let required = cursor.punct("!").map(|mark| mark.first);
    let nested = cursor.enter(Delimiter::Brace).and_then(|mut inside| {
        if inside.depth() > DEEPEST {
            return out.fail(cursor.previous(), format!("rows can nest at most {DEEPEST} deep"));
        }
        let nested = fields(&mut inside, cursor.previous(), false, out);
        Some(Select { into: into(cursor, out), ..nested })
    });
    let map = cursor.punct("=>").and_then(|arrow| match expression(cursor) {
        tokens if tokens.is_empty() => out.fail(arrow, "`=>` needs a closure or the name of a function after it"),
        tokens => Some(tokens),
    });
    let mut ahead = cursor.clone();
    let fallback = ahead.word().filter(|word| word.is("or")).map(|or| {
        *cursor = ahead;
        values::value(cursor, &or, "a fallback", out)
    });
    ParsedField { name, path, required, nested, map, fallback }
}

fn into(cursor: &mut Cursor, out: &mut Diagnostics) -> Option<TokenStream> {
    let keyword = cursor.keyword("into")?;
    cursor.rust_path().or_else(|| out.fail(keyword, "`into` needs the name of your struct"))
}

/// The words after which a Rust expression must go on.
const BEFORE_OPERAND: [&str; 17] = [
    "as", "async", "break", "const", "dyn", "else", "for", "if", "impl", "in", "let", "loop", "match", "move", "mut",
    "return", "while",
];

/// Takes a Rust expression without parsing it, so that a half-typed one passes through to the editor.
///
/// It ends at a comma, or at a word that comes straight after a whole operand, which Rust never allows.
fn expression(cursor: &mut Cursor) -> TokenStream {
    let start = cursor.clone();
    let (mut after_operand, mut in_parameters, mut in_return_type, mut angles) = (false, false, false, 0_usize);
    while let Some(token) = cursor.peek().cloned() {
        let is_enclosed = in_parameters || angles > 0;
        if cursor.punct("::<").is_some() {
            (angles, after_operand) = (angles + 1, false);
            continue;
        } else if cursor.punct("->").is_some() {
            (in_return_type, after_operand) = (!is_enclosed, false);
            continue;
        } else if after_operand && !in_parameters && cursor.punct("||").is_some() {
            after_operand = false;
            continue;
        }
        after_operand = match token {
            TokenTree::Ident(word) => {
                let word = word.to_string();
                if after_operand && !is_enclosed && !matches!(word.as_str(), "as" | "else" | "in") {
                    break;
                }
                !BEFORE_OPERAND.contains(&word.as_str())
            }
            TokenTree::Punct(mark) => match mark.as_char() {
                ',' if !is_enclosed => break,
                '|' if in_parameters || !after_operand => {
                    in_parameters = !in_parameters;
                    false
                }
                '<' if angles > 0 || in_return_type => {
                    angles += 1;
                    false
                }
                '>' if angles > 0 => {
                    angles -= 1;
                    true
                }
                // The word of a lifetime is no operand.
                '\'' => cursor.bump().is_none(),
                mark => mark == '?',
            },
            TokenTree::Group(group) => {
                in_return_type &= group.delimiter() != Delimiter::Brace;
                true
            }
            TokenTree::Literal(_) => true,
        };
        cursor.bump();
    }
    cursor.since(&start)
}
