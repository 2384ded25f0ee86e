//! The EvidenceVariable resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CharacteristicCombination, CodeableConcept, Coding, ContactDetail, Contained, Device, DeviceMetric,
    Evidence, EvidenceVariableHandling, Expression, Extension, Extra, Group, Identifier, Meta, Narrative, Period,
    PublicationStatus, Quantity, Range, Reference, RelatedArtifact, UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`EvidenceVariable`](https://hl7.org/fhir/R5/evidencevariable-definitions.html#EvidenceVariable) resource.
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
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<EvidenceVariableVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `shortTitle`: string, 0..1.
    pub short_title: Option<String>,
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
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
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
    /// `actual`: boolean, 0..1.
    pub actual: Option<bool>,
    /// `characteristic`: EvidenceVariable.characteristic, 0..*.
    pub characteristic: Vec<EvidenceVariableCharacteristic>,
    /// `handling`: code, 0..1.
    pub handling: Option<EvidenceVariableHandling>,
    /// `category`: EvidenceVariable.category, 0..*.
    pub category: Vec<EvidenceVariableCategory>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariable 323: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title short_title status experimental date publisher contact description note
    use_context purpose copyright copyright_label approval_date last_review_date effective_period author editor reviewer
    endorser related_artifact actual characteristic handling category
}

json!(EvidenceVariable);

/// The types of `EvidenceVariable.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum EvidenceVariableVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { EvidenceVariableVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { EvidenceVariableVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`EvidenceVariable.category`](https://hl7.org/fhir/R5/evidencevariable-definitions.html#EvidenceVariable.category)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableCategory {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `value[x]`: 0..1.
    pub value: Option<EvidenceVariableCategoryValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EvidenceVariableCategory 324: id extension modifier_extension name value }

/// The types of `EvidenceVariable.category.value[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCategoryValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
}

choice! { EvidenceVariableCategoryValue "value": 0 CodeableConcept 1 Quantity 2 Range }

choice_from! { EvidenceVariableCategoryValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Range(Range) }

/// The
/// [`EvidenceVariable.characteristic`](https://hl7.org/fhir/R5/evidencevariable-definitions.html#EvidenceVariable.characteristic)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: id, 0..1.
    pub link_id: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `exclude`: boolean, 0..1.
    pub exclude: Option<bool>,
    /// `definitionReference`: Reference, 0..1.
    pub definition_reference: Option<Reference<(Evidence, EvidenceVariable, Group)>>,
    /// `definitionCanonical`: canonical to Evidence or EvidenceVariable, 0..1.
    pub definition_canonical: Option<String>,
    /// `definitionCodeableConcept`: CodeableConcept, 0..1.
    pub definition_codeable_concept: Option<CodeableConcept>,
    /// `definitionExpression`: Expression, 0..1.
    pub definition_expression: Option<Expression>,
    /// `definitionId`: id, 0..1.
    pub definition_id: Option<String>,
    /// `definitionByTypeAndValue`: EvidenceVariable.characteristic.definitionByTypeAndValue, 0..1.
    pub definition_by_type_and_value: Option<EvidenceVariableCharacteristicDefinitionByTypeAndValue>,
    /// `definitionByCombination`: EvidenceVariable.characteristic.definitionByCombination, 0..1.
    pub definition_by_combination: Option<EvidenceVariableCharacteristicDefinitionByCombination>,
    /// `instances[x]`: 0..1.
    pub instances: Option<EvidenceVariableCharacteristicInstances>,
    /// `duration[x]`: 0..1.
    pub duration: Option<EvidenceVariableCharacteristicDuration>,
    /// `timeFromEvent`: EvidenceVariable.characteristic.timeFromEvent, 0..*.
    pub time_from_event: Vec<EvidenceVariableCharacteristicTimeFromEvent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableCharacteristic 325: id extension modifier_extension link_id description note exclude
    definition_reference definition_canonical definition_codeable_concept definition_expression definition_id
    definition_by_type_and_value definition_by_combination instances duration time_from_event
}

/// The types of `EvidenceVariable.characteristic.instances[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCharacteristicInstances {
    /// `instancesQuantity`
    Quantity(Quantity),
    /// `instancesRange`
    Range(Box<Range>),
}

choice! { EvidenceVariableCharacteristicInstances "instances": 0 Quantity 1 Range }

choice_from! { EvidenceVariableCharacteristicInstances: Quantity(Quantity) Range(Range) }

/// The types of `EvidenceVariable.characteristic.duration[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCharacteristicDuration {
    /// `durationQuantity`
    Quantity(Quantity),
    /// `durationRange`
    Range(Box<Range>),
}

choice! { EvidenceVariableCharacteristicDuration "duration": 0 Quantity 1 Range }

choice_from! { EvidenceVariableCharacteristicDuration: Quantity(Quantity) Range(Range) }

/// The
/// [`EvidenceVariable.characteristic.definitionByCombination`](https://hl7.org/fhir/R5/evidencevariable-definitions.html#EvidenceVariable.characteristic.definitionByCombination)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableCharacteristicDefinitionByCombination {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<CharacteristicCombination>,
    /// `threshold`: positiveInt, 0..1.
    pub threshold: Option<u32>,
    /// `characteristic`: EvidenceVariable.characteristic, 1..*.
    pub characteristic: Vec<EvidenceVariableCharacteristic>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableCharacteristicDefinitionByCombination 326: id extension modifier_extension code threshold
    characteristic
}

/// The
/// [`EvidenceVariable.characteristic.definitionByTypeAndValue`](https://hl7.org/fhir/R5/evidencevariable-definitions.html#EvidenceVariable.characteristic.definitionByTypeAndValue)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableCharacteristicDefinitionByTypeAndValue {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `method`: CodeableConcept, 0..*.
    pub method: Vec<CodeableConcept>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<(Device, DeviceMetric)>>,
    /// `value[x]`: 1..1.
    pub value: Option<EvidenceVariableCharacteristicDefinitionByTypeAndValueValue>,
    /// `offset`: CodeableConcept, 0..1.
    pub offset: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableCharacteristicDefinitionByTypeAndValue 327: id extension modifier_extension r#type method device
    value offset
}

/// The types of `EvidenceVariable.characteristic.definitionByTypeAndValue.value[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCharacteristicDefinitionByTypeAndValueValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Reference),
    /// `valueId`
    Id(String),
}

choice! {
    EvidenceVariableCharacteristicDefinitionByTypeAndValueValue "value": 0 CodeableConcept 1 Boolean 2 Quantity 3 Range
    4 Reference 5 Id
}

choice_from! {
    EvidenceVariableCharacteristicDefinitionByTypeAndValueValue: CodeableConcept(CodeableConcept) Boolean(bool)
    Quantity(Quantity) Range(Range) Reference(Reference) Id(String)
}

/// The
/// [`EvidenceVariable.characteristic.timeFromEvent`](https://hl7.org/fhir/R5/evidencevariable-definitions.html#EvidenceVariable.characteristic.timeFromEvent)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableCharacteristicTimeFromEvent {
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
    /// `event[x]`: 0..1.
    pub event: Option<EvidenceVariableCharacteristicTimeFromEventEvent>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `range`: Range, 0..1.
    pub range: Option<Range>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableCharacteristicTimeFromEvent 328: id extension modifier_extension description note event quantity
    range
}

/// The types of `EvidenceVariable.characteristic.timeFromEvent.event[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCharacteristicTimeFromEventEvent {
    /// `eventCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `eventReference`
    Reference(Reference),
    /// `eventDateTime`
    DateTime(DateTime),
    /// `eventId`
    Id(String),
}

choice! { EvidenceVariableCharacteristicTimeFromEventEvent "event": 0 CodeableConcept 1 Reference 2 DateTime 3 Id }

choice_from! {
    EvidenceVariableCharacteristicTimeFromEventEvent: CodeableConcept(CodeableConcept) Reference(Reference)
    DateTime(DateTime) Id(String)
}

resource!(EvidenceVariable D0 D7 D2);

impl EvidenceVariable {
    /// `composed-of`: a reference parameter on `EvidenceVariable.relatedArtifact.where(type='composed-of').resource`.
    pub const COMPOSED_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("composed-of");
    /// `context`: a token parameter on `(EvidenceVariable.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(EvidenceVariable.useContext.value.ofType(Quantity)) |
    /// (EvidenceVariable.useContext.value.ofType(Range))`.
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
    /// `identifier`: a token parameter on `EvidenceVariable.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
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
    /// `topic`: a token parameter.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `url`: a uri parameter on `EvidenceVariable.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `EvidenceVariable.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(EvidenceVariable: );
