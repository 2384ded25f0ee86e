//! The formats of the primitive types.

use fhir_dsl_schema::Primitive;

use crate::json::Kind;
use crate::model::moment::{self, Flaw};

/// The JSON type that holds a primitive.
pub fn json_kind(ty: Primitive) -> Kind {
    match ty {
        Primitive::Boolean => Kind::Bool,
        Primitive::Decimal | Primitive::Integer | Primitive::PositiveInt | Primitive::UnsignedInt => Kind::Number,
        _ => Kind::String,
    }
}

/// Checks the text of a value that has the right JSON type, and is not empty.
pub fn check(text: &str, ty: Primitive) -> Result<(), Flaw> {
    let at_least = |least: i32| text.parse::<i32>().is_ok_and(|number| number >= least);
    let (is_valid, rule) = match ty {
        Primitive::Date | Primitive::DateTime | Primitive::Instant | Primitive::Time => return moment::check(text, ty),
        Primitive::Boolean | Primitive::Decimal | Primitive::Markdown | Primitive::String => return Ok(()),
        Primitive::Integer => (at_least(i32::MIN), "it must be a whole number that fits 32 bits"),
        Primitive::UnsignedInt => (at_least(0), "it must be a whole number from 0 to 2147483647"),
        Primitive::PositiveInt => (at_least(1), "it must be a whole number from 1 to 2147483647"),
        Primitive::Integer64 => (text.parse::<i64>().is_ok(), "it must be a whole number that fits 64 bits"),
        Primitive::Id => (is_id(text), "it must be up to 64 letters, digits, `-` and `.`"),
        Primitive::Code => (is_code(text), "it can have no white space but single spaces between words"),
        Primitive::Uri | Primitive::Url | Primitive::Canonical => (!has_space(text), "it cannot hold white space"),
        Primitive::Oid => (is_oid(text), "it must be `urn:oid:` and numbers with dots between them"),
        Primitive::Uuid => (is_uuid(text), "it must be `urn:uuid:` and a UUID in lower case"),
        Primitive::Base64Binary => (is_base64(text), "it must be padded Base64"),
        Primitive::Xhtml => (is_div(text), "it must be one `div`"),
    };
    if is_valid { Ok(()) } else { Err(rule) }
}

fn has_space(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_whitespace())
}

fn is_id(text: &str) -> bool {
    text.len() <= 64 && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'.'))
}

fn is_code(text: &str) -> bool {
    text.split(' ').all(|word| !word.is_empty() && !has_space(word))
}

fn is_oid(text: &str) -> bool {
    let is_arc =
        |arc: &str| matches!(arc.as_bytes(), [b'0'] | [b'1'..=b'9', ..]) && arc.bytes().all(|b| b.is_ascii_digit());
    let arcs = text.strip_prefix("urn:oid:").and_then(|oid| oid.split_once('.'));
    arcs.is_some_and(|(first, rest)| matches!(first, "0" | "1" | "2") && rest.split('.').all(is_arc))
}

fn is_uuid(text: &str) -> bool {
    text.strip_prefix("urn:uuid:").is_some_and(|uuid| {
        uuid.split('-').map(str::len).eq([8, 4, 4, 4, 12])
            && uuid.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f' | b'-'))
    })
}

fn is_base64(text: &str) -> bool {
    let (mut length, mut padding) = (0_usize, 0_usize);
    for byte in text.bytes().filter(|byte| !byte.is_ascii_whitespace()) {
        match byte {
            b'=' => padding += 1,
            b'A'..=b'Z' | b'a'..=b'z' | b'0'..=b'9' | b'+' | b'/' if padding == 0 => {}
            _ => return false,
        }
        length += 1;
    }
    length > 0 && length.is_multiple_of(4) && padding <= 2
}

/// Only the ends are looked at: nothing here parses XML.
fn is_div(text: &str) -> bool {
    let text = text.trim();
    text.starts_with('<') && (text.ends_with("div>") || text.ends_with("/>"))
}
