//! The AppointmentResponse resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Appointment, CodeableConcept, Contained, Device, Extension, Extra, HealthcareService, Identifier, Location, Meta,
    Narrative, ParticipationStatus, Patient, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::Instant;

/// The [`AppointmentResponse`](https://hl7.org/fhir/R4/appointmentresponse-definitions.html#AppointmentResponse)
/// resource.
#[derive(Clone)]
pub struct AppointmentResponse {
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
    /// `appointment`: Reference, 1..1.
    pub appointment: Option<Reference<Appointment>>,
    /// `start`: instant, 0..1.
    pub start: Option<Instant>,
    /// `end`: instant, 0..1.
    pub end: Option<Instant>,
    /// `participantType`: CodeableConcept, 0..*.
    pub participant_type: Vec<CodeableConcept>,
    /// `actor`: Reference, 0..1.
    pub actor: Option<
        Reference<(Device, HealthcareService, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `participantStatus`: code, 1..1. It can change the meaning of the rest.
    pub participant_status: Option<ParticipationStatus>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AppointmentResponse 16: id meta implicit_rules language text contained extension modifier_extension identifier
    appointment start end participant_type actor participant_status comment
}

json!(AppointmentResponse);

resource!(AppointmentResponse D0 D0 D5);
