//! The ChargeItemDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, CodeableConcept, Coding, ContactDetail, Contained, Device, DeviceDefinition, Expression,
    Extension, Extra, HealthcareService, Identifier, Medication, Meta, MonetaryComponent, Narrative, Period,
    PlanDefinition, PublicationStatus, Reference, RelatedArtifact, Substance, UsageContext, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`ChargeItemDefinition`](https://hl7.org/fhir/R5/chargeitemdefinition-definitions.html#ChargeItemDefinition)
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<ChargeItemDefinitionVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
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
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `instance`: Reference, 0..*.
    pub instance: Vec<
        Reference<(
            ActivityDefinition,
            Device,
            DeviceDefinition,
            HealthcareService,
            Medication,
            PlanDefinition,
            Substance,
        )>,
    >,
    /// `applicability`: ChargeItemDefinition.applicability, 0..*.
    pub applicability: Vec<ChargeItemDefinitionApplicability>,
    /// `propertyGroup`: ChargeItemDefinition.propertyGroup, 0..*.
    pub property_group: Vec<ChargeItemDefinitionPropertyGroup>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ChargeItemDefinition 86: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title derived_from_uri part_of replaces status experimental date publisher contact
    description use_context jurisdiction purpose copyright copyright_label approval_date last_review_date code instance
    applicability property_group
}

json!(ChargeItemDefinition);

/// The types of `ChargeItemDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum ChargeItemDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { ChargeItemDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { ChargeItemDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`ChargeItemDefinition.applicability`](https://hl7.org/fhir/R5/chargeitemdefinition-definitions.html#ChargeItemDefinition.applicability)
/// element.
#[derive(Clone)]
pub struct ChargeItemDefinitionApplicability {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `condition`: Expression, 0..1.
    pub condition: Option<Expression>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `relatedArtifact`: RelatedArtifact, 0..1.
    pub related_artifact: Option<RelatedArtifact>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ChargeItemDefinitionApplicability 87: id extension modifier_extension condition effective_period related_artifact
}

/// The
/// [`ChargeItemDefinition.propertyGroup`](https://hl7.org/fhir/R5/chargeitemdefinition-definitions.html#ChargeItemDefinition.propertyGroup)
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
    /// `priceComponent`: MonetaryComponent, 0..*.
    pub price_component: Vec<MonetaryComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ChargeItemDefinitionPropertyGroup 88: id extension modifier_extension applicability price_component }

resource!(ChargeItemDefinition D0 D2 D4);

impl ChargeItemDefinition {
    /// `context`: a token parameter on `(ChargeItemDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ChargeItemDefinition.useContext.value.ofType(Quantity)) |
    /// (ChargeItemDefinition.useContext.value.ofType(Range))`.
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
    /// `effective`: a date parameter on `ChargeItemDefinition.applicability.effectivePeriod`.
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
