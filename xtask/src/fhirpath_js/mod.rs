//! `cargo xtask fhirpath-js`: installs fhirpath.js, which a test and a benchmark compare with.

use std::path::PathBuf;

use anyhow::Result;

use crate::npm;

const FILES: [(&str, &str); 3] = [
    ("package.json", include_str!("package.json")),
    ("package-lock.json", include_str!("package-lock.json")),
    ("peer.mjs", include_str!("peer.mjs")),
];

/// The script that `FHIR_TEST_FHIRPATH_JS` names.
pub fn install() -> Result<PathBuf> {
    Ok(npm::install("fhirpath-js", &FILES)?.join("peer.mjs"))
}
