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
    /// More than one row is lost, so this is never skipped.
    Failed(Error),
}

pub(super) type Batch<Row> = VecDeque<Decoded<Row>>;

/// A line's number and its JSON.
type Parsed<'a> = Result<(u64, Node<'a>)>;

/// Decodes a piece that was read into `block`. `batch` is an empty one to fill: with a new one for each block, glibc
/// would stop to merge all the small blocks that the rows have freed.
pub(super) fn decode<Row>(shape: &Shape<Row>, piece: NextBlock, block: &Block, mut batch: Batch<Row>) -> Batch<Row> {
    let mut scratch = Scratch::default();
    let server = if let NextBlock::Lines(_, server) = &piece { server.clone() } else { None };
    let base_urls = shape.base_urls(server.as_deref().as_slice());
    match piece {
        NextBlock::BadLine(error) => batch.push_back(Decoded::BadLine(error)),
        NextBlock::BadFile(error) => batch.push_back(Decoded::Failed(error)),
        NextBlock::Lines(path, _) => each_resource(block, &path, &mut |line| {
            let row = line.and_then(|(number, resource)| {
                let row = shape
                    .row_with_warnings(resource, &base_urls, &mut scratch)
                    .map_err(|error| at_line(error, &path, number));
                scratch.warnings.iter_mut().for_each(|warning| locate(warning, &path, number));
                row
            });
            batch.push_back(match row {
                Ok(row) if scratch.warnings.is_empty() => Decoded::Row(row),
                Ok(row) => Decoded::Doubtful(Box::new((row, std::mem::take(&mut scratch.warnings)))),
                // A bad path in a `transform` is the program's fault, and no line's.
                Err(error) if error.kind() == ErrorKind::InvalidQuery => Decoded::Failed(error),
                Err(error) => Decoded::BadLine(error),
            });
        }),
    }
    batch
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
