//! The DeviceRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Annotation, CareTeam, ClaimResponse, CodeableConcept, Condition, Contained, Coverage, Device,
    DiagnosticReport, DocumentReference, Encounter, Extension, Extra, Group, HealthcareService, Identifier, Location,
    Meta, Narrative, Observation, Organization, Patient, Period, PlanDefinition, Practitioner, PractitionerRole,
    Provenance, Quantity, Range, Reference, RelatedPerson, RequestIntent, RequestPriority, RequestStatus, Timing,
    parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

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

choice_from! { DeviceRequestCode: Reference(Reference<Device>) CodeableConcept(CodeableConcept) }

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

choice_from! { DeviceRequestOccurrence: DateTime(DateTime) Period(Period) Timing(Timing) }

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

choice_from! {
    DeviceRequestParameterValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Range(Range) Boolean(bool)
}

resource!(DeviceRequest D0 D5 D0);

impl DeviceRequest {
    /// `authored-on`: a date parameter on `DeviceRequest.authoredOn`.
    pub const AUTHORED_ON: Param<Self, kind::Date> = Param::new("authored-on");
    /// `based-on`: a reference parameter on `DeviceRequest.basedOn`.
    pub const BASED_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("based-on");
    /// `code`: a token parameter on `(DeviceRequest.code as CodeableConcept)`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `device`: a reference parameter on `(DeviceRequest.code as Reference)`, to Device.
    pub const DEVICE: Param<Self, kind::Reference<Device>> = Param::new("device");
    /// `encounter`: a reference parameter on `DeviceRequest.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `event-date`: a date parameter on `(DeviceRequest.occurrence as dateTime) | (DeviceRequest.occurrence as
    /// Period)`.
    pub const EVENT_DATE: Param<Self, kind::Date> = Param::new("event-date");
    /// `group-identifier`: a token parameter on `DeviceRequest.groupIdentifier`.
    pub const GROUP_IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("group-identifier");
    /// `identifier`: a token parameter on `DeviceRequest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `DeviceRequest.instantiatesCanonical`, to ActivityDefinition
    /// or PlanDefinition.
    pub const INSTANTIATES_CANONICAL: Param<Self, kind::Reference<(ActivityDefinition, PlanDefinition)>> =
        Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `DeviceRequest.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `insurance`: a reference parameter on `DeviceRequest.insurance`, to ClaimResponse or Coverage.
    pub const INSURANCE: Param<Self, kind::Reference<(ClaimResponse, Coverage)>> = Param::new("insurance");
    /// `intent`: a token parameter on `DeviceRequest.intent`.
    pub const INTENT: Param<Self, kind::Token<RequestIntent>> = Param::new("intent");
    /// `patient`: a reference parameter on `DeviceRequest.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `DeviceRequest.performer`, to CareTeam or Device or HealthcareService or
    /// Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("performer");
    /// `prior-request`: a reference parameter on `DeviceRequest.priorRequest`.
    pub const PRIOR_REQUEST: Param<Self, kind::Reference<AnyIncluded>> = Param::new("prior-request");
    /// `requester`: a reference parameter on `DeviceRequest.requester`, to Device or Organization or Practitioner or
    /// PractitionerRole.
    pub const REQUESTER: Param<Self, kind::Reference<(Device, Organization, Practitioner, PractitionerRole)>> =
        Param::new("requester");
    /// `status`: a token parameter on `DeviceRequest.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `DeviceRequest.subject`, to Device or Group or Location or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Location, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(DeviceRequest: Device, Encounter, Patient, Practitioner);
