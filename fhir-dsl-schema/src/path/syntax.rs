//! The steps of a path, and their text.

use std::fmt;

use crate::suggest::nearest;

/// The longest path. It bounds the work and the recursion of checking one.
pub const MOST_STEPS: usize = 64;

/// Each function's name, and how it is called.
pub const FUNCTIONS: [(&str, &str); 12] = [
    ("where", "where(use = \"official\")"),
    ("first", "first()"),
    ("count", "count()"),
    ("exists", "exists()"),
    ("join", "join(\", \")"),
    ("extension", "extension(\"https://…\")"),
    ("ofType", "ofType(Quantity)"),
    ("resolve", "resolve()"),
    ("ref_id", "ref_id()"),
    ("coding", "coding(\"http://loinc.org\")"),
    ("value_of", "value_of(\"phone\")"),
    ("code", "code()"),
];

/// One step of a path.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// An element, or either half of a reverse include's `Type.parameter`.
    Name(String),
    /// `[n]` or `.n`
    Index(usize),
    /// `where(path = value)`
    Where(Vec<Step>, Argument),
    /// `first()`
    First,
    /// `count()`
    Count,
    /// `exists()`
    Exists,
    /// `join(separator)`
    Join(Argument),
    /// `extension(url)`
    Extension(Argument),
    /// `ofType(Type)`
    OfType(String),
    /// `resolve()`
    Resolve,
    /// `ref_id()`
    RefId,
    /// `coding(system)`
    Coding(Argument),
    /// `value_of(system)`
    ValueOf(Argument),
    /// `code()`
    Code,
}

/// What a function is given.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// A string, number or boolean, as text.
    Literal(String),
    /// `%n`: one of the values that come with the path, so that users' text is never parsed.
    Variable(usize),
}

impl Step {
    /// The function that `name` spells, with how it is called.
    pub fn function(name: &str) -> Result<(&'static str, &'static str), String> {
        FUNCTIONS.into_iter().find(|(function, _)| *function == name).ok_or_else(|| {
            let names = FUNCTIONS.map(|(function, _)| function);
            match nearest(name, names) {
                Some(near) => format!("paths have no function `{name}`; did you mean `{near}`?"),
                None => format!("paths have no function `{name}`; use one of {}", names.join(", ")),
            }
        })
    }

    /// How many values must come with a path that has this step.
    pub fn variables(&self) -> usize {
        let (argument, inner) = match self {
            Self::Where(test, value) => (value, test.iter().map(Self::variables).max()),
            Self::Join(value) | Self::Extension(value) | Self::Coding(value) | Self::ValueOf(value) => (value, None),
            _ => return 0,
        };
        let own = if let Argument::Variable(number) = argument { number.saturating_add(1) } else { 0 };
        own.max(inner.unwrap_or(0))
    }

    /// Puts each variable's value in its place, so that it is checked as a literal is.
    pub fn bind(&mut self, variables: &[String]) {
        if let Self::Where(test, _) = self {
            test.iter_mut().for_each(|step| step.bind(variables));
        }
        if let Self::Where(_, argument) | Self::ValueOf(argument) | Self::Coding(argument) = self
            && let Argument::Variable(number) = argument
            && let Some(value) = variables.get(*number)
        {
            *argument = Argument::Literal(value.clone());
        }
    }

    /// A call of a function that takes nothing.
    pub fn without_argument(function: &str) -> Option<Self> {
        Some(match function {
            "first" => Self::First,
            "count" => Self::Count,
            "exists" => Self::Exists,
            "resolve" => Self::Resolve,
            "ref_id" => Self::RefId,
            "code" => Self::Code,
            _ => return None,
        })
    }

    /// A call of a function that takes one value.
    pub fn with_argument(function: &str) -> Option<fn(Argument) -> Self> {
        Some(match function {
            "join" => Self::Join,
            "extension" => Self::Extension,
            "coding" => Self::Coding,
            "value_of" => Self::ValueOf,
            _ => return None,
        })
    }
}

/// Writes steps in the form that [`parse`] reads.
pub struct Steps<'a>(pub &'a [Step]);

impl fmt::Display for Steps<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (at, step) in self.0.iter().enumerate() {
            let dot = if at == 0 || matches!(step, Step::Index(_)) { "" } else { "." };
            write!(f, "{dot}{step}")?;
        }
        Ok(())
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => f.write_str(name),
            Self::Index(index) => write!(f, "[{index}]"),
            Self::Where(path, value) => write!(f, "where({} = {value})", Steps(path)),
            Self::First => f.write_str("first()"),
            Self::Count => f.write_str("count()"),
            Self::Exists => f.write_str("exists()"),
            Self::Join(separator) => write!(f, "join({separator})"),
            Self::Extension(url) => write!(f, "extension({url})"),
            Self::OfType(name) => write!(f, "ofType({name})"),
            Self::Resolve => f.write_str("resolve()"),
            Self::RefId => f.write_str("ref_id()"),
            Self::Coding(system) => write!(f, "coding({system})"),
            Self::ValueOf(system) => write!(f, "value_of({system})"),
            Self::Code => f.write_str("code()"),
        }
    }
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Literal(text) => write!(f, "\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")),
            Self::Variable(number) => write!(f, "%{number}"),
        }
    }
}

/// Reads a path such as `name.where(use = 'official').given[0]`.
pub fn parse(text: &str) -> Result<Vec<Step>, String> {
    let mut parser = Parser { text, rest: text, steps: 0 };
    let steps = parser.path()?;
    if parser.rest.trim().is_empty() { Ok(steps) } else { Err(parser.expected("`.`, `[` or the end of the path")) }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    steps: usize,
}

impl<'a> Parser<'a> {
    fn path(&mut self) -> Result<Vec<Step>, String> {
        let mut steps = vec![self.step()?];
        loop {
            if self.eat('.') {
                steps.push(self.step()?);
            } else if self.eat('[') {
                self.count_step()?;
                steps.push(Step::Index(self.number()?));
                self.require(']')?;
            } else {
                return Ok(steps);
            }
        }
    }

    fn step(&mut self) -> Result<Step, String> {
        self.count_step()?;
        if self.rest.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
            return self.number().map(Step::Index);
        }
        let name = self.name()?;
        if !self.eat('(') {
            return Ok(Step::Name(name.to_owned()));
        }
        let (function, usage) = Step::function(name)?;
        let call = self.call(function).and_then(|step| self.require(')').map(|()| step));
        call.map_err(|problem| if self.steps > MOST_STEPS { problem } else { format!("{problem}, as in `{usage}`") })
    }

    fn call(&mut self, function: &str) -> Result<Step, String> {
        if let Some(step) = Step::without_argument(function) {
            Ok(step)
        } else if let Some(step) = Step::with_argument(function) {
            self.argument().map(step)
        } else if function == "ofType" {
            self.name().map(|name| Step::OfType(name.to_owned()))
        } else {
            let path = self.path()?;
            self.require('=')?;
            Ok(Step::Where(path, self.argument()?))
        }
    }

    fn argument(&mut self) -> Result<Argument, String> {
        if self.eat('%') {
            return self.number().map(Argument::Variable);
        }
        let Some(quote) = ['"', '\''].into_iter().find(|quote| self.eat(*quote)) else {
            let word = self.take(|c| c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '+'));
            let is_literal = matches!(word, "true" | "false") || word.parse().is_ok_and(f64::is_finite);
            return if is_literal {
                Ok(Argument::Literal(word.to_owned()))
            } else {
                Err(self.expected("text in quotes"))
            };
        };
        let (mut text, mut chars) = (String::new(), self.rest.chars());
        loop {
            match chars.next() {
                Some('\\') => match chars.next() {
                    Some('n') => text.push('\n'),
                    Some('r') => text.push('\r'),
                    Some('t') => text.push('\t'),
                    Some(literal @ ('\\' | '"' | '\'' | '/' | '`')) => text.push(literal),
                    _ => return Err(self.expected("a quote, `\\`, `n`, `r` or `t` after each backslash")),
                },
                Some(c) if c == quote => break,
                Some(c) => text.push(c),
                None => return Err(self.expected("a closing quote for the text")),
            }
        }
        self.rest = chars.as_str();
        Ok(Argument::Literal(text))
    }

    fn count_step(&mut self) -> Result<(), String> {
        self.steps += 1;
        if self.steps > MOST_STEPS { Err(format!("a path can have at most {MOST_STEPS} steps")) } else { Ok(()) }
    }

    fn name(&mut self) -> Result<&'a str, String> {
        match self.take(|c| c.is_alphanumeric() || matches!(c, '_' | '-')) {
            "" => Err(self.expected("a name")),
            name => Ok(name),
        }
    }

    fn number(&mut self) -> Result<usize, String> {
        self.take(|c| c.is_ascii_digit()).parse().map_err(|_| self.expected("an index"))
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest.trim_start();
        let (taken, rest) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
        self.rest = rest;
        taken
    }

    fn eat(&mut self, symbol: char) -> bool {
        self.rest.trim_start().strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn require(&mut self, symbol: char) -> Result<(), String> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    fn expected(&self, what: &str) -> String {
        let read = &self.text[..self.text.len() - self.rest.len()];
        format!("expected {what} at character {}", read.chars().count() + 1)
    }
}
