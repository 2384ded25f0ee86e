//! Reading the JSON texts in a file, a folder or an archive. An archive is read in memory and never unpacked.

use std::fs::{self, File};
use std::io::{self, Cursor, Read};
use std::path::{Component, Path, PathBuf};

use flate2::bufread::MultiGzDecoder;
use serde::de::DeserializeOwned;

const MIB: u64 = 1 << 20;

/// The largest file, on disk or in an archive.
const LARGEST_FILE: u64 = 64 * MIB;

/// The most that one package may unpack to. FHIR's own core packages come to about a third of this.
const LARGEST_PACKAGE: u64 = 256 * MIB;

/// What one of the user's paths holds.
pub struct Contents {
    pub texts: Vec<Text>,
    /// It is a package or a folder, where JSON that is not FHIR is no mistake.
    pub is_collection: bool,
    /// The files that were read.
    pub files: Vec<PathBuf>,
}

#[derive(Clone)]
pub struct Text {
    /// What a message calls it, in backticks.
    pub origin: String,
    /// It is the `package.json` of a package.
    pub is_manifest: bool,
    pub json: String,
}

/// A path starts at the folder of the crate's manifest.
pub fn locate(path: &str) -> PathBuf {
    let full = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default().join(path);
    std::path::absolute(&full).unwrap_or(full)
}

/// `path` is as the user wrote it. An error names it and the cause.
pub fn read(path: &str) -> Result<Contents, String> {
    let full = locate(path);
    if full.is_dir() {
        return read_folder(path, &full);
    }
    let origin = format!("`{path}`");
    let bytes = bytes_of(&origin, &full)?;
    let (texts, is_collection) = match bytes.as_slice() {
        [0x1F, 0x8B, ..] => read_gzip(&origin, &bytes)?,
        [b'P', b'K', 3, 4, ..] => {
            return Err(format!("{origin} is a ZIP file; give the guide's package.tgz, or a folder"));
        }
        _ if is_tar(&bytes) => (read_tar(&origin, &bytes[..])?, true),
        _ => (vec![Text::decode(origin, false, bytes)?], false),
    };
    Ok(Contents { texts, is_collection, files: vec![full] })
}

fn bytes_of(origin: &str, path: &Path) -> Result<Vec<u8>, String> {
    let failed = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => format!("{origin} does not exist; a path starts at the folder of Cargo.toml"),
        _ => format!("cannot read {origin}: {error}"),
    };
    // Opening a pipe would wait for ever.
    let metadata = fs::metadata(path).map_err(failed)?;
    if !metadata.is_file() {
        return Err(format!("{origin} is not a file or a folder"));
    }
    within(origin, metadata.len(), LARGEST_FILE)?;
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(LARGEST_FILE).read_to_end(&mut bytes)).map_err(failed)?;
    Ok(bytes)
}

fn within(origin: &str, size: u64, limit: u64) -> Result<(), String> {
    match size <= limit {
        true => Ok(()),
        false => Err(format!(
            "{origin} is larger than {} MiB, the limit; name only the definitions that you use",
            limit / MIB
        )),
    }
}

/// The name of a package's own JSON file. Its examples and the like are in folders below it.
fn json_name(path: &Path) -> Option<&str> {
    let name = path.file_name()?.to_str().filter(|name| !name.starts_with('.'))?;
    path.extension()?.eq_ignore_ascii_case("json").then_some(name)
}

/// The JSON files directly in a folder, sorted.
pub fn json_files(origin: &str, folder: &Path) -> Result<Vec<PathBuf>, String> {
    let files = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = files.map_err(|error| format!("cannot read {origin}: {error}"))?;
    files.retain(|file| json_name(file).is_some() && !file.is_dir());
    files.sort_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
    Ok(files)
}

fn read_folder(path: &str, folder: &Path) -> Result<Contents, String> {
    let is_nested = folder.join("package").is_dir();
    let (path, folder) = match is_nested {
        true => (format!("{}/package", path.trim_end_matches('/')), folder.join("package")),
        false => (path.trim_end_matches('/').to_owned(), folder.to_owned()),
    };
    let files = json_files(&format!("`{path}`"), &folder)?;
    let size = files.iter().filter_map(|file| Some(fs::metadata(file).ok()?.len())).fold(0, u64::saturating_add);
    within(&format!("`{path}`"), size, LARGEST_PACKAGE)?;
    let texts = files.iter().filter_map(|file| Some(Text::read(file, format!("`{path}/{}`", json_name(file)?))));
    Ok(Contents { texts: texts.collect::<Result<_, _>>()?, is_collection: true, files })
}

fn is_tar(start: &[u8]) -> bool {
    start.get(257..262) == Some(b"ustar") && start.get(..512).is_some_and(|header| header.contains(&0))
}

fn damaged(origin: &str, error: &io::Error) -> String {
    // The cause can quote bytes of the archive.
    let cause = error.to_string().replace(|c: char| !c.is_ascii_graphic() && c != ' ', "?");
    format!("{origin} is damaged or cut short: {cause:.100}")
}

/// A package, or one JSON text as a server that compresses its answers gave it.
fn read_gzip(origin: &str, bytes: &[u8]) -> Result<(Vec<Text>, bool), String> {
    let (mut inflated, mut start) = (MultiGzDecoder::new(bytes), Vec::new());
    inflated.by_ref().take(512).read_to_end(&mut start).map_err(|error| damaged(origin, &error))?;
    if is_tar(&start) {
        return Ok((read_tar(origin, Cursor::new(start).chain(inflated))?, true));
    }
    inflated.take(LARGEST_FILE).read_to_end(&mut start).map_err(|error| damaged(origin, &error))?;
    within(&format!("{origin}, unpacked,"), start.len() as u64, LARGEST_FILE)?;
    Ok((vec![Text::decode(origin.to_owned(), false, start)?], false))
}

fn read_tar(origin: &str, bytes: impl Read) -> Result<Vec<Text>, String> {
    let unpacked = format!("{origin}, unpacked,");
    let mut archive = tar::Archive::new(bytes.take(LARGEST_PACKAGE + 1));
    let found = entries(origin, &unpacked, &mut archive);
    // Only the end of a gzip stream has its checksum, and an archive's last entry comes before that.
    let mut rest = archive.into_inner();
    let found = found
        .and_then(|found| io::copy(&mut rest, &mut io::sink()).map(|_| found).map_err(|error| damaged(origin, &error)));
    within(&unpacked, LARGEST_PACKAGE + 1 - rest.limit(), LARGEST_PACKAGE)?;
    let mut found = found?;
    found.sort();
    let decode =
        |(name, bytes): (String, _)| Text::decode(format!("`{name}` in {origin}"), name == "package.json", bytes);
    found.into_iter().map(decode).collect()
}

fn entries(
    origin: &str,
    unpacked: &str,
    archive: &mut tar::Archive<impl Read>,
) -> Result<Vec<(String, Vec<u8>)>, String> {
    let damaged = |error| damaged(origin, &error);
    let mut found = Vec::new();
    for entry in archive.entries().map_err(damaged)? {
        let mut entry = entry.map_err(damaged)?;
        within(unpacked, entry.raw_file_position().saturating_add(entry.size()), LARGEST_PACKAGE)?;
        let path = entry.path().map_err(damaged)?.into_owned();
        let folders: Vec<_> =
            path.parent().into_iter().flat_map(Path::components).filter(|part| *part != Component::CurDir).collect();
        let is_own = folders.is_empty() || folders == [Component::Normal("package".as_ref())];
        if let Some(name) = json_name(&path).filter(|_| is_own && entry.header().entry_type().is_file()) {
            within(&format!("`{name}` in {origin}"), entry.size(), LARGEST_FILE)?;
            let mut bytes = vec![0; entry.size() as usize];
            entry.read_exact(&mut bytes).map_err(damaged)?;
            found.push((name.to_owned(), bytes));
        }
    }
    Ok(found)
}

impl Text {
    pub fn read(path: &Path, origin: String) -> Result<Self, String> {
        let bytes = bytes_of(&origin, path)?;
        Self::decode(origin, path.ends_with("package.json"), bytes)
    }

    /// `what` is what a message says that it is not.
    pub fn parse<T: DeserializeOwned>(&self, what: &str) -> Result<T, String> {
        let origin = &self.origin;
        serde_json::from_str(&self.json).map_err(|error| match self.json.trim_start().chars().next() {
            None => format!("{origin} is empty"),
            Some('<') => format!("{origin} is XML or HTML, not JSON; ask the server for `application/fhir+json`"),
            _ if error.is_eof() => format!("{origin} is cut short: its JSON ends at line {}", error.line()),
            _ if error.is_data() => format!("{origin} is not {what}: {:.200}", error.to_string()),
            _ => format!("{origin} is not valid JSON: {error}"),
        })
    }

    /// JSON starts with ASCII, so even without a byte-order mark the zeros tell UTF-16. Nothing else is guessed.
    fn decode(origin: String, is_manifest: bool, bytes: Vec<u8>) -> Result<Self, String> {
        let utf16 = |unit: fn([u8; 2]) -> u16| match bytes.as_chunks() {
            (units, []) => char::decode_utf16(units.iter().copied().map(unit)).collect::<Result<String, _>>().ok(),
            _ => None,
        };
        let broken_utf16 = || format!("{origin} is UTF-16, and is damaged or cut short");
        let json = match bytes.as_slice() {
            [0, 0, ..] | [_, _, 0, 0, ..] => {
                return Err(format!("{origin} is not text in UTF-8 or UTF-16; save it as UTF-8"));
            }
            [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(u16::from_le_bytes).ok_or_else(broken_utf16)?,
            [0xFE, 0xFF, ..] | [0, ..] => utf16(u16::from_be_bytes).ok_or_else(broken_utf16)?,
            _ => String::from_utf8(bytes).map_err(|error| {
                let before = &error.as_bytes()[..error.utf8_error().valid_up_to()];
                let line = before.iter().filter(|byte| **byte == b'\n').count() + 1;
                format!("{origin} is not valid UTF-8 at line {line}; save it as UTF-8, which FHIR requires")
            })?,
        };
        let json = if json.starts_with('\u{feff}') { json.trim_start_matches('\u{feff}').to_owned() } else { json };
        Ok(Self { origin, is_manifest, json })
    }
}
