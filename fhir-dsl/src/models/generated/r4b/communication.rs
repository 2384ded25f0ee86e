//! The Communication resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Annotation, Attachment, CareTeam, CodeableConcept, Condition, Contained, Device,
    DiagnosticReport, DocumentReference, Encounter, EventStatus, Extension, Extra, Group, HealthcareService,
    Identifier, Measure, Meta, Narrative, Observation, OperationDefinition, Organization, Patient, PlanDefinition,
    Practitioner, PractitionerRole, Questionnaire, Reference, RelatedPerson, RequestPriority, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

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

choice_from! { CommunicationPayloadContent: String(String) Attachment(Attachment) Reference(Reference) }

resource!(Communication D0 D3 D1);

impl Communication {
    /// `based-on`: a reference parameter on `Communication.basedOn`.
    pub const BASED_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("based-on");
    /// `category`: a token parameter on `Communication.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `encounter`: a reference parameter on `Communication.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `Communication.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `Communication.instantiatesCanonical`, to ActivityDefinition
    /// or Measure or OperationDefinition or PlanDefinition or Questionnaire.
    pub const INSTANTIATES_CANONICAL: Param<
        Self,
        kind::Reference<(ActivityDefinition, Measure, OperationDefinition, PlanDefinition, Questionnaire)>,
    > = Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `Communication.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `medium`: a token parameter on `Communication.medium`.
    pub const MEDIUM: Param<Self, kind::Token> = Param::new("medium");
    /// `part-of`: a reference parameter on `Communication.partOf`.
    pub const PART_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("part-of");
    /// `patient`: a reference parameter on `Communication.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `received`: a date parameter on `Communication.received`.
    pub const RECEIVED: Param<Self, kind::Date> = Param::new("received");
    /// `recipient`: a reference parameter on `Communication.recipient`, to CareTeam or Device or Group or
    /// HealthcareService or Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const RECIPIENT: Param<
        Self,
        kind::Reference<(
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
    > = Param::new("recipient");
    /// `sender`: a reference parameter on `Communication.sender`, to Device or HealthcareService or Organization or
    /// Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const SENDER: Param<
        Self,
        kind::Reference<(
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("sender");
    /// `sent`: a date parameter on `Communication.sent`.
    pub const SENT: Param<Self, kind::Date> = Param::new("sent");
    /// `status`: a token parameter on `Communication.status`.
    pub const STATUS: Param<Self, kind::Token<EventStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Communication.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(Communication: Device, Encounter, Patient, Practitioner, RelatedPerson);
