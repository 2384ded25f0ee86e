//! Decimals, kept as they were written.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::read::Input;
use super::value::{Filled, Value, View, Viewer};
use super::{deserialize, serialize};

/// FHIR's `decimal`. It keeps its text, since `72.50` says more than `72.5`, and two are equal when their text is.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Decimal(Box<str>);

impl Decimal {
    /// The text, as it was written. It is always a JSON number.
    #[inline]
    pub fn as_str(&self) -> &str {
        &self.0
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
        self.0 = input.node.number()?.into();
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
