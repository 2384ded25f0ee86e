//! The layout of an export's folder, and the parts of its manifest.
#![allow(missing_docs)]

use crate::json::{JsonError, Node};

pub const MANIFEST: &str = "manifest.json";
/// Spark and Hadoop pass over a name that starts with `_`.
pub const UNFINISHED: &str = "_unfinished";
pub const FORMAT_VERSION: u64 = 1;
/// The longest line that is parsed other than for rows.
pub const LONGEST_LINE: usize = 256 << 20;

/// The three lists of a manifest.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Section {
    Output,
    Error,
    Deleted,
}

/// What a file's name is made of. No text of a server's is in it but a checked resource type.
#[derive(Clone)]
pub struct FileName {
    pub section: Section,
    pub resource_type: String,
    pub number: u64,
}

#[derive(Clone)]
pub struct StoredFile {
    pub name: FileName,
    pub bytes: u64,
}

impl Section {
    pub const ALL: [Self; 3] = [Self::Output, Self::Error, Self::Deleted];

    /// Its member in a manifest, and its subfolder if it has one.
    pub fn name(self) -> &'static str {
        match self {
            Self::Output => "output",
            Self::Error => "error",
            Self::Deleted => "deleted",
        }
    }
}

impl FileName {
    pub fn stem(&self) -> String {
        format!("{}.{:03}", self.resource_type, self.number)
    }

    /// Its path from the export's folder.
    pub fn relative(&self) -> String {
        match self.section {
            Section::Output => format!("{}.ndjson", self.stem()),
            section => format!("{}/{}.ndjson", section.name(), self.stem()),
        }
    }
}

/// The `type` of a manifest's item. Servers have types of their own, so the form is checked and not the tables.
pub fn resource_type(item: Node<'_>) -> Result<String, JsonError> {
    let name = item.get_str("type")?.unwrap_or_default();
    let is_name = name.starts_with(|first: char| first.is_ascii_uppercase())
        && name.len() <= 64
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if is_name {
        Ok(name.into_owned())
    } else {
        Err(JsonError::new("expected the name of a resource type").within("type"))
    }
}

/// What `read` makes of each item of the list `name`, which may be absent.
pub fn each_item<'a>(
    object: Node<'a>,
    name: &str,
    read: &mut dyn FnMut(Node<'a>) -> Result<(), JsonError>,
) -> Result<(), JsonError> {
    let Some(list) = object.get(name)? else { return Ok(()) };
    let items = list
        .items()
        .and_then(|items| items.enumerate().try_for_each(|(at, item)| read(item?).map_err(|error| error.at(at))));
    items.map_err(|error| error.within(name))
}

pub fn required_text(object: Node<'_>, name: &str) -> Result<String, JsonError> {
    object.get_str(name)?.map(Into::into).ok_or_else(|| JsonError::new("this is missing").within(name))
}

pub(super) fn required_number(object: Node<'_>, name: &str) -> Result<u64, JsonError> {
    let number = object.get(name)?.and_then(|number| number.raw().parse().ok());
    number.ok_or_else(|| JsonError::new("expected a whole number").within(name))
}

pub fn check_format(root: Node<'_>) -> Result<(), JsonError> {
    match required_number(root, "formatVersion") {
        Ok(FORMAT_VERSION) => Ok(()),
        Ok(other) => Err(JsonError::new(format!(
            "the folder has the format version {other}, and this release of fhir-dsl reads version {FORMAT_VERSION}"
        ))),
        Err(_) => Err(JsonError::new("there is no `formatVersion`, so fhir-dsl did not write this")),
    }
}
