//! The ActorDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, ExampleScenarioActorType, Extension, Extra, Identifier, Meta,
    Narrative, PublicationStatus, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ActorDefinition`](https://hl7.org/fhir/R5/actordefinition-definitions.html#ActorDefinition) resource.
#[derive(Clone)]
pub struct ActorDefinition {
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
    pub version_algorithm: Option<ActorDefinitionVersionAlgorithm>,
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
    /// `type`: code, 1..1.
    pub r#type: Option<ExampleScenarioActorType>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// `reference`: url, 0..*.
    pub reference: Vec<String>,
    /// `capabilities`: canonical to CapabilityStatement, 0..1.
    pub capabilities: Option<String>,
    /// `derivedFrom`: canonical to ActorDefinition, 0..*.
    pub derived_from: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ActorDefinition 10: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title status experimental date publisher contact description use_context jurisdiction
    purpose copyright copyright_label r#type documentation reference capabilities derived_from
}

json!(ActorDefinition);

/// The types of `ActorDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum ActorDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { ActorDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { ActorDefinitionVersionAlgorithm: String(String) Coding(Coding) }

resource!(ActorDefinition D0 D0 D2);

impl ActorDefinition {
    /// `context`: a token parameter on `(ActorDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ActorDefinition.useContext.value.ofType(Quantity)) |
    /// (ActorDefinition.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ActorDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ActorDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ActorDefinition.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ActorDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `ActorDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `ActorDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ActorDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `publisher`: a string parameter on `ActorDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `ActorDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `ActorDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `type`: a token parameter on `ActorDefinition.type`.
    pub const TYPE: Param<Self, kind::Token<ExampleScenarioActorType>> = Param::new("type");
    /// `url`: a uri parameter on `ActorDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ActorDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ActorDefinition: );
