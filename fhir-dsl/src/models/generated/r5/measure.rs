//! The Measure resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, Expression, Extension, Extra, FHIRTypes, Group, Identifier,
    MeasureImprovementNotation, Meta, Narrative, Period, PublicationStatus, Reference, RelatedArtifact, UsageContext,
    parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`Measure`](https://hl7.org/fhir/R5/measure-definitions.html#Measure) resource.
#[derive(Clone)]
pub struct Measure {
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
    pub version_algorithm: Option<MeasureVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `subtitle`: string, 0..1.
    pub subtitle: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `subject[x]`: 0..1.
    pub subject: Option<MeasureSubject>,
    /// `basis`: code, 0..1.
    pub basis: Option<FHIRTypes>,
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
    /// `usage`: markdown, 0..1.
    pub usage: Option<String>,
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
    /// `topic`: CodeableConcept, 0..*.
    pub topic: Vec<CodeableConcept>,
    /// `author`: ContactDetail, 0..*.
    pub author: Vec<ContactDetail>,
    /// `editor`: ContactDetail, 0..*.
    pub editor: Vec<ContactDetail>,
    /// `reviewer`: ContactDetail, 0..*.
    pub reviewer: Vec<ContactDetail>,
    /// `endorser`: ContactDetail, 0..*.
    pub endorser: Vec<ContactDetail>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `library`: canonical to Library, 0..*.
    pub library: Vec<String>,
    /// `disclaimer`: markdown, 0..1.
    pub disclaimer: Option<String>,
    /// `scoring`: CodeableConcept, 0..1.
    pub scoring: Option<CodeableConcept>,
    /// `scoringUnit`: CodeableConcept, 0..1.
    pub scoring_unit: Option<CodeableConcept>,
    /// `compositeScoring`: CodeableConcept, 0..1.
    pub composite_scoring: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `riskAdjustment`: markdown, 0..1.
    pub risk_adjustment: Option<String>,
    /// `rateAggregation`: markdown, 0..1.
    pub rate_aggregation: Option<String>,
    /// `rationale`: markdown, 0..1.
    pub rationale: Option<String>,
    /// `clinicalRecommendationStatement`: markdown, 0..1.
    pub clinical_recommendation_statement: Option<String>,
    /// `improvementNotation`: CodeableConcept, 0..1.
    pub improvement_notation: Option<CodeableConcept>,
    /// `term`: Measure.term, 0..*.
    pub term: Vec<MeasureTerm>,
    /// `guidance`: markdown, 0..1.
    pub guidance: Option<String>,
    /// `group`: Measure.group, 0..*.
    pub group: Vec<MeasureGroup>,
    /// `supplementalData`: Measure.supplementalData, 0..*.
    pub supplemental_data: Vec<MeasureSupplementalData>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Measure 461: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title subtitle status experimental subject basis date publisher contact description
    use_context jurisdiction purpose usage copyright copyright_label approval_date last_review_date effective_period
    topic author editor reviewer endorser related_artifact library disclaimer scoring scoring_unit composite_scoring
    r#type risk_adjustment rate_aggregation rationale clinical_recommendation_statement improvement_notation term
    guidance group supplemental_data
}

json!(Measure);

impl Measure {
    /// What `improvementNotation` has from its required value set.
    #[inline]
    pub fn improvement_notation_code(&self) -> Option<MeasureImprovementNotation> {
        self.improvement_notation.as_ref().and_then(|value| MeasureImprovementNotation::from_codings(&value.coding))
    }
}

/// The types of `Measure.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum MeasureVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { MeasureVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { MeasureVersionAlgorithm: String(String) Coding(Coding) }

/// The types of `Measure.subject[x]`.
#[derive(Clone)]
pub enum MeasureSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
}

choice! { MeasureSubject "subject": 0 CodeableConcept 1 Reference }

choice_from! { MeasureSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) }

/// The [`Measure.group`](https://hl7.org/fhir/R5/measure-definitions.html#Measure.group) element.
#[derive(Clone)]
pub struct MeasureGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `subject[x]`: 0..1.
    pub subject: Option<MeasureGroupSubject>,
    /// `basis`: code, 0..1.
    pub basis: Option<FHIRTypes>,
    /// `scoring`: CodeableConcept, 0..1.
    pub scoring: Option<CodeableConcept>,
    /// `scoringUnit`: CodeableConcept, 0..1.
    pub scoring_unit: Option<CodeableConcept>,
    /// `rateAggregation`: markdown, 0..1.
    pub rate_aggregation: Option<String>,
    /// `improvementNotation`: CodeableConcept, 0..1.
    pub improvement_notation: Option<CodeableConcept>,
    /// `library`: canonical to Library, 0..*.
    pub library: Vec<String>,
    /// `population`: Measure.group.population, 0..*.
    pub population: Vec<MeasureGroupPopulation>,
    /// `stratifier`: Measure.group.stratifier, 0..*.
    pub stratifier: Vec<MeasureGroupStratifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureGroup 462: id extension modifier_extension link_id code description r#type subject basis scoring scoring_unit
    rate_aggregation improvement_notation library population stratifier
}

impl MeasureGroup {
    /// What `improvementNotation` has from its required value set.
    #[inline]
    pub fn improvement_notation_code(&self) -> Option<MeasureImprovementNotation> {
        self.improvement_notation.as_ref().and_then(|value| MeasureImprovementNotation::from_codings(&value.coding))
    }
}

/// The types of `Measure.group.subject[x]`.
#[derive(Clone)]
pub enum MeasureGroupSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
}

choice! { MeasureGroupSubject "subject": 0 CodeableConcept 1 Reference }

choice_from! { MeasureGroupSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) }

/// The [`Measure.group.population`](https://hl7.org/fhir/R5/measure-definitions.html#Measure.group.population) element.
#[derive(Clone)]
pub struct MeasureGroupPopulation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `criteria`: Expression, 0..1.
    pub criteria: Option<Expression>,
    /// `groupDefinition`: Reference, 0..1.
    pub group_definition: Option<Reference<Group>>,
    /// `inputPopulationId`: string, 0..1.
    pub input_population_id: Option<String>,
    /// `aggregateMethod`: CodeableConcept, 0..1.
    pub aggregate_method: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureGroupPopulation 463: id extension modifier_extension link_id code description criteria group_definition
    input_population_id aggregate_method
}

/// The [`Measure.group.stratifier`](https://hl7.org/fhir/R5/measure-definitions.html#Measure.group.stratifier) element.
#[derive(Clone)]
pub struct MeasureGroupStratifier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `criteria`: Expression, 0..1.
    pub criteria: Option<Expression>,
    /// `groupDefinition`: Reference, 0..1.
    pub group_definition: Option<Reference<Group>>,
    /// `component`: Measure.group.stratifier.component, 0..*.
    pub component: Vec<MeasureGroupStratifierComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureGroupStratifier 464: id extension modifier_extension link_id code description criteria group_definition
    component
}

/// The
/// [`Measure.group.stratifier.component`](https://hl7.org/fhir/R5/measure-definitions.html#Measure.group.stratifier.component)
/// element.
#[derive(Clone)]
pub struct MeasureGroupStratifierComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `criteria`: Expression, 0..1.
    pub criteria: Option<Expression>,
    /// `groupDefinition`: Reference, 0..1.
    pub group_definition: Option<Reference<Group>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureGroupStratifierComponent 465: id extension modifier_extension link_id code description criteria
    group_definition
}

/// The [`Measure.supplementalData`](https://hl7.org/fhir/R5/measure-definitions.html#Measure.supplementalData) element.
#[derive(Clone)]
pub struct MeasureSupplementalData {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `usage`: CodeableConcept, 0..*.
    pub usage: Vec<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `criteria`: Expression, 1..1.
    pub criteria: Option<Expression>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureSupplementalData 466: id extension modifier_extension link_id code usage description criteria }

/// The [`Measure.term`](https://hl7.org/fhir/R5/measure-definitions.html#Measure.term) element.
#[derive(Clone)]
pub struct MeasureTerm {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `definition`: markdown, 0..1.
    pub definition: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureTerm 467: id extension modifier_extension code definition }

resource!(Measure D1 D2 D6);

impl Measure {
    /// `composed-of`: a reference parameter on `Measure.relatedArtifact.where(type='composed-of').resource`.
    pub const COMPOSED_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("composed-of");
    /// `context`: a token parameter on `(Measure.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(Measure.useContext.value.ofType(Quantity)) |
    /// (Measure.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `Measure.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `Measure.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `Measure.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `Measure.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `depends-on`: a reference parameter on `Measure.relatedArtifact.where(type='depends-on').resource |
    /// Measure.library`.
    pub const DEPENDS_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("depends-on");
    /// `derived-from`: a reference parameter on `Measure.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `Measure.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `Measure.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `Measure.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `Measure.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `Measure.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `predecessor`: a reference parameter on `Measure.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `Measure.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `Measure.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `successor`: a reference parameter on `Measure.relatedArtifact.where(type='successor').resource`.
    pub const SUCCESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("successor");
    /// `title`: a string parameter on `Measure.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `topic`: a token parameter on `Measure.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `url`: a uri parameter on `Measure.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `Measure.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Measure: );
