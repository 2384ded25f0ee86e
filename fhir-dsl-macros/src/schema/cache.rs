//! Packages by name, from the package cache that FHIR's tools share: `<cache>/<name>#<version>/package/`.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::definitions::Definitions;
use super::files::{self, Text};
use super::store::{Source, Stored};

/// The variable that names a cache other than the standard one.
pub const VARIABLE: &str = "FHIR_PACKAGE_CACHE";

const STANDARD: &str = "~/.fhir/packages";

pub struct Cache {
    folder: PathBuf,
    /// What a message calls it.
    shown: String,
    /// The packages that have been loaded, as `name#version`.
    loaded: HashSet<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Manifest {
    #[serde(default, alias = "fhir-version-list")]
    fhir_versions: Vec<String>,
    dependencies: Option<BTreeMap<String, String>>,
}

/// `.index.json`, which says what each file holds, so that a build reads only those that it uses.
#[derive(Deserialize)]
struct Index {
    files: Vec<IndexEntry>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct IndexEntry {
    filename: String,
    resource_type: Option<String>,
    url: Option<String>,
    version: Option<String>,
}

impl Cache {
    /// The folder that the schema names, or else the variable, or else the standard one.
    pub fn open(named: Option<&str>) -> Self {
        let variable = std::env::var(VARIABLE).ok().filter(|folder| !folder.is_empty());
        let (folder, shown) = match named.map(String::from).or(variable) {
            Some(folder) => (files::locate(&folder), folder),
            None => (std::env::home_dir().unwrap_or_default().join(".fhir/packages"), STANDARD.to_owned()),
        };
        Self { folder, shown, loaded: HashSet::new() }
    }

    /// Adds a package, after those of its dependencies that the cache has, so that its own definitions win.
    pub fn load(&mut self, package: &str, definitions: &mut Definitions) -> Result<(), String> {
        let (name, version) = package.split_once('#').unwrap_or((package, ""));
        let (versions, shown) = (self.versions(name), &self.shown);
        let others = match versions.is_empty() {
            true => String::new(),
            false => format!(", which has its version {}", versions.join(" and ")),
        };
        if !is_part_of_a_name(name) || !is_part_of_a_name(version) {
            return Err(format!(
                "a package is written `name#version`, as in \"hl7.fhir.us.core#6.1.0\". It is read from `{shown}`{others}"
            ));
        }
        let Some(found) = best(&versions, version) else {
            let install = format!("install it with `fhir install {name} {version}` (Firely Terminal), or ");
            let install = if shown == STANDARD { install.as_str() } else { "" };
            return Err(format!(
                "{package} is not in the package cache `{shown}`{others}. Nothing is fetched while compiling: \
                 {install}download its package.tgz from the guide's site and unpack it into `{shown}/{package}`"
            ));
        };
        self.add(&format!("{name}#{found}"), true, definitions)
    }

    fn versions(&self, name: &str) -> Vec<String> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let packages = entries.filter(|entry| entry.path().join("package").is_dir());
        let names = packages.filter_map(|entry| entry.file_name().into_string().ok());
        let mut versions: Vec<String> =
            names.filter_map(|own| Some(own.strip_prefix(name)?.strip_prefix('#')?.to_owned())).collect();
        versions.sort_by_cached_key(|version| {
            (
                version.split(['.', '-']).map_while(|part| part.parse().ok()).collect::<Vec<u64>>(),
                !version.contains('-'),
            )
        });
        versions
    }

    fn add(&mut self, package: &str, is_named: bool, definitions: &mut Definitions) -> Result<(), String> {
        let folder = self.folder.join(package).join("package");
        let origin = |name: &str| format!("`{name}` in the package {package}");
        let manifest: Manifest =
            definitions.read(&folder.join("package.json"), origin("package.json"))?.parse("a manifest")?;
        let mismatch = definitions.check_version(&format!("the package {package}"), &manifest.fhir_versions).err();
        if let Some(problem) = mismatch.as_ref().filter(|_| is_named) {
            return Err(problem.clone());
        } else if !self.loaded.insert(package.to_owned()) {
            return Ok(());
        }
        for (name, wanted) in manifest.dependencies.iter().flatten() {
            match best(&self.versions(name), wanted) {
                Some(found) => self.add(&format!("{name}#{found}"), false, definitions)?,
                None if is_core(name) => {}
                None => _ = definitions.absent_packages.insert(format!("{name}#{wanted}")),
            }
        }
        // The tables have FHIR's own parameters, and its packages add examples that no server has.
        let takes_params = mismatch.is_none() && !package.split('#').next().is_some_and(is_core);
        let mut index = index(&folder);
        for path in files::json_files(&origin("package"), &folder)? {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            match index.remove(&name) {
                Some(IndexEntry { resource_type: Some(kind), url: Some(url), version, .. })
                    if kind != "SearchParameter" =>
                {
                    let source = Source::Listed(path, origin(&name));
                    definitions.store(&kind, Stored { url, version, mismatch: mismatch.clone(), source });
                }
                Some(IndexEntry { resource_type: Some(kind), .. }) if kind == "SearchParameter" && !takes_params => {}
                _ if name == "package.json" => {}
                _ => {
                    let text = definitions.read(&path, origin(&name))?;
                    definitions.add_from_package(text, mismatch.as_deref(), takes_params)?;
                }
            }
        }
        Ok(())
    }
}

/// The index is only a short cut, so a package without a sound one is read whole.
fn index(folder: &Path) -> HashMap<String, IndexEntry> {
    let index = Text::read(&folder.join(".index.json"), String::new()).and_then(|text| text.parse::<Index>(""));
    index.into_iter().flat_map(|index| index.files).map(|entry| (entry.filename.clone(), entry)).collect()
}

fn is_part_of_a_name(text: &str) -> bool {
    !text.is_empty() && !text.contains(|c: char| c.is_whitespace() || "/\\#".contains(c))
}

fn is_core(name: &str) -> bool {
    name.starts_with("hl7.fhir.r") && name.ends_with(".core")
}

/// The newest of `versions` that is the one wanted, which may be `4.0.x` or `latest`.
fn best<'a>(versions: &'a [String], wanted: &str) -> Option<&'a String> {
    let start = if wanted == "latest" { Some("") } else { wanted.strip_suffix(['x', '*']) };
    let fits = |version: &&String| {
        *version == wanted
            || start.is_some_and(|start| version.starts_with(start) && version.starts_with(char::is_numeric))
    };
    versions.iter().rfind(fits)
}
