//! `cargo xtask python`: installs Spark, the programs that read our tables, and the linters for Python.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::folders;
use crate::server::{digest, keep};

/// What the tests need.
pub const TESTS: &str = include_str!("requirements.txt");
/// The peers of the benchmark `views`.
pub const PEERS: &str = "duckdb==2.0.1 pysof==0.2.6";

/// The interpreter of a virtual environment with these packages, which are installed first if the cache lacks them.
pub fn install(requirements: &str) -> Result<PathBuf> {
    let cached = folders::cache()?.join(format!("python-{}", digest([requirements])));
    if !cached.exists() {
        eprintln!("Installing Python packages into {}", cached.display());
        keep(&cached, |folder| {
            run(Command::new("python3").args(["-m", "venv"]).arg(folder))?;
            let pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"];
            run(Command::new(interpreter(folder)).args(pip).args(requirements.split_whitespace()))
        })?;
    }
    Ok(interpreter(&cached))
}

fn interpreter(folder: &Path) -> PathBuf {
    folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" })
}

fn run(command: &mut Command) -> Result<()> {
    let status = command.stdout(std::io::stderr()).status().context("this needs Python 3.11 or later, as `python3`")?;
    ensure!(status.success(), "{command:?} failed");
    Ok(())
}
