//! The StructureDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, ElementDefinition, Extension, ExtensionContextType, Extra,
    FHIRVersion, Identifier, Meta, Narrative, PublicationStatus, StructureDefinitionKind, TypeDerivationRule,
    UsageContext, ValueSet, parts,
};
use crate::{DateTime, Param, kind};

/// The [`StructureDefinition`](https://hl7.org/fhir/R5/structuredefinition-definitions.html#StructureDefinition)
/// resource.
#[derive(Clone)]
pub struct StructureDefinition {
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
    pub version_algorithm: Option<StructureDefinitionVersionAlgorithm>,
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
    /// `keyword`: Coding, 0..*.
    pub keyword: Vec<Coding>,
    /// `fhirVersion`: code, 0..1.
    pub fhir_version: Option<FHIRVersion>,
    /// `mapping`: StructureDefinition.mapping, 0..*.
    pub mapping: Vec<StructureDefinitionMapping>,
    /// `kind`: code, 1..1.
    pub kind: Option<StructureDefinitionKind>,
    /// `abstract`: boolean, 1..1.
    pub r#abstract: Option<bool>,
    /// `context`: StructureDefinition.context, 0..*.
    pub context: Vec<StructureDefinitionContext>,
    /// `contextInvariant`: string, 0..*.
    pub context_invariant: Vec<String>,
    /// `type`: uri, 1..1.
    pub r#type: Option<String>,
    /// `baseDefinition`: canonical to StructureDefinition, 0..1.
    pub base_definition: Option<String>,
    /// `derivation`: code, 0..1.
    pub derivation: Option<TypeDerivationRule>,
    /// `snapshot`: StructureDefinition.snapshot, 0..1.
    pub snapshot: Option<StructureDefinitionSnapshot>,
    /// `differential`: StructureDefinition.differential, 0..1.
    pub differential: Option<StructureDefinitionDifferential>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    StructureDefinition 680: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title status experimental date publisher contact description use_context jurisdiction
    purpose copyright copyright_label keyword fhir_version mapping kind r#abstract context context_invariant r#type
    base_definition derivation snapshot differential
}

json!(StructureDefinition);

/// The types of `StructureDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum StructureDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { StructureDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { StructureDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`StructureDefinition.context`](https://hl7.org/fhir/R5/structuredefinition-definitions.html#StructureDefinition.context)
/// element.
#[derive(Clone)]
pub struct StructureDefinitionContext {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<ExtensionContextType>,
    /// `expression`: string, 1..1.
    pub expression: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureDefinitionContext 681: id extension modifier_extension r#type expression }

/// The
/// [`StructureDefinition.differential`](https://hl7.org/fhir/R5/structuredefinition-definitions.html#StructureDefinition.differential)
/// element.
#[derive(Clone)]
pub struct StructureDefinitionDifferential {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `element`: ElementDefinition, 1..*.
    pub element: Vec<ElementDefinition>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureDefinitionDifferential 682: id extension modifier_extension element }

/// The
/// [`StructureDefinition.mapping`](https://hl7.org/fhir/R5/structuredefinition-definitions.html#StructureDefinition.mapping)
/// element.
#[derive(Clone)]
pub struct StructureDefinitionMapping {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identity`: id, 1..1.
    pub identity: Option<String>,
    /// `uri`: uri, 0..1.
    pub uri: Option<String>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureDefinitionMapping 683: id extension modifier_extension identity uri name comment }

/// The
/// [`StructureDefinition.snapshot`](https://hl7.org/fhir/R5/structuredefinition-definitions.html#StructureDefinition.snapshot)
/// element.
#[derive(Clone)]
pub struct StructureDefinitionSnapshot {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `element`: ElementDefinition, 1..*.
    pub element: Vec<ElementDefinition>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { StructureDefinitionSnapshot 684: id extension modifier_extension element }

resource!(StructureDefinition D2 D0 D7);

impl StructureDefinition {
    /// `abstract`: a token parameter on `StructureDefinition.abstract`.
    pub const ABSTRACT: Param<Self, kind::Token<bool>> = Param::new("abstract");
    /// `base`: a reference parameter on `StructureDefinition.baseDefinition`, to StructureDefinition.
    pub const BASE: Param<Self, kind::Reference<StructureDefinition>> = Param::new("base");
    /// `base-path`: a token parameter on `StructureDefinition.snapshot.element.base.path |
    /// StructureDefinition.differential.element.base.path`.
    pub const BASE_PATH: Param<Self, kind::Token> = Param::new("base-path");
    /// `context`: a token parameter on `(StructureDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(StructureDefinition.useContext.value.ofType(Quantity)) |
    /// (StructureDefinition.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `StructureDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `StructureDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `StructureDefinition.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `StructureDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `derivation`: a token parameter on `StructureDefinition.derivation`.
    pub const DERIVATION: Param<Self, kind::Token<TypeDerivationRule>> = Param::new("derivation");
    /// `description`: a string parameter on `StructureDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `experimental`: a token parameter on `StructureDefinition.experimental`.
    pub const EXPERIMENTAL: Param<Self, kind::Token<bool>> = Param::new("experimental");
    /// `ext-context`: a composite parameter on `StructureDefinition.context`, of `ext-context-type` and
    /// `ext-context-expression`.
    pub const EXT_CONTEXT: Param<Self, kind::Composite<(kind::Token, kind::Token)>> = Param::new("ext-context");
    /// `ext-context-expression`: a token parameter on `StructureDefinition.context.expression`.
    pub const EXT_CONTEXT_EXPRESSION: Param<Self, kind::Token> = Param::new("ext-context-expression");
    /// `ext-context-type`: a token parameter on `StructureDefinition.context.type`.
    pub const EXT_CONTEXT_TYPE: Param<Self, kind::Token<ExtensionContextType>> = Param::new("ext-context-type");
    /// `identifier`: a token parameter on `StructureDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `StructureDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `keyword`: a token parameter on `StructureDefinition.keyword`.
    pub const KEYWORD: Param<Self, kind::Token> = Param::new("keyword");
    /// `kind`: a token parameter on `StructureDefinition.kind`.
    pub const KIND: Param<Self, kind::Token<StructureDefinitionKind>> = Param::new("kind");
    /// `name`: a string parameter on `StructureDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `path`: a token parameter on `StructureDefinition.snapshot.element.path |
    /// StructureDefinition.differential.element.path`.
    pub const PATH: Param<Self, kind::Token> = Param::new("path");
    /// `publisher`: a string parameter on `StructureDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `StructureDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `StructureDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `type`: a uri parameter on `StructureDefinition.type`.
    pub const TYPE: Param<Self, kind::Uri> = Param::new("type");
    /// `url`: a uri parameter on `StructureDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `valueset`: a reference parameter on `StructureDefinition.snapshot.element.binding.valueSet`, to ValueSet.
    pub const VALUESET: Param<Self, kind::Reference<ValueSet>> = Param::new("valueset");
    /// `version`: a token parameter on `StructureDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(StructureDefinition: );
