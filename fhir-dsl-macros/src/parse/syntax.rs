//! The syntax tree of a query. Its names have not been looked up, and some may be missing.

use proc_macro2::{Span, TokenStream};

use super::select::Select;
use crate::cursor::{Name, Place};

pub struct Query {
    pub resource: Name,
    /// The id, if this is a `read`.
    pub read: Option<Value>,
    pub clauses: Vec<Clause>,
}

pub struct Clause {
    /// The keyword in its usual spelling.
    pub word: &'static str,
    pub place: Place,
    pub kind: ClauseKind,
}

pub enum ClauseKind {
    /// `as Path`
    /// `as Path`, and whether `without _profile` follows.
    Profile(TokenStream, bool),
    /// `in Patient id`
    Compartment {
        owner: Name,
        id: Option<Value>,
    },
    From(Value),
    Where(Box<Condition>),
    /// `include` and `revinclude`
    Include(Vec<Include>),
    With(Vec<Branch>),
    Sort(Vec<SortKey>),
    /// `count`, `limit` and `offset`
    Number(Value),
    /// `total`, `summary`, `contained`, `contained-type` and `join-by`
    Mode(Mode),
    /// Each element, after its type if one is written.
    Elements(Vec<(Option<Name>, Name)>),
    Select(Select),
}

pub enum Mode {
    Word(Name),
    Value(Value),
}

pub struct SortKey {
    pub param: Name,
    pub descending: bool,
}

pub enum Condition {
    /// Joined by `and`. Each has the place of the word before it.
    All(Vec<(Place, Condition)>),
    /// Joined by `or`, likewise.
    Any(Vec<(Place, Condition)>),
    /// `subject:Patient eq "1"`. The test is absent where a mistake in it was reported.
    Compare {
        param: Name,
        target: Option<Name>,
        test: Option<Test>,
    },
    /// `subject:Patient.…`
    Chain {
        param: Name,
        target: Option<Name>,
        inner: Box<Condition>,
    },
    /// `has Condition.patient(…)`
    Has {
        source: Name,
        param: Option<Name>,
        inner: Option<Box<Condition>>,
    },
    /// `code-value-quantity(code eq "x", …)`
    Composite {
        param: Name,
        components: Vec<(Name, Test)>,
    },
    Raw {
        place: Place,
        name: Value,
        value: Value,
    },
}

/// An operator and its value.
pub struct Test {
    pub operator: Name,
    /// The `?` after the operator.
    pub optional: Option<Place>,
    pub value: Value,
    /// The `"mg"` of `5.4 "mg"`.
    pub unit: Option<Value>,
}

#[derive(Clone)]
pub struct Value {
    pub place: Place,
    pub kind: ValueKind,
}

#[derive(Clone)]
pub enum ValueKind {
    Text(String),
    /// As written, so that `5.40` keeps its precision.
    Number(String),
    Bool(bool),
    List(Vec<Value>),
    /// Rust that only rustc can judge, ready to have `&` put before it.
    Rust(TokenStream),
    /// A mistake that has been reported.
    Invalid,
}

pub struct Include {
    pub how: How,
    /// The `Patient` of `Patient.organization`.
    pub source: Option<Name>,
    pub param: IncludedBy,
    /// The `Patient` of `subject:Patient`.
    pub target: Option<Name>,
}

pub enum IncludedBy {
    Param(Name),
    /// `*`
    Any(Span),
}

#[derive(Clone, Copy, PartialEq)]
pub enum How {
    Plain,
    Iterate,
    Recurse,
    Logical,
}

/// An item of a `with` tree.
pub struct Branch {
    /// Present in a reverse include.
    pub source: Option<Name>,
    pub param: Name,
    /// `recur` or `logical`
    pub modifier: Option<Name>,
    /// What is in its braces. After a forward item these are types, which parse as items do.
    pub children: Vec<Branch>,
}
