//! Rows of text in one string literal, which is how one macro hands data to another.
//!
//! All but a few characters are percent-encoded, so the literal has no escapes and reading it is only splitting.

use proc_macro2::Literal;

/// Ends a section of rows, in a text that has several.
pub const SECTION_END: char = ';';

pub fn push_row<T: AsRef<str>>(text: &mut String, cells: impl IntoIterator<Item = T>) {
    for (at, cell) in cells.into_iter().enumerate() {
        if at > 0 {
            text.push(':');
        }
        for byte in cell.as_ref().bytes() {
            match byte {
                b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' | b'_' | b'.' | b'*' => text.push(char::from(byte)),
                _ => text.push_str(&format!("%{byte:02x}")),
            }
        }
    }
    text.push(',');
}

pub fn rows(text: &str) -> impl Iterator<Item = Vec<String>> {
    text.split_terminator(',').map(|row| row.split(':').map(decoded).collect())
}

/// The text inside a literal that holds rows.
pub fn text_of(literal: &Literal) -> String {
    literal.to_string().trim_matches('"').to_owned()
}

fn decoded(cell: &str) -> String {
    let mut parts = cell.split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for (hex, rest) in parts.filter_map(|part| part.split_at_checked(2)) {
        bytes.extend(u8::from_str_radix(hex, 16));
        bytes.extend_from_slice(rest.as_bytes());
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_comes_back_from_its_literal() {
        let cells = ["", "a:b,c;d", "\"quoted\" \\ 100%", "Zoë\n"];
        let mut text = String::new();
        push_row(&mut text, cells);
        push_row(&mut text, ["next"]);
        let read: Vec<_> = rows(&text_of(&Literal::string(&text))).collect();
        assert_eq!(read, [Vec::from(cells), vec!["next"]]);
    }
}
