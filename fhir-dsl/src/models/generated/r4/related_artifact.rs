//! The RelatedArtifact datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Attachment, Extension, Extra, RelatedArtifactType, parts};

/// The [`RelatedArtifact`](https://hl7.org/fhir/R4/datatypes.html#RelatedArtifact) datatype.
#[derive(Clone)]
pub struct RelatedArtifact {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<RelatedArtifactType>,
    /// `label`: string, 0..1.
    pub label: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `citation`: markdown, 0..1.
    pub citation: Option<String>,
    /// `url`: url, 0..1.
    pub url: Option<String>,
    /// `document`: Attachment, 0..1.
    pub document: Option<Attachment>,
    /// `resource`: canonical, 0..1.
    pub resource: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RelatedArtifact 498: id extension r#type label display citation url document resource }

json!(RelatedArtifact);
