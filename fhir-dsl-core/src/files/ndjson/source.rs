//! The blocks of several files, in order.

use std::collections::VecDeque;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use fhir_dsl_schema::Schema;

use super::paths::FileInput;
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::files::disk;
use crate::files::export_folder::ExportFiles;
use crate::files::format::FileFormat;
use crate::json::{Block, Blocks, LineError};

const MAX_LINE: usize = 64 << 20;

pub(super) struct BlockSource {
    resource_type: &'static str,
    schema: &'static Schema,
    places: VecDeque<FileInput>,
    pub max_line: usize,
    current: Option<OpenFile>,
    /// That of the server whose export is being read.
    base_url: Option<Arc<str>>,
}

struct OpenFile {
    path: Arc<Path>,
    blocks: Blocks<Box<dyn Read + Send>>,
    is_known_to_be_ndjson: bool,
}

/// What a read of the source brought.
pub(super) enum NextBlock {
    /// The block holds lines of this file, which came from the server with this base URL.
    Lines(Arc<Path>, Option<Arc<str>>),
    /// A line that no block can hold.
    BadLine(Error),
    /// A file cannot be read, or no further.
    BadFile(Error),
}

impl BlockSource {
    pub fn new(resource_type: &'static str, schema: &'static Schema, places: Vec<FileInput>) -> Self {
        Self { resource_type, schema, places: places.into(), max_line: MAX_LINE, current: None, base_url: None }
    }

    pub fn next(&mut self, block: &mut Block) -> Option<NextBlock> {
        loop {
            let Some(mut file) = self.current.take() else {
                let place = self.places.pop_front()?;
                match self.open(place) {
                    Ok(()) => continue,
                    Err(error) => return Some(NextBlock::BadFile(error)),
                }
            };
            let piece = match file.blocks.read(block) {
                Ok(false) => continue,
                Ok(true) => match file.check(block, self.resource_type) {
                    Ok(()) => NextBlock::Lines(Arc::clone(&file.path), self.base_url.clone()),
                    Err(error) => return Some(NextBlock::BadFile(error)),
                },
                Err(LineError::Text(number, error)) if error.is_past_limit() => {
                    NextBlock::BadLine(bad_line(LineError::Text(number, error), &file.path))
                }
                Err(error) => return Some(NextBlock::BadFile(disk::line_error(error, &file.path))),
            };
            self.current = Some(file);
            return Some(piece);
        }
    }

    fn open(&mut self, place: FileInput) -> Result<()> {
        let exported = match place {
            FileInput::Exported(files) => *files,
            FileInput::Strays(files) => {
                self.base_url = None;
                return files.check_strays();
            }
            FileInput::Path(folder) if folder.is_dir() => ExportFiles::open(folder)?.of_type(self.resource_type),
            FileInput::Path(path) => {
                let blocks = Blocks::new(disk::open(&path)?.0, self.max_line);
                self.current = Some(OpenFile { path: path.into(), blocks, is_known_to_be_ndjson: false });
                return Ok(());
            }
        };
        if exported.resource_type != self.resource_type {
            let (searched, given) = (self.resource_type, &exported.resource_type);
            let message = format!("the search is of {searched}, and the files are those of {given:.64}");
            return Err(Error::new(ErrorKind::InvalidQuery, message));
        }
        let exported = exported.known_to(self.schema);
        let paths = exported.paths()?;
        if !paths.is_empty() {
            self.base_url = exported.export.base_url().map(Into::into);
            self.places.push_front(FileInput::Strays(Box::new(exported)));
        }
        paths.into_iter().rev().for_each(|path| self.places.push_front(FileInput::Path(path)));
        Ok(())
    }
}

impl OpenFile {
    /// A file of another format is one error, and not one for each of its lines.
    fn check(&mut self, block: &Block, resource_type: &str) -> Result<()> {
        if self.is_known_to_be_ndjson {
            return Ok(());
        }
        let (what, advice) = match FileFormat::of(block) {
            FileFormat::Blank => return Ok(()),
            FileFormat::Searchset if resource_type != "Bundle" => {
                ("a searchset Bundle", "; give its bytes to `decode`")
            }
            FileFormat::Lines(_) | FileFormat::Searchset => {
                self.is_known_to_be_ndjson = true;
                return Ok(());
            }
            FileFormat::Pretty => ("pretty-printed JSON", "; if it is a searchset Bundle, give its bytes to `decode`"),
            FileFormat::Other(what) => (what, ""),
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
