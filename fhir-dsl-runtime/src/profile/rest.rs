//! What a profile keeps of a resource beside its fields.

use std::fmt;
use std::ops::{Deref, DerefMut};

use serde::{Serialize, Serializer};

/// The type of a `#[fhir(rest)]` field: the resource, or the Extension, without what the other fields took.
///
/// It dereferences to `T`, so `patient.rest.telecom` reads and changes an element that has no field. It also remembers
/// the order of sliced lists, so that a resource that was read is written back as it came.
#[derive(Clone, Default)]
pub struct Rest<T> {
    pub(super) value: T,
    /// A JSON object of the lists that the fields were taken from. It is empty if nothing was read.
    pub(super) originals: String,
}

impl<T> Rest<T> {
    /// The elements that have no field.
    pub fn into_inner(self) -> T {
        self.value
    }
}

impl<T> From<T> for Rest<T> {
    fn from(value: T) -> Self {
        Self { value, originals: String::new() }
    }
}

impl<T> Deref for Rest<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Rest<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

/// Compares what it dereferences to, so a value that was built equals the same one read back.
impl<T: PartialEq> PartialEq for Rest<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: fmt::Debug> fmt::Debug for Rest<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<T: Serialize> Serialize for Rest<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value.serialize(serializer)
    }
}
