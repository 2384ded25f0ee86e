//! The functions of text. Positions and lengths count characters, not bytes.

use fhir_dsl_schema::fhirpath::{Call, Function, Plan};

use super::encodings;
use crate::fhirpath::evaluator::Scope;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Machine, Value};

impl<'a> Machine<'a, '_> {
    /// Applies a function of one text. It gives nothing if that, or an argument, is empty.
    pub(super) fn text_function(&mut self, call: &'a Call, base: usize, scope: &Scope) -> Result<'a, ()> {
        use Function::*;
        let Some(text) = self.take_text(base)? else { return Ok(()) };
        if let (Substring, [start, length @ ..]) = (call.function, call.arguments.as_slice()) {
            let part = self.substring(text, start, length.first(), scope)?;
            return self.give(base, part.map(Value::String));
        }
        let mut arguments = [""; 3];
        for (argument, plan) in arguments.iter_mut().zip(&call.arguments) {
            let Some(given) = self.text_argument(plan, scope)? else { return Ok(()) };
            *argument = given;
        }
        let [first, second, third] = arguments;
        let position =
            |byte: Option<usize>| byte.map_or(Value::Integer(-1), |byte| Value::count(text[..byte].chars().count()));
        let result = match call.function {
            IndexOf => position(text.find(first)),
            LastIndexOf => position(text.rfind(first)),
            StartsWith => Value::Boolean(text.starts_with(first)),
            EndsWith => Value::Boolean(text.ends_with(first)),
            Contains => Value::Boolean(text.contains(first)),
            Length => Value::count(text.chars().count()),
            Trim => Value::String(text.trim()),
            Upper => Value::String(self.keep(text.to_uppercase())?),
            Lower => Value::String(self.keep(text.to_lowercase())?),
            Replace => {
                self.allow_text(text.matches(first).count().saturating_mul(second.len()))?;
                Value::String(self.keep(text.replace(first, second))?)
            }
            Matches | MatchesFull => Value::Boolean(self.matches(call, text, first, second)?),
            ReplaceMatches => Value::String(self.replace_matches(call, text, first, second, third)?),
            Split if !first.is_empty() => return self.push_texts(text.split(first)),
            Split | ToChars => return self.push_texts(text.split_inclusive(|_| true)),
            _ => match encodings::apply(call.function, first, text)? {
                Some(text) => Value::String(self.keep(text)?),
                None => return Ok(()),
            },
        };
        self.give(base, Some(result))
    }

    fn push_texts(&mut self, mut texts: impl Iterator<Item = &'a str>) -> Result<'a, ()> {
        texts.try_for_each(|text| {
            self.stack.push(Value::String(text));
            self.spend(0)
        })
    }

    fn substring(
        &mut self,
        text: &'a str,
        start: &'a Plan,
        length: Option<&'a Plan>,
        scope: &Scope,
    ) -> Result<'a, Option<&'a str>> {
        let byte_of = |text: &str, position: usize| text.char_indices().nth(position).map(|(byte, _)| byte);
        let start = self.integer_argument(start, scope)?.and_then(|start| byte_of(text, start.try_into().ok()?));
        let Some(rest) = start.map(|start| &text[start..]) else { return Ok(None) };
        let length = length.map(|length| self.integer_argument(length, scope)).transpose()?.flatten();
        let end = length.and_then(|length| byte_of(rest, length.max(0) as usize));
        Ok(Some(&rest[..end.unwrap_or(rest.len())]))
    }
}
