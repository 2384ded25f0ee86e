//! The resources of one type in a block, of which as few as possible are parsed.

use std::sync::LazyLock;

use fhir_dsl_schema::suggest::nearest;
use memchr::memmem::Finder;

use super::super::source::{DataFile, Layout, bad_line};
use super::folder::Folder;
use super::needles::Needles;
use super::references::{Entries, entries_of, is_container, may_have_conditional};
use crate::bundle::entry::Entry;
use crate::error::{Amend, Error, ErrorKind, Outcome, Result};
use crate::files::disk::at_line;
use crate::json::{self, Block, Document, JsonError, Kind, Node};

/// A file and a block of its lines, or else its whole text.
pub(in crate::files::ndjson) type Piece<'a> = (&'a DataFile, &'a Block, Option<&'a str>);

/// Where a resource is.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub file: u32,
    /// Tells apart the resources of one Bundle.
    part: u32,
    pub line: u64,
}

/// A resource and its place, or a bad line.
pub(super) type Visited<'a> = Result<(Place, Node<'a>)>;

/// Goes through one piece.
pub(super) struct Visitor<'a> {
    pub folder: &'a Folder,
    pub kind: &'a str,
    pub needles: &'a [Needles],
    /// Whether conditional references are left as they are written.
    pub is_raw: bool,
    /// Hears the id of every resource of the type, also of one that lacks a needle, and says whether it is wanted.
    pub wants_id: Option<&'a mut dyn FnMut(&str) -> bool>,
    /// Takes each resource that may match, and each bad line. An error ends the search.
    pub take: &'a mut dyn FnMut(Visited<'_>) -> Result<()>,
}

/// How far a visitor has come.
struct Progress<'a> {
    file: &'a DataFile,
    place: Place,
    types: Vec<&'static str>,
}

impl Visitor<'_> {
    pub fn visit(mut self, (file, block, document): Piece<'_>) -> Result<()> {
        let mut progress = Progress { file, place: Place { file: file.number, part: 0, line: 1 }, types: Vec::new() };
        match document {
            Some(text) => self.text(text, false, &mut progress)?,
            None => self.lines(block, &mut progress)?,
        }
        self.folder.catalog.note_types(file, &progress.types);
        Ok(())
    }

    fn lines(&mut self, block: &Block, progress: &mut Progress<'_>) -> Result<()> {
        static UNICODE_ESCAPE: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new("\\u"));
        let (bytes, mut spare) = (block.bytes(), None::<Document<'_>>);
        // A line that was cut short may have lost its needle. It has nearly always lost a closing brace too.
        let (is_balanced, has_escapes) =
            if self.needles.is_empty() { (true, false) } else { braces_and_escapes(bytes) };
        for line in block.lines() {
            let line = match line {
                Ok(line) => line,
                Err(error) => {
                    (self.take)(Err(bad_line(error, &progress.file.path)))?;
                    continue;
                }
            };
            (progress.place.line, progress.place.part) = (line.number, 0);
            let mut is_id_heard = false;
            if let Some((name, rest)) = leading_member(line.text, '{', "\"resourceType\"")
                && !matches!(name, "Bundle" | "OperationOutcome")
                && self.note_type(name, progress)
            {
                if name != self.kind {
                    continue;
                }
                if let Some(wants_id) = &mut self.wants_id
                    && let Some((id, _)) = leading_member(rest, ',', "\"id\"")
                {
                    is_id_heard = true;
                    if !wants_id(id) {
                        continue;
                    }
                }
                let is_literal = || {
                    is_balanced
                        && line.text.ends_with('}')
                        && !(has_escapes && UNICODE_ESCAPE.find(line.text.as_bytes()).is_some())
                };
                if (is_id_heard || self.wants_id.is_none())
                    && !self.needles.iter().all(|it| it.may_match(line.text))
                    && is_literal()
                {
                    continue;
                }
            }
            let parsed = match spare.take() {
                Some(spare) => spare.reparse(line.text, json::MAX_DEPTH),
                None => Document::parse(line.text, json::MAX_DEPTH),
            };
            match parsed {
                Ok(document) => self.resource(spare.insert(document).root(), is_id_heard, progress)?,
                Err(error) => self.refuse(error.into(), progress)?,
            }
        }
        Ok(())
    }

    /// Whether this version of FHIR has such a type.
    #[inline]
    fn note_type(&self, name: &str, progress: &mut Progress<'_>) -> bool {
        progress.types.contains(&name)
            || self.folder.catalog.schema.resource_name(name).map(|it| progress.types.push(it)).is_some()
    }

    fn text(&mut self, text: &str, is_entry: bool, progress: &mut Progress<'_>) -> Result<()> {
        let resources = |document: &Document<'_>| {
            document.root().list().map(|list| list.iter().map(|it| it.mark()).collect::<Vec<_>>())
        };
        match Document::parse(text, json::MAX_DEPTH) {
            Ok(document) if document.root().kind() == Kind::Array && !is_entry => resources(&document)?
                .into_iter()
                .try_for_each(|mark| self.resource(document.node(mark), false, progress)),
            Ok(document) => self.resource(document.root(), false, progress),
            Err(error) => self.refuse(error.into(), progress),
        }
    }

    fn resource(&mut self, node: Node<'_>, is_id_heard: bool, progress: &mut Progress<'_>) -> Result<()> {
        let Entry { resource_type: name, id, .. } = match Entry::of(node) {
            Ok(entry) => entry,
            Err(error) => return self.refuse(error.into(), progress),
        };
        let catalog = &self.folder.catalog;
        progress.place.part += 1;
        if name == "Bundle" && catalog.opens_bundles && is_container(node) {
            return match entries_of(node, self.kind) {
                Ok(Entries { resources, posted }) => {
                    self.folder.check_posted(posted)?;
                    resources.iter().try_for_each(|entry| self.text(entry, true, progress))
                }
                Err(error) => self.refuse(error, progress),
            };
        }
        // Nobody could look at the start of a pipe, so it is taken to be of this type.
        let first_type = catalog.files[progress.file.number as usize].first_type;
        let is_among_ours = first_type.map_or(progress.file.layout == Layout::Unchecked, |first| first == self.kind);
        let may_hold_ours = || [self.kind, "Bundle"].into_iter().any(|kind| is_misspelling(name.trim(), kind));
        if !self.note_type(&name, progress) && (is_among_ours || may_hold_ours()) {
            let problem = format!("FHIR {} has no resource type {name:.64}", catalog.schema.version());
            return self.refuse(JsonError::new(problem).into(), progress);
        } else if name != self.kind {
            return match (name == "OperationOutcome" && is_among_ours).then(|| Outcome::read(node)) {
                Some(Ok(outcome)) if outcome.is_failure() => {
                    let error = Error::new(
                        ErrorKind::Outcome,
                        "the server reported a failure here, so the file may be cut short",
                    );
                    self.refuse(error.with_outcome(outcome), progress)
                }
                _ => Ok(()),
            };
        } else if let (Some(wants_id), Some(id), false) = (&mut self.wants_id, &id, is_id_heard)
            && !wants_id(id)
        {
            return Ok(());
        }
        if self.is_raw || !may_have_conditional(node.raw()) {
            return (self.take)(Ok((progress.place, node)));
        }
        let resolved = self
            .folder
            .with_conditionals_resolved(node)
            .map_err(|error| at_line(error, &progress.file.path, progress.place.line))?;
        match resolved {
            Some(text) => (self.take)(Ok((progress.place, Document::parse(text, json::MAX_DEPTH)?.root()))),
            None => (self.take)(Ok((progress.place, node))),
        }
    }

    fn refuse(&mut self, error: Error, progress: &Progress<'_>) -> Result<()> {
        (self.take)(Err(at_line(error, &progress.file.path, progress.place.line)))
    }
}

/// Whether a type that FHIR lacks may be meant as `kind`. One that only starts like it may be another version's.
fn is_misspelling(name: &str, kind: &str) -> bool {
    !name.is_ascii() || (name.len().abs_diff(kind.len()) <= 1 && nearest(name, [kind]).is_some())
}

/// If `text` starts with `mark` and then the member `name`, its plain string and what follows that.
#[inline]
fn leading_member<'t>(text: &'t str, mark: char, name: &str) -> Option<(&'t str, &'t str)> {
    let value = text
        .strip_prefix(mark)?
        .trim_ascii_start()
        .strip_prefix(name)?
        .strip_prefix(':')?
        .trim_ascii_start()
        .strip_prefix('"')?;
    let end =
        memchr::memchr2(b'"', b'\\', value.as_bytes()).filter(|end| value.as_bytes()[*end] == b'"' && *end > 0)?;
    Some((&value[..end], &value[end + 1..]))
}

/// Whether `bytes` has as many `}` as `{`, up to a multiple of 256, and whether it has a backslash. The compiler makes
/// one vector loop of this.
fn braces_and_escapes(bytes: &[u8]) -> (bool, bool) {
    let (open, escapes) = bytes.iter().fold((0_u8, 0_u8), |(open, escapes), byte| {
        (
            open.wrapping_add(u8::from(*byte == b'{')).wrapping_sub(u8::from(*byte == b'}')),
            escapes | u8::from(*byte == b'\\'),
        )
    });
    (open == 0, escapes != 0)
}
