//! Installing a script and its pinned npm packages into the cache.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::folders;
use crate::server::{digest, keep};

/// The folder with these files and the packages that they name, which are installed first if the cache lacks them.
///
/// To change a version, edit `package.json`, and run
/// `npm install --package-lock-only --omit-lockfile-registry-resolved` beside it.
pub fn install(name: &str, files: &[(&str, &str)]) -> Result<PathBuf> {
    let cached = folders::cache()?.join(format!("{name}-{}", digest(files.iter().map(|(_, text)| text))));
    if cached.exists() {
        return Ok(cached);
    }
    eprintln!("Installing {name} into {}", cached.display());
    keep(&cached, |folder| {
        fs::create_dir_all(folder)?;
        files.iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))?;
        let status = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" })
            .args(["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"])
            .current_dir(folder)
            .stdout(std::io::stderr())
            .status()
            .with_context(|| format!("cannot run npm; {name} needs Node.js 20.18 or later, with npm"))?;
        ensure!(status.success(), "npm could not install {name}");
        Ok(())
    })?;
    Ok(cached)
}
