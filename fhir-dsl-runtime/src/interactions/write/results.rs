//! Reading the answer to a transaction or a batch.

use fhir_dsl_core::error::{Amend, EntryResults, Error, ErrorKind, Result, Written};
use fhir_dsl_core::json::{Document, Node};
use http::{Method, StatusCode};

use super::bundle::Mode;
use super::change::{Change, tell_conflicts_apart};
use super::written::read_written;
use crate::client::call::{Call, outcome_unknown};
use crate::client::poll::entry_response;
use crate::client::response::HttpResponse;
use crate::client::{ClientCore, content};

pub(super) fn read_entries(
    core: &ClientCore,
    mode: Mode,
    sent: &[(&str, &Change)],
    mut response: HttpResponse,
) -> Result<EntryResults> {
    let bundle = core.resource(&mut response, "Bundle").map_err(outcome_unknown)?;
    let answers = answers(&bundle, mode, sent.len());
    let answers =
        answers.map_err(|error| outcome_unknown(response.add_context(error.with_body(bundle.text().as_bytes()))))?;
    let entries = sent.iter().zip(answers).enumerate().map(|(index, ((_, change), answer))| {
        read_entry(core, change, answer).map_err(|error| error.context(format_args!("entry {index}")))
    });
    let places = sent.iter().enumerate().map(|(index, (urn, _))| ((*urn).to_owned(), index)).collect();
    let results = EntryResults::from_parts(entries.collect(), places, response.head);
    match mode {
        Mode::Batch => Ok(results),
        Mode::Transaction => results
            .all_succeeded()
            .map_err(|error| error.context("the server accepted the transaction, but not all of it")),
    }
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

fn read_entry(core: &ClientCore, change: &Change, entry: Node<'_>) -> Result<Written> {
    let doubt = |error| if change.method == Method::GET { error } else { outcome_unknown(error) };
    let call = Call::new(change.method.clone(), core.base.join(&change.path()?, ""));
    let response = entry_response(entry, &call).map_err(|error| doubt(error.into()))?;
    let failure = || response.add_context(core.status_error(&response));
    let has_resource = || entry.get("resource").ok().flatten().and_then(content::resource_type).is_some();
    match response.status {
        StatusCode::ACCEPTED if change.method != Method::DELETE => Err(doubt(failure().advise("it is not done yet"))),
        status if status.is_success() && change.method == Method::GET && !has_resource() => {
            Err(failure().with_kind(ErrorKind::UnexpectedResponse).advise("it sent no resource"))
        }
        status if status.is_success() => read_written(core, change, response),
        StatusCode::BAD_GATEWAY | StatusCode::GATEWAY_TIMEOUT => Err(doubt(failure())),
        _ => Err(tell_conflicts_apart(failure(), change.only_matches_can_fail())),
    }
}
