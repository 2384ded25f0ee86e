//! The Library resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, Coding, ContactDetail, Contained, DataRequirement, Extension, Extra, Group,
    Identifier, Meta, Narrative, ParameterDefinition, Period, PublicationStatus, Reference, RelatedArtifact,
    UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`Library`](https://hl7.org/fhir/R5/library-definitions.html#Library) resource.
#[derive(Clone)]
pub struct Library {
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
    pub version_algorithm: Option<LibraryVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `subtitle`: string, 0..1.
    pub subtitle: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `subject[x]`: 0..1.
    pub subject: Option<LibrarySubject>,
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
    /// `usage`: markdown, 0..1.
    pub usage: Option<String>,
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
    /// `parameter`: ParameterDefinition, 0..*.
    pub parameter: Vec<ParameterDefinition>,
    /// `dataRequirement`: DataRequirement, 0..*.
    pub data_requirement: Vec<DataRequirement>,
    /// `content`: Attachment, 0..*.
    pub content: Vec<Attachment>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Library 449: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title subtitle status experimental r#type subject date publisher contact description
    use_context jurisdiction purpose usage copyright copyright_label approval_date last_review_date effective_period
    topic author editor reviewer endorser related_artifact parameter data_requirement content
}

json!(Library);

/// The types of `Library.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum LibraryVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { LibraryVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { LibraryVersionAlgorithm: String(String) Coding(Coding) }

/// The types of `Library.subject[x]`.
#[derive(Clone)]
pub enum LibrarySubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
}

choice! { LibrarySubject "subject": 0 CodeableConcept 1 Reference }

choice_from! { LibrarySubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) }

resource!(Library D1 D2 D1);

impl Library {
    /// `composed-of`: a reference parameter on `Library.relatedArtifact.where(type='composed-of').resource`.
    pub const COMPOSED_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("composed-of");
    /// `content-type`: a token parameter on `Library.content.contentType`.
    pub const CONTENT_TYPE: Param<Self, kind::Token> = Param::new("content-type");
    /// `context`: a token parameter on `(Library.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(Library.useContext.value.ofType(Quantity)) |
    /// (Library.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `Library.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `Library.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `Library.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `Library.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `depends-on`: a reference parameter on `Library.relatedArtifact.where(type='depends-on').resource`.
    pub const DEPENDS_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("depends-on");
    /// `derived-from`: a reference parameter on `Library.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `Library.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `Library.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `Library.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `Library.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `Library.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `predecessor`: a reference parameter on `Library.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `Library.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `Library.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `successor`: a reference parameter on `Library.relatedArtifact.where(type='successor').resource`.
    pub const SUCCESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("successor");
    /// `title`: a string parameter on `Library.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `topic`: a token parameter on `Library.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `type`: a token parameter on `Library.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `url`: a uri parameter on `Library.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `Library.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Library: );
