//! The EvidenceVariable resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, ContactDetail, Contained, DataRequirement, Duration, EvidenceVariableType, Expression,
    Extension, Extra, Group, GroupMeasure, Identifier, Meta, Narrative, Period, PublicationStatus, Reference,
    RelatedArtifact, Timing, TriggerDefinition, UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`EvidenceVariable`](https://hl7.org/fhir/R4/evidencevariable-definitions.html#EvidenceVariable) resource.
#[derive(Clone)]
pub struct EvidenceVariable {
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
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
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
    /// `type`: code, 0..1.
    pub r#type: Option<EvidenceVariableType>,
    /// `characteristic`: EvidenceVariable.characteristic, 1..*.
    pub characteristic: Vec<EvidenceVariableCharacteristic>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariable 230: id meta implicit_rules language text contained extension modifier_extension url identifier
    version name title short_title subtitle status date publisher contact description note use_context jurisdiction
    copyright approval_date last_review_date effective_period topic author editor reviewer endorser related_artifact
    r#type characteristic
}

json!(EvidenceVariable);

/// The
/// [`EvidenceVariable.characteristic`](https://hl7.org/fhir/R4/evidencevariable-definitions.html#EvidenceVariable.characteristic)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `definition[x]`: 1..1.
    pub definition: Option<EvidenceVariableCharacteristicDefinition>,
    /// `usageContext`: UsageContext, 0..*.
    pub usage_context: Vec<UsageContext>,
    /// `exclude`: boolean, 0..1.
    pub exclude: Option<bool>,
    /// `participantEffective[x]`: 0..1.
    pub participant_effective: Option<EvidenceVariableCharacteristicParticipantEffective>,
    /// `timeFromStart`: Duration, 0..1.
    pub time_from_start: Option<Duration>,
    /// `groupMeasure`: code, 0..1.
    pub group_measure: Option<GroupMeasure>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableCharacteristic 231: id extension modifier_extension description definition usage_context exclude
    participant_effective time_from_start group_measure
}

/// The types of `EvidenceVariable.characteristic.definition[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCharacteristicDefinition {
    /// `definitionReference`
    Reference(Reference<Group>),
    /// `definitionCanonical`
    Canonical(String),
    /// `definitionCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `definitionExpression`
    Expression(Box<Expression>),
    /// `definitionDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `definitionTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
}

choice! {
    EvidenceVariableCharacteristicDefinition "definition": 0 Reference 1 Canonical 2 CodeableConcept 3 Expression
    4 DataRequirement 5 TriggerDefinition
}

choice_from! {
    EvidenceVariableCharacteristicDefinition: Reference(Reference<Group>) Canonical(String)
    CodeableConcept(CodeableConcept) Expression(Expression) DataRequirement(DataRequirement)
    TriggerDefinition(TriggerDefinition)
}

/// The types of `EvidenceVariable.characteristic.participantEffective[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCharacteristicParticipantEffective {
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
    EvidenceVariableCharacteristicParticipantEffective "participantEffective": 0 DateTime 1 Period 2 Duration 3 Timing
}

choice_from! {
    EvidenceVariableCharacteristicParticipantEffective: DateTime(DateTime) Period(Period) Duration(Duration)
    Timing(Timing)
}

resource!(EvidenceVariable D0 D6 D2);

impl EvidenceVariable {
    /// `composed-of`: a reference parameter on `EvidenceVariable.relatedArtifact.where(type='composed-of').resource`.
    pub const COMPOSED_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("composed-of");
    /// `context`: a token parameter on `(EvidenceVariable.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(EvidenceVariable.useContext.value as Quantity) |
    /// (EvidenceVariable.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `EvidenceVariable.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `EvidenceVariable.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `EvidenceVariable.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `EvidenceVariable.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `depends-on`: a reference parameter on `EvidenceVariable.relatedArtifact.where(type='depends-on').resource`.
    pub const DEPENDS_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("depends-on");
    /// `derived-from`: a reference parameter on `EvidenceVariable.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `EvidenceVariable.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `EvidenceVariable.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `EvidenceVariable.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `EvidenceVariable.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `EvidenceVariable.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `predecessor`: a reference parameter on `EvidenceVariable.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `EvidenceVariable.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `EvidenceVariable.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `successor`: a reference parameter on `EvidenceVariable.relatedArtifact.where(type='successor').resource`.
    pub const SUCCESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("successor");
    /// `title`: a string parameter on `EvidenceVariable.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `topic`: a token parameter on `EvidenceVariable.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `url`: a uri parameter on `EvidenceVariable.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `EvidenceVariable.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(EvidenceVariable: );
