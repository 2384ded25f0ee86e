//! `encode()`, `decode()`, `escape()` and `unescape()`.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD, URL_SAFE, URL_SAFE_NO_PAD};
use fhir_dsl_schema::fhirpath::Function::{self, Decode, Encode, Escape, Unescape};

use crate::fhirpath::Fault;
use crate::fhirpath::fault::Result;
use crate::json::{Document, write_string};

const ENTITIES: [(char, &str); 5] = [('&', "amp"), ('<', "lt"), ('>', "gt"), ('"', "quot"), ('\'', "#39")];

/// Text that does not decode to UTF-8 gives nothing.
pub(super) fn apply<'a>(function: Function, format: &str, text: &str) -> Result<'a, Option<String>> {
    let utf8 = |bytes: Option<Vec<u8>>| String::from_utf8(bytes?).ok();
    let unpadded = || text.bytes().filter(|byte| *byte != b'=' && !byte.is_ascii_whitespace()).collect::<Vec<_>>();
    Ok(match (function, format) {
        (Encode, "hex") => Some(text.bytes().flat_map(|byte| [byte >> 4, byte & 15]).filter_map(hex_digit).collect()),
        (Encode, "base64") => Some(STANDARD.encode(text)),
        (Encode, "urlbase64") => Some(URL_SAFE.encode(text)),
        (Encode, "ascii") => Some(text.replace(|character: char| !character.is_ascii(), "?")),
        (Decode, "hex") => utf8(text.as_bytes().chunks(2).map(hex_byte).collect()),
        (Decode, "base64") => utf8(STANDARD_NO_PAD.decode(unpadded()).ok()),
        (Decode, "urlbase64") => utf8(URL_SAFE_NO_PAD.decode(unpadded()).ok()),
        (Escape, "html") => Some(
            ENTITIES.iter().fold(text.to_owned(), |text, (plain, name)| text.replace(*plain, &format!("&{name};"))),
        ),
        (Escape, "json") => {
            let mut quoted = String::new();
            write_string(&mut quoted, text);
            Some(quoted[1..quoted.len() - 1].to_owned())
        }
        (Unescape, "html") => Some(unescape_html(text)),
        (Unescape, "json") => unescape_json(text),
        (Encode | Decode, _) => return Err(Fault::new("the encodings are 'hex', 'base64' and 'urlbase64'")),
        _ => return Err(Fault::new("text is escaped for 'html' or for 'json'")),
    })
}

fn hex_digit(value: u8) -> Option<char> {
    char::from_digit(value.into(), 16)
}

fn hex_byte(pair: &[u8]) -> Option<u8> {
    let [high, low] = <[u8; 2]>::try_from(pair).ok()?.map(|digit| char::from(digit).to_digit(16));
    Some((high? * 16 + low?) as u8)
}

fn unescape_html(text: &str) -> String {
    let mut parts = text.split('&');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let entity = part.split_once(';').and_then(|(name, rest)| Some((character_named(name)?, rest)));
        let (character, rest) = entity.unwrap_or(('&', part));
        plain.push(character);
        plain.push_str(rest);
    }
    plain
}

fn character_named(name: &str) -> Option<char> {
    match (name, name.strip_prefix("#x"), name.strip_prefix('#')) {
        (_, Some(hex), _) => char::from_u32(u32::from_str_radix(hex, 16).ok()?),
        (.., Some(decimal)) => char::from_u32(decimal.parse().ok()?),
        ("apos", ..) => Some('\''),
        ("nbsp", ..) => Some('\u{a0}'),
        _ => ENTITIES.iter().find(|entity| entity.1 == name).map(|entity| entity.0),
    }
}

/// Quotes and control characters that are not escaped stay as they are.
fn unescape_json(text: &str) -> Option<String> {
    let (mut json, mut is_escaped) = (String::from('"'), false);
    for character in text.chars() {
        match character {
            '"' | '\0'..='\u{1f}' if !is_escaped => json += &format!("\\u{:04x}", u32::from(character)),
            _ => json.push(character),
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    Some(Document::parse(json + "\"", 0).ok()?.root().str().ok()?.into_owned())
}
