//! The text of a literal reference: `Patient/1`.

use crate::error::{Error, ErrorKind, Result};

/// The type and id that a relative or absolute reference ends in, without any version. A URN, a `#contained`
/// reference and a conditional one have neither.
pub fn split_reference(text: &str) -> Option<(&str, &str)> {
    if text.contains(['?', '#']) {
        return None;
    }
    let mut segments = text.rsplit('/');
    let (mut id, mut resource_type) = (segments.next()?, segments.next()?);
    if resource_type == "_history" {
        (id, resource_type) = (segments.next()?, segments.next()?);
    }
    let is_type = resource_type.starts_with(|c: char| c.is_ascii_uppercase())
        && resource_type.bytes().all(|byte| byte.is_ascii_alphanumeric());
    (is_type && !id.is_empty()).then_some((resource_type, id))
}

/// `Type/id`, unless the id would make that point somewhere else.
pub fn literal_reference(resource_type: &str, id: Option<&str>) -> Result<String> {
    let problem = match id {
        None => "it has no id yet; create it first, or add it to a transaction and use that entry's reference",
        Some(id) if matches!(id.trim(), "" | "." | "..") || id.contains(['/', '?', '#']) => {
            "its id is empty, `.` or `..`, or holds `/`, `?` or `#`"
        }
        Some(id) => return Ok(format!("{resource_type}/{id}")),
    };
    Err(Error::new(ErrorKind::Invalid, format!("cannot refer to this {resource_type}: {problem}")))
}
