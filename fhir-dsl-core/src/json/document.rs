//! One JSON text with its index.

use std::borrow::Cow;
use std::fmt;

use super::encoding::Encoding;
use super::index::Index;
use super::walk::Cursor;
use super::{JsonError, Mark, Node};

/// A JSON text whose strings and brackets are known to balance.
#[derive(Clone)]
pub struct Document<'a> {
    text: Cow<'a, str>,
    pub(super) index: Index,
    root: Mark,
}

impl<'a> Document<'a> {
    /// Indexes `text`, which must be one value that nests at most `max_depth` levels.
    pub fn parse(text: impl Into<Cow<'a, str>>, max_depth: usize) -> Result<Self, JsonError> {
        Self::build(text.into(), Index::default(), max_depth)
    }

    /// Like [`parse`](Self::parse), in this document's memory: for many small texts in a row.
    pub fn reparse(self, text: &str, max_depth: usize) -> Result<Document<'_>, JsonError> {
        Document::build(Cow::Borrowed(text), self.index, max_depth)
    }

    fn build(text: Cow<'a, str>, mut index: Index, max_depth: usize) -> Result<Self, JsonError> {
        index.build(text.as_bytes(), max_depth, |_| {}).map_err(|flaw| flaw.explain(&text, max_depth))?;
        Self::indexed(text, index)
    }

    /// A document that owns a copy of `bytes`, if they are JSON in plain UTF-8. It checks, copies and indexes them a
    /// piece at a time, so that a text that is larger than the cache is fetched from memory once.
    pub fn copy_of(bytes: &[u8], max_depth: usize) -> Option<Self> {
        if Encoding::of(bytes) != (Encoding::Utf8, 0) {
            return None;
        }
        let (mut text, mut index, mut done) = (String::with_capacity(bytes.len()), Index::default(), 0);
        // glibc copies more than 2 KiB by `rep movsb`, which on AMD's Zen 3 is several times slower when the two addresses
        // have nearly the same place in their pages. Those of large buffers often do.
        let are_in_step = text.as_ptr().addr().wrapping_sub(bytes.as_ptr().addr()).wrapping_add(64) % 4096 < 128;
        let step = if are_in_step { 2048 } else { usize::MAX };
        let copy = |passed: usize| {
            while done < passed {
                // A character that straddles two pieces goes with the first. A piece that is not UTF-8 leaves the copy short.
                let end = done + step.min(passed - done);
                let end = end + bytes[end..].iter().take(3).take_while(|byte| **byte & 0xC0 == 0x80).count();
                text.push_str(simdutf8::basic::from_utf8(&bytes[done..end]).unwrap_or_default());
                done = end;
            }
        };
        index.build(bytes, max_depth, copy).ok()?;
        (text.len() == bytes.len()).then(|| Self::indexed(text.into(), index).ok())?
    }

    fn indexed(text: Cow<'a, str>, index: Index) -> Result<Self, JsonError> {
        let mut document = Self { text, index, root: Mark::default() };
        document.root = Cursor::only_value(&document)?.mark();
        Ok(document)
    }

    /// The document's one value.
    #[inline]
    pub fn root(&self) -> Node<'_> {
        self.node(self.root)
    }

    /// The value at a mark that was taken in this document.
    #[inline]
    pub fn node(&self, mark: Mark) -> Node<'_> {
        Node { document: self, mark }
    }

    /// The whole text.
    #[inline]
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl fmt::Debug for Document<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Document({} bytes)", self.text.len())
    }
}
