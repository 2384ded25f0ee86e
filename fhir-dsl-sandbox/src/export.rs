//! Bulk Data Access: `$export`, its status and its files.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use fhir_dsl_core::matching::{Criteria, Records, Target};
use fhir_dsl_schema::rules::DateRange;
use hyper::header::{CONTENT_LOCATION, HeaderName, RETRY_AFTER};
use hyper::{Method, StatusCode};

use super::database::Database;
use super::error::{HttpError, Result};
use super::json::{Json, object};
use super::message::{Params, Request, Response, parse_query, with_query};
use super::search;
use super::store::StoredVersion;
use super::time::{instant, parse_instant};

/// The first segment of a status or file URL.
pub const JOBS: &str = "_export";
const NDJSON: &str = "application/fhir+ndjson";
/// Small, so that tests meet types that have several files.
const RESOURCES_PER_FILE: usize = 1000;

#[derive(Default)]
pub struct Exports {
    started: u64,
    jobs: HashMap<String, Job>,
}

/// The records as they stood at the kick-off.
struct Job {
    manifest: Json,
    files: Vec<Vec<Arc<StoredVersion>>>,
    polled: bool,
}

#[derive(Default)]
struct ExportFilter {
    kinds: Vec<&'static str>,
    since: Option<DateRange>,
    /// For each filtered type, the ids that match any of its filters.
    filtered: HashMap<&'static str, HashSet<String>>,
    patients: Vec<String>,
}

impl ExportFilter {
    fn parse(db: &Database, params: &Params) -> Result<Self> {
        let mut this = Self::default();
        for (name, value) in params {
            match (name.as_str(), value.as_str()) {
                ("_outputFormat", NDJSON | "application/ndjson" | "ndjson") => {}
                ("_type", _) => this.kinds.extend(db.resource_types(value)?),
                ("_since", _) if this.since.is_some() => return Err(HttpError::invalid("`_since` is given twice")),
                ("_since", _) => this.since = Some(parse_instant(name, value)?),
                ("_typeFilter", _) => this.add_filters(db, value).map_err(|error| error.within("`_typeFilter`"))?,
                ("patient", _) => this.patients.push(value.trim_start_matches("Patient/").to_owned()),
                _ => return Err(HttpError::cannot_evaluate(format_args!("this `{name}` on $export"))),
            }
        }
        Ok(this)
    }

    /// A comma starts another filter only before `Type?`; any other belongs to a value.
    fn add_filters(&mut self, db: &Database, mut list: &str) -> Result<()> {
        let starts_filter = |text: &str| {
            let (name, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()));
            rest.starts_with('?') && db.resource_type(name).is_ok()
        };
        loop {
            let end = list.match_indices(',').map(|(at, _)| at).find(|at| starts_filter(&list[at + 1..]));
            let filter = &list[..end.unwrap_or(list.len())];
            let (kind, query) =
                filter.split_once('?').ok_or_else(|| HttpError::invalid("the form is `Type?filters`"))?;
            let kind = db.resource_type(kind)?;
            let matches = search::condition_matches(db, kind, &parse_query(query)?)?;
            self.filtered.entry(kind).or_default().extend(matches.iter().map(|version| version.id.clone()));
            let Some(end) = end else { return Ok(()) };
            list = &list[end + 1..];
        }
    }

    fn has_kind(&self, kind: &str) -> bool {
        self.kinds.is_empty() || self.kinds.contains(&kind)
    }

    fn is_recent(&self, version: &StoredVersion) -> bool {
        self.since.is_none_or(|since| version.updated.as_nanosecond() > since.start)
    }
}

/// `level` is the path before `$export`.
pub fn kick_off(db: &mut Database, request: &Request, level: &[&str], params: &Params) -> Result<Response> {
    if !request.prefers("respond-async") {
        return Err(HttpError::invalid("$export needs the header `Prefer: respond-async`"));
    }
    let selection = ExportFilter::parse(db, params)?;
    let patients = patients(db, level, &selection.patients)?;
    let (mut files, mut deletions) = (Vec::new(), Vec::new());
    for kind in db.store.resource_types().into_iter().filter(|kind| selection.has_kind(kind)) {
        let within =
            patients.as_ref().map(|ids| Criteria::compartment(db.context(), "Patient", ids, kind)).transpose()?;
        let mut found = Vec::new();
        for versions in db.store.histories(kind) {
            // A deleted resource belongs where its last version did.
            let (Some(latest), Some(content)) =
                (versions.last(), versions.iter().rfind(|version| !version.is_deletion()))
            else {
                continue;
            };
            let belongs = match &within {
                None => true,
                // A Patient that links to a member is in its compartment, but is no member.
                Some(_) if kind == "Patient" => patients.as_ref().is_some_and(|ids| ids.contains(&latest.id)),
                Some(None) => false,
                Some(Some(within)) => within.matches(content.record())?,
            };
            if !belongs || !selection.is_recent(latest) {
                continue;
            }
            if latest.is_deletion() {
                deletions.extend(selection.since.map(|_| latest.clone()));
            } else if selection.filtered.get(kind).is_none_or(|ids| ids.contains(&latest.id)) {
                found.push(latest.clone());
            }
        }
        files.extend(found.chunks(RESOURCES_PER_FILE).map(<[_]>::to_vec));
    }
    files.extend((!deletions.is_empty()).then_some(deletions));

    db.exports.started += 1;
    let name = db.exports.started.to_string();
    let status_url = format!("{}/{JOBS}/{name}", db.base);
    let listed = |deleted: bool| -> Vec<Json> {
        let files = files.iter().enumerate().filter(|(_, file)| file[0].is_deletion() == deleted);
        let kind = |file: &[Arc<StoredVersion>]| if deleted { "Bundle" } else { file[0].kind };
        files.map(|(number, file)| object! { "type": kind(file), "url": format!("{status_url}/{number}"), "count": file.len() }).collect()
    };
    let mut manifest = object! {
        "transactionTime": instant(db.store.now()),
        "request": with_query(&format!("{}/{}", db.base, request.path.join("/")), &request.params),
        "requiresAccessToken": false,
        "deleted": listed(true),
    };
    // A manifest is not a resource: these two are there even when empty.
    manifest.set("output", listed(false));
    manifest.set("error", Json::Array(Vec::new()));
    db.exports.jobs.insert(name, Job { manifest, files, polled: false });
    Ok(Response::empty(StatusCode::ACCEPTED).header(CONTENT_LOCATION, status_url))
}

/// The ids of the patients whose compartments are exported; `None` at the system level.
fn patients(db: &Database, level: &[&str], named: &[String]) -> Result<Option<HashSet<String>>> {
    let all: HashSet<String> = match *level {
        [] if named.is_empty() => return Ok(None),
        ["Patient"] => {
            db.store.histories("Patient").flat_map(|versions| versions.first()).map(|first| first.id.clone()).collect()
        }
        ["Group", id] => {
            let mut ids = HashSet::new();
            for member in db.store.read("Group", id, None)?.record().node.children("member")? {
                match member.child("entity")?.text_of("reference")?.map(|text| db.context().parse_target(&text)) {
                    _ if member.has("inactive", "true")? => {}
                    Some(Target::Local { kind: "Patient", id, .. }) => _ = ids.insert(id),
                    Some(Target::Local { kind: "Group", .. }) => {
                        Err(HttpError::cannot_evaluate("a Group inside a Group"))?
                    }
                    _ => {}
                }
            }
            ids
        }
        _ => {
            return Err(HttpError::invalid(
                "$export runs on the system, on Patient or on one Group, and `patient` on the last two",
            ));
        }
    };
    match named.iter().find(|id| !all.contains(*id)) {
        Some(id) => Err(HttpError::invalid(format!("Patient/{id} is not among those that this export covers"))),
        None if named.is_empty() => Ok(Some(all)),
        None => Ok(Some(named.iter().cloned().collect())),
    }
}

/// A poll, a download or a cancellation; `path` follows [`JOBS`].
pub fn handle_job_request(db: &mut Database, method: &Method, path: &[&str]) -> Result<Response> {
    let unknown = || HttpError::not_found("there is no such export or file");
    let (&name, file) = path.split_first().ok_or_else(unknown)?;
    let job = db.exports.jobs.get_mut(name).ok_or_else(unknown)?;
    match (method.as_str(), file) {
        // One poll finds the job running, so that a caller's progress code runs too.
        ("GET", []) if !std::mem::replace(&mut job.polled, true) => Ok(Response::empty(StatusCode::ACCEPTED)
            .header(HeaderName::from_static("x-progress"), "in progress")
            .header(RETRY_AFTER, "0")),
        ("GET", []) => Ok(Response::bytes("application/json", job.manifest.to_text())),
        ("GET", [number]) => {
            let file = number.parse().ok().and_then(|number: usize| job.files.get(number)).ok_or_else(unknown)?;
            Ok(Response::bytes(NDJSON, file.iter().map(|version| line(version)).collect::<String>()))
        }
        ("DELETE", []) => {
            db.exports.jobs.remove(name);
            Ok(Response::empty(StatusCode::ACCEPTED))
        }
        _ => Err(unknown()),
    }
}

fn line(version: &StoredVersion) -> String {
    if !version.is_deletion() {
        return version.resource.text().to_owned() + "\n";
    }
    let entry = object! { "request": object! { "method": "DELETE", "url": version.reference() } };
    object! { "resourceType": "Bundle", "type": "transaction", "entry": vec![entry] }.to_text() + "\n"
}
