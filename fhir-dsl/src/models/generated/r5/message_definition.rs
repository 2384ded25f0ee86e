//! The MessageDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, Identifier,
    MessageHeaderResponseRequest, MessageSignificanceCategory, Meta, Narrative, PlanDefinition, PublicationStatus,
    ResourceType, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`MessageDefinition`](https://hl7.org/fhir/R5/messagedefinition-definitions.html#MessageDefinition) resource.
#[derive(Clone)]
pub struct MessageDefinition {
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
    pub version_algorithm: Option<MessageDefinitionVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `replaces`: canonical to MessageDefinition, 0..*.
    pub replaces: Vec<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `date`: dateTime, 1..1.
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
    /// `base`: canonical to MessageDefinition, 0..1.
    pub base: Option<String>,
    /// `parent`: canonical to ActivityDefinition or PlanDefinition, 0..*.
    pub parent: Vec<String>,
    /// `event[x]`: 1..1.
    pub event: Option<MessageDefinitionEvent>,
    /// `category`: code, 0..1.
    pub category: Option<MessageSignificanceCategory>,
    /// `focus`: MessageDefinition.focus, 0..*.
    pub focus: Vec<MessageDefinitionFocus>,
    /// `responseRequired`: code, 0..1.
    pub response_required: Option<MessageHeaderResponseRequest>,
    /// `allowedResponse`: MessageDefinition.allowedResponse, 0..*.
    pub allowed_response: Vec<MessageDefinitionAllowedResponse>,
    /// `graph`: canonical to GraphDefinition, 0..1.
    pub graph: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MessageDefinition 517: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title replaces status experimental date publisher contact description use_context
    jurisdiction purpose copyright copyright_label base parent event category focus response_required allowed_response
    graph
}

json!(MessageDefinition);

/// The types of `MessageDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum MessageDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { MessageDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { MessageDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The types of `MessageDefinition.event[x]`.
#[derive(Clone)]
pub enum MessageDefinitionEvent {
    /// `eventCoding`
    Coding(Coding),
    /// `eventUri`
    Uri(String),
}

choice! { MessageDefinitionEvent "event": 0 Coding 1 Uri }

choice_from! { MessageDefinitionEvent: Coding(Coding) Uri(String) }

/// The
/// [`MessageDefinition.allowedResponse`](https://hl7.org/fhir/R5/messagedefinition-definitions.html#MessageDefinition.allowedResponse)
/// element.
#[derive(Clone)]
pub struct MessageDefinitionAllowedResponse {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `message`: canonical to MessageDefinition, 1..1.
    pub message: Option<String>,
    /// `situation`: markdown, 0..1.
    pub situation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MessageDefinitionAllowedResponse 518: id extension modifier_extension message situation }

/// The [`MessageDefinition.focus`](https://hl7.org/fhir/R5/messagedefinition-definitions.html#MessageDefinition.focus)
/// element.
#[derive(Clone)]
pub struct MessageDefinitionFocus {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<ResourceType>,
    /// `profile`: canonical to StructureDefinition, 0..1.
    pub profile: Option<String>,
    /// `min`: unsignedInt, 1..1.
    pub min: Option<u32>,
    /// `max`: string, 0..1.
    pub max: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MessageDefinitionFocus 519: id extension modifier_extension code profile min max }

resource!(MessageDefinition D1 D3 D7);

impl MessageDefinition {
    /// `category`: a token parameter on `MessageDefinition.category`.
    pub const CATEGORY: Param<Self, kind::Token<MessageSignificanceCategory>> = Param::new("category");
    /// `context`: a token parameter on `(MessageDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(MessageDefinition.useContext.value.ofType(Quantity)) |
    /// (MessageDefinition.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `MessageDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `MessageDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `MessageDefinition.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `MessageDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `MessageDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `event`: a token parameter on `MessageDefinition.event.ofType(Coding)`.
    pub const EVENT: Param<Self, kind::Token> = Param::new("event");
    /// `focus`: a token parameter on `MessageDefinition.focus.code`.
    pub const FOCUS: Param<Self, kind::Token<ResourceType>> = Param::new("focus");
    /// `identifier`: a token parameter on `MessageDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `MessageDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `MessageDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `parent`: a reference parameter on `MessageDefinition.parent`, to ActivityDefinition or PlanDefinition.
    pub const PARENT: Param<Self, kind::Reference<(ActivityDefinition, PlanDefinition)>> = Param::new("parent");
    /// `publisher`: a string parameter on `MessageDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `MessageDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `MessageDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `MessageDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `MessageDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(MessageDefinition: );
