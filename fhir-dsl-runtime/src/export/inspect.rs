//! From the bytes that came to a file that is known to be whole, plain NDJSON.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::files::disk::{self, failed};
use fhir_dsl_core::files::format::FileFormat;
use fhir_dsl_core::files::manifest::{LONGEST_LINE, Section};
use fhir_dsl_core::json::{self, Block, Blocks, Document, LineError};

use super::listing::Listed;
use super::staging::{Stage, Staging};

/// Makes a part whole. One that turns out to be damaged is an error of the kind `Transport`.
///
/// `has_length` says whether HTTP has already shown that no byte is missing.
pub(super) fn finish(staging: &Staging, file: &Listed, has_length: bool) -> Result<()> {
    let path = |stage| staging.path(&file.name, stage);
    // From here the part is rewritten or found wanting, so no later run may add to it.
    disk::remove(&path(Stage::Tag))?;
    let part = path(Stage::Part);
    // A file that is stored zipped may be zipped again for the transfer.
    let was_zipped = unzip(&part, &path(Stage::Draft))?;
    if was_zipped {
        unzip(&part, &path(Stage::Draft))?;
    }
    check(&part, file, has_length || was_zipped)?;
    let synced = File::options().append(true).open(&part).and_then(|part| part.sync_all());
    synced.and_then(|()| fs::rename(&part, path(Stage::Whole))).map_err(failed("write", &part))
}

fn unzip(path: &Path, draft: &Path) -> Result<bool> {
    let (mut content, true) = disk::open(path)? else { return Ok(false) };
    let mut plain = disk::create(draft)?;
    let mut buffer = vec![0; 256 << 10];
    loop {
        match content.read(&mut buffer) {
            Ok(0) => break,
            Ok(count) => plain.write_all(&buffer[..count]).map_err(failed("write", draft))?,
            Err(error) => {
                return Err(Error::new(ErrorKind::Transport, format!("the gzip is damaged or cut short ({error})")));
            }
        }
    }
    drop((content, plain));
    fs::rename(draft, path).map_err(failed("write", path))?;
    Ok(true)
}

fn check(path: &Path, file: &Listed, has_length: bool) -> Result<()> {
    let mut blocks = Blocks::new(File::open(path).map_err(failed("read", path))?, LONGEST_LINE);
    let (mut block, mut count, mut ends_whole) = (Block::default(), 0, true);
    loop {
        match blocks.read(&mut block) {
            Ok(false) => break,
            Ok(true) => {}
            // A bad line is for `read_ndjson` to report: fetching it again would change nothing.
            Err(LineError::Text(..)) => {
                count += 1;
                continue;
            }
            Err(error) => return Err(disk::line_error(error, path)),
        }
        if count == 0 {
            check_opening(&block, file)?;
        }
        if let Some(last) = block.lines().inspect(|_| count += 1).last() {
            ends_whole = has_length
                || block.bytes().ends_with(b"\n")
                || last.is_ok_and(|line| Document::parse(line.text, json::MAX_DEPTH).is_ok());
        }
    }
    let message = match file.count {
        _ if !ends_whole => "the file is cut short in the middle of a line".into(),
        Some(listed) if count < listed => format!(
            "the file has {count} resources, and the manifest counts {listed}; if this server miscounts, set \
             `check_counts(false)`"
        ),
        _ => return Ok(()),
    };
    Err(Error::new(ErrorKind::Transport, message))
}

fn check_opening(block: &Block, file: &Listed) -> Result<()> {
    const WRAPPED: &str = "the file came wrapped in a Binary resource, though `application/fhir+ndjson` was asked for";
    let listed = &file.name.resource_type;
    let not_ndjson = |what: &str| format!("the file is {what}, not NDJSON");
    let message = match FileFormat::of(block) {
        FileFormat::Lines(Some(found)) if found == "Binary" && found != *listed && block.lines().nth(1).is_none() => {
            WRAPPED.into()
        }
        // A resource of any other type is moved to a file of its own later.
        FileFormat::Lines(Some(found))
            if found == "OperationOutcome" && found != *listed && file.name.section == Section::Output =>
        {
            format!("the manifest lists the file as {listed}, and it starts with an OperationOutcome")
        }
        FileFormat::Searchset if listed != "Bundle" => not_ndjson("a searchset Bundle"),
        FileFormat::Pretty if block.lines().flatten().any(|line| line.text.contains("\"Binary\"")) => WRAPPED.into(),
        FileFormat::Pretty => not_ndjson("pretty-printed JSON"),
        FileFormat::Other(what) => not_ndjson(what),
        // Such as a proxy's message with the status 200.
        FileFormat::Lines(None) if !block.lines().flatten().any(|line| line.text.contains("\"resourceType\"")) => {
            not_ndjson("something with no resource in it")
        }
        FileFormat::Blank | FileFormat::Lines(_) | FileFormat::Searchset => return Ok(()),
    };
    Err(Error::new(ErrorKind::UnexpectedResponse, message).with_body(block.bytes()))
}
