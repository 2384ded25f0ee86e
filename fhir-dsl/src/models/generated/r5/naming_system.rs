//! The NamingSystem resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, Identifier, Meta, NamingSystemIdentifierType,
    NamingSystemType, Narrative, Period, PublicationStatus, RelatedArtifact, UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`NamingSystem`](https://hl7.org/fhir/R5/namingsystem-definitions.html#NamingSystem) resource.
#[derive(Clone)]
pub struct NamingSystem {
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
    pub version_algorithm: Option<NamingSystemVersionAlgorithm>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `kind`: code, 1..1.
    pub kind: Option<NamingSystemType>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `date`: dateTime, 1..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `responsible`: string, 0..1.
    pub responsible: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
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
    /// `usage`: string, 0..1.
    pub usage: Option<String>,
    /// `uniqueId`: NamingSystem.uniqueId, 1..*.
    pub unique_id: Vec<NamingSystemUniqueId>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NamingSystem 531: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title status kind experimental date publisher contact responsible r#type description
    use_context jurisdiction purpose copyright copyright_label approval_date last_review_date effective_period topic
    author editor reviewer endorser related_artifact usage unique_id
}

json!(NamingSystem);

/// The types of `NamingSystem.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum NamingSystemVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { NamingSystemVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { NamingSystemVersionAlgorithm: String(String) Coding(Coding) }

/// The [`NamingSystem.uniqueId`](https://hl7.org/fhir/R5/namingsystem-definitions.html#NamingSystem.uniqueId) element.
#[derive(Clone)]
pub struct NamingSystemUniqueId {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<NamingSystemIdentifierType>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// `preferred`: boolean, 0..1.
    pub preferred: Option<bool>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `authoritative`: boolean, 0..1.
    pub authoritative: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NamingSystemUniqueId 532: id extension modifier_extension r#type value preferred comment period authoritative
}

resource!(NamingSystem D1 D4 D2);

impl NamingSystem {
    /// `contact`: a string parameter on `NamingSystem.contact.name`.
    pub const CONTACT: Param<Self, kind::String> = Param::new("contact");
    /// `context`: a token parameter on `(NamingSystem.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(NamingSystem.useContext.value.ofType(Quantity)) |
    /// (NamingSystem.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `NamingSystem.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `NamingSystem.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `NamingSystem.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `NamingSystem.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `derived-from`: a reference parameter on `NamingSystem.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `NamingSystem.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `NamingSystem.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `id-type`: a token parameter on `NamingSystem.uniqueId.type`.
    pub const ID_TYPE: Param<Self, kind::Token<NamingSystemIdentifierType>> = Param::new("id-type");
    /// `identifier`: a token parameter on `NamingSystem.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `NamingSystem.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `kind`: a token parameter on `NamingSystem.kind`.
    pub const KIND: Param<Self, kind::Token<NamingSystemType>> = Param::new("kind");
    /// `name`: a string parameter on `NamingSystem.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `period`: a date parameter on `NamingSystem.uniqueId.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `predecessor`: a reference parameter on `NamingSystem.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `NamingSystem.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `responsible`: a string parameter on `NamingSystem.responsible`.
    pub const RESPONSIBLE: Param<Self, kind::String> = Param::new("responsible");
    /// `status`: a token parameter on `NamingSystem.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `telecom`: a token parameter on `NamingSystem.contact.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
    /// `topic`: a token parameter on `NamingSystem.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `type`: a token parameter on `NamingSystem.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `url`: a uri parameter on `NamingSystem.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `value`: a string parameter on `NamingSystem.uniqueId.value`.
    pub const VALUE: Param<Self, kind::String> = Param::new("value");
    /// `version`: a token parameter on `NamingSystem.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(NamingSystem: );
