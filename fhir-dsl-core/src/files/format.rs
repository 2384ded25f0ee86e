//! Telling from its first lines whether a file is NDJSON.

use std::borrow::Cow;

use crate::gzip;
use crate::json::{self, Block, Document};

/// What a file's first lines show it to be.
pub enum FileFormat {
    /// Nothing yet: the lines are blank.
    Blank,
    /// Lines of JSON. The first has this resource type, if it is sound.
    Lines(Option<String>),
    /// A page of search results on one line.
    Searchset,
    /// One resource over many lines.
    Pretty,
    /// Something else, named so that it can follow "is".
    Other(&'static str),
}

impl FileFormat {
    /// What the first block of a file shows it to be.
    pub fn of(block: &Block) -> Self {
        match block.bytes() {
            [b'P', b'K', 3, 4, ..] => return Self::Other("a zip archive"),
            bytes if gzip::starts(bytes) => return Self::Other("gzip inside gzip"),
            [0x28, 0xb5, 0x2f, 0xfd, ..] => return Self::Other("compressed by zstd"),
            [b'B', b'Z', b'h', ..] => return Self::Other("compressed by bzip2"),
            [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => return Self::Other("compressed by xz"),
            [b'7', b'z', 0xbc, 0xaf, ..] => return Self::Other("a 7-Zip archive"),
            [b'P', b'A', b'R', b'1', ..] => return Self::Other("Parquet"),
            _ => {}
        }
        let mut lines = block.lines();
        let first = match lines.next() {
            None => return Self::Blank,
            Some(Err(_)) => return Self::Lines(None),
            Some(Ok(line)) => line.text,
        };
        if first.starts_with('<') {
            return Self::Other("XML or HTML");
        } else if first
            .strip_prefix('[')
            .is_some_and(|rest| matches!(rest.trim_start().chars().next(), None | Some('{' | ']')))
        {
            return Self::Other("a JSON array");
        }
        if let Ok(document) = Document::parse(first, json::MAX_DEPTH) {
            let text = |name| document.root().get_str(name).ok().flatten();
            return match text("resourceType") {
                Some(name) if name == "Bundle" && text("type").is_some_and(|kind| kind == "searchset") => {
                    Self::Searchset
                }
                name => Self::Lines(name.map(Cow::into_owned)),
            };
        }
        // One bad line must not condemn the file, so the next must look like the inside of an object too.
        let goes_on = lines.next().map_or(first == "{" || first.ends_with(','), |line| {
            line.is_ok_and(|line| line.text.starts_with(['"', ',', '}']))
        });
        if first.starts_with('{') && goes_on {
            Self::Pretty
        } else if first.contains("}\r{") {
            Self::Other("lines that end in a carriage return alone")
        } else {
            Self::Lines(None)
        }
    }
}
