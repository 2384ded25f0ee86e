//! The AppointmentResponse resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Appointment, AppointmentResponseStatus, CodeableConcept, Contained, Device, Extension, Extra, Group,
    HealthcareService, Identifier, Location, Meta, Narrative, Patient, Practitioner, PractitionerRole, Reference,
    RelatedPerson, parts,
};
use crate::{Date, Instant, Param, kind};

/// The [`AppointmentResponse`](https://hl7.org/fhir/R5/appointmentresponse-definitions.html#AppointmentResponse)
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
    /// `proposedNewTime`: boolean, 0..1.
    pub proposed_new_time: Option<bool>,
    /// `start`: instant, 0..1.
    pub start: Option<Instant>,
    /// `end`: instant, 0..1.
    pub end: Option<Instant>,
    /// `participantType`: CodeableConcept, 0..*.
    pub participant_type: Vec<CodeableConcept>,
    /// `actor`: Reference, 0..1.
    pub actor: Option<
        Reference<(Device, Group, HealthcareService, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `participantStatus`: code, 1..1. It can change the meaning of the rest.
    pub participant_status: Option<AppointmentResponseStatus>,
    /// `comment`: markdown, 0..1.
    pub comment: Option<String>,
    /// `recurring`: boolean, 0..1.
    pub recurring: Option<bool>,
    /// `occurrenceDate`: date, 0..1.
    pub occurrence_date: Option<Date>,
    /// `recurrenceId`: positiveInt, 0..1.
    pub recurrence_id: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AppointmentResponse 36: id meta implicit_rules language text contained extension modifier_extension identifier
    appointment proposed_new_time start end participant_type actor participant_status comment recurring occurrence_date
    recurrence_id
}

json!(AppointmentResponse);

resource!(AppointmentResponse D0 D0 D7);

impl AppointmentResponse {
    /// `actor`: a reference parameter on `AppointmentResponse.actor`, to Device or Group or HealthcareService or
    /// Location or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const ACTOR: Param<
        Self,
        kind::Reference<(
            Device,
            Group,
            HealthcareService,
            Location,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("actor");
    /// `appointment`: a reference parameter on `AppointmentResponse.appointment`, to Appointment.
    pub const APPOINTMENT: Param<Self, kind::Reference<Appointment>> = Param::new("appointment");
    /// `group`: a reference parameter on `AppointmentResponse.actor.where(resolve() is Group)`, to Group.
    pub const GROUP: Param<Self, kind::Reference<Group>> = Param::new("group");
    /// `identifier`: a token parameter on `AppointmentResponse.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `AppointmentResponse.actor.where(resolve() is Location)`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `part-status`: a token parameter on `AppointmentResponse.participantStatus`.
    pub const PART_STATUS: Param<Self, kind::Token<AppointmentResponseStatus>> = Param::new("part-status");
    /// `patient`: a reference parameter on `AppointmentResponse.actor.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `practitioner`: a reference parameter on `AppointmentResponse.actor.where(resolve() is Practitioner)`, to
    /// Practitioner.
    pub const PRACTITIONER: Param<Self, kind::Reference<Practitioner>> = Param::new("practitioner");
}

fhir_dsl_runtime::searchable!(AppointmentResponse: Device, Patient, Practitioner, RelatedPerson);
