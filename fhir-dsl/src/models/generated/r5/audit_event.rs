//! The AuditEvent resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AuditEventAction, AuditEventSeverity, CarePlan, CareTeam, CodeableConcept, Coding, Contained, Device,
    DeviceRequest, Encounter, Endpoint, Extension, Extra, ImmunizationRecommendation, Location, MedicationRequest,
    Meta, Narrative, NutritionOrder, Organization, Patient, Period, Practitioner, PractitionerRole, Quantity, Range,
    Ratio, Reference, RelatedPerson, ServiceRequest, Task, parts,
};
use crate::{AnyIncluded, DateTime, Instant, Param, Time, kind};

/// The [`AuditEvent`](https://hl7.org/fhir/R5/auditevent-definitions.html#AuditEvent) resource.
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
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `action`: code, 0..1.
    pub action: Option<AuditEventAction>,
    /// `severity`: code, 0..1.
    pub severity: Option<AuditEventSeverity>,
    /// `occurred[x]`: 0..1.
    pub occurred: Option<AuditEventOccurred>,
    /// `recorded`: instant, 1..1.
    pub recorded: Option<Instant>,
    /// `outcome`: AuditEvent.outcome, 0..1.
    pub outcome: Option<AuditEventOutcome>,
    /// `authorization`: CodeableConcept, 0..*.
    pub authorization: Vec<CodeableConcept>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<
        Reference<(
            CarePlan,
            DeviceRequest,
            ImmunizationRecommendation,
            MedicationRequest,
            NutritionOrder,
            ServiceRequest,
            Task,
        )>,
    >,
    /// `patient`: Reference, 0..1.
    pub patient: Option<Reference<Patient>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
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
    AuditEvent 40: id meta implicit_rules language text contained extension modifier_extension category code action
    severity occurred recorded outcome authorization based_on patient encounter agent source entity
}

json!(AuditEvent);

/// The types of `AuditEvent.occurred[x]`.
#[derive(Clone)]
pub enum AuditEventOccurred {
    /// `occurredPeriod`
    Period(Period),
    /// `occurredDateTime`
    DateTime(DateTime),
}

choice! { AuditEventOccurred "occurred": 0 Period 1 DateTime }

choice_from! { AuditEventOccurred: Period(Period) DateTime(DateTime) }

/// The [`AuditEvent.agent`](https://hl7.org/fhir/R5/auditevent-definitions.html#AuditEvent.agent) element.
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
    /// `who`: Reference, 1..1.
    pub who:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `requestor`: boolean, 0..1.
    pub requestor: Option<bool>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `policy`: uri, 0..*.
    pub policy: Vec<String>,
    /// `network[x]`: 0..1.
    pub network: Option<AuditEventAgentNetwork>,
    /// `authorization`: CodeableConcept, 0..*.
    pub authorization: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AuditEventAgent 41: id extension modifier_extension r#type role who requestor location policy network authorization
}

/// The types of `AuditEvent.agent.network[x]`.
#[derive(Clone)]
pub enum AuditEventAgentNetwork {
    /// `networkReference`
    Reference(Reference<Endpoint>),
    /// `networkUri`
    Uri(String),
    /// `networkString`
    String(String),
}

choice! { AuditEventAgentNetwork "network": 0 Reference 1 Uri 2 String }

choice_from! { AuditEventAgentNetwork: Reference(Reference<Endpoint>) }

/// The [`AuditEvent.entity`](https://hl7.org/fhir/R5/auditevent-definitions.html#AuditEvent.entity) element.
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
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `securityLabel`: CodeableConcept, 0..*.
    pub security_label: Vec<CodeableConcept>,
    /// `query`: base64Binary, 0..1.
    pub query: Option<String>,
    /// `detail`: AuditEvent.entity.detail, 0..*.
    pub detail: Vec<AuditEventEntityDetail>,
    /// `agent`: AuditEvent.agent, 0..*.
    pub agent: Vec<AuditEventAgent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AuditEventEntity 42: id extension modifier_extension what role security_label query detail agent }

/// The [`AuditEvent.entity.detail`](https://hl7.org/fhir/R5/auditevent-definitions.html#AuditEvent.entity.detail)
/// element.
#[derive(Clone)]
pub struct AuditEventEntityDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<AuditEventEntityDetailValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AuditEventEntityDetail 43: id extension modifier_extension r#type value }

/// The types of `AuditEvent.entity.detail.value[x]`.
#[derive(Clone)]
pub enum AuditEventEntityDetailValue {
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueString`
    String(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueInteger`
    Integer(i32),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Period),
    /// `valueBase64Binary`
    Base64Binary(String),
}

choice! {
    AuditEventEntityDetailValue "value": 0 Quantity 1 CodeableConcept 2 String 3 Boolean 4 Integer 5 Range 6 Ratio
    7 Time 8 DateTime 9 Period 10 Base64Binary
}

choice_from! {
    AuditEventEntityDetailValue: Quantity(Quantity) CodeableConcept(CodeableConcept) Boolean(bool) Integer(i32)
    Range(Range) Ratio(Ratio) Time(Time) DateTime(DateTime) Period(Period)
}

/// The [`AuditEvent.outcome`](https://hl7.org/fhir/R5/auditevent-definitions.html#AuditEvent.outcome) element.
#[derive(Clone)]
pub struct AuditEventOutcome {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: Coding, 1..1.
    pub code: Option<Coding>,
    /// `detail`: CodeableConcept, 0..*.
    pub detail: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AuditEventOutcome 44: id extension modifier_extension code detail }

/// The [`AuditEvent.source`](https://hl7.org/fhir/R5/auditevent-definitions.html#AuditEvent.source) element.
#[derive(Clone)]
pub struct AuditEventSource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `site`: Reference, 0..1.
    pub site: Option<Reference<Location>>,
    /// `observer`: Reference, 1..1.
    pub observer:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AuditEventSource 45: id extension modifier_extension site observer r#type }

resource!(AuditEvent D0 D1 D1);

impl AuditEvent {
    /// `action`: a token parameter on `AuditEvent.action`.
    pub const ACTION: Param<Self, kind::Token<AuditEventAction>> = Param::new("action");
    /// `agent`: a reference parameter on `AuditEvent.agent.who`, to CareTeam or Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const AGENT: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("agent");
    /// `agent-role`: a token parameter on `AuditEvent.agent.role`.
    pub const AGENT_ROLE: Param<Self, kind::Token> = Param::new("agent-role");
    /// `based-on`: a reference parameter on `AuditEvent.basedOn`, to CarePlan or DeviceRequest or
    /// ImmunizationRecommendation or MedicationRequest or NutritionOrder or ServiceRequest or Task.
    pub const BASED_ON: Param<
        Self,
        kind::Reference<(
            CarePlan,
            DeviceRequest,
            ImmunizationRecommendation,
            MedicationRequest,
            NutritionOrder,
            ServiceRequest,
            Task,
        )>,
    > = Param::new("based-on");
    /// `category`: a token parameter on `AuditEvent.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `AuditEvent.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `AuditEvent.recorded`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `AuditEvent.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `entity`: a reference parameter on `AuditEvent.entity.what`.
    pub const ENTITY: Param<Self, kind::Reference<AnyIncluded>> = Param::new("entity");
    /// `entity-role`: a token parameter on `AuditEvent.entity.role`.
    pub const ENTITY_ROLE: Param<Self, kind::Token> = Param::new("entity-role");
    /// `outcome`: a token parameter on `AuditEvent.outcome.code`.
    pub const OUTCOME: Param<Self, kind::Token> = Param::new("outcome");
    /// `patient`: a reference parameter on `AuditEvent.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `policy`: a uri parameter on `AuditEvent.agent.policy`.
    pub const POLICY: Param<Self, kind::Uri> = Param::new("policy");
    /// `purpose`: a token parameter on `AuditEvent.authorization | AuditEvent.agent.authorization`.
    pub const PURPOSE: Param<Self, kind::Token> = Param::new("purpose");
    /// `source`: a reference parameter on `AuditEvent.source.observer`, to CareTeam or Device or Organization or
    /// Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const SOURCE: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("source");
}

fhir_dsl_runtime::searchable!(AuditEvent: Device, Patient, Practitioner);
