//! The ObservationDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AdministrativeGender, CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative,
    ObservationDataType, ObservationRangeCategory, Range, Reference, ValueSet, parts,
};
use crate::Decimal;

/// The [`ObservationDefinition`](https://hl7.org/fhir/R4B/observationdefinition-definitions.html#ObservationDefinition)
/// resource.
#[derive(Clone)]
pub struct ObservationDefinition {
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
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `permittedDataType`: code, 0..*.
    pub permitted_data_type: Vec<ObservationDataType>,
    /// `multipleResultsAllowed`: boolean, 0..1.
    pub multiple_results_allowed: Option<bool>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `preferredReportName`: string, 0..1.
    pub preferred_report_name: Option<String>,
    /// `quantitativeDetails`: ObservationDefinition.quantitativeDetails, 0..1.
    pub quantitative_details: Option<ObservationDefinitionQuantitativeDetails>,
    /// `qualifiedInterval`: ObservationDefinition.qualifiedInterval, 0..*.
    pub qualified_interval: Vec<ObservationDefinitionQualifiedInterval>,
    /// `validCodedValueSet`: Reference, 0..1.
    pub valid_coded_value_set: Option<Reference<ValueSet>>,
    /// `normalCodedValueSet`: Reference, 0..1.
    pub normal_coded_value_set: Option<Reference<ValueSet>>,
    /// `abnormalCodedValueSet`: Reference, 0..1.
    pub abnormal_coded_value_set: Option<Reference<ValueSet>>,
    /// `criticalCodedValueSet`: Reference, 0..1.
    pub critical_coded_value_set: Option<Reference<ValueSet>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ObservationDefinition 472: id meta implicit_rules language text contained extension modifier_extension category code
    identifier permitted_data_type multiple_results_allowed method preferred_report_name quantitative_details
    qualified_interval valid_coded_value_set normal_coded_value_set abnormal_coded_value_set critical_coded_value_set
}

json!(ObservationDefinition);

/// The
/// [`ObservationDefinition.qualifiedInterval`](https://hl7.org/fhir/R4B/observationdefinition-definitions.html#ObservationDefinition.qualifiedInterval)
/// element.
#[derive(Clone)]
pub struct ObservationDefinitionQualifiedInterval {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: code, 0..1.
    pub category: Option<ObservationRangeCategory>,
    /// `range`: Range, 0..1.
    pub range: Option<Range>,
    /// `context`: CodeableConcept, 0..1.
    pub context: Option<CodeableConcept>,
    /// `appliesTo`: CodeableConcept, 0..*.
    pub applies_to: Vec<CodeableConcept>,
    /// `gender`: code, 0..1.
    pub gender: Option<AdministrativeGender>,
    /// `age`: Range, 0..1.
    pub age: Option<Range>,
    /// `gestationalAge`: Range, 0..1.
    pub gestational_age: Option<Range>,
    /// `condition`: string, 0..1.
    pub condition: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ObservationDefinitionQualifiedInterval 473: id extension modifier_extension category range context applies_to gender
    age gestational_age condition
}

/// The
/// [`ObservationDefinition.quantitativeDetails`](https://hl7.org/fhir/R4B/observationdefinition-definitions.html#ObservationDefinition.quantitativeDetails)
/// element.
#[derive(Clone)]
pub struct ObservationDefinitionQuantitativeDetails {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `customaryUnit`: CodeableConcept, 0..1.
    pub customary_unit: Option<CodeableConcept>,
    /// `unit`: CodeableConcept, 0..1.
    pub unit: Option<CodeableConcept>,
    /// `conversionFactor`: decimal, 0..1.
    pub conversion_factor: Option<Decimal>,
    /// `decimalPrecision`: integer, 0..1.
    pub decimal_precision: Option<i32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ObservationDefinitionQuantitativeDetails 474: id extension modifier_extension customary_unit unit conversion_factor
    decimal_precision
}

resource!(ObservationDefinition D1 D3 D5);

fhir_dsl_runtime::searchable!(ObservationDefinition: );
