//! The NamingSystem resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ContactDetail, Contained, Extension, Extra, Meta, NamingSystemIdentifierType, NamingSystemType,
    Narrative, Period, PublicationStatus, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`NamingSystem`](https://hl7.org/fhir/R4B/namingsystem-definitions.html#NamingSystem) resource.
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
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `kind`: code, 1..1.
    pub kind: Option<NamingSystemType>,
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
    /// `usage`: string, 0..1.
    pub usage: Option<String>,
    /// `uniqueId`: NamingSystem.uniqueId, 1..*.
    pub unique_id: Vec<NamingSystemUniqueId>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NamingSystem 454: id meta implicit_rules language text contained extension modifier_extension name status kind date
    publisher contact responsible r#type description use_context jurisdiction usage unique_id
}

json!(NamingSystem);

/// The [`NamingSystem.uniqueId`](https://hl7.org/fhir/R4B/namingsystem-definitions.html#NamingSystem.uniqueId) element.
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
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NamingSystemUniqueId 455: id extension modifier_extension r#type value preferred comment period }

resource!(NamingSystem D1 D3 D1);

impl NamingSystem {
    /// `contact`: a string parameter on `NamingSystem.contact.name`.
    pub const CONTACT: Param<Self, kind::String> = Param::new("contact");
    /// `context`: a token parameter on `(NamingSystem.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(NamingSystem.useContext.value as Quantity) |
    /// (NamingSystem.useContext.value as Range)`.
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
    /// `description`: a string parameter on `NamingSystem.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `id-type`: a token parameter on `NamingSystem.uniqueId.type`.
    pub const ID_TYPE: Param<Self, kind::Token<NamingSystemIdentifierType>> = Param::new("id-type");
    /// `jurisdiction`: a token parameter on `NamingSystem.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `kind`: a token parameter on `NamingSystem.kind`.
    pub const KIND: Param<Self, kind::Token<NamingSystemType>> = Param::new("kind");
    /// `name`: a string parameter on `NamingSystem.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `period`: a date parameter on `NamingSystem.uniqueId.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `publisher`: a string parameter on `NamingSystem.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `responsible`: a string parameter on `NamingSystem.responsible`.
    pub const RESPONSIBLE: Param<Self, kind::String> = Param::new("responsible");
    /// `status`: a token parameter on `NamingSystem.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `telecom`: a token parameter on `NamingSystem.contact.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
    /// `type`: a token parameter on `NamingSystem.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `value`: a string parameter on `NamingSystem.uniqueId.value`.
    pub const VALUE: Param<Self, kind::String> = Param::new("value");
}

fhir_dsl_runtime::searchable!(NamingSystem: );
