//! A user's crate in a temporary folder, with a target folder of its own.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};
use tempfile::TempDir;

pub struct Project(TempDir);

pub fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

impl Project {
    pub fn new(dependencies: &str, main: &str) -> Result<Self> {
        let project = Self(tempfile::tempdir()?);
        let root = project.0.path();
        let manifest = format!("[package]\nname = \"user\"\nedition = \"2024\"\n[dependencies]\n{dependencies}");
        std::fs::write(root.join("Cargo.toml"), manifest)?;
        std::fs::copy(workspace().join("Cargo.lock"), root.join("Cargo.lock"))?;
        std::fs::create_dir(root.join("src"))?;
        project.write(main)?;
        project.cargo(&["fetch"])?;
        Ok(project)
    }

    pub fn write(&self, main: &str) -> Result<()> {
        Ok(std::fs::write(self.0.path().join("src/main.rs"), main)?)
    }

    /// Runs cargo, and gives the seconds that it took.
    pub fn cargo(&self, arguments: &[&str]) -> Result<f64> {
        let mut cargo = Command::new("cargo");
        cargo.args(arguments).current_dir(self.0.path()).env("CARGO_TARGET_DIR", self.0.path().join("target"));
        // A path dependency is built incrementally, and one from a registry or from git is not.
        if arguments[0] == "build" {
            cargo.env("CARGO_INCREMENTAL", "0");
        }
        let start = Instant::now();
        let output = cargo.output()?;
        ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        Ok(start.elapsed().as_secs_f64())
    }

    pub fn cold_build(&self) -> Result<f64> {
        self.cargo(&["clean"])?;
        self.cargo(&["build"])
    }

    /// The best of five checks, each after an edit to the text of one query.
    pub fn recheck(&self, main: &str) -> Result<f64> {
        let mut best = f64::INFINITY;
        for edit in 0..=5 {
            self.write(&main.replacen("edit-me", &format!("edit-{edit}"), 1))?;
            let seconds = self.cargo(&["check"])?;
            best = if edit == 0 { best } else { best.min(seconds) };
        }
        Ok(best)
    }

    pub fn release_binary(&self) -> Result<Vec<u8>> {
        Ok(std::fs::read(self.0.path().join("target/release/user"))?)
    }
}
