//! The blocks of several files, in order.

use std::collections::VecDeque;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use fhir_dsl_schema::Schema;

use super::meter::Meter;
use super::paths::FileInput;
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::files::disk;
use crate::files::export_folder::ExportFiles;
use crate::files::format::FileFormat;
use crate::json::{self, Block, Blocks, LineError};

pub(super) struct BlockSource {
    resource_type: &'static str,
    schema: &'static Schema,
    places: VecDeque<FileInput>,
    /// The files that are known, and come before any further place.
    files: VecDeque<Arc<DataFile>>,
    meter: Arc<Meter>,
    current: Option<OpenFile>,
}

/// A file to read.
pub(super) struct DataFile {
    pub path: PathBuf,
    /// That of the server whose export it is in.
    pub base_url: Option<String>,
    pub layout: Layout,
    /// Its place among the files of a whole search.
    #[cfg_attr(not(feature = "files"), expect(dead_code))]
    pub number: u32,
}

/// How a file holds its resources.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Layout {
    /// It ought to be NDJSON, and its first lines will show.
    Unchecked,
    Lines,
    /// One JSON value over many lines.
    Document,
}

struct OpenFile {
    file: Arc<DataFile>,
    blocks: Blocks<Box<dyn Read + Send>>,
    is_known_to_be_ndjson: bool,
}

/// What a read of the source brought.
pub(super) enum NextBlock {
    /// The block holds lines of this file.
    Lines(Arc<DataFile>),
    /// The whole text of this file.
    Document(Arc<DataFile>, String),
    /// A line that no block can hold.
    BadLine(Error),
    /// A file cannot be read, or no further.
    BadFile(Error),
}

impl BlockSource {
    pub fn new(
        resource_type: &'static str,
        schema: &'static Schema,
        places: Vec<FileInput>,
        meter: Arc<Meter>,
    ) -> Self {
        Self { resource_type, schema, places: places.into(), files: VecDeque::new(), meter, current: None }
    }

    #[cfg(feature = "files")]
    pub fn with_files(self, files: Vec<Arc<DataFile>>) -> Self {
        Self { files: files.into(), ..self }
    }

    pub fn next(&mut self, block: &mut Block) -> Option<NextBlock> {
        loop {
            let Some(mut file) = self.current.take() else {
                let opened = match self.files.pop_front() {
                    Some(file) if file.layout == Layout::Document => {
                        let text = self
                            .meter
                            .open(&file.path)
                            .and_then(|it| whole_text(it, &file.path, self.meter.max_line()));
                        return Some(text.map_or_else(NextBlock::BadFile, |text| NextBlock::Document(file, text)));
                    }
                    Some(file) => self.meter.open(&file.path).map(|content| {
                        let (blocks, is_known_to_be_ndjson) =
                            (Blocks::new(content, self.meter.max_line()), file.layout == Layout::Lines);
                        self.current = Some(OpenFile { file, blocks, is_known_to_be_ndjson });
                    }),
                    None => {
                        let place = self.places.pop_front()?;
                        self.list(place)
                    }
                };
                match opened {
                    Ok(()) => continue,
                    Err(error) => return Some(NextBlock::BadFile(error)),
                }
            };
            let piece = match file.blocks.read(block) {
                Ok(false) => continue,
                Ok(true) => match file.check(block, self.resource_type) {
                    Ok(()) => NextBlock::Lines(Arc::clone(&file.file)),
                    Err(error) => return Some(NextBlock::BadFile(error)),
                },
                Err(LineError::Text(number, error)) if error.is_past_limit() => {
                    NextBlock::BadLine(bad_line(LineError::Text(number, error), &file.file.path))
                }
                Err(error) => return Some(NextBlock::BadFile(disk::line_error(error, &file.file.path))),
            };
            self.current = Some(file);
            return Some(piece);
        }
    }

    fn list(&mut self, place: FileInput) -> Result<()> {
        let unchecked = |path, base_url| Arc::new(DataFile { path, base_url, layout: Layout::Unchecked, number: 0 });
        let exported = match place {
            FileInput::Exported(files) => *files,
            FileInput::Strays(files) => return files.check_strays(),
            FileInput::Path(folder) if folder.is_dir() && !ExportFiles::is_in(&folder) => {
                let problem = "the folder has no manifest.json of this library's, so it is not a complete export; to \
                               read another tool's folder, turn on the feature `files`, or list the files' paths";
                return Err(Error::new(ErrorKind::Io, problem).context(folder.display()));
            }
            FileInput::Path(folder) if folder.is_dir() => ExportFiles::open(folder)?.of_type(self.resource_type),
            FileInput::Path(path) => {
                self.files.push_back(unchecked(path, None));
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
        self.files.extend(paths.into_iter().map(|path| unchecked(path, exported.export.base_url().map(Into::into))));
        if !self.files.is_empty() {
            self.places.push_front(FileInput::Strays(Box::new(exported)));
        }
        Ok(())
    }
}

/// The text of a file that is one JSON value, which may be as long as a line.
pub(super) fn whole_text(content: impl Read, path: &Path, most: usize) -> Result<String> {
    let mut bytes = Vec::new();
    if content.take((most as u64).saturating_add(1)).read_to_end(&mut bytes).map_err(disk::failed("read", path))? > most
    {
        let problem = format!("the file is one JSON value of more than {most} bytes; the setting is `max_line_size`");
        return Err(Error::new(ErrorKind::Limit, problem).context(path.display()));
    }
    json::text(bytes.into(), None).map(Into::into).map_err(|error| Error::from(error).context(path.display()))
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
        Err(Error::new(ErrorKind::Decode, message).context(self.file.path.display()))
    }
}

#[cold]
pub(super) fn bad_line(error: LineError, path: &Path) -> Error {
    let error = disk::line_error(error, path);
    if error.kind() == ErrorKind::Limit { error.advise("the setting is `max_line_size`") } else { error }
}
