//! The forms of a reference's text.

use fhir_dsl_schema::rules::check_id;

use crate::error::{Error, ErrorKind, Result};

/// What the text of a `Reference.reference` or a `fullUrl` names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Address<'a> {
    /// `#id`. With no id, it is the container itself.
    Contained(&'a str),
    /// `[base/]Type/id[/_history/version]`
    Rest(Rest<'a>),
    /// A URN, a search, or anything else that only an equal `fullUrl` can answer.
    Opaque,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rest<'a> {
    /// Empty for a relative reference.
    pub base: &'a str,
    pub resource_type: &'a str,
    pub id: &'a str,
    pub version: Option<&'a str>,
}

impl<'a> Address<'a> {
    #[inline]
    pub fn of(text: &'a str) -> Self {
        match text.strip_prefix('#') {
            Some(id) => Self::Contained(id),
            None => Rest::of(text).map_or(Self::Opaque, Self::Rest),
        }
    }
}

impl<'a> Rest<'a> {
    #[inline]
    fn of(text: &'a str) -> Option<Self> {
        if text.bytes().fold(false, |found, byte| found | (byte == b'?') | (byte == b'#')) {
            return None;
        }
        let (mut rest, mut id) = last_segment(text);
        let (mut base, mut resource_type) = last_segment(rest);
        let mut version = None;
        if resource_type == "_history" {
            version = Some(id);
            (rest, id) = last_segment(base);
            (base, resource_type) = last_segment(rest);
        }
        let is_type = resource_type.starts_with(|c: char| c.is_ascii_uppercase())
            && resource_type.bytes().all(|byte| byte.is_ascii_alphanumeric());
        // A path with no host, such as `/fhir/Patient/1`, is on the server at hand.
        let base = if base.starts_with('/') && !base.starts_with("//") { "" } else { base };
        (is_type && !id.is_empty()).then_some(Self { base, resource_type, id, version })
    }
}

#[inline]
fn last_segment(text: &str) -> (&str, &str) {
    match text.bytes().rposition(|byte| byte == b'/') {
        Some(slash) => (&text[..slash], &text[slash + 1..]),
        None => ("", text),
    }
}

/// The type and id that a relative or absolute reference ends in, without any version. A URN, a `#contained`
/// reference and a conditional one have neither.
pub fn split_reference(text: &str) -> Option<(&str, &str)> {
    Rest::of(text).map(|rest| (rest.resource_type, rest.id))
}

/// `Type/id`, unless the id would make that point somewhere else.
pub fn literal_reference(resource_type: &str, id: Option<&str>) -> Result<String> {
    let problem = match id.map(|id| (id, check_id(id))) {
        Some((id, Ok(()))) => return Ok(format!("{resource_type}/{id}")),
        Some((_, Err(problem))) => problem,
        None => "it has no id yet; create it first, or add it to a transaction and use that entry's reference".into(),
    };
    Err(Error::new(ErrorKind::Invalid, format!("cannot refer to this {resource_type}: {problem}")))
}

/// Whether two base URLs differ at most in a default port, the case of the host, or a slash at the end.
pub(crate) fn same_base(a: &str, b: &str) -> bool {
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
