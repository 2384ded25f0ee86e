//! The OrganizationAffiliation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ContactPoint, Contained, Endpoint, Extension, Extra, HealthcareService, Identifier, Location,
    Meta, Narrative, Organization, Period, Reference, parts,
};
use crate::{Param, kind};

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

impl OrganizationAffiliation {
    /// `active`: a token parameter on `OrganizationAffiliation.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `date`: a date parameter on `OrganizationAffiliation.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `email`: a token parameter on `OrganizationAffiliation.telecom.where(system='email')`.
    pub const EMAIL: Param<Self, kind::Token> = Param::new("email");
    /// `endpoint`: a reference parameter on `OrganizationAffiliation.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `OrganizationAffiliation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `OrganizationAffiliation.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `network`: a reference parameter on `OrganizationAffiliation.network`, to Organization.
    pub const NETWORK: Param<Self, kind::Reference<Organization>> = Param::new("network");
    /// `participating-organization`: a reference parameter on `OrganizationAffiliation.participatingOrganization`, to
    /// Organization.
    pub const PARTICIPATING_ORGANIZATION: Param<Self, kind::Reference<Organization>> =
        Param::new("participating-organization");
    /// `phone`: a token parameter on `OrganizationAffiliation.telecom.where(system='phone')`.
    pub const PHONE: Param<Self, kind::Token> = Param::new("phone");
    /// `primary-organization`: a reference parameter on `OrganizationAffiliation.organization`, to Organization.
    pub const PRIMARY_ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("primary-organization");
    /// `role`: a token parameter on `OrganizationAffiliation.code`.
    pub const ROLE: Param<Self, kind::Token> = Param::new("role");
    /// `service`: a reference parameter on `OrganizationAffiliation.healthcareService`, to HealthcareService.
    pub const SERVICE: Param<Self, kind::Reference<HealthcareService>> = Param::new("service");
    /// `specialty`: a token parameter on `OrganizationAffiliation.specialty`.
    pub const SPECIALTY: Param<Self, kind::Token> = Param::new("specialty");
    /// `telecom`: a token parameter on `OrganizationAffiliation.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
}

fhir_dsl_runtime::searchable!(OrganizationAffiliation: );
