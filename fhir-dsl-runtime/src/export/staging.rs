//! The folder of an export that is under way.
//!
//! All of it is in one subfolder until the last file is whole. Then the files move out, and the manifest is written last.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::files::ExportFiles;
use fhir_dsl_core::files::disk::{self, failed};
use fhir_dsl_core::files::manifest::{
    FORMAT_VERSION, FileName, MANIFEST, Section, StoredFile, UNFINISHED, check_format, required_text,
};
use fhir_dsl_core::json::{JsonError, Node};
use fhir_dsl_schema::Schema;
use serde_json::json;
use url::Url;

use super::listing::Listing;
use super::split;

/// What a later run needs to go on with a job.
#[derive(Clone)]
pub(super) struct Job {
    pub request: String,
    pub status: Url,
    pub listing: Option<Listing>,
}

/// The right to write in a folder. It lasts until the work of a dropped future has ended too.
pub(super) struct Staging {
    pub folder: PathBuf,
    pub unfinished: PathBuf,
    _lock: File,
}

/// The forms that a file takes on its way.
#[derive(Clone, Copy)]
pub(super) enum Stage {
    /// The bytes so far, as they came.
    Part,
    /// Which version of the file those bytes are of.
    Tag,
    /// Being unzipped, or parted from resources of other types.
    Draft,
    /// Complete, unzipped and checked.
    Whole,
}

/// Runs file work away from the async threads.
pub(super) async fn blocking<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    let stopped =
        |error| Err(Error::new(ErrorKind::Io, "the work on the export's files was cut off").with_source(error));
    tokio::task::spawn_blocking(work).await.unwrap_or_else(stopped)
}

impl Job {
    fn read(root: Node<'_>) -> Result<Self, JsonError> {
        check_format(root)?;
        let status = Url::parse(&required_text(root, "status")?)
            .map_err(|_| JsonError::new("expected a URL").within("status"))?;
        let listing = root.get("manifest")?.map(|manifest| Listing::read(manifest, &status)).transpose()?;
        Ok(Self { request: required_text(root, "request")?, status, listing })
    }
}

impl Staging {
    /// Whether the subfolder is there and is ours. Someone else's of that name must never be removed.
    pub fn is_in(folder: &Path) -> bool {
        let unfinished = folder.join(UNFINISHED);
        unfinished.join("lock").exists() || is_empty(&unfinished) && folder.join(MANIFEST).exists()
    }

    /// Takes a folder that is new, empty or under way.
    pub fn claim(folder: PathBuf) -> Result<Arc<Self>> {
        if !Self::is_in(&folder) {
            disk::create_folder(&folder)?;
            // A crash, or another download, may be between making the subfolder and its lock.
            let is_harmless = |name: &str| {
                name.starts_with('.') || name == "lost+found" || name == UNFINISHED && is_empty(&folder.join(name))
            };
            let mut entries = fs::read_dir(&folder).map_err(failed("read", &folder))?.flatten();
            if let Some(entry) = entries.find(|entry| !is_harmless(&entry.file_name().to_string_lossy()))
                && !Self::is_in(&folder)
            {
                let message =
                    format!("the folder holds {:?}, and an export needs a folder of its own", entry.file_name());
                return Err(Error::new(ErrorKind::Io, message).context(folder.display()));
            }
        }
        let unfinished = folder.join(UNFINISHED);
        disk::create_folder(&unfinished)?;
        disk::make_private(&unfinished);
        let lock = lock(&unfinished.join("lock")).map_err(|error| error.context(folder.display()))?;
        Ok(Arc::new(Self { folder, unfinished, _lock: lock }))
    }

    /// Runs `work` away from the async threads, with the folder held.
    pub async fn run<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Self) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let staging = Arc::clone(self);
        blocking(move || work(&staging)).await
    }

    pub fn job(&self) -> Result<Option<Job>> {
        disk::read_json(&self.unfinished.join("job.json"), Job::read)
    }

    pub fn save(&self, job: &Job) -> Result<()> {
        let (status, manifest) = (job.status.as_str(), job.listing.as_ref().map(Listing::to_json));
        let text =
            json!({"formatVersion": FORMAT_VERSION, "request": job.request, "status": status, "manifest": manifest});
        disk::replace(&self.unfinished.join("job.json"), &self.unfinished.join("job.part"), &text.to_string())
    }

    pub fn path(&self, name: &FileName, stage: Stage) -> PathBuf {
        let extension = match stage {
            Stage::Part => "part",
            Stage::Tag => "tag",
            Stage::Draft => "draft",
            Stage::Whole => "whole",
        };
        self.unfinished.join(format!("{}.{}.{extension}", name.section.name(), name.stem()))
    }

    /// The places in the listing of the files that are still to be fetched.
    pub fn missing(&self, listing: &Listing) -> Vec<usize> {
        let has =
            |name: &FileName| self.path(name, Stage::Whole).exists() || self.folder.join(name.relative()).exists();
        (0..listing.files.len()).filter(|at| !has(&listing.files[*at].name)).collect()
    }

    /// Removes every form of the listing's files.
    pub fn discard(&self, listing: &Listing) -> Result<()> {
        for file in &listing.files {
            let stages = [Stage::Tag, Stage::Part, Stage::Draft, Stage::Whole];
            stages.into_iter().try_for_each(|stage| disk::remove(&self.path(&file.name, stage)))?;
            disk::remove(&self.folder.join(file.name.relative()))?;
        }
        for (path, name) in split::taken_out(self, listing)? {
            disk::remove(&self.folder.join(name.relative()))?;
            disk::remove(&path)?;
        }
        for section in [Section::Error, Section::Deleted] {
            _ = fs::remove_dir(self.folder.join(section.name()));
        }
        Ok(())
    }

    /// Moves the whole files to their places, each with one type in it, and writes the manifest.
    pub fn publish(&self, request: String, listing: Listing, schema: &'static Schema) -> Result<ExportFiles> {
        let mut files = Vec::new();
        for name in listing.files.iter().map(|file| file.name.clone()) {
            let (whole, path) = (self.path(&name, Stage::Whole), self.folder.join(name.relative()));
            let is_staged = whole.exists();
            if name.section == Section::Output {
                split::split(self, &name, if is_staged { &whole } else { &path }, schema)?;
            }
            if is_staged {
                disk::create_folder(path.parent().unwrap_or(&self.folder))?;
                disk::make_private(&whole);
                fs::rename(&whole, &path).map_err(failed("write", &path))?;
            }
            files.push(StoredFile { name, bytes: fs::metadata(&path).map_err(failed("read", &path))?.len() });
        }
        for (taken_out, name) in split::taken_out(self, &listing)? {
            let path = self.folder.join(name.relative());
            let (mut from, mut to) =
                (File::open(&taken_out).map_err(failed("read", &taken_out))?, disk::create(&path)?);
            let copied = io::copy(&mut from, &mut to).and_then(|bytes| to.sync_all().map(|()| bytes));
            files.push(StoredFile { name, bytes: copied.map_err(failed("write", &path))? });
        }
        [Section::Error.name(), Section::Deleted.name(), ""]
            .iter()
            .for_each(|name| disk::sync_folder(&self.folder.join(name)));
        let export = ExportFiles::downloaded(self.folder.clone(), request, listing.transaction_time.into(), files);
        disk::replace(&self.folder.join(MANIFEST), &self.unfinished.join("manifest.part"), &export.manifest())?;
        Ok(export)
    }

    /// Removes all trace of the job.
    pub fn end(self: Arc<Self>) -> Result<()> {
        disk::remove(&self.unfinished.join("job.json"))?;
        let unfinished = self.unfinished.clone();
        // On NFS and Windows, a folder cannot go while a file in it is open.
        drop(self);
        match fs::remove_dir_all(&unfinished) {
            // A download that waited for the lock may have got here first.
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
            removed => removed.map_err(failed("remove", &unfinished)),
        }
    }
}

fn is_empty(folder: &Path) -> bool {
    fs::read_dir(folder).is_ok_and(|mut entries| entries.next().is_none())
}

fn lock(path: &Path) -> Result<File> {
    let file = disk::private().append(true).read(true).open(path).map_err(failed("write", path))?;
    // A download that was just dropped may have one last write to finish.
    for _ in 0..200 {
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(10)),
            // Some network file systems have no locks, and are no less fit to hold an export.
            Ok(()) | Err(TryLockError::Error(_)) => return Ok(file),
        }
    }
    Err(Error::new(ErrorKind::Io, "another download is using the folder"))
}
