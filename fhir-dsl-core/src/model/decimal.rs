//! Decimals, kept as they were written.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::read::Input;
use super::temporal::invalid;
use super::value::{Filled, Value, View, Viewer};
use super::{deserialize, serialize};
use crate::error::Error;
use crate::json::Document;

/// FHIR's `decimal`. It keeps its text, since `72.50` says more than `72.5`, and two are equal when their text is.
///
/// ```
/// use fhir_dsl::Decimal;
///
/// let weight: Decimal = "72.50".parse()?;
/// assert_eq!((weight.as_str(), weight.to_f64()?), ("72.50", 72.5));
/// assert_ne!(weight, "72.5".parse::<Decimal>()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Decimal(Box<str>);

impl Decimal {
    /// The text, as it was written. It is always a JSON number.
    #[inline]
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The nearest `f64`. It fails if the number is too large for one.
    pub fn to_f64(&self) -> Result<f64, Error> {
        let float = self.0.parse().ok().filter(|float: &f64| float.is_finite());
        float.ok_or_else(|| invalid("this decimal is too large for an f64".into()))
    }

    /// `number` must print as a JSON number.
    pub(super) fn of_number(number: impl fmt::Display) -> Self {
        Self(number.to_string().into())
    }
}

/// Takes a number as JSON writes it, and keeps its text.
impl FromStr for Decimal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if Document::parse(text, 1).is_ok_and(|document| document.root().number() == Ok(text)) {
            return Ok(Self(text.into()));
        }
        Err(invalid("this is no decimal: it must be a number such as -72.50 or 1.3e2".into()))
    }
}

impl TryFrom<&str> for Decimal {
    type Error = Error;

    #[inline]
    fn try_from(text: &str) -> Result<Self, Error> {
        text.parse()
    }
}

impl TryFrom<&Decimal> for f64 {
    type Error = Error;

    fn try_from(decimal: &Decimal) -> Result<Self, Error> {
        decimal.to_f64()
    }
}

/// Gives the shortest text that reads back as the same float. It fails for an infinity or NaN.
impl TryFrom<f64> for Decimal {
    type Error = Error;

    fn try_from(float: f64) -> Result<Self, Error> {
        // `Debug` uses an exponent where `Display` would write hundreds of zeros, but adds a precision of `.0`.
        let text = format!("{float:?}");
        text.strip_suffix(".0").unwrap_or(&text).parse().map_err(|_| invalid("a decimal must be finite".into()))
    }
}

macro_rules! from_integers {
    ($($ty:ty)*) => {$(
        impl From<$ty> for Decimal {
            fn from(integer: $ty) -> Self {
                Self::of_number(integer)
            }
        }
    )*};
}

from_integers!(i32 u32 i64 u64);

impl PartialEq<&str> for Decimal {
    fn eq(&self, text: &&str) -> bool {
        self.as_str() == *text
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // `pad` would read a precision as a length, and show 72.50 as 72 for `{:.2}`.
        let digits = self.0.strip_prefix('-');
        f.pad_integral(digits.is_none(), "", digits.unwrap_or(&self.0))
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Value for Decimal {
    #[inline]
    fn blank(_: usize) -> Self {
        Self(Box::default())
    }

    #[inline]
    fn fill(&mut self, input: Input<'_, '_>) -> Filled {
        self.0 = input.node.lenient_number()?.into();
        Ok(())
    }

    fn show(&self, viewer: Viewer<'_>) {
        viewer(View::Decimal(&self.0));
    }
}

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize::number(&self.0, serializer)
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize::deserialize(deserializer)
    }
}
