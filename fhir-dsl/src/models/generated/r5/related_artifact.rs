//! The RelatedArtifact datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Attachment, CodeableConcept, Extension, Extra, PublicationStatus, Reference, RelatedArtifactType, parts};
use crate::Date;

/// The [`RelatedArtifact`](https://hl7.org/fhir/R5/datatypes.html#RelatedArtifact) datatype.
#[derive(Clone)]
pub struct RelatedArtifact {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<RelatedArtifactType>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// `label`: string, 0..1.
    pub label: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `citation`: markdown, 0..1.
    pub citation: Option<String>,
    /// `document`: Attachment, 0..1.
    pub document: Option<Attachment>,
    /// `resource`: canonical, 0..1.
    pub resource: Option<String>,
    /// `resourceReference`: Reference, 0..1.
    pub resource_reference: Option<Reference>,
    /// `publicationStatus`: code, 0..1.
    pub publication_status: Option<PublicationStatus>,
    /// `publicationDate`: date, 0..1.
    pub publication_date: Option<Date>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RelatedArtifact 635: id extension r#type classifier label display citation document resource resource_reference
    publication_status publication_date
}

json!(RelatedArtifact);
