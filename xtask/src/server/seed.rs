//! Loads the Synthea records into a Helios database, which is cached under a digest of them.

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

    /// The cached folder of a database that holds these records, built first if need be.
    pub fn database(&self, program: &Path) -> Result<PathBuf> {
        let digest = self.entries.iter().fold(Sha256::new(), Digest::chain_update).finalize();
        let digest: String = digest.iter().take(8).map(|byte| format!("{byte:02x}")).collect();
        let cached = folders::cache()?.join(format!("helios-{VERSION}-seeded-{digest}"));
        if cached.exists() {
            return Ok(cached);
        }
        eprintln!("Seeding Helios with {} records; the result is cached in {}", self.entries.len(), cached.display());
        let server = Helios::start(program, None)?;
        for entries in self.entries.chunks(ENTRIES_PER_TRANSACTION) {
            let entries = entries.join(",");
            server.transact(&format!(r#"{{"resourceType":"Bundle","type":"transaction","entry":[{entries}]}}"#))?;
        }
        // Renamed last, so that an interrupted run never leaves half a database under the real name.
        let partial = cached.with_added_extension(format!("partial-{}", std::process::id()));
        server.save(&partial)?;
        if let Err(error) = fs::rename(&partial, &cached) {
            fs::remove_dir_all(&partial)?;
            ensure!(cached.exists(), "cannot write {}: {error}", cached.display());
        }
        Ok(cached)
    }
}
