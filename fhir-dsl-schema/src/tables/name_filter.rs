//! Telling in one step that a member's name is none of those wanted.

use std::ops::BitOr;

use crate::Element;

/// A set of names, known by their first letter and length. It passes all of them, and a few others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NameFilter(u64);

impl NameFilter {
    /// Passes nothing.
    pub const NONE: Self = Self(0);
    /// Passes everything.
    pub const ALL: Self = Self(u64::MAX);

    /// Passes this name.
    #[inline(always)]
    pub const fn of(name: &[u8]) -> Self {
        Self::of_shape(if let [first, ..] = name { *first } else { 0 }, name.len())
    }

    /// Passes the element's name with each of a choice's types, and each primitive extension if those are wanted.
    pub(crate) fn of_element(element: &Element, with_extensions: bool) -> Self {
        let first = element.name.bytes().next().unwrap_or(0);
        element.types.iter().fold(Self::NONE, |name_filter, ty| {
            let length = element.name.len() + if element.choice.is_some() { ty.name.len() } else { 0 };
            let extension =
                if with_extensions && ty.primitive().is_some() { Self::of_shape(b'_', length + 1) } else { Self::NONE };
            name_filter | Self::of_shape(first, length) | extension
        })
    }

    #[inline(always)]
    const fn of_shape(first: u8, length: usize) -> Self {
        Self(1 << ((first as usize).wrapping_add(length.wrapping_mul(9)) % 64))
    }

    /// Whether it passes all that `other` does.
    #[inline(always)]
    pub const fn passes(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }
}

impl BitOr for NameFilter {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
