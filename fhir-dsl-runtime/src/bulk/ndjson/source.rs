//! The blocks of several files, in order.

use std::collections::VecDeque;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::bulk::disk;
use crate::bulk::files::ExportFiles;
use crate::bulk::opening::Opening;
use crate::error::{Error, ErrorKind, Result};
use crate::json::{Block, Blocks, LineError};

const MAX_LINE: usize = 64 << 20;

pub(super) struct Source {
    resource_type: &'static str,
    paths: VecDeque<PathBuf>,
    pub max_line: usize,
    current: Option<OpenFile>,
}

struct OpenFile {
    path: Arc<Path>,
    blocks: Blocks<Box<dyn Read + Send>>,
    is_known_to_be_ndjson: bool,
}

/// What a read of the source brought.
pub(super) enum Piece {
    /// The block holds lines of this file.
    Lines(Arc<Path>),
    /// A line that no block can hold.
    BadLine(Error),
    /// A file cannot be read, or no further.
    BadFile(Error),
}

impl Source {
    pub fn new(resource_type: &'static str, paths: Vec<PathBuf>) -> Self {
        Self { resource_type, paths: paths.into(), max_line: MAX_LINE, current: None }
    }

    pub fn next(&mut self, block: &mut Block) -> Option<Piece> {
        loop {
            let Some(mut file) = self.current.take() else {
                let path = self.paths.pop_front()?;
                match self.open(path) {
                    Ok(()) => continue,
                    Err(error) => return Some(Piece::BadFile(error)),
                }
            };
            let piece = match file.blocks.read(block) {
                Ok(false) => continue,
                Ok(true) => match file.check(block, self.resource_type) {
                    Ok(()) => Piece::Lines(Arc::clone(&file.path)),
                    Err(error) => return Some(Piece::BadFile(error)),
                },
                Err(LineError::Text(number, error)) if error.is_past_limit() => {
                    Piece::BadLine(bad_line(LineError::Text(number, error), &file.path))
                }
                Err(error) => return Some(Piece::BadFile(disk::line_error(error, &file.path))),
            };
            self.current = Some(file);
            return Some(piece);
        }
    }

    fn open(&mut self, path: PathBuf) -> Result<()> {
        if path.is_dir() {
            let files = ExportFiles::open(&path)?.vouched_for(self.resource_type)?;
            files.into_iter().rev().for_each(|file| self.paths.push_front(file));
        } else {
            let blocks = Blocks::new(disk::open(&path)?.0, self.max_line);
            self.current = Some(OpenFile { path: path.into(), blocks, is_known_to_be_ndjson: false });
        }
        Ok(())
    }
}

impl OpenFile {
    /// A file of another format is one error, and not one for each of its lines.
    fn check(&mut self, block: &Block, resource_type: &str) -> Result<()> {
        if self.is_known_to_be_ndjson {
            return Ok(());
        }
        let (what, advice) = match Opening::of(block) {
            Opening::Blank => return Ok(()),
            Opening::Searchset if resource_type != "Bundle" => ("a searchset Bundle", "; give its bytes to `decode`"),
            Opening::Lines(_) | Opening::Searchset => {
                self.is_known_to_be_ndjson = true;
                return Ok(());
            }
            Opening::Pretty => ("pretty-printed JSON", "; if it is a searchset Bundle, give its bytes to `decode`"),
            Opening::Other(what) => (what, ""),
        };
        let message = format!("the file is {what}, not NDJSON, which has one resource on each line{advice}");
        Err(Error::new(ErrorKind::Decode, message).context(self.path.display()))
    }
}

#[cold]
pub(super) fn bad_line(error: LineError, path: &Path) -> Error {
    let error = disk::line_error(error, path);
    if error.kind() == ErrorKind::Limit { error.advise("the setting is `max_line_size`") } else { error }
}
