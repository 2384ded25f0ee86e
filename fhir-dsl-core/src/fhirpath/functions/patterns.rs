//! Regular expressions. They never backtrack, so matching takes time in step with the text.

use std::borrow::Cow;

use fhir_dsl_schema::fhirpath::{Call, Function, with_ascii_classes};
use regex::{Regex, RegexBuilder};

use crate::fhirpath::fault::Result;
use crate::fhirpath::{Fault, Machine};

/// The most memory that one compiled pattern may take.
const MAX_SIZE: usize = 1 << 20;
/// What compiling a pattern counts as, in steps.
const COMPILING: usize = 20_000;

impl<'a> Machine<'a, '_> {
    pub(super) fn matches(&mut self, call: &'a Call, text: &str, pattern: &str, flags: &str) -> Result<'a, bool> {
        self.spend(text.len())?;
        Ok(self.regex(call, pattern, flags)?.is_match(text))
    }

    pub(super) fn replace_matches(
        &mut self,
        call: &'a Call,
        text: &'a str,
        pattern: &str,
        substitution: &str,
        flags: &str,
    ) -> Result<'a, &'a str> {
        if pattern.is_empty() {
            return Ok(text);
        }
        self.spend(text.len())?;
        let (regex, substitution) = (self.regex(call, pattern, flags)?, with_braces(substitution));
        let (mut replaced, mut done, groups) = (String::new(), 0, substitution.matches('$').count());
        for captures in regex.captures_iter(text) {
            let whole = captures.get_match();
            // Each search may read on to the end of the text.
            self.spend(1 + groups + (text.len() - whole.start()) / 256)?;
            self.allow_text(replaced.len() + substitution.len() + groups.saturating_mul(whole.len()))?;
            replaced.push_str(&text[done..whole.start()]);
            captures.expand(&substitution, &mut replaced);
            done = whole.end();
        }
        self.keep(replaced + &text[done..])
    }

    /// A pattern that is a literal is compiled once, and kept in the plan.
    fn regex(&mut self, call: &'a Call, pattern: &str, flags: &str) -> Result<'a, Cow<'a, Regex>> {
        let prepared = || call.prepared.get().and_then(|regex| regex.downcast_ref()).map(Cow::Borrowed);
        if let Some(regex) = prepared() {
            return Ok(regex);
        }
        let regex = compile(pattern, flags, call.function == Function::MatchesFull).map_err(Fault::new)?;
        let is_substitution = |at| at == 1 && call.function == Function::ReplaceMatches;
        if call.arguments.iter().enumerate().all(|(at, plan)| plan.as_literal().is_some() || is_substitution(at)) {
            call.prepared.get_or_init(|| Box::new(regex.clone()));
        } else {
            self.spend(COMPILING)?;
        }
        Ok(Cow::Owned(regex))
    }
}

/// The message leaves out the pattern, which may come from the data.
pub(crate) fn compile(pattern: &str, flags: &str, is_full: bool) -> std::result::Result<Regex, String> {
    if flags.contains(|flag| !matches!(flag, 'i' | 'm')) {
        return Err("the flags of a regular expression are `i` and `m`".to_owned());
    }
    let build = |pattern: &str| {
        let mut builder = RegexBuilder::new(pattern);
        builder.dot_matches_new_line(true).case_insensitive(flags.contains('i')).multi_line(flags.contains('m'));
        builder.size_limit(MAX_SIZE).build().map_err(|error| {
            let error = error.to_string();
            let reason = error.lines().last().unwrap_or_default();
            format!("this regular expression cannot be used: {}", reason.trim_start_matches("error: "))
        })
    };
    // It is compiled alone first, so that a stray `)` cannot close the group around it.
    let pattern = with_ascii_classes(pattern);
    let regex = build(&pattern)?;
    if is_full { build(&format!(r"\A(?:{pattern})\z")) } else { Ok(regex) }
}

/// Writes `$1x` as `${1}x`, which the crate would otherwise take for a group named `1x`.
fn with_braces(substitution: &str) -> String {
    let mut parts = substitution.split('$');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |done, part| match part.split_at(part.bytes().take_while(u8::is_ascii_digit).count()) {
        ("", rest) if rest.starts_with('{') => done + "$" + rest,
        ("", rest) => done + "$$" + rest,
        (group, rest) => done + "${" + group + "}" + rest,
    })
}
