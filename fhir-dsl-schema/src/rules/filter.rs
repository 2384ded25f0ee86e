//! The syntax of `_filter`: comparisons joined by `and`, `or` and `not`.

use crate::ParamKind;

const MAX_NESTING: usize = 32;

/// A parsed `_filter`.
#[derive(Clone, Debug, PartialEq)]
pub enum FilterExpression<'t> {
    /// `name operator value`
    Compare(Comparison<'t>),
    /// `not(…)`
    Not(Box<Self>),
    /// `a and b`
    All(Vec<Self>),
    /// `a or b`
    Any(Vec<Self>),
    /// `a and b or c`. FHIR reads that from left to right, and servers put `and` first.
    Mixed(Vec<Self>),
}

/// One test of a parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comparison<'t> {
    /// A parameter's name, or a path through references such as `subject.name`.
    pub path: &'t str,
    /// Two letters, such as `eq`.
    pub operator: &'t str,
    /// A word, or a JSON string with its quotes.
    pub value: &'t str,
}

impl<'t> FilterExpression<'t> {
    /// Reads the value of a `_filter`. No error repeats a part of it.
    pub fn parse(text: &'t str) -> Result<Self, &'static str> {
        let mut parser = Parser { rest: text };
        let expression = parser.expression(0)?;
        if parser.rest.trim().is_empty() { Ok(expression) } else { Err("expected `and`, `or` or the end") }
    }

    /// Its comparisons, in the order written.
    pub fn comparisons(&self) -> Vec<Comparison<'t>> {
        match self {
            Self::Compare(comparison) => vec![*comparison],
            Self::Not(inner) => inner.comparisons(),
            Self::All(parts) | Self::Any(parts) | Self::Mixed(parts) => {
                parts.iter().flat_map(Self::comparisons).collect()
            }
        }
    }
}

impl Comparison<'_> {
    /// The operators that `_filter` has for a type of parameter.
    pub fn operators(kind: ParamKind) -> &'static [&'static str] {
        match kind {
            ParamKind::String | ParamKind::Uri => &["eq", "ne", "co", "sw", "ew", "gt", "lt", "ge", "le", "pr"],
            ParamKind::Number => &["eq", "ne", "co", "gt", "lt", "ge", "le", "ap", "sa", "eb", "pr"],
            ParamKind::Date => &["eq", "ne", "co", "gt", "lt", "ge", "le", "ap", "sa", "eb", "pr", "po"],
            ParamKind::Quantity => &["eq", "ne", "gt", "lt", "ge", "le", "ap", "sa", "eb", "pr"],
            ParamKind::Token => &["eq", "ne", "pr", "ss", "sb", "in", "ni"],
            ParamKind::Reference => &["re", "eq", "ne", "pr"],
            ParamKind::Composite | ParamKind::Special => &["eq", "ne", "pr"],
        }
    }
}

struct Parser<'t> {
    rest: &'t str,
}

impl<'t> Parser<'t> {
    fn expression(&mut self, depth: usize) -> Result<FilterExpression<'t>, &'static str> {
        if depth > MAX_NESTING {
            return Err("it has more than 32 levels of brackets");
        }
        let (mut terms, mut has_and, mut has_or) = (vec![self.term(depth)?], false, false);
        while let Some(word) = ["and", "or"].into_iter().find(|word| self.eat(word)) {
            *(if word == "and" { &mut has_and } else { &mut has_or }) = true;
            terms.push(self.term(depth)?);
        }
        Ok(match (has_and, has_or) {
            (true, true) => FilterExpression::Mixed(terms),
            (false, true) => FilterExpression::Any(terms),
            (_, false) => FilterExpression::All(terms),
        })
    }

    fn term(&mut self, depth: usize) -> Result<FilterExpression<'t>, &'static str> {
        let is_negated = self.eat("not");
        if !self.eat("(") {
            if is_negated {
                return Err("`not` needs brackets");
            }
            let (path, operator, value) = (self.word()?, self.word()?, self.value()?);
            return Ok(FilterExpression::Compare(Comparison { path, operator, value }));
        }
        let inner = self.expression(depth + 1)?;
        if !self.eat(")") {
            return Err("a bracket is not closed");
        }
        Ok(if is_negated { FilterExpression::Not(inner.into()) } else { inner })
    }

    /// Takes a bracket, or a keyword that no name goes on from.
    fn eat(&mut self, token: &str) -> bool {
        let ends_word =
            |rest: &&str| matches!(token, "(" | ")") || rest.starts_with(|c: char| c == '(' || c.is_whitespace());
        self.rest.trim_start().strip_prefix(token).filter(ends_word).inspect(|rest| self.rest = rest).is_some()
    }

    /// A path may hold a filter of its own, as in `related[type eq has-member].target`.
    fn word(&mut self) -> Result<&'t str, &'static str> {
        let (text, mut open) = (self.rest.trim_start(), 0_usize);
        let end = text.find(|c: char| {
            open = (open + usize::from(c == '[')).saturating_sub(usize::from(c == ']'));
            open == 0 && (c == ')' || c.is_whitespace())
        });
        let word;
        (word, self.rest) = text.split_at(end.unwrap_or(text.len()));
        if word.is_empty() { Err("a comparison is `parameter operator value`") } else { Ok(word) }
    }

    fn value(&mut self) -> Result<&'t str, &'static str> {
        let text = self.rest.trim_start();
        let Some(inside) = text.strip_prefix('"') else { return self.word() };
        let mut escaped = false;
        let end = inside.find(|c: char| {
            let closes = c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            closes
        });
        let quoted;
        (quoted, self.rest) = text.split_at(end.ok_or("a string is not closed")? + 2);
        Ok(quoted)
    }
}
