//! The Meta datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Coding, Extension, Extra, parts};
use crate::Instant;

/// The [`Meta`](https://hl7.org/fhir/R5/datatypes.html#Meta) datatype.
#[derive(Clone)]
pub struct Meta {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `versionId`: id, 0..1.
    pub version_id: Option<String>,
    /// `lastUpdated`: instant, 0..1.
    pub last_updated: Option<Instant>,
    /// `source`: uri, 0..1.
    pub source: Option<String>,
    /// `profile`: canonical to StructureDefinition, 0..*.
    pub profile: Vec<String>,
    /// `security`: Coding, 0..*.
    pub security: Vec<Coding>,
    /// `tag`: Coding, 0..*.
    pub tag: Vec<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Meta 524: id extension version_id last_updated source profile security tag }

json!(Meta);
