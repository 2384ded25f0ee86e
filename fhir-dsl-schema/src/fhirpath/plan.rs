//! A checked expression, in the form that the evaluator follows.

use super::{Direction, Literal, Operator, Span, Type, TypeTest};
use crate::{Element, NameFilter, Schema};

/// A collection, and the steps that each turn it into the next.
#[derive(Debug)]
pub struct Plan {
    /// The first collection.
    pub source: Source,
    /// Each has the place in the expression that its errors point at.
    pub steps: Vec<(Step, Span)>,
}

/// Where a plan starts.
#[derive(Debug)]
pub enum Source {
    /// The value at hand.
    This,
    /// No values.
    Empty,
    /// One value.
    Literal(Literal),
    /// The host's variable of this number.
    Variable(usize),
    /// `$index`
    #[cfg(feature = "fhirpath")]
    Index,
    /// `$total`
    #[cfg(feature = "fhirpath")]
    Total,
    /// `%context`
    #[cfg(feature = "fhirpath")]
    Context,
    /// `%resource`
    #[cfg(feature = "fhirpath")]
    Resource,
    /// `%rootResource`
    #[cfg(feature = "fhirpath")]
    RootResource,
    /// What `defineVariable` gave this name.
    #[cfg(feature = "fhirpath")]
    Local(Box<str>),
}

/// One change to a collection. A plan inside it starts from the enclosing `$this`, unless it is said to run on each value.
#[derive(Debug)]
pub enum Step {
    /// Replaces each value by those of one of its elements.
    Member(Member),
    /// Keeps the values that [`TypeTest::keeps`].
    OfType(TypeTest),
    /// Keeps the values for which the plan, run on each, gives true.
    Where(Plan),
    /// Keeps the extensions that have this URL. It follows the member `extension`.
    WithUrl(Plan),
    /// Keeps the value at this index.
    Pick(usize),
    /// Keeps this many values, from the start.
    Take(usize),
    /// Keeps the last value.
    Last,
    /// Whether there are any values.
    Exists,
    /// How many values there are.
    Count,
    /// The opposite of a boolean.
    Not,
    /// An operator and its right operand. Without the feature, only logic, `in`, equality and comparisons.
    Binary(Operator, Plan),
    /// The values' text, with this separator.
    Join(Plan),
    /// What the first of these plans gives that gives anything. Each has the whole collection as `$this`.
    Coalesce(Vec<Plan>),
    /// Orders the values. Ties keep their order.
    Sort(Vec<SortKey>),
    /// Drops each value that equals an earlier one.
    Distinct,
    /// The least value.
    Min,
    /// The greatest value.
    Max,
    /// The values added up.
    Sum,
    /// Replaces each value by what the plan, run on it, gives. The host may remember that for a value that it shares.
    Each(Plan),
    /// The same with the first plan for the value's type, if there is one. [`Type::Resource`] stands for any type.
    ByType(Vec<(Type, Plan)>),
    /// Evaluates a whole expression, for which the one value so far is `%context`.
    #[cfg(feature = "fhirpath")]
    Within(std::sync::Arc<Plan>),
    /// The host's own step of this number, such as a join through an include.
    Host(usize),
    /// Keeps the value at the index that the plan gives.
    #[cfg(feature = "fhirpath")]
    Index(Plan),
    /// A `-` before a number or a quantity.
    #[cfg(feature = "fhirpath")]
    Negate,
    /// Whether the one value is of this type.
    #[cfg(feature = "fhirpath")]
    Is(TypeTest),
    /// Any other function.
    #[cfg(feature = "fhirpath")]
    Call(Call),
}

/// The name of an element, and what it stands for in the type that is expected.
#[derive(Debug)]
pub struct Member {
    /// For a choice, without the type.
    pub name: Box<str>,
    /// The type that the values are expected to have, and its element. Any other type is asked for its own.
    pub expected: Option<(Type, &'static Element)>,
    /// Passes the names that are read of that element.
    pub name_filter: NameFilter,
    /// The one type of a choice that is wanted.
    pub only: Option<Type>,
    /// How much is wanted of a primitive's extensions.
    pub extensions: Extensions,
    /// The members beside it that the host is told of, on top of those that it always watches.
    pub watch: NameFilter,
}

/// How much of the member `_name` is read with a primitive's `name`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extensions {
    /// All of it. As FHIRPath has it, a primitive counts even if it has only extensions.
    All,
    /// Only what belongs to a value.
    OfValues,
    /// None of it.
    Unread,
}

/// One of the things that a collection is ordered by.
#[derive(Debug)]
pub struct SortKey {
    /// It runs on each value.
    pub plan: Plan,
    /// Which values come first.
    pub direction: Direction,
}

/// A function and its arguments.
#[cfg(feature = "fhirpath")]
#[derive(Debug)]
pub struct Call {
    /// Which one.
    pub function: super::Function,
    /// As many as it takes.
    pub arguments: Vec<Plan>,
    /// What the evaluator makes of literal arguments once, such as a regular expression.
    pub prepared: std::sync::OnceLock<Box<dyn std::any::Any + Send + Sync>>,
}

impl Plan {
    /// A plan with no steps yet.
    pub fn new(source: Source) -> Self {
        Self { source, steps: Vec::new() }
    }

    /// Whether it only goes down through elements that do not repeat, and whose owners' types are known.
    pub fn is_chain(&self) -> bool {
        let is_link = |step: &Step| match step {
            Step::Member(Member { expected: Some((_, element)), extensions: Extensions::Unread, .. }) => {
                !element.repeats && element.types.iter().all(|ty| ty.id != Type::Resource)
            }
            _ => false,
        };
        matches!(self.source, Source::This) && self.steps.iter().all(|(step, _)| is_link(step))
    }

    /// Its value, if it is nothing but a literal.
    #[inline]
    pub fn as_literal(&self) -> Option<&Literal> {
        match &self.source {
            Source::Literal(literal) if self.steps.is_empty() => Some(literal),
            _ => None,
        }
    }
}

impl Member {
    /// The element `name` of values that are expected to have the type `owner`.
    pub fn new(schema: &'static Schema, owner: Option<Type>, name: &str) -> Self {
        let expected = owner.and_then(|owner| Some((owner, owner.definition(schema)?.element(name)?)));
        let name_filter = expected.map_or(NameFilter::NONE, |(_, element)| element.name_filter);
        Self {
            name: name.into(),
            expected,
            name_filter,
            only: None,
            extensions: Extensions::All,
            watch: NameFilter::NONE,
        }
    }
}
