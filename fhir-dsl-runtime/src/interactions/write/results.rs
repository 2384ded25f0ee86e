//! What became of each entry of a transaction or a batch.

use std::collections::HashMap;
use std::fmt;

use http::{Method, StatusCode};

use super::bundle::Mode;
use super::change::{Change, refuse, tell_conflicts_apart};
use super::pending::Pending;
use super::traits::Stored;
use super::written::Written;
use crate::client::call::{Call, outcome_unknown};
use crate::client::poll::entry_response;
use crate::client::response::Response;
use crate::client::{Core, content};
use crate::error::{Error, ErrorKind, Result};
use crate::json::{Document, Node};

/// A result for each entry of a transaction or a batch, in the order that they were added.
#[derive(Clone)]
pub struct EntryResults {
    entries: Vec<Result<Written>>,
    places: HashMap<String, usize>,
    response: Response<()>,
}

impl EntryResults {
    /// The result of one entry, with its resource if the server sent that.
    pub fn get<R: Stored>(&self, entry: &Pending<R>) -> Result<Written<R>> {
        self.find(entry.full_url()).map(Written::typed)
    }

    fn find(&self, urn: &str) -> Result<Written> {
        let place = self.places.get(urn).ok_or_else(|| refuse("that entry was not in this Bundle"))?;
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
        Err(first.clone().with_kind(kind).context(message).with_detail(self))
    }

    pub(super) fn read(core: &Core, mode: Mode, sent: &[(&str, &Change)], mut response: Response) -> Result<Self> {
        let bundle = core.resource(&mut response, "Bundle").map_err(outcome_unknown)?;
        let answers = answers(&bundle, mode, sent.len());
        let answers =
            answers.map_err(|error| outcome_unknown(response.blame(error.with_body(bundle.text().as_bytes()))))?;
        let entries = sent.iter().zip(answers).enumerate().map(|(index, ((_, change), answer))| {
            read_entry(core, change, answer).map_err(|error| error.context(format_args!("entry {index}")))
        });
        let results = Self {
            entries: entries.collect(),
            places: sent.iter().enumerate().map(|(index, (urn, _))| ((*urn).to_owned(), index)).collect(),
            response: response.with_body(()),
        };
        match mode {
            Mode::Batch => Ok(results),
            Mode::Transaction => results
                .all_succeeded()
                .map_err(|error| error.context("the server accepted the transaction, but not all of it")),
        }
    }
}

fn is_unknown(entry: &Result<Written>) -> bool {
    entry.as_ref().is_err_and(|error| error.kind() == ErrorKind::OutcomeUnknown)
}

fn is_refused(entry: &Result<Written>) -> bool {
    entry.is_err() && !is_unknown(entry)
}

/// The entries of the response, which only their order ties to those that were sent.
fn answers<'a>(bundle: &'a Document<'_>, mode: Mode, sent: usize) -> Result<Vec<Node<'a>>> {
    let unexpected = |message: String| Err(Error::new(ErrorKind::UnexpectedResponse, message));
    if !bundle.root().get_str("type")?.is_some_and(|kind| kind.ends_with("-response")) {
        return unexpected(format!("the server answered with a Bundle that is not a {}-response", mode.code()));
    }
    let entries = bundle.root().get("entry")?.map_or(Ok(Vec::new()), |entries| entries.items()?.collect())?;
    if entries.len() != sent {
        return unexpected(format!("{sent} entries were sent, and the server answered with {}", entries.len()));
    }
    Ok(entries)
}

fn read_entry(core: &Core, change: &Change, entry: Node<'_>) -> Result<Written> {
    let doubt = |error| if change.method == Method::GET { error } else { outcome_unknown(error) };
    let call = Call::new(change.method.clone(), core.base.join(&change.path()?, ""));
    let response = entry_response(entry, &call).map_err(|error| doubt(error.into()))?;
    let failure = || response.blame(core.status_error(&response));
    let has_resource = || entry.get("resource").ok().flatten().and_then(content::resource_type).is_some();
    match response.status {
        StatusCode::ACCEPTED if change.method != Method::DELETE => Err(doubt(failure().advise("it is not done yet"))),
        status if status.is_success() && change.method == Method::GET && !has_resource() => {
            Err(failure().with_kind(ErrorKind::UnexpectedResponse).advise("it sent no resource"))
        }
        status if status.is_success() => Written::read(core, change, response),
        StatusCode::BAD_GATEWAY | StatusCode::GATEWAY_TIMEOUT => Err(doubt(failure())),
        _ => Err(tell_conflicts_apart(failure(), change.only_matches_can_fail())),
    }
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

impl Error {
    /// What became of each entry, if a Bundle's own status was a success and some of its entries' were not.
    pub fn entries(&self) -> Option<&EntryResults> {
        self.detail()
    }
}

impl fmt::Debug for EntryResults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.entries).finish()
    }
}
