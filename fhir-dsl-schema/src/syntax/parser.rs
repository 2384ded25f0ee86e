//! The parser: one loop climbs through the precedence of every binary operator.

use super::error::{ExpressionError, Result, Span};
use super::lexer::{Lexer, Token};
use super::tree::{Argument, Expr, Operation, Operator, Precedence, Term};
use super::{CalendarUnit, Direction, Literal};
use crate::formats::Number;

/// The most bytes in an expression.
pub const MAX_LENGTH: usize = 1 << 16;
/// How deeply parentheses, arguments and right operands may nest.
pub const MAX_DEPTH: usize = 64;

/// The name of the call that stands for a path's `[a, b]`.
pub const LIST: &str = "[]";

/// Reads one whole expression.
pub fn parse(text: &str) -> Result<Expr> {
    parse_whole(text, false)
}

/// Reads a path of `select`, in which a number is kept as text, `.0` is an index and `%0` a variable.
pub fn parse_path(text: &str) -> Result<Expr> {
    parse_whole(text, true)
}

fn parse_whole(text: &str, is_path: bool) -> Result<Expr> {
    if text.len() > MAX_LENGTH {
        let message = format!("an expression can be at most {MAX_LENGTH} bytes long");
        return Err(ExpressionError::past_limit(Span::default(), message));
    }
    let mut lexer = Lexer::new(text, is_path);
    let (token, span) = lexer.next()?;
    let mut parser = Parser { lexer, token, span, last: span, depth: 0 };
    let expr = parser.expr(Precedence::Any)?;
    if parser.token == Token::End { Ok(expr) } else { Err(parser.expected("an operator or the end")) }
}

struct Parser<'t> {
    lexer: Lexer<'t>,
    /// The next token, and its span.
    token: Token<'t>,
    span: Span,
    /// The span of the token before it.
    last: Span,
    depth: usize,
}

impl<'t> Parser<'t> {
    fn bump(&mut self) -> Result<Token<'t>> {
        let (token, span) = self.lexer.next()?;
        self.last = std::mem::replace(&mut self.span, span);
        Ok(std::mem::replace(&mut self.token, token))
    }

    fn eat(&mut self, symbol: &'static str) -> Result<bool> {
        if self.token == Token::Symbol(symbol) { self.bump().map(|_| true) } else { Ok(false) }
    }

    fn expect(&mut self, symbol: &'static str) -> Result<()> {
        if self.eat(symbol)? { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    fn expected(&self, what: &str) -> ExpressionError {
        let ending = if self.token == Token::End { ", but the expression ends" } else { "" };
        ExpressionError::new(self.span, format!("expected {what}{ending}"))
    }

    /// Reads an expression whose operators all bind more tightly than `floor`.
    fn expr(&mut self, floor: Precedence) -> Result<Expr> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("an expression can nest at most {MAX_DEPTH} levels deep");
            return Err(ExpressionError::past_limit(self.span, message));
        }
        let start = self.span;
        let mut expr = self.operand()?;
        while let Token::Word(symbol) | Token::Symbol(symbol) = self.token {
            let span = self.span;
            let operation = match Operator::written(symbol) {
                Some((operator, precedence)) if precedence > floor => {
                    self.bump()?;
                    Operation::Binary(operator, self.expr(precedence)?)
                }
                None if matches!(symbol, "is" | "as") && Precedence::Type > floor => {
                    self.bump()?;
                    Operation::Call(symbol.to_owned(), vec![Argument { expr: self.type_name()?, direction: None }])
                }
                _ => break,
            };
            expr.operations.push((operation, span));
        }
        self.depth -= 1;
        expr.span = start.to(self.last);
        Ok(expr)
    }

    /// Reads a term with its sign, members, calls and indexes.
    fn operand(&mut self) -> Result<Expr> {
        if let Token::Symbol(sign @ ("-" | "+")) = self.token {
            let span = self.span;
            self.bump()?;
            let mut expr = self.expr(Precedence::Sign)?;
            expr.operations.push((if sign == "-" { Operation::Minus } else { Operation::Plus }, span));
            return Ok(expr);
        }
        let mut expr = self.term()?;
        loop {
            let start = self.span;
            if self.eat("[")? {
                let index = self.expr(Precedence::Any)?;
                self.expect("]")?;
                expr.operations.push((Operation::Index(index), start.to(self.last)));
            } else if !self.eat(".")? {
                return Ok(expr);
            } else if self.lexer.is_path && matches!(self.token, Token::Number(_)) {
                let index = self.term()?;
                expr.operations.push((Operation::Index(index), self.last));
            } else if self.token == Token::Word("$this") {
                self.bump()?;
            } else {
                expr.operations.push(self.invocation()?);
            }
        }
    }

    fn term(&mut self) -> Result<Expr> {
        let start = self.span;
        let term = match &self.token {
            Token::Symbol("(") => {
                self.bump()?;
                let inner = self.expr(Precedence::Any)?;
                return self.expect(")").map(|()| inner);
            }
            Token::Symbol("{") => self.bump().and_then(|_| self.expect("}")).map(|()| Term::Empty)?,
            Token::Symbol("[") if self.lexer.is_path => {
                self.bump()?;
                let list = Operation::Call(LIST.to_owned(), self.arguments(LIST, "]")?);
                return Ok(Expr { operations: vec![(list, start)], ..Expr::new(Term::Implicit, start) });
            }
            Token::Symbol("%") => self.variable()?,
            Token::Number(digits) => Term::Literal(self.number(digits)?),
            token => {
                let term = match token {
                    Token::Word("$this") => Term::This,
                    Token::Word("$index") => Term::Index,
                    Token::Word("$total") => Term::Total,
                    Token::Word(word @ ("true" | "false")) => Term::Literal(Literal::Boolean(*word == "true")),
                    Token::String(text) => Term::Literal(Literal::String(text.as_str().into())),
                    Token::Temporal(literal) => Term::Literal(literal.clone()),
                    Token::Word("and" | "or" | "xor" | "implies")
                    | Token::Symbol(_)
                    | Token::Number(_)
                    | Token::End => {
                        return Err(self.expected("a name or a value"));
                    }
                    Token::Word(_) | Token::Delimited(_) => {
                        return Ok(Expr { operations: vec![self.invocation()?], ..Expr::new(Term::Implicit, start) });
                    }
                };
                self.bump().map(|_| term)?
            }
        };
        Ok(Expr::new(term, start.to(self.last)))
    }

    fn variable(&mut self) -> Result<Term> {
        self.bump()?;
        match self.token.clone() {
            Token::String(name) => self.bump().map(|_| name),
            Token::Number(number) if self.lexer.is_path => self.bump().map(|_| number.to_owned()),
            _ => self.name(),
        }
        .map(Term::Variable)
    }

    fn name(&mut self) -> Result<String> {
        let name = match &self.token {
            Token::Word(word) if !word.starts_with('$') => (*word).to_owned(),
            Token::Delimited(name) => name.clone(),
            _ => return Err(self.expected("a name")),
        };
        self.bump().map(|_| name)
    }

    fn type_name(&mut self) -> Result<Expr> {
        let mut expr = Expr::new(Term::Implicit, self.span);
        loop {
            expr.operations.push((Operation::Member(self.name()?), self.last));
            expr.span = expr.span.to(self.last);
            if !self.eat(".")? {
                return Ok(expr);
            }
        }
    }

    fn invocation(&mut self) -> Result<(Operation, Span)> {
        let (span, name) = (self.span, self.name()?);
        if !self.eat("(")? {
            return Ok((Operation::Member(name), span));
        }
        let arguments = self.arguments(&name, ")")?;
        Ok((Operation::Call(name, arguments), span))
    }

    fn arguments(&mut self, name: &str, closing: &'static str) -> Result<Vec<Argument>> {
        let mut arguments = Vec::new();
        while !self.eat(closing)? {
            if !arguments.is_empty() && !self.eat(",")? {
                return Err(self.expected(&format!("`,` or `{closing}`")));
            }
            let expr = self.expr(Precedence::Any)?;
            let direction = match self.token {
                Token::Word("asc") if name == "sort" => self.bump().map(|_| Some(Direction::Ascending))?,
                Token::Word("desc") if name == "sort" => self.bump().map(|_| Some(Direction::Descending))?,
                _ => None,
            };
            arguments.push(Argument { expr, direction });
        }
        Ok(arguments)
    }

    /// Reads a number, and the unit after it if there is one.
    fn number(&mut self, digits: &str) -> Result<Literal> {
        let span = self.span;
        let refuse = |message| ExpressionError::new(span, message);
        let decimal = || Number::parse_plain(digits).ok_or_else(|| refuse("this number has too many digits"));
        self.bump()?;
        if self.lexer.is_path {
            let is_number = digits.parse().is_ok_and(f64::is_finite);
            return if is_number { Ok(Literal::String(digits.into())) } else { Err(refuse("expected text in quotes")) };
        } else if let Some(digits) = digits.strip_suffix('L') {
            return digits.parse().map(Literal::Long).map_err(|_| refuse("a Long must fit 64 bits"));
        }
        let unit: Box<str> = match &self.token {
            Token::String(unit) => unit.as_str().into(),
            Token::Word(word) if CalendarUnit::named(word).is_some() => (*word).into(),
            _ if digits.contains('.') => return decimal().map(Literal::Decimal),
            _ => {
                let too_large = |_| refuse("an Integer must fit 32 bits; end a larger number in `L` or `.0`");
                return digits.parse().map(Literal::Integer).map_err(too_large);
            }
        };
        self.bump()?;
        #[cfg(feature = "fhirpath")]
        return Ok(Literal::Quantity(decimal()?, unit));
        #[cfg(not(feature = "fhirpath"))]
        Err(ExpressionError::new(span, format!("a quantity in `{unit}` needs the feature `fhirpath`")))
    }
}
