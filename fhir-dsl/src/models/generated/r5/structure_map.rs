//! The StructureMap resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, Identifier, Meta, Narrative,
    PublicationStatus, StructureMapGroupTypeMode, StructureMapInputMode, StructureMapModelMode,
    StructureMapSourceListMode, StructureMapTargetListMode, StructureMapTransform, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Param, Time, kind};

/// The [`StructureMap`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap) resource.
#[derive(Clone)]
pub struct StructureMap {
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
    /// `url`: uri, 1..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<StructureMapVersionAlgorithm>,
    /// `name`: string, 1..1.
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
    /// `structure`: StructureMap.structure, 0..*.
    pub structure: Vec<StructureMapStructure>,
    /// `import`: canonical to StructureMap, 0..*.
    pub import: Vec<String>,
    /// `const`: StructureMap.const, 0..*.
    pub r#const: Vec<StructureMapConst>,
    /// `group`: StructureMap.group, 1..*.
    pub group: Vec<StructureMapGroup>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    StructureMap 685: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title status experimental date publisher contact description use_context jurisdiction purpose
    copyright copyright_label structure import r#const group
}

json!(StructureMap);

/// The types of `StructureMap.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum StructureMapVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { StructureMapVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { StructureMapVersionAlgorithm: String(String) Coding(Coding) }

/// The [`StructureMap.const`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.const) element.
#[derive(Clone)]
pub struct StructureMapConst {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: id, 0..1.
    pub name: Option<String>,
    /// `value`: string, 0..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureMapConst 686: id extension modifier_extension name value }

/// The [`StructureMap.group`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.group) element.
#[derive(Clone)]
pub struct StructureMapGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: id, 1..1.
    pub name: Option<String>,
    /// `extends`: id, 0..1.
    pub extends: Option<String>,
    /// `typeMode`: code, 0..1.
    pub type_mode: Option<StructureMapGroupTypeMode>,
    /// `documentation`: string, 0..1.
    pub documentation: Option<String>,
    /// `input`: StructureMap.group.input, 1..*.
    pub input: Vec<StructureMapGroupInput>,
    /// `rule`: StructureMap.group.rule, 0..*.
    pub rule: Vec<StructureMapGroupRule>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureMapGroup 687: id extension modifier_extension name extends type_mode documentation input rule }

/// The [`StructureMap.group.input`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.group.input)
/// element.
#[derive(Clone)]
pub struct StructureMapGroupInput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: id, 1..1.
    pub name: Option<String>,
    /// `type`: string, 0..1.
    pub r#type: Option<String>,
    /// `mode`: code, 1..1.
    pub mode: Option<StructureMapInputMode>,
    /// `documentation`: string, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureMapGroupInput 688: id extension modifier_extension name r#type mode documentation }

/// The [`StructureMap.group.rule`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.group.rule)
/// element.
#[derive(Clone)]
pub struct StructureMapGroupRule {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: id, 0..1.
    pub name: Option<String>,
    /// `source`: StructureMap.group.rule.source, 1..*.
    pub source: Vec<StructureMapGroupRuleSource>,
    /// `target`: StructureMap.group.rule.target, 0..*.
    pub target: Vec<StructureMapGroupRuleTarget>,
    /// `rule`: StructureMap.group.rule, 0..*.
    pub rule: Vec<StructureMapGroupRule>,
    /// `dependent`: StructureMap.group.rule.dependent, 0..*.
    pub dependent: Vec<StructureMapGroupRuleDependent>,
    /// `documentation`: string, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureMapGroupRule 689: id extension modifier_extension name source target rule dependent documentation }

/// The
/// [`StructureMap.group.rule.dependent`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.group.rule.dependent)
/// element.
#[derive(Clone)]
pub struct StructureMapGroupRuleDependent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: id, 1..1.
    pub name: Option<String>,
    /// `parameter`: StructureMap.group.rule.target.parameter, 1..*.
    pub parameter: Vec<StructureMapGroupRuleTargetParameter>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureMapGroupRuleDependent 690: id extension modifier_extension name parameter }

/// The
/// [`StructureMap.group.rule.source`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.group.rule.source)
/// element.
#[derive(Clone)]
pub struct StructureMapGroupRuleSource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `context`: id, 1..1.
    pub context: Option<String>,
    /// `min`: integer, 0..1.
    pub min: Option<i32>,
    /// `max`: string, 0..1.
    pub max: Option<String>,
    /// `type`: string, 0..1.
    pub r#type: Option<String>,
    /// `defaultValue`: string, 0..1.
    pub default_value: Option<String>,
    /// `element`: string, 0..1.
    pub element: Option<String>,
    /// `listMode`: code, 0..1.
    pub list_mode: Option<StructureMapSourceListMode>,
    /// `variable`: id, 0..1.
    pub variable: Option<String>,
    /// `condition`: string, 0..1.
    pub condition: Option<String>,
    /// `check`: string, 0..1.
    pub check: Option<String>,
    /// `logMessage`: string, 0..1.
    pub log_message: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    StructureMapGroupRuleSource 691: id extension modifier_extension context min max r#type default_value element
    list_mode variable condition check log_message
}

/// The
/// [`StructureMap.group.rule.target`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.group.rule.target)
/// element.
#[derive(Clone)]
pub struct StructureMapGroupRuleTarget {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `context`: string, 0..1.
    pub context: Option<String>,
    /// `element`: string, 0..1.
    pub element: Option<String>,
    /// `variable`: id, 0..1.
    pub variable: Option<String>,
    /// `listMode`: code, 0..*.
    pub list_mode: Vec<StructureMapTargetListMode>,
    /// `listRuleId`: id, 0..1.
    pub list_rule_id: Option<String>,
    /// `transform`: code, 0..1.
    pub transform: Option<StructureMapTransform>,
    /// `parameter`: StructureMap.group.rule.target.parameter, 0..*.
    pub parameter: Vec<StructureMapGroupRuleTargetParameter>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    StructureMapGroupRuleTarget 692: id extension modifier_extension context element variable list_mode list_rule_id
    transform parameter
}

/// The
/// [`StructureMap.group.rule.target.parameter`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.group.rule.target.parameter)
/// element.
#[derive(Clone)]
pub struct StructureMapGroupRuleTargetParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value[x]`: 1..1.
    pub value: Option<StructureMapGroupRuleTargetParameterValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureMapGroupRuleTargetParameter 693: id extension modifier_extension value }

/// The types of `StructureMap.group.rule.target.parameter.value[x]`.
#[derive(Clone)]
pub enum StructureMapGroupRuleTargetParameterValue {
    /// `valueId`
    Id(String),
    /// `valueString`
    String(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueInteger`
    Integer(i32),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueDate`
    Date(Date),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
}

choice! {
    StructureMapGroupRuleTargetParameterValue "value": 0 Id 1 String 2 Boolean 3 Integer 4 Decimal 5 Date 6 Time
    7 DateTime
}

choice_from! {
    StructureMapGroupRuleTargetParameterValue: Boolean(bool) Integer(i32) Decimal(Decimal) Date(Date) Time(Time)
    DateTime(DateTime)
}

/// The [`StructureMap.structure`](https://hl7.org/fhir/R5/structuremap-definitions.html#StructureMap.structure)
/// element.
#[derive(Clone)]
pub struct StructureMapStructure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `url`: canonical to StructureDefinition, 1..1.
    pub url: Option<String>,
    /// `mode`: code, 1..1.
    pub mode: Option<StructureMapModelMode>,
    /// `alias`: string, 0..1.
    pub alias: Option<String>,
    /// `documentation`: string, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureMapStructure 694: id extension modifier_extension url mode alias documentation }

resource!(StructureMap D2 D1 D0);

impl StructureMap {
    /// `context`: a token parameter on `(StructureMap.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(StructureMap.useContext.value.ofType(Quantity)) |
    /// (StructureMap.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `StructureMap.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `StructureMap.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `StructureMap.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `StructureMap.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `StructureMap.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `StructureMap.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `StructureMap.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `StructureMap.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `StructureMap.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `StructureMap.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `StructureMap.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `StructureMap.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `StructureMap.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(StructureMap: );
