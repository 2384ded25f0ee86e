//! The DocumentManifest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, DocumentReferenceStatus, Encounter, Extension, Extra, Group, Identifier, Meta,
    Narrative, Organization, Patient, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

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

impl DocumentManifest {
    /// `author`: a reference parameter on `DocumentManifest.author`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const AUTHOR: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("author");
    /// `created`: a date parameter on `DocumentManifest.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `description`: a string parameter on `DocumentManifest.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `DocumentManifest.masterIdentifier | DocumentManifest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `item`: a reference parameter on `DocumentManifest.content`.
    pub const ITEM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("item");
    /// `patient`: a reference parameter on `DocumentManifest.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `recipient`: a reference parameter on `DocumentManifest.recipient`, to Organization or Patient or Practitioner
    /// or PractitionerRole or RelatedPerson.
    pub const RECIPIENT: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("recipient");
    /// `related-id`: a token parameter on `DocumentManifest.related.identifier`.
    pub const RELATED_ID: Param<Self, kind::Token<kind::Identifiers>> = Param::new("related-id");
    /// `related-ref`: a reference parameter on `DocumentManifest.related.ref`.
    pub const RELATED_REF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("related-ref");
    /// `source`: a uri parameter on `DocumentManifest.source`.
    pub const SOURCE: Param<Self, kind::Uri> = Param::new("source");
    /// `status`: a token parameter on `DocumentManifest.status`.
    pub const STATUS: Param<Self, kind::Token<DocumentReferenceStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `DocumentManifest.subject`, to Device or Group or Patient or Practitioner.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Patient, Practitioner)>> = Param::new("subject");
    /// `type`: a token parameter on `DocumentManifest.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(DocumentManifest: Device, Encounter, Patient, Practitioner, RelatedPerson);
