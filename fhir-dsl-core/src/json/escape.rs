//! The escapes of JSON strings, both ways.

use std::fmt::Write;

/// Appends `text` as a JSON string, in quotes.
pub fn write_string(out: &mut String, text: &str) {
    out.reserve(text.len() + 2);
    out.push('"');
    // With no early exit, the compiler checks many bytes a step.
    if text.bytes().fold(false, |found, byte| found | needs_escape(byte)) {
        write_escaped(out, text);
    } else {
        out.push_str(text);
    }
    out.push('"');
}

fn write_escaped(out: &mut String, mut text: &str) {
    while let Some(at) = text.bytes().position(needs_escape) {
        out.push_str(&text[..at]);
        match text.as_bytes()[at] {
            b'"' => out.push_str("\\\""),
            b'\\' => out.push_str("\\\\"),
            b'\n' => out.push_str("\\n"),
            b'\r' => out.push_str("\\r"),
            b'\t' => out.push_str("\\t"),
            control => _ = write!(out, "\\u{control:04x}"),
        }
        text = &text[at + 1..];
    }
    out.push_str(text);
}

#[inline(always)]
fn needs_escape(byte: u8) -> bool {
    (byte < 0x20) | (byte == b'"') | (byte == b'\\')
}

/// The text that the inside of a JSON string stands for.
pub(super) fn unescape(mut inner: &str) -> Result<String, &'static str> {
    const MALFORMED: &str = "this string has a malformed escape";
    let mut out = String::with_capacity(inner.len());
    while let Some(at) = inner.bytes().position(needs_escape) {
        out.push_str(&inner[..at]);
        let escape = inner[at..].strip_prefix('\\').ok_or("this string has a raw line break or control character")?;
        let (letter, rest) = escape.split_at_checked(1).ok_or(MALFORMED)?;
        inner = rest;
        out.push(match letter {
            "\"" => '"',
            "\\" => '\\',
            "/" => '/',
            "b" => '\u{8}',
            "f" => '\u{c}',
            "n" => '\n',
            "r" => '\r',
            "t" => '\t',
            "u" => {
                let first = code_unit(&mut inner).ok_or(MALFORMED)?;
                let mut second = None;
                if let (0xD800..0xDC00, Some(rest)) = (first, inner.strip_prefix("\\u")) {
                    inner = rest;
                    second = code_unit(&mut inner);
                }
                let character = char::decode_utf16([first].into_iter().chain(second)).next().and_then(Result::ok);
                character.ok_or("this string has half of a UTF-16 surrogate pair")?
            }
            _ => return Err(MALFORMED),
        });
    }
    out.push_str(inner);
    Ok(out)
}

fn code_unit(text: &mut &str) -> Option<u16> {
    let (digits, rest) = text.split_at_checked(4)?;
    *text = rest;
    digits.chars().try_fold(0, |unit, digit| Some(unit << 4 | digit.to_digit(16)? as u16))
}
