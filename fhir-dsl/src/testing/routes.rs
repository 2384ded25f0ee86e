//! Sends each request to its interaction, and answers reads.

use std::time::SystemTime;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use hyper::{Method, StatusCode};

use super::database::Database;
use super::exchange::{Request, Response};
use super::refusal::{Refusal, Result};
use super::search::{self, Listing, PAGE, Trim};
use super::write::{self, Plan};
use super::{capabilities, export, history, operations};

pub fn handle(db: &mut Database, request: Request) -> Result<Response> {
    let accepts_json = |accept: &str| accept.contains("json") || accept.contains("*/*") || accept.trim().is_empty();
    let reads_binary = request.method == Method::GET && request.path.first().is_some_and(|kind| kind == "Binary");
    if !reads_binary && request.header("accept").is_some_and(|accept| !accepts_json(&accept)) {
        return Err(Refusal::new(StatusCode::NOT_ACCEPTABLE, "not-supported", "the sandbox speaks only JSON"));
    }
    db.refresh_parameters();
    if request.method == Method::POST && request.path.is_empty() {
        return write::bundle::handle(db, request);
    }
    interact(db, request)
}

/// Any interaction that may also be a Bundle's entry.
pub fn interact(db: &mut Database, request: Request) -> Result<Response> {
    if write::is_write(&request) {
        return Plan::new(db, request)?.apply(db);
    }
    let segments = request.segments();
    match (request.method.as_str(), segments.as_slice()) {
        (_, [export::JOBS, rest @ ..]) => export::follow_up(db, &request.method, rest),
        ("GET", _) if request.params.iter().any(|(name, _)| name == PAGE) => match request.params.as_slice() {
            [(_, page)] => Listing::later_page(db, page),
            _ => Err(Refusal::invalid("a link to a page must be followed as it was given")),
        },
        ("GET" | "POST", [.., last]) if last.starts_with('$') => operations::handle(db, request),
        ("GET", ["metadata"]) => Ok(Response::ok(capabilities::statement(db))),
        ("GET", [scope @ .., "_history"]) if scope.len() <= 2 => history::run(db, scope, &request.params),
        ("GET" | "POST", [scope @ .., "_search"]) => find(db, scope, &request),
        ("GET", [kind, id]) => read(db, &request, path_kind(db, kind)?, id, None),
        ("GET", [kind, id, "_history", number]) => read(db, &request, path_kind(db, kind)?, id, Some(number)),
        ("GET", scope) => find(db, scope, &request),
        _ => Err(no_such_interaction(&request)),
    }
}

pub fn no_such_interaction(request: &Request) -> Refusal {
    let status = if request.method == Method::GET { StatusCode::NOT_FOUND } else { StatusCode::METHOD_NOT_ALLOWED };
    Refusal::new(status, "not-supported", format!("FHIR has no `{} {}`", request.method, request.path.join("/")))
}

/// An unknown type in a path is a 404.
pub fn path_kind(db: &Database, name: &str) -> Result<&'static str> {
    db.kind(name).map_err(|refusal| Refusal::not_found(refusal.message))
}

fn find(db: &Database, scope: &[&str], request: &Request) -> Result<Response> {
    let (owner, kind) = match *scope {
        [] => (None, None),
        [kind] => (None, Some(path_kind(db, kind)?)),
        [owner, id] | [owner, id, "*"] => (Some((path_kind(db, owner)?, id)), None),
        [owner, id, kind] => (Some((path_kind(db, owner)?, id)), Some(path_kind(db, kind)?)),
        _ => return Err(no_such_interaction(request)),
    };
    search::run(db, owner, kind, request.params_with_form()?)
}

fn read(db: &Database, request: &Request, kind: &'static str, id: &str, number: Option<&str>) -> Result<Response> {
    let mut trim = Trim::Nothing;
    for (name, value) in &request.params {
        if name != "_summary" && name != "_elements" {
            return Err(Refusal::cannot_evaluate(format_args!("`{name}` on a read")));
        }
        trim.add(db, &[kind], name, value).map_err(|refusal| refusal.within(format_args!("`{name}`")))?;
    }
    let version = db.store.read(kind, id, number)?;
    let unchanged = match (request.header("if-none-match"), request.header("if-modified-since")) {
        (Some(tags), _) => write::names_version(&tags, version),
        (None, Some(date)) => httpdate::parse_http_date(&date).is_ok_and(|date| {
            // HTTP's dates have whole seconds.
            let seconds = date.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_secs();
            i128::from(version.updated.as_second()) <= i128::from(seconds)
        }),
        (None, None) => false,
    };
    let resource = &version.resource;
    let response = if unchanged {
        Response::empty(StatusCode::NOT_MODIFIED)
    } else if kind == "Binary" && request.header("accept").is_some_and(|accept| !accept.contains("fhir+json")) {
        let data = BASE64_STANDARD.decode(resource.text_of("data").unwrap_or_default());
        let data = data.map_err(|_| Refusal::unprocessable(format!("the data of Binary/{id} is not base64")))?;
        Response::bytes(resource.text_of("contentType").unwrap_or("application/octet-stream"), data)
    } else {
        Response::ok(trim.apply(db.schema, kind, resource, true))
    };
    Ok(Response { version: Some(version.clone()), ..response })
}
