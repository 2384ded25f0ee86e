//! The PractitionerRole resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Availability, CodeableConcept, Contained, Endpoint, ExtendedContactDetail, Extension, Extra, HealthcareService,
    Identifier, Location, Meta, Narrative, Organization, Period, Practitioner, Reference, parts,
};
use crate::{Param, kind};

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

impl PractitionerRole {
    /// `active`: a token parameter on `PractitionerRole.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `characteristic`: a token parameter on `PractitionerRole.characteristic`.
    pub const CHARACTERISTIC: Param<Self, kind::Token> = Param::new("characteristic");
    /// `communication`: a token parameter on `PractitionerRole.communication`.
    pub const COMMUNICATION: Param<Self, kind::Token> = Param::new("communication");
    /// `date`: a date parameter on `PractitionerRole.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `email`: a token parameter on `PractitionerRole.contact.telecom.where(system='email')`.
    pub const EMAIL: Param<Self, kind::Token> = Param::new("email");
    /// `endpoint`: a reference parameter on `PractitionerRole.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `PractitionerRole.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `PractitionerRole.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `organization`: a reference parameter on `PractitionerRole.organization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `phone`: a token parameter on `PractitionerRole.contact.telecom.where(system='phone')`.
    pub const PHONE: Param<Self, kind::Token> = Param::new("phone");
    /// `practitioner`: a reference parameter on `PractitionerRole.practitioner`, to Practitioner.
    pub const PRACTITIONER: Param<Self, kind::Reference<Practitioner>> = Param::new("practitioner");
    /// `role`: a token parameter on `PractitionerRole.code`.
    pub const ROLE: Param<Self, kind::Token> = Param::new("role");
    /// `service`: a reference parameter on `PractitionerRole.healthcareService`, to HealthcareService.
    pub const SERVICE: Param<Self, kind::Reference<HealthcareService>> = Param::new("service");
    /// `specialty`: a token parameter on `PractitionerRole.specialty`.
    pub const SPECIALTY: Param<Self, kind::Token> = Param::new("specialty");
    /// `telecom`: a token parameter on `PractitionerRole.contact.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
}

fhir_dsl_runtime::searchable!(PractitionerRole: Practitioner);
