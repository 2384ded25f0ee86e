//! The Requirements resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActorDefinition, CareTeam, CodeableConcept, Coding, ConformanceExpectation, ContactDetail, Contained, Device,
    Extension, Extra, Group, HealthcareService, Identifier, Meta, Narrative, Organization, Patient, Practitioner,
    PractitionerRole, PublicationStatus, Reference, RelatedPerson, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Requirements`](https://hl7.org/fhir/R5/requirements-definitions.html#Requirements) resource.
#[derive(Clone)]
pub struct Requirements {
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
    pub version_algorithm: Option<RequirementsVersionAlgorithm>,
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
    /// `derivedFrom`: canonical to Requirements, 0..*.
    pub derived_from: Vec<String>,
    /// `reference`: url, 0..*.
    pub reference: Vec<String>,
    /// `actor`: canonical to ActorDefinition, 0..*.
    pub actor: Vec<String>,
    /// `statement`: Requirements.statement, 0..*.
    pub statement: Vec<RequirementsStatement>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Requirements 646: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title status experimental date publisher contact description use_context jurisdiction purpose
    copyright copyright_label derived_from reference actor statement
}

json!(Requirements);

/// The types of `Requirements.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum RequirementsVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { RequirementsVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { RequirementsVersionAlgorithm: String(String) Coding(Coding) }

/// The [`Requirements.statement`](https://hl7.org/fhir/R5/requirements-definitions.html#Requirements.statement)
/// element.
#[derive(Clone)]
pub struct RequirementsStatement {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `key`: id, 1..1.
    pub key: Option<String>,
    /// `label`: string, 0..1.
    pub label: Option<String>,
    /// `conformance`: code, 0..*.
    pub conformance: Vec<ConformanceExpectation>,
    /// `conditionality`: boolean, 0..1.
    pub conditionality: Option<bool>,
    /// `requirement`: markdown, 1..1.
    pub requirement: Option<String>,
    /// `derivedFrom`: string, 0..1.
    pub derived_from: Option<String>,
    /// `parent`: string, 0..1.
    pub parent: Option<String>,
    /// `satisfiedBy`: url, 0..*.
    pub satisfied_by: Vec<String>,
    /// `reference`: url, 0..*.
    pub reference: Vec<String>,
    /// `source`: Reference, 0..*.
    pub source: Vec<
        Reference<(
            CareTeam,
            Device,
            Group,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RequirementsStatement 647: id extension modifier_extension key label conformance conditionality requirement
    derived_from parent satisfied_by reference source
}

resource!(Requirements D1 D7 D5);

impl Requirements {
    /// `actor`: a reference parameter on `Requirements.actor`, to ActorDefinition.
    pub const ACTOR: Param<Self, kind::Reference<ActorDefinition>> = Param::new("actor");
    /// `context`: a token parameter on `(Requirements.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(Requirements.useContext.value.ofType(Quantity)) |
    /// (Requirements.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `Requirements.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `Requirements.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `Requirements.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `Requirements.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `derived-from`: a reference parameter on `Requirements.derivedFrom`, to Requirements.
    pub const DERIVED_FROM: Param<Self, kind::Reference<Requirements>> = Param::new("derived-from");
    /// `description`: a string parameter on `Requirements.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `Requirements.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `Requirements.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `Requirements.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `Requirements.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `Requirements.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `Requirements.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `Requirements.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `Requirements.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Requirements: );
