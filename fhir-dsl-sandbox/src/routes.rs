//! Sends each request to its interaction.

use hyper::Method;

use super::database::Database;
use super::error::{HttpError, Result};
use super::message::{Request, Response};
use super::search::{self, PAGE, ResultSet};
use super::write::{self, PlannedWrite};
use super::{capabilities, export, history, operations, read};

pub fn handle(db: &mut Database, request: Request) -> Result<Response> {
    let accepts_json = |accept: &str| accept.contains("json") || accept.contains("*/*") || accept.trim().is_empty();
    let reads_binary = request.method == Method::GET && request.path.first().is_some_and(|kind| kind == "Binary");
    if !reads_binary && request.header("accept").is_some_and(|accept| !accepts_json(&accept)) {
        return Err(HttpError::only_json());
    }
    db.refresh_parameters();
    if request.method == Method::POST && request.path.is_empty() {
        return write::bundle::handle(db, request, handle_entry);
    }
    handle_entry(db, request)
}

/// Any interaction that may also be a Bundle's entry.
pub fn handle_entry(db: &mut Database, request: Request) -> Result<Response> {
    if write::is_write(&request) {
        return PlannedWrite::new(db, request)?.apply(db);
    }
    let segments = request.segments();
    match (request.method.as_str(), segments.as_slice()) {
        (_, [export::JOBS, rest @ ..]) => export::handle_job_request(db, &request.method, rest),
        ("GET", _) if request.params.iter().any(|(name, _)| name == PAGE) => match request.params.as_slice() {
            [(_, page)] => ResultSet::later_page(db, page),
            _ => Err(HttpError::invalid("a link to a page must be followed as it was given")),
        },
        ("GET" | "POST", [.., last]) if last.starts_with('$') => operations::handle(db, request),
        ("GET", ["metadata"]) if request.params.iter().any(|(name, mode)| name == "mode" && mode != "full") => {
            Err(HttpError::cannot_evaluate("a `mode` other than `full`"))
        }
        ("GET", ["metadata"]) => Ok(Response::ok(capabilities::statement(db))),
        ("GET", [scope @ .., "_history"]) if scope.len() <= 2 => history::run(db, scope, &request.params),
        ("GET" | "POST", [scope @ .., "_search"]) => run_search(db, scope, &request),
        ("GET", [kind, id]) => read::run(db, &request, db.path_type(kind)?, id, None),
        ("GET", [kind, id, "_history", number]) => read::run(db, &request, db.path_type(kind)?, id, Some(number)),
        ("GET", scope) => run_search(db, scope, &request),
        _ => Err(request.no_such_interaction()),
    }
}

fn run_search(db: &Database, scope: &[&str], request: &Request) -> Result<Response> {
    let (owner, kind) = match *scope {
        [] => (None, None),
        [kind] => (None, Some(db.path_type(kind)?)),
        [owner, id] | [owner, id, "*"] => (Some((db.path_type(owner)?, id)), None),
        [owner, id, kind] => (Some((db.path_type(owner)?, id)), Some(db.path_type(kind)?)),
        _ => return Err(request.no_such_interaction()),
    };
    search::run(db, owner, kind, request.params_with_form()?)
}
