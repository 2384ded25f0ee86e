//! Where the checkout and the download cache are.

use std::env::var_os;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

/// The root of the checkout.
pub fn workspace() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask).to_owned()
}

/// The folder for downloads and installs. It is outside the checkout so that every clone shares it.
pub fn cache() -> Result<PathBuf> {
    var_os("FHIR_DSL_CACHE")
        .map(PathBuf::from)
        .or_else(|| var_os("XDG_CACHE_HOME").map(|cache| Path::new(&cache).join("fhir-dsl")))
        .or_else(|| std::env::home_dir().map(|home| home.join(".cache/fhir-dsl")))
        .context("no home folder to keep downloads in; set FHIR_DSL_CACHE")
}
