//! The ConceptMap resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ConceptMapEquivalence, ConceptMapGroupUnmappedMode, ContactDetail, Contained, Extension, Extra,
    Identifier, Meta, Narrative, PublicationStatus, UsageContext, ValueSet, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ConceptMap`](https://hl7.org/fhir/R4B/conceptmap-definitions.html#ConceptMap) resource.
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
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
    /// `source[x]`: 0..1.
    pub source: Option<ConceptMapSource>,
    /// `target[x]`: 0..1.
    pub target: Option<ConceptMapTarget>,
    /// `group`: ConceptMap.group, 0..*.
    pub group: Vec<ConceptMapGroup>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConceptMap 150: id meta implicit_rules language text contained extension modifier_extension url identifier version
    name title status experimental date publisher contact description use_context jurisdiction purpose copyright source
    target group
}

json!(ConceptMap);

/// The types of `ConceptMap.source[x]`.
#[derive(Clone)]
pub enum ConceptMapSource {
    /// `sourceUri`
    Uri(String),
    /// `sourceCanonical`
    Canonical(String),
}

choice! { ConceptMapSource "source": 0 Uri 1 Canonical }

/// The types of `ConceptMap.target[x]`.
#[derive(Clone)]
pub enum ConceptMapTarget {
    /// `targetUri`
    Uri(String),
    /// `targetCanonical`
    Canonical(String),
}

choice! { ConceptMapTarget "target": 0 Uri 1 Canonical }

/// The [`ConceptMap.group`](https://hl7.org/fhir/R4B/conceptmap-definitions.html#ConceptMap.group) element.
#[derive(Clone)]
pub struct ConceptMapGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `source`: uri, 0..1.
    pub source: Option<String>,
    /// `sourceVersion`: string, 0..1.
    pub source_version: Option<String>,
    /// `target`: uri, 0..1.
    pub target: Option<String>,
    /// `targetVersion`: string, 0..1.
    pub target_version: Option<String>,
    /// `element`: ConceptMap.group.element, 1..*.
    pub element: Vec<ConceptMapGroupElement>,
    /// `unmapped`: ConceptMap.group.unmapped, 0..1.
    pub unmapped: Option<ConceptMapGroupUnmapped>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConceptMapGroup 151: id extension modifier_extension source source_version target target_version element unmapped
}

/// The [`ConceptMap.group.element`](https://hl7.org/fhir/R4B/conceptmap-definitions.html#ConceptMap.group.element)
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
    /// `target`: ConceptMap.group.element.target, 0..*.
    pub target: Vec<ConceptMapGroupElementTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapGroupElement 152: id extension modifier_extension code display target }

/// The
/// [`ConceptMap.group.element.target`](https://hl7.org/fhir/R4B/conceptmap-definitions.html#ConceptMap.group.element.target)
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
    /// `equivalence`: code, 1..1. It can change the meaning of the rest.
    pub equivalence: Option<ConceptMapEquivalence>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `dependsOn`: ConceptMap.group.element.target.dependsOn, 0..*.
    pub depends_on: Vec<ConceptMapGroupElementTargetDependsOn>,
    /// `product`: ConceptMap.group.element.target.dependsOn, 0..*.
    pub product: Vec<ConceptMapGroupElementTargetDependsOn>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConceptMapGroupElementTarget 153: id extension modifier_extension code display equivalence comment depends_on
    product
}

/// The
/// [`ConceptMap.group.element.target.dependsOn`](https://hl7.org/fhir/R4B/conceptmap-definitions.html#ConceptMap.group.element.target.dependsOn)
/// element.
#[derive(Clone)]
pub struct ConceptMapGroupElementTargetDependsOn {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `property`: uri, 1..1.
    pub property: Option<String>,
    /// `system`: canonical to CodeSystem, 0..1.
    pub system: Option<String>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapGroupElementTargetDependsOn 154: id extension modifier_extension property system value display }

/// The [`ConceptMap.group.unmapped`](https://hl7.org/fhir/R4B/conceptmap-definitions.html#ConceptMap.group.unmapped)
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
    /// `url`: canonical to ConceptMap, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConceptMapGroupUnmapped 155: id extension modifier_extension mode code display url }

resource!(ConceptMap D0 D3 D5);

impl ConceptMap {
    /// `context`: a token parameter on `(ConceptMap.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ConceptMap.useContext.value as Quantity) |
    /// (ConceptMap.useContext.value as Range)`.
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
    /// `dependson`: a uri parameter on `ConceptMap.group.element.target.dependsOn.property`.
    pub const DEPENDSON: Param<Self, kind::Uri> = Param::new("dependson");
    /// `description`: a string parameter on `ConceptMap.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `ConceptMap.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ConceptMap.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `ConceptMap.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `other`: a reference parameter on `ConceptMap.group.unmapped.url`, to ConceptMap.
    pub const OTHER: Param<Self, kind::Reference<ConceptMap>> = Param::new("other");
    /// `product`: a uri parameter on `ConceptMap.group.element.target.product.property`.
    pub const PRODUCT: Param<Self, kind::Uri> = Param::new("product");
    /// `publisher`: a string parameter on `ConceptMap.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `source`: a reference parameter on `(ConceptMap.source as canonical)`, to ValueSet.
    pub const SOURCE: Param<Self, kind::Reference<ValueSet>> = Param::new("source");
    /// `source-code`: a token parameter on `ConceptMap.group.element.code`.
    pub const SOURCE_CODE: Param<Self, kind::Token> = Param::new("source-code");
    /// `source-system`: a uri parameter on `ConceptMap.group.source`.
    pub const SOURCE_SYSTEM: Param<Self, kind::Uri> = Param::new("source-system");
    /// `source-uri`: a reference parameter on `(ConceptMap.source as uri)`, to ValueSet.
    pub const SOURCE_URI: Param<Self, kind::Reference<ValueSet>> = Param::new("source-uri");
    /// `status`: a token parameter on `ConceptMap.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `target`: a reference parameter on `(ConceptMap.target as canonical)`, to ValueSet.
    pub const TARGET: Param<Self, kind::Reference<ValueSet>> = Param::new("target");
    /// `target-code`: a token parameter on `ConceptMap.group.element.target.code`.
    pub const TARGET_CODE: Param<Self, kind::Token> = Param::new("target-code");
    /// `target-system`: a uri parameter on `ConceptMap.group.target`.
    pub const TARGET_SYSTEM: Param<Self, kind::Uri> = Param::new("target-system");
    /// `target-uri`: a reference parameter on `(ConceptMap.target as uri)`, to ValueSet.
    pub const TARGET_URI: Param<Self, kind::Reference<ValueSet>> = Param::new("target-uri");
    /// `title`: a string parameter on `ConceptMap.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `ConceptMap.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ConceptMap.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ConceptMap: );
