//! What the generated `Reference` reads from its text, and how it writes one.

use fhir_dsl_schema::rules::{ResourceUrl, check_id};

use crate::error::{Error, ErrorKind, Result};

/// The type and id that a relative or absolute reference ends in, without any version. A URN, a `#contained`
/// reference and a conditional one have neither.
pub fn split_reference(text: &str) -> Option<(&str, &str)> {
    ResourceUrl::parse(text).map(|url| (url.resource_type, url.id))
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
