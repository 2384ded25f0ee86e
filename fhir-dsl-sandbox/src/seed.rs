//! Loads what a sandbox starts with.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use fhir_dsl_core::error::{Amend, Error, ErrorKind};
use fhir_dsl_core::files::{SeedFiles, disk};
use fhir_dsl_core::json::{self, LineError, Lines};
use fhir_dsl_schema::Schema;

use super::database::Database;
use super::error::HttpError;
use super::json::Json;
use super::limitation::Limitation;
use super::message::MAX_BODY;
use super::routes;
use super::write::{self, bundle, references};

#[derive(Clone)]
pub enum SeedSource {
    Text(String),
    JsonFile(PathBuf),
    Ndjson(PathBuf),
    /// Resource type, name, parameter type and expression.
    Parameter([String; 4]),
}

#[derive(Clone)]
pub struct Setup {
    pub schema: &'static Schema,
    pub sources: Vec<SeedSource>,
    pub page_size: usize,
    pub limitations: Vec<Limitation>,
}

impl Setup {
    pub(super) fn load(self, base: String) -> Result<Database, Error> {
        if self.page_size == 0 {
            return Err(Error::new(ErrorKind::Invalid, "the sandbox's `page_size` must be at least 1"));
        }
        let mut db = Database::new(self.schema, base, self.page_size);
        let paths = self.sources.iter().filter_map(|source| match source {
            SeedSource::JsonFile(path) | SeedSource::Ndjson(path) => Some(path.clone()),
            _ => None,
        });
        let files = &SeedFiles::list(self.schema, paths).map_err(cannot_seed)?;
        (db.limitations, db.skipped_files) = (self.limitations, files.skipped().to_vec());
        for (number, source) in (1..).zip(self.sources) {
            match source {
                SeedSource::Text(text) => load_text(&mut db, files, &text, &format!("source {number}"))?,
                SeedSource::JsonFile(path) => load_document(&mut db, files, &path)?,
                SeedSource::Ndjson(path) => load_ndjson(&mut db, files, &path)?,
                SeedSource::Parameter([resource_type, name, kind, expression]) => {
                    db.add_parameter(&resource_type, &name, &kind, &expression).map_err(|error| {
                        let message =
                            format!("the sandbox cannot add the search parameter `{name}`: {}", error.message);
                        Error::new(ErrorKind::Invalid, message)
                    })?;
                }
            }
        }
        Ok(db)
    }
}

fn load_text(db: &mut Database, files: &SeedFiles, text: &str, name: &str) -> Result<(), Error> {
    let text = text.trim_start_matches('\u{feff}').trim_end();
    if text.is_empty() || text.trim_start().split_once('\n').is_some_and(|(first, _)| Json::parse(first).is_ok()) {
        return load_lines(db, files, text.as_bytes(), name);
    }
    load(db, files, text).map_err(|error| malformed(name, error))
}

fn load_document(db: &mut Database, files: &SeedFiles, path: &Path) -> Result<(), Error> {
    let name = path.display();
    let mut bytes = Vec::new();
    let read = open(path)?.take(MAX_BODY as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| unreadable(&name, error))? > MAX_BODY {
        let message = format!("cannot seed the sandbox from {name}: it is over {} MiB; use NDJSON", MAX_BODY >> 20);
        return Err(Error::new(ErrorKind::Limit, message));
    }
    let text = json::text(Cow::Owned(bytes), None).map_err(|error| malformed(&name, error.into()))?;
    if text.trim().is_empty() {
        return Err(malformed(name, HttpError::invalid("the file is empty")));
    }
    load_text(db, files, &text, &name.to_string())
}

fn load_ndjson(db: &mut Database, files: &SeedFiles, path: &Path) -> Result<(), Error> {
    let name = path.display().to_string();
    if !path.is_dir() {
        return load_lines(db, files, open(path)?, &name);
    }
    let mut seen = HashSet::new();
    for (file, is_document) in files.files_under(path).filter(|(file, _)| seen.insert(*file)) {
        if is_document { load_document(db, files, file) } else { load_ndjson(db, files, file) }?;
    }
    let is_ndjson =
        |entry: std::fs::DirEntry| entry.path().extension().is_some_and(|it| it.eq_ignore_ascii_case("ndjson"));
    if seen.is_empty() && !path.read_dir().into_iter().flatten().flatten().any(is_ndjson) {
        return Err(unreadable(
            &name,
            io::Error::new(io::ErrorKind::NotFound, "the folder holds no file of resources"),
        ));
    }
    Ok(())
}

fn load_lines(db: &mut Database, files: &SeedFiles, reader: impl Read, name: &str) -> Result<(), Error> {
    let mut lines = Lines::new(reader, MAX_BODY);
    let place = |number: u64| format!("{name}, line {number}");
    while let Some(line) = lines.next_line() {
        match line {
            Ok(line) if matches!(line.text, "{" | "[") => {
                let advice = "NDJSON has a whole resource on each line; use `json_file` for other JSON";
                return Err(malformed(place(line.number), HttpError::invalid(advice)));
            }
            Ok(line) => load(db, files, line.text).map_err(|error| malformed(place(line.number), error))?,
            Err(LineError::Io(number, error)) => return Err(unreadable(place(number), error)),
            Err(LineError::Text(number, error)) => return Err(malformed(place(number), error.into())),
        }
    }
    Ok(())
}

fn load(db: &mut Database, files: &SeedFiles, text: &str) -> Result<(), HttpError> {
    let resolved = files.with_conditionals_resolved(text).map_err(|error| HttpError::invalid(error.to_string()))?;
    match Json::parse(resolved.as_deref().unwrap_or(text))? {
        Json::Array(items) => items.into_iter().enumerate().try_for_each(|(index, resource)| {
            load_resource(db, resource).map_err(|error| error.within(format_args!("[{index}]")))
        }),
        resource => load_resource(db, resource),
    }
}

fn load_resource(db: &mut Database, mut resource: Json) -> Result<(), HttpError> {
    let kind = write::checked_type(db, &resource)?;
    match resource.text_of("type").filter(|_| kind == "Bundle") {
        Some("transaction" | "batch") => {
            db.refresh_parameters();
            bundle::seed(db, resource, routes::handle_entry)
        }
        Some("collection" | "searchset") => load_entries(db, resource.take("entry").into_items()),
        _ => {
            let id = write::seeded_id(db, kind, &resource, None)?;
            db.store.seed(kind, &id, resource).map(drop)
        }
    }
}

fn load_entries(db: &mut Database, entries: Vec<Json>) -> Result<(), HttpError> {
    let (mut resources, mut renames) = (Vec::new(), references::ReferenceMap::new());
    for (index, mut entry) in entries.into_iter().enumerate() {
        let (resource, full_url) = (entry.take("resource"), entry.text_of("fullUrl"));
        if entry.get("search").text_of("mode") == Some("outcome") {
            continue;
        }
        let in_entry = |error: HttpError| error.within(format_args!("entry[{index}]"));
        let kind = write::checked_type(db, &resource).map_err(in_entry)?;
        let id = write::seeded_id(db, kind, &resource, full_url).map_err(in_entry)?;
        renames.extend(full_url.map(|url| (url.to_owned(), format!("{kind}/{id}"))));
        resources.push((kind, id, full_url.map(str::to_owned), resource));
    }
    for (kind, id, full_url, mut resource) in resources {
        references::rename(db.schema, &mut resource, full_url.as_deref(), &renames);
        db.store.seed(kind, &id, resource)?;
    }
    Ok(())
}

fn open(path: &Path) -> Result<impl Read, Error> {
    let file = File::open(path).map_err(|error| unreadable(path.display(), error))?;
    Ok(disk::unzipped(file, path).map_err(cannot_seed)?.0)
}

fn cannot_seed(error: Error) -> Error {
    error.context("cannot seed the sandbox")
}

fn malformed(place: impl Display, error: HttpError) -> Error {
    Error::new(ErrorKind::Decode, format!("cannot seed the sandbox from {place}: {}", error.message))
}

fn unreadable(place: impl Display, error: io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot seed the sandbox from {place}: {error}")).with_source(error)
}
