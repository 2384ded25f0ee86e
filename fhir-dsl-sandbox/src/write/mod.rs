//! Create, update, patch and delete. Each is planned first, so that a transaction can learn its ids before it writes.

pub mod bundle;
mod json_patch;
mod limits;
mod path_patch;
pub mod references;

use std::sync::Arc;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use hyper::{Method, StatusCode};

use super::database::Database;
use super::error::{HttpError, Result, issue, outcome};
use super::json::{Json, object};
use super::message::{Body, Params, Request, Response, media_type, parse_query};
use super::store::StoredVersion;
use super::{export, search};

const JSON_PATCH: &str = "application/json-patch+json";

pub fn is_write(request: &Request) -> bool {
    match (request.method.as_str(), request.segments().as_slice()) {
        (_, [export::JOBS, ..]) => false,
        ("POST", [kind]) => !kind.starts_with(['$', '_']),
        (method, _) => matches!(method, "PUT" | "PATCH" | "DELETE"),
    }
}

#[derive(Clone)]
enum Action {
    /// Stores `PlannedWrite::resource`.
    Write,
    /// Like `Write`, but as a seed.
    Seed,
    /// A conditional create found its resource.
    ReturnExisting,
    Delete,
}

/// A write whose conditions hold and whose id is known.
#[derive(Clone)]
pub struct PlannedWrite {
    action: Action,
    kind: &'static str,
    /// Empty for a conditional delete that matched nothing.
    id: String,
    resource: Json,
    request: Request,
}

impl PlannedWrite {
    pub fn new(db: &mut Database, mut request: Request) -> Result<Self> {
        let (kind, id) = match request.path.as_slice() {
            [kind] => (db.path_type(kind)?, None),
            [kind, id] if request.method != Method::POST => (db.path_type(kind)?, Some(checked_id(id)?)),
            _ => return Err(request.no_such_interaction()),
        };
        let condition = match request.method == Method::POST || id.is_some() {
            true => request.without_params().and_then(|()| if_none_exist(&request, kind))?,
            false => Some(request.params.clone()),
        };
        let found = condition.map(|params| only_match(db, kind, &params)).transpose()?.flatten();
        let named = id.or(found.as_ref().map(|version| version.id.clone()));
        let current = named.as_ref().and_then(|id| db.store.current(kind, id)).cloned();
        check_versions(&request, current.as_deref())?;
        let (action, id, resource) = match (request.method.clone(), named) {
            (Method::DELETE, id) => (Action::Delete, id.unwrap_or_default(), Json::Null),
            (Method::PATCH, None) => return Err(HttpError::not_found(format!("no {kind} matches the condition"))),
            (Method::PATCH, Some(id)) => {
                let patched = patch(db, db.store.read(kind, &id, None)?, &mut request)?;
                (Action::Write, id, patched)
            }
            (Method::POST, Some(id)) => (Action::ReturnExisting, id, resource_of(db, kind, &mut request)?),
            (Method::POST, None) => (Action::Write, db.store.new_id(kind), resource_of(db, kind, &mut request)?),
            (_, named) => {
                let resource = resource_of(db, kind, &mut request)?;
                (Action::Write, updated_id(db, kind, named, found.is_some(), &resource)?, resource)
            }
        };
        Ok(Self { action, kind, id, resource, request })
    }

    pub fn apply(self, db: &mut Database) -> Result<Response> {
        let Self { action, kind, id, resource, request } = self;
        let version = match action {
            Action::Write => db.store.write(request.method.clone(), kind, &id, resource)?,
            Action::Seed => db.store.seed(kind, &id, resource)?,
            Action::ReturnExisting => db.store.read(kind, &id, None)?.clone(),
            Action::Delete => {
                let exists = db.store.current(kind, &id).is_some();
                let version = exists.then(|| db.store.write(Method::DELETE, kind, &id, Json::Null)).transpose()?;
                return Ok(Response { version, ..Response::empty(StatusCode::NO_CONTENT) });
            }
        };
        let created = version.created && !matches!(action, Action::ReturnExisting);
        let body = if request.prefers("return=minimal") {
            Body::Empty
        } else if request.prefers("return=OperationOutcome") {
            Body::Json(outcome(vec![issue(
                "information",
                "informational",
                &format!("{} is stored", version.location()),
            )]))
        } else {
            Body::Json(Json::Raw(version.resource.text().to_owned()))
        };
        let status = if created { StatusCode::CREATED } else { StatusCode::OK };
        Ok(Response { body, version: Some(version), has_location: true, ..Response::empty(status) })
    }
}

/// The type of what should be a resource.
pub fn checked_type(db: &Database, resource: &Json) -> Result<&'static str> {
    let name = resource.text_of("resourceType");
    let kind =
        db.resource_type(name.ok_or_else(|| HttpError::invalid("this is not a resource: it has no `resourceType`"))?)?;
    // The store writes into these two, and must not replace what it cannot read.
    match (resource.get("id"), resource.get("meta")) {
        (Json::Null | Json::String(_), Json::Null | Json::Object(_)) => Ok(kind),
        _ => Err(HttpError::invalid("a resource's `id` must be a string, and its `meta` an object")),
    }
}

/// A seeded resource's own id, or that of its `urn:uuid:`, or a new one.
pub fn seeded_id(db: &mut Database, kind: &str, resource: &Json, full_url: Option<&str>) -> Result<String> {
    match resource.text_of("id").or(full_url.and_then(|url| url.strip_prefix("urn:uuid:"))) {
        Some(id) => checked_id(id),
        None => Ok(db.store.new_id(kind)),
    }
}

/// FHIR's limit of 64 characters is not applied, since real servers' ids exceed it.
fn checked_id(id: &str) -> Result<String> {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '.');
    match id.chars().all(is_allowed) && !matches!(id, "" | "." | "..") {
        true => Ok(id.to_owned()),
        false => Err(HttpError::invalid("an id can hold only ASCII letters, digits, `-` and `.`")),
    }
}

fn if_none_exist(request: &Request, kind: &str) -> Result<Option<Params>> {
    let Some(header) = request.header("if-none-exist").filter(|_| request.method == Method::POST) else {
        return Ok(None);
    };
    let query = header.strip_prefix(kind).unwrap_or(&header).strip_prefix('?').unwrap_or(&header);
    parse_query(query).map(Some)
}

fn only_match(db: &Database, kind: &'static str, condition: &Params) -> Result<Option<Arc<StoredVersion>>> {
    let mut matches = search::condition_matches(db, kind, condition)?;
    if matches.len() > 1 {
        let message = format!("the condition has multiple matches ({}), and may have only one", matches.len());
        return Err(HttpError::new(StatusCode::PRECONDITION_FAILED, "multiple-matches", message));
    }
    Ok(matches.pop())
}

fn check_versions(request: &Request, current: Option<&StoredVersion>) -> Result<()> {
    let names = |header| request.header(header).map(|tags| current.is_some_and(|version| version.matches_etags(&tags)));
    let header = match (names("if-match"), names("if-none-match")) {
        (Some(false), _) => "If-Match",
        (_, Some(true)) => "If-None-Match",
        _ => return Ok(()),
    };
    let state = current
        .map_or("there is no such resource".to_owned(), |version| format!("the current version is {}", version.number));
    Err(HttpError::new(StatusCode::PRECONDITION_FAILED, "conflict", format!("{header} does not hold: {state}")))
}

/// The id that an update writes to. `named` comes from the URL or, if `matched`, from the condition.
fn updated_id(db: &mut Database, kind: &str, named: Option<String>, matched: bool, resource: &Json) -> Result<String> {
    match (named, resource.text_of("id")) {
        (Some(id), own) if own == Some(&id) || (matched && own.is_none()) => Ok(id),
        (Some(id), _) => Err(HttpError::invalid(format!("the resource's id must be `{id}`, which the request is for"))),
        (None, Some(own)) if db.store.current(kind, own).is_some() => {
            let message = format!("{kind}/{own} exists, but does not match the condition");
            Err(HttpError::new(StatusCode::CONFLICT, "conflict", message))
        }
        (None, Some(own)) => checked_id(own),
        (None, None) => Ok(db.store.new_id(kind)),
    }
}

fn resource_of(db: &Database, kind: &str, request: &mut Request) -> Result<Json> {
    if let (Body::Bytes(bytes), "Binary") = (&request.body, kind)
        && !media_type(&request.headers).ends_with("fhir+json")
    {
        return Ok(object! {
            "resourceType": kind,
            "id": request.path.get(1).cloned(),
            "contentType": request.header("content-type").as_deref(),
            "data": BASE64_STANDARD.encode(bytes),
        });
    }
    let resource = request.take_json()?;
    match checked_type(db, &resource)? {
        sent if sent == kind => Ok(resource),
        sent => Err(HttpError::invalid(format!("the URL is for a {kind}, but the body is a {sent}"))),
    }
}

fn patch(db: &Database, current: &StoredVersion, request: &mut Request) -> Result<Json> {
    let is_json_patch = media_type(&request.headers) == JSON_PATCH;
    let (body, mut resource) = (request.take_json()?, current.to_tree()?);
    match body.text_of("resourceType") {
        _ if is_json_patch => json_patch::apply(&mut resource, &body)?,
        Some("Parameters") => path_patch::apply(db, current.kind, &mut resource, &body)?,
        Some("Binary") if body.text_of("contentType") == Some(JSON_PATCH) => {
            let data = BASE64_STANDARD.decode(body.text_of("data").unwrap_or_default()).ok();
            let text = data.and_then(|data| String::from_utf8(data).ok());
            let text = text.ok_or_else(|| HttpError::invalid("the Binary's data is not base64 of UTF-8"))?;
            json_patch::apply(&mut resource, &Json::parse(&text)?)?;
        }
        _ => return Err(HttpError::invalid(format!("a patch is a Parameters resource, or is sent as {JSON_PATCH}"))),
    }
    if checked_type(db, &resource)? != current.kind || resource.text_of("id") != Some(&current.id) {
        return Err(HttpError::unprocessable("a patch cannot change a resource's type or id"));
    }
    Ok(resource)
}
