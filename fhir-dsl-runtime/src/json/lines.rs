//! The lines of an NDJSON stream, in bounded memory.

use std::io::{self, Read};
use std::{error, fmt};

use super::JsonError;
use super::encoding::{Encoding, not_utf8, utf16, utf32};

const READ_SIZE: usize = 256 << 10;

/// Splits UTF-8 or UTF-16 into lines, passing over blank ones, byte-order marks and carriage returns.
pub struct Lines<R> {
    reader: R,
    max_line: usize,
    buffer: Vec<u8>,
    /// The bytes of `buffer` that are read and not yet given out.
    start: usize,
    end: usize,
    encoding: Option<Encoding>,
    transcoded: String,
    number: u64,
    exhausted: bool,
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
        let (buffer, transcoded) = (Vec::new(), String::new());
        Self { reader, max_line, buffer, start: 0, end: 0, encoding: None, transcoded, number: 0, exhausted: false }
    }

    /// The next line that is not blank.
    pub fn next_line(&mut self) -> Option<Result<Line<'_>, LineError>> {
        let range = loop {
            self.number += 1;
            match self.next_text() {
                Ok(Some(range)) if self.is_blank(range.clone()) => {}
                Ok(range) => break range?,
                Err(error) => return Some(Err(error)),
            }
        };
        let number = self.number;
        let text = str::from_utf8(trim(self.utf8(range))).map_err(|error| not_utf8(error.valid_up_to()));
        Some(text.map(|text| Line { number, text }).map_err(|error| LineError::Text(number, error)))
    }

    fn is_blank(&self, range: std::ops::Range<usize>) -> bool {
        trim(self.utf8(range)).is_empty()
    }

    fn utf8(&self, range: std::ops::Range<usize>) -> &[u8] {
        if self.encoding == Some(Encoding::Utf8) { &self.buffer[range] } else { self.transcoded.as_bytes() }
    }

    /// Finds the next line in `buffer`, and transcodes it if it is UTF-16.
    fn next_text(&mut self) -> Result<Option<std::ops::Range<usize>>, LineError> {
        let encoding = self.encoding()?;
        let (mut searched, mut too_long) = (0, false);
        let range = loop {
            let unread = &self.buffer[self.start..self.end];
            if let Some((at, width)) = line_break(&unread[searched..], encoding) {
                let start = self.start;
                self.start += searched + at + width;
                break start..start + searched + at;
            }
            if self.exhausted {
                if unread.is_empty() && !too_long {
                    return Ok(None);
                }
                break std::mem::replace(&mut self.start, self.end)..self.end;
            }
            // An even count keeps UTF-16's pairs of bytes together.
            searched = unread.len() & !1;
            if searched > self.max_line {
                (self.start, searched, too_long) = (self.start + searched, 0, true);
            }
            self.fill()?;
        };
        if too_long || range.len() > self.max_line {
            let error = JsonError::past_limit(format!("the line is longer than {} bytes", self.max_line));
            return Err(LineError::Text(self.number, error));
        }
        if let Encoding::Utf16 { big_endian } = encoding {
            let text = utf16(&self.buffer[range.clone()], big_endian);
            self.transcoded = text.map_err(|error| LineError::Text(self.number, error))?;
        }
        Ok(Some(range))
    }

    fn encoding(&mut self) -> Result<Encoding, LineError> {
        if let Some(encoding) = self.encoding {
            return Ok(encoding);
        }
        while self.end < 4 && !self.exhausted {
            self.fill()?;
        }
        let encoding = *self.encoding.insert(Encoding::of(&self.buffer[..self.end]).0);
        if encoding == Encoding::Utf32 {
            (self.start, self.exhausted) = (self.end, true);
            return Err(LineError::Text(1, utf32()));
        }
        Ok(encoding)
    }

    fn fill(&mut self) -> Result<(), LineError> {
        if self.start > 0 {
            self.buffer.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.end - self.start);
        }
        if self.buffer.len() < self.end + READ_SIZE {
            self.buffer.resize(self.end + READ_SIZE, 0);
        }
        loop {
            match self.reader.read(&mut self.buffer[self.end..]) {
                Ok(count) => {
                    self.end += count;
                    self.exhausted = count == 0;
                    return Ok(());
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => {
                    (self.start, self.exhausted) = (self.end, true);
                    return Err(LineError::Io(self.number, error));
                }
            }
        }
    }
}

/// The offset and width of the first line feed.
fn line_break(bytes: &[u8], encoding: Encoding) -> Option<(usize, usize)> {
    let Encoding::Utf16 { big_endian } = encoding else {
        return Some((memchr::memchr(b'\n', bytes)?, 1));
    };
    let feed = if big_endian { [0, b'\n'] } else { [b'\n', 0] };
    Some((bytes.as_chunks().0.iter().position(|unit| *unit == feed)? * 2, 2))
}

/// Any line may start with a byte-order mark, since files get joined end to end.
fn trim(line: &[u8]) -> &[u8] {
    line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii()
}
