//! What a write brought about, pieced together from the status, the headers and the body, any of which may be silent.

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result, WriteReport, Written};
use fhir_dsl_core::json::Document;
use fhir_dsl_schema::rules::ResourceUrl;
use http::{Method, StatusCode};
use percent_encoding::percent_decode_str;

use super::change::{Change, bare_version, version_id};
use crate::client::call::outcome_unknown;
use crate::client::response::HttpResponse;
use crate::client::{ClientCore, content};

/// What a write asks the server to send back: `Prefer: return=`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Return {
    /// No body.
    Minimal,
    /// The resource as it was stored.
    Representation,
    /// An OperationOutcome with any remarks.
    OperationOutcome,
}

impl Return {
    pub(super) fn preference(self) -> &'static str {
        match self {
            Self::Minimal => "return=minimal",
            Self::Representation => "return=representation",
            Self::OperationOutcome => "return=OperationOutcome",
        }
    }
}

/// Reads the successful `response` to `change`.
pub(super) fn read_written(core: &ClientCore, change: &Change, mut response: HttpResponse) -> Result<Written> {
    let wanted = change.resource_type.as_str();
    let is_write = change.method != Method::GET;
    let doubt = |error| if is_write { outcome_unknown(error) } else { error };
    let located = response.location().and_then(|location| locate(location, wanted));
    let has_proof = response.status == StatusCode::CREATED || located.is_some();
    if response.status == StatusCode::NOT_MODIFIED && !has_proof {
        return Err(response.add_context(core.status_error(&response)));
    }
    let document = match response.body.trim_ascii() {
        [] => None,
        // A 200 with a page of HTML may be a proxy's, from which the write went no further.
        _ => core
            .document(&mut response)
            .map(Some)
            .or_else(|error| if has_proof { Ok(None) } else { Err(doubt(error)) })?,
    };
    let root = document.as_ref().map(Document::root);
    let came = root.and_then(content::resource_type);
    let resource = root.filter(|_| came.as_deref() == Some(wanted));
    let outcome = root.filter(|_| resource.is_none()).and_then(content::outcome);
    // Some servers answer a delete with a Bundle of what it removed.
    let is_stray = resource.is_none() && outcome.is_none() && root.is_some_and(|root| !root.is_absent());
    let is_elsewhere = located.is_none() && response.location().is_some_and(|location| names_other(core, location));
    if is_elsewhere || (is_stray && !has_proof && (change.method != Method::DELETE || came.is_none())) {
        let message = format!("the server answered {}, but not about a {wanted}", response.status);
        let body = document.as_ref().map_or("", Document::text);
        return Err(doubt(
            response.add_context(Error::new(ErrorKind::UnexpectedResponse, message).with_body(body.as_bytes())),
        ));
    }
    if let Some(outcome) = outcome.as_ref().filter(|outcome| outcome.is_failure() && !has_proof) {
        let message = format!("the server answered {}, but reports an error", response.status);
        return Err(response.add_context(Error::new(ErrorKind::Outcome, message).with_outcome(outcome.clone())));
    }
    let (located_id, located_version) = located.unzip();
    let stored_id = resource.and_then(|resource| Some(resource.get_str("id").ok()??.into_owned()));
    if let (Some(sent), Some(named)) = (
        change.id.as_ref().filter(|_| is_write && change.method != Method::POST && change.condition.is_none()),
        located_id.as_ref().or(stored_id.as_ref()),
    ) && sent != named
    {
        let message = format!("the server answered {}, but about another {wanted}", response.status);
        return Err(doubt(response.add_context(Error::new(ErrorKind::UnexpectedResponse, message))));
    }
    let tagged = response.etag().map(bare_version).filter(|tag| !tag.is_empty()).map(String::from);
    let is_plain_create = change.method == Method::POST && change.condition.is_none();
    // A proxy may put a tag of its own in `ETag`, so that comes last.
    let version = located_version.flatten().or_else(|| resource.and_then(version_id)).or(tagged);
    if change.if_absent && response.status == StatusCode::OK && version.as_ref().is_some_and(|id| id != "1") {
        let message = "the server ignored `If-None-Match: *`, and replaced a resource that existed";
        return Err(response.add_context(Error::new(ErrorKind::UnexpectedResponse, message)));
    }
    let report = WriteReport {
        id: located_id.or(stored_id).or_else(|| change.id.clone()),
        version,
        is_created: response.status == StatusCode::CREATED || is_plain_create,
        outcome,
        json: resource.map(|resource| resource.raw().to_owned()),
        response: response.head,
    };
    Ok(report.into_written())
}

/// The type, id and version that a URL ends in.
pub(crate) fn split_location(location: &str) -> Option<(&str, String, Option<String>)> {
    let decoded = |segment: &str| percent_decode_str(segment).decode_utf8_lossy().into_owned();
    let path = location.split(['?', '#']).next()?.trim_end_matches('/');
    let url = ResourceUrl::split(path.strip_suffix("/_history").unwrap_or(path));
    (!url.resource_type.is_empty()).then(|| (url.resource_type, decoded(url.id), url.version.map(decoded)))
}

fn locate(location: &str, wanted: &str) -> Option<(String, Option<String>)> {
    split_location(location).filter(|(name, ..)| *name == wanted).map(|(_, id, version)| (id, version))
}

fn names_other(core: &ClientCore, location: &str) -> bool {
    split_location(location).is_some_and(|(name, ..)| core.schema.resource_name(name).is_some())
}
