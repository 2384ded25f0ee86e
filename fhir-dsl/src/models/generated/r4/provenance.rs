//! The Provenance resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, Extension, Extra, Location, Meta, Narrative, Organization, Patient, Period,
    Practitioner, PractitionerRole, ProvenanceEntityRole, Reference, RelatedPerson, Signature, parts,
};
use crate::{AnyIncluded, DateTime, Instant, Param, kind};

/// The [`Provenance`](https://hl7.org/fhir/R4/provenance-definitions.html#Provenance) resource.
#[derive(Clone)]
pub struct Provenance {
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
    /// `target`: Reference, 1..*.
    pub target: Vec<Reference>,
    /// `occurred[x]`: 0..1.
    pub occurred: Option<ProvenanceOccurred>,
    /// `recorded`: instant, 1..1.
    pub recorded: Option<Instant>,
    /// `policy`: uri, 0..*.
    pub policy: Vec<String>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `reason`: CodeableConcept, 0..*.
    pub reason: Vec<CodeableConcept>,
    /// `activity`: CodeableConcept, 0..1.
    pub activity: Option<CodeableConcept>,
    /// `agent`: Provenance.agent, 1..*.
    pub agent: Vec<ProvenanceAgent>,
    /// `entity`: Provenance.entity, 0..*.
    pub entity: Vec<ProvenanceEntity>,
    /// `signature`: Signature, 0..*.
    pub signature: Vec<Signature>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Provenance 483: id meta implicit_rules language text contained extension modifier_extension target occurred recorded
    policy location reason activity agent entity signature
}

json!(Provenance);

/// The types of `Provenance.occurred[x]`.
#[derive(Clone)]
pub enum ProvenanceOccurred {
    /// `occurredPeriod`
    Period(Period),
    /// `occurredDateTime`
    DateTime(DateTime),
}

choice! { ProvenanceOccurred "occurred": 0 Period 1 DateTime }

choice_from! { ProvenanceOccurred: Period(Period) DateTime(DateTime) }

/// The [`Provenance.agent`](https://hl7.org/fhir/R4/provenance-definitions.html#Provenance.agent) element.
#[derive(Clone)]
pub struct ProvenanceAgent {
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
    pub who: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `onBehalfOf`: Reference, 0..1.
    pub on_behalf_of: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ProvenanceAgent 484: id extension modifier_extension r#type role who on_behalf_of }

/// The [`Provenance.entity`](https://hl7.org/fhir/R4/provenance-definitions.html#Provenance.entity) element.
#[derive(Clone)]
pub struct ProvenanceEntity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: code, 1..1.
    pub role: Option<ProvenanceEntityRole>,
    /// `what`: Reference, 1..1.
    pub what: Option<Reference>,
    /// `agent`: Provenance.agent, 0..*.
    pub agent: Vec<ProvenanceAgent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ProvenanceEntity 485: id extension modifier_extension role what agent }

resource!(Provenance D1 D5 D6);

impl Provenance {
    /// `agent`: a reference parameter on `Provenance.agent.who`, to Device or Organization or Patient or Practitioner
    /// or PractitionerRole or RelatedPerson.
    pub const AGENT: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("agent");
    /// `agent-role`: a token parameter on `Provenance.agent.role`.
    pub const AGENT_ROLE: Param<Self, kind::Token> = Param::new("agent-role");
    /// `agent-type`: a token parameter on `Provenance.agent.type`.
    pub const AGENT_TYPE: Param<Self, kind::Token> = Param::new("agent-type");
    /// `entity`: a reference parameter on `Provenance.entity.what`.
    pub const ENTITY: Param<Self, kind::Reference<AnyIncluded>> = Param::new("entity");
    /// `location`: a reference parameter on `Provenance.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `patient`: a reference parameter on `Provenance.target.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `recorded`: a date parameter on `Provenance.recorded`.
    pub const RECORDED: Param<Self, kind::Date> = Param::new("recorded");
    /// `signature-type`: a token parameter on `Provenance.signature.type`.
    pub const SIGNATURE_TYPE: Param<Self, kind::Token> = Param::new("signature-type");
    /// `target`: a reference parameter on `Provenance.target`.
    pub const TARGET: Param<Self, kind::Reference<AnyIncluded>> = Param::new("target");
    /// `when`: a date parameter on `(Provenance.occurred as dateTime)`.
    pub const WHEN: Param<Self, kind::Date> = Param::new("when");
}

fhir_dsl_runtime::searchable!(Provenance: Device, Patient, Practitioner, RelatedPerson);
