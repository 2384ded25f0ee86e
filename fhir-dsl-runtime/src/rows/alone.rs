//! The row of a resource that is on no page, with its warnings.

use super::entry::Entry;
use super::reader::Reader;
use super::{Shape, Warning};
use crate::error::{Error, ErrorKind, Result};
use crate::json::Node;

impl<Row> Shape<Row> {
    /// The row of one resource that came alone.
    pub fn row(&self, resource: Node<'_>) -> Result<Row> {
        let mut warnings = Vec::new();
        let row = self.row_with_warnings(resource, &mut warnings)?;
        log(&warnings, self.source.resource_type);
        Ok(row)
    }

    /// Like [`row`](Self::row), for a caller that can report warnings. They are added to `warnings`.
    pub(crate) fn row_with_warnings(&self, resource: Node<'_>, warnings: &mut Vec<Warning>) -> Result<Row> {
        let entries = [Entry::of(resource)?];
        if entries[0].resource_type != self.source.resource_type {
            return Err(wrong_type(self.source.resource_type, &entries[0].resource_type));
        }
        let mut reader = Reader::new(&entries, None, &[]);
        self.source.check(&reader)?;
        let row = (self.decoder)(&mut reader)?;
        warnings.extend(reader.warnings.finish());
        Ok(row)
    }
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
