//! Finding strays: resources in a file that is listed as another type.

use std::path::Path;

use fhir_dsl_schema::Schema;

use super::FilesOfType;
use super::disk;
use super::manifest::{LONGEST_LINE, Section};
use crate::error::{Error, ErrorKind, Result};
use crate::json::{self, Document, LineError, Lines};

/// The resource type on a line, if it is sound and is not `listed`.
///
/// An OperationOutcome is no stray: it may say that the file broke off, so whoever reads that file must meet it.
pub fn other_type(line: &str, listed: &str, schema: &'static Schema) -> Option<&'static str> {
    // Nearly every server writes the type first, which spares parsing the line.
    let rest = line.strip_prefix(r#"{"resourceType":""#).and_then(|rest| rest.strip_prefix(listed));
    if rest.is_some_and(|rest| rest.starts_with('"')) {
        return None;
    }
    schema.resource_name(&type_of(line)?).filter(|name| *name != listed && *name != "OperationOutcome")
}

/// The `resourceType` on a line.
pub fn type_of(line: &str) -> Option<String> {
    Some(Document::parse(line, json::MAX_DEPTH).ok()?.root().get_str("resourceType").ok()??.into_owned())
}

/// The number of the first line that is wanted. Lines that cannot be read are passed over.
pub fn find_line(path: &Path, is_wanted: &dyn Fn(&str) -> bool) -> Result<Option<u64>> {
    let mut lines = Lines::new(disk::open(path)?.0, LONGEST_LINE);
    while let Some(line) = lines.next_line() {
        match line {
            Ok(line) if is_wanted(line.text) => return Ok(Some(line.number)),
            Ok(_) | Err(LineError::Text(..)) => {}
            Err(error) => return Err(disk::line_error(error, path)),
        }
    }
    Ok(None)
}

impl FilesOfType {
    /// Fails if a resource of the type is in the file of another. That can be only in a folder whose manifest does not
    /// say that the types are apart, and there it takes reading those files.
    pub(super) fn check_strays(&self) -> Result<()> {
        let Self { export, resource_type, .. } = self;
        if export.has_types_apart {
            return Ok(());
        }
        let quoted = format!("\"{resource_type}\"");
        let is_stray = |line: &str| line.contains(&quoted) && type_of(line).as_ref() == Some(resource_type);
        for path in export.paths(&|name| name.section == Section::Output && name.resource_type != *resource_type) {
            if let Some(number) = find_line(&path, &is_stray)? {
                let message = format!(
                    "the server put a resource of type {resource_type:.64} in the file of another type; export to a \
                     new folder, where each gets a file of its own type, or read this file by its path as well"
                );
                return Err(disk::at_line(Error::new(ErrorKind::Decode, message), &path, number));
            }
        }
        Ok(())
    }
}
