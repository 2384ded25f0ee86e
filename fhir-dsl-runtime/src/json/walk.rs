//! Stepping through the members of an object and the items of an array.

use std::borrow::Cow;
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
    state: State,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    First,
    Later,
    Done,
}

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
    /// Just inside the opening bracket of an array or object.
    #[inline(always)]
    pub fn inside(Node { document, mark }: Node<'a>) -> Self {
        let (offset, container) = (mark.start as usize + 1, mark.container + 1);
        Self::at(document, offset, container)
    }

    #[inline(always)]
    fn at(document: &'a Document<'a>, offset: usize, container: u32) -> Self {
        Self { document, text: document.text(), stops: document.index.stops(), offset, container, state: State::First }
    }

    /// The value that makes up the whole document.
    pub fn only_value(document: &'a Document<'a>) -> Result<Node<'a>, JsonError> {
        let mut cursor = Self::at(document, 0, 0);
        cursor.peek();
        if cursor.offset == cursor.text.len() {
            return Err(JsonError::new("there is no JSON: the text is empty"));
        }
        let value = cursor.value()?;
        cursor.peek();
        if cursor.offset < cursor.text.len() {
            return Err(cursor.fault("there is more text after the end of the value"));
        }
        Ok(value)
    }

    #[inline(always)]
    fn member(&mut self) -> Result<Option<(Cow<'a, str>, Node<'a>)>, JsonError> {
        let Some((name, value)) = self.raw_member()? else { return Ok(None) };
        let name = name.string_in(self.text).inspect_err(|_| self.state = State::Done)?;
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

    #[inline(always)]
    fn raw_member(&mut self) -> Result<Option<(Mark, Node<'a>)>, JsonError> {
        if !self.advance(b'}')? {
            return Ok(None);
        }
        if self.peek() != b'"' {
            return Err(self.fault("expected a member's name in double quotes"));
        }
        let name = self.string()?;
        if self.peek() != b':' {
            return Err(self.fault("expected `:`"));
        }
        self.offset += 1;
        Ok(Some((name, self.value()?)))
    }

    #[inline(always)]
    fn item(&mut self) -> Result<Option<Node<'a>>, JsonError> {
        if self.advance(b']')? { self.value().map(Some) } else { Ok(None) }
    }

    /// Steps over the comma, or finds that the container ends here.
    #[inline(always)]
    fn advance(&mut self, closing: u8) -> Result<bool, JsonError> {
        match (self.state, self.peek()) {
            (State::Later, b',') => self.offset += 1,
            (State::Done, _) => return Ok(false),
            (_, byte) if byte == closing => return Ok(false),
            (State::First, _) => self.state = State::Later,
            (State::Later, _) => return Err(self.fault("expected `,` or a closing bracket")),
        }
        Ok(true)
    }

    #[inline(always)]
    fn value(&mut self) -> Result<Node<'a>, JsonError> {
        let first = self.peek();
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
                Some(b'"') => return Ok(Mark { plain, ..self.take(stop + 1, Kind::String) }),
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
        Mark { start: start as u32, end: end as u32, container: self.container, kind, plain: true }
    }

    /// Steps over white space and gives the byte after it, or 0 at the end of the text.
    #[inline(always)]
    fn peek(&mut self) -> u8 {
        let bytes = self.text.as_bytes();
        loop {
            let byte = bytes.get(self.offset).copied().unwrap_or(0);
            if byte > b' ' || !matches!(byte, b' ' | b'\n' | b'\r' | b'\t') {
                return byte;
            }
            self.offset += 1;
            // Indentation is most of a pretty-printed page, so take up to sixteen spaces in one step.
            if let Some(next) = bytes.get(self.offset..).and_then(<[u8]>::first_chunk) {
                let others = u128::from_le_bytes(*next) ^ u128::from_le_bytes([b' '; 16]);
                self.offset += others.trailing_zeros() as usize / 8;
            }
        }
    }

    #[inline(always)]
    fn fault(&mut self, problem: &str) -> JsonError {
        self.state = State::Done;
        JsonError::syntax(self.text, self.offset, problem)
    }
}
