//! Loads the Synthea records into a server. Helios's database is cached under a digest of them.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use serde_json::json;
use sha2::{Digest, Sha256};

use super::helios::{Helios, VERSION};
use crate::folders;

const ENTRIES_PER_TRANSACTION: usize = 200;

/// One transaction entry for each record.
pub struct Seed {
    entries: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Identity {
    resource_type: String,
    id: String,
}

#[derive(Deserialize)]
struct Answer {
    entry: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    response: Response,
}

#[derive(Deserialize)]
struct Response {
    status: String,
}

impl Seed {
    /// The records of `$FHIR_TEST_DATA/synthea`, if the variable is set.
    pub fn from_environment() -> Result<Option<Self>> {
        let Some(data) = std::env::var_os("FHIR_TEST_DATA") else { return Ok(None) };
        let folder = Path::new(&data).join("synthea");
        let listing = folder.read_dir().with_context(|| format!("cannot read {}", folder.display()))?;
        let mut files = listing.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
        files.retain(|file| file.extension().is_some_and(|extension| extension == "ndjson"));
        files.sort();
        ensure!(!files.is_empty(), "{} holds no .ndjson file", folder.display());

        let mut entries = Vec::new();
        for file in files {
            let text = fs::read_to_string(&file).with_context(|| format!("cannot read {}", file.display()))?;
            let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines());
            for (number, line) in lines.filter(|(_, line)| !line.trim().is_empty()) {
                let Identity { resource_type, id } =
                    serde_json::from_str(line).with_context(|| format!("{}, line {number}", file.display()))?;
                let request = json!({ "method": "PUT", "url": format!("{resource_type}/{id}") });
                // The line goes in as text, so that its decimals keep their precision.
                entries.push(format!(r#"{{"resource":{line},"request":{request}}}"#));
            }
        }
        Ok(Some(Self { entries }))
    }

    /// The cached folder of a Helios database that holds these records, built first if need be.
    pub fn database(&self, program: &Path) -> Result<PathBuf> {
        let cached = folders::cache()?.join(format!("helios-{VERSION}-seeded-{}", digest(&self.entries)));
        if cached.exists() {
            return Ok(cached);
        }
        eprintln!("Seeding Helios with {} records; the result is cached in {}", self.entries.len(), cached.display());
        let server = Helios::start(program, None)?;
        self.load(server.url()).context("cannot seed Helios")?;
        keep(&cached, |folder| server.save(folder))?;
        Ok(cached)
    }

    /// Writes the records to the server at `url`.
    pub fn load(&self, url: &str) -> Result<()> {
        let agent = super::agent();
        for entries in self.entries.chunks(ENTRIES_PER_TRANSACTION) {
            let bundle = format!(r#"{{"resourceType":"Bundle","type":"transaction","entry":[{}]}}"#, entries.join(","));
            let mut response = agent.post(url).content_type("application/fhir+json").send(bundle)?;
            let body = response.body_mut().with_config().limit(u64::MAX).read_to_string()?;
            ensure!(response.status().is_success(), "the server answered {}: {body:.500}", response.status());
            // Medplum answers 200 even if an entry has failed.
            for Entry { response } in serde_json::from_str::<Answer>(&body)?.entry {
                ensure!(response.status.starts_with('2'), "the server answered {} to a record", response.status);
            }
        }
        Ok(())
    }
}

/// A short name for these contents.
pub fn digest(parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let digest = parts.into_iter().fold(Sha256::new(), Digest::chain_update).finalize();
    digest.iter().take(8).map(|byte| format!("{byte:02x}")).collect()
}

/// Has `fill` make a folder, which is named `cached` only then, so that an interrupted run never leaves half of one.
pub fn keep(cached: &Path, fill: impl FnOnce(&Path) -> Result<()>) -> Result<()> {
    let partial = cached.with_added_extension(format!("partial-{}", std::process::id()));
    let kept = fill(&partial).and_then(|()| Ok(fs::rename(&partial, cached)?));
    let _ = fs::remove_dir_all(&partial);
    // Another run may have got there first.
    if cached.exists() { Ok(()) } else { kept.with_context(|| format!("cannot write {}", cached.display())) }
}
