//! Reads JSON as a search does: a value of another shape is no value, and only malformed text is an error.

use std::borrow::Cow;

use super::Result;
use crate::json::{Kind, Node};

impl<'a> Node<'a> {
    /// The member `name`, or null.
    pub fn child(self, name: &str) -> Result<Self> {
        Ok(if self.kind() == Kind::Object { self.get(name)? } else { None }.unwrap_or(self.null()))
    }

    /// The items of a list. A lone value is a list of one, and null a list of none.
    pub fn list(self) -> Result<Vec<Self>> {
        Ok(match self.kind() {
            Kind::Array => self.items()?.collect::<Result<_, _>>()?,
            Kind::Null => Vec::new(),
            _ => vec![self],
        })
    }

    /// The items of the member `name`.
    pub fn children(self, name: &str) -> Result<Vec<Self>> {
        self.child(name)?.list()
    }

    /// The text of a primitive that has a value.
    pub fn primitive_text(self) -> Result<Option<Cow<'a, str>>> {
        Ok(match self.kind() {
            Kind::String if !self.is_absent() => Some(self.str()?),
            Kind::Number => Some(self.number()?.into()),
            Kind::Bool => Some(self.raw().into()),
            _ => None,
        })
    }

    /// The text of the member `name`.
    pub fn text_of(self, name: &str) -> Result<Option<Cow<'a, str>>> {
        self.child(name)?.primitive_text()
    }

    /// Whether the member `name` has this text.
    pub fn has(self, name: &str, text: &str) -> Result<bool> {
        Ok(self.text_of(name)?.is_some_and(|own| own == text))
    }
}
