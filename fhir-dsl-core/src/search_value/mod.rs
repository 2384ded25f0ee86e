//! What a stored value means to a search: the time that it covers, its amount, its text, and its place in an order.
//!
//! Matching needs a feature. A subquery is sorted in every build, so these rules stand apart from it.

mod amount;
mod date;
mod error;
mod node;
mod sort_key;
mod text;
pub(crate) mod try_iter;

pub use amount::Amount;
pub use error::{MatchError, MatchErrorKind, Result};
pub use sort_key::SortKey;
#[cfg(feature = "files")]
pub use text::composed;
pub use text::fold;

use crate::json::Node;

/// A value in the JSON.
#[derive(Clone, Copy)]
pub struct SearchValue<'a> {
    /// Its JSON.
    pub node: Node<'a>,
    /// Its FHIR type.
    pub ty: &'static str,
}

impl SearchValue<'_> {
    fn unreadable(self) -> MatchError {
        MatchError::new(MatchErrorKind::Unreadable, format_args!("this is not a valid {}", self.ty))
    }

    /// Reads `node`, which is this value or a part of it, unless it is absent.
    pub(crate) fn parse<T>(self, node: Node<'_>, parse: fn(&str) -> Option<T>) -> Result<Option<T>> {
        let parsed = node.primitive_text()?.and_then(|text| parse(&text));
        if parsed.is_none() && !node.is_absent() { Err(self.unreadable()) } else { Ok(parsed) }
    }
}
