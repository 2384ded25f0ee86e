//! The ChargeItemDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ContactDetail, Contained, Device, Extension, Extra, Identifier, InvoicePriceComponentType,
    Medication, Meta, Money, Narrative, Period, PublicationStatus, Reference, Substance, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The [`ChargeItemDefinition`](https://hl7.org/fhir/R4B/chargeitemdefinition-definitions.html#ChargeItemDefinition)
/// resource.
#[derive(Clone)]
pub struct ChargeItemDefinition {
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
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `derivedFromUri`: uri, 0..*.
    pub derived_from_uri: Vec<String>,
    /// `partOf`: canonical to ChargeItemDefinition, 0..*.
    pub part_of: Vec<String>,
    /// `replaces`: canonical to ChargeItemDefinition, 0..*.
    pub replaces: Vec<String>,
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
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `instance`: Reference, 0..*.
    pub instance: Vec<Reference<(Device, Medication, Substance)>>,
    /// `applicability`: ChargeItemDefinition.applicability, 0..*.
    pub applicability: Vec<ChargeItemDefinitionApplicability>,
    /// `propertyGroup`: ChargeItemDefinition.propertyGroup, 0..*.
    pub property_group: Vec<ChargeItemDefinitionPropertyGroup>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ChargeItemDefinition 66: id meta implicit_rules language text contained extension modifier_extension url identifier
    version title derived_from_uri part_of replaces status experimental date publisher contact description use_context
    jurisdiction copyright approval_date last_review_date effective_period code instance applicability property_group
}

json!(ChargeItemDefinition);

/// The
/// [`ChargeItemDefinition.applicability`](https://hl7.org/fhir/R4B/chargeitemdefinition-definitions.html#ChargeItemDefinition.applicability)
/// element.
#[derive(Clone)]
pub struct ChargeItemDefinitionApplicability {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `language`: string, 0..1.
    pub language: Option<String>,
    /// `expression`: string, 0..1.
    pub expression: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ChargeItemDefinitionApplicability 67: id extension modifier_extension description language expression }

/// The
/// [`ChargeItemDefinition.propertyGroup`](https://hl7.org/fhir/R4B/chargeitemdefinition-definitions.html#ChargeItemDefinition.propertyGroup)
/// element.
#[derive(Clone)]
pub struct ChargeItemDefinitionPropertyGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `applicability`: ChargeItemDefinition.applicability, 0..*.
    pub applicability: Vec<ChargeItemDefinitionApplicability>,
    /// `priceComponent`: ChargeItemDefinition.propertyGroup.priceComponent, 0..*.
    pub price_component: Vec<ChargeItemDefinitionPropertyGroupPriceComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ChargeItemDefinitionPropertyGroup 68: id extension modifier_extension applicability price_component }

/// The
/// [`ChargeItemDefinition.propertyGroup.priceComponent`](https://hl7.org/fhir/R4B/chargeitemdefinition-definitions.html#ChargeItemDefinition.propertyGroup.priceComponent)
/// element.
#[derive(Clone)]
pub struct ChargeItemDefinitionPropertyGroupPriceComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<InvoicePriceComponentType>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `amount`: Money, 0..1.
    pub amount: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ChargeItemDefinitionPropertyGroupPriceComponent 69: id extension modifier_extension r#type code factor amount
}

resource!(ChargeItemDefinition D0 D2 D2);

impl ChargeItemDefinition {
    /// `context`: a token parameter on `(ChargeItemDefinition.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ChargeItemDefinition.useContext.value as Quantity) |
    /// (ChargeItemDefinition.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ChargeItemDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ChargeItemDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ChargeItemDefinition.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ChargeItemDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `ChargeItemDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `ChargeItemDefinition.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `ChargeItemDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ChargeItemDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `publisher`: a string parameter on `ChargeItemDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `ChargeItemDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `ChargeItemDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `ChargeItemDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ChargeItemDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ChargeItemDefinition: );
