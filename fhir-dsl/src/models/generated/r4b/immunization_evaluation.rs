//! The ImmunizationEvaluation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Identifier, Immunization, ImmunizationEvaluationStatus, Meta,
    Narrative, Organization, Patient, Reference, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`ImmunizationEvaluation`](https://hl7.org/fhir/R4B/immunizationevaluation-definitions.html#ImmunizationEvaluation)
/// resource.
#[derive(Clone)]
pub struct ImmunizationEvaluation {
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
    pub status: Option<ImmunizationEvaluationStatus>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `authority`: Reference, 0..1.
    pub authority: Option<Reference<Organization>>,
    /// `targetDisease`: CodeableConcept, 1..1.
    pub target_disease: Option<CodeableConcept>,
    /// `immunizationEvent`: Reference, 1..1.
    pub immunization_event: Option<Reference<Immunization>>,
    /// `doseStatus`: CodeableConcept, 1..1.
    pub dose_status: Option<CodeableConcept>,
    /// `doseStatusReason`: CodeableConcept, 0..*.
    pub dose_status_reason: Vec<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `series`: string, 0..1.
    pub series: Option<String>,
    /// `doseNumber[x]`: 0..1.
    pub dose_number: Option<ImmunizationEvaluationDoseNumber>,
    /// `seriesDoses[x]`: 0..1.
    pub series_doses: Option<ImmunizationEvaluationSeriesDoses>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImmunizationEvaluation 337: id meta implicit_rules language text contained extension modifier_extension identifier
    status patient date authority target_disease immunization_event dose_status dose_status_reason description series
    dose_number series_doses
}

json!(ImmunizationEvaluation);

/// The types of `ImmunizationEvaluation.doseNumber[x]`.
#[derive(Clone)]
pub enum ImmunizationEvaluationDoseNumber {
    /// `doseNumberPositiveInt`
    PositiveInt(u32),
    /// `doseNumberString`
    String(String),
}

choice! { ImmunizationEvaluationDoseNumber "doseNumber": 0 PositiveInt 1 String }

choice_from! { ImmunizationEvaluationDoseNumber: PositiveInt(u32) String(String) }

/// The types of `ImmunizationEvaluation.seriesDoses[x]`.
#[derive(Clone)]
pub enum ImmunizationEvaluationSeriesDoses {
    /// `seriesDosesPositiveInt`
    PositiveInt(u32),
    /// `seriesDosesString`
    String(String),
}

choice! { ImmunizationEvaluationSeriesDoses "seriesDoses": 0 PositiveInt 1 String }

choice_from! { ImmunizationEvaluationSeriesDoses: PositiveInt(u32) String(String) }

resource!(ImmunizationEvaluation D1 D0 D1);

impl ImmunizationEvaluation {
    /// `date`: a date parameter on `ImmunizationEvaluation.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `dose-status`: a token parameter on `ImmunizationEvaluation.doseStatus`.
    pub const DOSE_STATUS: Param<Self, kind::Token> = Param::new("dose-status");
    /// `identifier`: a token parameter on `ImmunizationEvaluation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `immunization-event`: a reference parameter on `ImmunizationEvaluation.immunizationEvent`, to Immunization.
    pub const IMMUNIZATION_EVENT: Param<Self, kind::Reference<Immunization>> = Param::new("immunization-event");
    /// `patient`: a reference parameter on `ImmunizationEvaluation.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `ImmunizationEvaluation.status`.
    pub const STATUS: Param<Self, kind::Token<ImmunizationEvaluationStatus>> = Param::new("status");
    /// `target-disease`: a token parameter on `ImmunizationEvaluation.targetDisease`.
    pub const TARGET_DISEASE: Param<Self, kind::Token> = Param::new("target-disease");
}

fhir_dsl_runtime::searchable!(ImmunizationEvaluation: Patient);
