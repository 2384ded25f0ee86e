//! The SubscriptionStatus resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Meta, Narrative, Reference, Subscription,
    SubscriptionNotificationType, SubscriptionStatusCode, parts,
};
use crate::Instant;

/// The [`SubscriptionStatus`](https://hl7.org/fhir/R5/subscriptionstatus-definitions.html#SubscriptionStatus) resource.
#[derive(Clone)]
pub struct SubscriptionStatus {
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
    /// `status`: code, 0..1.
    pub status: Option<SubscriptionStatusCode>,
    /// `type`: code, 1..1. It can change the meaning of the rest.
    pub r#type: Option<SubscriptionNotificationType>,
    /// `eventsSinceSubscriptionStart`: integer64, 0..1.
    pub events_since_subscription_start: Option<i64>,
    /// `notificationEvent`: SubscriptionStatus.notificationEvent, 0..*.
    pub notification_event: Vec<SubscriptionStatusNotificationEvent>,
    /// `subscription`: Reference, 1..1.
    pub subscription: Option<Reference<Subscription>>,
    /// `topic`: canonical to SubscriptionTopic, 0..1.
    pub topic: Option<String>,
    /// `error`: CodeableConcept, 0..*.
    pub error: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubscriptionStatus 698: id meta implicit_rules language text contained extension modifier_extension status r#type
    events_since_subscription_start notification_event subscription topic error
}

json!(SubscriptionStatus);

/// The
/// [`SubscriptionStatus.notificationEvent`](https://hl7.org/fhir/R5/subscriptionstatus-definitions.html#SubscriptionStatus.notificationEvent)
/// element.
#[derive(Clone)]
pub struct SubscriptionStatusNotificationEvent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `eventNumber`: integer64, 1..1.
    pub event_number: Option<i64>,
    /// `timestamp`: instant, 0..1.
    pub timestamp: Option<Instant>,
    /// `focus`: Reference, 0..1.
    pub focus: Option<Reference>,
    /// `additionalContext`: Reference, 0..*.
    pub additional_context: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubscriptionStatusNotificationEvent 699: id extension modifier_extension event_number timestamp focus
    additional_context
}

resource!(SubscriptionStatus D2 D1 D2);

fhir_dsl_runtime::searchable!(SubscriptionStatus: );
