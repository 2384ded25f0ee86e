//! Gives a page of the manual to rustdoc, where each page is a module and a link to a file leads nowhere.

use std::path::Path;

/// The text of `docs/<name>.md` in the crate that is being documented.
pub(crate) fn page(name: &str) -> String {
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    match std::fs::read_to_string(Path::new(&folder).join(format!("docs/{name}.md"))) {
        Ok(text) => with_module_links(&text),
        // `docs` is a symbolic link, which some checkouts on Windows lack.
        Err(error) => format!("`docs/{name}.md` could not be read: {error}."),
    }
}

/// Points links to other pages at their modules, and leaves only the text of links to the source.
fn with_module_links(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once("](")
        && let Some((target, after)) = after.split_once(')')
    {
        match (target.split_once(".md"), before.rsplit_once('[')) {
            (_, Some((before, label))) if target.starts_with("../") => text.extend([before, label]),
            (Some((page, anchor)), _) if !page.contains('/') => {
                text.extend([before, "](../", page, "/index.html", anchor, ")"]);
            }
            _ => text.extend([before, "](", target, ")"]),
        }
        rest = after;
    }
    text + rest
}

#[cfg(test)]
mod tests {
    #[test]
    fn links_to_pages_lead_to_modules_and_links_to_the_source_are_text() {
        assert_eq!(
            super::with_module_links(
                "[a](rows.md#paths), [b](#here), [c](../ARCHITECTURE.md), [d](https://x.org/y.md)."
            ),
            "[a](../rows/index.html#paths), [b](#here), c, [d](https://x.org/y.md)."
        );
    }
}
