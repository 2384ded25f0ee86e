//! The CodeSystem resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeSystemContentMode, CodeSystemHierarchyMeaning, CodeableConcept, Coding, ContactDetail, Contained, Extension,
    Extra, FilterOperator, Identifier, Meta, Narrative, PropertyType, PublicationStatus, UsageContext, parts,
};
use crate::{DateTime, Decimal, Param, kind};

/// The [`CodeSystem`](https://hl7.org/fhir/R4B/codesystem-definitions.html#CodeSystem) resource.
#[derive(Clone)]
pub struct CodeSystem {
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
    /// `caseSensitive`: boolean, 0..1.
    pub case_sensitive: Option<bool>,
    /// `valueSet`: canonical to ValueSet, 0..1.
    pub value_set: Option<String>,
    /// `hierarchyMeaning`: code, 0..1.
    pub hierarchy_meaning: Option<CodeSystemHierarchyMeaning>,
    /// `compositional`: boolean, 0..1.
    pub compositional: Option<bool>,
    /// `versionNeeded`: boolean, 0..1.
    pub version_needed: Option<bool>,
    /// `content`: code, 1..1.
    pub content: Option<CodeSystemContentMode>,
    /// `supplements`: canonical to CodeSystem, 0..1.
    pub supplements: Option<String>,
    /// `count`: unsignedInt, 0..1.
    pub count: Option<u32>,
    /// `filter`: CodeSystem.filter, 0..*.
    pub filter: Vec<CodeSystemFilter>,
    /// `property`: CodeSystem.property, 0..*.
    pub property: Vec<CodeSystemProperty>,
    /// `concept`: CodeSystem.concept, 0..*.
    pub concept: Vec<CodeSystemConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CodeSystem 130: id meta implicit_rules language text contained extension modifier_extension url identifier version
    name title status experimental date publisher contact description use_context jurisdiction purpose copyright
    case_sensitive value_set hierarchy_meaning compositional version_needed content supplements count filter property
    concept
}

json!(CodeSystem);

/// The [`CodeSystem.concept`](https://hl7.org/fhir/R4B/codesystem-definitions.html#CodeSystem.concept) element.
#[derive(Clone)]
pub struct CodeSystemConcept {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `definition`: string, 0..1.
    pub definition: Option<String>,
    /// `designation`: CodeSystem.concept.designation, 0..*.
    pub designation: Vec<CodeSystemConceptDesignation>,
    /// `property`: CodeSystem.concept.property, 0..*.
    pub property: Vec<CodeSystemConceptProperty>,
    /// `concept`: CodeSystem.concept, 0..*.
    pub concept: Vec<CodeSystemConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CodeSystemConcept 131: id extension modifier_extension code display definition designation property concept }

/// The
/// [`CodeSystem.concept.designation`](https://hl7.org/fhir/R4B/codesystem-definitions.html#CodeSystem.concept.designation)
/// element.
#[derive(Clone)]
pub struct CodeSystemConceptDesignation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `use`: Coding, 0..1.
    pub r#use: Option<Coding>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CodeSystemConceptDesignation 132: id extension modifier_extension language r#use value }

/// The
/// [`CodeSystem.concept.property`](https://hl7.org/fhir/R4B/codesystem-definitions.html#CodeSystem.concept.property)
/// element.
#[derive(Clone)]
pub struct CodeSystemConceptProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `value[x]`: 1..1.
    pub value: Option<CodeSystemConceptPropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CodeSystemConceptProperty 133: id extension modifier_extension code value }

/// The types of `CodeSystem.concept.property.value[x]`.
#[derive(Clone)]
pub enum CodeSystemConceptPropertyValue {
    /// `valueCode`
    Code(String),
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
}

choice! { CodeSystemConceptPropertyValue "value": 0 Code 1 Coding 2 String 3 Integer 4 Boolean 5 DateTime 6 Decimal }

choice_from! {
    CodeSystemConceptPropertyValue: Coding(Coding) Integer(i32) Boolean(bool) DateTime(DateTime) Decimal(Decimal)
}

/// The [`CodeSystem.filter`](https://hl7.org/fhir/R4B/codesystem-definitions.html#CodeSystem.filter) element.
#[derive(Clone)]
pub struct CodeSystemFilter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `operator`: code, 1..*.
    pub operator: Vec<FilterOperator>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CodeSystemFilter 134: id extension modifier_extension code description operator value }

/// The [`CodeSystem.property`](https://hl7.org/fhir/R4B/codesystem-definitions.html#CodeSystem.property) element.
#[derive(Clone)]
pub struct CodeSystemProperty {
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
    pub r#type: Option<PropertyType>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CodeSystemProperty 135: id extension modifier_extension code uri description r#type }

resource!(CodeSystem D0 D3 D0);

impl CodeSystem {
    /// `code`: a token parameter on `CodeSystem.concept.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `content-mode`: a token parameter on `CodeSystem.content`.
    pub const CONTENT_MODE: Param<Self, kind::Token<CodeSystemContentMode>> = Param::new("content-mode");
    /// `context`: a token parameter on `(CodeSystem.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(CodeSystem.useContext.value as Quantity) |
    /// (CodeSystem.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `CodeSystem.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `CodeSystem.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `CodeSystem.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `CodeSystem.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `CodeSystem.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `CodeSystem.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `CodeSystem.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `language`: a token parameter on `CodeSystem.concept.designation.language`.
    pub const LANGUAGE: Param<Self, kind::Token> = Param::new("language");
    /// `name`: a string parameter on `CodeSystem.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `CodeSystem.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `CodeSystem.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `supplements`: a reference parameter on `CodeSystem.supplements`, to CodeSystem.
    pub const SUPPLEMENTS: Param<Self, kind::Reference<CodeSystem>> = Param::new("supplements");
    /// `system`: a uri parameter on `CodeSystem.url`.
    pub const SYSTEM: Param<Self, kind::Uri> = Param::new("system");
    /// `title`: a string parameter on `CodeSystem.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `CodeSystem.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `CodeSystem.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(CodeSystem: );
