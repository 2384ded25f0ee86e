//! What every pass over the files shares: the longest line, and the count of bytes read.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::error::Result;
use crate::files::disk;

const MAX_LINE: usize = 64 << 20;

type Report = Box<dyn FnMut(u64) + Send>;

pub(super) struct Meter {
    pub max_line: AtomicUsize,
    /// Who hears of progress, and how many bytes there have been.
    pub progress: Mutex<(Option<Report>, u64)>,
}

impl Default for Meter {
    fn default() -> Self {
        Self { max_line: MAX_LINE.into(), progress: Mutex::default() }
    }
}

impl Meter {
    pub fn max_line(&self) -> usize {
        self.max_line.load(Relaxed)
    }

    /// A file's content. Its bytes count as they are on the disk, zipped or not.
    pub fn open(self: &Arc<Self>, path: &Path) -> Result<Box<dyn Read + Send>> {
        let file: Box<dyn Read + Send> = match path == disk::STANDARD_INPUT {
            true => Box::new(io::stdin()),
            false => Box::new(File::open(path).map_err(disk::failed("read", path))?),
        };
        Ok(disk::unzipped(Counted(file, Arc::clone(self)), path)?.0)
    }
}

struct Counted(Box<dyn Read + Send>, Arc<Meter>);

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        if let (Some(report), total) = &mut *lock(&self.1.progress)
            && count > 0
        {
            *total += count as u64;
            report(*total);
        }
        Ok(count)
    }
}

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
