//! `htmlChecks()`: whether XHTML keeps to what FHIR allows in a narrative.

const ELEMENTS: &str = "a abbr acronym address area b bdo big blockquote br caption cite code col colgroup dd dfn div dl \
    dt em h1 h2 h3 h4 h5 h6 hr i img kbd li map ol p pre q samp small span strong sub sup table tbody td tfoot th thead \
    tr tt ul var";

/// Whether the tags balance, are all for basic formatting and run no script, and there is some text or an image.
pub(super) fn is_narrative(html: &str) -> bool {
    has_content(html) == Some(true)
}

fn has_content(mut rest: &str) -> Option<bool> {
    let (mut open, mut found) = (Vec::new(), false);
    while let Some((text, markup)) = rest.split_once('<') {
        found |= !text.trim().is_empty();
        rest = if let Some(comment) = markup.strip_prefix("!--") {
            comment.split_once("-->")?.1
        } else if let Some(data) = markup.strip_prefix("![CDATA[") {
            let (text, after) = data.split_once("]]>")?;
            found |= !text.trim().is_empty();
            after
        } else if let Some(closing) = markup.strip_prefix('/') {
            let (name, after) = closing.split_once('>')?;
            (open.pop() == Some(name.trim_end())).then_some(after)?
        } else {
            let (name, attributes) =
                markup.split_at(markup.find(|end: char| end.is_whitespace() || matches!(end, '/' | '>'))?);
            ELEMENTS.split(' ').find(|allowed| *allowed == name)?;
            found |= name == "img";
            let end = after_attributes(attributes)?;
            end.strip_prefix("/>").or_else(|| end.strip_prefix('>').inspect(|_| open.push(name)))?
        };
    }
    open.is_empty().then_some(found || !rest.trim().is_empty())
}

/// The text from the end of a tag on, unless an attribute is malformed or holds a script.
fn after_attributes(mut rest: &str) -> Option<&str> {
    let starts_with =
        |text: &str, start: &str| text.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start));
    loop {
        rest = rest.trim_start();
        if rest.starts_with(['/', '>']) {
            return Some(rest);
        }
        let (name, quoted) = rest.split_once('=')?;
        let (quote, value) =
            quoted.trim_start().split_at_checked(1).filter(|(quote, _)| matches!(*quote, "\"" | "'"))?;
        let (value, after) = value.split_once(quote)?;
        let is_name = name.trim_end().bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_:.".contains(&byte));
        if !is_name || starts_with(name, "on") || starts_with(value.trim_start(), "javascript:") {
            return None;
        }
        rest = after;
    }
}
