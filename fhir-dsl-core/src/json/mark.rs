//! A value's type and its place in a text.

use std::borrow::Cow;
use std::fmt;

use super::JsonError;
use super::escape::unescape;

/// The six types of JSON value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Kind {
    #[default]
    Null,
    Bool,
    Number,
    String,
    Array,
    Object,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Null => "null",
            Self::Bool => "a boolean",
            Self::Number => "a number",
            Self::String => "a string",
            Self::Array => "an array",
            Self::Object => "an object",
        })
    }
}

/// Where a value is in its document. It borrows nothing, so it can be stored beside the document.
///
/// It is two whole words because it is copied all the time, and a processor stalls on loading a word that was just
/// stored in parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Mark {
    /// The start, and above it the end.
    span: u64,
    /// The kind, [`ESCAPED`], and in the upper half the number of the container.
    facts: u64,
}

/// Set for a string that holds an escape or a control character.
const ESCAPED: u64 = 1 << 8;

impl Mark {
    /// `container` is the number of the first one that opens at or after `start`.
    #[inline(always)]
    pub(super) fn new(kind: Kind, start: usize, end: usize, container: u32) -> Self {
        Self { span: start as u64 | (end as u64) << 32, facts: kind as u64 | u64::from(container) << 32 }
    }

    #[inline(always)]
    pub(super) fn escaped(self) -> Self {
        Self { facts: self.facts | ESCAPED, ..self }
    }

    #[inline(always)]
    pub(super) fn start(self) -> usize {
        self.span as u32 as usize
    }

    #[inline(always)]
    pub(super) fn end(self) -> usize {
        (self.span >> 32) as usize
    }

    #[inline(always)]
    pub(super) fn container(self) -> u32 {
        (self.facts >> 32) as u32
    }

    #[inline(always)]
    pub(super) fn is(self, kind: Kind) -> bool {
        self.facts as u8 == kind as u8
    }

    #[inline(always)]
    pub(super) fn kind(self) -> Kind {
        match self.facts as u8 {
            0 => Kind::Null,
            1 => Kind::Bool,
            2 => Kind::Number,
            3 => Kind::String,
            4 => Kind::Array,
            _ => Kind::Object,
        }
    }

    #[inline(always)]
    pub(super) fn is_plain(self) -> bool {
        self.facts & ESCAPED == 0
    }

    #[inline(always)]
    pub(super) fn plain_in(self, text: &str) -> Option<&[u8]> {
        if self.is_plain() { text.as_bytes().get(self.start() + 1..self.end().wrapping_sub(1)) } else { None }
    }

    #[inline(always)]
    pub(super) fn string_in(self, text: &str) -> Result<Cow<'_, str>, JsonError> {
        match text.get(self.start() + 1..self.end() - 1) {
            Some(plain) if self.is_plain() => Ok(Cow::Borrowed(plain)),
            inner => unescape(inner.unwrap_or_default())
                .map(Cow::Owned)
                .map_err(|problem| JsonError::syntax(text, self.start(), problem)),
        }
    }
}
