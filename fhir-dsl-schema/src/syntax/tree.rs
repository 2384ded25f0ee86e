//! The syntax tree.
//!
//! An expression is a term and a list of operations, each applied to all that comes before it: `(a | b).c` is `a`, then
//! `| b`, then `.c`. Only arguments and right operands nest, so a long chain needs no deep recursion.

use super::{Literal, Span};

/// A term, and what is done to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    /// Where it starts.
    pub term: Term,
    /// That of the term alone.
    pub term_span: Span,
    /// In the order in which they apply, each with the span of its name or symbol.
    pub operations: Vec<(Operation, Span)>,
    /// All of it.
    pub span: Span,
}

/// The start of an expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    /// Nothing is written: the expression starts with a name or a function, which applies to `$this`.
    Implicit,
    /// `$this`
    This,
    /// `$index`
    Index,
    /// `$total`
    Total,
    /// `{}`
    Empty,
    /// `1`, `'text'`
    Literal(Literal),
    /// `%name`
    Variable(String),
}

/// What is done to the collection so far.
#[derive(Clone, Debug, PartialEq)]
pub enum Operation {
    /// `.name`
    Member(String),
    /// `.name(arguments)`. The operators `is` and `as` are calls too.
    Call(String, Vec<Argument>),
    /// `[index]`
    Index(Expr),
    /// `and right`
    Binary(Operator, Expr),
    /// A `-` before it.
    Minus,
    /// A `+` before it.
    Plus,
}

/// An argument of a function.
#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    /// Its value, or the name of a type.
    pub expr: Expr,
    /// The `asc` or `desc` after a key of `sort`.
    pub direction: Option<Direction>,
}

/// Which way a key orders the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Those with no key, and then from the least.
    Ascending,
    /// From the least, and then those with no key.
    LeastFirst,
    /// From the greatest, and then those with no key.
    Descending,
    /// `-key`: those with no key, and then from the greatest.
    Negated,
}

/// How tightly an operator binds, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Any,
    Implies,
    Or,
    And,
    Membership,
    Equality,
    Comparison,
    Union,
    Type,
    Sum,
    Product,
    Sign,
}

macro_rules! operators {
    ($($variant:ident $symbol:literal $precedence:ident,)*) => {
        /// An operator between two expressions.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Operator {
            $(#[doc = concat!("`", $symbol, "`")] $variant,)*
        }

        impl Operator {
            /// How it is written.
            pub fn symbol(self) -> &'static str {
                match self {
                    $(Self::$variant => $symbol,)*
                }
            }

            pub(super) fn written(symbol: &str) -> Option<(Self, Precedence)> {
                match symbol {
                    $($symbol => Some((Self::$variant, Precedence::$precedence)),)*
                    _ => None,
                }
            }
        }
    };
}

operators! {
    Implies "implies" Implies,
    Or "or" Or,
    Xor "xor" Or,
    And "and" And,
    In "in" Membership,
    Contains "contains" Membership,
    Equal "=" Equality,
    NotEqual "!=" Equality,
    Equivalent "~" Equality,
    NotEquivalent "!~" Equality,
    Less "<" Comparison,
    LessOrEqual "<=" Comparison,
    Greater ">" Comparison,
    GreaterOrEqual ">=" Comparison,
    Union "|" Union,
    Add "+" Sum,
    Subtract "-" Sum,
    Concatenate "&" Sum,
    Multiply "*" Product,
    Divide "/" Product,
    Div "div" Product,
    Mod "mod" Product,
}

impl Expr {
    pub(super) fn new(term: Term, span: Span) -> Self {
        Self { term, term_span: span, operations: Vec::new(), span }
    }

    /// The namespace and name, if this is written as a type is: `Quantity`, `FHIR.Quantity`.
    pub fn as_type_name(&self) -> Option<(Option<&str>, &str)> {
        match (&self.term, self.operations.as_slice()) {
            (Term::Implicit, [(Operation::Member(name), _)]) => Some((None, name)),
            (Term::Implicit, [(Operation::Member(space), _), (Operation::Member(name), _)]) => {
                Some((Some(space), name))
            }
            _ => None,
        }
    }
}
