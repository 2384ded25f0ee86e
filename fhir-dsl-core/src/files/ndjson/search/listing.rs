//! Finding the files of a folder that hold resources. Their content decides, and not their names.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::super::source::{Layout, whole_text};
use super::references::is_container;
use crate::bundle::may_have_next;
use crate::error::Result;
use crate::files::format::FileFormat;
use crate::files::{ExportFiles, disk};
use crate::json::{self, Block, Blocks, Document, Lines, Node};

/// Every file in a folder and below it, sorted, but for hidden ones. A folder whose name starts with `_` holds drafts,
/// as Spark's `_temporary` does, so it is listed and not entered.
pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    list(folder, |_| true)
}

/// Like [`files_in`], and the folder of an export of this library's is listed and not entered.
pub(super) fn files_and_exports_in(folder: &Path) -> Result<Vec<PathBuf>> {
    list(folder, |inner| !ExportFiles::is_in(inner))
}

/// Whether a listed folder holds drafts.
pub(super) fn is_draft(folder: &Path) -> bool {
    folder.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"_"))
}

fn list(folder: &Path, enters: fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
    let (mut files, mut pending, mut visited) = (Vec::new(), vec![folder.to_owned()], HashSet::new());
    while let Some(folder) = pending.pop() {
        let failed = disk::failed("read", &folder);
        // A link can lead back to a folder above it.
        if !visited.insert(folder.canonicalize().map_err(&failed)?) {
            continue;
        }
        for entry in folder.read_dir().map_err(&failed)? {
            let entry = entry.map_err(&failed)?;
            let (path, name) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
            if !name.starts_with('.') {
                if path.is_dir() && !is_draft(&path) && enters(&path) { &mut pending } else { &mut files }.push(path);
            }
        }
    }
    files.sort();
    Ok(files)
}

/// What a look at the start of a file shows.
pub(super) enum Content {
    Empty,
    NoResources,
    Data(Probe),
}

pub(super) struct Probe {
    pub layout: Layout,
    /// The type of its first resource, unless that is a Bundle of other resources.
    pub first_type: Option<String>,
    pub has_bundles: bool,
    pub page: Option<SavedPage>,
}

/// A file that starts with a page of a server's answer to a search.
pub(super) struct SavedPage {
    /// The type of its first entry.
    pub resource_type: String,
    /// Whether the file's last page has a next link.
    pub needs_next: bool,
}

impl SavedPage {
    fn of(bundle: Node<'_>) -> Option<Self> {
        let first = bundle.children("entry").ok()?.into_iter().next().and_then(|entry| entry.child("resource").ok());
        let resource_type = first.and_then(|first| first.text_of("resourceType").ok()?).unwrap_or_default().into();
        let needs_next = may_have_next(bundle);
        bundle.has("type", "searchset").ok()?.then_some(Self { resource_type, needs_next })
    }
}

impl Probe {
    pub const UNKNOWN: Self = Self { layout: Layout::Unchecked, first_type: None, has_bundles: false, page: None };
}

/// With `is_named` the user named the file. It is then data even if it is damaged, as is one with JSON's extension.
pub(super) fn probe(path: &Path, is_named: bool, max_line: usize) -> Content {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    if path.is_dir() {
        return Content::NoResources;
    }
    let is_data = is_named || name.split('.').skip(1).any(|extension| matches!(extension, "ndjson" | "jsonl" | "json"));
    let damaged =
        |layout| if is_data { Content::Data(Probe { layout, ..Probe::UNKNOWN }) } else { Content::NoResources };
    // A pipe cannot be read twice.
    let Some(Ok((content, _))) = path.is_file().then(|| disk::open(path)) else { return damaged(Layout::Unchecked) };
    let (mut blocks, mut block) = (Blocks::new(content, max_line), Block::default());
    loop {
        return match blocks.read(&mut block).map(|has_more| has_more.then(|| FileFormat::of(&block))) {
            Ok(None) => Content::Empty,
            Ok(Some(FileFormat::Blank)) => continue,
            Ok(Some(FileFormat::Pretty | FileFormat::Other("a JSON array"))) => {
                let text = disk::open(path).and_then(|(content, _)| whole_text(content, path, max_line));
                match text.ok().and_then(|text| Document::parse(text, json::MAX_DEPTH).ok()) {
                    Some(document) if let Some(probe) = first_resource(document.root(), Layout::Document) => {
                        Content::Data(probe)
                    }
                    Some(document) if is_well_formed(document.root()) => Content::NoResources,
                    _ => damaged(Layout::Document),
                }
            }
            Ok(Some(FileFormat::Lines(_) | FileFormat::Searchset)) => {
                probe_lines(path, max_line).unwrap_or_else(|| damaged(Layout::Lines))
            }
            Ok(Some(FileFormat::Other(_))) | Err(_) => damaged(Layout::Unchecked),
        };
    }
}

/// `None` if there is no resource, and some line is not JSON, so that it may have been one.
fn probe_lines(path: &Path, max_line: usize) -> Option<Content> {
    let (mut lines, mut is_sound) = (Lines::new(disk::open(path).ok()?.0, max_line), true);
    while let Some(line) = lines.next_line() {
        match line {
            Err(json::LineError::Io(..)) => return None,
            line => match line.ok().and_then(|line| Document::parse(line.text, json::MAX_DEPTH).ok()) {
                Some(document) if let Some(mut probe) = first_resource(document.root(), Layout::Lines) => {
                    while let Some(first) = &mut probe.page
                        && let Some(Ok(line)) = lines.next_line()
                    {
                        let later = Document::parse(line.text, json::MAX_DEPTH).ok();
                        let later = later.and_then(|later| SavedPage::of(later.root()));
                        first.needs_next = later.map_or(first.needs_next, |later| later.needs_next);
                    }
                    return Some(Content::Data(probe));
                }
                document => is_sound &= document.is_some_and(|document| is_well_formed(document.root())),
            },
        }
    }
    is_sound.then_some(Content::NoResources)
}

fn first_resource(root: Node<'_>, layout: Layout) -> Option<Probe> {
    let items = root.list().ok()?;
    let first = items.iter().copied().find(|item| matches!(item.text_of("resourceType"), Ok(Some(_))))?;
    let has_bundles = is_container(first);
    let first_type = first.text_of("resourceType").ok()?.filter(|_| !has_bundles).map(String::from);
    let page = items.last().filter(|_| has_bundles).and_then(|last| SavedPage::of(*last));
    Some(Probe { layout, first_type, has_bundles, page })
}

/// Indexing a text checks only its brackets and quotes, so a stray comma could hide a resource.
fn is_well_formed(root: Node<'_>) -> bool {
    root.write_compact(&mut String::new()).is_ok()
}
