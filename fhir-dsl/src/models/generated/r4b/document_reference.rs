//! The DocumentReference resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, Coding, CompositionStatus, Contained, Device, DocumentReferenceStatus,
    DocumentRelationshipType, Encounter, EpisodeOfCare, Extension, Extra, Group, Identifier, Meta, Narrative,
    Organization, Patient, Period, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, Instant, Param, kind};

/// The [`DocumentReference`](https://hl7.org/fhir/R4B/documentreference-definitions.html#DocumentReference) resource.
#[derive(Clone)]
pub struct DocumentReference {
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
    /// `docStatus`: code, 0..1.
    pub doc_status: Option<CompositionStatus>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Patient, Practitioner)>>,
    /// `date`: instant, 0..1.
    pub date: Option<Instant>,
    /// `author`: Reference, 0..*.
    pub author: Vec<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `authenticator`: Reference, 0..1.
    pub authenticator: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `custodian`: Reference, 0..1.
    pub custodian: Option<Reference<Organization>>,
    /// `relatesTo`: DocumentReference.relatesTo, 0..*.
    pub relates_to: Vec<DocumentReferenceRelatesTo>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `securityLabel`: CodeableConcept, 0..*.
    pub security_label: Vec<CodeableConcept>,
    /// `content`: DocumentReference.content, 1..*.
    pub content: Vec<DocumentReferenceContent>,
    /// `context`: DocumentReference.context, 0..1.
    pub context: Option<DocumentReferenceContext>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DocumentReference 229: id meta implicit_rules language text contained extension modifier_extension master_identifier
    identifier status doc_status r#type category subject date author authenticator custodian relates_to description
    security_label content context
}

json!(DocumentReference);

/// The
/// [`DocumentReference.content`](https://hl7.org/fhir/R4B/documentreference-definitions.html#DocumentReference.content)
/// element.
#[derive(Clone)]
pub struct DocumentReferenceContent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `attachment`: Attachment, 1..1.
    pub attachment: Option<Attachment>,
    /// `format`: Coding, 0..1.
    pub format: Option<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DocumentReferenceContent 230: id extension modifier_extension attachment format }

/// The
/// [`DocumentReference.context`](https://hl7.org/fhir/R4B/documentreference-definitions.html#DocumentReference.context)
/// element.
#[derive(Clone)]
pub struct DocumentReferenceContext {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `encounter`: Reference, 0..*.
    pub encounter: Vec<Reference<(Encounter, EpisodeOfCare)>>,
    /// `event`: CodeableConcept, 0..*.
    pub event: Vec<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `facilityType`: CodeableConcept, 0..1.
    pub facility_type: Option<CodeableConcept>,
    /// `practiceSetting`: CodeableConcept, 0..1.
    pub practice_setting: Option<CodeableConcept>,
    /// `sourcePatientInfo`: Reference, 0..1.
    pub source_patient_info: Option<Reference<Patient>>,
    /// `related`: Reference, 0..*.
    pub related: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DocumentReferenceContext 231: id extension modifier_extension encounter event period facility_type practice_setting
    source_patient_info related
}

/// The
/// [`DocumentReference.relatesTo`](https://hl7.org/fhir/R4B/documentreference-definitions.html#DocumentReference.relatesTo)
/// element.
#[derive(Clone)]
pub struct DocumentReferenceRelatesTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<DocumentRelationshipType>,
    /// `target`: Reference, 1..1.
    pub target: Option<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DocumentReferenceRelatesTo 232: id extension modifier_extension code target }

resource!(DocumentReference D0 D5 D4);

impl DocumentReference {
    /// `authenticator`: a reference parameter on `DocumentReference.authenticator`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const AUTHENTICATOR: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("authenticator");
    /// `author`: a reference parameter on `DocumentReference.author`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const AUTHOR: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("author");
    /// `category`: a token parameter on `DocumentReference.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `contenttype`: a token parameter on `DocumentReference.content.attachment.contentType`.
    pub const CONTENTTYPE: Param<Self, kind::Token> = Param::new("contenttype");
    /// `custodian`: a reference parameter on `DocumentReference.custodian`, to Organization.
    pub const CUSTODIAN: Param<Self, kind::Reference<Organization>> = Param::new("custodian");
    /// `date`: a date parameter on `DocumentReference.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `DocumentReference.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `encounter`: a reference parameter on `DocumentReference.context.encounter.where(resolve() is Encounter)`, to
    /// Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `event`: a token parameter on `DocumentReference.context.event`.
    pub const EVENT: Param<Self, kind::Token> = Param::new("event");
    /// `facility`: a token parameter on `DocumentReference.context.facilityType`.
    pub const FACILITY: Param<Self, kind::Token> = Param::new("facility");
    /// `format`: a token parameter on `DocumentReference.content.format`.
    pub const FORMAT: Param<Self, kind::Token> = Param::new("format");
    /// `identifier`: a token parameter on `DocumentReference.masterIdentifier | DocumentReference.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `language`: a token parameter on `DocumentReference.content.attachment.language`.
    pub const LANGUAGE: Param<Self, kind::Token> = Param::new("language");
    /// `location`: a uri parameter on `DocumentReference.content.attachment.url`.
    pub const LOCATION: Param<Self, kind::Uri> = Param::new("location");
    /// `patient`: a reference parameter on `DocumentReference.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `DocumentReference.context.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `related`: a reference parameter on `DocumentReference.context.related`.
    pub const RELATED: Param<Self, kind::Reference<AnyIncluded>> = Param::new("related");
    /// `relatesto`: a reference parameter on `DocumentReference.relatesTo.target`, to DocumentReference.
    pub const RELATESTO: Param<Self, kind::Reference<DocumentReference>> = Param::new("relatesto");
    /// `relation`: a token parameter on `DocumentReference.relatesTo.code`.
    pub const RELATION: Param<Self, kind::Token<DocumentRelationshipType>> = Param::new("relation");
    /// `relationship`: a composite parameter on `DocumentReference.relatesTo`, of `relatesto` and `relation`.
    pub const RELATIONSHIP: Param<Self, kind::Composite<(kind::Reference<AnyIncluded>, kind::Token)>> =
        Param::new("relationship");
    /// `security-label`: a token parameter on `DocumentReference.securityLabel`.
    pub const SECURITY_LABEL: Param<Self, kind::Token> = Param::new("security-label");
    /// `setting`: a token parameter on `DocumentReference.context.practiceSetting`.
    pub const SETTING: Param<Self, kind::Token> = Param::new("setting");
    /// `status`: a token parameter on `DocumentReference.status`.
    pub const STATUS: Param<Self, kind::Token<DocumentReferenceStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `DocumentReference.subject`, to Device or Group or Patient or Practitioner.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Patient, Practitioner)>> = Param::new("subject");
    /// `type`: a token parameter on `DocumentReference.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(DocumentReference: Device, Encounter, Patient, Practitioner, RelatedPerson);
