//! The HealthcareService resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, ContactPoint, Contained, DaysOfWeek, Endpoint, Extension, Extra, Identifier, Location,
    Meta, Narrative, Organization, Period, Reference, parts,
};
use crate::{Param, Time, kind};

/// The [`HealthcareService`](https://hl7.org/fhir/R4/healthcareservice-definitions.html#HealthcareService) resource.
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
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `extraDetails`: markdown, 0..1.
    pub extra_details: Option<String>,
    /// `photo`: Attachment, 0..1.
    pub photo: Option<Attachment>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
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
    /// `availableTime`: HealthcareService.availableTime, 0..*.
    pub available_time: Vec<HealthcareServiceAvailableTime>,
    /// `notAvailable`: HealthcareService.notAvailable, 0..*.
    pub not_available: Vec<HealthcareServiceNotAvailable>,
    /// `availabilityExceptions`: string, 0..1.
    pub availability_exceptions: Option<String>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    HealthcareService 277: id meta implicit_rules language text contained extension modifier_extension identifier active
    provided_by category r#type specialty location name comment extra_details photo telecom coverage_area
    service_provision_code eligibility program characteristic communication referral_method appointment_required
    available_time not_available availability_exceptions endpoint
}

json!(HealthcareService);

/// The
/// [`HealthcareService.availableTime`](https://hl7.org/fhir/R4/healthcareservice-definitions.html#HealthcareService.availableTime)
/// element.
#[derive(Clone)]
pub struct HealthcareServiceAvailableTime {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `daysOfWeek`: code, 0..*.
    pub days_of_week: Vec<DaysOfWeek>,
    /// `allDay`: boolean, 0..1.
    pub all_day: Option<bool>,
    /// `availableStartTime`: time, 0..1.
    pub available_start_time: Option<Time>,
    /// `availableEndTime`: time, 0..1.
    pub available_end_time: Option<Time>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    HealthcareServiceAvailableTime 278: id extension modifier_extension days_of_week all_day available_start_time
    available_end_time
}

/// The
/// [`HealthcareService.eligibility`](https://hl7.org/fhir/R4/healthcareservice-definitions.html#HealthcareService.eligibility)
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

record! { HealthcareServiceEligibility 279: id extension modifier_extension code comment }

/// The
/// [`HealthcareService.notAvailable`](https://hl7.org/fhir/R4/healthcareservice-definitions.html#HealthcareService.notAvailable)
/// element.
#[derive(Clone)]
pub struct HealthcareServiceNotAvailable {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 1..1.
    pub description: Option<String>,
    /// `during`: Period, 0..1.
    pub during: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { HealthcareServiceNotAvailable 280: id extension modifier_extension description during }

resource!(HealthcareService D0 D7 D3);

impl HealthcareService {
    /// `active`: a token parameter on `HealthcareService.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `characteristic`: a token parameter on `HealthcareService.characteristic`.
    pub const CHARACTERISTIC: Param<Self, kind::Token> = Param::new("characteristic");
    /// `coverage-area`: a reference parameter on `HealthcareService.coverageArea`, to Location.
    pub const COVERAGE_AREA: Param<Self, kind::Reference<Location>> = Param::new("coverage-area");
    /// `endpoint`: a reference parameter on `HealthcareService.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `HealthcareService.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `HealthcareService.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `name`: a string parameter on `HealthcareService.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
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
