//! The Schedule resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CareTeam, CodeableConcept, CodeableReference, Contained, Device, Extension, Extra, HealthcareService, Identifier,
    Location, Meta, Narrative, Patient, Period, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};

/// The [`Schedule`](https://hl7.org/fhir/R5/schedule-definitions.html#Schedule) resource.
#[derive(Clone)]
pub struct Schedule {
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
    /// `active`: boolean, 0..1. It can change the meaning of the rest.
    pub active: Option<bool>,
    /// `serviceCategory`: CodeableConcept, 0..*.
    pub service_category: Vec<CodeableConcept>,
    /// `serviceType`: CodeableReference to HealthcareService, 0..*.
    pub service_type: Vec<CodeableReference>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `actor`: Reference, 1..*.
    pub actor: Vec<
        Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Location,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `planningHorizon`: Period, 0..1.
    pub planning_horizon: Option<Period>,
    /// `comment`: markdown, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Schedule 661: id meta implicit_rules language text contained extension modifier_extension identifier active
    service_category service_type specialty name actor planning_horizon comment
}

json!(Schedule);

resource!(Schedule D2 D0 D1);
