//! The row of a resource that is on no page, with its warnings.

use std::mem;

use super::reader::{Kept, Reader};
use super::{PageContext, PageRows, Shape};
use crate::bundle::Page;
use crate::bundle::entry::Entry;
use crate::error::{Error, ErrorKind, Result};
use crate::fhirpath::Buffers;
use crate::json::{Node, same_name};
use crate::warning::Warning;

/// What passes from one lone row to the next. A file has millions, and allocating for each costs a tenth of the time.
#[derive(Default)]
pub(crate) struct Scratch {
    /// Those of the rows so far, for the caller to take.
    pub warnings: Vec<Warning>,
    /// Whether the search filters by `doNotPerform`.
    pub knows_negation: bool,
    buffers: Buffers,
}

impl<Row> Shape<Row> {
    /// The row of one resource that came alone, from the server with these base URLs. A warning is an error.
    pub fn row(&self, resource: Node<'_>, base_urls: &[&str]) -> Result<Row> {
        let mut scratch = Scratch::default();
        let row = self.row_with_warnings(resource, &self.base_urls(base_urls), &mut scratch)?;
        without_warnings(row, &scratch.warnings)
    }

    /// Like [`row`](Self::row), for a resource whose subqueries have been run: the one match of `page`.
    pub fn joined_row(&self, page: Page, base_urls: &[&str]) -> Result<Row> {
        let context =
            PageContext { includes: &[], base_urls, filters_by_negation: false, ids_repeat: true, offset: 0, limit: 1 };
        let PageRows { mut rows, mut warnings, .. } = self.rows(page, context, &mut |_| true)?;
        warnings.retain(|warning| warning.puts_rows_in_doubt(true));
        without_warnings(rows.pop().ok_or_else(|| wrong_type(self.source.resource_type, "none"))??, &warnings)
    }

    /// `known`, and the aliases that the shape was given.
    pub(crate) fn base_urls<'a>(&'a self, known: &[&'a str]) -> Vec<&'a str> {
        known.iter().copied().chain(self.source.base_aliases.iter().map(String::as_str)).collect()
    }

    /// Like [`row`](Self::row), for a caller that can report warnings. They are added to `scratch`.
    pub(crate) fn row_with_warnings(
        &self,
        resource: Node<'_>,
        base_urls: &[&str],
        scratch: &mut Scratch,
    ) -> Result<Row> {
        let entries = [Entry::of(resource)?];
        if !same_name(entries[0].resource_type.as_bytes(), self.source.resource_type.as_bytes()) {
            return Err(wrong_type(self.source.resource_type, &entries[0].resource_type));
        }
        let kept = Kept::default();
        let mut reader = Reader::new(&self.source, &entries, base_urls, &kept, mem::take(&mut scratch.buffers));
        reader.findings().knows_negation = scratch.knows_negation;
        self.source.check(&reader)?;
        let row = (self.decoder)(&mut reader)?;
        scratch.buffers = reader.evaluator.take_buffers();
        scratch.warnings.extend(reader.evaluator.host.links.findings.warnings.finish());
        Ok(row)
    }
}

fn without_warnings<Row>(row: Row, warnings: &[Warning]) -> Result<Row> {
    let Some(warning) = warnings.first() else { return Ok(row) };
    let suggested_fix =
        warning.kind().suggested_fix().map(|suggested_fix| format!("{suggested_fix}, or ")).unwrap_or_default();
    Err(Error::new(ErrorKind::Decode, format!("{warning}; {suggested_fix}read the whole resource")))
}

#[cold]
fn wrong_type(expected: &str, found: &str) -> Error {
    Error::new(ErrorKind::UnexpectedResponse, format!("expected a resource of type {expected}, found {found:.64}"))
}
