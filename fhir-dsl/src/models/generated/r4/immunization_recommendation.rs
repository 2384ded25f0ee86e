//! The ImmunizationRecommendation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Identifier, Immunization, ImmunizationEvaluation, Meta, Narrative,
    Organization, Patient, Reference, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The
/// [`ImmunizationRecommendation`](https://hl7.org/fhir/R4/immunizationrecommendation-definitions.html#ImmunizationRecommendation)
/// resource.
#[derive(Clone)]
pub struct ImmunizationRecommendation {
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
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `date`: dateTime, 1..1.
    pub date: Option<DateTime>,
    /// `authority`: Reference, 0..1.
    pub authority: Option<Reference<Organization>>,
    /// `recommendation`: ImmunizationRecommendation.recommendation, 1..*.
    pub recommendation: Vec<ImmunizationRecommendationRecommendation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImmunizationRecommendation 293: id meta implicit_rules language text contained extension modifier_extension
    identifier patient date authority recommendation
}

json!(ImmunizationRecommendation);

/// The
/// [`ImmunizationRecommendation.recommendation`](https://hl7.org/fhir/R4/immunizationrecommendation-definitions.html#ImmunizationRecommendation.recommendation)
/// element.
#[derive(Clone)]
pub struct ImmunizationRecommendationRecommendation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `vaccineCode`: CodeableConcept, 0..*.
    pub vaccine_code: Vec<CodeableConcept>,
    /// `targetDisease`: CodeableConcept, 0..1.
    pub target_disease: Option<CodeableConcept>,
    /// `contraindicatedVaccineCode`: CodeableConcept, 0..*.
    pub contraindicated_vaccine_code: Vec<CodeableConcept>,
    /// `forecastStatus`: CodeableConcept, 1..1. It can change the meaning of the rest.
    pub forecast_status: Option<CodeableConcept>,
    /// `forecastReason`: CodeableConcept, 0..*.
    pub forecast_reason: Vec<CodeableConcept>,
    /// `dateCriterion`: ImmunizationRecommendation.recommendation.dateCriterion, 0..*.
    pub date_criterion: Vec<ImmunizationRecommendationRecommendationDateCriterion>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `series`: string, 0..1.
    pub series: Option<String>,
    /// `doseNumber[x]`: 0..1.
    pub dose_number: Option<ImmunizationRecommendationRecommendationDoseNumber>,
    /// `seriesDoses[x]`: 0..1.
    pub series_doses: Option<ImmunizationRecommendationRecommendationSeriesDoses>,
    /// `supportingImmunization`: Reference, 0..*.
    pub supporting_immunization: Vec<Reference<(Immunization, ImmunizationEvaluation)>>,
    /// `supportingPatientInformation`: Reference, 0..*.
    pub supporting_patient_information: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImmunizationRecommendationRecommendation 294: id extension modifier_extension vaccine_code target_disease
    contraindicated_vaccine_code forecast_status forecast_reason date_criterion description series dose_number
    series_doses supporting_immunization supporting_patient_information
}

/// The types of `ImmunizationRecommendation.recommendation.doseNumber[x]`.
#[derive(Clone)]
pub enum ImmunizationRecommendationRecommendationDoseNumber {
    /// `doseNumberPositiveInt`
    PositiveInt(u32),
    /// `doseNumberString`
    String(String),
}

choice! { ImmunizationRecommendationRecommendationDoseNumber "doseNumber": 0 PositiveInt 1 String }

choice_from! { ImmunizationRecommendationRecommendationDoseNumber: PositiveInt(u32) String(String) }

/// The types of `ImmunizationRecommendation.recommendation.seriesDoses[x]`.
#[derive(Clone)]
pub enum ImmunizationRecommendationRecommendationSeriesDoses {
    /// `seriesDosesPositiveInt`
    PositiveInt(u32),
    /// `seriesDosesString`
    String(String),
}

choice! { ImmunizationRecommendationRecommendationSeriesDoses "seriesDoses": 0 PositiveInt 1 String }

choice_from! { ImmunizationRecommendationRecommendationSeriesDoses: PositiveInt(u32) String(String) }

/// The
/// [`ImmunizationRecommendation.recommendation.dateCriterion`](https://hl7.org/fhir/R4/immunizationrecommendation-definitions.html#ImmunizationRecommendation.recommendation.dateCriterion)
/// element.
#[derive(Clone)]
pub struct ImmunizationRecommendationRecommendationDateCriterion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value`: dateTime, 1..1.
    pub value: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImmunizationRecommendationRecommendationDateCriterion 295: id extension modifier_extension code value }

resource!(ImmunizationRecommendation D0 D7 D7);

impl ImmunizationRecommendation {
    /// `date`: a date parameter on `ImmunizationRecommendation.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `ImmunizationRecommendation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `information`: a reference parameter on
    /// `ImmunizationRecommendation.recommendation.supportingPatientInformation`.
    pub const INFORMATION: Param<Self, kind::Reference<AnyIncluded>> = Param::new("information");
    /// `patient`: a reference parameter on `ImmunizationRecommendation.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `ImmunizationRecommendation.recommendation.forecastStatus`.
    pub const STATUS: Param<Self, kind::Token> = Param::new("status");
    /// `support`: a reference parameter on `ImmunizationRecommendation.recommendation.supportingImmunization`, to
    /// Immunization or ImmunizationEvaluation.
    pub const SUPPORT: Param<Self, kind::Reference<(Immunization, ImmunizationEvaluation)>> = Param::new("support");
    /// `target-disease`: a token parameter on `ImmunizationRecommendation.recommendation.targetDisease`.
    pub const TARGET_DISEASE: Param<Self, kind::Token> = Param::new("target-disease");
    /// `vaccine-type`: a token parameter on `ImmunizationRecommendation.recommendation.vaccineCode`.
    pub const VACCINE_TYPE: Param<Self, kind::Token> = Param::new("vaccine-type");
}

fhir_dsl_runtime::searchable!(ImmunizationRecommendation: Patient);
