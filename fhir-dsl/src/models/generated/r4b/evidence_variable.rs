//! The EvidenceVariable resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CharacteristicCombination, CodeableConcept, ContactDetail, Contained, Device, DeviceMetric,
    EvidenceVariableHandling, Expression, Extension, Extra, Group, GroupMeasure, Identifier, Meta, Narrative,
    PublicationStatus, Quantity, Range, Reference, RelatedArtifact, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`EvidenceVariable`](https://hl7.org/fhir/R4B/evidencevariable-definitions.html#EvidenceVariable) resource.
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
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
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
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `actual`: boolean, 0..1.
    pub actual: Option<bool>,
    /// `characteristicCombination`: code, 0..1.
    pub characteristic_combination: Option<CharacteristicCombination>,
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
    EvidenceVariable 273: id meta implicit_rules language text contained extension modifier_extension url identifier
    version name title short_title subtitle status date description note use_context publisher contact author editor
    reviewer endorser related_artifact actual characteristic_combination characteristic handling category
}

json!(EvidenceVariable);

/// The
/// [`EvidenceVariable.category`](https://hl7.org/fhir/R4B/evidencevariable-definitions.html#EvidenceVariable.category)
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

record! { EvidenceVariableCategory 274: id extension modifier_extension name value }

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
/// [`EvidenceVariable.characteristic`](https://hl7.org/fhir/R4B/evidencevariable-definitions.html#EvidenceVariable.characteristic)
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
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<(Device, DeviceMetric)>>,
    /// `exclude`: boolean, 0..1.
    pub exclude: Option<bool>,
    /// `timeFromStart`: EvidenceVariable.characteristic.timeFromStart, 0..1.
    pub time_from_start: Option<EvidenceVariableCharacteristicTimeFromStart>,
    /// `groupMeasure`: code, 0..1.
    pub group_measure: Option<GroupMeasure>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableCharacteristic 275: id extension modifier_extension description definition method device exclude
    time_from_start group_measure
}

/// The types of `EvidenceVariable.characteristic.definition[x]`.
#[derive(Clone)]
pub enum EvidenceVariableCharacteristicDefinition {
    /// `definitionReference`
    Reference(Reference<(EvidenceVariable, Group)>),
    /// `definitionCanonical`
    Canonical(String),
    /// `definitionCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `definitionExpression`
    Expression(Box<Expression>),
}

choice! {
    EvidenceVariableCharacteristicDefinition "definition": 0 Reference 1 Canonical 2 CodeableConcept 3 Expression
}

choice_from! {
    EvidenceVariableCharacteristicDefinition: Reference(Reference<(EvidenceVariable, Group)>) Canonical(String)
    CodeableConcept(CodeableConcept) Expression(Expression)
}

/// The
/// [`EvidenceVariable.characteristic.timeFromStart`](https://hl7.org/fhir/R4B/evidencevariable-definitions.html#EvidenceVariable.characteristic.timeFromStart)
/// element.
#[derive(Clone)]
pub struct EvidenceVariableCharacteristicTimeFromStart {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `range`: Range, 0..1.
    pub range: Option<Range>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceVariableCharacteristicTimeFromStart 276: id extension modifier_extension description quantity range note
}

resource!(EvidenceVariable D0 D6 D5);

impl EvidenceVariable {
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
    /// `description`: a string parameter on `EvidenceVariable.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `EvidenceVariable.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `EvidenceVariable.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `EvidenceVariable.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `EvidenceVariable.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `EvidenceVariable.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `EvidenceVariable.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `EvidenceVariable.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(EvidenceVariable: );
