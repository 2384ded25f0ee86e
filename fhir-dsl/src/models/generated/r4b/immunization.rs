//! The Immunization resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Condition, Contained, DiagnosticReport, Encounter, Extension, Extra, Identifier,
    ImmunizationStatus, Location, Meta, Narrative, Observation, Organization, Patient, Practitioner, PractitionerRole,
    Quantity, Reference, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`Immunization`](https://hl7.org/fhir/R4B/immunization-definitions.html#Immunization) resource.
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<ImmunizationStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `vaccineCode`: CodeableConcept, 1..1.
    pub vaccine_code: Option<CodeableConcept>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrence[x]`: 1..1.
    pub occurrence: Option<ImmunizationOccurrence>,
    /// `recorded`: dateTime, 0..1.
    pub recorded: Option<DateTime>,
    /// `primarySource`: boolean, 0..1.
    pub primary_source: Option<bool>,
    /// `reportOrigin`: CodeableConcept, 0..1.
    pub report_origin: Option<CodeableConcept>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `manufacturer`: Reference, 0..1.
    pub manufacturer: Option<Reference<Organization>>,
    /// `lotNumber`: string, 0..1.
    pub lot_number: Option<String>,
    /// `expirationDate`: date, 0..1.
    pub expiration_date: Option<Date>,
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
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, Observation)>>,
    /// `isSubpotent`: boolean, 0..1. It can change the meaning of the rest.
    pub is_subpotent: Option<bool>,
    /// `subpotentReason`: CodeableConcept, 0..*.
    pub subpotent_reason: Vec<CodeableConcept>,
    /// `education`: Immunization.education, 0..*.
    pub education: Vec<ImmunizationEducation>,
    /// `programEligibility`: CodeableConcept, 0..*.
    pub program_eligibility: Vec<CodeableConcept>,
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
    Immunization 332: id meta implicit_rules language text contained extension modifier_extension identifier status
    status_reason vaccine_code patient encounter occurrence recorded primary_source report_origin location manufacturer
    lot_number expiration_date site route dose_quantity performer note reason_code reason_reference is_subpotent
    subpotent_reason education program_eligibility funding_source reaction protocol_applied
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

/// The [`Immunization.education`](https://hl7.org/fhir/R4B/immunization-definitions.html#Immunization.education)
/// element.
#[derive(Clone)]
pub struct ImmunizationEducation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `documentType`: string, 0..1.
    pub document_type: Option<String>,
    /// `reference`: uri, 0..1.
    pub reference: Option<String>,
    /// `publicationDate`: dateTime, 0..1.
    pub publication_date: Option<DateTime>,
    /// `presentationDate`: dateTime, 0..1.
    pub presentation_date: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImmunizationEducation 333: id extension modifier_extension document_type reference publication_date
    presentation_date
}

/// The [`Immunization.performer`](https://hl7.org/fhir/R4B/immunization-definitions.html#Immunization.performer)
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
    pub actor: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImmunizationPerformer 334: id extension modifier_extension function actor }

/// The
/// [`Immunization.protocolApplied`](https://hl7.org/fhir/R4B/immunization-definitions.html#Immunization.protocolApplied)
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
    /// `doseNumber[x]`: 1..1.
    pub dose_number: Option<ImmunizationProtocolAppliedDoseNumber>,
    /// `seriesDoses[x]`: 0..1.
    pub series_doses: Option<ImmunizationProtocolAppliedSeriesDoses>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImmunizationProtocolApplied 335: id extension modifier_extension series authority target_disease dose_number
    series_doses
}

/// The types of `Immunization.protocolApplied.doseNumber[x]`.
#[derive(Clone)]
pub enum ImmunizationProtocolAppliedDoseNumber {
    /// `doseNumberPositiveInt`
    PositiveInt(u32),
    /// `doseNumberString`
    String(String),
}

choice! { ImmunizationProtocolAppliedDoseNumber "doseNumber": 0 PositiveInt 1 String }

choice_from! { ImmunizationProtocolAppliedDoseNumber: PositiveInt(u32) String(String) }

/// The types of `Immunization.protocolApplied.seriesDoses[x]`.
#[derive(Clone)]
pub enum ImmunizationProtocolAppliedSeriesDoses {
    /// `seriesDosesPositiveInt`
    PositiveInt(u32),
    /// `seriesDosesString`
    String(String),
}

choice! { ImmunizationProtocolAppliedSeriesDoses "seriesDoses": 0 PositiveInt 1 String }

choice_from! { ImmunizationProtocolAppliedSeriesDoses: PositiveInt(u32) String(String) }

/// The [`Immunization.reaction`](https://hl7.org/fhir/R4B/immunization-definitions.html#Immunization.reaction) element.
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
    /// `detail`: Reference, 0..1.
    pub detail: Option<Reference<Observation>>,
    /// `reported`: boolean, 0..1.
    pub reported: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImmunizationReaction 336: id extension modifier_extension date detail reported }

resource!(Immunization D1 D0 D0);

impl Immunization {
    /// `date`: a date parameter on `(Immunization.occurrence as dateTime)`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `Immunization.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `Immunization.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `lot-number`: a string parameter on `Immunization.lotNumber`.
    pub const LOT_NUMBER: Param<Self, kind::String> = Param::new("lot-number");
    /// `manufacturer`: a reference parameter on `Immunization.manufacturer`, to Organization.
    pub const MANUFACTURER: Param<Self, kind::Reference<Organization>> = Param::new("manufacturer");
    /// `patient`: a reference parameter on `Immunization.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `Immunization.performer.actor`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const PERFORMER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("performer");
    /// `reaction`: a reference parameter on `Immunization.reaction.detail`, to Observation.
    pub const REACTION: Param<Self, kind::Reference<Observation>> = Param::new("reaction");
    /// `reaction-date`: a date parameter on `Immunization.reaction.date`.
    pub const REACTION_DATE: Param<Self, kind::Date> = Param::new("reaction-date");
    /// `reason-code`: a token parameter on `Immunization.reasonCode`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Immunization.reasonReference`, to Condition or DiagnosticReport or
    /// Observation.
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
