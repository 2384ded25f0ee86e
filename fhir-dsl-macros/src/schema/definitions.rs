//! The conformance resources in the user's files. Each is parsed in full only if it is used.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use fhir_dsl_schema::{FhirVersion, Schema};
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::value::RawValue;

use super::files::{self, Text};
use super::params::SearchParameter;
use super::statement::Statement;
use super::store::{self, KINDS, Source, Store, Stored};
use super::trees::Trees;
use super::value_sets::ValueSets;

pub struct Definitions {
    pub schema: &'static Schema,
    pub params: Vec<SearchParameter>,
    /// One for each of `KINDS`.
    stores: [Store; KINDS.len()],
    /// How many resources have been added.
    count: usize,
    /// Why each of those that are for another FHIR version cannot be used.
    mismatches: Vec<String>,
    pub trees: Trees,
    pub value_sets: ValueSets,
    /// The dependencies that the package cache lacks.
    pub absent_packages: BTreeSet<String>,
    /// Every file that was read.
    pub files: RefCell<BTreeSet<PathBuf>>,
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

/// What a resource came in.
#[derive(Clone, Copy)]
enum Container<'a> {
    File,
    Bundle,
    /// A package's manifest speaks for the FHIR version of all that is in it.
    Package {
        mismatch: Option<&'a str>,
        takes_params: bool,
    },
}

impl Definitions {
    pub fn new(schema: &'static Schema) -> Self {
        Self {
            schema,
            params: Vec::new(),
            stores: Default::default(),
            count: 0,
            mismatches: Vec::new(),
            trees: Trees::default(),
            value_sets: ValueSets::default(),
            absent_packages: BTreeSet::new(),
            files: RefCell::default(),
        }
    }

    /// Adds what one entry of `definitions` holds.
    pub fn load(&mut self, path: &str) -> Result<(), String> {
        let mut contents = files::read(path)?;
        self.files.get_mut().extend(contents.files);
        let (earlier, earlier_params) = (self.count, self.params.len());
        self.mismatches.clear();
        // The version of a package is the first thing to know of it.
        contents.texts.sort_by_key(|text| !text.is_manifest);
        let is_package = contents.texts.first().is_some_and(|text| text.is_manifest);
        for text in contents.texts {
            if is_package {
                self.add_from_package(text, None, true)?;
            } else if !(contents.is_collection && is_foreign(&text)) {
                self.add(text, Container::File)?;
            }
        }
        match self.mismatches.first() {
            // Parameters do not say their version, so they are taken to have that of all else in their file.
            Some(problem) if !contents.is_collection && self.mismatches.len() == self.count - earlier => {
                Err(problem.clone())
            }
            _ if self.count > earlier || self.params.len() > earlier_params || is_package => Ok(()),
            _ => Err(format!("`{path}` holds no SearchParameter, {}", KINDS.join(" or "))),
        }
    }

    pub fn add_from_package(&mut self, text: Text, mismatch: Option<&str>, takes_params: bool) -> Result<(), String> {
        if is_foreign(&text) { Ok(()) } else { self.add(text, Container::Package { mismatch, takes_params }) }
    }

    fn add(&mut self, text: Text, container: Container<'_>) -> Result<(), String> {
        let kind: Kind = text.parse("a FHIR resource")?;
        if text.is_manifest {
            return self.check_version(&text.origin, &kind.fhir_versions);
        }
        match (kind.resource_type.as_deref().unwrap_or_default(), container) {
            ("SearchParameter", Container::Package { takes_params: false, .. }) => {}
            ("SearchParameter", _) => {
                let param: SearchParameter = text.parse("a valid SearchParameter")?;
                match (param.problem(self.schema), container) {
                    (None, _) => self.params.push(param),
                    // Published packages, FHIR's own among them, hold examples that no server could use.
                    (Some(_), Container::Package { .. }) => {}
                    (Some(problem), _) => return Err(format!("{}: {problem}", text.origin)),
                }
            }
            ("Bundle", Container::File) => self.add_bundle(&text)?,
            (kind, _) if KINDS.contains(&kind) => {
                let Heading { url, version, fhir_version } = text.parse(&format!("a valid {kind}"))?;
                let mismatch = match container {
                    Container::Package { mismatch, .. } => mismatch.map(String::from),
                    _ => self.check_version(&text.origin, fhir_version.as_slice()).err(),
                };
                self.mismatches.extend(mismatch.clone());
                self.store(
                    kind,
                    Stored { url: url.unwrap_or_default(), version, mismatch, source: Source::Read(text) },
                );
            }
            _ => {}
        }
        Ok(())
    }

    /// Keeps a resource, if it is of one of the `KINDS`.
    pub fn store(&mut self, kind: &str, stored: Stored) {
        if let Some(at) = KINDS.iter().position(|own| *own == kind) {
            self.stores[at].add(stored);
            self.count += 1;
        }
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
                self.add(Text { origin, is_manifest: false, json: resource.get().to_owned() }, Container::Bundle)?;
            }
        }
        Ok(())
    }

    /// `4.0.0` and `4.0.1` are one release.
    pub fn check_version(&self, origin: &str, numbers: &[String]) -> Result<(), String> {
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

    /// Reads a file, which the build then depends on.
    pub fn read(&self, path: &Path, origin: String) -> Result<Text, String> {
        self.files.borrow_mut().insert(path.to_owned());
        Text::read(path, origin)
    }

    fn of_kind(&self, kind: &str) -> &Store {
        &self.stores[KINDS.iter().position(|own| *own == kind).unwrap_or_default()]
    }

    fn text(&self, kind: &str, canonical: &str) -> Result<Option<Cow<'_, Text>>, String> {
        match self.of_kind(kind).find(canonical) {
            None => Ok(None),
            Some(Stored { mismatch: Some(problem), .. }) => Err(problem.clone()),
            Some(Stored { source: Source::Read(text), .. }) => Ok(Some(Cow::Borrowed(text))),
            Some(Stored { source: Source::Listed(path, origin), .. }) => {
                Ok(Some(Cow::Owned(self.read(path, origin.clone())?)))
            }
        }
    }

    /// The resource with this canonical URL, and what a message calls its file.
    pub fn parse<T: DeserializeOwned>(&self, kind: &str, canonical: &str) -> Result<Option<(T, String)>, String> {
        let Some(text) = self.text(kind, canonical)? else { return Ok(None) };
        Ok(Some((text.parse(&format!("a valid {kind}"))?, text.origin.clone())))
    }

    pub fn no_structure(&self, canonical: &str) -> String {
        self.lacking("StructureDefinition", canonical)
    }

    fn lacking(&self, kind: &str, canonical: &str) -> String {
        let advice = self.of_kind(kind).advice(canonical);
        let problem = format!("`definitions` have no {kind} {canonical}; {advice}");
        match self.absent_packages.is_empty() {
            true => problem,
            false => {
                format!("{problem} (the package cache lacks {})", fhir_dsl_schema::rules::listed(&self.absent_packages))
            }
        }
    }

    /// The CapabilityStatement in a file or with this canonical URL, and those among the definitions that it imports.
    pub fn statements(&self, source: &str) -> Result<Vec<Statement>, String> {
        const KIND: &str = "CapabilityStatement";
        let text = match self.text(KIND, source)? {
            Some(text) => text,
            None if source.contains("://") => {
                let lacking = self.lacking(KIND, source);
                return Err(format!("{lacking}. Nothing is fetched while compiling: save `GET /metadata` to a file"));
            }
            None => {
                let mut contents = files::read(source)?;
                self.files.borrow_mut().extend(contents.files);
                let fix = "name it in `definitions`, and give its statement's canonical URL here";
                let text = contents.texts.pop().filter(|_| !contents.is_collection);
                Cow::Owned(text.ok_or_else(|| format!("`{source}` is a package or a folder; {fix}"))?)
            }
        };
        let mut statements = vec![self.statement(&text)?];
        let (mut waiting, mut seen, mut absent) = (statements[0].imports.clone(), HashSet::new(), String::new());
        while let Some(import) = waiting.pop() {
            let Some(import) = import.filter(|import| seen.insert(import.clone())) else { continue };
            match self.text(KIND, &import)?.or(self.text(KIND, store::unversioned(&import))?) {
                Some(text) => waiting.extend_from_slice(&statements.push_mut(self.statement(&text)?).imports),
                None => absent = format!(". It imports another, and {}", self.lacking(KIND, &import)),
            }
        }
        match statements.iter().any(Statement::describes_a_server) {
            true => Ok(statements),
            false => Err(format!("{} lists no resource type in a `rest` whose mode is `server`{absent}", text.origin)),
        }
    }

    fn statement(&self, text: &Text) -> Result<Statement, String> {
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
        Ok(statement)
    }
}

/// JSON that is no object, such as a list of notes beside the definitions.
fn is_foreign(text: &Text) -> bool {
    !text.json.trim_start().starts_with('{') && text.parse::<IgnoredAny>("JSON").is_ok()
}
