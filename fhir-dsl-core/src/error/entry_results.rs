//! What became of each entry of a transaction or a batch.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use super::{Amend, Error, ErrorKind, Response, Result, Written};

/// A result for each entry of a transaction or a batch, in the order that they were added.
#[derive(Clone)]
pub struct EntryResults {
    entries: Vec<Result<Written>>,
    places: HashMap<String, usize>,
    response: Response<()>,
}

impl EntryResults {
    #[doc(hidden)]
    pub fn from_parts(entries: Vec<Result<Written>>, places: HashMap<String, usize>, response: Response<()>) -> Self {
        Self { entries, places, response }
    }

    pub(crate) fn find(&self, urn: &str) -> Result<Written> {
        let place = self
            .places
            .get(urn)
            .ok_or_else(|| Error::new(ErrorKind::InvalidQuery, "that entry was not in this Bundle"))?;
        self.entries[*place].clone()
    }

    /// The result of every entry.
    pub fn entries(&self) -> &[Result<Written>] {
        &self.entries
    }

    /// The status and headers of the Bundle's own response.
    pub fn response(&self) -> &Response<()> {
        &self.response
    }

    /// These results if every entry succeeded, and otherwise an error that says which did and [holds](Error::entries)
    /// them.
    pub fn all_succeeded(self) -> Result<Self> {
        let Some(first) = self.entries.iter().find_map(|entry| entry.as_ref().err()) else { return Ok(self) };
        let numbers = |wanted: fn(&Result<Written>) -> bool| {
            listed(self.entries.iter().enumerate().filter(|(_, entry)| wanted(entry)).map(|(index, _)| index))
        };
        let mut message = format!("entries applied: {}; failed: {}", numbers(Result::is_ok), numbers(is_refused));
        let mut kind = ErrorKind::EntryFailed;
        if self.entries.iter().any(is_unknown) {
            message += &format!("; unknown: {}", numbers(is_unknown));
            kind = ErrorKind::OutcomeUnknown;
        }
        let mut error = first.clone().with_kind(kind).context(message);
        error.0.entries = Some(Arc::new(self));
        Err(error)
    }
}

fn is_unknown(entry: &Result<Written>) -> bool {
    entry.as_ref().is_err_and(|error| error.kind() == ErrorKind::OutcomeUnknown)
}

fn is_refused(entry: &Result<Written>) -> bool {
    entry.is_err() && !is_unknown(entry)
}

/// Rising numbers as ranges, the first few of them: `0-4, 7`.
fn listed(numbers: impl Iterator<Item = usize>) -> String {
    const SHOWN: usize = 20;
    let mut ranges: Vec<(usize, usize)> = Vec::new();
    for number in numbers {
        match ranges.last_mut() {
            Some((_, last)) if *last + 1 == number => *last = number,
            _ => ranges.push((number, number)),
        }
    }
    let show =
        |&(first, last): &(usize, usize)| if first == last { first.to_string() } else { format!("{first}-{last}") };
    let shown = ranges.iter().take(SHOWN).map(show).collect::<Vec<_>>().join(", ");
    match ranges.len() {
        0 => "none".into(),
        1..=SHOWN => shown,
        _ => shown + " and more",
    }
}

impl fmt::Debug for EntryResults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.entries).finish()
    }
}
