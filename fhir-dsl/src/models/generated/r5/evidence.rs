//! The Evidence resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Citation, CodeableConcept, Coding, ContactDetail, Contained, EvidenceVariable,
    EvidenceVariableHandling, Extension, Extra, Group, Identifier, Meta, Narrative, PublicationStatus, Quantity, Range,
    Reference, RelatedArtifact, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The [`Evidence`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence) resource.
#[derive(Clone)]
pub struct Evidence {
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
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<EvidenceVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `citeAs[x]`: 0..1.
    pub cite_as: Option<EvidenceCiteAs>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `author`: ContactDetail, 0..*.
    pub author: Vec<ContactDetail>,
    /// `editor`: ContactDetail, 0..*.
    pub editor: Vec<ContactDetail>,
    /// `reviewer`: ContactDetail, 0..*.
    pub reviewer: Vec<ContactDetail>,
    /// `endorser`: ContactDetail, 0..*.
    pub endorser: Vec<ContactDetail>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `copyrightLabel`: string, 0..1.
    pub copyright_label: Option<String>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `assertion`: markdown, 0..1.
    pub assertion: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `variableDefinition`: Evidence.variableDefinition, 1..*.
    pub variable_definition: Vec<EvidenceVariableDefinition>,
    /// `synthesisType`: CodeableConcept, 0..1.
    pub synthesis_type: Option<CodeableConcept>,
    /// `studyDesign`: CodeableConcept, 0..*.
    pub study_design: Vec<CodeableConcept>,
    /// `statistic`: Evidence.statistic, 0..*.
    pub statistic: Vec<EvidenceStatistic>,
    /// `certainty`: Evidence.certainty, 0..*.
    pub certainty: Vec<EvidenceCertainty>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Evidence 309: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title cite_as status experimental date approval_date last_review_date publisher contact
    author editor reviewer endorser use_context purpose copyright copyright_label related_artifact description assertion
    note variable_definition synthesis_type study_design statistic certainty
}

json!(Evidence);

/// The types of `Evidence.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum EvidenceVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { EvidenceVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { EvidenceVersionAlgorithm: String(String) Coding(Coding) }

/// The types of `Evidence.citeAs[x]`.
#[derive(Clone)]
pub enum EvidenceCiteAs {
    /// `citeAsReference`
    Reference(Reference<Citation>),
    /// `citeAsMarkdown`
    Markdown(String),
}

choice! { EvidenceCiteAs "citeAs": 0 Reference 1 Markdown }

choice_from! { EvidenceCiteAs: Reference(Reference<Citation>) Markdown(String) }

/// The [`Evidence.certainty`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence.certainty) element.
#[derive(Clone)]
pub struct EvidenceCertainty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `rating`: CodeableConcept, 0..1.
    pub rating: Option<CodeableConcept>,
    /// `rater`: string, 0..1.
    pub rater: Option<String>,
    /// `subcomponent`: Evidence.certainty, 0..*.
    pub subcomponent: Vec<EvidenceCertainty>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EvidenceCertainty 310: id extension modifier_extension description note r#type rating rater subcomponent }

/// The [`Evidence.statistic`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence.statistic) element.
#[derive(Clone)]
pub struct EvidenceStatistic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `statisticType`: CodeableConcept, 0..1.
    pub statistic_type: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `numberOfEvents`: unsignedInt, 0..1.
    pub number_of_events: Option<u32>,
    /// `numberAffected`: unsignedInt, 0..1.
    pub number_affected: Option<u32>,
    /// `sampleSize`: Evidence.statistic.sampleSize, 0..1.
    pub sample_size: Option<EvidenceStatisticSampleSize>,
    /// `attributeEstimate`: Evidence.statistic.attributeEstimate, 0..*.
    pub attribute_estimate: Vec<EvidenceStatisticAttributeEstimate>,
    /// `modelCharacteristic`: Evidence.statistic.modelCharacteristic, 0..*.
    pub model_characteristic: Vec<EvidenceStatisticModelCharacteristic>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceStatistic 311: id extension modifier_extension description note statistic_type category quantity
    number_of_events number_affected sample_size attribute_estimate model_characteristic
}

/// The
/// [`Evidence.statistic.attributeEstimate`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence.statistic.attributeEstimate)
/// element.
#[derive(Clone)]
pub struct EvidenceStatisticAttributeEstimate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `level`: decimal, 0..1.
    pub level: Option<Decimal>,
    /// `range`: Range, 0..1.
    pub range: Option<Range>,
    /// `attributeEstimate`: Evidence.statistic.attributeEstimate, 0..*.
    pub attribute_estimate: Vec<EvidenceStatisticAttributeEstimate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceStatisticAttributeEstimate 312: id extension modifier_extension description note r#type quantity level range
    attribute_estimate
}

/// The
/// [`Evidence.statistic.modelCharacteristic`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence.statistic.modelCharacteristic)
/// element.
#[derive(Clone)]
pub struct EvidenceStatisticModelCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value`: Quantity, 0..1.
    pub value: Option<Quantity>,
    /// `variable`: Evidence.statistic.modelCharacteristic.variable, 0..*.
    pub variable: Vec<EvidenceStatisticModelCharacteristicVariable>,
    /// `attributeEstimate`: Evidence.statistic.attributeEstimate, 0..*.
    pub attribute_estimate: Vec<EvidenceStatisticAttributeEstimate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceStatisticModelCharacteristic 313: id extension modifier_extension code value variable attribute_estimate
}

/// The
/// [`Evidence.statistic.modelCharacteristic.variable`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence.statistic.modelCharacteristic.variable)
/// element.
#[derive(Clone)]
pub struct EvidenceStatisticModelCharacteristicVariable {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `variableDefinition`: Reference, 1..1.
    pub variable_definition: Option<Reference<(EvidenceVariable, Group)>>,
    /// `handling`: code, 0..1.
    pub handling: Option<EvidenceVariableHandling>,
    /// `valueCategory`: CodeableConcept, 0..*.
    pub value_category: Vec<CodeableConcept>,
    /// `valueQuantity`: Quantity, 0..*.
    pub value_quantity: Vec<Quantity>,
    /// `valueRange`: Range, 0..*.
    pub value_range: Vec<Range>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceStatisticModelCharacteristicVariable 314: id extension modifier_extension variable_definition handling
    value_category value_quantity value_range
}

/// The
/// [`Evidence.statistic.sampleSize`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence.statistic.sampleSize)
/// element.
#[derive(Clone)]
pub struct EvidenceStatisticSampleSize {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `numberOfStudies`: unsignedInt, 0..1.
    pub number_of_studies: Option<u32>,
    /// `numberOfParticipants`: unsignedInt, 0..1.
    pub number_of_participants: Option<u32>,
    /// `knownDataCount`: unsignedInt, 0..1.
    pub known_data_count: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceStatisticSampleSize 315: id extension modifier_extension description note number_of_studies
    number_of_participants known_data_count
}

/// The [`Evidence.variableDefinition`](https://hl7.org/fhir/R5/evidence-definitions.html#Evidence.variableDefinition)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableDefinition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `variableRole`: CodeableConcept, 1..1.
    pub variable_role: Option<CodeableConcept>,
    /// `observed`: Reference, 0..1.
    pub observed: Option<Reference<(EvidenceVariable, Group)>>,
    /// `intended`: Reference, 0..1.
    pub intended: Option<Reference<(EvidenceVariable, Group)>>,
    /// `directnessMatch`: CodeableConcept, 0..1.
    pub directness_match: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableDefinition 316: id extension modifier_extension description note variable_role observed intended
    directness_match
}

resource!(Evidence D0 D7 D0);

impl Evidence {
    /// `context`: a token parameter on `(Evidence.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(Evidence.useContext.value.ofType(Quantity)) |
    /// (Evidence.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `Evidence.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `Evidence.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `Evidence.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `Evidence.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `Evidence.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `Evidence.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `publisher`: a string parameter on `Evidence.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `Evidence.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `Evidence.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `Evidence.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `Evidence.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Evidence: );
