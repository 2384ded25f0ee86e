//! A file that gets its name only when it is whole.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::writer::cannot_write;
use super::{TableFormat, TableWriter};
use crate::columns::Column;
use crate::error::Result;
use crate::files::disk;

/// A hidden file beside the one that it is to become. It is removed unless it is [published](Self::publish).
pub struct Draft {
    file: Arc<File>,
    /// The name that the user gave.
    name: String,
    /// Its own path, and the one that it is to have. A device or a pipe is written in place.
    paths: Option<(PathBuf, PathBuf)>,
}

impl Draft {
    /// Starts the file at `path`.
    pub fn create(path: &Path) -> Result<Self> {
        static DRAFTS: AtomicU64 = AtomicU64::new(0);
        let name = path.display().to_string();
        let (file, paths) = if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
            (File::options().write(true).open(path), None)
        } else {
            // A link stays, and the file behind it is replaced.
            let whole = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
            let (process, number) = (std::process::id(), DRAFTS.fetch_add(1, Ordering::Relaxed));
            let time = std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
            let draft = whole.with_file_name(format!(".fhir-dsl-{process}-{number}-{time:x}.partial"));
            (disk::private().write(true).create_new(true).open(&draft), Some((draft, whole)))
        };
        Ok(Self { file: Arc::new(file.map_err(|error| cannot_write(&name, error))?), name, paths })
    }

    /// Starts a table in it.
    pub fn writer(&self, format: TableFormat, columns: &Arc<[Column]>) -> Result<TableWriter<'static>> {
        TableWriter::new(format, columns, Box::new(Arc::clone(&self.file)), self.name.clone())
    }

    /// Gives it its name, once all of it is on the disk.
    pub fn publish(mut self) -> Result<()> {
        let Some((draft, whole)) = &self.paths else { return Ok(()) };
        let published: io::Result<()> = self.file.sync_all().and_then(|()| fs::rename(draft, whole));
        published.map_err(|error| cannot_write(&self.name, error))?;
        whole.parent().into_iter().for_each(disk::sync_folder);
        self.paths = None;
        Ok(())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        self.paths.iter().for_each(|(draft, _)| _ = fs::remove_file(draft));
    }
}
