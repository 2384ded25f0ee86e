//! Moving resources out of a file that the server listed as another type, as HAPI and Pathling do.
//!
//! What is taken out stays in the staging folder until the job ends, so each step can be taken again after a crash.

use std::collections::btree_map::{BTreeMap, Entry};
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use fhir_dsl_core::error::Result;
use fhir_dsl_core::files::disk::{self, failed};
use fhir_dsl_core::files::manifest::{FileName, LONGEST_LINE, Section};
use fhir_dsl_core::files::strays;
use fhir_dsl_core::json::{LineError, Lines};
use fhir_dsl_schema::Schema;

use super::listing::Listing;
use super::staging::{Stage, Staging};

/// The staging folder's subfolder for what is taken out, with a folder in it for each listed file.
const STRAYS: &str = "strays";

/// Leaves in the file at `path` only what belongs there, or cannot be told to belong elsewhere.
pub(super) fn split(staging: &Staging, name: &FileName, path: &Path, schema: &'static Schema) -> Result<()> {
    let other_type = |line: &str| strays::other_type(line, &name.resource_type, schema);
    if strays::find_line(path, &|line| other_type(line).is_some())?.is_none() {
        return Ok(());
    }
    tracing::info!(listed = name.resource_type, "a file holds other types, which get files of their own");
    let folder = staging.unfinished.join(STRAYS).join(name.stem());
    fs::create_dir_all(&folder).map_err(failed("create", &folder))?;
    let draft = staging.path(name, Stage::Draft);
    let (mut own, mut others, mut is_all_read) = (Output::create(draft.clone())?, BTreeMap::new(), true);
    let mut lines = Lines::new(disk::open(path)?.0, LONGEST_LINE);
    while let Some(line) = lines.next_line() {
        match line {
            Ok(line) => match other_type(line.text).map(|other| others.entry(other)) {
                None => own.write(line.text)?,
                Some(Entry::Occupied(output)) => Output::write(output.into_mut(), line.text)?,
                Some(Entry::Vacant(place)) => {
                    let output = Output::create(folder.join(place.key()))?;
                    place.insert(output).write(line.text)?;
                }
            },
            Err(LineError::Text(..)) => is_all_read = false,
            Err(error) => return Err(disk::line_error(error, path)),
        }
    }
    drop(lines);
    others.into_values().chain([own]).try_for_each(Output::close)?;
    folder.ancestors().take(3).for_each(disk::sync_folder);
    // A line that cannot be read cannot be copied either, so its file stays as it came, for `read_ndjson` to report.
    if is_all_read { fs::rename(&draft, path).map_err(failed("write", path)) } else { disk::remove(&draft) }
}

/// Each file that [`split`] has made, and its name in the export, which follows those of the listed files.
pub(super) fn taken_out(staging: &Staging, listing: &Listing) -> Result<Vec<(PathBuf, FileName)>> {
    let listed = || listing.files.iter().map(|file| &file.name).filter(|name| name.section == Section::Output);
    let mut counts: BTreeMap<String, u64> = BTreeMap::new();
    listed().for_each(|name| *counts.entry(name.resource_type.to_ascii_lowercase()).or_default() += 1);
    let mut found = Vec::new();
    for folder in listed().map(|name| staging.unfinished.join(STRAYS).join(name.stem())).filter(|path| path.exists()) {
        for entry in fs::read_dir(&folder).map_err(failed("read", &folder))? {
            let entry = entry.map_err(failed("read", &folder))?;
            let resource_type = entry.file_name().to_string_lossy().into_owned();
            if resource_type.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                let count = counts.entry(resource_type.to_ascii_lowercase()).or_default();
                found.push((entry.path(), FileName { section: Section::Output, resource_type, number: *count }));
                *count += 1;
            }
        }
    }
    Ok(found)
}

struct Output {
    path: PathBuf,
    writer: BufWriter<File>,
}

impl Output {
    fn create(path: PathBuf) -> Result<Self> {
        Ok(Self { writer: BufWriter::new(disk::create(&path)?), path })
    }

    fn write(&mut self, line: &str) -> Result<()> {
        writeln!(self.writer, "{line}").map_err(failed("write", &self.path))
    }

    fn close(mut self) -> Result<()> {
        self.writer.flush().and_then(|()| self.writer.get_ref().sync_all()).map_err(failed("write", &self.path))
    }
}
