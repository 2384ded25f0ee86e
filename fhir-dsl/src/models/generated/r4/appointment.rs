//! The Appointment resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AppointmentStatus, CodeableConcept, Condition, Contained, Device, Extension, Extra, HealthcareService, Identifier,
    ImmunizationRecommendation, Location, Meta, Narrative, Observation, ParticipantRequired, ParticipationStatus,
    Patient, Period, Practitioner, PractitionerRole, Procedure, Reference, RelatedPerson, ServiceRequest, Slot, parts,
};
use crate::{AnyIncluded, DateTime, Instant, Param, kind};

/// The [`Appointment`](https://hl7.org/fhir/R4/appointment-definitions.html#Appointment) resource.
#[derive(Clone)]
pub struct Appointment {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<AppointmentStatus>,
    /// `cancelationReason`: CodeableConcept, 0..1.
    pub cancelation_reason: Option<CodeableConcept>,
    /// `serviceCategory`: CodeableConcept, 0..*.
    pub service_category: Vec<CodeableConcept>,
    /// `serviceType`: CodeableConcept, 0..*.
    pub service_type: Vec<CodeableConcept>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `appointmentType`: CodeableConcept, 0..1.
    pub appointment_type: Option<CodeableConcept>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, ImmunizationRecommendation, Observation, Procedure)>>,
    /// `priority`: unsignedInt, 0..1.
    pub priority: Option<u32>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `start`: instant, 0..1.
    pub start: Option<Instant>,
    /// `end`: instant, 0..1.
    pub end: Option<Instant>,
    /// `minutesDuration`: positiveInt, 0..1.
    pub minutes_duration: Option<u32>,
    /// `slot`: Reference, 0..*.
    pub slot: Vec<Reference<Slot>>,
    /// `created`: dateTime, 0..1.
    pub created: Option<DateTime>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `patientInstruction`: string, 0..1.
    pub patient_instruction: Option<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<ServiceRequest>>,
    /// `participant`: Appointment.participant, 1..*.
    pub participant: Vec<AppointmentParticipant>,
    /// `requestedPeriod`: Period, 0..*.
    pub requested_period: Vec<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Appointment 14: id meta implicit_rules language text contained extension modifier_extension identifier status
    cancelation_reason service_category service_type specialty appointment_type reason_code reason_reference priority
    description supporting_information start end minutes_duration slot created comment patient_instruction based_on
    participant requested_period
}

json!(Appointment);

/// The [`Appointment.participant`](https://hl7.org/fhir/R4/appointment-definitions.html#Appointment.participant)
/// element.
#[derive(Clone)]
pub struct AppointmentParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `actor`: Reference, 0..1.
    pub actor: Option<
        Reference<(Device, HealthcareService, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `required`: code, 0..1.
    pub required: Option<ParticipantRequired>,
    /// `status`: code, 1..1.
    pub status: Option<ParticipationStatus>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AppointmentParticipant 15: id extension modifier_extension r#type actor required status period }

resource!(Appointment D0 D0 D4);

impl Appointment {
    /// `actor`: a reference parameter on `Appointment.participant.actor`, to Device or HealthcareService or Location or
    /// Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const ACTOR: Param<
        Self,
        kind::Reference<(Device, HealthcareService, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("actor");
    /// `appointment-type`: a token parameter on `Appointment.appointmentType`.
    pub const APPOINTMENT_TYPE: Param<Self, kind::Token> = Param::new("appointment-type");
    /// `based-on`: a reference parameter on `Appointment.basedOn`, to ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<ServiceRequest>> = Param::new("based-on");
    /// `date`: a date parameter on `Appointment.start`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `Appointment.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `Appointment.participant.actor.where(resolve() is Location)`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `part-status`: a token parameter on `Appointment.participant.status`.
    pub const PART_STATUS: Param<Self, kind::Token<ParticipationStatus>> = Param::new("part-status");
    /// `patient`: a reference parameter on `Appointment.participant.actor.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `practitioner`: a reference parameter on `Appointment.participant.actor.where(resolve() is Practitioner)`, to
    /// Practitioner.
    pub const PRACTITIONER: Param<Self, kind::Reference<Practitioner>> = Param::new("practitioner");
    /// `reason-code`: a token parameter on `Appointment.reasonCode`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Appointment.reasonReference`, to Condition or
    /// ImmunizationRecommendation or Observation or Procedure.
    pub const REASON_REFERENCE: Param<
        Self,
        kind::Reference<(Condition, ImmunizationRecommendation, Observation, Procedure)>,
    > = Param::new("reason-reference");
    /// `service-category`: a token parameter on `Appointment.serviceCategory`.
    pub const SERVICE_CATEGORY: Param<Self, kind::Token> = Param::new("service-category");
    /// `service-type`: a token parameter on `Appointment.serviceType`.
    pub const SERVICE_TYPE: Param<Self, kind::Token> = Param::new("service-type");
    /// `slot`: a reference parameter on `Appointment.slot`, to Slot.
    pub const SLOT: Param<Self, kind::Reference<Slot>> = Param::new("slot");
    /// `specialty`: a token parameter on `Appointment.specialty`.
    pub const SPECIALTY: Param<Self, kind::Token> = Param::new("specialty");
    /// `status`: a token parameter on `Appointment.status`.
    pub const STATUS: Param<Self, kind::Token<AppointmentStatus>> = Param::new("status");
    /// `supporting-info`: a reference parameter on `Appointment.supportingInformation`.
    pub const SUPPORTING_INFO: Param<Self, kind::Reference<AnyIncluded>> = Param::new("supporting-info");
}

fhir_dsl_runtime::searchable!(Appointment: Device, Patient, Practitioner, RelatedPerson);
