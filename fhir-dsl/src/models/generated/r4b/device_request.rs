//! The DeviceRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CareTeam, ClaimResponse, CodeableConcept, Condition, Contained, Coverage, Device, DiagnosticReport,
    DocumentReference, Encounter, Extension, Extra, Group, HealthcareService, Identifier, Location, Meta, Narrative,
    Observation, Organization, Patient, Period, Practitioner, PractitionerRole, Provenance, Quantity, Range, Reference,
    RelatedPerson, RequestIntent, RequestPriority, RequestStatus, Timing, parts,
};
use crate::DateTime;

/// The [`DeviceRequest`](https://hl7.org/fhir/R4B/devicerequest-definitions.html#DeviceRequest) resource.
#[derive(Clone)]
pub struct DeviceRequest {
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
    /// `instantiatesCanonical`: canonical to ActivityDefinition or PlanDefinition, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference>,
    /// `priorRequest`: Reference, 0..*.
    pub prior_request: Vec<Reference>,
    /// `groupIdentifier`: Identifier, 0..1.
    pub group_identifier: Option<Identifier>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<RequestStatus>,
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<RequestIntent>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `code[x]`: 1..1.
    pub code: Option<DeviceRequestCode>,
    /// `parameter`: DeviceRequest.parameter, 0..*.
    pub parameter: Vec<DeviceRequestParameter>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<DeviceRequestOccurrence>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `requester`: Reference, 0..1.
    pub requester: Option<Reference<(Device, Organization, Practitioner, PractitionerRole)>>,
    /// `performerType`: CodeableConcept, 0..1.
    pub performer_type: Option<CodeableConcept>,
    /// `performer`: Reference, 0..1.
    pub performer: Option<
        Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation)>>,
    /// `insurance`: Reference, 0..*.
    pub insurance: Vec<Reference<(ClaimResponse, Coverage)>>,
    /// `supportingInfo`: Reference, 0..*.
    pub supporting_info: Vec<Reference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `relevantHistory`: Reference, 0..*.
    pub relevant_history: Vec<Reference<Provenance>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceRequest 221: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on prior_request group_identifier status intent priority code
    parameter subject encounter occurrence authored_on requester performer_type performer reason_code reason_reference
    insurance supporting_info note relevant_history
}

json!(DeviceRequest);

/// The types of `DeviceRequest.code[x]`.
#[derive(Clone)]
pub enum DeviceRequestCode {
    /// `codeReference`
    Reference(Reference<Device>),
    /// `codeCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { DeviceRequestCode "code": 0 Reference 1 CodeableConcept }

/// The types of `DeviceRequest.occurrence[x]`.
#[derive(Clone)]
pub enum DeviceRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { DeviceRequestOccurrence "occurrence": 0 DateTime 1 Period 2 Timing }

/// The [`DeviceRequest.parameter`](https://hl7.org/fhir/R4B/devicerequest-definitions.html#DeviceRequest.parameter)
/// element.
#[derive(Clone)]
pub struct DeviceRequestParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<DeviceRequestParameterValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceRequestParameter 222: id extension modifier_extension code value }

/// The types of `DeviceRequest.parameter.value[x]`.
#[derive(Clone)]
pub enum DeviceRequestParameterValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueBoolean`
    Boolean(bool),
}

choice! { DeviceRequestParameterValue "value": 0 CodeableConcept 1 Quantity 2 Range 3 Boolean }

resource!(DeviceRequest D0 D5 D0);
