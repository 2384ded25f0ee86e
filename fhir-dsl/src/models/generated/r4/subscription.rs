//! The Subscription resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ContactPoint, Contained, Extension, Extra, Meta, Narrative, SubscriptionChannelType, SubscriptionStatusCode, parts,
};
use crate::{Instant, Param, kind};

/// The [`Subscription`](https://hl7.org/fhir/R4/subscription-definitions.html#Subscription) resource.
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<SubscriptionStatusCode>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `end`: instant, 0..1.
    pub end: Option<Instant>,
    /// `reason`: string, 1..1.
    pub reason: Option<String>,
    /// `criteria`: string, 1..1.
    pub criteria: Option<String>,
    /// `error`: string, 0..1.
    pub error: Option<String>,
    /// `channel`: Subscription.channel, 1..1.
    pub channel: Option<SubscriptionChannel>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Subscription 550: id meta implicit_rules language text contained extension modifier_extension status contact end
    reason criteria error channel
}

json!(Subscription);

/// The [`Subscription.channel`](https://hl7.org/fhir/R4/subscription-definitions.html#Subscription.channel) element.
#[derive(Clone)]
pub struct SubscriptionChannel {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<SubscriptionChannelType>,
    /// `endpoint`: url, 0..1.
    pub endpoint: Option<String>,
    /// `payload`: code, 0..1.
    pub payload: Option<String>,
    /// `header`: string, 0..*.
    pub header: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubscriptionChannel 551: id extension modifier_extension r#type endpoint payload header }

resource!(Subscription D2 D0 D1);

impl Subscription {
    /// `contact`: a token parameter on `Subscription.contact`.
    pub const CONTACT: Param<Self, kind::Token> = Param::new("contact");
    /// `criteria`: a string parameter on `Subscription.criteria`.
    pub const CRITERIA: Param<Self, kind::String> = Param::new("criteria");
    /// `payload`: a token parameter on `Subscription.channel.payload`.
    pub const PAYLOAD: Param<Self, kind::Token> = Param::new("payload");
    /// `status`: a token parameter on `Subscription.status`.
    pub const STATUS: Param<Self, kind::Token<SubscriptionStatusCode>> = Param::new("status");
    /// `type`: a token parameter on `Subscription.channel.type`.
    pub const TYPE: Param<Self, kind::Token<SubscriptionChannelType>> = Param::new("type");
    /// `url`: a uri parameter on `Subscription.channel.endpoint`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
}

fhir_dsl_runtime::searchable!(Subscription: );
