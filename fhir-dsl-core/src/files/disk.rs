//! Reading and writing files, with errors that name the file and the cause.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use flate2::read::MultiGzDecoder;

use crate::error::{Amend, Error, ErrorKind, Result};
use crate::gzip;
use crate::json::{self, Document, JsonError, LineError, Node};

/// The path by which the command asks for its standard input. No file can have it.
pub const STANDARD_INPUT: &str = "standard input\0";

/// The error for a failure to `verb` the file or folder at `path`.
pub fn failed<'a>(verb: &'a str, path: &'a Path) -> impl Fn(io::Error) -> Error + 'a {
    move |error| {
        let cause = match error.kind() {
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => {
                "the disk is full; free some space and download to the same folder, which resumes".to_owned()
            }
            _ => error.to_string(),
        };
        Error::new(ErrorKind::Io, format!("cannot {verb} {}: {cause}", path.display())).with_source(error)
    }
}

/// Says which line `error` is about.
#[cold]
pub fn at_line(error: Error, path: &Path, number: u64) -> Error {
    error.context(format_args!("{}, line {number}", path.display()))
}

/// The error for a line of this file that cannot be read.
pub fn line_error(error: LineError, path: &Path) -> Error {
    match error {
        LineError::Text(number, error) => at_line(error.into(), path, number),
        LineError::Io(number, error) => {
            let message = match error.kind() {
                io::ErrorKind::UnexpectedEof | io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
                    format!("the gzip is damaged or cut short ({error}), so the rest of the file is unread")
                }
                _ => format!("the rest of the file cannot be read: {error}"),
            };
            at_line(Error::new(ErrorKind::Io, message).with_source(error), path, number)
        }
    }
}

/// A file's content, and whether that had to be unzipped. The first bytes decide, not the name.
pub fn open(path: &Path) -> Result<(Box<dyn Read + Send>, bool)> {
    unzipped(File::open(path).map_err(failed("read", path))?, path)
}

/// Like [`open`], for the file at `path` that is open already.
pub fn unzipped(mut file: impl Read + Send + 'static, path: &Path) -> Result<(Box<dyn Read + Send>, bool)> {
    let mut start = Vec::new();
    (&mut file).take(2).read_to_end(&mut start).map_err(failed("read", path))?;
    let is_zipped = gzip::starts(&start);
    // A pipe cannot be rewound.
    let whole = io::Cursor::new(start).chain(file);
    Ok((if is_zipped { Box::new(MultiGzDecoder::new(whole)) } else { Box::new(whole) }, is_zipped))
}

/// What `read` makes of a JSON file, or `None` if there is no such file.
pub fn read_json<T>(path: &Path, read: fn(Node<'_>) -> Result<T, JsonError>) -> Result<Option<T>> {
    let bytes = match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        bytes => bytes.map_err(failed("read", path))?,
    };
    let document = json::text(bytes.into(), None).and_then(|text| Document::parse(text, json::MAX_DEPTH));
    let value = document.and_then(|document| read(document.root()));
    value.map(Some).map_err(|error| Error::from(error).context(path.display()))
}

/// Options for a file that only its owner can read: an export holds patients' records, and links that are signed.
pub fn private() -> fs::OpenOptions {
    let mut options = File::options();
    options.create(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options
}

/// An empty file that only its owner can read.
pub fn create(path: &Path) -> Result<File> {
    private().write(true).truncate(true).open(path).map_err(failed("write", path))
}

/// Makes a folder that only its owner can enter, and any parents as usual. One that is there is left as it is.
pub fn create_folder(path: &Path) -> Result<()> {
    let mut builder = fs::DirBuilder::new();
    builder.recursive(true);
    path.parent().map_or(Ok(()), |parent| builder.create(parent)).map_err(failed("create", path))?;
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.create(path).map_err(failed("create", path))
}

/// Takes away the access of all but the owner, on the file systems that can.
#[cfg_attr(not(unix), expect(unused_variables))]
pub fn make_private(path: &Path) {
    #[cfg(unix)]
    if let Ok(metadata) = fs::metadata(path) {
        use std::os::unix::fs::PermissionsExt;
        _ = fs::set_permissions(path, fs::Permissions::from_mode(metadata.permissions().mode() & !0o077));
    }
}

/// Writes `text` by way of `draft`, so that a crash leaves `path` either as it was or whole.
pub fn replace(path: &Path, draft: &Path, text: &str) -> Result<()> {
    let write = |mut file: File| file.write_all(text.as_bytes()).and_then(|()| file.sync_all());
    write(create(draft)?).map_err(failed("write", draft))?;
    fs::rename(draft, path).map_err(failed("write", path))?;
    path.parent().into_iter().for_each(sync_folder);
    Ok(())
}

/// Makes a folder's renames outlast a power cut, on the systems that let a folder be synced.
pub fn sync_folder(folder: &Path) {
    // The parent of a bare file name is the empty path.
    _ = File::open(Path::new(".").join(folder)).and_then(|folder| folder.sync_all());
}

/// Removes a file that may not be there.
pub fn remove(path: &Path) -> Result<()> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(failed("remove", path)(error)),
        _ => Ok(()),
    }
}
