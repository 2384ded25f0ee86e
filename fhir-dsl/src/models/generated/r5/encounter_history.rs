//! The EncounterHistory resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, CodeableReference, Contained, Duration, Encounter, EncounterStatus, Extension, Extra, Group,
    Identifier, Location, Meta, Narrative, Patient, Period, Reference, parts,
};
use crate::{DateTime, Param, kind};

/// The [`EncounterHistory`](https://hl7.org/fhir/R5/encounterhistory-definitions.html#EncounterHistory) resource.
#[derive(Clone)]
pub struct EncounterHistory {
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
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<EncounterStatus>,
    /// `class`: CodeableConcept, 1..1.
    pub class: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `serviceType`: CodeableReference to HealthcareService, 0..*.
    pub service_type: Vec<CodeableReference>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `subjectStatus`: CodeableConcept, 0..1.
    pub subject_status: Option<CodeableConcept>,
    /// `actualPeriod`: Period, 0..1.
    pub actual_period: Option<Period>,
    /// `plannedStartDate`: dateTime, 0..1.
    pub planned_start_date: Option<DateTime>,
    /// `plannedEndDate`: dateTime, 0..1.
    pub planned_end_date: Option<DateTime>,
    /// `length`: Duration, 0..1.
    pub length: Option<Duration>,
    /// `location`: EncounterHistory.location, 0..*.
    pub location: Vec<EncounterHistoryLocation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EncounterHistory 298: id meta implicit_rules language text contained extension modifier_extension encounter
    identifier status class r#type service_type subject subject_status actual_period planned_start_date planned_end_date
    length location
}

json!(EncounterHistory);

/// The
/// [`EncounterHistory.location`](https://hl7.org/fhir/R5/encounterhistory-definitions.html#EncounterHistory.location)
/// element.
#[derive(Clone)]
pub struct EncounterHistoryLocation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `location`: Reference, 1..1.
    pub location: Option<Reference<Location>>,
    /// `form`: CodeableConcept, 0..1.
    pub form: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EncounterHistoryLocation 299: id extension modifier_extension location form }

resource!(EncounterHistory D0 D6 D2);

impl EncounterHistory {
    /// `encounter`: a reference parameter on `EncounterHistory.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `EncounterHistory.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `EncounterHistory.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `EncounterHistory.status`.
    pub const STATUS: Param<Self, kind::Token<EncounterStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `EncounterHistory.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(EncounterHistory: Encounter, Patient);
