//! The Encounter resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, Appointment, CarePlan, CareTeam, CodeableConcept, CodeableReference, Contained, Device, DeviceRequest,
    Duration, EncounterLocationStatus, EncounterStatus, EpisodeOfCare, Extension, Extra, Group, HealthcareService,
    Identifier, Location, MedicationRequest, Meta, Narrative, Organization, Patient, Period, Practitioner,
    PractitionerRole, Reference, RelatedPerson, ServiceRequest, VirtualServiceDetail, parts,
};
use crate::DateTime;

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
