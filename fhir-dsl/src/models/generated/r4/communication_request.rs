//! The CommunicationRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CareTeam, CodeableConcept, Condition, Contained, Device, DiagnosticReport,
    DocumentReference, Encounter, Extension, Extra, Group, HealthcareService, Identifier, Meta, Narrative, Observation,
    Organization, Patient, Period, Practitioner, PractitionerRole, Reference, RelatedPerson, RequestPriority,
    RequestStatus, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`CommunicationRequest`](https://hl7.org/fhir/R4/communicationrequest-definitions.html#CommunicationRequest)
/// resource.
#[derive(Clone)]
pub struct CommunicationRequest {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference>,
    /// `replaces`: Reference, 0..*.
    pub replaces: Vec<Reference<CommunicationRequest>>,
    /// `groupIdentifier`: Identifier, 0..1.
    pub group_identifier: Option<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<RequestStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `doNotPerform`: boolean, 0..1. It can change the meaning of the rest.
    pub do_not_perform: Option<bool>,
    /// `medium`: CodeableConcept, 0..*.
    pub medium: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `about`: Reference, 0..*.
    pub about: Vec<Reference>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `payload`: CommunicationRequest.payload, 0..*.
    pub payload: Vec<CommunicationRequestPayload>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<CommunicationRequestOccurrence>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `requester`: Reference, 0..1.
    pub requester: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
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
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CommunicationRequest 103: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on replaces group_identifier status status_reason category priority do_not_perform medium subject about
    encounter payload occurrence authored_on requester recipient sender reason_code reason_reference note
}

json!(CommunicationRequest);

/// The types of `CommunicationRequest.occurrence[x]`.
#[derive(Clone)]
pub enum CommunicationRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
}

choice! { CommunicationRequestOccurrence "occurrence": 0 DateTime 1 Period }

choice_from! { CommunicationRequestOccurrence: DateTime(DateTime) Period(Period) }

/// The
/// [`CommunicationRequest.payload`](https://hl7.org/fhir/R4/communicationrequest-definitions.html#CommunicationRequest.payload)
/// element.
#[derive(Clone)]
pub struct CommunicationRequestPayload {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `content[x]`: 1..1.
    pub content: Option<CommunicationRequestPayloadContent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CommunicationRequestPayload 104: id extension modifier_extension content }

/// The types of `CommunicationRequest.payload.content[x]`.
#[derive(Clone)]
pub enum CommunicationRequestPayloadContent {
    /// `contentString`
    String(String),
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Reference),
}

choice! { CommunicationRequestPayloadContent "content": 0 String 1 Attachment 2 Reference }

choice_from! { CommunicationRequestPayloadContent: String(String) Attachment(Attachment) Reference(Reference) }

resource!(CommunicationRequest D0 D2 D7);

impl CommunicationRequest {
    /// `authored`: a date parameter on `CommunicationRequest.authoredOn`.
    pub const AUTHORED: Param<Self, kind::Date> = Param::new("authored");
    /// `based-on`: a reference parameter on `CommunicationRequest.basedOn`.
    pub const BASED_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("based-on");
    /// `category`: a token parameter on `CommunicationRequest.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `encounter`: a reference parameter on `CommunicationRequest.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `group-identifier`: a token parameter on `CommunicationRequest.groupIdentifier`.
    pub const GROUP_IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("group-identifier");
    /// `identifier`: a token parameter on `CommunicationRequest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `medium`: a token parameter on `CommunicationRequest.medium`.
    pub const MEDIUM: Param<Self, kind::Token> = Param::new("medium");
    /// `occurrence`: a date parameter on `(CommunicationRequest.occurrence as dateTime)`.
    pub const OCCURRENCE: Param<Self, kind::Date> = Param::new("occurrence");
    /// `patient`: a reference parameter on `CommunicationRequest.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `priority`: a token parameter on `CommunicationRequest.priority`.
    pub const PRIORITY: Param<Self, kind::Token<RequestPriority>> = Param::new("priority");
    /// `recipient`: a reference parameter on `CommunicationRequest.recipient`, to CareTeam or Device or Group or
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
    /// `replaces`: a reference parameter on `CommunicationRequest.replaces`, to CommunicationRequest.
    pub const REPLACES: Param<Self, kind::Reference<CommunicationRequest>> = Param::new("replaces");
    /// `requester`: a reference parameter on `CommunicationRequest.requester`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const REQUESTER: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("requester");
    /// `sender`: a reference parameter on `CommunicationRequest.sender`, to Device or HealthcareService or Organization
    /// or Patient or Practitioner or PractitionerRole or RelatedPerson.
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
    /// `status`: a token parameter on `CommunicationRequest.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `CommunicationRequest.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(CommunicationRequest: Device, Encounter, Patient, Practitioner, RelatedPerson);
