//! The Encounter resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, Appointment, CodeableConcept, Coding, Condition, Contained, Duration, EncounterLocationStatus,
    EncounterStatus, EpisodeOfCare, Extension, Extra, Group, Identifier, ImmunizationRecommendation, Location, Meta,
    Narrative, Observation, Organization, Patient, Period, Practitioner, PractitionerRole, Procedure, Reference,
    RelatedPerson, ServiceRequest, parts,
};
use crate::{Param, kind};

/// The [`Encounter`](https://hl7.org/fhir/R4B/encounter-definitions.html#Encounter) resource.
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
    Encounter 246: id meta implicit_rules language text contained extension modifier_extension identifier status
    status_history class class_history r#type service_type priority subject episode_of_care based_on participant
    appointment period length reason_code reason_reference diagnosis account hospitalization location service_provider
    part_of
}

json!(Encounter);

/// The [`Encounter.classHistory`](https://hl7.org/fhir/R4B/encounter-definitions.html#Encounter.classHistory) element.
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

record! { EncounterClassHistory 247: id extension modifier_extension class period }

/// The [`Encounter.diagnosis`](https://hl7.org/fhir/R4B/encounter-definitions.html#Encounter.diagnosis) element.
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

record! { EncounterDiagnosis 248: id extension modifier_extension condition r#use rank }

/// The [`Encounter.hospitalization`](https://hl7.org/fhir/R4B/encounter-definitions.html#Encounter.hospitalization)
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
    EncounterHospitalization 249: id extension modifier_extension pre_admission_identifier origin admit_source
    re_admission diet_preference special_courtesy special_arrangement destination discharge_disposition
}

/// The [`Encounter.location`](https://hl7.org/fhir/R4B/encounter-definitions.html#Encounter.location) element.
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

record! { EncounterLocation 250: id extension modifier_extension location status physical_type period }

/// The [`Encounter.participant`](https://hl7.org/fhir/R4B/encounter-definitions.html#Encounter.participant) element.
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

record! { EncounterParticipant 251: id extension modifier_extension r#type period individual }

/// The [`Encounter.statusHistory`](https://hl7.org/fhir/R4B/encounter-definitions.html#Encounter.statusHistory)
/// element.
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

record! { EncounterStatusHistory 252: id extension modifier_extension status period }

resource!(Encounter D0 D5 D5);

impl Encounter {
    /// `account`: a reference parameter on `Encounter.account`, to Account.
    pub const ACCOUNT: Param<Self, kind::Reference<Account>> = Param::new("account");
    /// `appointment`: a reference parameter on `Encounter.appointment`, to Appointment.
    pub const APPOINTMENT: Param<Self, kind::Reference<Appointment>> = Param::new("appointment");
    /// `based-on`: a reference parameter on `Encounter.basedOn`, to ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<ServiceRequest>> = Param::new("based-on");
    /// `class`: a token parameter on `Encounter.class`.
    pub const CLASS: Param<Self, kind::Token> = Param::new("class");
    /// `date`: a date parameter on `Encounter.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `diagnosis`: a reference parameter on `Encounter.diagnosis.condition`, to Condition or Procedure.
    pub const DIAGNOSIS: Param<Self, kind::Reference<(Condition, Procedure)>> = Param::new("diagnosis");
    /// `episode-of-care`: a reference parameter on `Encounter.episodeOfCare`, to EpisodeOfCare.
    pub const EPISODE_OF_CARE: Param<Self, kind::Reference<EpisodeOfCare>> = Param::new("episode-of-care");
    /// `identifier`: a token parameter on `Encounter.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `length`: a quantity parameter on `Encounter.length`.
    pub const LENGTH: Param<Self, kind::Quantity> = Param::new("length");
    /// `location`: a reference parameter on `Encounter.location.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `location-period`: a date parameter on `Encounter.location.period`.
    pub const LOCATION_PERIOD: Param<Self, kind::Date> = Param::new("location-period");
    /// `part-of`: a reference parameter on `Encounter.partOf`, to Encounter.
    pub const PART_OF: Param<Self, kind::Reference<Encounter>> = Param::new("part-of");
    /// `participant`: a reference parameter on `Encounter.participant.individual`, to Practitioner or PractitionerRole
    /// or RelatedPerson.
    pub const PARTICIPANT: Param<Self, kind::Reference<(Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("participant");
    /// `participant-type`: a token parameter on `Encounter.participant.type`.
    pub const PARTICIPANT_TYPE: Param<Self, kind::Token> = Param::new("participant-type");
    /// `patient`: a reference parameter on `Encounter.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `practitioner`: a reference parameter on `Encounter.participant.individual.where(resolve() is Practitioner)`, to
    /// Practitioner.
    pub const PRACTITIONER: Param<Self, kind::Reference<Practitioner>> = Param::new("practitioner");
    /// `reason-code`: a token parameter on `Encounter.reasonCode`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Encounter.reasonReference`, to Condition or
    /// ImmunizationRecommendation or Observation or Procedure.
    pub const REASON_REFERENCE: Param<
        Self,
        kind::Reference<(Condition, ImmunizationRecommendation, Observation, Procedure)>,
    > = Param::new("reason-reference");
    /// `service-provider`: a reference parameter on `Encounter.serviceProvider`, to Organization.
    pub const SERVICE_PROVIDER: Param<Self, kind::Reference<Organization>> = Param::new("service-provider");
    /// `special-arrangement`: a token parameter on `Encounter.hospitalization.specialArrangement`.
    pub const SPECIAL_ARRANGEMENT: Param<Self, kind::Token> = Param::new("special-arrangement");
    /// `status`: a token parameter on `Encounter.status`.
    pub const STATUS: Param<Self, kind::Token<EncounterStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Encounter.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `type`: a token parameter on `Encounter.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Encounter: Encounter, Patient, Practitioner, RelatedPerson);
