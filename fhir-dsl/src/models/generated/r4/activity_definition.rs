//! The ActivityDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActionParticipantType, Age, CodeableConcept, ContactDetail, Contained, Dosage, Duration, Expression, Extension,
    Extra, Group, Identifier, Location, Medication, Meta, Narrative, ObservationDefinition, Period, PublicationStatus,
    Quantity, Range, Reference, RelatedArtifact, RequestIntent, RequestPriority, RequestResourceType,
    SpecimenDefinition, Substance, Timing, UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`ActivityDefinition`](https://hl7.org/fhir/R4/activitydefinition-definitions.html#ActivityDefinition) resource.
#[derive(Clone)]
pub struct ActivityDefinition {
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
    /// `subject[x]`: 0..1.
    pub subject: Option<ActivityDefinitionSubject>,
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
    /// `usage`: string, 0..1.
    pub usage: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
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
    /// `library`: canonical to Library, 0..*.
    pub library: Vec<String>,
    /// `kind`: code, 0..1.
    pub kind: Option<RequestResourceType>,
    /// `profile`: canonical to StructureDefinition, 0..1.
    pub profile: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `intent`: code, 0..1.
    pub intent: Option<RequestIntent>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `doNotPerform`: boolean, 0..1. It can change the meaning of the rest.
    pub do_not_perform: Option<bool>,
    /// `timing[x]`: 0..1.
    pub timing: Option<ActivityDefinitionTiming>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `participant`: ActivityDefinition.participant, 0..*.
    pub participant: Vec<ActivityDefinitionParticipant>,
    /// `product[x]`: 0..1.
    pub product: Option<ActivityDefinitionProduct>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `dosage`: Dosage, 0..*.
    pub dosage: Vec<Dosage>,
    /// `bodySite`: CodeableConcept, 0..*.
    pub body_site: Vec<CodeableConcept>,
    /// `specimenRequirement`: Reference, 0..*.
    pub specimen_requirement: Vec<Reference<SpecimenDefinition>>,
    /// `observationRequirement`: Reference, 0..*.
    pub observation_requirement: Vec<Reference<ObservationDefinition>>,
    /// `observationResultRequirement`: Reference, 0..*.
    pub observation_result_requirement: Vec<Reference<ObservationDefinition>>,
    /// `transform`: canonical to StructureMap, 0..1.
    pub transform: Option<String>,
    /// `dynamicValue`: ActivityDefinition.dynamicValue, 0..*.
    pub dynamic_value: Vec<ActivityDefinitionDynamicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ActivityDefinition 3: id meta implicit_rules language text contained extension modifier_extension url identifier
    version name title subtitle status experimental subject date publisher contact description use_context jurisdiction
    purpose usage copyright approval_date last_review_date effective_period topic author editor reviewer endorser
    related_artifact library kind profile code intent priority do_not_perform timing location participant product
    quantity dosage body_site specimen_requirement observation_requirement observation_result_requirement transform
    dynamic_value
}

json!(ActivityDefinition);

/// The types of `ActivityDefinition.subject[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
}

choice! { ActivityDefinitionSubject "subject": 0 CodeableConcept 1 Reference }

choice_from! { ActivityDefinitionSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) }

/// The types of `ActivityDefinition.timing[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingDateTime`
    DateTime(DateTime),
    /// `timingAge`
    Age(Age),
    /// `timingPeriod`
    Period(Period),
    /// `timingRange`
    Range(Box<Range>),
    /// `timingDuration`
    Duration(Duration),
}

choice! { ActivityDefinitionTiming "timing": 0 Timing 1 DateTime 2 Age 3 Period 4 Range 5 Duration }

choice_from! {
    ActivityDefinitionTiming: Timing(Timing) DateTime(DateTime) Age(Age) Period(Period) Range(Range) Duration(Duration)
}

/// The types of `ActivityDefinition.product[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionProduct {
    /// `productReference`
    Reference(Reference<(Medication, Substance)>),
    /// `productCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { ActivityDefinitionProduct "product": 0 Reference 1 CodeableConcept }

choice_from! {
    ActivityDefinitionProduct: Reference(Reference<(Medication, Substance)>) CodeableConcept(CodeableConcept)
}

/// The
/// [`ActivityDefinition.dynamicValue`](https://hl7.org/fhir/R4/activitydefinition-definitions.html#ActivityDefinition.dynamicValue)
/// element.
#[derive(Clone)]
pub struct ActivityDefinitionDynamicValue {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `path`: string, 1..1.
    pub path: Option<String>,
    /// `expression`: Expression, 1..1.
    pub expression: Option<Expression>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ActivityDefinitionDynamicValue 4: id extension modifier_extension path expression }

/// The
/// [`ActivityDefinition.participant`](https://hl7.org/fhir/R4/activitydefinition-definitions.html#ActivityDefinition.participant)
/// element.
#[derive(Clone)]
pub struct ActivityDefinitionParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<ActionParticipantType>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ActivityDefinitionParticipant 5: id extension modifier_extension r#type role }

resource!(ActivityDefinition D0 D0 D1);

impl ActivityDefinition {
    /// `composed-of`: a reference parameter on `ActivityDefinition.relatedArtifact.where(type='composed-of').resource`.
    pub const COMPOSED_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("composed-of");
    /// `context`: a token parameter on `(ActivityDefinition.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ActivityDefinition.useContext.value as Quantity) |
    /// (ActivityDefinition.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ActivityDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ActivityDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ActivityDefinition.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ActivityDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `depends-on`: a reference parameter on `ActivityDefinition.relatedArtifact.where(type='depends-on').resource |
    /// ActivityDefinition.library`.
    pub const DEPENDS_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("depends-on");
    /// `derived-from`: a reference parameter on
    /// `ActivityDefinition.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `ActivityDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `ActivityDefinition.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `ActivityDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ActivityDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `ActivityDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `predecessor`: a reference parameter on `ActivityDefinition.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `ActivityDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `ActivityDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `successor`: a reference parameter on `ActivityDefinition.relatedArtifact.where(type='successor').resource`.
    pub const SUCCESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("successor");
    /// `title`: a string parameter on `ActivityDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `topic`: a token parameter on `ActivityDefinition.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `url`: a uri parameter on `ActivityDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ActivityDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ActivityDefinition: );
