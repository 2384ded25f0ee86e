//! The DocumentManifest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, DocumentReferenceStatus, Extension, Extra, Group, Identifier, Meta, Narrative,
    Organization, Patient, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::DateTime;

/// The [`DocumentManifest`](https://hl7.org/fhir/R4/documentmanifest-definitions.html#DocumentManifest) resource.
#[derive(Clone)]
pub struct DocumentManifest {
    /// `id`: id, 0..1.
    pub id: Option<String>,
    /// `meta`: Meta, 0..1.
    pub meta: Option<Meta>,
    /// `implicitRules`: uri, 0..1. It can change the meaning of the rest.
    pub implicit_rules: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `text`: Narrative, 0..1.
    pub text: Option<Narrative>,
    /// `contained`: Resource, 0..*.
    pub contained: Contained,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `masterIdentifier`: Identifier, 0..1.
    pub master_identifier: Option<Identifier>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<DocumentReferenceStatus>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Patient, Practitioner)>>,
    /// `created`: dateTime, 0..1.
    pub created: Option<DateTime>,
    /// `author`: Reference, 0..*.
    pub author: Vec<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `recipient`: Reference, 0..*.
    pub recipient: Vec<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `source`: uri, 0..1.
    pub source: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `content`: Reference, 1..*.
    pub content: Vec<Reference>,
    /// `related`: DocumentManifest.related, 0..*.
    pub related: Vec<DocumentManifestRelated>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DocumentManifest 189: id meta implicit_rules language text contained extension modifier_extension master_identifier
    identifier status r#type subject created author recipient source description content related
}

json!(DocumentManifest);

/// The [`DocumentManifest.related`](https://hl7.org/fhir/R4/documentmanifest-definitions.html#DocumentManifest.related)
/// element.
#[derive(Clone)]
pub struct DocumentManifestRelated {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `ref`: Reference, 0..1.
    pub r#ref: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DocumentManifestRelated 190: id extension modifier_extension identifier r#ref }

resource!(DocumentManifest D0 D5 D0);
