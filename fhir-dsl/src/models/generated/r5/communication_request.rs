//! The CommunicationRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CareTeam, CodeableConcept, CodeableReference, Contained, Device, Encounter, Endpoint,
    Extension, Extra, Group, HealthcareService, Identifier, Meta, Narrative, Organization, Patient, Period,
    Practitioner, PractitionerRole, Reference, RelatedPerson, RequestIntent, RequestPriority, RequestStatus, parts,
};
use crate::DateTime;

/// The [`CommunicationRequest`](https://hl7.org/fhir/R5/communicationrequest-definitions.html#CommunicationRequest)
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
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<RequestIntent>,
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
            Endpoint,
            Group,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `informationProvider`: Reference, 0..*.
    pub information_provider: Vec<
        Reference<(
            Device,
            Endpoint,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `reason`: CodeableReference, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CommunicationRequest 159: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on replaces group_identifier status status_reason intent category priority do_not_perform medium subject about
    encounter payload occurrence authored_on requester recipient information_provider reason note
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

/// The
/// [`CommunicationRequest.payload`](https://hl7.org/fhir/R5/communicationrequest-definitions.html#CommunicationRequest.payload)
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

record! { CommunicationRequestPayload 160: id extension modifier_extension content }

/// The types of `CommunicationRequest.payload.content[x]`.
#[derive(Clone)]
pub enum CommunicationRequestPayloadContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Reference),
    /// `contentCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { CommunicationRequestPayloadContent "content": 0 Attachment 1 Reference 2 CodeableConcept }

resource!(CommunicationRequest D0 D3 D4);
