//! The invariants that a profile adds to those of its version, as `fhir_schema!` writes them.

use crate::json::Node;

/// The invariants of some values, and of the values inside them.
pub struct ProfileInvariants {
    /// The element that has the values. It is empty for the resource itself.
    pub element: &'static str,
    /// The one type of a choice that it is about. It is empty for any.
    pub type_name: &'static str,
    /// Whether it is about a value, as it is for the items of one slice.
    pub is_about: fn(Node<'_>) -> bool,
    /// What each of those values must keep.
    pub own: &'static [ProfileInvariant],
    /// The invariants of their elements.
    pub inner: &'static [ProfileInvariants],
}

/// One of a profile's rules.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ProfileInvariant {
    /// `us-core-6`
    pub key: &'static str,
    /// If not, it is only advice.
    pub is_error: bool,
    /// The rule in words.
    pub human: &'static str,
    /// The rule in FHIRPath.
    pub expression: &'static str,
}
