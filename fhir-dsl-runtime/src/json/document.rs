//! One JSON text with its index.

use std::borrow::Cow;
use std::fmt;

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
        index.build(&text, max_depth)?;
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
