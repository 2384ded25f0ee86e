//! The AuditEvent resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AuditEventAction, AuditEventAgentNetworkType, AuditEventOutcome, CodeableConcept, Coding, Contained, Device,
    Extension, Extra, Location, Meta, Narrative, Organization, Patient, Period, Practitioner, PractitionerRole,
    Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, Instant, Param, kind};

/// The [`AuditEvent`](https://hl7.org/fhir/R4/auditevent-definitions.html#AuditEvent) resource.
#[derive(Clone)]
pub struct AuditEvent {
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
    /// `type`: Coding, 1..1.
    pub r#type: Option<Coding>,
    /// `subtype`: Coding, 0..*.
    pub subtype: Vec<Coding>,
    /// `action`: code, 0..1.
    pub action: Option<AuditEventAction>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `recorded`: instant, 1..1.
    pub recorded: Option<Instant>,
    /// `outcome`: code, 0..1.
    pub outcome: Option<AuditEventOutcome>,
    /// `outcomeDesc`: string, 0..1.
    pub outcome_desc: Option<String>,
    /// `purposeOfEvent`: CodeableConcept, 0..*.
    pub purpose_of_event: Vec<CodeableConcept>,
    /// `agent`: AuditEvent.agent, 1..*.
    pub agent: Vec<AuditEventAgent>,
    /// `source`: AuditEvent.source, 1..1.
    pub source: Option<AuditEventSource>,
    /// `entity`: AuditEvent.entity, 0..*.
    pub entity: Vec<AuditEventEntity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AuditEvent 18: id meta implicit_rules language text contained extension modifier_extension r#type subtype action
    period recorded outcome outcome_desc purpose_of_event agent source entity
}

json!(AuditEvent);

/// The [`AuditEvent.agent`](https://hl7.org/fhir/R4/auditevent-definitions.html#AuditEvent.agent) element.
#[derive(Clone)]
pub struct AuditEventAgent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `role`: CodeableConcept, 0..*.
    pub role: Vec<CodeableConcept>,
    /// `who`: Reference, 0..1.
    pub who: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `altId`: string, 0..1.
    pub alt_id: Option<String>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `requestor`: boolean, 1..1.
    pub requestor: Option<bool>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `policy`: uri, 0..*.
    pub policy: Vec<String>,
    /// `media`: Coding, 0..1.
    pub media: Option<Coding>,
    /// `network`: AuditEvent.agent.network, 0..1.
    pub network: Option<AuditEventAgentNetwork>,
    /// `purposeOfUse`: CodeableConcept, 0..*.
    pub purpose_of_use: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AuditEventAgent 19: id extension modifier_extension r#type role who alt_id name requestor location policy media
    network purpose_of_use
}

/// The [`AuditEvent.agent.network`](https://hl7.org/fhir/R4/auditevent-definitions.html#AuditEvent.agent.network)
/// element.
#[derive(Clone)]
pub struct AuditEventAgentNetwork {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `address`: string, 0..1.
    pub address: Option<String>,
    /// `type`: code, 0..1.
    pub r#type: Option<AuditEventAgentNetworkType>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AuditEventAgentNetwork 20: id extension modifier_extension address r#type }

/// The [`AuditEvent.entity`](https://hl7.org/fhir/R4/auditevent-definitions.html#AuditEvent.entity) element.
#[derive(Clone)]
pub struct AuditEventEntity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `what`: Reference, 0..1.
    pub what: Option<Reference>,
    /// `type`: Coding, 0..1.
    pub r#type: Option<Coding>,
    /// `role`: Coding, 0..1.
    pub role: Option<Coding>,
    /// `lifecycle`: Coding, 0..1.
    pub lifecycle: Option<Coding>,
    /// `securityLabel`: Coding, 0..*.
    pub security_label: Vec<Coding>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `query`: base64Binary, 0..1.
    pub query: Option<String>,
    /// `detail`: AuditEvent.entity.detail, 0..*.
    pub detail: Vec<AuditEventEntityDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AuditEventEntity 21: id extension modifier_extension what r#type role lifecycle security_label name description
    query detail
}

/// The [`AuditEvent.entity.detail`](https://hl7.org/fhir/R4/auditevent-definitions.html#AuditEvent.entity.detail)
/// element.
#[derive(Clone)]
pub struct AuditEventEntityDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: string, 1..1.
    pub r#type: Option<String>,
    /// `value[x]`: 1..1.
    pub value: Option<AuditEventEntityDetailValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AuditEventEntityDetail 22: id extension modifier_extension r#type value }

/// The types of `AuditEvent.entity.detail.value[x]`.
#[derive(Clone)]
pub enum AuditEventEntityDetailValue {
    /// `valueString`
    String(String),
    /// `valueBase64Binary`
    Base64Binary(String),
}

choice! { AuditEventEntityDetailValue "value": 0 String 1 Base64Binary }

/// The [`AuditEvent.source`](https://hl7.org/fhir/R4/auditevent-definitions.html#AuditEvent.source) element.
#[derive(Clone)]
pub struct AuditEventSource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `site`: string, 0..1.
    pub site: Option<String>,
    /// `observer`: Reference, 1..1.
    pub observer: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `type`: Coding, 0..*.
    pub r#type: Vec<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AuditEventSource 23: id extension modifier_extension site observer r#type }

resource!(AuditEvent D0 D0 D6);

impl AuditEvent {
    /// `action`: a token parameter on `AuditEvent.action`.
    pub const ACTION: Param<Self, kind::Token<AuditEventAction>> = Param::new("action");
    /// `address`: a string parameter on `AuditEvent.agent.network.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `agent`: a reference parameter on `AuditEvent.agent.who`, to Device or Organization or Patient or Practitioner
    /// or PractitionerRole or RelatedPerson.
    pub const AGENT: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("agent");
    /// `agent-name`: a string parameter on `AuditEvent.agent.name`.
    pub const AGENT_NAME: Param<Self, kind::String> = Param::new("agent-name");
    /// `agent-role`: a token parameter on `AuditEvent.agent.role`.
    pub const AGENT_ROLE: Param<Self, kind::Token> = Param::new("agent-role");
    /// `altid`: a token parameter on `AuditEvent.agent.altId`.
    pub const ALTID: Param<Self, kind::Token> = Param::new("altid");
    /// `date`: a date parameter on `AuditEvent.recorded`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `entity`: a reference parameter on `AuditEvent.entity.what`.
    pub const ENTITY: Param<Self, kind::Reference<AnyIncluded>> = Param::new("entity");
    /// `entity-name`: a string parameter on `AuditEvent.entity.name`.
    pub const ENTITY_NAME: Param<Self, kind::String> = Param::new("entity-name");
    /// `entity-role`: a token parameter on `AuditEvent.entity.role`.
    pub const ENTITY_ROLE: Param<Self, kind::Token> = Param::new("entity-role");
    /// `entity-type`: a token parameter on `AuditEvent.entity.type`.
    pub const ENTITY_TYPE: Param<Self, kind::Token> = Param::new("entity-type");
    /// `outcome`: a token parameter on `AuditEvent.outcome`.
    pub const OUTCOME: Param<Self, kind::Token<AuditEventOutcome>> = Param::new("outcome");
    /// `patient`: a reference parameter on `AuditEvent.agent.who.where(resolve() is Patient) |
    /// AuditEvent.entity.what.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `policy`: a uri parameter on `AuditEvent.agent.policy`.
    pub const POLICY: Param<Self, kind::Uri> = Param::new("policy");
    /// `site`: a token parameter on `AuditEvent.source.site`.
    pub const SITE: Param<Self, kind::Token> = Param::new("site");
    /// `source`: a reference parameter on `AuditEvent.source.observer`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const SOURCE: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("source");
    /// `subtype`: a token parameter on `AuditEvent.subtype`.
    pub const SUBTYPE: Param<Self, kind::Token> = Param::new("subtype");
    /// `type`: a token parameter on `AuditEvent.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(AuditEvent: Device, Patient, Practitioner);
