//! The PractitionerRole resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Availability, CodeableConcept, Contained, Endpoint, ExtendedContactDetail, Extension, Extra, HealthcareService,
    Identifier, Location, Meta, Narrative, Organization, Period, Practitioner, Reference, parts,
};

/// The [`PractitionerRole`](https://hl7.org/fhir/R5/practitionerrole-definitions.html#PractitionerRole) resource.
#[derive(Clone)]
pub struct PractitionerRole {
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
    /// `active`: boolean, 0..1.
    pub active: Option<bool>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `practitioner`: Reference, 0..1.
    pub practitioner: Option<Reference<Practitioner>>,
    /// `organization`: Reference, 0..1.
    pub organization: Option<Reference<Organization>>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `location`: Reference, 0..*.
    pub location: Vec<Reference<Location>>,
    /// `healthcareService`: Reference, 0..*.
    pub healthcare_service: Vec<Reference<HealthcareService>>,
    /// `contact`: ExtendedContactDetail, 0..*.
    pub contact: Vec<ExtendedContactDetail>,
    /// `characteristic`: CodeableConcept, 0..*.
    pub characteristic: Vec<CodeableConcept>,
    /// `communication`: CodeableConcept, 0..*.
    pub communication: Vec<CodeableConcept>,
    /// `availability`: Availability, 0..*.
    pub availability: Vec<Availability>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PractitionerRole 612: id meta implicit_rules language text contained extension modifier_extension identifier active
    period practitioner organization code specialty location healthcare_service contact characteristic communication
    availability endpoint
}

json!(PractitionerRole);

resource!(PractitionerRole D1 D6 D5);
