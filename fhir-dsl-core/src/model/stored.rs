//! The server's copy of a resource that was written, in its own type.

use std::marker::PhantomData;

use super::{Resource, ToJson, Version};
use crate::error::{EntryResults, Result, WriteReport, Written};
use crate::json::Node;

/// A whole resource, of a type known while compiling or not.
pub trait Stored: ToJson + Clone + Send + 'static {
    /// The release that it belongs to.
    type Version: Version;

    /// The server's copy. The write has succeeded by now, so what cannot be decoded is no reason to fail.
    fn from_stored(node: Node<'_>) -> Option<Self>;
}

impl<R: Resource> Stored for R {
    type Version = R::Version;

    fn from_stored(node: Node<'_>) -> Option<Self> {
        Some(R::from_node_lenient(node))
    }
}

/// A write's result, with its resource decoded.
pub fn typed<R: Stored>(written: Written) -> Written<R> {
    WriteReport::decoded(written, R::from_stored)
}

/// As much of a transaction's entry as finds its result. The runtime's `Pending`, which users hold, derefs to this.
pub struct Pending<R> {
    /// The entry's `fullUrl`.
    pub urn: String,
    /// The type of its resource.
    pub resource: PhantomData<fn() -> R>,
}

impl EntryResults {
    /// The result of one entry, with its resource if the server sent that.
    pub fn get<R: Stored>(&self, entry: &Pending<R>) -> Result<Written<R>> {
        self.find(&entry.urn).map(typed)
    }
}
