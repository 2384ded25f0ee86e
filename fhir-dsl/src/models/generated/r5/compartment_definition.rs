//! The CompartmentDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Coding, CompartmentType, ContactDetail, Contained, Extension, Extra, Meta, Narrative, PublicationStatus,
    ResourceType, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`CompartmentDefinition`](https://hl7.org/fhir/R5/compartmentdefinition-definitions.html#CompartmentDefinition)
/// resource.
#[derive(Clone)]
pub struct CompartmentDefinition {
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
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<CompartmentDefinitionVersionAlgorithm>,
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
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `code`: code, 1..1.
    pub code: Option<CompartmentType>,
    /// `search`: boolean, 1..1.
    pub search: Option<bool>,
    /// `resource`: CompartmentDefinition.resource, 0..*.
    pub resource: Vec<CompartmentDefinitionResource>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CompartmentDefinition 161: id meta implicit_rules language text contained extension modifier_extension url version
    version_algorithm name title status experimental date publisher contact description use_context purpose code search
    resource
}

json!(CompartmentDefinition);

/// The types of `CompartmentDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum CompartmentDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { CompartmentDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { CompartmentDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`CompartmentDefinition.resource`](https://hl7.org/fhir/R5/compartmentdefinition-definitions.html#CompartmentDefinition.resource)
/// element.
#[derive(Clone)]
pub struct CompartmentDefinitionResource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<ResourceType>,
    /// `param`: string, 0..*.
    pub param: Vec<String>,
    /// `documentation`: string, 0..1.
    pub documentation: Option<String>,
    /// `startParam`: uri, 0..1.
    pub start_param: Option<String>,
    /// `endParam`: uri, 0..1.
    pub end_param: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CompartmentDefinitionResource 162: id extension modifier_extension code param documentation start_param end_param
}

resource!(CompartmentDefinition D0 D3 D5);

impl CompartmentDefinition {
    /// `code`: a token parameter on `CompartmentDefinition.code`.
    pub const CODE: Param<Self, kind::Token<CompartmentType>> = Param::new("code");
    /// `context`: a token parameter on `(CompartmentDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(CompartmentDefinition.useContext.value.ofType(Quantity)) |
    /// (CompartmentDefinition.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `CompartmentDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `CompartmentDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `CompartmentDefinition.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `CompartmentDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `CompartmentDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `name`: a string parameter on `CompartmentDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `CompartmentDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `resource`: a token parameter on `CompartmentDefinition.resource.code`.
    pub const RESOURCE: Param<Self, kind::Token<ResourceType>> = Param::new("resource");
    /// `status`: a token parameter on `CompartmentDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `url`: a uri parameter on `CompartmentDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `CompartmentDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(CompartmentDefinition: );
