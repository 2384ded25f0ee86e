//! `_filter`: comparisons joined by `and`, `or` and `not`.

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::{Comparison, FilterExpression};

use super::compare::{fold, normalized, texts_of};
use super::criteria::Test;
use super::syntax::prefix_named;
use super::try_iter::{all, any};
use super::{Context, MatchError, Result, check_evaluable};
use crate::json::Document;

/// Makes the test for an ordinary `name=value` on a type.
pub type Filter<'a> = fn(Context<'a>, &'static str, &str, &str) -> Result<Test<'a>>;

pub fn test<'a>(cx: Context<'a>, kind: &'static str, text: &str, filter: Filter<'a>) -> Result<Test<'a>> {
    Compiler { cx, kind, filter }.expression(&FilterExpression::parse(text).map_err(MatchError::invalid)?)
}

struct Compiler<'a> {
    cx: Context<'a>,
    kind: &'static str,
    filter: Filter<'a>,
}

impl<'a> Compiler<'a> {
    fn expression(&self, expression: &FilterExpression<'_>) -> Result<Test<'a>> {
        let each =
            |parts: &[FilterExpression<'_>]| parts.iter().map(|it| self.expression(it)).collect::<Result<Vec<_>>>();
        Ok(match expression {
            FilterExpression::Compare(comparison) => self.comparison(*comparison)?,
            FilterExpression::Not(inner) => {
                let inner = self.expression(inner)?;
                Box::new(move |record, known| Ok(!inner(record, known)?))
            }
            FilterExpression::All(parts) => {
                let tests = each(parts)?;
                Box::new(move |record, known| all(&tests, |test| test(record, known)))
            }
            FilterExpression::Any(parts) => {
                let tests = each(parts)?;
                Box::new(move |record, known| any(&tests, |test| test(record, known)))
            }
            FilterExpression::Mixed(_) => {
                let what = "`and` beside `or` without brackets, which servers read in two ways";
                return Err(MatchError::cannot_evaluate(what));
            }
        })
    }

    /// Most comparisons are an ordinary parameter in another spelling.
    fn comparison(&self, Comparison { path: name, operator, value }: Comparison<'_>) -> Result<Test<'a>> {
        let (cx, value) = (self.cx, unquoted(value)?);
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
}

fn unquoted(value: &str) -> Result<String> {
    if !value.starts_with('"') {
        return Ok(value.to_owned());
    }
    let text = Document::parse(value, 1)?.root().primitive_text()?.map(String::from);
    text.ok_or_else(|| MatchError::invalid("a string is empty"))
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
