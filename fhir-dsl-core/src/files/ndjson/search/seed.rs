//! Files as the sandbox loads them, by the same rules as a search reads them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use fhir_dsl_schema::Schema;

use super::super::paths::FileInput;
use super::super::source::Layout;
use super::catalog::Catalog;
use super::folder::{Folder, Settings};
use super::listing::files_in;
use super::references::may_have_conditional;
use crate::error::Result;
use crate::files::ExportFiles;
use crate::json::{self, Document};

/// The files under some paths that hold resources.
pub struct SeedFiles(Folder);

impl SeedFiles {
    /// Lists the files and folders at `paths`.
    pub fn list(schema: &'static Schema, paths: impl Iterator<Item = PathBuf>) -> Result<Self> {
        let mut places = Vec::new();
        for path in paths {
            // A test may have edited an export, so its manifest is not asked. Its subfolders hold no records.
            match path.is_dir() && ExportFiles::is_in(&path) {
                true => places
                    .extend(files_in(&path)?.into_iter().filter(|file| file.parent() == Some(&path) && file.is_file())),
                false => places.push(path),
            }
        }
        let catalog = Catalog::list(schema, places.into_iter().map(FileInput::Path).collect(), true, Arc::default())?;
        // Whoever loads the files meets their bad lines, and words those errors.
        Ok(Self(Folder::new(catalog.into(), Settings { skips_bad_lines: true, ..Settings::default() })))
    }

    /// Each file under `folder`, and whether it is one JSON value and not lines.
    pub fn files_under<'a>(&'a self, folder: &'a Path) -> impl Iterator<Item = (&'a Path, bool)> {
        let files =
            self.0.catalog.files.iter().map(|listed| (&*listed.file.path, listed.file.layout == Layout::Document));
        files.filter(move |(path, _)| path.starts_with(folder))
    }

    /// The files that hold no resources.
    pub fn skipped(&self) -> &[PathBuf] {
        &self.0.catalog.skipped
    }

    /// `json` with each conditional reference that fits one resource of the files as `Type/id`, if it has any.
    pub fn with_conditionals_resolved(&self, json: &str) -> Result<Option<String>> {
        let document = may_have_conditional(json).then(|| Document::parse(json, json::MAX_DEPTH).ok()).flatten();
        Ok(document.map(|document| self.0.with_conditionals_resolved(document.root())).transpose()?.flatten())
    }
}
