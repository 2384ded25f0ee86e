//! The Communication resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CareTeam, CodeableConcept, Condition, Contained, Device, DiagnosticReport,
    DocumentReference, Encounter, EventStatus, Extension, Extra, Group, HealthcareService, Identifier, Meta, Narrative,
    Observation, Organization, Patient, Practitioner, PractitionerRole, Reference, RelatedPerson, RequestPriority,
    parts,
};
use crate::DateTime;

/// The [`Communication`](https://hl7.org/fhir/R4B/communication-definitions.html#Communication) resource.
#[derive(Clone)]
pub struct Communication {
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
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `instantiatesCanonical`: canonical to ActivityDefinition or Measure or OperationDefinition or PlanDefinition or
    /// Questionnaire, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference>,
    /// `inResponseTo`: Reference, 0..*.
    pub in_response_to: Vec<Reference<Communication>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<EventStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `medium`: CodeableConcept, 0..*.
    pub medium: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `topic`: CodeableConcept, 0..1.
    pub topic: Option<CodeableConcept>,
    /// `about`: Reference, 0..*.
    pub about: Vec<Reference>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `sent`: dateTime, 0..1.
    pub sent: Option<DateTime>,
    /// `received`: dateTime, 0..1.
    pub received: Option<DateTime>,
    /// `recipient`: Reference, 0..*.
    pub recipient: Vec<
        Reference<(
            CareTeam,
            Device,
            Group,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `sender`: Reference, 0..1.
    pub sender: Option<
        Reference<(Device, HealthcareService, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation)>>,
    /// `payload`: Communication.payload, 0..*.
    pub payload: Vec<CommunicationPayload>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Communication 139: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on part_of in_response_to status status_reason category priority
    medium subject topic about encounter sent received recipient sender reason_code reason_reference payload note
}

json!(Communication);

/// The [`Communication.payload`](https://hl7.org/fhir/R4B/communication-definitions.html#Communication.payload)
/// element.
#[derive(Clone)]
pub struct CommunicationPayload {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `content[x]`: 1..1.
    pub content: Option<CommunicationPayloadContent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CommunicationPayload 140: id extension modifier_extension content }

/// The types of `Communication.payload.content[x]`.
#[derive(Clone)]
pub enum CommunicationPayloadContent {
    /// `contentString`
    String(String),
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Reference),
}

choice! { CommunicationPayloadContent "content": 0 String 1 Attachment 2 Reference }

resource!(Communication D0 D3 D1);
