//! The SubscriptionTopic resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, CriteriaNotExistsBehavior, Extension, Extra, Identifier,
    InteractionTrigger, Meta, Narrative, Period, PublicationStatus, SearchComparator, SearchModifierCode, UsageContext,
    parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`SubscriptionTopic`](https://hl7.org/fhir/R5/subscriptiontopic-definitions.html#SubscriptionTopic) resource.
#[derive(Clone)]
pub struct SubscriptionTopic {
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
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<SubscriptionTopicVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `derivedFrom`: canonical to SubscriptionTopic, 0..*.
    pub derived_from: Vec<String>,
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
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `resourceTrigger`: SubscriptionTopic.resourceTrigger, 0..*.
    pub resource_trigger: Vec<SubscriptionTopicResourceTrigger>,
    /// `eventTrigger`: SubscriptionTopic.eventTrigger, 0..*.
    pub event_trigger: Vec<SubscriptionTopicEventTrigger>,
    /// `canFilterBy`: SubscriptionTopic.canFilterBy, 0..*.
    pub can_filter_by: Vec<SubscriptionTopicCanFilterBy>,
    /// `notificationShape`: SubscriptionTopic.notificationShape, 0..*.
    pub notification_shape: Vec<SubscriptionTopicNotificationShape>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubscriptionTopic 700: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title derived_from status experimental date publisher contact description use_context
    jurisdiction purpose copyright copyright_label approval_date last_review_date effective_period resource_trigger
    event_trigger can_filter_by notification_shape
}

json!(SubscriptionTopic);

/// The types of `SubscriptionTopic.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum SubscriptionTopicVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { SubscriptionTopicVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { SubscriptionTopicVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`SubscriptionTopic.canFilterBy`](https://hl7.org/fhir/R5/subscriptiontopic-definitions.html#SubscriptionTopic.canFilterBy)
/// element.
#[derive(Clone)]
pub struct SubscriptionTopicCanFilterBy {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `resource`: uri, 0..1.
    pub resource: Option<String>,
    /// `filterParameter`: string, 1..1.
    pub filter_parameter: Option<String>,
    /// `filterDefinition`: uri, 0..1.
    pub filter_definition: Option<String>,
    /// `comparator`: code, 0..*.
    pub comparator: Vec<SearchComparator>,
    /// `modifier`: code, 0..*.
    pub modifier: Vec<SearchModifierCode>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubscriptionTopicCanFilterBy 701: id extension modifier_extension description resource filter_parameter
    filter_definition comparator modifier
}

/// The
/// [`SubscriptionTopic.eventTrigger`](https://hl7.org/fhir/R5/subscriptiontopic-definitions.html#SubscriptionTopic.eventTrigger)
/// element.
#[derive(Clone)]
pub struct SubscriptionTopicEventTrigger {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `event`: CodeableConcept, 1..1.
    pub event: Option<CodeableConcept>,
    /// `resource`: uri, 1..1.
    pub resource: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubscriptionTopicEventTrigger 702: id extension modifier_extension description event resource }

/// The
/// [`SubscriptionTopic.notificationShape`](https://hl7.org/fhir/R5/subscriptiontopic-definitions.html#SubscriptionTopic.notificationShape)
/// element.
#[derive(Clone)]
pub struct SubscriptionTopicNotificationShape {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `resource`: uri, 1..1.
    pub resource: Option<String>,
    /// `include`: string, 0..*.
    pub include: Vec<String>,
    /// `revInclude`: string, 0..*.
    pub rev_include: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubscriptionTopicNotificationShape 703: id extension modifier_extension resource include rev_include }

/// The
/// [`SubscriptionTopic.resourceTrigger`](https://hl7.org/fhir/R5/subscriptiontopic-definitions.html#SubscriptionTopic.resourceTrigger)
/// element.
#[derive(Clone)]
pub struct SubscriptionTopicResourceTrigger {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `resource`: uri, 1..1.
    pub resource: Option<String>,
    /// `supportedInteraction`: code, 0..*.
    pub supported_interaction: Vec<InteractionTrigger>,
    /// `queryCriteria`: SubscriptionTopic.resourceTrigger.queryCriteria, 0..1.
    pub query_criteria: Option<SubscriptionTopicResourceTriggerQueryCriteria>,
    /// `fhirPathCriteria`: string, 0..1.
    pub fhir_path_criteria: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubscriptionTopicResourceTrigger 704: id extension modifier_extension description resource supported_interaction
    query_criteria fhir_path_criteria
}

/// The
/// [`SubscriptionTopic.resourceTrigger.queryCriteria`](https://hl7.org/fhir/R5/subscriptiontopic-definitions.html#SubscriptionTopic.resourceTrigger.queryCriteria)
/// element.
#[derive(Clone)]
pub struct SubscriptionTopicResourceTriggerQueryCriteria {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `previous`: string, 0..1.
    pub previous: Option<String>,
    /// `resultForCreate`: code, 0..1.
    pub result_for_create: Option<CriteriaNotExistsBehavior>,
    /// `current`: string, 0..1.
    pub current: Option<String>,
    /// `resultForDelete`: code, 0..1.
    pub result_for_delete: Option<CriteriaNotExistsBehavior>,
    /// `requireBoth`: boolean, 0..1.
    pub require_both: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubscriptionTopicResourceTriggerQueryCriteria 705: id extension modifier_extension previous result_for_create
    current result_for_delete require_both
}

resource!(SubscriptionTopic D2 D1 D3);

impl SubscriptionTopic {
    /// `date`: a date parameter on `SubscriptionTopic.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `derived-or-self`: a uri parameter on `SubscriptionTopic.url | SubscriptionTopic.derivedFrom`.
    pub const DERIVED_OR_SELF: Param<Self, kind::Uri> = Param::new("derived-or-self");
    /// `effective`: a date parameter on `SubscriptionTopic.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `event`: a token parameter on `SubscriptionTopic.eventTrigger.event`.
    pub const EVENT: Param<Self, kind::Token> = Param::new("event");
    /// `identifier`: a token parameter on `SubscriptionTopic.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `resource`: a uri parameter on `SubscriptionTopic.resourceTrigger.resource |
    /// SubscriptionTopic.eventTrigger.resource | SubscriptionTopic.canFilterBy.resource |
    /// SubscriptionTopic.notificationShape.resource`.
    pub const RESOURCE: Param<Self, kind::Uri> = Param::new("resource");
    /// `status`: a token parameter on `SubscriptionTopic.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `SubscriptionTopic.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `trigger-description`: a string parameter on `SubscriptionTopic.resourceTrigger.description`.
    pub const TRIGGER_DESCRIPTION: Param<Self, kind::String> = Param::new("trigger-description");
    /// `url`: a uri parameter on `SubscriptionTopic.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `SubscriptionTopic.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(SubscriptionTopic: );
