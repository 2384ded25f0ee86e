//! The rows of one resource, packed in one string, so that a resource costs a single allocation.
//!
//! A cell starts with a tag. A value's tag is followed by its length and its text. The tags and lengths are ASCII.

use std::borrow::Cow;

use fhir_dsl_schema::fhirpath::Type;

use super::{Scalar, typed};
use crate::error::{Error, ErrorKind, Result};
use crate::fhirpath::Value;
use crate::json::{JsonError, Kind, write_string};

/// The most that the rows of one resource may take. Sibling `forEach`s multiply, so a small resource can pass it.
const MOST_BYTES: usize = 128 << 20;

const NULL: u8 = b'-';
const VALUE: u8 = b'=';
const OPEN: u8 = b'[';
const CLOSE: u8 = b']';
/// A length has six bits in each byte. This one says that another byte follows.
const MORE: u8 = 0x40;

/// The rows that one resource gives, or the first cells of each.
#[derive(Default)]
pub struct Rows {
    text: String,
    count: usize,
    /// Where each row but the first starts.
    starts: Vec<usize>,
}

/// One cell, or one end of a list or a nested row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cell<'a> {
    Null,
    /// Text that has passed [`Scalar::check`].
    Value(&'a str),
    Open,
    Close,
}

/// The cells of one row that are still to be read.
pub(crate) struct Cells<'a>(&'a str);

impl Rows {
    /// One row with no cells yet.
    pub(crate) fn one() -> Self {
        Self { text: String::new(), count: 1, starts: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.count
    }

    pub(crate) fn size(&self) -> usize {
        self.text.len() + self.count * size_of::<usize>()
    }

    pub(crate) fn reserve(&mut self, bytes: usize) {
        self.text.reserve(bytes);
    }

    /// A place for [`cut_back`](Self::cut_back).
    pub(crate) fn end(&self) -> usize {
        self.text.len()
    }

    /// Takes back the cells that were added to the last row since it had this end.
    pub(crate) fn cut_back(&mut self, end: usize) {
        self.text.truncate(end);
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Cells<'_>> {
        (0..self.count).map(|row| {
            let start = row.checked_sub(1).map_or(0, |before| self.starts[before]);
            Cells(&self.text[start..self.starts.get(row).copied().unwrap_or(self.text.len())])
        })
    }

    /// Adds a cell to the last row.
    #[inline(always)]
    pub(crate) fn push(&mut self, cell: Cell<'_>) {
        let text = match cell {
            Cell::Null => return self.text.push(NULL.into()),
            Cell::Open => return self.text.push(OPEN.into()),
            Cell::Close => return self.text.push(CLOSE.into()),
            Cell::Value(text) => text,
        };
        self.text.push(VALUE.into());
        let mut length = text.len();
        while length >= MORE.into() {
            self.text.push((length as u8 % MORE + MORE).into());
            length /= usize::from(MORE);
        }
        self.text.push((length as u8).into());
        self.text.push_str(text);
    }

    /// Adds a value as a cell of the type `scalar`, and says whether it was more than a primitive's extensions.
    #[inline(always)]
    pub(crate) fn push_value(&mut self, value: &Value<'_>, scalar: Scalar, is_typed: bool) -> Result<bool, JsonError> {
        let text = match *value {
            Value::Item(item) if !item.has_value() => return Ok(false),
            _ if scalar == Scalar::Json => json_of(value)?.into(),
            Value::Item(item) => match item.node.kind() {
                Kind::Number => item.node.number()?.into(),
                Kind::Bool => item.node.raw().into(),
                _ if matches!(item.ty, Type::Primitive(_)) => item.node.str()?,
                _ => return Err(JsonError::new("this is an object; name an element of it, or give its `type`")),
            },
            Value::String(text) => text.into(),
            computed => Cow::Owned(computed.to_text().unwrap_or_default()),
        };
        match value {
            // Its form has just been checked.
            Value::Item(item) if scalar == Scalar::Double && item.node.kind() == Kind::Number => {
                (!is_typed || typed::is_double(&text)).then_some(()).ok_or_else(|| scalar.misfit())?;
            }
            _ if scalar == Scalar::Text => {}
            _ => scalar.check(&text, is_typed)?,
        }
        if self.text.len() + text.len() > MOST_BYTES {
            return Err(JsonError::past_limit(too_large().to_string()));
        }
        self.push(Cell::Value(&text));
        Ok(true)
    }

    /// Adds these rows below its own.
    pub(crate) fn append(&mut self, more: Self) -> Result<()> {
        if self.count == 0 {
            *self = more;
            return Ok(());
        }
        more.iter().try_for_each(|row| self.push_row([row.0, ""]))
    }

    /// Each of its rows, continued by each of these.
    pub(crate) fn times(&self, right: &Self) -> Result<Self> {
        let mut product = Self::default();
        for left in self.iter() {
            right.iter().try_for_each(|right| product.push_row([left.0, right.0]))?;
        }
        Ok(product)
    }

    fn push_row(&mut self, parts: [&str; 2]) -> Result<()> {
        self.starts.extend((self.count > 0).then_some(self.text.len()));
        self.count += 1;
        self.text.extend(parts);
        if self.size() > MOST_BYTES { Err(too_large()) } else { Ok(()) }
    }
}

#[cold]
fn too_large() -> Error {
    Error::new(ErrorKind::Limit, format!("the rows of this one resource take more than {} MiB", MOST_BYTES >> 20))
}

fn json_of(value: &Value<'_>) -> Result<String, JsonError> {
    let mut json = String::new();
    match *value {
        Value::Item(item) => item.node.write_compact(&mut json)?,
        Value::Boolean(_) | Value::Integer(_) | Value::Long(_) | Value::Decimal(_) => json.extend(value.to_text()),
        Value::Quantity(quantity) => json = quantity.to_json(),
        computed => write_string(&mut json, &computed.to_text().unwrap_or_default()),
    }
    Ok(json)
}

impl<'a> Cells<'a> {
    /// Takes the next cell.
    #[inline(always)]
    pub fn take(&mut self) -> Cell<'a> {
        let bytes = self.0.as_bytes();
        let (cell, end) = match bytes.first() {
            None => return Cell::Close,
            Some(&NULL) => (Cell::Null, 1),
            Some(&OPEN) => (Cell::Open, 1),
            Some(&CLOSE) => (Cell::Close, 1),
            Some(_) if bytes[1] < MORE => {
                let end = 2 + usize::from(bytes[1]);
                (Cell::Value(&self.0[2..end]), end)
            }
            Some(_) => {
                let start = 2 + bytes[1..].iter().take_while(|byte| **byte >= MORE).count();
                let digits = bytes[1..start].iter().rev();
                let end = start + digits.fold(0, |length, byte| length * usize::from(MORE) + usize::from(byte % MORE));
                (Cell::Value(&self.0[start..end]), end)
            }
        };
        self.0 = &self.0[end..];
        cell
    }

    /// Takes the next item of a list that has been opened, or else its end.
    #[inline]
    pub fn item(&mut self) -> Option<Cell<'a>> {
        Some(self.take()).filter(|cell| *cell != Cell::Close)
    }
}
