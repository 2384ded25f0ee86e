//! HL7's packages: fetching them once, checking them, and reading their files.

use std::collections::BTreeMap;
use std::fs;
use std::io::Read;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use fhir_dsl_schema::FhirVersion;
use flate2::read::GzDecoder;
use sha2::{Digest, Sha256};

use crate::folders;

/// The npm name and SHA-256 of the package that defines a version. R4's core package is not on npm, but its
/// examples hold every definition.
fn pinned(version: FhirVersion) -> (&'static str, &'static str) {
    match version {
        FhirVersion::R4 => ("hl7.fhir.r4.examples", "dce87f1b5b9341867033f7d1f544fa1b5232503f6d62813887ac6b8a8b6cb682"),
        FhirVersion::R4B => ("hl7.fhir.r4b.core", "2abd390aa5ad25eb269eb46dad45380db2fa7ba653e39926b75973475c3bc4ce"),
        FhirVersion::R5 => ("hl7.fhir.r5.core", "09f22107bef64313545a50d2c127d20f81173c499a395672fae089bc23e72fab"),
    }
}

/// One file of a version's package, such as `Bundle-searchParams.json`.
pub fn package_file(version: FhirVersion, name: &str) -> Result<Vec<u8>> {
    files(version, |file| file == name)?.remove(name).with_context(|| format!("the {version} package has no {name}"))
}

/// The files at the top of a version's package that `wanted` picks, by name.
pub fn files(version: FhirVersion, wanted: impl Fn(&str) -> bool) -> Result<BTreeMap<String, Vec<u8>>> {
    let archive = archive(version)?;
    let mut files = BTreeMap::new();
    for entry in tar::Archive::new(GzDecoder::new(archive.as_slice())).entries()? {
        let mut entry = entry?;
        let path = entry.path()?.to_string_lossy().into_owned();
        if let Some(name) = path.strip_prefix("package/").filter(|name| wanted(name)) {
            let mut bytes = Vec::new();
            entry.read_to_end(&mut bytes)?;
            files.insert(name.to_owned(), bytes);
        }
    }
    Ok(files)
}

fn archive(version: FhirVersion) -> Result<Vec<u8>> {
    let (name, sha256) = pinned(version);
    let folder = folders::cache()?.join("packages");
    let path = folder.join(format!("{name}-{}.tgz", version.number()));
    if !path.exists() {
        let package = format!("{name}@{}", version.number());
        eprintln!("fetching {package} into {}", folder.display());
        fs::create_dir_all(&folder).with_context(|| format!("cannot create {}", folder.display()))?;
        let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
        let output = Command::new(npm).args(["pack", "--loglevel=error", &package]).current_dir(&folder).output();
        let output = output.context("cannot run `npm`, which fetches HL7's packages; install Node.js")?;
        ensure!(output.status.success(), "`npm pack {package}` failed: {}", String::from_utf8_lossy(&output.stderr));
    }
    let bytes = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let found: String = Sha256::digest(&bytes).iter().map(|byte| format!("{byte:02x}")).collect();
    ensure!(found == sha256, "{} has SHA-256 {found}, not {sha256}; delete it to fetch it again", path.display());
    Ok(bytes)
}
