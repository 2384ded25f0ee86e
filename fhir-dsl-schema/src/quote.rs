//! Other people's text in our messages.

/// At most `most` characters of `text`, in quotes and with control characters escaped. `{:.40?}` would give it all.
pub fn quoted(text: &str, most: usize) -> String {
    format!("{:?}", format!("{text:.most$}"))
}

#[test]
fn long_text_is_cut_and_a_line_break_is_escaped() {
    assert_eq!(quoted("é\nb and so on", 3), r#""é\nb""#);
}
