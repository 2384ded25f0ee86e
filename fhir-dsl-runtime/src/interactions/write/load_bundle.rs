//! Sending one Bundle of a load, so that a bad item fails alone.

use std::sync::Arc;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result, Written};

use super::bundle::{Entries, Mode, Submit};
use crate::client::ClientCore;
use crate::client::call::outcome_unknown;
use crate::client::request::Options;

/// A Bundle is not split further once this many of its parts were forbidden and none was written, as with a token
/// that may only read.
const MOST_FORBIDDEN: usize = 16;

/// Entries that stay together.
#[derive(Clone)]
pub(super) struct Item {
    /// Its place in the load.
    pub index: usize,
    pub entries: Entries,
    /// A result for each entry, once it has been sent or refused.
    pub results: Option<Vec<Result<Written>>>,
}

impl Item {
    #[inline]
    pub fn fail(&mut self, error: &Error) {
        self.results = Some(vec![Err(error.clone()); self.entries.len]);
    }
}

#[derive(Clone)]
pub(super) struct Sender {
    pub core: Arc<ClientCore>,
    pub mode: Mode,
    pub options: Options,
}

impl Sender {
    /// Gives each item its results. The error, if any, is one that no item caused, such as an outage.
    pub async fn send(self, mut items: Vec<Item>) -> (Vec<Item>, Option<Error>) {
        let (mut outage, mut forbidden, mut denials, mut is_any_written) = (None, None, 0, false);
        let mut parts = vec![items.iter_mut().filter(|item| item.results.is_none()).collect::<Vec<_>>()];
        while let Some(mut part) = parts.pop().filter(|part| !part.is_empty()) {
            let entries = part.iter().flat_map(|item| item.entries.in_order());
            let entries = entries.fold(Entries::default(), |all, entry| all.with(entry));
            let answer = Submit::new(&self.core, self.mode, &entries, self.options.clone()).await;
            // A transaction that the server applied in part is an error with a result for each entry.
            match answer.as_ref().or_else(|error| error.entries().ok_or(error)) {
                Ok(results) => {
                    is_any_written = true;
                    let mut results = results.entries().iter().cloned();
                    part.iter_mut()
                        .for_each(|item| item.results = Some(results.by_ref().take(item.entries.len).collect()));
                }
                Err(error)
                    if part.len() > 1
                        && (is_refusal(error)
                            || self.may_forbid_one_item(error) && (is_any_written || denials < MOST_FORBIDDEN)) =>
                {
                    denials += usize::from(!is_refusal(error));
                    let later = part.split_off(part.len() / 2);
                    parts.extend([later, part]);
                }
                Err(error) => {
                    // A server that broke down part of the way through may have applied some of it.
                    let broke_down = error.kind() == ErrorKind::Status && matches!(error.status(), Some(500 | 502..));
                    let error = if broke_down { outcome_unknown(error.clone()) } else { error.clone() };
                    part.iter_mut().for_each(|item| item.fail(&error));
                    if self.may_forbid_one_item(&error) {
                        (forbidden, denials) = (Some(error), denials + 1);
                    } else if !is_refusal(&error) {
                        outage = outage.or(Some(error));
                    }
                }
            }
        }
        (items, outage.or(forbidden.filter(|_| !is_any_written)))
    }

    /// One entry that is not allowed fails a whole transaction. It is an outage only if every item is forbidden.
    #[inline]
    fn may_forbid_one_item(&self, error: &Error) -> bool {
        self.mode == Mode::Transaction
            && error.kind() != ErrorKind::OutcomeUnknown
            && matches!(error.status(), Some(403 | 405))
    }
}

/// Whether the server applied none of a Bundle, because of something in it or because of its size.
#[inline]
fn is_refusal(error: &Error) -> bool {
    error.kind() != ErrorKind::OutcomeUnknown && matches!(error.status(), Some(400 | 404 | 409 | 410 | 412 | 413 | 422))
}

/// The error of the items that are left when a load gives up.
#[inline]
pub(super) fn not_sent(outage: &Error, bundles: usize) -> Error {
    let kind = if outage.kind() == ErrorKind::OutcomeUnknown { ErrorKind::Transport } else { outage.kind() };
    Error::new(kind, format!("not sent, since {bundles} Bundles in a row had failed"))
        .with_source(outage.clone())
        .advise("the last one's error is this one's `source()`")
}
