//! The DeviceDispense resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CareTeam, CodeableConcept, CodeableReference, Contained, Device, DeviceDispenseStatus,
    DeviceRequest, Encounter, Extension, Extra, Identifier, Location, Meta, Narrative, Organization, Patient,
    Practitioner, PractitionerRole, Procedure, Provenance, Quantity, Reference, RelatedPerson, parts,
};
use crate::{DateTime, Param, kind};

/// The [`DeviceDispense`](https://hl7.org/fhir/R5/devicedispense-definitions.html#DeviceDispense) resource.
#[derive(Clone)]
pub struct DeviceDispense {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(CarePlan, DeviceRequest)>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<Procedure>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<DeviceDispenseStatus>,
    /// `statusReason`: CodeableReference to DetectedIssue, 0..1.
    pub status_reason: Option<CodeableReference>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `device`: CodeableReference to Device or DeviceDefinition, 1..1.
    pub device: Option<CodeableReference>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Patient, Practitioner)>>,
    /// `receiver`: Reference, 0..1.
    pub receiver: Option<Reference<(Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `performer`: DeviceDispense.performer, 0..*.
    pub performer: Vec<DeviceDispensePerformer>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `preparedDate`: dateTime, 0..1.
    pub prepared_date: Option<DateTime>,
    /// `whenHandedOver`: dateTime, 0..1.
    pub when_handed_over: Option<DateTime>,
    /// `destination`: Reference, 0..1.
    pub destination: Option<Reference<Location>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `usageInstruction`: markdown, 0..1.
    pub usage_instruction: Option<String>,
    /// `eventHistory`: Reference, 0..*.
    pub event_history: Vec<Reference<Provenance>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDispense 261: id meta implicit_rules language text contained extension modifier_extension identifier based_on
    part_of status status_reason category device subject receiver encounter supporting_information performer location
    r#type quantity prepared_date when_handed_over destination note usage_instruction event_history
}

json!(DeviceDispense);

/// The [`DeviceDispense.performer`](https://hl7.org/fhir/R5/devicedispense-definitions.html#DeviceDispense.performer)
/// element.
#[derive(Clone)]
pub struct DeviceDispensePerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDispensePerformer 262: id extension modifier_extension function actor }

resource!(DeviceDispense D0 D5 D3);

impl DeviceDispense {
    /// `code`: a token parameter on `DeviceDispense.device.concept`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `identifier`: a token parameter on `DeviceDispense.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `DeviceDispense.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `DeviceDispense.status`.
    pub const STATUS: Param<Self, kind::Token<DeviceDispenseStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `DeviceDispense.subject`, to Patient or Practitioner.
    pub const SUBJECT: Param<Self, kind::Reference<(Patient, Practitioner)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(DeviceDispense: );
