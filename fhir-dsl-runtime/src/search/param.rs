//! A typed search parameter, whose methods are its operators.

use std::fmt;
use std::marker::PhantomData;

use fhir_dsl_schema::rules::Operator;

use super::component::composite;
use super::filter::{Filter, Subject};
use super::kind::{self, HasCodeText, HasCodes, HasComponents, HasContains, HasEq, HasExact, HasHierarchy};
use super::kind::{HasIdentifier, HasMissing, HasOfType, HasOrder, HasText, Kind, Points, Sortable};
use super::options::Sort;
use super::value::{SearchValue, terms};
use crate::model::api::{CanReferTo, Resource, Version};

/// A search parameter of the resource `R`, such as `Patient::FAMILY`. `K` is one of [`kind`].
///
/// Each operator takes one [`SearchValue`] or a list of them. A list means "any of these", and after `ne`, `not` and
/// `not_in`, "none of these".
pub struct Param<R, K> {
    name: &'static str,
    target: Option<&'static str>,
    marker: PhantomData<fn() -> (R, K)>,
}

impl<R, K> Param<R, K> {
    /// The parameter of that name. Use it for one that a server adds to the specification's.
    pub const fn new(name: &'static str) -> Self {
        Self { name, target: None, marker: PhantomData }
    }

    /// The name in a URL.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// Lowest first, for [`Search::sort`](super::Search::sort).
    pub fn asc(self) -> Sort<R>
    where
        K: Sortable,
    {
        Sort::new(self.name, false)
    }

    /// Highest first, for [`Search::sort`](super::Search::sort).
    pub fn desc(self) -> Sort<R>
    where
        K: Sortable,
    {
        Sort::new(self.name, true)
    }
}

macro_rules! operators {
    ($($(#[$doc:meta])* $method:ident($value:ty) = $operator:ident if $gate:path;)*) => {$(
        $(#[$doc])*
        pub fn $method(self, value: impl SearchValue<$value>) -> Filter<R>
        where
            K: $gate,
        {
            Filter::new(self.subject().condition(Operator::$operator, terms(&value)))
        }
    )*};
}

impl<R: Resource, K: Kind> Param<R, K> {
    operators! {
        /// Matches the value by FHIR's default rule. For a string, that is *starts with*, whatever the case and
        /// accents; for a date or a number, *within the precision written*.
        eq(K) = Eq if HasEq;
        /// Is not equal to the value.
        ne(K) = Ne if HasOrder;
        /// Is greater than the value, or later.
        gt(K) = Gt if HasOrder;
        /// Is greater than or equal to the value.
        ge(K) = Ge if HasOrder;
        /// Is less than the value, or earlier.
        lt(K) = Lt if HasOrder;
        /// Is less than or equal to the value.
        le(K) = Le if HasOrder;
        /// Starts after the value.
        sa(K) = Sa if HasOrder;
        /// Ends before the value.
        eb(K) = Eb if HasOrder;
        /// Is approximately the value; the specification suggests within 10%.
        ap(K) = Ap if HasOrder;
        /// Is the whole text, with the same case and accents.
        exact(kind::String) = Exact if HasExact;
        /// Has the text anywhere in it.
        contains(kind::String) = Contains if HasContains<R::Version>;
        /// Has the text in what people read: a code's display, a concept's text.
        text(kind::String) = Text if HasText<R::Version>;
        /// Does not have the code. A resource with no value at all matches.
        not(K) = Not if HasCodes;
        /// Has a code of the value set at that URL.
        r#in(kind::Uri) = In if HasCodes;
        /// Has no code of the value set at that URL.
        not_in(kind::Uri) = NotIn if HasCodes;
        /// Is the value or one of its ancestors.
        above(K) = Above if HasHierarchy;
        /// Is the value or one of its descendants.
        below(K) = Below if HasHierarchy;
        /// Has an identifier of that type and value.
        of_type(kind::OfType) = OfType if HasOfType;
        /// Has that identifier in the reference itself. It does not look at the target; a chain does.
        identifier(kind::Token<kind::Identifiers>) = Identifier if HasIdentifier;
        /// Has no value (`true`), or has one (`false`).
        missing(kind::Missing) = Missing if HasMissing;
        /// Has a code that starts with the text. R5 only.
        code_text(kind::String) = CodeText if HasCodeText<R::Version>;
        /// Matches the text by the server's own full-text search. R5 only.
        text_advanced(kind::String) = TextAdvanced if HasCodeText<R::Version>;
    }

    /// A composite matches in one place: give a tuple with a [`Component`](super::api::Component) for each part, in the
    /// order of the definition.
    pub fn matches(self, components: K::Components) -> Filter<R>
    where
        K: HasComponents,
    {
        Filter::new(composite(self.subject(), K::erase(components)))
    }

    /// This reference, only where it points at a `T`: `subject:Patient`.
    pub fn to<T: Resource>(self) -> Param<R, kind::Reference<T>>
    where
        K: Points<Targets: CanReferTo<T>>,
    {
        Param { name: self.name, target: Some(T::RESOURCE_TYPE), marker: PhantomData }
    }

    /// Points at a resource that meets `condition`: `subject:Patient.family=Smith`.
    pub fn chain<T: Resource>(self, condition: Filter<T>) -> Filter<R>
    where
        K: Points<Targets: CanReferTo<T>>,
    {
        Filter::new(self.subject().chain(T::RESOURCE_TYPE, condition.built))
    }

    /// Is pointed at, through this reference, by an `R` that meets `condition`: `_has:Condition:patient:code=x`.
    pub fn has<T: Resource>(self, condition: Filter<R>) -> Filter<T>
    where
        K: Points<Targets: CanReferTo<T>>,
    {
        Filter::new(self.subject().has(condition.built))
    }

    pub(super) fn subject(self) -> Subject {
        let Self { name, target, .. } = self;
        Subject { schema: R::Version::schema(), resource: R::RESOURCE_TYPE, name, kind: K::KIND, target }
    }
}

impl<R, K> Clone for Param<R, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R, K> Copy for Param<R, K> {}

impl<R, K> fmt::Debug for Param<R, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Param").field(&self.name).finish()
    }
}
