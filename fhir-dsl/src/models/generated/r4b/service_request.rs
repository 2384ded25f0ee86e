//! The ServiceRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Annotation, CarePlan, CareTeam, ClaimResponse, CodeableConcept, Condition, Contained, Coverage,
    Device, DiagnosticReport, DocumentReference, Encounter, Extension, Extra, Group, HealthcareService, Identifier,
    Location, MedicationRequest, Meta, Narrative, Observation, Organization, Patient, Period, PlanDefinition,
    Practitioner, PractitionerRole, Provenance, Quantity, Range, Ratio, Reference, RelatedPerson, RequestIntent,
    RequestPriority, RequestStatus, Specimen, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ServiceRequest`](https://hl7.org/fhir/R4B/servicerequest-definitions.html#ServiceRequest) resource.
#[derive(Clone)]
pub struct ServiceRequest {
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
    pub based_on: Vec<Reference<(CarePlan, MedicationRequest, ServiceRequest)>>,
    /// `replaces`: Reference, 0..*.
    pub replaces: Vec<Reference<ServiceRequest>>,
    /// `requisition`: Identifier, 0..1.
    pub requisition: Option<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<RequestStatus>,
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<RequestIntent>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `doNotPerform`: boolean, 0..1. It can change the meaning of the rest.
    pub do_not_perform: Option<bool>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `orderDetail`: CodeableConcept, 0..*.
    pub order_detail: Vec<CodeableConcept>,
    /// `quantity[x]`: 0..1.
    pub quantity: Option<ServiceRequestQuantity>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<ServiceRequestOccurrence>,
    /// `asNeeded[x]`: 0..1.
    pub as_needed: Option<ServiceRequestAsNeeded>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `requester`: Reference, 0..1.
    pub requester: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `performerType`: CodeableConcept, 0..1.
    pub performer_type: Option<CodeableConcept>,
    /// `performer`: Reference, 0..*.
    pub performer: Vec<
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
    /// `locationCode`: CodeableConcept, 0..*.
    pub location_code: Vec<CodeableConcept>,
    /// `locationReference`: Reference, 0..*.
    pub location_reference: Vec<Reference<Location>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation)>>,
    /// `insurance`: Reference, 0..*.
    pub insurance: Vec<Reference<(ClaimResponse, Coverage)>>,
    /// `supportingInfo`: Reference, 0..*.
    pub supporting_info: Vec<Reference>,
    /// `specimen`: Reference, 0..*.
    pub specimen: Vec<Reference<Specimen>>,
    /// `bodySite`: CodeableConcept, 0..*.
    pub body_site: Vec<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `patientInstruction`: string, 0..1.
    pub patient_instruction: Option<String>,
    /// `relevantHistory`: Reference, 0..*.
    pub relevant_history: Vec<Reference<Provenance>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ServiceRequest 562: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on replaces requisition status intent category priority do_not_perform
    code order_detail quantity subject encounter occurrence as_needed authored_on requester performer_type performer
    location_code location_reference reason_code reason_reference insurance supporting_info specimen body_site note
    patient_instruction relevant_history
}

json!(ServiceRequest);

/// The types of `ServiceRequest.quantity[x]`.
#[derive(Clone)]
pub enum ServiceRequestQuantity {
    /// `quantityQuantity`
    Quantity(Quantity),
    /// `quantityRatio`
    Ratio(Box<Ratio>),
    /// `quantityRange`
    Range(Box<Range>),
}

choice! { ServiceRequestQuantity "quantity": 0 Quantity 1 Ratio 2 Range }

choice_from! { ServiceRequestQuantity: Quantity(Quantity) Ratio(Ratio) Range(Range) }

/// The types of `ServiceRequest.occurrence[x]`.
#[derive(Clone)]
pub enum ServiceRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { ServiceRequestOccurrence "occurrence": 0 DateTime 1 Period 2 Timing }

choice_from! { ServiceRequestOccurrence: DateTime(DateTime) Period(Period) Timing(Timing) }

/// The types of `ServiceRequest.asNeeded[x]`.
#[derive(Clone)]
pub enum ServiceRequestAsNeeded {
    /// `asNeededBoolean`
    Boolean(bool),
    /// `asNeededCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { ServiceRequestAsNeeded "asNeeded": 0 Boolean 1 CodeableConcept }

choice_from! { ServiceRequestAsNeeded: Boolean(bool) CodeableConcept(CodeableConcept) }

resource!(ServiceRequest D1 D7 D1);

impl ServiceRequest {
    /// `authored`: a date parameter on `ServiceRequest.authoredOn`.
    pub const AUTHORED: Param<Self, kind::Date> = Param::new("authored");
    /// `based-on`: a reference parameter on `ServiceRequest.basedOn`, to CarePlan or MedicationRequest or
    /// ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, MedicationRequest, ServiceRequest)>> =
        Param::new("based-on");
    /// `body-site`: a token parameter on `ServiceRequest.bodySite`.
    pub const BODY_SITE: Param<Self, kind::Token> = Param::new("body-site");
    /// `category`: a token parameter on `ServiceRequest.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `ServiceRequest.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `encounter`: a reference parameter on `ServiceRequest.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `ServiceRequest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `ServiceRequest.instantiatesCanonical`, to ActivityDefinition
    /// or PlanDefinition.
    pub const INSTANTIATES_CANONICAL: Param<Self, kind::Reference<(ActivityDefinition, PlanDefinition)>> =
        Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `ServiceRequest.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `intent`: a token parameter on `ServiceRequest.intent`.
    pub const INTENT: Param<Self, kind::Token<RequestIntent>> = Param::new("intent");
    /// `occurrence`: a date parameter on `ServiceRequest.occurrence`.
    pub const OCCURRENCE: Param<Self, kind::Date> = Param::new("occurrence");
    /// `patient`: a reference parameter on `ServiceRequest.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `ServiceRequest.performer`, to CareTeam or Device or HealthcareService or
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
    /// `performer-type`: a token parameter on `ServiceRequest.performerType`.
    pub const PERFORMER_TYPE: Param<Self, kind::Token> = Param::new("performer-type");
    /// `priority`: a token parameter on `ServiceRequest.priority`.
    pub const PRIORITY: Param<Self, kind::Token<RequestPriority>> = Param::new("priority");
    /// `replaces`: a reference parameter on `ServiceRequest.replaces`, to ServiceRequest.
    pub const REPLACES: Param<Self, kind::Reference<ServiceRequest>> = Param::new("replaces");
    /// `requester`: a reference parameter on `ServiceRequest.requester`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const REQUESTER: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("requester");
    /// `requisition`: a token parameter on `ServiceRequest.requisition`.
    pub const REQUISITION: Param<Self, kind::Token<kind::Identifiers>> = Param::new("requisition");
    /// `specimen`: a reference parameter on `ServiceRequest.specimen`, to Specimen.
    pub const SPECIMEN: Param<Self, kind::Reference<Specimen>> = Param::new("specimen");
    /// `status`: a token parameter on `ServiceRequest.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `ServiceRequest.subject`, to Device or Group or Location or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Location, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(ServiceRequest: Device, Encounter, Patient, Practitioner, RelatedPerson);
