//! A complete export's folder, and the manifest that says what is in it.

use std::fs;
use std::path::{Path, PathBuf};

use fhir_dsl_schema::Schema;
use percent_encoding::percent_decode_str;
use serde_json::json;

use super::disk;
use super::manifest::{
    FORMAT_VERSION, FileName, LONGEST_LINE, MANIFEST, Section, StoredFile, UNFINISHED, check_format, each_item,
    required_number, required_text, resource_type,
};
use crate::error::{Amend, Error, ErrorKind, Issue, Outcome, Result};
use crate::json::{self, Document, JsonError, Lines, Node};
use crate::model::Instant;
use crate::model::{Resource, Version, split_reference};

/// The folder of a complete export.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
/// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// # let folder = tempfile::tempdir()?;
/// # client.export().download(&folder).await?;
/// use fhir_dsl::{ExportFiles, fhir_query, r4::Patient};
///
/// let files = ExportFiles::open(&folder)?;
/// assert!(files.issues()?.is_empty());
/// assert_eq!(fhir_query!(search Patient select id).read_ndjson(files.of::<Patient>()).count(), 2);
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct ExportFiles {
    pub(super) folder: PathBuf,
    /// The kick-off URL.
    pub(super) request: String,
    pub(super) transaction_time: Instant,
    pub(super) files: Vec<StoredFile>,
    /// Whether each resource is known to be in a file of its own type.
    pub(super) has_types_apart: bool,
}

/// An export's files of one resource type.
#[derive(Clone, Debug)]
pub struct FilesOfType {
    pub(super) export: ExportFiles,
    pub(super) resource_type: String,
    /// Whether the type is known to be in no patient's compartment.
    is_outside_compartment: bool,
}

/// A resource that was deleted after an export's `since`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Deletion {
    /// Its type, such as `Patient`.
    pub resource_type: String,
    /// Its id.
    pub id: String,
}

impl ExportFiles {
    /// The export that a download has just put into `folder`, with each resource in a file of its own type.
    #[doc(hidden)]
    pub fn downloaded(folder: PathBuf, request: String, transaction_time: Instant, files: Vec<StoredFile>) -> Self {
        Self { folder, request, transaction_time, files, has_types_apart: true }
    }

    #[doc(hidden)]
    pub fn kick_off_url(&self) -> &str {
        &self.request
    }

    /// The server's base URL, which the kick-off URL starts with.
    pub(super) fn base_url(&self) -> Option<&str> {
        let path = self.request.split('?').next()?;
        let path = path.strip_suffix("/$export").or_else(|| path.strip_suffix("/%24export"))?;
        let of_group = || path.rsplit_once('/')?.0.strip_suffix("/Group");
        Some(of_group().or_else(|| path.strip_suffix("/Patient")).unwrap_or(path))
    }

    /// Opens a folder that an export's `download` has finished.
    ///
    /// # Errors
    ///
    /// `Io` if the folder does not hold a finished export, or if a file is gone or has changed in size. `Decode` if its
    /// manifest is damaged, or is not one that this version of the library reads.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        Self::open_complete(folder.as_ref())
    }

    fn open_complete(folder: &Path) -> Result<Self> {
        Self::find(folder)?.ok_or_else(|| {
            let problem = if folder.join(UNFINISHED).exists() {
                "the export is unfinished; download it to this folder again, which resumes"
            } else if folder.is_dir() {
                "the folder has no manifest.json, so it is not a complete export; to read other files, list their paths"
            } else {
                "there is no such folder"
            };
            Error::new(ErrorKind::Io, problem).context(folder.display())
        })
    }

    /// Whether `folder` has an export of this library's, complete or not. Other tools write a manifest.json too.
    pub(super) fn is_in(folder: &Path) -> bool {
        let is_ours =
            disk::read_json(&folder.join(MANIFEST), |root| Ok(root.get("formatVersion").is_ok_and(|it| it.is_some())));
        // A manifest that cannot be read may be ours, and must not be passed over.
        folder.join(UNFINISHED).exists() || is_ours.map_or(true, |is_ours| is_ours == Some(true))
    }

    /// The export in `folder`, if its manifest has been written.
    #[doc(hidden)]
    pub fn find(folder: &Path) -> Result<Option<Self>> {
        let Some(mut export) = disk::read_json(&folder.join(MANIFEST), Self::read)? else { return Ok(None) };
        export.folder = folder.into();
        export.check_sizes(&|_| true)?;
        Ok(Some(export))
    }

    fn read(root: Node<'_>) -> Result<Self, JsonError> {
        check_format(root)?;
        let mut files = Vec::new();
        for section in Section::ALL {
            each_item(root, section.name(), &mut |item| {
                let name =
                    FileName { section, resource_type: resource_type(item)?, number: required_number(item, "number")? };
                files.push(StoredFile { name, bytes: required_number(item, "bytes")? });
                Ok(())
            })?;
        }
        let (request, time) = (required_text(root, "request")?, required_text(root, "transactionTime")?);
        let has_types_apart = root.get("typesApart")?.is_some_and(|flag| flag.raw() == "true");
        Ok(Self { folder: PathBuf::new(), request, transaction_time: time.into(), files, has_types_apart })
    }

    #[doc(hidden)]
    pub fn manifest(&self) -> String {
        let list = |section| -> Vec<_> {
            let item = |StoredFile { name, bytes }: &StoredFile| json!({"type": name.resource_type, "number": name.number, "file": name.relative(), "bytes": bytes});
            self.files.iter().filter(|file| file.name.section == section).map(item).collect()
        };
        let manifest = json!({
            "formatVersion": FORMAT_VERSION,
            "request": self.request,
            "transactionTime": self.transaction_time.as_str(),
            "typesApart": self.has_types_apart,
            "output": list(Section::Output),
            "error": list(Section::Error),
            "deleted": list(Section::Deleted),
        });
        format!("{manifest:#}\n")
    }

    /// The server's time when it ran the export: the `since` of the next one.
    pub fn transaction_time(&self) -> &Instant {
        &self.transaction_time
    }

    /// The files of one type, to give to `read_ndjson`.
    pub fn of<R: Resource>(&self) -> FilesOfType {
        self.of_type(R::RESOURCE_TYPE).known_to(R::Version::schema())
    }

    /// Like [`of`](Self::of), for a type that is known only at run time.
    pub fn of_type(&self, resource_type: impl Into<String>) -> FilesOfType {
        FilesOfType { export: self.clone(), resource_type: resource_type.into(), is_outside_compartment: false }
    }

    /// Fails if one of these files is gone or has changed in size.
    fn check_sizes(&self, wanted: &dyn Fn(&FileName) -> bool) -> Result<()> {
        for StoredFile { name, bytes } in self.files.iter().filter(|file| wanted(&file.name)) {
            let path = self.folder.join(name.relative());
            let found = fs::metadata(&path).map_err(disk::failed("read", &path))?.len();
            if found != *bytes {
                let message = format!("the file has {found} bytes, and had {bytes} when it was downloaded");
                return Err(Error::new(ErrorKind::Io, message).context(path.display()));
            }
        }
        Ok(())
    }

    fn asked_for(&self, resource_type: &str) -> bool {
        let types = self.request.split(['?', '&']).skip(1).find_map(|pair| pair.strip_prefix("_type="));
        types.is_none_or(|types| {
            percent_decode_str(types).decode_utf8_lossy().split(',').any(|name| name == resource_type)
        })
    }

    /// Whether it is of every patient or of a Group, and not of the whole system.
    fn is_of_patients(&self) -> bool {
        let path = self.request.split('?').next().unwrap_or_default();
        matches!(path.rsplit('/').collect::<Vec<_>>()[..], [_, "Patient", ..] | [_, _, "Group", ..])
    }

    /// The types that have files, sorted.
    pub fn resource_types(&self) -> Vec<&str> {
        let output = self.files.iter().filter(|file| file.name.section == Section::Output);
        let mut names: Vec<&str> = output.map(|file| file.name.resource_type.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The server's files of OperationOutcomes. [`issues`](Self::issues) reads them.
    pub fn error_files(&self) -> Vec<PathBuf> {
        self.paths(&|name| name.section == Section::Error)
    }

    /// The server's files of deletions. [`deletions`](Self::deletions) reads them.
    pub fn deleted_files(&self) -> Vec<PathBuf> {
        self.paths(&|name| name.section == Section::Deleted)
    }

    /// What the server had to say of the export. An issue of severity `error` or `fatal` means that data is missing.
    pub fn issues(&self) -> Result<Vec<Issue>> {
        let mut issues = Vec::new();
        each_resource(&self.error_files(), "OperationOutcome", &mut |outcome| {
            issues.extend_from_slice(Outcome::read(outcome)?.issues());
            Ok(())
        })?;
        Ok(issues)
    }

    /// The resources to remove from a copy that an earlier export made.
    pub fn deletions(&self) -> Result<Vec<Deletion>> {
        let mut deletions = Vec::new();
        each_resource(&self.deleted_files(), "Bundle", &mut |bundle| {
            each_item(bundle, "entry", &mut |entry| {
                let request = entry.get("request")?.ok_or_else(|| JsonError::new("the entry has no `request`"))?;
                let (method, url) = (required_text(request, "method")?, required_text(request, "url")?);
                let deleted = split_reference(&url).filter(|_| method == "DELETE");
                let (resource_type, id) = deleted.ok_or_else(|| JsonError::new("expected a DELETE of `Type/id`"))?;
                deletions.push(Deletion { resource_type: resource_type.into(), id: id.into() });
                Ok(())
            })
        })?;
        Ok(deletions)
    }

    pub(super) fn paths(&self, wanted: &dyn Fn(&FileName) -> bool) -> Vec<PathBuf> {
        self.files.iter().filter(|file| wanted(&file.name)).map(|file| self.folder.join(file.name.relative())).collect()
    }
}

impl FilesOfType {
    pub(super) fn known_to(self, schema: &'static Schema) -> Self {
        let compartments = schema.resource(&self.resource_type).map(|resource| &resource.compartments);
        let is_outside_compartment = compartments.is_some_and(|all| all.iter().all(|(owner, _)| *owner != "Patient"));
        Self { is_outside_compartment, ..self }
    }

    /// Their paths, in the server's order. There are none only if the export has no such resources.
    ///
    /// It is an error if a file has changed in size since the download, or if there are none because the export did not
    /// ask for the type or the server reported a failure. So is having none of a type that an export of patients need
    /// not hold, such as Practitioner; only [`ExportFiles::of`] and `read_ndjson` know which those are.
    pub fn paths(&self) -> Result<Vec<PathBuf>> {
        let Self { export, resource_type, is_outside_compartment } = self;
        let is_wanted = |name: &FileName| name.section == Section::Output && name.resource_type == *resource_type;
        export.check_sizes(&is_wanted)?;
        let paths = export.paths(&is_wanted);
        let (kind, why) = if !paths.is_empty() {
            return Ok(paths);
        } else if !export.asked_for(resource_type) {
            (ErrorKind::InvalidQuery, "its `_type` did not ask for any; export that type to a new folder")
        } else if *is_outside_compartment && export.is_of_patients() {
            let why = "an export of patients or of a Group need not hold a type that is outside the Patient \
                       compartment; export it from the whole system, or search for it";
            (ErrorKind::InvalidQuery, why)
        } else if export.issues()?.iter().any(|issue| issue.severity.is_failure()) {
            (ErrorKind::Outcome, "the server reported a failure, so they may be missing; see `ExportFiles::issues`")
        } else {
            return self.check_strays().map(|()| paths);
        };
        let message = format!("the export has no files of {resource_type:.64}, and {why}");
        Err(Error::new(kind, message).context(export.folder.display()))
    }
}

fn each_resource(
    paths: &[PathBuf],
    resource_type: &str,
    read: &mut dyn FnMut(Node<'_>) -> Result<(), JsonError>,
) -> Result<()> {
    for path in paths {
        let mut lines = Lines::new(disk::open(path)?.0, LONGEST_LINE);
        while let Some(line) = lines.next_line() {
            let line = line.map_err(|error| disk::line_error(error, path))?;
            let done = Document::parse(line.text, json::MAX_DEPTH).and_then(|document| {
                match document.root().get_str("resourceType")? {
                    Some(name) if name == resource_type => read(document.root()),
                    _ => Err(JsonError::new(format!("expected a resource of type {resource_type}"))),
                }
            });
            done.map_err(|error| disk::at_line(error.into(), path, line.number))?;
        }
    }
    Ok(())
}

/// The request is left out, since it may hold search values.
impl std::fmt::Debug for ExportFiles {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("ExportFiles")
            .field("folder", &self.folder)
            .field("transaction_time", &self.transaction_time)
            .field("resource_types", &self.resource_types())
            .field("error_files", &self.error_files().len())
            .field("deleted_files", &self.deleted_files().len())
            .finish()
    }
}
