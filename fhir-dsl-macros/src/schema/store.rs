//! Finding a resource among the definitions by its canonical URL.

use std::collections::HashMap;
use std::path::PathBuf;

use fhir_dsl_schema::rules::split_canonical;

use super::files::Text;
use crate::diagnostics::advice;

/// The types of resource that are kept until something refers to them.
pub const KINDS: [&str; 4] = ["StructureDefinition", "CapabilityStatement", "ValueSet", "CodeSystem"];

/// A resource that has not been parsed.
pub struct Stored {
    pub url: String,
    pub version: Option<String>,
    /// Why it does not fit the schema's FHIR version, which is an error only if it is used.
    pub mismatch: Option<String>,
    pub source: Source,
}

pub enum Source {
    Read(Text),
    /// A file that a package's index lists, and what a message calls it.
    Listed(PathBuf, String),
}

/// The resources of one type.
#[derive(Default)]
pub struct Store {
    all: Vec<Stored>,
    places: HashMap<String, Vec<usize>>,
}

pub fn unversioned(canonical: &str) -> &str {
    split_canonical(canonical).0
}

impl Store {
    pub fn add(&mut self, stored: Stored) {
        self.places.entry(stored.url.clone()).or_default().push(self.all.len());
        self.all.push(stored);
    }

    /// A later file replaces an earlier one, unless it is for another FHIR version. `url|version` asks for that version.
    pub fn find(&self, canonical: &str) -> Option<&Stored> {
        let (url, version) = split_canonical(canonical);
        let named = self.places.get(url).filter(|_| !url.is_empty())?.iter().map(|at| &self.all[*at]);
        let fitting = named.filter(|stored| version.is_none() || stored.version.as_deref() == version);
        fitting.max_by_key(|stored| stored.mismatch.is_none())
    }

    /// What to try, for a URL that is not here.
    pub fn advice(&self, canonical: &str) -> String {
        let url = unversioned(canonical);
        if let Some(Stored { version: Some(version), .. }) = self.find(url) {
            return format!("they have its version {version}");
        }
        // URLs of one guide differ only at their ends, so only those are compared.
        fn end(url: &str) -> &str {
            url.rsplit('/').next().unwrap_or_default()
        }
        let nearest = fhir_dsl_schema::suggest::nearest(end(url), self.all.iter().map(|stored| end(&stored.url)));
        let guide = url.strip_suffix(end(url)).unwrap_or(url);
        let siblings = self.all.iter().map(|stored| stored.url.as_str()).filter(|own| own.starts_with(guide));
        let is_near = |stored: &&Stored| stored.url.starts_with(guide) || end(&stored.url) == end(url);
        match self.all.iter().filter(is_near).find(|stored| Some(end(&stored.url)) == nearest) {
            Some(stored) => format!("did you mean {}?", stored.url),
            None if siblings.clone().next().is_none() => "name the package or file that has it there".to_owned(),
            None => advice("", "they have", siblings),
        }
    }
}
