//! Decimals, kept as they were written.

use std::fmt;

use super::{FromJson, ToJson};
use crate::json::{JsonError, Node};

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

impl FromJson for Decimal {
    #[inline]
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        node.number().map(|text| Self(text.into()))
    }
}

impl ToJson for Decimal {
    fn write_json(&self, out: &mut String) {
        out.push_str(&self.0);
    }
}
