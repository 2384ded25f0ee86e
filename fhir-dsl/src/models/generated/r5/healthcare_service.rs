//! The HealthcareService resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, Availability, CodeableConcept, Contained, Endpoint, ExtendedContactDetail, Extension, Extra,
    Identifier, Location, Meta, Narrative, Organization, Reference, parts,
};
use crate::{Param, kind};

/// The [`HealthcareService`](https://hl7.org/fhir/R5/healthcareservice-definitions.html#HealthcareService) resource.
#[derive(Clone)]
pub struct HealthcareService {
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
    /// `providedBy`: Reference, 0..1.
    pub provided_by: Option<Reference<Organization>>,
    /// `offeredIn`: Reference, 0..*.
    pub offered_in: Vec<Reference<HealthcareService>>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `location`: Reference, 0..*.
    pub location: Vec<Reference<Location>>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `comment`: markdown, 0..1.
    pub comment: Option<String>,
    /// `extraDetails`: markdown, 0..1.
    pub extra_details: Option<String>,
    /// `photo`: Attachment, 0..1.
    pub photo: Option<Attachment>,
    /// `contact`: ExtendedContactDetail, 0..*.
    pub contact: Vec<ExtendedContactDetail>,
    /// `coverageArea`: Reference, 0..*.
    pub coverage_area: Vec<Reference<Location>>,
    /// `serviceProvisionCode`: CodeableConcept, 0..*.
    pub service_provision_code: Vec<CodeableConcept>,
    /// `eligibility`: HealthcareService.eligibility, 0..*.
    pub eligibility: Vec<HealthcareServiceEligibility>,
    /// `program`: CodeableConcept, 0..*.
    pub program: Vec<CodeableConcept>,
    /// `characteristic`: CodeableConcept, 0..*.
    pub characteristic: Vec<CodeableConcept>,
    /// `communication`: CodeableConcept, 0..*.
    pub communication: Vec<CodeableConcept>,
    /// `referralMethod`: CodeableConcept, 0..*.
    pub referral_method: Vec<CodeableConcept>,
    /// `appointmentRequired`: boolean, 0..1.
    pub appointment_required: Option<bool>,
    /// `availability`: Availability, 0..*.
    pub availability: Vec<Availability>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    HealthcareService 388: id meta implicit_rules language text contained extension modifier_extension identifier active
    provided_by offered_in category r#type specialty location name comment extra_details photo contact coverage_area
    service_provision_code eligibility program characteristic communication referral_method appointment_required
    availability endpoint
}

json!(HealthcareService);

/// The
/// [`HealthcareService.eligibility`](https://hl7.org/fhir/R5/healthcareservice-definitions.html#HealthcareService.eligibility)
/// element.
#[derive(Clone)]
pub struct HealthcareServiceEligibility {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `comment`: markdown, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { HealthcareServiceEligibility 389: id extension modifier_extension code comment }

resource!(HealthcareService D1 D0 D5);

impl HealthcareService {
    /// `active`: a token parameter on `HealthcareService.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `characteristic`: a token parameter on `HealthcareService.characteristic`.
    pub const CHARACTERISTIC: Param<Self, kind::Token> = Param::new("characteristic");
    /// `communication`: a token parameter on `HealthcareService.communication`.
    pub const COMMUNICATION: Param<Self, kind::Token> = Param::new("communication");
    /// `coverage-area`: a reference parameter on `HealthcareService.coverageArea`, to Location.
    pub const COVERAGE_AREA: Param<Self, kind::Reference<Location>> = Param::new("coverage-area");
    /// `eligibility`: a token parameter on `HealthcareService.eligibility.code`.
    pub const ELIGIBILITY: Param<Self, kind::Token> = Param::new("eligibility");
    /// `endpoint`: a reference parameter on `HealthcareService.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `HealthcareService.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `HealthcareService.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `name`: a string parameter on `HealthcareService.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `offered-in`: a reference parameter on `HealthcareService.offeredIn`, to HealthcareService.
    pub const OFFERED_IN: Param<Self, kind::Reference<HealthcareService>> = Param::new("offered-in");
    /// `organization`: a reference parameter on `HealthcareService.providedBy`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `program`: a token parameter on `HealthcareService.program`.
    pub const PROGRAM: Param<Self, kind::Token> = Param::new("program");
    /// `service-category`: a token parameter on `HealthcareService.category`.
    pub const SERVICE_CATEGORY: Param<Self, kind::Token> = Param::new("service-category");
    /// `service-type`: a token parameter on `HealthcareService.type`.
    pub const SERVICE_TYPE: Param<Self, kind::Token> = Param::new("service-type");
    /// `specialty`: a token parameter on `HealthcareService.specialty`.
    pub const SPECIALTY: Param<Self, kind::Token> = Param::new("specialty");
}

fhir_dsl_runtime::searchable!(HealthcareService: );
