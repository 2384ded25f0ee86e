//! `_filter`: comparisons joined by `and`, `or` and `not`.

use fhir_dsl_schema::ParamKind;

use super::compare::{fold, normalized, texts_of};
use super::criteria::Test;
use super::syntax::prefix_named;
use super::try_iter::{all, any};
use super::{Context, MatchError, Result, check_evaluable};
use crate::json::Document;

const MAX_NESTING: usize = 32;

/// Makes the test for an ordinary `name=value` on a type.
pub type Filter<'a> = fn(Context<'a>, &'static str, &str, &str) -> Result<Test<'a>>;

pub fn test<'a>(cx: Context<'a>, kind: &'static str, text: &str, filter: Filter<'a>) -> Result<Test<'a>> {
    let mut parser = Parser { cx, kind, filter, rest: text };
    let test = parser.expression(0)?;
    if parser.rest.trim().is_empty() { Ok(test) } else { Err(MatchError::invalid("expected `and`, `or` or the end")) }
}

struct Parser<'a, 'q> {
    cx: Context<'a>,
    kind: &'static str,
    filter: Filter<'a>,
    rest: &'q str,
}

impl<'a, 'q> Parser<'a, 'q> {
    fn expression(&mut self, depth: usize) -> Result<Test<'a>> {
        if depth > MAX_NESTING {
            return Err(MatchError::cannot_evaluate(format_args!("more than {MAX_NESTING} levels of brackets")));
        }
        let mut terms = vec![self.term(depth)?];
        let mut joiner = None;
        while let Some(word) = ["and", "or"].into_iter().find(|word| self.eat(word)) {
            // FHIR says left to right, and servers put `and` first.
            if *joiner.get_or_insert(word) != word {
                return Err(MatchError::cannot_evaluate(
                    "`and` beside `or` without brackets, which servers read in two ways",
                ));
            }
            terms.push(self.term(depth)?);
        }
        Ok(match joiner {
            Some("or") => Box::new(move |record, known| any(&terms, |test| test(record, known))),
            _ => Box::new(move |record, known| all(&terms, |test| test(record, known))),
        })
    }

    fn term(&mut self, depth: usize) -> Result<Test<'a>> {
        let negated = self.eat("not");
        if !self.eat("(") {
            return if negated { Err(MatchError::invalid("`not` needs brackets")) } else { self.comparison() };
        }
        let inner = self.expression(depth + 1)?;
        if !self.eat(")") {
            return Err(MatchError::invalid("a bracket is not closed"));
        }
        Ok(Box::new(move |record, known| Ok(inner(record, known)? != negated)))
    }

    /// Most comparisons are an ordinary parameter in another spelling.
    fn comparison(&mut self) -> Result<Test<'a>> {
        let (cx, name, operator, value) = (self.cx, self.word()?, self.word()?, self.value()?);
        if name.contains(['.', '[', ':']) {
            return Err(MatchError::cannot_evaluate("a path; only the searched type's own parameters can be compared"));
        }
        let param = cx.known_param(self.kind, name)?;
        check_evaluable(param)?;
        let escaped = value.replace('\\', r"\\").replace(',', r"\,");
        let (modifier, value) = match (param.kind, operator) {
            (_, "pr") => (":missing", value.parse::<bool>().map_or(value, |present| (!present).to_string())),
            (ParamKind::String, "eq" | "ne" | "co" | "sw" | "ew") => {
                let fits: fn(&str, &str) -> bool = match operator {
                    "eq" => |text, wanted| text == wanted,
                    "ne" => |text, wanted| text != wanted,
                    "co" => |text, wanted| text.contains(wanted),
                    "sw" => |text, wanted| text.starts_with(wanted),
                    _ => |text, wanted| text.ends_with(wanted),
                };
                let wanted = normalized(&value, fold)?;
                return Ok(Box::new(move |record, _| {
                    cx.any_value(param, record, |value| {
                        Ok(texts_of(value)?.iter().any(|text| fits(&fold(text), &wanted)))
                    })
                }));
            }
            (ParamKind::Token, "eq") => ("", with_system_url(&escaped)),
            (ParamKind::Token, "ss") => (":below", with_system_url(&escaped)),
            (ParamKind::Token, "sb") => (":above", with_system_url(&escaped)),
            (ParamKind::Token, "in") => (":in", escaped),
            (ParamKind::Reference, "re") | (ParamKind::Uri, "eq") => ("", escaped),
            (ParamKind::Date | ParamKind::Number | ParamKind::Quantity, _) if prefix_named(operator).is_some() => {
                ("", format!("{operator}{}", escaped.replace("|ucum|", "|http://unitsofmeasure.org|")))
            }
            (kind, _) => {
                return Err(MatchError::cannot_evaluate(format_args!(
                    "this operator on `{name}`, a {} parameter",
                    kind.name()
                )));
            }
        };
        (self.filter)(cx, self.kind, &format!("{name}{modifier}"), &value)
    }

    /// Takes a bracket, or a keyword that no name goes on from.
    fn eat(&mut self, token: &str) -> bool {
        let rest = self.rest.trim_start().strip_prefix(token);
        let rest =
            rest.filter(|rest| matches!(token, "(" | ")") || rest.starts_with(|c: char| c == '(' || c.is_whitespace()));
        rest.inspect(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> Result<&'q str> {
        let text = self.rest.trim_start();
        let (word, rest) = text.split_at(text.find(|c: char| c == ')' || c.is_whitespace()).unwrap_or(text.len()));
        self.rest = rest;
        if word.is_empty() { Err(MatchError::invalid("a comparison is `parameter operator value`")) } else { Ok(word) }
    }

    /// A word, or a string in JSON's syntax.
    fn value(&mut self) -> Result<String> {
        let text = self.rest.trim_start();
        let Some(inside) = text.strip_prefix('"') else { return self.word().map(str::to_owned) };
        let mut escaped = false;
        let end = inside.find(|c: char| {
            let closes = c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            closes
        });
        let (quoted, rest) = text.split_at(end.ok_or_else(|| MatchError::invalid("a string is not closed"))? + 2);
        self.rest = rest;
        let text = Document::parse(quoted, 1)?.root().primitive_text()?.map(String::from);
        text.ok_or_else(|| MatchError::invalid("a string is empty"))
    }
}

/// `_filter` has short names for four systems.
fn with_system_url(token: &str) -> String {
    match token.split_once('|') {
        Some(("loinc", code)) => format!("http://loinc.org|{code}"),
        Some(("snomed", code)) => format!("http://snomed.info/sct|{code}"),
        Some(("rxnorm", code)) => format!("http://www.nlm.nih.gov/research/umls/rxnorm|{code}"),
        Some(("ucum", code)) => format!("http://unitsofmeasure.org|{code}"),
        _ => token.to_owned(),
    }
}
