//! The Appointment resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, Annotation, AppointmentStatus, CarePlan, CareTeam, CodeableConcept, CodeableReference, Coding, Condition,
    Contained, DaysOfWeek, Device, DeviceRequest, Extension, Extra, Group, HealthcareService, Identifier,
    ImmunizationRecommendation, Location, MedicationRequest, Meta, Narrative, Observation, ParticipationStatus,
    Patient, Period, Practitioner, PractitionerRole, Procedure, Reference, RelatedPerson, ServiceRequest, Slot,
    VirtualServiceDetail, WeekOfMonth, parts,
};
use crate::{AnyIncluded, Date, DateTime, Instant, Param, kind};

/// The [`Appointment`](https://hl7.org/fhir/R5/appointment-definitions.html#Appointment) resource.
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
    /// `cancellationReason`: CodeableConcept, 0..1.
    pub cancellation_reason: Option<CodeableConcept>,
    /// `class`: CodeableConcept, 0..*.
    pub class: Vec<CodeableConcept>,
    /// `serviceCategory`: CodeableConcept, 0..*.
    pub service_category: Vec<CodeableConcept>,
    /// `serviceType`: CodeableReference to HealthcareService, 0..*.
    pub service_type: Vec<CodeableReference>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `appointmentType`: CodeableConcept, 0..1.
    pub appointment_type: Option<CodeableConcept>,
    /// `reason`: CodeableReference to Condition or ImmunizationRecommendation or Observation or Procedure, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `priority`: CodeableConcept, 0..1.
    pub priority: Option<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `replaces`: Reference, 0..*.
    pub replaces: Vec<Reference<Appointment>>,
    /// `virtualService`: VirtualServiceDetail, 0..*.
    pub virtual_service: Vec<VirtualServiceDetail>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `previousAppointment`: Reference, 0..1.
    pub previous_appointment: Option<Reference<Appointment>>,
    /// `originatingAppointment`: Reference, 0..1.
    pub originating_appointment: Option<Reference<Appointment>>,
    /// `start`: instant, 0..1.
    pub start: Option<Instant>,
    /// `end`: instant, 0..1.
    pub end: Option<Instant>,
    /// `minutesDuration`: positiveInt, 0..1.
    pub minutes_duration: Option<u32>,
    /// `requestedPeriod`: Period, 0..*.
    pub requested_period: Vec<Period>,
    /// `slot`: Reference, 0..*.
    pub slot: Vec<Reference<Slot>>,
    /// `account`: Reference, 0..*.
    pub account: Vec<Reference<Account>>,
    /// `created`: dateTime, 0..1.
    pub created: Option<DateTime>,
    /// `cancellationDate`: dateTime, 0..1.
    pub cancellation_date: Option<DateTime>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `patientInstruction`: CodeableReference to Binary or Communication or DocumentReference, 0..*.
    pub patient_instruction: Vec<CodeableReference>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(CarePlan, DeviceRequest, MedicationRequest, ServiceRequest)>>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `participant`: Appointment.participant, 1..*.
    pub participant: Vec<AppointmentParticipant>,
    /// `recurrenceId`: positiveInt, 0..1.
    pub recurrence_id: Option<u32>,
    /// `occurrenceChanged`: boolean, 0..1.
    pub occurrence_changed: Option<bool>,
    /// `recurrenceTemplate`: Appointment.recurrenceTemplate, 0..*.
    pub recurrence_template: Vec<AppointmentRecurrenceTemplate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Appointment 30: id meta implicit_rules language text contained extension modifier_extension identifier status
    cancellation_reason class service_category service_type specialty appointment_type reason priority description
    replaces virtual_service supporting_information previous_appointment originating_appointment start end
    minutes_duration requested_period slot account created cancellation_date note patient_instruction based_on subject
    participant recurrence_id occurrence_changed recurrence_template
}

json!(Appointment);

/// The [`Appointment.participant`](https://hl7.org/fhir/R5/appointment-definitions.html#Appointment.participant)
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
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `actor`: Reference, 0..1.
    pub actor: Option<
        Reference<(
            CareTeam,
            Device,
            Group,
            HealthcareService,
            Location,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `required`: boolean, 0..1.
    pub required: Option<bool>,
    /// `status`: code, 1..1.
    pub status: Option<ParticipationStatus>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AppointmentParticipant 31: id extension modifier_extension r#type period actor required status }

/// The
/// [`Appointment.recurrenceTemplate`](https://hl7.org/fhir/R5/appointment-definitions.html#Appointment.recurrenceTemplate)
/// element.
#[derive(Clone)]
pub struct AppointmentRecurrenceTemplate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `timezone`: CodeableConcept, 0..1.
    pub timezone: Option<CodeableConcept>,
    /// `recurrenceType`: CodeableConcept, 1..1.
    pub recurrence_type: Option<CodeableConcept>,
    /// `lastOccurrenceDate`: date, 0..1.
    pub last_occurrence_date: Option<Date>,
    /// `occurrenceCount`: positiveInt, 0..1.
    pub occurrence_count: Option<u32>,
    /// `occurrenceDate`: date, 0..*.
    pub occurrence_date: Vec<Date>,
    /// `weeklyTemplate`: Appointment.recurrenceTemplate.weeklyTemplate, 0..1.
    pub weekly_template: Option<AppointmentRecurrenceTemplateWeeklyTemplate>,
    /// `monthlyTemplate`: Appointment.recurrenceTemplate.monthlyTemplate, 0..1.
    pub monthly_template: Option<AppointmentRecurrenceTemplateMonthlyTemplate>,
    /// `yearlyTemplate`: Appointment.recurrenceTemplate.yearlyTemplate, 0..1.
    pub yearly_template: Option<AppointmentRecurrenceTemplateYearlyTemplate>,
    /// `excludingDate`: date, 0..*.
    pub excluding_date: Vec<Date>,
    /// `excludingRecurrenceId`: positiveInt, 0..*.
    pub excluding_recurrence_id: Vec<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AppointmentRecurrenceTemplate 32: id extension modifier_extension timezone recurrence_type last_occurrence_date
    occurrence_count occurrence_date weekly_template monthly_template yearly_template excluding_date
    excluding_recurrence_id
}

/// The
/// [`Appointment.recurrenceTemplate.monthlyTemplate`](https://hl7.org/fhir/R5/appointment-definitions.html#Appointment.recurrenceTemplate.monthlyTemplate)
/// element.
#[derive(Clone)]
pub struct AppointmentRecurrenceTemplateMonthlyTemplate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `dayOfMonth`: positiveInt, 0..1.
    pub day_of_month: Option<u32>,
    /// `nthWeekOfMonth`: Coding, 0..1.
    pub nth_week_of_month: Option<Coding>,
    /// `dayOfWeek`: Coding, 0..1.
    pub day_of_week: Option<Coding>,
    /// `monthInterval`: positiveInt, 1..1.
    pub month_interval: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AppointmentRecurrenceTemplateMonthlyTemplate 33: id extension modifier_extension day_of_month nth_week_of_month
    day_of_week month_interval
}

impl AppointmentRecurrenceTemplateMonthlyTemplate {
    /// What `nthWeekOfMonth` has from its required value set.
    #[inline]
    pub fn nth_week_of_month_code(&self) -> Option<WeekOfMonth> {
        self.nth_week_of_month.as_ref().and_then(|value| WeekOfMonth::from_codings(std::slice::from_ref(value)))
    }

    /// What `dayOfWeek` has from its required value set.
    #[inline]
    pub fn day_of_week_code(&self) -> Option<DaysOfWeek> {
        self.day_of_week.as_ref().and_then(|value| DaysOfWeek::from_codings(std::slice::from_ref(value)))
    }
}

/// The
/// [`Appointment.recurrenceTemplate.weeklyTemplate`](https://hl7.org/fhir/R5/appointment-definitions.html#Appointment.recurrenceTemplate.weeklyTemplate)
/// element.
#[derive(Clone)]
pub struct AppointmentRecurrenceTemplateWeeklyTemplate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `monday`: boolean, 0..1.
    pub monday: Option<bool>,
    /// `tuesday`: boolean, 0..1.
    pub tuesday: Option<bool>,
    /// `wednesday`: boolean, 0..1.
    pub wednesday: Option<bool>,
    /// `thursday`: boolean, 0..1.
    pub thursday: Option<bool>,
    /// `friday`: boolean, 0..1.
    pub friday: Option<bool>,
    /// `saturday`: boolean, 0..1.
    pub saturday: Option<bool>,
    /// `sunday`: boolean, 0..1.
    pub sunday: Option<bool>,
    /// `weekInterval`: positiveInt, 0..1.
    pub week_interval: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AppointmentRecurrenceTemplateWeeklyTemplate 34: id extension modifier_extension monday tuesday wednesday thursday
    friday saturday sunday week_interval
}

/// The
/// [`Appointment.recurrenceTemplate.yearlyTemplate`](https://hl7.org/fhir/R5/appointment-definitions.html#Appointment.recurrenceTemplate.yearlyTemplate)
/// element.
#[derive(Clone)]
pub struct AppointmentRecurrenceTemplateYearlyTemplate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `yearInterval`: positiveInt, 1..1.
    pub year_interval: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AppointmentRecurrenceTemplateYearlyTemplate 35: id extension modifier_extension year_interval }

resource!(Appointment D0 D0 D6);

impl Appointment {
    /// `actor`: a reference parameter on `Appointment.participant.actor`, to CareTeam or Device or Group or
    /// HealthcareService or Location or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const ACTOR: Param<
        Self,
        kind::Reference<(
            CareTeam,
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
    /// `appointment-type`: a token parameter on `Appointment.appointmentType`.
    pub const APPOINTMENT_TYPE: Param<Self, kind::Token> = Param::new("appointment-type");
    /// `based-on`: a reference parameter on `Appointment.basedOn`, to CarePlan or DeviceRequest or MedicationRequest or
    /// ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, DeviceRequest, MedicationRequest, ServiceRequest)>> =
        Param::new("based-on");
    /// `date`: a date parameter on `(Appointment.start | Appointment.requestedPeriod.start).first()`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `group`: a reference parameter on `Appointment.participant.actor.where(resolve() is Group) |
    /// Appointment.subject.where(resolve() is Group)`, to Group.
    pub const GROUP: Param<Self, kind::Reference<Group>> = Param::new("group");
    /// `identifier`: a token parameter on `Appointment.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `Appointment.participant.actor.where(resolve() is Location)`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `part-status`: a token parameter on `Appointment.participant.status`.
    pub const PART_STATUS: Param<Self, kind::Token<ParticipationStatus>> = Param::new("part-status");
    /// `patient`: a reference parameter on `Appointment.participant.actor.where(resolve() is Patient) |
    /// Appointment.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `practitioner`: a reference parameter on `Appointment.participant.actor.where(resolve() is Practitioner)`, to
    /// Practitioner.
    pub const PRACTITIONER: Param<Self, kind::Reference<Practitioner>> = Param::new("practitioner");
    /// `reason-code`: a token parameter on `Appointment.reason.concept`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Appointment.reason.reference`, to Condition or
    /// ImmunizationRecommendation or Observation or Procedure.
    pub const REASON_REFERENCE: Param<
        Self,
        kind::Reference<(Condition, ImmunizationRecommendation, Observation, Procedure)>,
    > = Param::new("reason-reference");
    /// `requested-period`: a date parameter on `requestedPeriod`.
    pub const REQUESTED_PERIOD: Param<Self, kind::Date> = Param::new("requested-period");
    /// `service-category`: a token parameter on `Appointment.serviceCategory`.
    pub const SERVICE_CATEGORY: Param<Self, kind::Token> = Param::new("service-category");
    /// `service-type`: a token parameter on `Appointment.serviceType.concept`.
    pub const SERVICE_TYPE: Param<Self, kind::Token> = Param::new("service-type");
    /// `service-type-reference`: a reference parameter on `Appointment.serviceType.reference`, to HealthcareService.
    pub const SERVICE_TYPE_REFERENCE: Param<Self, kind::Reference<HealthcareService>> =
        Param::new("service-type-reference");
    /// `slot`: a reference parameter on `Appointment.slot`, to Slot.
    pub const SLOT: Param<Self, kind::Reference<Slot>> = Param::new("slot");
    /// `specialty`: a token parameter on `Appointment.specialty`.
    pub const SPECIALTY: Param<Self, kind::Token> = Param::new("specialty");
    /// `status`: a token parameter on `Appointment.status`.
    pub const STATUS: Param<Self, kind::Token<AppointmentStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Appointment.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `supporting-info`: a reference parameter on `Appointment.supportingInformation`.
    pub const SUPPORTING_INFO: Param<Self, kind::Reference<AnyIncluded>> = Param::new("supporting-info");
}

fhir_dsl_runtime::searchable!(Appointment: Device, Patient, Practitioner, RelatedPerson);
