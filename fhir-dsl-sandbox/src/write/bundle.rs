//! Transactions, which are all or nothing, and batches, whose entries stand alone.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use fhir_dsl_schema::rules::split_conditional;
use hyper::header::HeaderValue;
use hyper::{HeaderMap, Method, StatusCode};

use super::references::{self, ReferenceMap};
use super::{Action, PlannedWrite, is_write, only_match, seeded_id};
use crate::database::Database;
use crate::error::{HttpError, Result};
use crate::json::{Json, object};
use crate::message::{Body, Request, Response, parse_query};
use crate::time::{http_date, instant};

/// Carries out an entry as if it had come alone.
pub type EntryHandler = fn(&mut Database, Request) -> Result<Response>;

pub fn handle(db: &mut Database, mut request: Request, handle_entry: EntryHandler) -> Result<Response> {
    request.without_params()?;
    let mut bundle = request.take_json()?;
    let entries = bundle.take("entry").into_items();
    let (kind, responses) = match (bundle.text_of("resourceType"), bundle.text_of("type")) {
        (Some("Bundle"), Some("transaction")) => {
            let start = db.store.log().len();
            let responses = transaction(db, entries, &request.headers, false, handle_entry);
            ("transaction-response", responses.inspect_err(|_| db.store.roll_back(start))?)
        }
        (Some("Bundle"), Some("batch")) => {
            let answer = |entry| batch_entry(db, entry, &request.headers, handle_entry).unwrap_or_else(Response::from);
            ("batch-response", entries.into_iter().map(answer).collect())
        }
        _ => return Err(HttpError::invalid("the base URL takes a Bundle of type `transaction` or `batch`")),
    };
    let entries: Vec<Json> = responses.into_iter().map(|response| response_entry(db, response)).collect();
    Ok(Response::ok(object! { "resourceType": "Bundle", "type": kind, "entry": entries }))
}

/// Runs a Bundle as a transaction whose resources keep their ids.
pub fn seed(db: &mut Database, mut bundle: Json, handle_entry: EntryHandler) -> Result<()> {
    transaction(db, bundle.take("entry").into_items(), &HeaderMap::new(), true, handle_entry).map(drop)
}

fn batch_entry(db: &mut Database, entry: Json, outer: &HeaderMap, handle_entry: EntryHandler) -> Result<Response> {
    let mut request = request_of(db, entry, outer)?;
    if let Body::Json(resource) = &mut request.body
        && references::literal_references(db.schema, resource).iter().any(|text| text.starts_with("urn:uuid:"))
    {
        return Err(HttpError::invalid(
            "a batch's entries cannot refer to each other by `urn:uuid`; use a transaction",
        ));
    }
    handle_entry(db, request)
}

fn at(index: usize) -> impl Fn(HttpError) -> HttpError {
    move |error| error.within(format_args!("entry[{index}]"))
}

/// Deletes come first, then the other writes, then reads. The caller undoes the writes if this fails.
fn transaction(
    db: &mut Database,
    entries: Vec<Json>,
    outer: &HeaderMap,
    seeding: bool,
    handle_entry: EntryHandler,
) -> Result<Vec<Response>> {
    let mut requests = Vec::new();
    for (index, entry) in entries.into_iter().enumerate() {
        let full_url = entry.text_of("fullUrl").map(str::to_owned);
        requests.push((index, full_url, request_of(db, entry, outer).map_err(at(index))?));
    }
    let (mut writes, reads): (Vec<_>, Vec<_>) = requests.into_iter().partition(|(_, _, request)| is_write(request));
    writes.sort_by_key(|(_, _, request)| (request.method != Method::DELETE, request.method != Method::POST));

    let (mut responses, mut plans, mut renames) = (Vec::new(), Vec::new(), ReferenceMap::new());
    let (mut written, mut conditions) = (HashSet::new(), HashMap::new());
    for (index, full_url, request) in writes {
        let mut plan = PlannedWrite::new(db, request).map_err(at(index))?;
        if seeding && matches!(plan.action, Action::Write) && plan.request.method != Method::PATCH {
            if plan.request.method == Method::POST {
                plan.id = seeded_id(db, plan.kind, &plan.resource, full_url.as_deref()).map_err(at(index))?;
            }
            plan.action = Action::Seed;
        }
        // A second create on the same condition finds what the first is about to store.
        if let Some(condition) = plan.request.header("if-none-exist").filter(|_| plan.request.method == Method::POST) {
            let first = conditions.entry((plan.kind, condition.into_owned())).or_insert_with(|| plan.id.clone());
            if *first != plan.id {
                (plan.action, plan.id) = (Action::ReturnExisting, first.clone());
            }
        }
        let reference = format!("{}/{}", plan.kind, plan.id);
        if !matches!(plan.action, Action::ReturnExisting) && !plan.id.is_empty() && !written.insert(reference.clone()) {
            return Err(at(index)(HttpError::invalid(format!("another entry also writes {reference}"))));
        }
        if let Action::Delete = plan.action {
            responses.push((index, plan.apply(db).map_err(at(index))?));
            continue;
        }
        if full_url.clone().is_some_and(|url| renames.insert(url, reference).is_some()) {
            return Err(at(index)(HttpError::invalid("another entry has the same `fullUrl`")));
        }
        plans.push((index, full_url, plan));
    }
    rewrite_references(db, &mut plans, renames)?;
    for (index, _, plan) in plans {
        responses.push((index, plan.apply(db).map_err(at(index))?));
    }
    for (index, _, request) in reads {
        responses.push((index, handle_entry(db, request).map_err(at(index))?));
    }
    responses.sort_by_key(|(index, _)| *index);
    Ok(responses.into_iter().map(|(_, response)| response).collect())
}

/// Replaces `fullUrl`s and conditional references in the planned resources with `Type/id`.
fn rewrite_references(
    db: &mut Database,
    plans: &mut [(usize, Option<String>, PlannedWrite)],
    renames: ReferenceMap,
) -> Result<()> {
    let mut conditional = Vec::new();
    for (index, full_url, plan) in plans.iter_mut() {
        references::rename(db.schema, &mut plan.resource, full_url.as_deref(), &renames);
        for text in references::literal_references(db.schema, &mut plan.resource) {
            // What a patch leaves alone was not sent in this Bundle.
            if text.starts_with("urn:uuid:") && plan.request.method != Method::PATCH {
                return Err(at(*index)(HttpError::invalid(format!("no entry has the `fullUrl` {text}"))));
            }
            let kind = split_conditional(db.schema, &text).map(|(kind, _)| kind);
            conditional.extend(kind.map(|kind| (*index, kind, text)));
        }
    }
    if conditional.is_empty() {
        return Ok(());
    }
    // A condition may match what this transaction writes, so the writes are tried out and undone.
    let start = db.store.log().len();
    for (index, _, plan) in plans.iter() {
        plan.clone().apply(db).map_err(at(*index))?;
    }
    let mut resolved = ReferenceMap::new();
    for (index, kind, text) in conditional {
        let Entry::Vacant(slot) = resolved.entry(text) else { continue };
        let found = parse_query(&slot.key()[kind.len() + 1..]).and_then(|params| only_match(db, kind, &params));
        let Some(found) = found.map_err(at(index))? else {
            let message = format!("a conditional reference matches no {kind}");
            return Err(at(index)(HttpError::new(StatusCode::PRECONDITION_FAILED, "not-found", message)));
        };
        slot.insert(found.reference());
    }
    db.store.roll_back(start);
    plans.iter_mut().for_each(|(_, _, plan)| references::rename(db.schema, &mut plan.resource, None, &resolved));
    Ok(())
}

fn request_of(db: &Database, mut entry: Json, outer: &HeaderMap) -> Result<Request> {
    let body = Some(entry.take("resource")).filter(|resource| !resource.is_absent()).map_or(Body::Empty, Body::Json);
    let request = entry.get("request");
    let method = request.text_of("method").and_then(|method| method.replace("HEAD", "GET").parse().ok());
    let (Some(method), Some(url)) = (method, request.text_of("url")) else {
        return Err(HttpError::invalid("an entry needs `request.method` and `request.url`"));
    };
    let mut headers = HeaderMap::new();
    outer.get_all("prefer").iter().for_each(|value| _ = headers.append("prefer", value.clone()));
    let since = request.text_of("ifModifiedSince").and_then(|time| time.parse::<jiff::Timestamp>().ok());
    let since = since.and_then(http_date);
    for (name, value) in [
        ("if-match", request.text_of("ifMatch")),
        ("if-none-match", request.text_of("ifNoneMatch")),
        ("if-none-exist", request.text_of("ifNoneExist")),
        ("if-modified-since", since.as_deref()),
    ] {
        let Some(value) = value else { continue };
        let value = HeaderValue::from_bytes(value.as_bytes());
        headers.insert(
            name,
            value.map_err(|_| HttpError::invalid(format!("the entry's {name} holds a control character")))?,
        );
    }
    Request::new(method, db.strip_base(url), headers, body)
}

fn response_entry(db: &Database, response: Response) -> Json {
    let body = if let Body::Json(json) = response.body { json } else { Json::Null };
    let version = response.version.as_deref();
    // A stored OperationOutcome is a resource: a read gives it with its version, and a write as raw text.
    let is_outcome =
        body.text_of("resourceType") == Some("OperationOutcome") && (version.is_none() || response.has_location);
    let (resource, outcome) = if is_outcome { (Json::Null, body) } else { (body, Json::Null) };
    object! {
        "fullUrl": version.filter(|version| !version.is_deletion()).map(|version| format!("{}/{}", db.base, version.reference())),
        "resource": resource,
        "response": object! {
            "status": response.status.to_string(),
            "location": version.filter(|_| response.has_location).map(|version| version.location()),
            "etag": version.map(|version| version.etag()),
            "lastModified": version.map(|version| instant(version.updated)),
            "outcome": outcome,
        },
    }
}
