//! The ObservationDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AdministrativeGender, CodeableConcept, Coding, ContactDetail, Contained, Device, DeviceDefinition, Extension,
    Extra, Identifier, Meta, Narrative, ObservationDataType, ObservationRangeCategory, Period, PublicationStatus,
    Questionnaire, Range, Reference, SpecimenDefinition, UsageContext, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`ObservationDefinition`](https://hl7.org/fhir/R5/observationdefinition-definitions.html#ObservationDefinition)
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<ObservationDefinitionVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `copyrightLabel`: string, 0..1.
    pub copyright_label: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `derivedFromCanonical`: canonical to ObservationDefinition, 0..*.
    pub derived_from_canonical: Vec<String>,
    /// `derivedFromUri`: uri, 0..*.
    pub derived_from_uri: Vec<String>,
    /// `subject`: CodeableConcept, 0..*.
    pub subject: Vec<CodeableConcept>,
    /// `performerType`: CodeableConcept, 0..1.
    pub performer_type: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `permittedDataType`: code, 0..*.
    pub permitted_data_type: Vec<ObservationDataType>,
    /// `multipleResultsAllowed`: boolean, 0..1.
    pub multiple_results_allowed: Option<bool>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `specimen`: Reference, 0..*.
    pub specimen: Vec<Reference<SpecimenDefinition>>,
    /// `device`: Reference, 0..*.
    pub device: Vec<Reference<(Device, DeviceDefinition)>>,
    /// `preferredReportName`: string, 0..1.
    pub preferred_report_name: Option<String>,
    /// `permittedUnit`: Coding, 0..*.
    pub permitted_unit: Vec<Coding>,
    /// `qualifiedValue`: ObservationDefinition.qualifiedValue, 0..*.
    pub qualified_value: Vec<ObservationDefinitionQualifiedValue>,
    /// `hasMember`: Reference, 0..*.
    pub has_member: Vec<Reference<(ObservationDefinition, Questionnaire)>>,
    /// `component`: ObservationDefinition.component, 0..*.
    pub component: Vec<ObservationDefinitionComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ObservationDefinition 558: id meta implicit_rules language text contained extension modifier_extension url
    identifier version version_algorithm name title status experimental date publisher contact description use_context
    jurisdiction purpose copyright copyright_label approval_date last_review_date effective_period
    derived_from_canonical derived_from_uri subject performer_type category code permitted_data_type
    multiple_results_allowed body_site method specimen device preferred_report_name permitted_unit qualified_value
    has_member component
}

json!(ObservationDefinition);

/// The types of `ObservationDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum ObservationDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { ObservationDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { ObservationDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`ObservationDefinition.component`](https://hl7.org/fhir/R5/observationdefinition-definitions.html#ObservationDefinition.component)
/// element.
#[derive(Clone)]
pub struct ObservationDefinitionComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `permittedDataType`: code, 0..*.
    pub permitted_data_type: Vec<ObservationDataType>,
    /// `permittedUnit`: Coding, 0..*.
    pub permitted_unit: Vec<Coding>,
    /// `qualifiedValue`: ObservationDefinition.qualifiedValue, 0..*.
    pub qualified_value: Vec<ObservationDefinitionQualifiedValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ObservationDefinitionComponent 559: id extension modifier_extension code permitted_data_type permitted_unit
    qualified_value
}

/// The
/// [`ObservationDefinition.qualifiedValue`](https://hl7.org/fhir/R5/observationdefinition-definitions.html#ObservationDefinition.qualifiedValue)
/// element.
#[derive(Clone)]
pub struct ObservationDefinitionQualifiedValue {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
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
    /// `rangeCategory`: code, 0..1.
    pub range_category: Option<ObservationRangeCategory>,
    /// `range`: Range, 0..1.
    pub range: Option<Range>,
    /// `validCodedValueSet`: canonical to ValueSet, 0..1.
    pub valid_coded_value_set: Option<String>,
    /// `normalCodedValueSet`: canonical to ValueSet, 0..1.
    pub normal_coded_value_set: Option<String>,
    /// `abnormalCodedValueSet`: canonical to ValueSet, 0..1.
    pub abnormal_coded_value_set: Option<String>,
    /// `criticalCodedValueSet`: canonical to ValueSet, 0..1.
    pub critical_coded_value_set: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ObservationDefinitionQualifiedValue 560: id extension modifier_extension context applies_to gender age
    gestational_age condition range_category range valid_coded_value_set normal_coded_value_set abnormal_coded_value_set
    critical_coded_value_set
}

resource!(ObservationDefinition D1 D4 D7);

impl ObservationDefinition {
    /// `category`: a token parameter on `ObservationDefinition.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `ObservationDefinition.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `experimental`: a token parameter on `ObservationDefinition.experimental`.
    pub const EXPERIMENTAL: Param<Self, kind::Token<bool>> = Param::new("experimental");
    /// `identifier`: a token parameter on `ObservationDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `method`: a token parameter on `ObservationDefinition.method`.
    pub const METHOD: Param<Self, kind::Token> = Param::new("method");
    /// `status`: a token parameter on `ObservationDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `ObservationDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `ObservationDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
}

fhir_dsl_runtime::searchable!(ObservationDefinition: );
