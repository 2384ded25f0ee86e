//! One value of a document, read only when asked for.

use std::borrow::Cow;
use std::fmt;
use std::ops::ControlFlow;

use super::escape::write_string;
use super::walk::Cursor;
use super::{Document, Items, JsonError, Kind, Mark, Members};

/// Whether to go on to an object's next member.
type Visited = Result<ControlFlow<()>, JsonError>;

/// A value in a [`Document`].
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub(super) document: &'a Document<'a>,
    pub(super) mark: Mark,
}

impl<'a> Node<'a> {
    /// The value's JSON type.
    #[inline]
    pub fn kind(self) -> Kind {
        self.mark.kind()
    }

    /// The value's place, from which [`Document::node`] gives it back.
    #[inline]
    pub fn mark(self) -> Mark {
        self.mark
    }

    /// The value's text, as written.
    #[inline]
    pub fn raw(self) -> &'a str {
        self.document.text().get(self.mark.start()..self.mark.end()).unwrap_or_default()
    }

    /// Whether the value is `null`, `""`, `[]` or `{}`. FHIR forbids them all, and servers send them for "no value".
    #[inline(always)]
    pub fn is_absent(self) -> bool {
        let mark = self.mark;
        if mark.is(Kind::String) {
            mark.end() - mark.start() == 2
        } else if mark.is(Kind::Object) || mark.is(Kind::Array) {
            self.document.index.stops().next(mark.start() + 1) == Some(mark.end() - 1)
        } else {
            mark.is(Kind::Null)
        }
    }

    /// A string's text, with its escapes resolved.
    #[inline(always)]
    pub fn str(self) -> Result<Cow<'a, str>, JsonError> {
        self.expect(Kind::String)?;
        self.mark.string_in(self.document.text())
    }

    /// A boolean's value.
    #[inline]
    pub fn bool(self) -> Result<bool, JsonError> {
        self.expect(Kind::Bool)?;
        Ok(self.raw() == "true")
    }

    /// A number's text, as written.
    #[inline]
    pub fn number(self) -> Result<&'a str, JsonError> {
        self.expect(Kind::Number)?;
        if is_number(self.raw().as_bytes()) {
            Ok(self.raw())
        } else {
            Err(JsonError::syntax(self.document.text(), self.mark.start(), "this number is malformed"))
        }
    }

    /// Like [`bool`](Self::bool), and takes `"true"` and `"false"` too.
    #[inline]
    pub fn lenient_bool(self) -> Result<bool, JsonError> {
        match self.plain() {
            Some(text @ (b"true" | b"false")) => Ok(text == b"true"),
            _ => self.bool(),
        }
    }

    /// Like [`number`](Self::number), and takes a number in quotes too.
    #[inline]
    pub fn lenient_number(self) -> Result<&'a str, JsonError> {
        match self.plain() {
            Some(text) if is_number(text) => Ok(self.raw().trim_matches('"')),
            _ => self.number(),
        }
    }

    /// An object's members.
    #[inline(always)]
    pub fn members(self) -> Result<Members<'a>, JsonError> {
        self.expect(Kind::Object)?;
        Ok(Members(Cursor::inside(self)))
    }

    /// Gives `visit` the name and value of each of an object's members, until it breaks. It is quicker than `members`.
    #[inline(always)]
    pub fn visit(self, mut visit: impl FnMut(&[u8], Self) -> Visited) -> Result<(), JsonError> {
        self.visit_with_keys(
            #[inline(always)]
            |name, _, value| visit(name, value),
        )
    }

    /// Like [`visit`](Self::visit), with each name as a string value too, which outlasts the call.
    #[inline(always)]
    pub fn visit_with_keys(self, visit: impl FnMut(&[u8], Self, Self) -> Visited) -> Result<(), JsonError> {
        self.expect(Kind::Object)?;
        Cursor::inside(self).visit(visit)
    }

    /// The bytes of a string that needs no unescaping.
    #[inline(always)]
    pub fn plain(self) -> Option<&'a [u8]> {
        self.mark.plain_in(self.document.text()).filter(|_| self.mark.is(Kind::String))
    }

    /// An array's items.
    #[inline(always)]
    pub fn items(self) -> Result<Items<'a>, JsonError> {
        self.expect(Kind::Array)?;
        Ok(Items(Cursor::inside(self)))
    }

    /// An object's member `name`, unless it is [absent](Self::is_absent). One that is given twice is an error.
    pub fn get(self, name: &str) -> Result<Option<Node<'a>>, JsonError> {
        self.pick([name]).map(|[found]| found)
    }

    /// Like [`get`](Self::get) for several members, in one pass.
    #[inline(always)]
    pub fn pick<const N: usize>(self, names: [&str; N]) -> Result<[Option<Node<'a>>; N], JsonError> {
        let mut found = [None; N];
        self.visit(
            #[inline(always)]
            |name, value| {
                for (slot, wanted) in found.iter_mut().zip(names) {
                    if same_name(name, wanted.as_bytes()) && slot.replace(value).is_some() {
                        return Err(JsonError::given_twice(wanted));
                    }
                }
                Ok(ControlFlow::Continue(()))
            },
        )?;
        for slot in &mut found {
            slot.take_if(|value| value.is_absent());
        }
        Ok(found)
    }

    /// The text of an object's member `name`.
    pub fn get_str(self, name: &str) -> Result<Option<Cow<'a, str>>, JsonError> {
        self.get(name)?.map(Self::str).transpose().map_err(|error| error.within(name))
    }

    /// Checks the whole value and writes it without white space. Numbers keep their text.
    pub fn write_compact(self, out: &mut String) -> Result<(), JsonError> {
        match self.kind() {
            Kind::String if !self.mark.is_plain() => write_string(out, &self.str()?),
            Kind::Null | Kind::Bool | Kind::String => out.push_str(self.raw()),
            Kind::Number => out.push_str(self.number()?),
            Kind::Array => {
                out.push('[');
                for (index, item) in self.items()?.enumerate() {
                    out.push_str(if index == 0 { "" } else { "," });
                    item?.write_compact(out).map_err(|error| error.at(index))?;
                }
                out.push(']');
            }
            Kind::Object => {
                out.push('{');
                for (index, member) in self.members()?.enumerate() {
                    let (name, value) = member?;
                    out.push_str(if index == 0 { "" } else { "," });
                    write_string(out, &name);
                    out.push(':');
                    value.write_compact(out).map_err(|error| error.within(&name))?;
                }
                out.push('}');
            }
        }
        Ok(())
    }

    /// Gives `error`, a fault in the value `inner`, its path from this value. It searches, so reading need not keep track.
    #[cold]
    pub fn locate(self, inner: Node<'_>, error: JsonError) -> JsonError {
        let holds = |node: &Node<'_>| (node.mark.start()..node.mark.end()).contains(&inner.mark.start());
        if let Ok(members) = self.members()
            && let Some((name, value)) = members.flatten().find(|(_, value)| holds(value))
        {
            value.locate(inner, error).within(&name)
        } else if let Ok(items) = self.items()
            && let Some((index, item)) = items.flatten().enumerate().find(|(_, item)| holds(item))
        {
            item.locate(inner, error).at(index)
        } else {
            error
        }
    }

    /// The value at a mark that was taken in the same document.
    #[inline]
    pub fn at(self, mark: Mark) -> Self {
        self.document.node(mark)
    }

    /// Whether `other` is this very value, in the same document.
    #[inline]
    pub fn is(self, other: Node<'_>) -> bool {
        self.mark == other.mark && std::ptr::addr_eq(self.document, other.document)
    }

    /// Whether `inner` is this value or lies within it, in the same document.
    #[inline]
    pub fn holds(self, inner: Node<'_>) -> bool {
        (self.mark.start()..self.mark.end()).contains(&inner.mark.start())
            && std::ptr::addr_eq(self.document, inner.document)
    }

    /// The byte of its document at which the value starts.
    #[inline]
    pub fn offset(self) -> usize {
        self.mark.start()
    }

    /// A `null` that is nowhere in the document.
    pub fn null(self) -> Self {
        self.document.node(Mark::default())
    }

    /// Fails unless the value is of this kind.
    #[inline(always)]
    pub fn expect(self, kind: Kind) -> Result<(), JsonError> {
        if self.mark.is(kind) { Ok(()) } else { Err(wrong_kind(kind, self.kind())) }
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at byte {}", self.kind(), self.mark.start())
    }
}

#[cold]
fn wrong_kind(expected: Kind, found: Kind) -> JsonError {
    JsonError::new(format!("expected {expected}, found {found}"))
}

/// Two words that may overlap cover nearly any name, and spare a call of `memcmp`.
#[inline(always)]
pub fn same_name(a: &[u8], b: &[u8]) -> bool {
    #[inline(always)]
    fn ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        a.first_chunk::<N>() == b.first_chunk() && a.last_chunk::<N>() == b.last_chunk()
    }
    a.len() == b.len()
        && match a.len() {
            2..4 => ends::<2>(a, b),
            4..8 => ends::<4>(a, b),
            8..=16 => ends::<8>(a, b),
            _ => a == b,
        }
}

/// JSON's grammar for a number: `-? (0 | [1-9] digit*) (. digit+)? ([eE] [+-]? digit+)?`.
fn is_number(text: &[u8]) -> bool {
    fn after_digits(text: &[u8]) -> Option<&[u8]> {
        let count = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
        (count > 0).then(|| &text[count..])
    }
    let rest = match text.strip_prefix(b"-").unwrap_or(text) {
        [b'0', rest @ ..] => Some(rest),
        whole => after_digits(whole),
    };
    let rest = match rest {
        Some([b'.', fraction @ ..]) => after_digits(fraction),
        rest => rest,
    };
    let rest = match rest {
        Some([b'e' | b'E', b'+' | b'-', exponent @ ..] | [b'e' | b'E', exponent @ ..]) => after_digits(exponent),
        rest => rest,
    };
    rest.is_some_and(<[u8]>::is_empty)
}
