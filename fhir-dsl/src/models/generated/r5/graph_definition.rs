//! The GraphDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, CompartmentType, ContactDetail, Contained, Extension, Extra, GraphCompartmentRule,
    GraphCompartmentUse, Identifier, Meta, Narrative, PublicationStatus, UsageContext,
    VersionIndependentResourceTypesAll, parts,
};
use crate::{DateTime, Param, kind};

/// The [`GraphDefinition`](https://hl7.org/fhir/R5/graphdefinition-definitions.html#GraphDefinition) resource.
#[derive(Clone)]
pub struct GraphDefinition {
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
    pub version_algorithm: Option<GraphDefinitionVersionAlgorithm>,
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
    /// `start`: id, 0..1.
    pub start: Option<String>,
    /// `node`: GraphDefinition.node, 0..*.
    pub node: Vec<GraphDefinitionNode>,
    /// `link`: GraphDefinition.link, 0..*.
    pub link: Vec<GraphDefinitionLink>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    GraphDefinition 380: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title status experimental date publisher contact description use_context jurisdiction
    purpose copyright copyright_label start node link
}

json!(GraphDefinition);

/// The types of `GraphDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum GraphDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { GraphDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { GraphDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The [`GraphDefinition.link`](https://hl7.org/fhir/R5/graphdefinition-definitions.html#GraphDefinition.link) element.
#[derive(Clone)]
pub struct GraphDefinitionLink {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `min`: integer, 0..1.
    pub min: Option<i32>,
    /// `max`: string, 0..1.
    pub max: Option<String>,
    /// `sourceId`: id, 1..1.
    pub source_id: Option<String>,
    /// `path`: string, 0..1.
    pub path: Option<String>,
    /// `sliceName`: string, 0..1.
    pub slice_name: Option<String>,
    /// `targetId`: id, 1..1.
    pub target_id: Option<String>,
    /// `params`: string, 0..1.
    pub params: Option<String>,
    /// `compartment`: GraphDefinition.link.compartment, 0..*.
    pub compartment: Vec<GraphDefinitionLinkCompartment>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    GraphDefinitionLink 381: id extension modifier_extension description min max source_id path slice_name target_id
    params compartment
}

/// The
/// [`GraphDefinition.link.compartment`](https://hl7.org/fhir/R5/graphdefinition-definitions.html#GraphDefinition.link.compartment)
/// element.
#[derive(Clone)]
pub struct GraphDefinitionLinkCompartment {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `use`: code, 1..1.
    pub r#use: Option<GraphCompartmentUse>,
    /// `rule`: code, 1..1.
    pub rule: Option<GraphCompartmentRule>,
    /// `code`: code, 1..1.
    pub code: Option<CompartmentType>,
    /// `expression`: string, 0..1.
    pub expression: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GraphDefinitionLinkCompartment 382: id extension modifier_extension r#use rule code expression description }

/// The [`GraphDefinition.node`](https://hl7.org/fhir/R5/graphdefinition-definitions.html#GraphDefinition.node) element.
#[derive(Clone)]
pub struct GraphDefinitionNode {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `nodeId`: id, 1..1.
    pub node_id: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<VersionIndependentResourceTypesAll>,
    /// `profile`: canonical to StructureDefinition, 0..1.
    pub profile: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GraphDefinitionNode 383: id extension modifier_extension node_id description r#type profile }

resource!(GraphDefinition D1 D0 D2);

impl GraphDefinition {
    /// `context`: a token parameter on `(GraphDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(GraphDefinition.useContext.value.ofType(Quantity)) |
    /// (GraphDefinition.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `GraphDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `GraphDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `GraphDefinition.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `GraphDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `GraphDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `GraphDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `GraphDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `GraphDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `GraphDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `start`: a token parameter on `GraphDefinition.start`.
    pub const START: Param<Self, kind::Token> = Param::new("start");
    /// `status`: a token parameter on `GraphDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `url`: a uri parameter on `GraphDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `GraphDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(GraphDefinition: );
