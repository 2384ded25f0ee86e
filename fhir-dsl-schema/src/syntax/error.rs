//! What is wrong with an expression, and where.

use std::fmt::Write;

/// How many characters are quoted on each side of a mistake, and of the mistake itself.
const QUOTED: usize = 60;

/// A stretch of an expression's text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// Its first byte.
    pub start: u32,
    /// The byte after its last.
    pub end: u32,
}

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub(crate) fn to(self, last: Self) -> Self {
        Self { start: self.start.min(last.start), end: self.end.max(last.end) }
    }

    /// The line of `text` that holds this span, and under it a line of carets.
    pub fn quote(self, text: &str) -> String {
        let (before, rest) = text.split_at_checked(self.start as usize).unwrap_or(("", text));
        let (inside, after) = rest.split_at_checked((self.end - self.start) as usize).unwrap_or((rest, ""));
        let in_line = |character: &char| !matches!(character, '\n' | '\r');
        let before: Vec<char> = before.chars().rev().take_while(in_line).take(QUOTED).collect();
        let width = inside.chars().take_while(in_line).take(QUOTED).count();
        let rest = inside.chars().chain(after.chars()).take_while(in_line).take(width + QUOTED);
        let line = before.iter().rev().copied().chain(rest);
        let mut quoted = String::from("    ");
        quoted.extend(line.map(|character| if character.is_control() { ' ' } else { character }));
        _ = write!(quoted, "\n    {}{}", " ".repeat(before.len()), "^".repeat(width.max(1)));
        quoted
    }
}

/// A mistake in an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExpressionError {
    /// What is wrong.
    pub message: String,
    /// Where.
    pub span: Span,
    /// The expression may be sound, but is too long or too deep.
    pub is_past_limit: bool,
}

impl ExpressionError {
    #[cold]
    pub(crate) fn new(span: Span, message: impl Into<String>) -> Self {
        Self { message: message.into(), span, is_past_limit: false }
    }

    #[cold]
    pub(crate) fn past_limit(span: Span, message: String) -> Self {
        Self { message, span, is_past_limit: true }
    }

    /// The message, and under it the expression with carets at the mistake.
    pub fn render(&self, text: &str) -> String {
        format!("{}\n{}", self.message, self.span.quote(text))
    }
}

pub(crate) type Result<T> = std::result::Result<T, ExpressionError>;
