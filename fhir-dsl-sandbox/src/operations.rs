//! The operations that the sandbox knows: `$everything`, `$meta`, `$versions`, and the way to `$export`.

use std::collections::HashSet;
use std::rc::Rc;

use super::database::Database;
use super::exchange::{Body, Params, Request, Response};
use super::export;
use super::json::{Json, object};
use super::refusal::{Refusal, Result};
use super::search::{Link, compartment};
use super::span::Span;
use super::state::{Hit, Listing};
use super::store::Version;

pub fn handle(db: &mut Database, mut request: Request) -> Result<Response> {
    let params = inputs(&mut request)?;
    let takes_none = || match params.first() {
        Some((name, _)) => Err(Refusal::cannot_evaluate(format_args!("`{name}` on this operation"))),
        None => Ok(()),
    };
    match *request.segments() {
        [ref level @ .., "$export"] => export::kick_off(db, &request, level, &params),
        [owner @ ("Patient" | "Encounter"), id, "$everything"] => everything(db, db.kind(owner)?, Some(id), params),
        ["Patient", "$everything"] => everything(db, "Patient", None, params),
        [kind, id, "$meta"] => {
            takes_none()?;
            let meta = db.store.read(db.path_kind(kind)?, id, None)?.resource.get("meta").clone();
            Ok(outputs(vec![object! { "name": "return", "valueMeta": meta }]))
        }
        ["$versions"] => {
            takes_none()?;
            let number = db.schema.version().number();
            let release = number.rsplit_once('.').map_or(number, |(release, _)| release);
            Ok(outputs(["version", "default"].map(|name| object! { "name": name, "valueCode": release }).into()))
        }
        _ => Err(Refusal::cannot_evaluate(format_args!(
            "`{}`; its operations are $everything, $export, $meta and $versions",
            request.path.join("/")
        ))),
    }
}

/// The parameters of the URL, then those of a Parameters body as text.
fn inputs(request: &mut Request) -> Result<Params> {
    let mut params = request.params.clone();
    if let Body::Empty = request.body {
        return Ok(params);
    }
    let body = request.take_json()?;
    if body.text_of("resourceType") != Some("Parameters") {
        return Err(Refusal::invalid("the body of this operation must be a Parameters resource"));
    }
    for parameter in body.get("parameter").items() {
        let value = parameter.members().iter().find(|(key, _)| key.starts_with("value"));
        let value = value.and_then(|(_, value)| value.text().or(value.text_of("reference")));
        params.push((parameter.text_of("name").unwrap_or_default().to_owned(), value.unwrap_or_default().to_owned()));
    }
    Ok(params)
}

fn outputs(parameters: Vec<Json>) -> Response {
    Response::ok(object! { "resourceType": "Parameters", "parameter": parameters })
}

/// The owner, its compartment, and what those refer to but for other owners.
fn everything(db: &Database, owner: &'static str, id: Option<&str>, params: Params) -> Result<Response> {
    let mut found: Vec<&Rc<Version>> = match id {
        Some(id) => vec![db.store.read(owner, id, None)?],
        None => db.store.all(owner).collect(),
    };
    let ids = Rc::new(found.iter().map(|version| version.id.clone()).collect());
    for kind in db.store.kinds().filter(|kind| *kind != owner) {
        found.extend(compartment::members(db, owner, &ids, kind)?);
    }
    let mut references = Vec::new();
    found.iter().for_each(|version| gather_references(&version.resource, &mut references));
    let mut seen: HashSet<_> = found.iter().map(|version| Rc::as_ptr(version)).collect();
    let referred = references.into_iter().filter_map(|text| match db.parse_link(text) {
        Link::Local { kind, id, .. } if kind != owner => db.store.current(kind, id),
        _ => None,
    });
    found.extend(referred.filter(|version| seen.insert(Rc::as_ptr(version))));

    let mut kinds = Vec::new();
    for (name, value) in &params {
        match name.as_str() {
            "_type" => kinds.extend(db.kinds(value)?),
            "_since" => {
                let since = Span::of_param(name, value)?;
                found.retain(|version| version.updated.as_nanosecond() > since.start);
            }
            "_count" => {}
            _ => return Err(Refusal::cannot_evaluate(format_args!("`{name}` on $everything"))),
        }
    }
    let hits =
        found.into_iter().filter(|version| kinds.is_empty() || kinds.contains(&version.kind)).map(Hit::of).collect();
    let path = [Some(owner), id, Some("$everything")].into_iter().flatten().collect::<Vec<_>>().join("/");
    Listing { is_history: false, path, params, kinds, hits }.first_page(db)
}

fn gather_references<'a>(json: &'a Json, references: &mut Vec<&'a str>) {
    match json {
        Json::Array(items) => items.iter().for_each(|item| gather_references(item, references)),
        Json::Object(members) => {
            references.extend(json.text_of("reference"));
            members.iter().for_each(|(_, member)| gather_references(member, references));
        }
        _ => {}
    }
}
