//! The ConceptMap resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeSystem, CodeableConcept, Coding, ConceptMapAttributeType, ConceptMapGroupUnmappedMode, ConceptMapPropertyType,
    ConceptMapRelationship, ContactDetail, Contained, Extension, Extra, Identifier, Meta, Narrative, Period,
    PublicationStatus, Quantity, RelatedArtifact, UsageContext, ValueSet, parts,
};
use crate::{AnyIncluded, Date, DateTime, Decimal, Param, kind};

/// The [`ConceptMap`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap) resource.
#[derive(Clone)]
pub struct ConceptMap {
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
    pub version_algorithm: Option<ConceptMapVersionAlgorithm>,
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
    /// `property`: ConceptMap.property, 0..*.
    pub property: Vec<ConceptMapProperty>,
    /// `additionalAttribute`: ConceptMap.additionalAttribute, 0..*.
    pub additional_attribute: Vec<ConceptMapAdditionalAttribute>,
    /// `sourceScope[x]`: 0..1.
    pub source_scope: Option<ConceptMapSourceScope>,
    /// `targetScope[x]`: 0..1.
    pub target_scope: Option<ConceptMapTargetScope>,
    /// `group`: ConceptMap.group, 0..*.
    pub group: Vec<ConceptMapGroup>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConceptMap 167: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title status experimental date publisher contact description use_context jurisdiction purpose
    copyright copyright_label approval_date last_review_date effective_period topic author editor reviewer endorser
    related_artifact property additional_attribute source_scope target_scope group
}

json!(ConceptMap);

/// The types of `ConceptMap.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum ConceptMapVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { ConceptMapVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { ConceptMapVersionAlgorithm: String(String) Coding(Coding) }

/// The types of `ConceptMap.sourceScope[x]`.
#[derive(Clone)]
pub enum ConceptMapSourceScope {
    /// `sourceScopeUri`
    Uri(String),
    /// `sourceScopeCanonical`
    Canonical(String),
}

choice! { ConceptMapSourceScope "sourceScope": 0 Uri 1 Canonical }

/// The types of `ConceptMap.targetScope[x]`.
#[derive(Clone)]
pub enum ConceptMapTargetScope {
    /// `targetScopeUri`
    Uri(String),
    /// `targetScopeCanonical`
    Canonical(String),
}

choice! { ConceptMapTargetScope "targetScope": 0 Uri 1 Canonical }

/// The
/// [`ConceptMap.additionalAttribute`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.additionalAttribute)
/// element.
#[derive(Clone)]
pub struct ConceptMapAdditionalAttribute {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `uri`: uri, 0..1.
    pub uri: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<ConceptMapAttributeType>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapAdditionalAttribute 168: id extension modifier_extension code uri description r#type }

/// The [`ConceptMap.group`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.group) element.
#[derive(Clone)]
pub struct ConceptMapGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `source`: canonical to CodeSystem, 0..1.
    pub source: Option<String>,
    /// `target`: canonical to CodeSystem, 0..1.
    pub target: Option<String>,
    /// `element`: ConceptMap.group.element, 1..*.
    pub element: Vec<ConceptMapGroupElement>,
    /// `unmapped`: ConceptMap.group.unmapped, 0..1.
    pub unmapped: Option<ConceptMapGroupUnmapped>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapGroup 169: id extension modifier_extension source target element unmapped }

/// The [`ConceptMap.group.element`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.group.element)
/// element.
#[derive(Clone)]
pub struct ConceptMapGroupElement {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 0..1.
    pub code: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `valueSet`: canonical to ValueSet, 0..1.
    pub value_set: Option<String>,
    /// `noMap`: boolean, 0..1.
    pub no_map: Option<bool>,
    /// `target`: ConceptMap.group.element.target, 0..*.
    pub target: Vec<ConceptMapGroupElementTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapGroupElement 170: id extension modifier_extension code display value_set no_map target }

/// The
/// [`ConceptMap.group.element.target`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.group.element.target)
/// element.
#[derive(Clone)]
pub struct ConceptMapGroupElementTarget {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 0..1.
    pub code: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `valueSet`: canonical to ValueSet, 0..1.
    pub value_set: Option<String>,
    /// `relationship`: code, 1..1. It can change the meaning of the rest.
    pub relationship: Option<ConceptMapRelationship>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `property`: ConceptMap.group.element.target.property, 0..*.
    pub property: Vec<ConceptMapGroupElementTargetProperty>,
    /// `dependsOn`: ConceptMap.group.element.target.dependsOn, 0..*.
    pub depends_on: Vec<ConceptMapGroupElementTargetDependsOn>,
    /// `product`: ConceptMap.group.element.target.dependsOn, 0..*.
    pub product: Vec<ConceptMapGroupElementTargetDependsOn>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConceptMapGroupElementTarget 171: id extension modifier_extension code display value_set relationship comment
    property depends_on product
}

/// The
/// [`ConceptMap.group.element.target.dependsOn`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.group.element.target.dependsOn)
/// element.
#[derive(Clone)]
pub struct ConceptMapGroupElementTargetDependsOn {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `attribute`: code, 1..1.
    pub attribute: Option<String>,
    /// `value[x]`: 0..1.
    pub value: Option<ConceptMapGroupElementTargetDependsOnValue>,
    /// `valueSet`: canonical to ValueSet, 0..1.
    pub value_set: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapGroupElementTargetDependsOn 172: id extension modifier_extension attribute value value_set }

/// The types of `ConceptMap.group.element.target.dependsOn.value[x]`.
#[derive(Clone)]
pub enum ConceptMapGroupElementTargetDependsOnValue {
    /// `valueCode`
    Code(String),
    /// `valueCoding`
    Coding(Coding),
    /// `valueString`
    String(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueQuantity`
    Quantity(Quantity),
}

choice! { ConceptMapGroupElementTargetDependsOnValue "value": 0 Code 1 Coding 2 String 3 Boolean 4 Quantity }

choice_from! { ConceptMapGroupElementTargetDependsOnValue: Coding(Coding) Boolean(bool) Quantity(Quantity) }

/// The
/// [`ConceptMap.group.element.target.property`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.group.element.target.property)
/// element.
#[derive(Clone)]
pub struct ConceptMapGroupElementTargetProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `value[x]`: 1..1.
    pub value: Option<ConceptMapGroupElementTargetPropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapGroupElementTargetProperty 173: id extension modifier_extension code value }

/// The types of `ConceptMap.group.element.target.property.value[x]`.
#[derive(Clone)]
pub enum ConceptMapGroupElementTargetPropertyValue {
    /// `valueCoding`
    Coding(Coding),
    /// `valueString`
    String(String),
    /// `valueInteger`
    Integer(i32),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueCode`
    Code(String),
}

choice! {
    ConceptMapGroupElementTargetPropertyValue "value": 0 Coding 1 String 2 Integer 3 Boolean 4 DateTime 5 Decimal 6 Code
}

choice_from! {
    ConceptMapGroupElementTargetPropertyValue: Coding(Coding) Integer(i32) Boolean(bool) DateTime(DateTime)
    Decimal(Decimal)
}

/// The [`ConceptMap.group.unmapped`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.group.unmapped)
/// element.
#[derive(Clone)]
pub struct ConceptMapGroupUnmapped {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: code, 1..1.
    pub mode: Option<ConceptMapGroupUnmappedMode>,
    /// `code`: code, 0..1.
    pub code: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `valueSet`: canonical to ValueSet, 0..1.
    pub value_set: Option<String>,
    /// `relationship`: code, 0..1. It can change the meaning of the rest.
    pub relationship: Option<ConceptMapRelationship>,
    /// `otherMap`: canonical to ConceptMap, 0..1.
    pub other_map: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConceptMapGroupUnmapped 174: id extension modifier_extension mode code display value_set relationship other_map
}

/// The [`ConceptMap.property`](https://hl7.org/fhir/R5/conceptmap-definitions.html#ConceptMap.property) element.
#[derive(Clone)]
pub struct ConceptMapProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `uri`: uri, 0..1.
    pub uri: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<ConceptMapPropertyType>,
    /// `system`: canonical to CodeSystem, 0..1.
    pub system: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapProperty 175: id extension modifier_extension code uri description r#type system }

resource!(ConceptMap D0 D3 D7);

impl ConceptMap {
    /// `context`: a token parameter on `(ConceptMap.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ConceptMap.useContext.value.ofType(Quantity)) |
    /// (ConceptMap.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ConceptMap.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ConceptMap.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ConceptMap.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ConceptMap.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `derived-from`: a reference parameter on `ConceptMap.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `ConceptMap.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `ConceptMap.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `ConceptMap.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ConceptMap.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `mapping-property`: a uri parameter on `ConceptMap.property.uri`.
    pub const MAPPING_PROPERTY: Param<Self, kind::Uri> = Param::new("mapping-property");
    /// `name`: a string parameter on `ConceptMap.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `other-map`: a reference parameter on `ConceptMap.group.unmapped.otherMap`, to ConceptMap.
    pub const OTHER_MAP: Param<Self, kind::Reference<ConceptMap>> = Param::new("other-map");
    /// `predecessor`: a reference parameter on `ConceptMap.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `ConceptMap.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `source-code`: a token parameter on `ConceptMap.group.element.code`.
    pub const SOURCE_CODE: Param<Self, kind::Token> = Param::new("source-code");
    /// `source-group-system`: a reference parameter on `ConceptMap.group.source`, to CodeSystem.
    pub const SOURCE_GROUP_SYSTEM: Param<Self, kind::Reference<CodeSystem>> = Param::new("source-group-system");
    /// `source-scope`: a reference parameter on `(ConceptMap.sourceScope as canonical)`, to ValueSet.
    pub const SOURCE_SCOPE: Param<Self, kind::Reference<ValueSet>> = Param::new("source-scope");
    /// `source-scope-uri`: a uri parameter on `(ConceptMap.sourceScope as uri)`.
    pub const SOURCE_SCOPE_URI: Param<Self, kind::Uri> = Param::new("source-scope-uri");
    /// `status`: a token parameter on `ConceptMap.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `target-code`: a token parameter on `ConceptMap.group.element.target.code`.
    pub const TARGET_CODE: Param<Self, kind::Token> = Param::new("target-code");
    /// `target-group-system`: a reference parameter on `ConceptMap.group.target`, to CodeSystem.
    pub const TARGET_GROUP_SYSTEM: Param<Self, kind::Reference<CodeSystem>> = Param::new("target-group-system");
    /// `target-scope`: a reference parameter on `(ConceptMap.targetScope as canonical)`, to ValueSet.
    pub const TARGET_SCOPE: Param<Self, kind::Reference<ValueSet>> = Param::new("target-scope");
    /// `target-scope-uri`: a uri parameter on `(ConceptMap.targetScope as uri)`.
    pub const TARGET_SCOPE_URI: Param<Self, kind::Uri> = Param::new("target-scope-uri");
    /// `title`: a string parameter on `ConceptMap.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `topic`: a token parameter on `ConceptMap.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `url`: a uri parameter on `ConceptMap.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ConceptMap.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ConceptMap: );
