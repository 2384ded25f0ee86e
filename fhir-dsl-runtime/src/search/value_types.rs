//! Search values with several parts, each of which may be any text.

use std::fmt;

use fhir_dsl_schema::rules::{Origin, ValueRule, escape};

use super::kind::{self, Coded};
use super::value::{SearchTerm, SearchValue, terms};

const UCUM: &str = "http://unitsofmeasure.org";

/// A code and its system, for a token parameter. Any text is safe in either.
#[derive(Clone)]
pub struct Token(Vec<SearchTerm>);

impl Token {
    /// That code in that system: `system|code`.
    pub fn new(system: impl AsRef<str>, code: impl AsRef<str>) -> Self {
        Self(joined(&[Some(("token's system", system.as_ref())), Some(("token's code", code.as_ref()))]))
    }

    /// That code in any system.
    pub fn code(code: impl AsRef<str>) -> Self {
        Self(joined(&[Some(("token's code", code.as_ref()))]))
    }

    /// That code where it has no system: `|code`.
    pub fn without_system(code: impl AsRef<str>) -> Self {
        Self(joined(&[None, Some(("token's code", code.as_ref()))]))
    }

    /// Any code of that system: `system|`.
    pub fn any_in(system: impl AsRef<str>) -> Self {
        Self(joined(&[Some(("token's system", system.as_ref())), None]))
    }
}

/// A number and its unit, for a quantity parameter.
#[derive(Clone)]
pub struct Amount(Vec<SearchTerm>);

impl Amount {
    /// A number in a unit of UCUM, such as `mg` or `mm[Hg]`.
    pub fn ucum(number: impl SearchValue<kind::Number>, code: impl AsRef<str>) -> Self {
        Self::new(number, UCUM, code)
    }

    /// A number in a coded unit of any system: `5.4|system|code`.
    pub fn new(number: impl SearchValue<kind::Number>, system: impl AsRef<str>, code: impl AsRef<str>) -> Self {
        Self::of(terms(&number), Some(system.as_ref()), code.as_ref())
    }

    /// A number whose unit has that code or that text, in any system: `5.4||unit`.
    pub fn with_unit(number: impl SearchValue<kind::Number>, unit: impl AsRef<str>) -> Self {
        Self::of(terms(&number), None, unit.as_ref())
    }

    fn of(numbers: Vec<SearchTerm>, system: Option<&str>, code: &str) -> Self {
        let with_unit = |number: SearchTerm| match number.encode(ValueRule::Number) {
            Ok(Some(number)) => joined(&[
                Some(("number", &number)),
                system.map(|system| ("unit's system", system)),
                Some(("unit", code)),
            ]),
            Ok(None) => vec![SearchTerm::Absent],
            Err(problem) => vec![SearchTerm::Unusable(problem)],
        };
        Self(numbers.into_iter().flat_map(with_unit).collect())
    }
}

/// One version of what a canonical URL names: `url|version`.
#[derive(Clone)]
pub struct Canonical(Vec<SearchTerm>);

impl Canonical {
    /// That version of that URL.
    pub fn new(url: impl AsRef<str>, version: impl AsRef<str>) -> Self {
        Self(joined(&[Some(("canonical's URL", url.as_ref())), Some(("canonical's version", version.as_ref()))]))
    }
}

/// An identifier known by its type rather than its system, for the operator `of-type`.
#[derive(Clone)]
pub struct IdentifierOfType(Vec<SearchTerm>);

impl IdentifierOfType {
    /// The identifier `value`, whose `type` has the coding `system` and `code`.
    pub fn new(system: impl AsRef<str>, code: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        Self(joined(&[
            Some(("system of the identifier's type", system.as_ref())),
            Some(("code of the identifier's type", code.as_ref())),
            Some(("identifier's value", value.as_ref())),
        ]))
    }
}

/// A position, and how far from it to look, for Location's `near`.
#[derive(Clone)]
pub struct Near(Vec<SearchTerm>);

impl Near {
    /// Near that position (WGS 84), as the server understands "near".
    pub fn new(latitude: f64, longitude: f64) -> Self {
        Self::written(&format!("{latitude}|{longitude}"))
    }

    /// Within `distance` of that position. The unit is one of UCUM, such as `km` or `[mi_i]`.
    pub fn within(latitude: f64, longitude: f64, distance: f64, unit: impl AsRef<str>) -> Self {
        Self::written(&format!("{latitude}|{longitude}|{distance}|{}", unit.as_ref()))
    }

    fn written(text: &str) -> Self {
        Self(vec![SearchTerm::checked(ValueRule::Near.encode(text, Origin::Variable))])
    }
}

/// Text in FHIR's search syntax, which is only percent-encoded: its `,`, `$` and `|` keep their meaning.
///
/// Never wrap what a user typed, since a comma in it adds an alternative.
#[derive(Clone, Copy)]
pub struct Verbatim<T>(pub T);

#[diagnostic::do_not_recommend]
impl<K, T: AsRef<str>> SearchValue<K> for Verbatim<T> {
    fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
        terms.push(SearchTerm::checked(ValueRule::Filter.encode(self.0.as_ref(), Origin::Variable)));
    }
}

impl<T> fmt::Debug for Verbatim<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Verbatim").finish_non_exhaustive()
    }
}

/// Joins named parts with `|`. A part that is `None` is left empty on purpose, and no other may be.
fn joined(parts: &[Option<(&str, &str)>]) -> Vec<SearchTerm> {
    let escaped = parts.iter().map(|part| match part {
        Some((name, text)) if text.trim().is_empty() => Err(format!("the {name} is blank")),
        Some((_, text)) => Ok(escape(text)),
        None => Ok(String::new()),
    });
    vec![SearchTerm::checked(escaped.collect::<Result<Vec<_>, _>>().map(|parts| parts.join("|")))]
}

macro_rules! values {
    ($($ty:ident: $([$($generics:tt)*] $kind:ty),*;)*) => {$(
        $(
            #[diagnostic::do_not_recommend]
            impl<$($generics)*> SearchValue<$kind> for $ty {
                fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                    terms.extend_from_slice(&self.0);
                }
            }
        )*

        impl fmt::Debug for $ty {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($ty)).finish_non_exhaustive()
            }
        }
    )*};
}
values! {
    Token: [Of: Coded] kind::Token<Of>, [] kind::Raw;
    Amount: [] kind::Quantity, [] kind::Raw;
    Canonical: [T] kind::Reference<T>, [] kind::Uri, [] kind::Raw;
    IdentifierOfType: [] kind::OfType, [] kind::Raw;
    Near: [] kind::Special, [] kind::Raw;
}
