//! Cutting an expression into tokens.

use super::error::{ExpressionError, Result, Span};
use super::{Literal, parse_clock, parse_moment};
use crate::formats::Malformed;

const SYMBOLS: [&str; 24] = [
    "<=", ">=", "!=", "!~", ".", ",", "(", ")", "[", "]", "{", "}", "%", "+", "-", "*", "/", "&", "|", "<", ">", "=",
    "~", ":",
];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'t> {
    /// A name or a keyword, or `$this` and the like.
    Word(&'t str),
    /// A name between backticks, which is never a keyword.
    Delimited(String),
    String(String),
    /// Digits, perhaps with a point or a final `L`.
    Number(&'t str),
    /// A date or a time.
    Temporal(Literal),
    Symbol(&'static str),
    End,
}

pub(super) struct Lexer<'t> {
    text: &'t str,
    at: usize,
    /// The text is a path of `select`. That also has double quotes, hyphens in names, and numbers as Rust writes them.
    pub is_path: bool,
}

impl<'t> Lexer<'t> {
    pub fn new(text: &'t str, is_path: bool) -> Self {
        Self { text, at: 0, is_path }
    }

    pub fn next(&mut self) -> Result<(Token<'t>, Span)> {
        self.skip_blanks()?;
        let start = self.at;
        let token = match self.rest().chars().next() {
            None => Token::End,
            Some('\'') => Token::String(self.quoted('\'')?),
            Some('"') if self.is_path => Token::String(self.quoted('"')?),
            Some('0'..='9' | '-' | '+' | '.')
                if self.is_path
                    && let Some(digits) = self.path_number() =>
            {
                Token::Number(digits)
            }
            Some('`') => Token::Delimited(self.quoted('`')?),
            Some('@') => Token::Temporal(self.temporal()?),
            Some('0'..='9') => Token::Number(self.number()),
            Some('a'..='z' | 'A'..='Z' | '_' | '$') => {
                self.at += 1;
                self.skip_while(match self.is_path {
                    true => |byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'),
                    false => |byte| byte.is_ascii_alphanumeric() || byte == b'_',
                });
                Token::Word(&self.text[start..self.at])
            }
            Some(other) => Token::Symbol(self.symbol(other)?),
        };
        Ok((token, self.since(start)))
    }

    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }

    fn skip_while(&mut self, test: fn(u8) -> bool) {
        self.at += self.rest().bytes().take_while(|byte| test(*byte)).count();
    }

    /// Passes over text of this form, in which `0` stands for any digit.
    fn eat(&mut self, form: &str) -> bool {
        let fits = |(byte, wanted): (u8, u8)| byte == wanted || wanted == b'0' && byte.is_ascii_digit();
        let found = self.rest().len() >= form.len() && self.rest().bytes().zip(form.bytes()).all(fits);
        self.at += if found { form.len() } else { 0 };
        found
    }

    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            self.skip_while(|byte| byte.is_ascii_whitespace());
            let start = self.at;
            if self.eat("//") {
                self.skip_while(|byte| !matches!(byte, b'\n' | b'\r'));
            } else if self.eat("/*") {
                let unclosed = || ExpressionError::new(self.since(start), "this comment has no closing `*/`");
                self.at += self.rest().find("*/").ok_or_else(unclosed)? + 2;
            } else if !self.eat("\u{feff}") {
                return Ok(());
            }
        }
    }

    fn symbol(&mut self, first: char) -> Result<&'static str> {
        let span = Span::new(self.at, self.at + first.len_utf8());
        for (foreign, own) in [("==", "="), ("&&", "and"), ("||", "or")] {
            if self.eat(foreign) {
                return Err(ExpressionError::new(
                    self.since(self.at - 2),
                    format!("FHIRPath writes `{foreign}` as `{own}`"),
                ));
            }
        }
        SYMBOLS.into_iter().find(|symbol| self.eat(symbol)).ok_or_else(|| match first {
            '"' => ExpressionError::new(span, "FHIRPath writes text in single quotes"),
            '!' => ExpressionError::new(span, "FHIRPath writes `!x` as `x.not()`"),
            _ => ExpressionError::new(span, "this character has no meaning in FHIRPath"),
        })
    }

    fn number(&mut self) -> &'t str {
        let start = self.at;
        self.skip_while(|byte| byte.is_ascii_digit());
        if !self.fraction() {
            self.eat("L");
        }
        &self.text[start..self.at]
    }

    /// An index after a dot, or else a number with its sign and exponent.
    fn path_number(&mut self) -> Option<&'t str> {
        let (start, before) = (self.at, self.text[..self.at].trim_end());
        if before.ends_with('.') {
            self.skip_while(|byte| byte.is_ascii_digit());
        } else if self.eat("0")
            || self.eat("-0")
            || self.eat("+0")
            || before.ends_with(['=', '<', '>']) && self.eat(".0")
        {
            self.skip_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-' | b'+'));
        }
        Some(&self.text[start..self.at]).filter(|digits| !digits.is_empty())
    }

    fn fraction(&mut self) -> bool {
        let found = self.eat(".0");
        self.skip_while(|byte| byte.is_ascii_digit());
        found
    }

    fn temporal(&mut self) -> Result<Literal> {
        let start = self.at;
        self.at += 1;
        let has_date = self.eat("0000");
        _ = has_date && self.eat("-00") && self.eat("-00");
        let has_time = self.eat("T");
        if has_time && self.eat("00") {
            _ = self.eat(":00") && self.eat(":00") && self.fraction();
            _ = self.eat("Z") || self.eat("+00:00") || self.eat("-00:00");
        }
        let text = &self.text[start + 1..self.at];
        let literal = match text.strip_prefix('T') {
            Some(time) => parse_clock(time).map(Literal::Time),
            None => parse_moment(text).map(if has_time { Literal::DateTime } else { Literal::Date }),
        };
        let message = match literal {
            // `@2024-5-6` would otherwise be a year and two subtractions.
            Ok(literal) if has_time || !self.eat("-0") => return Ok(literal),
            Err(Malformed::Range { name, least, most, .. }) => format!("the {name} runs from {least} to {most}"),
            _ => "write a date or time like @2024-05-06, @2024-05-06T07:08:09+02:00 or @T07:08".to_owned(),
        };
        Err(ExpressionError::new(self.since(start), message))
    }

    fn quoted(&mut self, quote: char) -> Result<String> {
        let (start, mut text) = (self.at, String::new());
        self.at += 1;
        loop {
            match self.character() {
                None => return Err(ExpressionError::new(self.since(start), format!("the closing {quote} is missing"))),
                Some('\\') => text.extend(self.escape()?),
                Some(last) if last == quote => return Ok(text),
                Some(other) => text.push(other),
            }
        }
    }

    fn character(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|character| self.at += character.len_utf8())
    }

    /// Reads what follows a backslash. Before any other character than these, the backslash is dropped.
    fn escape(&mut self) -> Result<Option<char>> {
        let start = self.at - 1;
        Ok(match self.character() {
            Some('f') => Some('\u{c}'),
            Some('n') => Some('\n'),
            Some('r') => Some('\r'),
            Some('t') => Some('\t'),
            Some('u') if let Some(first) = self.code_unit() => {
                let second = ((0xD800..0xDC00).contains(&first) && self.eat("\\u")).then(|| self.code_unit());
                let character = char::decode_utf16([first].into_iter().chain(second.flatten())).next();
                let half = |_| ExpressionError::new(self.since(start), "this is half of a UTF-16 surrogate pair");
                character.transpose().map_err(half)?
            }
            Some(other) if self.is_path && !matches!(other, '\\' | '"' | '\'' | '/' | '`') => {
                let message = "expected a quote, `\\`, `n`, `r` or `t` after each backslash";
                return Err(ExpressionError::new(self.since(start), message));
            }
            other => other,
        })
    }

    fn code_unit(&mut self) -> Option<u16> {
        let digits = self.rest().get(..4).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
        self.at += 4;
        u16::from_str_radix(digits, 16).ok()
    }
}
