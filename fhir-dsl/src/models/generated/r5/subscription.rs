//! The Subscription resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CareTeam, Coding, ContactPoint, Contained, Extension, Extra, HealthcareService, Identifier, Meta, Narrative,
    Organization, Patient, Practitioner, PractitionerRole, Reference, RelatedPerson, SearchComparator,
    SearchModifierCode, SubscriptionPayloadContent, SubscriptionStatusCode, parts,
};
use crate::{Instant, Param, kind};

/// The [`Subscription`](https://hl7.org/fhir/R5/subscription-definitions.html#Subscription) resource.
#[derive(Clone)]
pub struct Subscription {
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
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<SubscriptionStatusCode>,
    /// `topic`: canonical to SubscriptionTopic, 1..1.
    pub topic: Option<String>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `end`: instant, 0..1.
    pub end: Option<Instant>,
    /// `managingEntity`: Reference, 0..1.
    pub managing_entity: Option<
        Reference<(CareTeam, HealthcareService, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `reason`: string, 0..1.
    pub reason: Option<String>,
    /// `filterBy`: Subscription.filterBy, 0..*.
    pub filter_by: Vec<SubscriptionFilterBy>,
    /// `channelType`: Coding, 1..1.
    pub channel_type: Option<Coding>,
    /// `endpoint`: url, 0..1.
    pub endpoint: Option<String>,
    /// `parameter`: Subscription.parameter, 0..*.
    pub parameter: Vec<SubscriptionParameter>,
    /// `heartbeatPeriod`: unsignedInt, 0..1.
    pub heartbeat_period: Option<u32>,
    /// `timeout`: unsignedInt, 0..1.
    pub timeout: Option<u32>,
    /// `contentType`: code, 0..1.
    pub content_type: Option<String>,
    /// `content`: code, 0..1.
    pub content: Option<SubscriptionPayloadContent>,
    /// `maxCount`: positiveInt, 0..1.
    pub max_count: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Subscription 695: id meta implicit_rules language text contained extension modifier_extension identifier name status
    topic contact end managing_entity reason filter_by channel_type endpoint parameter heartbeat_period timeout
    content_type content max_count
}

json!(Subscription);

/// The [`Subscription.filterBy`](https://hl7.org/fhir/R5/subscription-definitions.html#Subscription.filterBy) element.
#[derive(Clone)]
pub struct SubscriptionFilterBy {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `resourceType`: uri, 0..1.
    pub resource_type: Option<String>,
    /// `filterParameter`: string, 1..1.
    pub filter_parameter: Option<String>,
    /// `comparator`: code, 0..1.
    pub comparator: Option<SearchComparator>,
    /// `modifier`: code, 0..1.
    pub modifier: Option<SearchModifierCode>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubscriptionFilterBy 696: id extension modifier_extension resource_type filter_parameter comparator modifier value
}

/// The [`Subscription.parameter`](https://hl7.org/fhir/R5/subscription-definitions.html#Subscription.parameter)
/// element.
#[derive(Clone)]
pub struct SubscriptionParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubscriptionParameter 697: id extension modifier_extension name value }

resource!(Subscription D2 D1 D1);

impl Subscription {
    /// `contact`: a token parameter on `Subscription.contact`.
    pub const CONTACT: Param<Self, kind::Token> = Param::new("contact");
    /// `content-level`: a token parameter on `Subscription.content`.
    pub const CONTENT_LEVEL: Param<Self, kind::Token<SubscriptionPayloadContent>> = Param::new("content-level");
    /// `filter-value`: a string parameter on `Subscription.filterBy.value`.
    pub const FILTER_VALUE: Param<Self, kind::String> = Param::new("filter-value");
    /// `identifier`: a token parameter on `Subscription.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `Subscription.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `owner`: a reference parameter on `Subscription.managingEntity`, to CareTeam or HealthcareService or
    /// Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const OWNER: Param<
        Self,
        kind::Reference<(
            CareTeam,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("owner");
    /// `payload`: a token parameter on `Subscription.contentType`.
    pub const PAYLOAD: Param<Self, kind::Token> = Param::new("payload");
    /// `status`: a token parameter on `Subscription.status`.
    pub const STATUS: Param<Self, kind::Token<SubscriptionStatusCode>> = Param::new("status");
    /// `topic`: a uri parameter on `Subscription.topic`.
    pub const TOPIC: Param<Self, kind::Uri> = Param::new("topic");
    /// `type`: a token parameter on `Subscription.channelType`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `url`: a uri parameter on `Subscription.endpoint`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
}

fhir_dsl_runtime::searchable!(Subscription: );
