//! The conformance resources in the user's files. Each is parsed in full only if it is used.

use std::path::PathBuf;

use fhir_dsl_schema::{FhirVersion, Schema};
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::value::RawValue;

use super::files::{self, Text};
use super::params::SearchParameter;
use super::snapshot::StructureDefinition;
use super::statement::Statement;
use crate::diagnostics::advice;

pub struct Definitions {
    pub schema: &'static Schema,
    pub params: Vec<SearchParameter>,
    structures: Vec<Stored>,
    statements: Vec<Stored>,
    /// Every file that was read.
    pub files: Vec<PathBuf>,
}

/// A resource that has not been parsed.
struct Stored {
    url: String,
    version: Option<String>,
    text: Text,
}

/// What any JSON object in a package may say of itself.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a FHIR resource")]
struct Kind {
    resource_type: Option<String>,
    #[serde(default, alias = "fhir-version-list")]
    fhir_versions: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Heading {
    url: Option<String>,
    version: Option<String>,
    fhir_version: Option<String>,
}

#[derive(Deserialize)]
struct Bundle {
    #[serde(default)]
    entry: Vec<Entry>,
    #[serde(default)]
    link: Vec<BundleLink>,
}

#[derive(Deserialize)]
struct Entry {
    resource: Option<Box<RawValue>>,
}

#[derive(Deserialize)]
struct BundleLink {
    relation: Option<String>,
}

impl Text {
    fn parse<T: DeserializeOwned>(&self, what: &str) -> Result<T, String> {
        let origin = &self.origin;
        serde_json::from_str(&self.json).map_err(|error| match self.json.trim_start().chars().next() {
            None => format!("{origin} is empty"),
            Some('<') => format!("{origin} is XML or HTML, not JSON; ask the server for `application/fhir+json`"),
            _ if error.is_eof() => format!("{origin} is cut short: its JSON ends at line {}", error.line()),
            _ if error.is_data() => format!("{origin} is not {what}: {:.200}", error.to_string()),
            _ => format!("{origin} is not valid JSON: {error}"),
        })
    }
}

impl Definitions {
    pub fn new(schema: &'static Schema) -> Self {
        Self { schema, params: Vec::new(), structures: Vec::new(), statements: Vec::new(), files: Vec::new() }
    }

    /// Adds what one entry of `definitions` holds.
    pub fn load(&mut self, path: &str) -> Result<(), String> {
        let mut contents = files::read(path)?;
        self.files.append(&mut contents.files);
        let earlier = self.count();
        // The version of a package is the first thing to know of it.
        contents.texts.sort_by_key(|text| !text.is_manifest);
        let is_package = contents.texts.first().is_some_and(|text| text.is_manifest);
        for text in contents.texts {
            let is_foreign = !text.json.trim_start().starts_with('{') && text.parse::<IgnoredAny>("JSON").is_ok();
            if !(contents.is_collection && is_foreign) {
                self.add(text, is_package, true)?;
            }
        }
        match self.count() > earlier || is_package {
            true => Ok(()),
            false => Err(format!("`{path}` holds no SearchParameter, StructureDefinition or CapabilityStatement")),
        }
    }

    fn count(&self) -> usize {
        self.params.len() + self.structures.len() + self.statements.len()
    }

    fn add(&mut self, text: Text, is_package: bool, is_file: bool) -> Result<(), String> {
        let kind: Kind = text.parse("a FHIR resource")?;
        if text.is_manifest {
            return self.check_version(&text.origin, &kind.fhir_versions);
        }
        match kind.resource_type.as_deref().unwrap_or_default() {
            "SearchParameter" => {
                let param: SearchParameter = text.parse("a valid SearchParameter")?;
                // Published packages, FHIR's own among them, hold examples that no server could use.
                match param.problem(self.schema) {
                    Some(problem) if !is_package => return Err(format!("{}: {problem}", text.origin)),
                    Some(_) => {}
                    None => self.params.push(param),
                }
            }
            kind @ ("StructureDefinition" | "CapabilityStatement") => {
                let Heading { url, version, fhir_version } = text.parse(&format!("a valid {kind}"))?;
                if !is_package {
                    self.check_version(&text.origin, fhir_version.as_slice())?;
                }
                let list = if kind == "StructureDefinition" { &mut self.structures } else { &mut self.statements };
                list.push(Stored { url: url.unwrap_or_default(), version, text });
            }
            "Bundle" if is_file && !is_package => self.add_bundle(&text)?,
            _ => {}
        }
        Ok(())
    }

    fn add_bundle(&mut self, text: &Text) -> Result<(), String> {
        let bundle: Bundle = text.parse("a valid Bundle")?;
        if bundle.link.iter().any(|link| link.relation.as_deref() == Some("next")) {
            let fix = "save it with a larger `_count`, or save every page and remove the `next` links";
            return Err(format!("{} is only one page of a search; {fix}", text.origin));
        }
        for (at, entry) in bundle.entry.into_iter().enumerate() {
            if let Some(resource) = entry.resource {
                let origin = format!("entry {at} of {}", text.origin);
                self.add(Text { origin, is_manifest: false, json: resource.get().to_owned() }, false, false)?;
            }
        }
        Ok(())
    }

    /// `4.0.0` and `4.0.1` are one release.
    fn check_version(&self, origin: &str, numbers: &[String]) -> Result<(), String> {
        let is = |version: FhirVersion, number: &str| number.split('.').take(2).eq(version.number().split('.').take(2));
        let own = self.schema.version();
        let Some(number) = numbers.first().filter(|_| !numbers.iter().any(|number| is(own, number))) else {
            return Ok(());
        };
        let fix = match FhirVersion::ALL.into_iter().find(|version| is(*version, number)) {
            Some(version) => format!("write `version = {}`, or give the file for {own}", version.module()),
            None => "only R4, R4B and R5 are supported".to_owned(),
        };
        Err(format!("{origin} is for FHIR {number:.20}, and this schema is {own} ({}); {fix}", own.number()))
    }

    /// The StructureDefinition with this canonical URL, and what a message calls its file.
    pub fn structure(&self, canonical: &str) -> Result<Option<(StructureDefinition, &str)>, String> {
        let Some(Stored { text, .. }) = find(&self.structures, canonical) else { return Ok(None) };
        Ok(Some((text.parse("a valid StructureDefinition")?, &text.origin)))
    }

    pub fn no_structure(&self, canonical: &str) -> String {
        lacking("StructureDefinition", &self.structures, canonical)
    }

    /// The CapabilityStatement in a file, or the one among the definitions that has this canonical URL.
    pub fn statement(&mut self, source: &str) -> Result<Statement, String> {
        let read;
        let text = match find(&self.statements, source) {
            Some(stored) => &stored.text,
            None if source.contains("://") => {
                let lacking = lacking("CapabilityStatement", &self.statements, source);
                return Err(format!("{lacking}. Nothing is fetched while compiling: save `GET /metadata` to a file"));
            }
            None => {
                let mut contents = files::read(source)?;
                self.files.append(&mut contents.files);
                let fix = "name it in `definitions`, and give its statement's canonical URL here";
                read = contents.texts.pop().filter(|_| !contents.is_collection);
                read.as_ref().ok_or_else(|| format!("`{source}` is a package or a folder; {fix}"))?
            }
        };
        let origin = &text.origin;
        match text.parse::<Kind>("a CapabilityStatement")?.resource_type.as_deref() {
            Some("CapabilityStatement") => {}
            Some(other) => {
                return Err(format!("{origin} holds a resource of type {other:.64}, not a CapabilityStatement"));
            }
            None => return Err(format!("{origin} has no `resourceType`, so it is not a CapabilityStatement")),
        }
        let statement: Statement = text.parse("a valid CapabilityStatement")?;
        self.check_version(origin, statement.fhir_version.as_slice())?;
        match statement.describes_a_server() {
            true => Ok(statement),
            false => Err(format!("{origin} lists no resource type in a `rest` whose mode is `server`")),
        }
    }
}

/// A later file replaces an earlier one. `url|version` asks for that version.
fn find<'a>(all: &'a [Stored], canonical: &str) -> Option<&'a Stored> {
    let (url, version) = canonical.split_once('|').map_or((canonical, None), |(url, version)| (url, Some(version)));
    let fits = |stored: &&Stored| stored.url == url && version.is_none_or(|_| stored.version.as_deref() == version);
    all.iter().rev().find(fits).filter(|_| !url.is_empty())
}

fn lacking(kind: &str, all: &[Stored], canonical: &str) -> String {
    let url = canonical.split('|').next().unwrap_or_default();
    // URLs of one guide differ only at their ends, so only those are compared.
    let end = |url: &'_ str| url.rsplit('/').next().unwrap_or_default().to_owned();
    let ends: Vec<String> = all.iter().map(|stored| end(&stored.url)).collect();
    let nearest = fhir_dsl_schema::suggest::nearest(&end(url), ends.iter().map(String::as_str));
    let advice = match all.iter().find(|stored| Some(end(&stored.url).as_str()) == nearest) {
        _ if all.is_empty() => "name the package or file that has it there".to_owned(),
        Some(Stored { url: own, version: Some(version), .. }) if own == url => {
            format!("they have its version {version}")
        }
        Some(stored) => format!("did you mean {}?", stored.url),
        None => advice("", "they have", all.iter().map(|stored| stored.url.as_str())),
    };
    format!("`definitions` have no {kind} {canonical}; {advice}")
}
