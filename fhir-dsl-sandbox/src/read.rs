//! Read and vread, with their conditions.

use std::time::SystemTime;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use hyper::StatusCode;

use super::database::Database;
use super::error::{HttpError, Result};
use super::message::{Request, Response};
use super::search::Subset;

/// `number` is that of a version, for a vread.
pub fn run(db: &Database, request: &Request, kind: &'static str, id: &str, number: Option<&str>) -> Result<Response> {
    let mut subset = Subset::Whole;
    for (name, value) in &request.params {
        if name != "_summary" && name != "_elements" {
            return Err(HttpError::cannot_evaluate(format_args!("`{name}` on a read")));
        }
        subset.add(db, &[kind], name, value).map_err(|error| error.within(format_args!("`{name}`")))?;
    }
    let version = db.store.read(kind, id, number)?;
    let unchanged = match (request.header("if-none-match"), request.header("if-modified-since")) {
        (Some(tags), _) => version.matches_etags(&tags),
        (None, Some(date)) => httpdate::parse_http_date(&date).is_ok_and(|date| {
            // HTTP's dates have whole seconds.
            let seconds = date.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_secs();
            i128::from(version.updated.as_second()) <= i128::from(seconds)
        }),
        (None, None) => false,
    };
    let resource = version.record().node;
    let response = if unchanged {
        Response::empty(StatusCode::NOT_MODIFIED)
    } else if kind == "Binary" && request.header("accept").is_some_and(|accept| !accept.contains("fhir+json")) {
        let data = BASE64_STANDARD.decode(&*resource.text_of("data")?.unwrap_or_default());
        let data = data.map_err(|_| HttpError::unprocessable(format!("the data of Binary/{id} is not base64")))?;
        Response::bytes(resource.text_of("contentType")?.as_deref().unwrap_or("application/octet-stream"), data)
    } else {
        Response::ok(subset.apply(db.schema, version.record(), true)?)
    };
    Ok(Response { version: Some(version.clone()), ..response })
}
