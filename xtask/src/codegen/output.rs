//! Bringing the generated folders up to date, or saying how they differ.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::folders;

/// The folder of the tables. The generator owns every file in it.
pub const TABLES: &str = "fhir-dsl-schema/src/generated";
/// The folder of the models. The generator owns every file in it.
pub const MODELS: &str = "fhir-dsl/src/models/generated";
/// The folder of FHIR's own profiles. The generator owns every file in it.
pub const PROFILES: &str = "fhir-dsl-macros/src/schema/generated";

/// All that the generated folders should hold.
#[derive(Default)]
pub struct Output {
    files: BTreeMap<PathBuf, String>,
}

impl Output {
    pub fn add(&mut self, folder: &str, name: String, text: String) {
        self.files.insert(folders::workspace().join(folder).join(name), text);
    }

    /// Touches only what differs, so that an idle run rebuilds nothing.
    pub fn write(&self) -> Result<()> {
        let outdated = self.outdated()?;
        for path in &outdated {
            let done = match (self.files.get(path), path.parent()) {
                (Some(text), Some(folder)) => fs::create_dir_all(folder).and_then(|()| fs::write(path, text)),
                _ => fs::remove_file(path),
            };
            done.with_context(|| format!("cannot update {}", path.display()))?;
        }
        println!("{} generated files, {} changed", self.files.len(), outdated.len());
        Ok(())
    }

    pub fn check(&self) -> Result<()> {
        let outdated: Vec<_> = self.outdated()?.iter().map(|path| format!("\n  {}", path.display())).collect();
        ensure!(outdated.is_empty(), "run `cargo xtask codegen`; these files are not current:{}", outdated.concat());
        println!("all {} generated files are current", self.files.len());
        Ok(())
    }

    /// The files that are missing, different or left over.
    fn outdated(&self) -> Result<Vec<PathBuf>> {
        let mut outdated = Vec::new();
        for folder in [TABLES, MODELS, PROFILES] {
            list(&folders::workspace().join(folder), &mut outdated)?;
        }
        outdated.retain(|path| !self.files.contains_key(path));
        let differs = |(path, text): &(&PathBuf, &String)| fs::read_to_string(path).ok().as_ref() != Some(*text);
        outdated.extend(self.files.iter().filter(differs).map(|(path, _)| path.clone()));
        Ok(outdated)
    }
}

fn list(path: &Path, files: &mut Vec<PathBuf>) -> Result<()> {
    if path.is_dir() {
        for entry in path.read_dir()? {
            list(&entry?.path(), files)?;
        }
    } else if path.exists() {
        files.push(path.to_owned());
    }
    Ok(())
}
