//! The row of a resource that is on no page, with its warnings.

use std::mem;

use super::entry::Entry;
use super::reader::{Item, Reader};
use super::{Shape, Warning};
use crate::error::{Error, ErrorKind, Result};
use crate::json::{Node, same_name};

/// What passes from one lone row to the next. A file has millions, and allocating for each costs a tenth of the time.
#[derive(Default)]
pub(crate) struct Scratch {
    /// Those of the rows so far, for the caller to take.
    pub warnings: Vec<Warning>,
    items: Vec<Item<'static>>,
    members: Vec<(&'static [u8], Node<'static>)>,
}

impl<Row> Shape<Row> {
    /// The row of one resource that came alone. A modifier extension or a comparator that it leaves out is an error.
    pub fn row(&self, resource: Node<'_>) -> Result<Row> {
        let mut scratch = Scratch::default();
        let row = self.row_with_warnings(resource, &mut scratch)?;
        if let Some((warning, cure)) = scratch.warnings.iter().find_map(|it| Some((it, it.kind().cure()?))) {
            let message = format!("{warning}; {cure}, or read the whole resource");
            return Err(Error::new(ErrorKind::Decode, message));
        }
        log(&scratch.warnings, self.source.resource_type);
        Ok(row)
    }

    /// Like [`row`](Self::row), for a caller that can report warnings. They are added to `scratch`.
    pub(crate) fn row_with_warnings(&self, resource: Node<'_>, scratch: &mut Scratch) -> Result<Row> {
        let entries = [Entry::of(resource)?];
        if !same_name(entries[0].resource_type.as_bytes(), self.source.resource_type.as_bytes()) {
            return Err(wrong_type(self.source.resource_type, &entries[0].resource_type));
        }
        let mut reader = Reader::new(&entries, None, &[]);
        (reader.items, reader.members) = (mem::take(&mut scratch.items), mem::take(&mut scratch.members));
        self.source.check(&reader)?;
        let row = (self.decoder)(&mut reader)?;
        (scratch.items, scratch.members) = (emptied(reader.items), emptied(reader.members));
        scratch.warnings.extend(reader.warnings.finish());
        Ok(row)
    }
}

/// The same memory, free of what its items borrowed: `collect` works in place when the sizes agree.
#[inline]
fn emptied<T, U>(mut items: Vec<T>) -> Vec<U> {
    items.clear();
    items.into_iter().filter_map(|_| None).collect()
}

/// A row that comes alone has no result to carry its warnings.
fn log(warnings: &[Warning], resource_type: &str) {
    for warning in warnings {
        tracing::warn!(kind = ?warning.kind(), resource_type, "a row may be incomplete");
    }
}

#[cold]
fn wrong_type(expected: &str, found: &str) -> Error {
    Error::new(ErrorKind::UnexpectedResponse, format!("expected a resource of type {expected}, found {found:.64}"))
}
