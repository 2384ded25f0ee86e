//! The Encounter resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, Appointment, CodeableConcept, Coding, Condition, Contained, Duration, EncounterLocationStatus,
    EncounterStatus, EpisodeOfCare, Extension, Extra, Group, Identifier, ImmunizationRecommendation, Location, Meta,
    Narrative, Observation, Organization, Patient, Period, Practitioner, PractitionerRole, Procedure, Reference,
    RelatedPerson, ServiceRequest, parts,
};

/// The [`Encounter`](https://hl7.org/fhir/R4/encounter-definitions.html#Encounter) resource.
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
    /// `statusHistory`: Encounter.statusHistory, 0..*.
    pub status_history: Vec<EncounterStatusHistory>,
    /// `class`: Coding, 1..1.
    pub class: Option<Coding>,
    /// `classHistory`: Encounter.classHistory, 0..*.
    pub class_history: Vec<EncounterClassHistory>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `serviceType`: CodeableConcept, 0..1.
    pub service_type: Option<CodeableConcept>,
    /// `priority`: CodeableConcept, 0..1.
    pub priority: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `episodeOfCare`: Reference, 0..*.
    pub episode_of_care: Vec<Reference<EpisodeOfCare>>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<ServiceRequest>>,
    /// `participant`: Encounter.participant, 0..*.
    pub participant: Vec<EncounterParticipant>,
    /// `appointment`: Reference, 0..*.
    pub appointment: Vec<Reference<Appointment>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `length`: Duration, 0..1.
    pub length: Option<Duration>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, ImmunizationRecommendation, Observation, Procedure)>>,
    /// `diagnosis`: Encounter.diagnosis, 0..*.
    pub diagnosis: Vec<EncounterDiagnosis>,
    /// `account`: Reference, 0..*.
    pub account: Vec<Reference<Account>>,
    /// `hospitalization`: Encounter.hospitalization, 0..1.
    pub hospitalization: Option<EncounterHospitalization>,
    /// `location`: Encounter.location, 0..*.
    pub location: Vec<EncounterLocation>,
    /// `serviceProvider`: Reference, 0..1.
    pub service_provider: Option<Reference<Organization>>,
    /// `partOf`: Reference, 0..1.
    pub part_of: Option<Reference<Encounter>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Encounter 215: id meta implicit_rules language text contained extension modifier_extension identifier status
    status_history class class_history r#type service_type priority subject episode_of_care based_on participant
    appointment period length reason_code reason_reference diagnosis account hospitalization location service_provider
    part_of
}

json!(Encounter);

/// The [`Encounter.classHistory`](https://hl7.org/fhir/R4/encounter-definitions.html#Encounter.classHistory) element.
#[derive(Clone)]
pub struct EncounterClassHistory {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `class`: Coding, 1..1.
    pub class: Option<Coding>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterClassHistory 216: id extension modifier_extension class period }

/// The [`Encounter.diagnosis`](https://hl7.org/fhir/R4/encounter-definitions.html#Encounter.diagnosis) element.
#[derive(Clone)]
pub struct EncounterDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `condition`: Reference, 1..1.
    pub condition: Option<Reference<(Condition, Procedure)>>,
    /// `use`: CodeableConcept, 0..1.
    pub r#use: Option<CodeableConcept>,
    /// `rank`: positiveInt, 0..1.
    pub rank: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterDiagnosis 217: id extension modifier_extension condition r#use rank }

/// The [`Encounter.hospitalization`](https://hl7.org/fhir/R4/encounter-definitions.html#Encounter.hospitalization)
/// element.
#[derive(Clone)]
pub struct EncounterHospitalization {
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
    /// `dietPreference`: CodeableConcept, 0..*.
    pub diet_preference: Vec<CodeableConcept>,
    /// `specialCourtesy`: CodeableConcept, 0..*.
    pub special_courtesy: Vec<CodeableConcept>,
    /// `specialArrangement`: CodeableConcept, 0..*.
    pub special_arrangement: Vec<CodeableConcept>,
    /// `destination`: Reference, 0..1.
    pub destination: Option<Reference<(Location, Organization)>>,
    /// `dischargeDisposition`: CodeableConcept, 0..1.
    pub discharge_disposition: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EncounterHospitalization 218: id extension modifier_extension pre_admission_identifier origin admit_source
    re_admission diet_preference special_courtesy special_arrangement destination discharge_disposition
}

/// The [`Encounter.location`](https://hl7.org/fhir/R4/encounter-definitions.html#Encounter.location) element.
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
    /// `physicalType`: CodeableConcept, 0..1.
    pub physical_type: Option<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterLocation 219: id extension modifier_extension location status physical_type period }

/// The [`Encounter.participant`](https://hl7.org/fhir/R4/encounter-definitions.html#Encounter.participant) element.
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
    /// `individual`: Reference, 0..1.
    pub individual: Option<Reference<(Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterParticipant 220: id extension modifier_extension r#type period individual }

/// The [`Encounter.statusHistory`](https://hl7.org/fhir/R4/encounter-definitions.html#Encounter.statusHistory) element.
#[derive(Clone)]
pub struct EncounterStatusHistory {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `status`: code, 1..1.
    pub status: Option<EncounterStatus>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterStatusHistory 221: id extension modifier_extension status period }

resource!(Encounter D0 D5 D3);
