//! The files of a search, and which types each has been seen to hold.
//!
//! A file may mix types, so only a pass over all of it tells. Each pass notes what it sees, and later ones read less.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use fhir_dsl_schema::Schema;

use super::super::meter::{Meter, lock};
use super::super::paths::FileInput;
use super::super::source::{BlockSource, DataFile, Layout};
use super::listing::{Content, Probe, SavedPage, files_and_exports_in, is_draft, probe};
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::files::{ExportFiles, FilesOfType};
use crate::warning::{MOST_OF_A_KIND, Warning, WarningKind};

pub(super) struct Catalog {
    pub schema: &'static Schema,
    pub files: Vec<ListedFile>,
    /// The files that hold no resources.
    pub skipped: Vec<PathBuf>,
    /// Whether a transaction, a collection and the like stand for the resources in them.
    pub opens_bundles: bool,
    /// Whether a file starts with such a Bundle, and it is opened.
    pub has_bundles: bool,
    pub notes: Mutex<Notes>,
    /// The exports, each with the one type that was given of it, if not all were.
    exports: Vec<(ExportFiles, Option<String>)>,
    /// Each with the number of its file.
    pages: Vec<(usize, SavedPage)>,
    meter: Arc<Meter>,
    /// Whether a file is taken to hold only the type that it starts with, until that is checked.
    is_guessing: AtomicBool,
}

pub(super) struct ListedFile {
    pub file: Arc<DataFile>,
    pub first_type: Option<&'static str>,
    census: Mutex<Census>,
}

#[derive(Default)]
struct Census {
    types: Vec<&'static str>,
    /// Whether those are all.
    is_whole: bool,
    /// The types for which the file was left unread on a guess.
    guessed_absent: Vec<&'static str>,
    was_opened: bool,
}

/// The warnings that are about no one row.
#[derive(Clone, Default)]
pub(super) struct Notes {
    pub untold: Vec<Warning>,
    /// Several passes may meet one bad line.
    known: HashMap<WarningKind, HashSet<String>>,
}

impl Catalog {
    pub fn list(
        schema: &'static Schema,
        places: Vec<FileInput>,
        opens_bundles: bool,
        meter: Arc<Meter>,
    ) -> Result<Self> {
        let (files, skipped, notes, exports, pages, is_guessing) = Default::default();
        let mut catalog = Self {
            schema,
            files,
            skipped,
            opens_bundles,
            has_bundles: false,
            notes,
            exports,
            pages,
            meter,
            is_guessing,
        };
        for place in places {
            match place {
                FileInput::Exported(files) | FileInput::Strays(files) => {
                    catalog.add_export(files.export, Some(files.resource_type))?
                }
                FileInput::Path(folder) if folder.is_dir() && ExportFiles::is_in(&folder) => {
                    catalog.add_export(ExportFiles::open(folder)?, None)?;
                }
                FileInput::Path(folder) if folder.is_dir() => {
                    for path in files_and_exports_in(&folder)? {
                        match path.is_dir() && !is_draft(&path) {
                            true => catalog.add_export(ExportFiles::open(path)?, None)?,
                            false => catalog.add_path(path, false),
                        }
                    }
                }
                FileInput::Path(path) => catalog.add_path(path, true),
            }
        }
        Ok(catalog)
    }

    fn add_export(&mut self, export: ExportFiles, only: Option<String>) -> Result<()> {
        for name in export.resource_types().into_iter().filter(|name| only.as_ref().is_none_or(|only| only == name)) {
            for path in export.of_type(name).paths()? {
                let probe = Probe { first_type: Some(name.to_owned()), ..Probe::UNKNOWN };
                self.add(path, export.base_url(), probe, export.has_types_apart);
            }
        }
        if let Some(only) = &only {
            export.of_type(only).check_strays()?;
        }
        self.exports.push((export, only));
        Ok(())
    }

    fn add_path(&mut self, path: PathBuf, is_named: bool) {
        match probe(&path, is_named, self.meter.max_line()) {
            Content::Empty => {}
            Content::Data(probe) => self.add(path, None, probe, false),
            Content::NoResources => {
                let message = format!("{} holds no resources, and was passed over", path.display());
                lock(&self.notes).untold.push(Warning::new(WarningKind::SkippedFile, message));
                self.skipped.push(path);
            }
        }
    }

    fn add(
        &mut self,
        path: PathBuf,
        base_url: Option<&str>,
        Probe { layout, first_type, has_bundles, page }: Probe,
        is_whole: bool,
    ) {
        let first_type = first_type.and_then(|name| self.schema.resource_name(&name));
        self.pages.extend(page.filter(|_| self.opens_bundles).map(|page| (self.files.len(), page)));
        let file = DataFile { path, base_url: base_url.map(String::from), layout, number: self.files.len() as u32 };
        let census = Census { types: first_type.into_iter().collect(), is_whole, ..Census::default() };
        self.has_bundles |= has_bundles && self.opens_bundles;
        self.files.push(ListedFile { file: file.into(), first_type, census: census.into() });
    }

    /// The files that may hold a type. With `None`, those that have not been read through.
    pub fn files_for(&self, kind: Option<&'static str>) -> Result<Vec<Arc<DataFile>>> {
        let mut files = Vec::new();
        for ListedFile { file, first_type, census } in &self.files {
            let mut census = lock(census);
            let is_seen = kind.is_some_and(|kind| census.types.contains(&kind));
            if !is_seen && census.is_whole {
                continue;
            } else if !is_seen && kind.is_some() && first_type.is_some() && self.is_guessing.load(Relaxed) {
                census.guessed_absent.extend(kind);
                continue;
            } else if std::mem::replace(&mut census.was_opened, true)
                && file.layout == Layout::Unchecked
                && file.path.exists()
                && !file.path.is_file()
            {
                let problem = "this search reads its input more than once, and this is no file; save it to one first";
                return Err(Error::new(ErrorKind::Io, problem).context(file.path.display()));
            }
            files.push(Arc::clone(file));
        }
        Ok(files)
    }

    pub fn source(&self, kind: &'static str, files: Vec<Arc<DataFile>>) -> BlockSource {
        BlockSource::new(kind, self.schema, Vec::new(), Arc::clone(&self.meter)).with_files(files)
    }

    pub fn note_types(&self, file: &DataFile, types: &[&'static str]) {
        let known = &mut lock(&self.files[file.number as usize].census).types;
        for kind in types {
            known.extend((!known.contains(kind)).then_some(*kind));
        }
    }

    pub fn note_read_through(&self, files: &[Arc<DataFile>]) {
        files.iter().for_each(|file| lock(&self.files[file.number as usize].census).is_whole = true);
    }

    /// Adds a warning, unless it is known. Of each kind there are at most a hundred.
    pub fn note(&self, kind: WarningKind, message: String) {
        let Notes { untold, known } = &mut *lock(&self.notes);
        let known = known.entry(kind).or_default();
        if known.len() < MOST_OF_A_KIND && known.insert(message.clone()) {
            let more = if known.len() == MOST_OF_A_KIND { "; there are no further warnings of this kind" } else { "" };
            untold.push(Warning::new(kind, message + more));
        }
    }

    /// Reports the saved pages of a search if their last one is not among the files.
    pub fn check_pages(&self, hears_warnings: bool) -> Result<()> {
        let ended = self.pages.iter().filter(|(_, page)| !page.needs_next);
        let ended: HashSet<&str> = ended.map(|(_, page)| page.resource_type.as_str()).collect();
        // A last page may be empty, and then it could end any search.
        let is_cut = |page: &SavedPage| !ended.contains(page.resource_type.as_str()) && !ended.contains("");
        let Some((number, _)) = self.pages.iter().rfind(|(_, page)| is_cut(page)) else { return Ok(()) };
        let problem = format!(
            "{} is a page of a longer search, whose last page is not among the files",
            self.files[*number].file.path.display()
        );
        self.doubt(WarningKind::ShortOfTotal, problem, hears_warnings)
    }

    /// Reports that rows may be missing: as a warning if anyone hears those, and otherwise as an error.
    pub fn doubt(&self, kind: WarningKind, problem: String, hears_warnings: bool) -> Result<()> {
        if !hears_warnings {
            return Err(Warning::new(kind, problem).unheard());
        }
        self.note(kind, problem);
        Ok(())
    }

    pub fn has_seen(&self, kind: &str) -> bool {
        self.files.iter().any(|listed| lock(&listed.census).types.contains(&kind))
    }

    /// Fails unless a file has been seen to hold the type, or an export is known to have had none to give.
    pub fn require_seen(&self, kind: &'static str) -> Result<()> {
        if self.has_seen(kind) {
            return Ok(());
        }
        let mut exports = self.exports.iter().filter(|(_, only)| only.as_ref().is_none_or(|only| only == kind));
        let Some((export, _)) = exports.next() else {
            let problem = format!(
                "the search needs {kind}, and the files hold none; if that is right, leave it out of the search"
            );
            return Err(Error::new(ErrorKind::InvalidQuery, problem));
        };
        FilesOfType::known_to(export.of_type(kind), self.schema).paths().map(drop)
    }

    /// Runs `search` on the guess that each file has one type, which spares a large file a pass. If that turns out
    /// wrong, it runs again with what is then known. `search` must end by reading through the files that it left.
    pub fn guessing_types<T>(&self, search: impl Fn() -> Result<T>) -> Result<T> {
        let notes = lock(&self.notes).clone();
        self.is_guessing.store(true, Relaxed);
        let guessed = search();
        self.is_guessing.store(false, Relaxed);
        let was_wrong = self.files.iter().any(|listed| {
            let census = lock(&listed.census);
            // An error may come of a type that is in a file which has not been read.
            census.guessed_absent.iter().any(|kind| census.types.contains(kind) || !census.is_whole)
        });
        match guessed {
            Err(error) if error.kind() == ErrorKind::Limit => Err(error),
            guessed if !was_wrong => guessed,
            guessed => {
                drop(guessed);
                *lock(&self.notes) = notes;
                search()
            }
        }
    }
}
