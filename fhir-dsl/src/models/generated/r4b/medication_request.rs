//! The MedicationRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CareTeam, ClaimResponse, CodeableConcept, Condition, Contained, Coverage, DetectedIssue,
    Device, Dosage, Duration, Encounter, Extension, Extra, Group, Identifier, ImmunizationRecommendation, Medication,
    MedicationRequestIntent, MedicationRequestStatus, Meta, Narrative, Observation, Organization, Patient, Period,
    Practitioner, PractitionerRole, Provenance, Quantity, Reference, RelatedPerson, RequestPriority, ServiceRequest,
    parts,
};
use crate::{DateTime, Param, kind};

/// The [`MedicationRequest`](https://hl7.org/fhir/R4B/medicationrequest-definitions.html#MedicationRequest) resource.
#[derive(Clone)]
pub struct MedicationRequest {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<MedicationRequestStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<MedicationRequestIntent>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `doNotPerform`: boolean, 0..1. It can change the meaning of the rest.
    pub do_not_perform: Option<bool>,
    /// `reported[x]`: 0..1.
    pub reported: Option<MedicationRequestReported>,
    /// `medication[x]`: 1..1.
    pub medication: Option<MedicationRequestMedication>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `requester`: Reference, 0..1.
    pub requester: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `performer`: Reference, 0..1.
    pub performer:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `performerType`: CodeableConcept, 0..1.
    pub performer_type: Option<CodeableConcept>,
    /// `recorder`: Reference, 0..1.
    pub recorder: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, Observation)>>,
    /// `instantiatesCanonical`: canonical, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(CarePlan, ImmunizationRecommendation, MedicationRequest, ServiceRequest)>>,
    /// `groupIdentifier`: Identifier, 0..1.
    pub group_identifier: Option<Identifier>,
    /// `courseOfTherapyType`: CodeableConcept, 0..1.
    pub course_of_therapy_type: Option<CodeableConcept>,
    /// `insurance`: Reference, 0..*.
    pub insurance: Vec<Reference<(ClaimResponse, Coverage)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `dosageInstruction`: Dosage, 0..*.
    pub dosage_instruction: Vec<Dosage>,
    /// `dispenseRequest`: MedicationRequest.dispenseRequest, 0..1.
    pub dispense_request: Option<MedicationRequestDispenseRequest>,
    /// `substitution`: MedicationRequest.substitution, 0..1.
    pub substitution: Option<MedicationRequestSubstitution>,
    /// `priorPrescription`: Reference, 0..1.
    pub prior_prescription: Option<Reference<MedicationRequest>>,
    /// `detectedIssue`: Reference, 0..*.
    pub detected_issue: Vec<Reference<DetectedIssue>>,
    /// `eventHistory`: Reference, 0..*.
    pub event_history: Vec<Reference<Provenance>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationRequest 423: id meta implicit_rules language text contained extension modifier_extension identifier status
    status_reason intent category priority do_not_perform reported medication subject encounter supporting_information
    authored_on requester performer performer_type recorder reason_code reason_reference instantiates_canonical
    instantiates_uri based_on group_identifier course_of_therapy_type insurance note dosage_instruction dispense_request
    substitution prior_prescription detected_issue event_history
}

json!(MedicationRequest);

/// The types of `MedicationRequest.reported[x]`.
#[derive(Clone)]
pub enum MedicationRequestReported {
    /// `reportedBoolean`
    Boolean(bool),
    /// `reportedReference`
    Reference(Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>),
}

choice! { MedicationRequestReported "reported": 0 Boolean 1 Reference }

choice_from! {
    MedicationRequestReported: Boolean(bool)
    Reference(Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>)
}

/// The types of `MedicationRequest.medication[x]`.
#[derive(Clone)]
pub enum MedicationRequestMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `medicationReference`
    Reference(Reference<Medication>),
}

choice! { MedicationRequestMedication "medication": 0 CodeableConcept 1 Reference }

choice_from! { MedicationRequestMedication: CodeableConcept(CodeableConcept) Reference(Reference<Medication>) }

/// The
/// [`MedicationRequest.dispenseRequest`](https://hl7.org/fhir/R4B/medicationrequest-definitions.html#MedicationRequest.dispenseRequest)
/// element.
#[derive(Clone)]
pub struct MedicationRequestDispenseRequest {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `initialFill`: MedicationRequest.dispenseRequest.initialFill, 0..1.
    pub initial_fill: Option<MedicationRequestDispenseRequestInitialFill>,
    /// `dispenseInterval`: Duration, 0..1.
    pub dispense_interval: Option<Duration>,
    /// `validityPeriod`: Period, 0..1.
    pub validity_period: Option<Period>,
    /// `numberOfRepeatsAllowed`: unsignedInt, 0..1.
    pub number_of_repeats_allowed: Option<u32>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `expectedSupplyDuration`: Duration, 0..1.
    pub expected_supply_duration: Option<Duration>,
    /// `performer`: Reference, 0..1.
    pub performer: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationRequestDispenseRequest 424: id extension modifier_extension initial_fill dispense_interval validity_period
    number_of_repeats_allowed quantity expected_supply_duration performer
}

/// The
/// [`MedicationRequest.dispenseRequest.initialFill`](https://hl7.org/fhir/R4B/medicationrequest-definitions.html#MedicationRequest.dispenseRequest.initialFill)
/// element.
#[derive(Clone)]
pub struct MedicationRequestDispenseRequestInitialFill {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `duration`: Duration, 0..1.
    pub duration: Option<Duration>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationRequestDispenseRequestInitialFill 425: id extension modifier_extension quantity duration }

/// The
/// [`MedicationRequest.substitution`](https://hl7.org/fhir/R4B/medicationrequest-definitions.html#MedicationRequest.substitution)
/// element.
#[derive(Clone)]
pub struct MedicationRequestSubstitution {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `allowed[x]`: 1..1.
    pub allowed: Option<MedicationRequestSubstitutionAllowed>,
    /// `reason`: CodeableConcept, 0..1.
    pub reason: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationRequestSubstitution 426: id extension modifier_extension allowed reason }

/// The types of `MedicationRequest.substitution.allowed[x]`.
#[derive(Clone)]
pub enum MedicationRequestSubstitutionAllowed {
    /// `allowedBoolean`
    Boolean(bool),
    /// `allowedCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { MedicationRequestSubstitutionAllowed "allowed": 0 Boolean 1 CodeableConcept }

choice_from! { MedicationRequestSubstitutionAllowed: Boolean(bool) CodeableConcept(CodeableConcept) }

resource!(MedicationRequest D1 D2 D3);

impl MedicationRequest {
    /// `authoredon`: a date parameter on `MedicationRequest.authoredOn`.
    pub const AUTHOREDON: Param<Self, kind::Date> = Param::new("authoredon");
    /// `category`: a token parameter on `MedicationRequest.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `(MedicationRequest.medication as CodeableConcept)`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `MedicationRequest.dosageInstruction.timing.event`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `MedicationRequest.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `MedicationRequest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `intended-dispenser`: a reference parameter on `MedicationRequest.dispenseRequest.performer`, to Organization.
    pub const INTENDED_DISPENSER: Param<Self, kind::Reference<Organization>> = Param::new("intended-dispenser");
    /// `intended-performer`: a reference parameter on `MedicationRequest.performer`, to CareTeam or Device or
    /// Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const INTENDED_PERFORMER: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("intended-performer");
    /// `intended-performertype`: a token parameter on `MedicationRequest.performerType`.
    pub const INTENDED_PERFORMERTYPE: Param<Self, kind::Token> = Param::new("intended-performertype");
    /// `intent`: a token parameter on `MedicationRequest.intent`.
    pub const INTENT: Param<Self, kind::Token<MedicationRequestIntent>> = Param::new("intent");
    /// `medication`: a reference parameter on `(MedicationRequest.medication as Reference)`, to Medication.
    pub const MEDICATION: Param<Self, kind::Reference<Medication>> = Param::new("medication");
    /// `patient`: a reference parameter on `MedicationRequest.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `priority`: a token parameter on `MedicationRequest.priority`.
    pub const PRIORITY: Param<Self, kind::Token<RequestPriority>> = Param::new("priority");
    /// `requester`: a reference parameter on `MedicationRequest.requester`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const REQUESTER: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("requester");
    /// `status`: a token parameter on `MedicationRequest.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationRequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `MedicationRequest.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicationRequest: Encounter, Patient, Practitioner);
