//! Decoding one block of lines.

use std::collections::VecDeque;
use std::path::Path;

use super::source::{NextBlock, bad_line};
use crate::error::{Error, ErrorKind, Result};
use crate::files::disk::at_line;
use crate::json::{self, Block, Document, Node};
use crate::rows::{Scratch, Shape};
use crate::warning::Warning;

/// What one line, or a whole file, came to.
pub(super) enum Decoded<Row> {
    Row(Row),
    Doubtful(Box<(Row, Vec<Warning>)>),
    BadLine(Error),
    /// A line that may or may not be a match, and so counts towards no `offset` or `limit`.
    #[cfg(feature = "files")]
    Unread(Error),
    /// More than one row is lost, so this is never skipped.
    Failed(Error),
}

pub(super) type Batch<Row> = VecDeque<Decoded<Row>>;

/// A line's number and its JSON.
pub(super) type Parsed<'a> = Result<(u64, Node<'a>)>;

/// Makes rows of blocks.
pub(super) struct Decoder<Row> {
    pub shape: Shape<Row>,
    /// Without one, every line is a match.
    #[cfg(feature = "files")]
    pub selector: Option<std::sync::Arc<super::search::Selector>>,
}

impl<Row> Decoder<Row> {
    pub fn of_every_line(shape: Shape<Row>) -> Self {
        Self {
            shape,
            #[cfg(feature = "files")]
            selector: None,
        }
    }

    /// Decodes a piece that was read into `block`. `batch` is an empty one to fill: with a new one for each block, glibc
    /// would stop to merge all the small blocks that the rows have freed.
    pub fn decode(&self, piece: NextBlock, block: &Block, mut batch: Batch<Row>) -> Batch<Row> {
        let (file, _document) = match piece {
            NextBlock::Lines(file) => (file, None),
            NextBlock::Document(file, text) => (file, Some(text)),
            #[cfg(feature = "files")]
            NextBlock::BadLine(error) if self.selector.is_some() => return [Decoded::Unread(error)].into(),
            NextBlock::BadLine(error) => return [Decoded::BadLine(error)].into(),
            NextBlock::BadFile(error) => return [Decoded::Failed(error)].into(),
        };
        let (mut scratch, base_urls) = (Scratch::default(), self.shape.base_urls(file.base_url.as_deref().as_slice()));
        #[cfg(feature = "files")]
        if let Some(selector) = &self.selector {
            scratch.knows_negation = selector.query().filters_by_negation;
            let read = selector.for_each_match((&file, block, _document.as_deref()), &mut |line| {
                batch.push_back(
                    line.map_or_else(Decoded::Unread, |it| self.row(Ok(it), &file.path, &base_urls, &mut scratch)),
                );
            });
            batch.extend(read.err().map(Decoded::Failed));
            return batch;
        }
        each_resource(block, &file.path, &mut |line| {
            batch.push_back(self.row(line, &file.path, &base_urls, &mut scratch))
        });
        batch
    }

    #[inline]
    fn row(&self, line: Parsed<'_>, path: &Path, base_urls: &[&str], scratch: &mut Scratch) -> Decoded<Row> {
        match line {
            Ok((number, resource)) => {
                let row = self.shape.row_with_warnings(resource, base_urls, scratch);
                Decoded::new(row, &mut scratch.warnings, path, number)
            }
            Err(error) => Decoded::BadLine(error),
        }
    }
}

impl<Row> Decoded<Row> {
    /// What the line of this number came to. It takes the warnings.
    #[inline]
    pub fn new(row: Result<Row>, warnings: &mut Vec<Warning>, path: &Path, number: u64) -> Self {
        match row {
            Ok(row) if warnings.is_empty() => Self::Row(row),
            Ok(row) => {
                warnings.iter_mut().for_each(|warning| locate(warning, path, number));
                Self::Doubtful(Box::new((row, std::mem::take(warnings))))
            }
            // A bad path in a `transform` is the program's fault, and no line's.
            Err(error) if error.kind() == ErrorKind::InvalidQuery => Self::Failed(at_line(error, path, number)),
            Err(error) => Self::BadLine(at_line(error, path, number)),
        }
    }
}

fn each_resource(block: &Block, path: &Path, take: &mut dyn FnMut(Parsed<'_>)) {
    let mut spare: Option<Document<'_>> = None;
    for line in block.lines() {
        let line = match line {
            Ok(line) => line,
            Err(error) => {
                take(Err(bad_line(error, path)));
                continue;
            }
        };
        let parsed = match spare.take() {
            Some(spare) => spare.reparse(line.text, json::MAX_DEPTH),
            None => Document::parse(line.text, json::MAX_DEPTH),
        };
        match parsed {
            Ok(document) => take(Ok((line.number, spare.insert(document).root()))),
            Err(error) => take(Err(at_line(error.into(), path, line.number))),
        }
    }
}

#[cold]
fn locate(warning: &mut Warning, path: &Path, number: u64) {
    *warning = Warning::new(warning.kind(), format!("{}, line {number}: {warning}", path.display()));
}
