//! Which Rust types are values for which kind of parameter.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::Arc;

use fhir_dsl_core::error::{Error, ErrorKind};
use fhir_dsl_core::model::{Date, DateTime, Decimal, Instant};
use fhir_dsl_schema::path::Variable;
use fhir_dsl_schema::rules::{Moment, Origin, Precision, ValueRule};

use super::kind::{self, Dated, Logical, Numeric, Written};

/// A value, or a list of alternatives, for a parameter of the kind `K`.
///
/// | Kind | Values |
/// |---|---|
/// | string | text |
/// | token | text, [`Token`](super::Token), `Coding`, `CodeableConcept`, `Identifier`, its code enum, `bool` |
/// | date | text, `Date`, `DateTime`, `Instant`, and the dates and times of jiff and chrono |
/// | number | any integer or float, `Decimal`, rust_decimal's `Decimal`, text |
/// | quantity | as for a number, [`Amount`](super::Amount), `Quantity` |
/// | reference | text, a `Reference`, a resource, [`Canonical`](super::Canonical) |
/// | uri | text, [`Canonical`](super::Canonical) |
/// | special | text, [`Near`](super::Near) |
///
/// So is a reference to any of these, a slice, array, `Vec` or set of them, and [`Verbatim`](super::Verbatim).
///
/// Only `fhir-dsl` implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a value for a parameter of the kind `{K}`",
    label = "wrong type of value",
    note = "`fhir_dsl::SearchValue` lists the types that each kind takes",
    note = "for an `Option`, put `?` after the operator (`eq?`), or use `filter_opt` in the builder"
)]
pub trait SearchValue<K> {
    #[doc(hidden)]
    fn push_terms(&self, terms: &mut Vec<SearchTerm>);
}

/// One value, before the rules of its parameter are applied.
#[derive(Clone)]
pub enum SearchTerm {
    /// Text to be checked and escaped.
    Text(String, Origin),
    /// A point in time, which may have been written with fewer digits than it is exact to.
    Instant(String),
    /// Text that needs only percent-encoding.
    Escaped(String),
    /// Why the value cannot be searched for.
    Unusable(String),
    /// An optional value that is `None`.
    Absent,
}

impl SearchTerm {
    /// Text that was not known while compiling.
    pub fn variable(text: impl ToString) -> Self {
        Self::Text(text.to_string(), Origin::Variable)
    }

    /// A reference to the resource of that type and id.
    pub fn resource(resource_type: &str, id: Option<&str>) -> Self {
        match id.map(|id| fhir_dsl_schema::rules::check_id(id).map(|()| id)) {
            Some(Ok(id)) => Self::variable(format!("{resource_type}/{id}")),
            Some(Err(problem)) => Self::Unusable(problem),
            None => Self::Unusable(format!("the {resource_type} has no id, so nothing can refer to it")),
        }
    }

    pub(super) fn checked(result: Result<String, String>) -> Self {
        result.map_or_else(Self::Unusable, Self::Escaped)
    }

    /// A server takes `10:00:00Z` for that whole second, and `10:00:00.4Z` for a tenth of it. This gives an instant
    /// whole milliseconds, microseconds or nanoseconds, and leaves any other value as it is.
    pub(super) fn with_exact_instant(&self) -> Self {
        let Self::Instant(text) = self else { return self.clone() };
        let Ok(mut moment) = Moment::parse(text) else { return self.clone() };
        if let Some(clock) = &mut moment.clock {
            let digits = if let Precision::Fraction(digits) = clock.precision { digits } else { 1 };
            clock.precision = Precision::Fraction(digits.next_multiple_of(3));
        }
        Self::Instant(moment.to_string())
    }

    /// The text to send, or `None` for an absent value.
    pub(super) fn encode(self, rule: ValueRule<'_>) -> Result<Option<String>, String> {
        match self {
            Self::Text(text, origin) => rule.encode(&text, origin).map(Some),
            Self::Instant(text) => rule.encode(&text, Origin::Variable).map(Some),
            Self::Escaped(text) => Ok(Some(text)),
            Self::Unusable(problem) => Err(problem),
            Self::Absent => Ok(None),
        }
    }
}

pub(super) fn terms<K>(value: &(impl SearchValue<K> + ?Sized)) -> Vec<SearchTerm> {
    let mut terms = Vec::new();
    value.push_terms(&mut terms);
    terms
}

/// The text of the instant that a history's or an export's `since` was given.
pub(crate) fn instant(value: &dyn SearchValue<kind::Date>) -> fhir_dsl_core::error::Result<String> {
    match &terms(value)[..] {
        [SearchTerm::Text(text, _) | SearchTerm::Instant(text)] if text.parse::<Instant>().is_ok() => Ok(text.clone()),
        [SearchTerm::Escaped(verbatim)] => Ok(verbatim.clone()),
        _ => Err(Error::new(
            ErrorKind::InvalidQuery,
            "`since` takes one instant, with seconds and a zone, as in 2024-03-01T08:00:00Z",
        )),
    }
}

/// The alternatives to send, or `None` if every value is absent.
pub(super) fn encode_all(terms: Vec<SearchTerm>, rule: ValueRule<'_>) -> Result<Option<Vec<String>>, String> {
    if terms.is_empty() {
        return Err("the list is empty, and a server would ignore the condition and return every record".into());
    }
    let values: Vec<String> =
        terms.into_iter().filter_map(|term| term.encode(rule).transpose()).collect::<Result<_, _>>()?;
    Ok((!values.is_empty()).then_some(values))
}

/// Values of any type that suits the kind `K`, so that the macro can put them in one list.
pub struct Given<K>(Vec<SearchTerm>, PhantomData<K>);

/// A literal of the macro.
pub fn search_literal<K>(text: &str) -> Given<K> {
    Given(vec![SearchTerm::Text(text.into(), Origin::Literal)], PhantomData)
}

/// A variable of the macro.
pub fn given<K, T: SearchValue<K> + ?Sized>(value: &T) -> Given<K> {
    Given(terms(value), PhantomData)
}

/// A variable after a path's `in`.
pub fn path_list(items: impl Iterator<Item: ToString>) -> Variable {
    Variable::List(items.map(|item| item.to_string()).collect())
}

/// A variable in a path's `has_coding`.
pub fn path_tokens<T: SearchValue<kind::Token> + ?Sized>(value: &T) -> Variable {
    let encoded = terms(value).into_iter().filter_map(|term| term.encode(ValueRule::Token(None)).transpose());
    Variable::Tokens(encoded.collect())
}

/// A variable of the macro that is an id, a name or a unit.
pub fn text<T: Text + ?Sized>(value: &T) -> &str {
    value.text()
}

#[diagnostic::on_unimplemented(
    message = "an id, a unit or a parameter's name is text, and this is `{Self}`",
    label = "expected text"
)]
pub trait Text {
    fn text(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str> + ?Sized> Text for T {
    fn text(&self) -> &str {
        self.as_ref()
    }
}

/// A variable of the macro after `?`.
pub fn optional<K, T: Optional<Value: SearchValue<K>>>(value: &T) -> Given<K> {
    Given(value.get().map_or_else(|| vec![SearchTerm::Absent], terms), PhantomData)
}

#[diagnostic::on_unimplemented(
    message = "`?` after an operator takes an `Option`, and this is `{Self}`",
    label = "not an `Option`",
    note = "remove the `?` to send this condition always"
)]
pub trait Optional {
    type Value;
    fn get(&self) -> Option<&Self::Value>;
}

#[diagnostic::do_not_recommend]
impl<T> Optional for Option<T> {
    type Value = T;
    fn get(&self) -> Option<&T> {
        self.as_ref()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Optional> Optional for &T {
    type Value = T::Value;
    fn get(&self) -> Option<&T::Value> {
        T::get(self)
    }
}

#[diagnostic::do_not_recommend]
impl<K> SearchValue<K> for Given<K> {
    fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
        terms.extend_from_slice(&self.0);
    }
}

/// Makes values of types whose `Display` is their FHIR text.
macro_rules! displayed {
    ($gate:ident: $($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K: $gate> SearchValue<K> for $ty {
            fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                terms.push(SearchTerm::variable(self));
            }
        }
    )*};
}
#[cfg(any(feature = "chrono", feature = "jiff", feature = "rust_decimal"))]
pub(super) use displayed;

displayed!(Written: str, String, Cow<'_, str>);
displayed!(Numeric: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, Decimal);

/// `Display` writes 4.0 as `4`, which to a server is anything from 3.5 to 4.5. `Debug` writes what a literal would.
macro_rules! floats {
    ($($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K: Numeric> SearchValue<K> for $ty {
            fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                terms.push(SearchTerm::variable(&format_args!("{self:?}")));
            }
        }
    )*};
}
floats!(f32, f64);
displayed!(Logical: bool);
displayed!(Dated: Date, DateTime);

#[diagnostic::do_not_recommend]
impl<K: Dated> SearchValue<K> for Instant {
    fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
        terms.push(SearchTerm::Instant(self.to_string()));
    }
}

macro_rules! pointers {
    ($($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K, T: SearchValue<K> + ?Sized> SearchValue<K> for $ty {
            fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                T::push_terms(self, terms);
            }
        }
    )*};
}
pointers!(&T, &mut T, Box<T>, Rc<T>, Arc<T>);

macro_rules! lists {
    ($([$($generics:tt)*] $ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K, T: SearchValue<K>, $($generics)*> SearchValue<K> for $ty {
            fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                self.iter().for_each(|value| value.push_terms(terms));
            }
        }
    )*};
}
lists!([] [T], [const N: usize] [T; N], [] Vec<T>, [] VecDeque<T>, [] BTreeSet<T>, [S] HashSet<T, S>);
