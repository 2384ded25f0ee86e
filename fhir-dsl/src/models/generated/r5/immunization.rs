//! The Immunization resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CodeableConcept, CodeableReference, Condition, Contained, DiagnosticReport, Encounter,
    Extension, Extra, Identifier, ImmunizationRecommendation, ImmunizationStatus, Location, MedicationRequest, Meta,
    Narrative, Observation, Organization, Patient, Practitioner, PractitionerRole, Quantity, Reference, RelatedPerson,
    ServiceRequest, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`Immunization`](https://hl7.org/fhir/R5/immunization-definitions.html#Immunization) resource.
#[derive(Clone)]
pub struct Immunization {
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
    pub based_on: Vec<Reference<(CarePlan, ImmunizationRecommendation, MedicationRequest, ServiceRequest)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<ImmunizationStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `vaccineCode`: CodeableConcept, 1..1.
    pub vaccine_code: Option<CodeableConcept>,
    /// `administeredProduct`: CodeableReference to Medication, 0..1.
    pub administered_product: Option<CodeableReference>,
    /// `manufacturer`: CodeableReference to Organization, 0..1.
    pub manufacturer: Option<CodeableReference>,
    /// `lotNumber`: string, 0..1.
    pub lot_number: Option<String>,
    /// `expirationDate`: date, 0..1.
    pub expiration_date: Option<Date>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `occurrence[x]`: 1..1.
    pub occurrence: Option<ImmunizationOccurrence>,
    /// `primarySource`: boolean, 0..1.
    pub primary_source: Option<bool>,
    /// `informationSource`: CodeableReference to Organization or Patient or Practitioner or PractitionerRole or
    /// RelatedPerson, 0..1.
    pub information_source: Option<CodeableReference>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `site`: CodeableConcept, 0..1.
    pub site: Option<CodeableConcept>,
    /// `route`: CodeableConcept, 0..1.
    pub route: Option<CodeableConcept>,
    /// `doseQuantity`: Quantity, 0..1.
    pub dose_quantity: Option<Quantity>,
    /// `performer`: Immunization.performer, 0..*.
    pub performer: Vec<ImmunizationPerformer>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or Observation, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `isSubpotent`: boolean, 0..1. It can change the meaning of the rest.
    pub is_subpotent: Option<bool>,
    /// `subpotentReason`: CodeableConcept, 0..*.
    pub subpotent_reason: Vec<CodeableConcept>,
    /// `programEligibility`: Immunization.programEligibility, 0..*.
    pub program_eligibility: Vec<ImmunizationProgramEligibility>,
    /// `fundingSource`: CodeableConcept, 0..1.
    pub funding_source: Option<CodeableConcept>,
    /// `reaction`: Immunization.reaction, 0..*.
    pub reaction: Vec<ImmunizationReaction>,
    /// `protocolApplied`: Immunization.protocolApplied, 0..*.
    pub protocol_applied: Vec<ImmunizationProtocolApplied>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Immunization 401: id meta implicit_rules language text contained extension modifier_extension identifier based_on
    status status_reason vaccine_code administered_product manufacturer lot_number expiration_date patient encounter
    supporting_information occurrence primary_source information_source location site route dose_quantity performer note
    reason is_subpotent subpotent_reason program_eligibility funding_source reaction protocol_applied
}

json!(Immunization);

/// The types of `Immunization.occurrence[x]`.
#[derive(Clone)]
pub enum ImmunizationOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrenceString`
    String(String),
}

choice! { ImmunizationOccurrence "occurrence": 0 DateTime 1 String }

choice_from! { ImmunizationOccurrence: DateTime(DateTime) String(String) }

/// The [`Immunization.performer`](https://hl7.org/fhir/R5/immunization-definitions.html#Immunization.performer)
/// element.
#[derive(Clone)]
pub struct ImmunizationPerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImmunizationPerformer 402: id extension modifier_extension function actor }

/// The
/// [`Immunization.programEligibility`](https://hl7.org/fhir/R5/immunization-definitions.html#Immunization.programEligibility)
/// element.
#[derive(Clone)]
pub struct ImmunizationProgramEligibility {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `program`: CodeableConcept, 1..1.
    pub program: Option<CodeableConcept>,
    /// `programStatus`: CodeableConcept, 1..1.
    pub program_status: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImmunizationProgramEligibility 403: id extension modifier_extension program program_status }

/// The
/// [`Immunization.protocolApplied`](https://hl7.org/fhir/R5/immunization-definitions.html#Immunization.protocolApplied)
/// element.
#[derive(Clone)]
pub struct ImmunizationProtocolApplied {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `series`: string, 0..1.
    pub series: Option<String>,
    /// `authority`: Reference, 0..1.
    pub authority: Option<Reference<Organization>>,
    /// `targetDisease`: CodeableConcept, 0..*.
    pub target_disease: Vec<CodeableConcept>,
    /// `doseNumber`: string, 1..1.
    pub dose_number: Option<String>,
    /// `seriesDoses`: string, 0..1.
    pub series_doses: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImmunizationProtocolApplied 404: id extension modifier_extension series authority target_disease dose_number
    series_doses
}

/// The [`Immunization.reaction`](https://hl7.org/fhir/R5/immunization-definitions.html#Immunization.reaction) element.
#[derive(Clone)]
pub struct ImmunizationReaction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `manifestation`: CodeableReference to Observation, 0..1.
    pub manifestation: Option<CodeableReference>,
    /// `reported`: boolean, 0..1.
    pub reported: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImmunizationReaction 405: id extension modifier_extension date manifestation reported }

resource!(Immunization D1 D1 D0);

impl Immunization {
    /// `date`: a date parameter on `(Immunization.occurrence.ofType(dateTime))`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `Immunization.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `Immunization.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `lot-number`: a string parameter on `Immunization.lotNumber`.
    pub const LOT_NUMBER: Param<Self, kind::String> = Param::new("lot-number");
    /// `manufacturer`: a reference parameter on `Immunization.manufacturer.reference`, to Organization.
    pub const MANUFACTURER: Param<Self, kind::Reference<Organization>> = Param::new("manufacturer");
    /// `patient`: a reference parameter on `Immunization.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `Immunization.performer.actor`, to Organization or Patient or Practitioner
    /// or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `reaction`: a reference parameter on `Immunization.reaction.manifestation.reference`, to Observation.
    pub const REACTION: Param<Self, kind::Reference<Observation>> = Param::new("reaction");
    /// `reaction-date`: a date parameter on `Immunization.reaction.date`.
    pub const REACTION_DATE: Param<Self, kind::Date> = Param::new("reaction-date");
    /// `reason-code`: a token parameter on `Immunization.reason.concept`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Immunization.reason.reference`, to Condition or DiagnosticReport
    /// or Observation.
    pub const REASON_REFERENCE: Param<Self, kind::Reference<(Condition, DiagnosticReport, Observation)>> =
        Param::new("reason-reference");
    /// `series`: a string parameter on `Immunization.protocolApplied.series`.
    pub const SERIES: Param<Self, kind::String> = Param::new("series");
    /// `status`: a token parameter on `Immunization.status`.
    pub const STATUS: Param<Self, kind::Token<ImmunizationStatus>> = Param::new("status");
    /// `status-reason`: a token parameter on `Immunization.statusReason`.
    pub const STATUS_REASON: Param<Self, kind::Token> = Param::new("status-reason");
    /// `target-disease`: a token parameter on `Immunization.protocolApplied.targetDisease`.
    pub const TARGET_DISEASE: Param<Self, kind::Token> = Param::new("target-disease");
    /// `vaccine-code`: a token parameter on `Immunization.vaccineCode`.
    pub const VACCINE_CODE: Param<Self, kind::Token> = Param::new("vaccine-code");
}

fhir_dsl_runtime::searchable!(Immunization: Patient, Practitioner);
