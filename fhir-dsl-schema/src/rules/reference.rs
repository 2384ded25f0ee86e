//! The forms of a reference's text.

use crate::{Schema, Targets};

/// What the text of a `Reference.reference` or a `fullUrl` names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ParsedReference<'a> {
    /// `#id`. With no id, it is the container itself.
    Contained(&'a str),
    /// A resource by its type and id.
    Resource(ResourceUrl<'a>),
    /// A URN, a search, or anything else that only an equal `fullUrl` can answer.
    Opaque,
}

/// `[base/]Type/id[/_history/version]`
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct ResourceUrl<'a> {
    /// Empty for a relative reference.
    pub base: &'a str,
    pub resource_type: &'a str,
    pub id: &'a str,
    pub version: Option<&'a str>,
}

impl<'a> ParsedReference<'a> {
    /// Reads any text.
    #[inline]
    pub fn of(text: &'a str) -> Self {
        match text.strip_prefix('#') {
            Some(id) => Self::Contained(id),
            None => ResourceUrl::parse(text).map_or(Self::Opaque, Self::Resource),
        }
    }
}

impl<'a> ResourceUrl<'a> {
    /// Reads a reference, if it ends in what could be a type and an id.
    #[inline]
    pub fn parse(text: &'a str) -> Option<Self> {
        if text.bytes().fold(false, |found, byte| found | (byte == b'?') | (byte == b'#')) {
            return None;
        }
        let url @ Self { base, resource_type, id, .. } = Self::split(text);
        let is_type = resource_type.starts_with(|c: char| c.is_ascii_uppercase())
            && resource_type.bytes().all(|byte| byte.is_ascii_alphanumeric());
        // A path with no host, such as `/fhir/Patient/1`, is on the server at hand.
        let base = if base.starts_with('/') && !base.starts_with("//") { "" } else { base };
        (is_type && !id.is_empty()).then_some(Self { base, ..url })
    }

    /// The segments of a path that stand in each part's place, whatever they hold.
    #[inline]
    pub fn split(path: &'a str) -> Self {
        let (mut rest, mut id) = last_segment(path);
        let (mut base, mut resource_type) = last_segment(rest);
        let mut version = None;
        if resource_type == "_history" {
            version = Some(id);
            (rest, id) = last_segment(base);
            (base, resource_type) = last_segment(rest);
        }
        Self { base, resource_type, id, version }
    }
}

#[inline]
fn last_segment(text: &str) -> (&str, &str) {
    match text.bytes().rposition(|byte| byte == b'/') {
        Some(slash) => (&text[..slash], &text[slash + 1..]),
        None => ("", text),
    }
}

/// The id that a reference seems to name though it cannot be followed: that of `urn:uuid:id`, of a URL, or a bare one.
pub fn apparent_id(text: &str) -> &str {
    ResourceUrl::parse(text).map_or_else(|| text.strip_prefix("urn:uuid:").unwrap_or(text), |url| url.id)
}

/// Each type and id that a reference which cannot be followed may be meant for. An empty id stands for any.
#[inline]
pub fn apparent_targets<'a>(schema: &'static Schema, text: &'a str, targets: &Targets) -> Vec<(&'static str, &'a str)> {
    match (split_conditional(schema, text), ResourceUrl::parse(text)) {
        (Some((kind, _)), _) => Vec::from_iter(targets.allows(kind).then_some((kind, ""))),
        (None, Some(url)) => Vec::from_iter(schema.resource_name(url.resource_type).map(|kind| (kind, url.id))),
        (None, None) => targets.names(schema).into_iter().map(|kind| (kind, apparent_id(text))).collect(),
    }
}

/// The type and the query of a conditional reference, `Type?query`.
pub fn split_conditional<'a>(schema: &Schema, text: &'a str) -> Option<(&'static str, &'a str)> {
    text.split_once('?').and_then(|(name, query)| Some((schema.resource_name(name)?, query)))
}

/// The URL and the version of a canonical, `url[|version]`.
pub fn split_canonical(text: &str) -> (&str, Option<&str>) {
    text.split_once('|').map_or((text, None), |(url, version)| (url, Some(version)))
}

/// The type that a `Reference.type` names. It is a URI, relative to the specification's own definitions.
pub fn declared_type(uri: &str) -> &str {
    last_segment(uri).1
}

/// Whether a reference with this base is to the server that has the base URLs `home`.
#[inline]
pub fn is_home(base: &str, home: &[impl AsRef<str>]) -> bool {
    base.is_empty() || home.iter().any(|own| same_base(own.as_ref(), base))
}

/// Whether two base URLs differ at most in a default port, the case of the host, or a slash at the end.
pub fn same_base(a: &str, b: &str) -> bool {
    fn parts(url: &str) -> (&str, &str, &str) {
        let (scheme, rest) = url.split_once("://").unwrap_or(("", url));
        let (host, path) = rest.split_once('/').unwrap_or((rest, ""));
        let default_port = if scheme.eq_ignore_ascii_case("https") { ":443" } else { ":80" };
        (scheme, host.strip_suffix(default_port).unwrap_or(host), path.trim_end_matches('/'))
    }
    a == b || {
        let (a, b) = (parts(a), parts(b));
        a.0.eq_ignore_ascii_case(b.0) && a.1.eq_ignore_ascii_case(b.1) && a.2 == b.2
    }
}
