//! The OrganizationAffiliation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ContactPoint, Contained, Endpoint, Extension, Extra, HealthcareService, Identifier, Location,
    Meta, Narrative, Organization, Period, Reference, parts,
};

/// The
/// [`OrganizationAffiliation`](https://hl7.org/fhir/R4/organizationaffiliation-definitions.html#OrganizationAffiliation)
/// resource.
#[derive(Clone)]
pub struct OrganizationAffiliation {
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
    /// `organization`: Reference, 0..1.
    pub organization: Option<Reference<Organization>>,
    /// `participatingOrganization`: Reference, 0..1.
    pub participating_organization: Option<Reference<Organization>>,
    /// `network`: Reference, 0..*.
    pub network: Vec<Reference<Organization>>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `location`: Reference, 0..*.
    pub location: Vec<Reference<Location>>,
    /// `healthcareService`: Reference, 0..*.
    pub healthcare_service: Vec<Reference<HealthcareService>>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    OrganizationAffiliation 449: id meta implicit_rules language text contained extension modifier_extension identifier
    active period organization participating_organization network code specialty location healthcare_service telecom
    endpoint
}

json!(OrganizationAffiliation);

resource!(OrganizationAffiliation D1 D4 D4);
