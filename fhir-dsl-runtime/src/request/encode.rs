//! The one percent-encoder, for URLs, forms, `If-None-Exist` and Bundle entries.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// All but the unreserved characters and `:`, which some servers do not decode in a parameter's name.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b':');

/// Encodes a name, a value or a path segment.
pub(crate) fn percent_encode(text: &str) -> String {
    utf8_percent_encode(text, ENCODED).to_string()
}

/// Encodes pairs as a query, without the `?`.
pub(crate) fn query<'a, Name: AsRef<str> + 'a, Value: AsRef<str> + 'a>(
    pairs: impl IntoIterator<Item = &'a (Name, Value)>,
) -> String {
    let mut query = String::new();
    for (name, value) in pairs {
        if !query.is_empty() {
            query.push('&');
        }
        query.extend(utf8_percent_encode(name.as_ref(), ENCODED));
        query.push('=');
        query.extend(utf8_percent_encode(value.as_ref(), ENCODED));
    }
    query
}

/// The path of a resource, or of one of its versions.
pub(crate) fn resource_path(resource_type: &str, id: &str, version: Option<&str>) -> Result<String> {
    let version = version.map(checked_id).transpose()?.map(|version| format!("/_history/{version}"));
    Ok(format!("{resource_type}/{}{}", checked_id(id)?, version.unwrap_or_default()))
}

/// An id as a path segment.
pub(crate) fn checked_id(id: &str) -> Result<String> {
    fhir_dsl_schema::rules::check_id(id).map_err(|problem| Error::new(ErrorKind::InvalidQuery, problem))?;
    Ok(percent_encode(id))
}
