//! From bytes to text: byte-order marks, UTF-16 and declared character sets.

use std::borrow::Cow;

use super::JsonError;

/// How the first bytes of a text say that it is encoded.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
    Utf32,
}

impl Encoding {
    /// The encoding, and the length of its byte-order mark. JSON starts with ASCII, so the zeros show it without a mark.
    pub fn of(start: &[u8]) -> (Self, usize) {
        match start {
            [0xEF, 0xBB, 0xBF, ..] => (Self::Utf8, 3),
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] | [1..0x80, 0, 0, 0, ..] | [0, 0, 0, 1..0x80, ..] => {
                (Self::Utf32, 0)
            }
            [0xFF, 0xFE, ..] => (Self::Utf16 { big_endian: false }, 2),
            [0xFE, 0xFF, ..] => (Self::Utf16 { big_endian: true }, 2),
            [1..0x80, 0, ..] => (Self::Utf16 { big_endian: false }, 0),
            [0, 1..0x80, ..] => (Self::Utf16 { big_endian: true }, 0),
            _ => (Self::Utf8, 0),
        }
    }
}

/// The text in `bytes`. A byte-order mark outranks `charset`, which is what a `Content-Type` declared.
///
/// Nothing is guessed and nothing is replaced: bytes that are not valid in their encoding are an error.
pub fn text<'a>(bytes: Cow<'a, [u8]>, charset: Option<&str>) -> Result<Cow<'a, str>, JsonError> {
    let charset = charset.map(|name| name.trim_matches(['"', ' ']).to_ascii_lowercase());
    match (Encoding::of(&bytes), charset.as_deref()) {
        ((Encoding::Utf32, _), _) => Err(utf32()),
        ((Encoding::Utf16 { big_endian }, mark), _) => utf16(&bytes[mark..], big_endian).map(Cow::Owned),
        ((_, mark @ 1..), _) | ((_, mark), None | Some("" | "utf-8" | "utf8" | "us-ascii")) => utf8(bytes, mark),
        _ if bytes.is_ascii() => utf8(bytes, 0),
        (_, Some("iso-8859-1" | "iso8859-1" | "iso_8859-1" | "latin1" | "windows-1252" | "cp1252")) => {
            Ok(bytes.iter().copied().map(windows_1252).collect())
        }
        (_, Some(other)) => Err(JsonError::new(format!(
            "the declared encoding {} is not supported; FHIR requires UTF-8, and UTF-16, ISO-8859-1 and \
             Windows-1252 are read too",
            fhir_dsl_schema::quoted(other, 40)
        ))),
    }
}

fn utf8(bytes: Cow<'_, [u8]>, mark: usize) -> Result<Cow<'_, str>, JsonError> {
    match bytes {
        Cow::Borrowed(bytes) => {
            simdutf8::compat::from_utf8(&bytes[mark..]).map(Cow::Borrowed).map_err(|error| error.valid_up_to())
        }
        Cow::Owned(mut bytes) => {
            bytes.drain(..mark);
            String::from_utf8(bytes).map(Cow::Owned).map_err(|error| error.utf8_error().valid_up_to())
        }
    }
    .map_err(|sound| not_utf8(sound + mark))
}

pub(super) fn utf16(bytes: &[u8], big_endian: bool) -> Result<String, JsonError> {
    let (units, []) = bytes.as_chunks::<2>() else {
        return Err(JsonError::new("the text is UTF-16, and is cut short in the middle of a character"));
    };
    let unit = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    char::decode_utf16(units.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .map_err(|_| JsonError::new("the text is not valid UTF-16: it has half of a surrogate pair"))
}

pub(super) fn not_utf8(offset: usize) -> JsonError {
    JsonError::new(format!(
        "the text is not valid UTF-8 at byte {offset}, and no other encoding is declared; FHIR requires UTF-8"
    ))
}

pub(super) fn utf32() -> JsonError {
    JsonError::new("the text is UTF-32, which is not supported; FHIR requires UTF-8")
}

/// ISO-8859-1 has only control characters from 0x80 to 0x9F. A server that sends them means Windows-1252's.
fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    match byte {
        0x80..0xA0 => FROM_0X80.chars().nth(usize::from(byte - 0x80)).unwrap_or(char::from(byte)),
        _ => char::from(byte),
    }
}
