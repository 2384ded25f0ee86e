//! Checking the conditions of `where`.

use super::check::PathChecker;
use super::focus::Scale;
use super::{Argument, Focus, Logic, Path, PathError, Stage, Step, Steps, Suspect, Test};
use crate::fhirpath::{Literal, Operator, parse_clock, parse_moment};
use crate::rules::{Number, Origin, ValueRule};
use crate::suggest::nearest;

impl PathChecker<'_> {
    pub(super) fn filter(&mut self, tests: &[Test], logic: &Logic) -> Result<(), PathError> {
        let checked = tests.iter().enumerate().map(|(operand, test)| self.test(operand, test));
        let stage = Stage::Where(checked.collect::<Result<_, _>>()?, logic.clone());
        self.stages.push(stage);
        if let ([Test { path, comparison: Some((Operator::Equal, Argument::Literal(url))) }], Logic::Test(_)) =
            (tests, logic)
            && matches!(&path[..], [Step::Name(name)] if name == "url")
        {
            for focus in self.foci.iter_mut().filter(|focus| focus.type_name() == "Extension") {
                focus.urls.push((focus.route.len(), url.clone()));
            }
        }
        Ok(())
    }

    /// `where(name = value)`
    pub(super) fn filter_by(&mut self, name: &str, value: &Argument) -> Result<(), PathError> {
        let test = Test { path: vec![Step::Name(name.into())], comparison: Some((Operator::Equal, value.clone())) };
        self.filter(&[test], &Logic::Test(0))
    }

    /// The path that says whether one test holds.
    fn test(&mut self, operand: usize, Test { path: steps, comparison }: &Test) -> Result<Path, PathError> {
        let (schema, at, text) = (self.checker.schema, self.at, Steps(steps));
        let mut path = self.inner(operand, steps, comparison.is_some())?;
        let output = self.checker.rust_type(&path, steps).map_err(|error| error.within(at, operand))?.render("", "");
        let at_path = |message| PathError::at(steps.len().saturating_sub(1), message).within(at, operand);
        let at_value = |message| PathError::at(steps.len(), message).within(at, operand);
        let scale = Focus::scale(&path.foci, schema);
        let is_true = (Operator::Equal, Argument::Literal("true".into()));
        let (operator, value) = match comparison {
            None if matches!(path.stages.last(), Some(Stage::Exists)) => return Ok(path),
            None if scale == Some(Scale::Flag) => &is_true,
            None => {
                let advice = format!("compare it with `=`, or ask whether it is there with `{text}.exists()`");
                return Err(at_path(format!("`{text}` is {output}, which is not true or false; {advice}")));
            }
            Some(comparison) => comparison,
        };
        let (symbol, is_order) =
            (operator.symbol(), !matches!(operator, Operator::Equal | Operator::NotEqual | Operator::In));
        if !path.foci.iter().all(Focus::is_primitive) {
            let advice = match path.foci.iter().find_map(Focus::choice) {
                Some(choice) => format!("add the type to the name `{}`, or `.start()` for a date", choice.name),
                None if matches!(path.foci[0].type_name(), "CodeableConcept" | "Coding") => {
                    format!("write `{text}.has_coding({value})`")
                }
                None => "add a step into it".to_owned(),
            };
            return Err(at_path(format!(
                "`where` compares text, a number or a code, and `{text}` is {output}; {advice}"
            )));
        } else if is_order && !matches!(scale, Some(Scale::Number | Scale::Date | Scale::Time)) {
            return Err(at_path(format!("`{symbol}` compares numbers, dates and times, and `{text}` is {output}")));
        } else if *operator == Operator::NotEqual && path.is_list() {
            let advice = format!("for none of them to be this one, write `not({text} = {value})`");
            return Err(at_path(format!("`{text}` can have several values, so `!=` is unclear; {advice}")));
        }
        match (operator, value) {
            (Operator::In, Argument::Literal(_)) => return Err(at_value(format!("`in` takes a list: `[{value}]`"))),
            (Operator::In, _) | (_, Argument::Literal(_) | Argument::Variable(_)) => {}
            _ => return Err(at_value(format!("`{symbol}` takes one value; for a list, write `in`"))),
        }
        for value in value.items() {
            let checked = match (scale, value.text()) {
                (Some(scale), Some(literal)) if scale != Scale::Text => check_literal(scale, literal, &text),
                _ => self.check_code(&path.foci, value),
            };
            checked.map_err(at_value)?;
            if let Some((text, spelling)) = token_spelling(steps, &path, value) {
                let message =
                    format!("a path has the system and the code apart, so this matches nothing; write `{spelling}`");
                self.suspects.push(Suspect { text, warning: at_value(message) });
            }
        }
        let texts = value.items().iter().filter_map(Argument::text).map(String::from).collect();
        let types = path.foci.iter().flat_map(|focus| focus.types(schema)).collect();
        path.stages.extend([Stage::Compare(*operator, texts, types), Stage::Exists]);
        Ok(path)
    }

    /// A code that the binding lacks would match nothing, quietly.
    pub(super) fn check_code(&self, foci: &[Focus], value: &Argument) -> Result<(), String> {
        let set = foci.first().and_then(Focus::binding).and_then(|name| self.checker.schema.value_set(name));
        match (set, value) {
            (Some(set), Argument::Literal(code)) if !set.contains(code) => {
                let codes = set.codes.iter().map(|code| code.code);
                let advice = match nearest(code, codes.clone()) {
                    Some(near) => format!("did you mean \"{near}\"?"),
                    None => format!("its codes are {}", codes.collect::<Vec<_>>().join(", ")),
                };
                Err(format!("{code:?} is not a code of {}; {advice}", set.rust_name))
            }
            _ => Ok(()),
        }
    }
}

fn check_literal(scale: Scale, text: &str, path: &Steps<'_>) -> Result<(), String> {
    if scale == Scale::Date {
        ValueRule::Date.encode(text, Origin::Literal)?;
    }
    literal_of(scale, text).map(drop).ok_or_else(|| match scale {
        Scale::Flag => format!("`{path}` is a boolean; compare it with `true` or `false`"),
        Scale::Time => format!("`{path}` is a time of day; compare it with one, such as \"08:30:00\""),
        Scale::Date => format!("`{path}` is a date; compare it with one, such as \"2024-05-06\""),
        _ => format!("`{path}` is a number; compare it with one"),
    })
}

/// What `text` stands for when it is compared with values of this scale.
pub(super) fn literal_of(scale: Scale, text: &str) -> Option<Literal> {
    match scale {
        Scale::Text => Some(Literal::String(text.into())),
        Scale::Flag => text.parse().ok().map(Literal::Boolean),
        // Rust writes numbers that JSON does not, such as `5.` and `007`.
        Scale::Number => {
            Number::parse(text).or_else(|| Number::parse(&text.parse::<f64>().ok()?.to_string())).map(Literal::Decimal)
        }
        Scale::Date => parse_moment(text).ok().map(Literal::DateTime),
        Scale::Time => parse_clock(text).ok().map(Literal::Time),
    }
}

/// The text, system and code of a literal that is written as a search's token is: `http://loinc.org|8480-6`.
pub(super) fn split_token(value: &Argument) -> Option<(String, Argument, Argument)> {
    let Argument::Literal(text) = value else { return None };
    let is_uri = |system: &str| system.contains("://") || system.starts_with("urn:");
    let (system, code) = text.split_once('|').filter(|(system, _)| is_uri(system))?;
    Some((text.clone(), Argument::Literal(system.into()), Argument::Literal(code.into())))
}

/// Such a literal, and the right `where`, if a condition compares it with a Coding's code or an Identifier's value.
fn token_spelling(steps: &[Step], test: &Path, value: &Argument) -> Option<(String, String)> {
    let (text, system, code) = split_token(value)?;
    let (last, before) = steps.split_last()?;
    let is_named = |step: &Step, wanted: &str| matches!(step, Step::Name(name) if name == wanted);
    let of_identifier = test.foci.iter().all(|focus| focus.route.iter().any(|name| name.ends_with("dentifier")));
    let (before, function) = match last {
        Step::Coding(_) => (before, Step::Coding(system.clone())),
        Step::ValueOf(_) => (before, Step::ValueOf(system.clone())),
        _ if is_named(last, "code") => {
            let concept = before.split_last().filter(|(last, _)| is_named(last, "coding")).map(|(_, concept)| concept);
            (concept.filter(|concept| !concept.is_empty()).unwrap_or(before), Step::Coding(system.clone()))
        }
        _ if is_named(last, "value") && of_identifier => (before, Step::ValueOf(system.clone())),
        _ => return None,
    };
    let spelling = match before {
        [] if matches!(last, Step::Name(_)) => format!("where(system = {system}).where({last} = {code})"),
        _ => Step::where_equal([before, &[function]].concat(), code).to_string(),
    };
    Some((text, spelling))
}
