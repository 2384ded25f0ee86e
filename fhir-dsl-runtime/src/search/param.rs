//! A typed search parameter, whose methods are its operators.

use std::fmt;
use std::marker::PhantomData;

use fhir_dsl_core::model::{CanReferTo, Resource, Version};
use fhir_dsl_schema::rules::Operator;

use super::component::composite;
use super::filter::{Filter, FilterParam};
use super::kind::{self, HasCodeText, HasCodes, HasComponents, HasContains, HasEq, HasExact, HasHierarchy};
use super::kind::{HasIdentifier, HasMissing, HasOfType, HasOrder, HasText, Kind, Points, Sortable};
use super::options::Sort;
use super::value::{SearchTerm, SearchValue, terms};

/// A search parameter of the resource `R`, such as `Patient::FAMILY`. `K` is one of [`kind`].
///
/// Each operator takes one [`SearchValue`] or a list of them. A list means "any of these", and after `ne`, `not` and
/// `not_in`, "none of these".
///
/// ```
/// use fhir_dsl::{Param, kind, r4::Patient};
///
/// // A parameter that your server adds to the standard ones.
/// const CLINIC: Param<Patient, kind::Token> = Param::new("clinic");
///
/// let search = Patient::search().filter(Patient::BIRTHDATE.ge("1990")).filter(CLINIC.eq("north"));
/// assert_eq!(search.compile()?.relative_url(), "Patient?birthdate=ge1990&clinic=north");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Param<R, K> {
    name: &'static str,
    target: Option<&'static str>,
    custom: &'static [&'static str],
    marker: PhantomData<fn() -> (R, K)>,
}

impl<R, K> Param<R, K> {
    /// The parameter of that name. Use it for one that a server adds to the specification's.
    pub const fn new(name: &'static str) -> Self {
        Self { name, target: None, custom: &[], marker: PhantomData }
    }

    /// A custom reference with its expression and its targets, so that the client can follow it.
    #[doc(hidden)]
    pub const fn defined_as(self, custom: &'static [&'static str]) -> Self {
        Self { custom, ..self }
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

// The operators are written out, because rustc would quote a macro that made them in each of its errors.
impl<R: Resource, K: Kind> Param<R, K> {
    /// Matches the value by FHIR's default rule. For a string, that is *starts with*, whatever the case and
    /// accents; for a date or a number, *within the precision written*.
    pub fn eq(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasEq,
    {
        self.compare(Operator::Eq, terms(&value))
    }

    /// Is not equal to the value.
    pub fn ne(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Ne, terms(&value))
    }

    /// Is greater than the value, or later.
    pub fn gt(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Gt, terms(&value))
    }

    /// Is greater than or equal to the value.
    pub fn ge(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Ge, terms(&value))
    }

    /// Is less than the value, or earlier.
    pub fn lt(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Lt, terms(&value))
    }

    /// Is less than or equal to the value.
    pub fn le(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Le, terms(&value))
    }

    /// Starts after the value.
    pub fn sa(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Sa, terms(&value))
    }

    /// Ends before the value.
    pub fn eb(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Eb, terms(&value))
    }

    /// Is approximately the value; the specification suggests within 10%.
    pub fn ap(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasOrder,
    {
        self.compare(Operator::Ap, terms(&value))
    }

    /// Is the whole text, with the same case and accents.
    pub fn exact(self, value: impl SearchValue<kind::String>) -> Filter<R>
    where
        K: HasExact,
    {
        self.compare(Operator::Exact, terms(&value))
    }

    /// Has the text anywhere in it.
    pub fn contains(self, value: impl SearchValue<kind::String>) -> Filter<R>
    where
        K: HasContains<R::Version>,
    {
        self.compare(Operator::Contains, terms(&value))
    }

    /// Has the text in what people read: a code's display, a concept's text.
    pub fn text(self, value: impl SearchValue<kind::String>) -> Filter<R>
    where
        K: HasText<R::Version>,
    {
        self.compare(Operator::Text, terms(&value))
    }

    /// Does not have the code. A resource with no value at all matches.
    pub fn not(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasCodes,
    {
        self.compare(Operator::Not, terms(&value))
    }

    /// Has a code of the value set at that URL.
    pub fn r#in(self, value: impl SearchValue<kind::Uri>) -> Filter<R>
    where
        K: HasCodes,
    {
        self.compare(Operator::In, terms(&value))
    }

    /// Has no code of the value set at that URL.
    pub fn not_in(self, value: impl SearchValue<kind::Uri>) -> Filter<R>
    where
        K: HasCodes,
    {
        self.compare(Operator::NotIn, terms(&value))
    }

    /// Is the value or one of its ancestors.
    pub fn above(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasHierarchy,
    {
        self.compare(Operator::Above, terms(&value))
    }

    /// Is the value or one of its descendants.
    pub fn below(self, value: impl SearchValue<K>) -> Filter<R>
    where
        K: HasHierarchy,
    {
        self.compare(Operator::Below, terms(&value))
    }

    /// Has an identifier of that type and value.
    pub fn of_type(self, value: impl SearchValue<kind::OfType>) -> Filter<R>
    where
        K: HasOfType,
    {
        self.compare(Operator::OfType, terms(&value))
    }

    /// Has that identifier in the reference itself. It does not look at the target; a chain does.
    pub fn identifier(self, value: impl SearchValue<kind::Token<kind::Identifiers>>) -> Filter<R>
    where
        K: HasIdentifier,
    {
        self.compare(Operator::Identifier, terms(&value))
    }

    /// Has no value (`true`), or has one (`false`).
    pub fn missing(self, value: impl SearchValue<kind::Missing>) -> Filter<R>
    where
        K: HasMissing,
    {
        self.compare(Operator::Missing, terms(&value))
    }

    /// Has a code that starts with the text. R5 only.
    pub fn code_text(self, value: impl SearchValue<kind::String>) -> Filter<R>
    where
        K: HasCodeText<R::Version>,
    {
        self.compare(Operator::CodeText, terms(&value))
    }

    /// Matches the text by the server's own full-text search. R5 only.
    pub fn text_advanced(self, value: impl SearchValue<kind::String>) -> Filter<R>
    where
        K: HasCodeText<R::Version>,
    {
        self.compare(Operator::TextAdvanced, terms(&value))
    }

    /// A composite matches in one place: give a tuple with a [`Component`](super::Component) for each part, in the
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
        Param { name: self.name, target: Some(T::RESOURCE_TYPE), custom: self.custom, marker: PhantomData }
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

    fn compare(self, operator: Operator, terms: Vec<SearchTerm>) -> Filter<R> {
        Filter::new(self.subject().condition(operator, terms))
    }

    pub(super) fn subject(self) -> FilterParam {
        let Self { name, target, custom, .. } = self;
        FilterParam { schema: R::Version::schema(), resource: R::RESOURCE_TYPE, name, kind: K::KIND, target, custom }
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
