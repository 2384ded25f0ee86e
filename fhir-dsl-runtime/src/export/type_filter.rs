//! The two spellings of `_typeFilter`, and reading either back.
//!
//! Bulk Data 2.0 has one parameter, with commas between its filters, and Azure reads nothing else. Bulk Data 3.0 repeats
//! the parameter, and Helios reads nothing else. Each takes the other's spelling for a narrower filter, without a word.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use url::form_urlencoded;

/// More alternatives than this fit in no URL that a server takes.
const MOST_ALTERNATIVES: usize = 1000;

/// A search whose matches are to be exported.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TypeFilter {
    pub resource_type: String,
    /// Escaped by FHIR's rules, and not percent-encoded.
    pub params: Vec<(String, String)>,
}

/// How several filters, or a list in one, are sent.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spelling {
    /// One parameter, in which each item of a list makes a filter of its own.
    Joined,
    /// A parameter for each filter.
    Repeated,
}

impl Spelling {
    /// The value of each `_typeFilter`, before it is percent-encoded for the URL.
    pub fn write(self, filters: &[&TypeFilter]) -> Result<Vec<String>> {
        if self == Self::Repeated || filters.is_empty() {
            return Ok(filters.iter().map(|filter| filter.text()).collect());
        }
        if filters.iter().map(|filter| filter.count()).fold(0, usize::saturating_add) > MOST_ALTERNATIVES {
            let message = format!(
                "the type filters' lists make more than {MOST_ALTERNATIVES} alternatives; shorten them, or set \
                 `repeat_type_filters(true)` if the server reads lists"
            );
            return Err(Error::new(ErrorKind::InvalidQuery, message));
        }
        let alternatives: Vec<String> = filters.iter().flat_map(|filter| filter.alternatives()).collect();
        Ok(vec![alternatives.join(",")])
    }
}

impl TypeFilter {
    /// The filters in the value of one `_typeFilter`. In either spelling, a comma inside a filter is escaped.
    pub fn read_all(value: &str) -> impl Iterator<Item = Self> {
        value.split(',').map(|filter| {
            let (name, query) = filter.split_once('?').unwrap_or((filter, ""));
            Self { resource_type: name.into(), params: form_urlencoded::parse(query.as_bytes()).into_owned().collect() }
        })
    }

    /// How many filters it makes once its lists are taken apart.
    pub fn count(&self) -> usize {
        self.params.iter().map(|(name, value)| items(name, value).len()).fold(1, usize::saturating_mul)
    }

    fn text(&self) -> String {
        let params: Vec<String> = self.params.iter().map(|(name, value)| param(name, value)).collect();
        format!("{}?{}", self.resource_type, params.join("&"))
    }

    /// The text of a filter for each way to pick one item of every list.
    fn alternatives(&self) -> Vec<String> {
        let mut texts = vec![self.resource_type.clone()];
        for (at, (name, value)) in self.params.iter().enumerate() {
            let (separator, items) = (if at == 0 { '?' } else { '&' }, items(name, value));
            let picks = texts.iter().flat_map(|start| items.iter().map(move |item| (start, item)));
            texts = picks.map(|(start, item)| format!("{start}{separator}{}", param(name, item))).collect();
        }
        texts
    }
}

/// The values of which any one may match.
fn items<'a>(name: &str, value: &'a str) -> Vec<&'a str> {
    // None of a negated list may match, and these four have a syntax of their own.
    if name.ends_with(":not")
        || name.ends_with(":not-in")
        || matches!(name, "_filter" | "_text" | "_content" | "_query")
    {
        return vec![value];
    }
    let (mut items, mut start, mut is_escaped) = (Vec::new(), 0, false);
    for (at, byte) in value.bytes().enumerate() {
        if byte == b',' && !is_escaped {
            items.push(&value[start..at]);
            start = at + 1;
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    items.push(&value[start..]);
    items
}

fn param(name: &str, value: &str) -> String {
    format!("{}={}", escape(name).replace('=', "%3D"), escape(value))
}

/// Azure does not decode the query inside a filter, so only what others would take for syntax is escaped.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        match letter {
            '%' | '&' | ',' | '+' | '#' => escaped += &format!("%{:02X}", u32::from(letter)),
            _ => escaped.push(letter),
        }
    }
    escaped
}
