//! Cutting an NDJSON stream into runs of whole lines, in bounded memory.

use std::io::{self, Read};

use super::encoding::{Encoding, utf32};
use super::lines::{Block, LineError, too_long};

/// Small enough that a block is still in the core's cache when it is decoded.
const READ_SIZE: usize = 256 << 10;
/// A row can be far larger than a short line, so bytes alone do not bound what a block decodes to.
const MOST_LINES: usize = 1024;

/// Splits UTF-8 or UTF-16 into [`Block`]s. It does only what must be done in order, so that threads can do the rest.
pub struct Blocks<R> {
    reader: R,
    max_line: usize,
    /// The bytes that are read and not yet given out. They start a line.
    rest: Vec<u8>,
    encoding: Option<Encoding>,
    next_number: u64,
    exhausted: bool,
}

impl<R: Read> Blocks<R> {
    /// The blocks of `reader`. A line of more than `max_line` bytes is an error, and is never held whole.
    pub fn new(reader: R, max_line: usize) -> Self {
        Self { reader, max_line, rest: Vec::new(), encoding: None, next_number: 1, exhausted: false }
    }

    /// Puts the next lines into `block`, reusing its memory. It gives false at the end of the stream.
    pub fn read(&mut self, block: &mut Block) -> Result<bool, LineError> {
        block.length = 0;
        let buffer = &mut block.bytes;
        let mut filled = self.rest.len();
        grow(buffer, filled);
        buffer[..filled].copy_from_slice(&self.rest);
        self.rest.clear();
        let encoding = self.encoding(buffer, &mut filled)?;
        // The limit counts bytes of UTF-8, and a character takes at most twice as many in UTF-16.
        let most = self.max_line.saturating_add(4).saturating_mul(if encoding == Encoding::Utf8 { 1 } else { 2 });
        let (mut searched, mut is_too_long) = (0, false);
        let (end, lines) = loop {
            match whole_lines(&buffer[searched..filled], encoding, if is_too_long { 1 } else { MOST_LINES }) {
                (_, 0) if self.exhausted => break (filled, 1),
                (_, 0) => {}
                (length, lines) => break (searched + length, lines),
            }
            // An even count keeps UTF-16's pairs of bytes together.
            searched = filled & !1;
            if searched > most || is_too_long {
                buffer.copy_within(searched..filled, 0);
                (filled, searched, is_too_long) = (filled - searched, 0, true);
            }
            self.fill(buffer, &mut filled)?;
        };
        self.rest.extend_from_slice(&buffer[end..filled]);
        let number = self.next_number;
        self.next_number += lines as u64;
        if is_too_long {
            return Err(too_long(number, self.max_line));
        }
        (block.length, block.first_number, block.max_line, block.encoding) = (end, number, self.max_line, encoding);
        block.transcode();
        Ok(end > 0)
    }

    fn encoding(&mut self, buffer: &mut Vec<u8>, filled: &mut usize) -> Result<Encoding, LineError> {
        if let Some(encoding) = self.encoding {
            return Ok(encoding);
        }
        while *filled < 4 && !self.exhausted {
            self.fill(buffer, filled)?;
        }
        let encoding = *self.encoding.insert(Encoding::of(&buffer[..*filled]).0);
        if encoding == Encoding::Utf32 {
            self.exhausted = true;
            return Err(LineError::Text(1, utf32()));
        }
        Ok(encoding)
    }

    fn fill(&mut self, buffer: &mut Vec<u8>, filled: &mut usize) -> Result<(), LineError> {
        grow(buffer, *filled + READ_SIZE);
        loop {
            match self.reader.read(&mut buffer[*filled..*filled + READ_SIZE]) {
                Ok(count) => {
                    *filled += count;
                    self.exhausted = count == 0;
                    return Ok(());
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => {
                    self.exhausted = true;
                    return Err(LineError::Io(self.next_number, error));
                }
            }
        }
    }
}

/// The buffer keeps its length from block to block, so that it is zeroed only once.
fn grow(buffer: &mut Vec<u8>, length: usize) {
    if buffer.len() < length {
        buffer.resize(length, 0);
    }
}

/// The length and the count of the whole lines that `bytes` starts with, up to `most` of them.
fn whole_lines(bytes: &[u8], encoding: Encoding, most: usize) -> (usize, usize) {
    let Encoding::Utf16 { big_endian } = encoding else {
        let count = memchr::memchr_iter(b'\n', bytes).count();
        let last =
            if count > most { memchr::memchr_iter(b'\n', bytes).nth(most - 1) } else { memchr::memrchr(b'\n', bytes) };
        return (last.map_or(0, |last| last + 1), count.min(most));
    };
    let feed = utf16_feed(big_endian);
    let feeds = bytes.as_chunks().0.iter().enumerate().filter(|(_, unit)| **unit == feed);
    feeds.take(most).fold((0, 0), |(_, count), (at, _)| (at * 2 + 2, count + 1))
}

pub(super) fn utf16_feed(big_endian: bool) -> [u8; 2] {
    if big_endian { [0, b'\n'] } else { [b'\n', 0] }
}
