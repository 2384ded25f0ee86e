//! The operations that the sandbox knows: `$everything`, `$meta` and `$versions`, and the way to the others.

use std::collections::HashSet;
use std::sync::Arc;

use fhir_dsl_core::json::{Kind, Node};
use fhir_dsl_core::matching::{Criteria, Records, Target};

use super::database::Database;
use super::error::{HttpError, Result};
use super::json::{Json, object};
use super::message::{Body, Params, Request, Response};
use super::search::{Match, ResultSet};
use super::store::StoredVersion;
use super::time::parse_instant;
use super::{export, lastn, terminology};

pub fn handle(db: &mut Database, mut request: Request) -> Result<Response> {
    if matches!(request.segments()[..], ["CodeSystem" | "ConceptMap" | "ValueSet", .., name] if name != "$meta") {
        return terminology::handle(db, request);
    }
    let params = inputs(&mut request)?;
    let takes_none = || match params.first() {
        Some((name, _)) => Err(HttpError::cannot_evaluate(format_args!("`{name}` on this operation"))),
        None => Ok(()),
    };
    match *request.segments() {
        [ref level @ .., "$export"] => export::kick_off(db, &request, level, &params),
        [owner @ ("Patient" | "Encounter"), id, "$everything"] => {
            everything(db, db.resource_type(owner)?, Some(id), params)
        }
        ["Patient", "$everything"] => everything(db, "Patient", None, params),
        ["Observation", "$lastn"] => lastn::run(db, params),
        [kind, id, "$meta"] => {
            takes_none()?;
            let meta = db.store.read(db.path_type(kind)?, id, None)?.to_tree()?.take("meta");
            Ok(outputs(vec![object! { "name": "return", "valueMeta": meta }]))
        }
        ["$versions"] => {
            takes_none()?;
            let number = db.schema.version().number();
            let release = number.rsplit_once('.').map_or(number, |(release, _)| release);
            Ok(outputs(["version", "default"].map(|name| object! { "name": name, "valueCode": release }).into()))
        }
        _ => Err(HttpError::cannot_evaluate(format_args!(
            "`{}`; its operations are $everything, $export, $lastn, $meta, $versions and those of terminology",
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
    for parameter in request.take_parameters()? {
        let value = parameter.members().iter().find(|(key, _)| key.starts_with("value"));
        let value = value.and_then(|(_, value)| value.text().or(value.text_of("reference")));
        params.push((parameter.text_of("name").unwrap_or_default().to_owned(), value.unwrap_or_default().to_owned()));
    }
    Ok(params)
}

pub fn outputs(parameters: Vec<Json>) -> Response {
    Response::ok(object! { "resourceType": "Parameters", "parameter": parameters })
}

/// The owner, its compartment, and what those refer to but for other owners.
fn everything(db: &Database, owner: &'static str, id: Option<&str>, params: Params) -> Result<Response> {
    let mut found: Vec<&Arc<StoredVersion>> = match id {
        Some(id) => vec![db.store.read(owner, id, None)?],
        None => db.store.current_versions(owner).collect(),
    };
    let ids = found.iter().map(|version| version.id.clone()).collect();
    for kind in db.store.resource_types().into_iter().filter(|kind| *kind != owner) {
        let Some(within) = Criteria::compartment(db.context(), owner, &ids, kind)? else { continue };
        for version in db.store.current_versions(kind) {
            found.extend(within.matches(version.record())?.then_some(version));
        }
    }
    let mut references = Vec::new();
    found.iter().try_for_each(|version| gather_references(version.record().node, &mut references))?;
    let mut seen: HashSet<_> = found.iter().map(|version| version.position).collect();
    let referred = references.iter().filter_map(|text| match db.context().parse_target(text) {
        Target::Local { kind, id, .. } if kind != owner => db.store.current(kind, &id),
        _ => None,
    });
    found.extend(referred.filter(|version| seen.insert(version.position)));

    let mut kinds = Vec::new();
    for (name, value) in &params {
        match name.as_str() {
            "_type" => kinds.extend(db.resource_types(value)?),
            "_since" => {
                let since = parse_instant(name, value)?;
                found.retain(|version| version.updated.as_nanosecond() > since.start);
            }
            "_count" => {}
            _ => return Err(HttpError::cannot_evaluate(format_args!("`{name}` on $everything"))),
        }
    }
    found.retain(|version| kinds.is_empty() || kinds.contains(&version.kind));
    let matches = found.iter().map(|version| Match::of(db, version.record())).collect();
    let path = [Some(owner), id, Some("$everything")].into_iter().flatten().collect::<Vec<_>>().join("/");
    ResultSet { is_history: false, path, params, kinds, matches }.first_page(db)
}

fn gather_references(node: Node<'_>, references: &mut Vec<String>) -> Result<()> {
    if !matches!(node.kind(), Kind::Object | Kind::Array) {
        return Ok(());
    }
    references.extend(node.text_of("reference")?.map(String::from));
    let members = node.members().into_iter().flatten().map(|member| member.map(|(_, value)| value));
    members.chain(node.items().into_iter().flatten()).try_for_each(|inner| gather_references(inner?, references))
}
