//! The Encounter resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, Appointment, CarePlan, CareTeam, CodeableConcept, CodeableReference, Condition, Contained, Device,
    DeviceRequest, DiagnosticReport, Duration, EncounterLocationStatus, EncounterStatus, EpisodeOfCare, Extension,
    Extra, Group, HealthcareService, Identifier, ImmunizationRecommendation, Location, MedicationRequest, Meta,
    Narrative, Observation, Organization, Patient, Period, Practitioner, PractitionerRole, Procedure, Reference,
    RelatedPerson, ServiceRequest, VirtualServiceDetail, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`Encounter`](https://hl7.org/fhir/R5/encounter-definitions.html#Encounter) resource.
#[derive(Clone)]
pub struct Encounter {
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
    pub status: Option<EncounterStatus>,
    /// `class`: CodeableConcept, 0..*.
    pub class: Vec<CodeableConcept>,
    /// `priority`: CodeableConcept, 0..1.
    pub priority: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `serviceType`: CodeableReference to HealthcareService, 0..*.
    pub service_type: Vec<CodeableReference>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `subjectStatus`: CodeableConcept, 0..1.
    pub subject_status: Option<CodeableConcept>,
    /// `episodeOfCare`: Reference, 0..*.
    pub episode_of_care: Vec<Reference<EpisodeOfCare>>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(CarePlan, DeviceRequest, MedicationRequest, ServiceRequest)>>,
    /// `careTeam`: Reference, 0..*.
    pub care_team: Vec<Reference<CareTeam>>,
    /// `partOf`: Reference, 0..1.
    pub part_of: Option<Reference<Encounter>>,
    /// `serviceProvider`: Reference, 0..1.
    pub service_provider: Option<Reference<Organization>>,
    /// `participant`: Encounter.participant, 0..*.
    pub participant: Vec<EncounterParticipant>,
    /// `appointment`: Reference, 0..*.
    pub appointment: Vec<Reference<Appointment>>,
    /// `virtualService`: VirtualServiceDetail, 0..*.
    pub virtual_service: Vec<VirtualServiceDetail>,
    /// `actualPeriod`: Period, 0..1.
    pub actual_period: Option<Period>,
    /// `plannedStartDate`: dateTime, 0..1.
    pub planned_start_date: Option<DateTime>,
    /// `plannedEndDate`: dateTime, 0..1.
    pub planned_end_date: Option<DateTime>,
    /// `length`: Duration, 0..1.
    pub length: Option<Duration>,
    /// `reason`: Encounter.reason, 0..*.
    pub reason: Vec<EncounterReason>,
    /// `diagnosis`: Encounter.diagnosis, 0..*.
    pub diagnosis: Vec<EncounterDiagnosis>,
    /// `account`: Reference, 0..*.
    pub account: Vec<Reference<Account>>,
    /// `dietPreference`: CodeableConcept, 0..*.
    pub diet_preference: Vec<CodeableConcept>,
    /// `specialArrangement`: CodeableConcept, 0..*.
    pub special_arrangement: Vec<CodeableConcept>,
    /// `specialCourtesy`: CodeableConcept, 0..*.
    pub special_courtesy: Vec<CodeableConcept>,
    /// `admission`: Encounter.admission, 0..1.
    pub admission: Option<EncounterAdmission>,
    /// `location`: Encounter.location, 0..*.
    pub location: Vec<EncounterLocation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Encounter 292: id meta implicit_rules language text contained extension modifier_extension identifier status class
    priority r#type service_type subject subject_status episode_of_care based_on care_team part_of service_provider
    participant appointment virtual_service actual_period planned_start_date planned_end_date length reason diagnosis
    account diet_preference special_arrangement special_courtesy admission location
}

json!(Encounter);

/// The [`Encounter.admission`](https://hl7.org/fhir/R5/encounter-definitions.html#Encounter.admission) element.
#[derive(Clone)]
pub struct EncounterAdmission {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `preAdmissionIdentifier`: Identifier, 0..1.
    pub pre_admission_identifier: Option<Identifier>,
    /// `origin`: Reference, 0..1.
    pub origin: Option<Reference<(Location, Organization)>>,
    /// `admitSource`: CodeableConcept, 0..1.
    pub admit_source: Option<CodeableConcept>,
    /// `reAdmission`: CodeableConcept, 0..1.
    pub re_admission: Option<CodeableConcept>,
    /// `destination`: Reference, 0..1.
    pub destination: Option<Reference<(Location, Organization)>>,
    /// `dischargeDisposition`: CodeableConcept, 0..1.
    pub discharge_disposition: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EncounterAdmission 293: id extension modifier_extension pre_admission_identifier origin admit_source re_admission
    destination discharge_disposition
}

/// The [`Encounter.diagnosis`](https://hl7.org/fhir/R5/encounter-definitions.html#Encounter.diagnosis) element.
#[derive(Clone)]
pub struct EncounterDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `condition`: CodeableReference to Condition, 0..*.
    pub condition: Vec<CodeableReference>,
    /// `use`: CodeableConcept, 0..*.
    pub r#use: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterDiagnosis 294: id extension modifier_extension condition r#use }

/// The [`Encounter.location`](https://hl7.org/fhir/R5/encounter-definitions.html#Encounter.location) element.
#[derive(Clone)]
pub struct EncounterLocation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `location`: Reference, 1..1.
    pub location: Option<Reference<Location>>,
    /// `status`: code, 0..1.
    pub status: Option<EncounterLocationStatus>,
    /// `form`: CodeableConcept, 0..1.
    pub form: Option<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterLocation 295: id extension modifier_extension location status form period }

/// The [`Encounter.participant`](https://hl7.org/fhir/R5/encounter-definitions.html#Encounter.participant) element.
#[derive(Clone)]
pub struct EncounterParticipant {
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
    pub actor:
        Option<Reference<(Device, Group, HealthcareService, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterParticipant 296: id extension modifier_extension r#type period actor }

/// The [`Encounter.reason`](https://hl7.org/fhir/R5/encounter-definitions.html#Encounter.reason) element.
#[derive(Clone)]
pub struct EncounterReason {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `use`: CodeableConcept, 0..*.
    pub r#use: Vec<CodeableConcept>,
    /// `value`: CodeableReference to Condition or DiagnosticReport or ImmunizationRecommendation or Observation or
    /// Procedure, 0..*.
    pub value: Vec<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterReason 297: id extension modifier_extension r#use value }

resource!(Encounter D0 D6 D1);

impl Encounter {
    /// `account`: a reference parameter on `Encounter.account`, to Account.
    pub const ACCOUNT: Param<Self, kind::Reference<Account>> = Param::new("account");
    /// `appointment`: a reference parameter on `Encounter.appointment`, to Appointment.
    pub const APPOINTMENT: Param<Self, kind::Reference<Appointment>> = Param::new("appointment");
    /// `based-on`: a reference parameter on `Encounter.basedOn`, to CarePlan or DeviceRequest or MedicationRequest or
    /// ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, DeviceRequest, MedicationRequest, ServiceRequest)>> =
        Param::new("based-on");
    /// `careteam`: a reference parameter on `Encounter.careTeam`, to CareTeam.
    pub const CARETEAM: Param<Self, kind::Reference<CareTeam>> = Param::new("careteam");
    /// `class`: a token parameter on `Encounter.class`.
    pub const CLASS: Param<Self, kind::Token> = Param::new("class");
    /// `date`: a date parameter on `Encounter.actualPeriod`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `date-start`: a date parameter on `Encounter.actualPeriod.start`.
    pub const DATE_START: Param<Self, kind::Date> = Param::new("date-start");
    /// `diagnosis-code`: a token parameter on `Encounter.diagnosis.condition.concept`.
    pub const DIAGNOSIS_CODE: Param<Self, kind::Token> = Param::new("diagnosis-code");
    /// `diagnosis-reference`: a reference parameter on `Encounter.diagnosis.condition.reference`, to Condition.
    pub const DIAGNOSIS_REFERENCE: Param<Self, kind::Reference<Condition>> = Param::new("diagnosis-reference");
    /// `end-date`: a date parameter on `Encounter.actualPeriod.end`.
    pub const END_DATE: Param<Self, kind::Date> = Param::new("end-date");
    /// `episode-of-care`: a reference parameter on `Encounter.episodeOfCare`, to EpisodeOfCare.
    pub const EPISODE_OF_CARE: Param<Self, kind::Reference<EpisodeOfCare>> = Param::new("episode-of-care");
    /// `identifier`: a token parameter on `Encounter.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `length`: a quantity parameter on `Encounter.length`.
    pub const LENGTH: Param<Self, kind::Quantity> = Param::new("length");
    /// `location`: a reference parameter on `Encounter.location.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `location-period`: a composite parameter on `Encounter.location`, of `location` and `period`.
    pub const LOCATION_PERIOD: Param<Self, kind::Composite<(kind::Reference<AnyIncluded>, kind::Date)>> =
        Param::new("location-period");
    /// `part-of`: a reference parameter on `Encounter.partOf`, to Encounter.
    pub const PART_OF: Param<Self, kind::Reference<Encounter>> = Param::new("part-of");
    /// `participant`: a reference parameter on `Encounter.participant.actor`, to Device or Group or HealthcareService
    /// or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const PARTICIPANT: Param<
        Self,
        kind::Reference<(Device, Group, HealthcareService, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("participant");
    /// `participant-type`: a token parameter on `Encounter.participant.type`.
    pub const PARTICIPANT_TYPE: Param<Self, kind::Token> = Param::new("participant-type");
    /// `patient`: a reference parameter on `Encounter.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `practitioner`: a reference parameter on `Encounter.participant.actor.where(resolve() is Practitioner)`, to
    /// Practitioner.
    pub const PRACTITIONER: Param<Self, kind::Reference<Practitioner>> = Param::new("practitioner");
    /// `reason-code`: a token parameter on `Encounter.reason.value.concept`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Encounter.reason.value.reference`, to Condition or
    /// DiagnosticReport or ImmunizationRecommendation or Observation or Procedure.
    pub const REASON_REFERENCE: Param<
        Self,
        kind::Reference<(Condition, DiagnosticReport, ImmunizationRecommendation, Observation, Procedure)>,
    > = Param::new("reason-reference");
    /// `service-provider`: a reference parameter on `Encounter.serviceProvider`, to Organization.
    pub const SERVICE_PROVIDER: Param<Self, kind::Reference<Organization>> = Param::new("service-provider");
    /// `special-arrangement`: a token parameter on `Encounter.specialArrangement`.
    pub const SPECIAL_ARRANGEMENT: Param<Self, kind::Token> = Param::new("special-arrangement");
    /// `status`: a token parameter on `Encounter.status`.
    pub const STATUS: Param<Self, kind::Token<EncounterStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Encounter.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `subject-status`: a token parameter on `Encounter.subjectStatus`.
    pub const SUBJECT_STATUS: Param<Self, kind::Token> = Param::new("subject-status");
    /// `type`: a token parameter on `Encounter.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Encounter: Encounter, Patient, Practitioner, RelatedPerson);
