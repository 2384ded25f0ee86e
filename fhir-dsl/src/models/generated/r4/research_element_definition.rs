//! The ResearchElementDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ContactDetail, Contained, DataRequirement, Duration, EvidenceVariableType, Expression, Extension,
    Extra, Group, GroupMeasure, Identifier, Meta, Narrative, Period, PublicationStatus, Reference, RelatedArtifact,
    ResearchElementType, Timing, UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The
/// [`ResearchElementDefinition`](https://hl7.org/fhir/R4/researchelementdefinition-definitions.html#ResearchElementDefinition)
/// resource.
#[derive(Clone)]
pub struct ResearchElementDefinition {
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
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `shortTitle`: string, 0..1.
    pub short_title: Option<String>,
    /// `subtitle`: string, 0..1.
    pub subtitle: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `subject[x]`: 0..1.
    pub subject: Option<ResearchElementDefinitionSubject>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `comment`: string, 0..*.
    pub comment: Vec<String>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `usage`: string, 0..1.
    pub usage: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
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
    /// `type`: code, 1..1.
    pub r#type: Option<ResearchElementType>,
    /// `variableType`: code, 0..1.
    pub variable_type: Option<EvidenceVariableType>,
    /// `characteristic`: ResearchElementDefinition.characteristic, 1..*.
    pub characteristic: Vec<ResearchElementDefinitionCharacteristic>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchElementDefinition 506: id meta implicit_rules language text contained extension modifier_extension url
    identifier version name title short_title subtitle status experimental subject date publisher contact description
    comment use_context jurisdiction purpose usage copyright approval_date last_review_date effective_period topic
    author editor reviewer endorser related_artifact library r#type variable_type characteristic
}

json!(ResearchElementDefinition);

/// The types of `ResearchElementDefinition.subject[x]`.
#[derive(Clone)]
pub enum ResearchElementDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
}

choice! { ResearchElementDefinitionSubject "subject": 0 CodeableConcept 1 Reference }

choice_from! { ResearchElementDefinitionSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) }

/// The
/// [`ResearchElementDefinition.characteristic`](https://hl7.org/fhir/R4/researchelementdefinition-definitions.html#ResearchElementDefinition.characteristic)
/// element.
#[derive(Clone)]
pub struct ResearchElementDefinitionCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `definition[x]`: 1..1.
    pub definition: Option<ResearchElementDefinitionCharacteristicDefinition>,
    /// `usageContext`: UsageContext, 0..*.
    pub usage_context: Vec<UsageContext>,
    /// `exclude`: boolean, 0..1.
    pub exclude: Option<bool>,
    /// `unitOfMeasure`: CodeableConcept, 0..1.
    pub unit_of_measure: Option<CodeableConcept>,
    /// `studyEffectiveDescription`: string, 0..1.
    pub study_effective_description: Option<String>,
    /// `studyEffective[x]`: 0..1.
    pub study_effective: Option<ResearchElementDefinitionCharacteristicStudyEffective>,
    /// `studyEffectiveTimeFromStart`: Duration, 0..1.
    pub study_effective_time_from_start: Option<Duration>,
    /// `studyEffectiveGroupMeasure`: code, 0..1.
    pub study_effective_group_measure: Option<GroupMeasure>,
    /// `participantEffectiveDescription`: string, 0..1.
    pub participant_effective_description: Option<String>,
    /// `participantEffective[x]`: 0..1.
    pub participant_effective: Option<ResearchElementDefinitionCharacteristicParticipantEffective>,
    /// `participantEffectiveTimeFromStart`: Duration, 0..1.
    pub participant_effective_time_from_start: Option<Duration>,
    /// `participantEffectiveGroupMeasure`: code, 0..1.
    pub participant_effective_group_measure: Option<GroupMeasure>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchElementDefinitionCharacteristic 507: id extension modifier_extension definition usage_context exclude
    unit_of_measure study_effective_description study_effective study_effective_time_from_start
    study_effective_group_measure participant_effective_description participant_effective
    participant_effective_time_from_start participant_effective_group_measure
}

/// The types of `ResearchElementDefinition.characteristic.definition[x]`.
#[derive(Clone)]
pub enum ResearchElementDefinitionCharacteristicDefinition {
    /// `definitionCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `definitionCanonical`
    Canonical(String),
    /// `definitionExpression`
    Expression(Box<Expression>),
    /// `definitionDataRequirement`
    DataRequirement(Box<DataRequirement>),
}

choice! {
    ResearchElementDefinitionCharacteristicDefinition "definition": 0 CodeableConcept 1 Canonical 2 Expression
    3 DataRequirement
}

choice_from! {
    ResearchElementDefinitionCharacteristicDefinition: CodeableConcept(CodeableConcept) Canonical(String)
    Expression(Expression) DataRequirement(DataRequirement)
}

/// The types of `ResearchElementDefinition.characteristic.studyEffective[x]`.
#[derive(Clone)]
pub enum ResearchElementDefinitionCharacteristicStudyEffective {
    /// `studyEffectiveDateTime`
    DateTime(DateTime),
    /// `studyEffectivePeriod`
    Period(Period),
    /// `studyEffectiveDuration`
    Duration(Duration),
    /// `studyEffectiveTiming`
    Timing(Box<Timing>),
}

choice! {
    ResearchElementDefinitionCharacteristicStudyEffective "studyEffective": 0 DateTime 1 Period 2 Duration 3 Timing
}

choice_from! {
    ResearchElementDefinitionCharacteristicStudyEffective: DateTime(DateTime) Period(Period) Duration(Duration)
    Timing(Timing)
}

/// The types of `ResearchElementDefinition.characteristic.participantEffective[x]`.
#[derive(Clone)]
pub enum ResearchElementDefinitionCharacteristicParticipantEffective {
    /// `participantEffectiveDateTime`
    DateTime(DateTime),
    /// `participantEffectivePeriod`
    Period(Period),
    /// `participantEffectiveDuration`
    Duration(Duration),
    /// `participantEffectiveTiming`
    Timing(Box<Timing>),
}

choice! {
    ResearchElementDefinitionCharacteristicParticipantEffective "participantEffective": 0 DateTime 1 Period 2 Duration
    3 Timing
}

choice_from! {
    ResearchElementDefinitionCharacteristicParticipantEffective: DateTime(DateTime) Period(Period) Duration(Duration)
    Timing(Timing)
}

resource!(ResearchElementDefinition D1 D6 D4);

impl ResearchElementDefinition {
    /// `composed-of`: a reference parameter on
    /// `ResearchElementDefinition.relatedArtifact.where(type='composed-of').resource`.
    pub const COMPOSED_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("composed-of");
    /// `context`: a token parameter on `(ResearchElementDefinition.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ResearchElementDefinition.useContext.value as Quantity) |
    /// (ResearchElementDefinition.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ResearchElementDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ResearchElementDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ResearchElementDefinition.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ResearchElementDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `depends-on`: a reference parameter on
    /// `ResearchElementDefinition.relatedArtifact.where(type='depends-on').resource |
    /// ResearchElementDefinition.library`.
    pub const DEPENDS_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("depends-on");
    /// `derived-from`: a reference parameter on
    /// `ResearchElementDefinition.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `ResearchElementDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `ResearchElementDefinition.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `ResearchElementDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ResearchElementDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `ResearchElementDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `predecessor`: a reference parameter on
    /// `ResearchElementDefinition.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `ResearchElementDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `ResearchElementDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `successor`: a reference parameter on
    /// `ResearchElementDefinition.relatedArtifact.where(type='successor').resource`.
    pub const SUCCESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("successor");
    /// `title`: a string parameter on `ResearchElementDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `topic`: a token parameter on `ResearchElementDefinition.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `url`: a uri parameter on `ResearchElementDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ResearchElementDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ResearchElementDefinition: );
