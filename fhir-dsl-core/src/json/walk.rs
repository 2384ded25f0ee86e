//! Stepping through the members of an object and the items of an array.

use std::borrow::Cow;
use std::num::NonZero;
use std::ops::ControlFlow;

use super::index::Stops;
use super::{Document, JsonError, Kind, Mark, Node};

/// A place between tokens.
#[derive(Clone)]
pub(super) struct Cursor<'a> {
    document: &'a Document<'a>,
    text: &'a str,
    stops: Stops<'a>,
    offset: usize,
    /// The number of the next container to open.
    container: u32,
    /// What comes before the next member or item: the opening bracket, then a comma.
    separator: u8,
}

/// The separator after an error. UTF-8 never has this byte.
const DONE: u8 = 0xFF;

/// The members of an object, in the order written. It ends after an error.
#[derive(Clone)]
pub struct Members<'a>(pub(super) Cursor<'a>);

/// The items of an array. It ends after an error.
#[derive(Clone)]
pub struct Items<'a>(pub(super) Cursor<'a>);

impl<'a> Iterator for Members<'a> {
    type Item = Result<(Cow<'a, str>, Node<'a>), JsonError>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.member().transpose()
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Result<Node<'a>, JsonError>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.item().transpose()
    }
}

impl<'a> Cursor<'a> {
    /// At the opening bracket of an array or object.
    #[inline(always)]
    pub fn inside(Node { document, mark }: Node<'a>) -> Self {
        let bracket = if mark.is(Kind::Object) { b'{' } else { b'[' };
        Self::at(document, mark.start(), mark.container() + 1, bracket)
    }

    #[inline(always)]
    fn at(document: &'a Document<'a>, offset: usize, container: u32, separator: u8) -> Self {
        Self { document, text: document.text(), stops: document.index.stops(), offset, container, separator }
    }

    /// The value that makes up the whole document.
    pub fn only_value(document: &'a Document<'a>) -> Result<Node<'a>, JsonError> {
        let mut cursor = Self::at(document, 0, 0, DONE);
        let first = cursor.peek();
        if cursor.offset == cursor.text.len() {
            return Err(JsonError::new("there is no JSON: the text is empty"));
        }
        let value = cursor.value(first)?;
        cursor.peek();
        if cursor.offset < cursor.text.len() {
            return Err(cursor.fault("there is more text after the end of the value"));
        }
        Ok(value)
    }

    #[inline(always)]
    fn member(&mut self) -> Result<Option<(Cow<'a, str>, Node<'a>)>, JsonError> {
        let Some((name, value)) = self.raw_member()? else { return Ok(None) };
        let name = name.string_in(self.text).inspect_err(|_| self.separator = DONE)?;
        Ok(Some((name, value)))
    }

    /// Gives `visit` the bytes of each member's name, that name as a string, and its value, until it breaks. Hot loops
    /// use this and not the iterator, whose `Cow` keeps the name out of registers.
    #[inline(always)]
    pub fn visit(
        mut self,
        mut visit: impl FnMut(&[u8], Node<'a>, Node<'a>) -> Result<ControlFlow<()>, JsonError>,
    ) -> Result<(), JsonError> {
        let mut unescaped;
        while let Some((key, value)) = self.raw_member()? {
            let name = match key.plain_in(self.text) {
                Some(plain) => plain,
                None => {
                    unescaped = key.string_in(self.text)?;
                    unescaped.as_bytes()
                }
            };
            if visit(name, self.document.node(key), value)?.is_break() {
                break;
            }
        }
        Ok(())
    }

    /// Unoptimised, every copy of this and of `item` would add all its locals to a frame of the readers that recurse.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn raw_member(&mut self) -> Result<Option<(Mark, Node<'a>)>, JsonError> {
        let (name, first) = match self.plain_name() {
            Some((name, b'"', Some(end))) => {
                self.separator = b',';
                return Ok(Some((name, self.document.node(self.take(end, Kind::String)))));
            }
            Some((name, first, _)) => (name, first),
            None if self.peek() == b'}' => return Ok(None),
            None => {
                // By value, so that the caller's cursor can stay in registers.
                let found = self.clone().any_name().inspect_err(|_| self.separator = DONE)?;
                let Some((name, offset)) = found else { return Ok(None) };
                self.offset = offset;
                (name, self.peek())
            }
        };
        self.separator = b',';
        Ok(Some((name, self.value(first)?)))
    }

    /// Steps to a member's value, and gives its name and the value's first byte. The next five stops must be the
    /// separator, two quotes, a colon and that byte, so white space costs nothing. Otherwise it does not move.
    ///
    /// If the sixth stop is a quote, it gives the offset after that too, which is the end of a short string.
    #[inline(always)]
    fn plain_name(&mut self) -> Option<(Mark, u8, Option<usize>)> {
        let window: &[u8; 64] = self.text.as_bytes().get(self.offset..self.offset + 64)?.first_chunk()?;
        let mut stops = self.stops.from(self.offset)?;
        let mut next = |wanted: u8| {
            let at = NonZero::new(stops)?.trailing_zeros() as usize;
            stops &= stops - 1;
            (window[at] == wanted).then_some(at)
        };
        let (_, open, close, _) = (next(self.separator)?, next(b'"')?, next(b'"')?, next(b':')?);
        let value = NonZero::new(stops)?.trailing_zeros() as usize;
        let name = Mark::new(Kind::String, self.offset + open, self.offset + close + 1, 0);
        let sixth = NonZero::new(stops & (stops - 1)).map(|later| later.trailing_zeros() as usize);
        let end = sixth.filter(|at| window[*at] == b'"').map(|at| self.offset + at + 1);
        self.offset += value;
        Some((name, window[value], end))
    }

    /// A member's name and the offset after its colon, however they are written.
    #[inline(never)]
    fn any_name(mut self) -> Result<Option<(Mark, usize)>, JsonError> {
        match self.advance(b'}')? {
            None => return Ok(None),
            Some(b'"') => {}
            Some(_) => return Err(self.fault("expected a member's name in double quotes")),
        }
        let name = self.string()?;
        if self.peek() == b':' { Ok(Some((name, self.offset + 1))) } else { Err(self.fault("expected `:`")) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self) -> Result<Option<Node<'a>>, JsonError> {
        match self.advance(b']')? {
            Some(first) => self.value(first).map(Some),
            None => Ok(None),
        }
    }

    /// Steps over the separator and gives the next byte, or finds that the container ends here.
    #[inline(always)]
    fn advance(&mut self, closing: u8) -> Result<Option<u8>, JsonError> {
        let byte = self.peek();
        if byte == self.separator {
            self.offset += 1;
            self.separator = b',';
            Ok(Some(self.peek()).filter(|next| byte == b',' || *next != closing))
        } else if byte == closing || self.separator == DONE {
            Ok(None)
        } else {
            Err(self.fault("expected `,` or a closing bracket"))
        }
    }

    /// The value that starts here, with the byte `first`.
    #[inline(always)]
    fn value(&mut self, first: u8) -> Result<Node<'a>, JsonError> {
        // Apart from the match, which becomes an indirect jump, for the three commonest cases.
        if first == b'"' {
            return Ok(self.document.node(self.string()?));
        } else if first | 0x20 == b'{' {
            return Ok(self.document.node(self.container(if first == b'{' { Kind::Object } else { Kind::Array })?));
        }
        let mark = match first {
            b'-' | b'0'..=b'9' => self.number(),
            b't' => self.word("true", Kind::Bool)?,
            b'f' => self.word("false", Kind::Bool)?,
            b'n' => self.word("null", Kind::Null)?,
            _ => return Err(self.fault("expected a value")),
        };
        Ok(self.document.node(mark))
    }

    #[inline(always)]
    fn string(&mut self) -> Result<Mark, JsonError> {
        let mut from = self.offset + 1;
        let mut plain = true;
        while let Some(stop) = self.stops.next(from) {
            match self.text.as_bytes().get(stop) {
                Some(b'"') if plain => return Ok(self.take(stop + 1, Kind::String)),
                Some(b'"') => return Ok(self.take(stop + 1, Kind::String).escaped()),
                _ => (from, plain) = (stop + 1, false),
            }
        }
        Err(self.fault("this string never ends"))
    }

    #[inline(always)]
    fn container(&mut self, kind: Kind) -> Result<Mark, JsonError> {
        let Some(container) = self.document.index.container(self.container) else {
            return Err(self.fault("this bracket is never closed"));
        };
        let mark = self.take(container.end as usize, kind);
        self.container = container.next;
        Ok(mark)
    }

    #[inline(always)]
    fn number(&mut self) -> Mark {
        let mut end = self.offset + 1;
        while let Some(b'0'..=b'9' | b'.' | b'e' | b'E' | b'+' | b'-') = self.text.as_bytes().get(end) {
            end += 1;
        }
        self.take(end, Kind::Number)
    }

    #[inline(always)]
    fn word(&mut self, word: &str, kind: Kind) -> Result<Mark, JsonError> {
        let end = self.offset + word.len();
        if self.text.as_bytes().get(self.offset..end) == Some(word.as_bytes()) {
            Ok(self.take(end, kind))
        } else {
            Err(self.fault("expected a value"))
        }
    }

    #[inline(always)]
    fn take(&mut self, end: usize, kind: Kind) -> Mark {
        let start = std::mem::replace(&mut self.offset, end);
        Mark::new(kind, start, end, self.container)
    }

    /// Steps over white space and gives the byte after it, or 0 at the end of the text.
    #[inline(always)]
    fn peek(&mut self) -> u8 {
        let bytes = self.text.as_bytes();
        if let Some(&byte @ b'!'..) = bytes.get(self.offset) {
            return byte;
        }
        self.offset = self.stops.next(self.offset).unwrap_or(bytes.len());
        bytes.get(self.offset).copied().unwrap_or(0)
    }

    #[inline(always)]
    fn fault(&mut self, problem: &str) -> JsonError {
        self.separator = DONE;
        JsonError::syntax(self.text, self.offset, problem)
    }
}
