//! The lines of NDJSON, without blank ones, byte-order marks and carriage returns.

use std::io::{self, Read};
use std::ops::Range;
use std::{error, fmt};

use super::blocks::utf16_feed;
use super::encoding::{Encoding, not_utf8, utf16};
use super::{Blocks, JsonError};

/// The lines of a stream, one at a time.
pub struct Lines<R> {
    blocks: Blocks<R>,
    block: Block,
    place: Place,
}

/// A run of whole lines, which [`Blocks`] fills.
pub struct Block {
    /// The lines are the first `length` bytes.
    pub(super) bytes: Vec<u8>,
    pub(super) length: usize,
    pub(super) first_number: u64,
    pub(super) max_line: usize,
    /// What the stream is written in. The bytes are UTF-8 by the time they are read.
    pub(super) encoding: Encoding,
}

/// How many bytes and lines of a block have been passed.
#[derive(Default)]
struct Place {
    offset: usize,
    lines: u64,
}

/// One line that is not blank.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// Its number in the file, from 1, counting blank lines.
    pub number: u64,
    /// Its text, without white space at either end.
    pub text: &'a str,
}

/// A line that could not be read. After any but [`LineError::Io`], the next line still can be.
#[derive(Debug)]
pub enum LineError {
    /// The reader failed at this line.
    Io(u64, io::Error),
    /// This line is too long, or is not valid in its encoding.
    Text(u64, JsonError),
}

impl LineError {
    /// The number of the line, from 1.
    pub fn line(&self) -> u64 {
        let (Self::Io(line, _) | Self::Text(line, _)) = self;
        *line
    }
}

impl fmt::Display for LineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(_, error) => error.fmt(f),
            Self::Text(_, error) => error.fmt(f),
        }
    }
}

impl error::Error for LineError {}

impl<R: Read> Lines<R> {
    /// The lines of `reader`. One of more than `max_line` bytes is an error, and is never held whole.
    pub fn new(reader: R, max_line: usize) -> Self {
        Self { blocks: Blocks::new(reader, max_line), block: Block::default(), place: Place::default() }
    }

    /// The next line that is not blank.
    pub fn next_line(&mut self) -> Option<Result<Line<'_>, LineError>> {
        loop {
            if let Some((number, range)) = self.block.advance(&mut self.place) {
                return Some(self.block.line(number, range));
            }
            self.place = Place::default();
            match self.blocks.read(&mut self.block) {
                Ok(true) => {}
                Ok(false) => return None,
                Err(error) => return Some(Err(error)),
            }
        }
    }
}

impl Default for Block {
    fn default() -> Self {
        Self { bytes: Vec::new(), length: 0, first_number: 1, max_line: 0, encoding: Encoding::Utf8 }
    }
}

impl Block {
    /// Its lines that are not blank.
    pub fn lines(&self) -> impl Iterator<Item = Result<Line<'_>, LineError>> {
        let mut place = Place::default();
        // One check of the whole block is quicker than one of each line.
        let text = simdutf8::basic::from_utf8(self.bytes()).unwrap_or_default();
        std::iter::from_fn(move || {
            let (number, range) = self.advance(&mut place)?;
            Some(match text.get(range.clone()).filter(|line| line.len() <= self.max_line) {
                Some(text) => Ok(Line { number, text }),
                None => self.line(number, range),
            })
        })
    }

    /// Its bytes, which may not be text at all.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    #[inline]
    fn advance(&self, place: &mut Place) -> Option<(u64, Range<usize>)> {
        while place.offset < self.length {
            let start = place.offset;
            let end = memchr::memchr(b'\n', &self.bytes[start..self.length]).map_or(self.length, |at| start + at);
            (place.offset, place.lines) = (end + 1, place.lines + 1);
            // Any line may start with a byte-order mark, since files get joined end to end.
            let line = &self.bytes[start..end];
            let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii_start();
            if !line.is_empty() {
                let start = end - line.len();
                return Some((self.first_number + place.lines - 1, start..start + line.trim_ascii_end().len()));
            }
        }
        None
    }

    #[inline]
    fn line(&self, number: u64, range: Range<usize>) -> Result<Line<'_>, LineError> {
        let bytes = &self.bytes[range];
        if bytes.len() > self.max_line {
            return Err(too_long(number, self.max_line));
        }
        match simdutf8::compat::from_utf8(bytes) {
            Ok(text) => Ok(Line { number, text }),
            Err(error) if self.encoding == Encoding::Utf8 => {
                Err(LineError::Text(number, not_utf8(error.valid_up_to())))
            }
            Err(_) => {
                Err(LineError::Text(number, JsonError::new("the text is not valid UTF-16: it has half of a character")))
            }
        }
    }

    /// Rewrites UTF-16 as UTF-8. A line that is not valid becomes a byte that UTF-8 never has, and so fails alone.
    pub(super) fn transcode(&mut self) {
        let Encoding::Utf16 { big_endian } = self.encoding else { return };
        let (units, odd_byte) = self.bytes().as_chunks::<2>();
        let mut text = Vec::with_capacity(units.len());
        for line in units.split(|unit| *unit == utf16_feed(big_endian)) {
            text.extend(utf16(line.as_flattened(), big_endian).map_or_else(|_| vec![0xFF], String::into_bytes));
            text.push(b'\n');
        }
        text.pop();
        text.extend(odd_byte.iter().map(|_| 0xFF));
        (self.length, self.bytes) = (text.len(), text);
    }
}

#[cold]
pub(super) fn too_long(number: u64, max_line: usize) -> LineError {
    LineError::Text(number, JsonError::past_limit(format!("the line is longer than {max_line} bytes")))
}
