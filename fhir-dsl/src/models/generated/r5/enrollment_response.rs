//! The EnrollmentResponse resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Contained, EnrollmentOutcome, EnrollmentRequest, Extension, Extra, FinancialResourceStatus, Identifier, Meta,
    Narrative, Organization, Practitioner, PractitionerRole, Reference, parts,
};
use crate::{DateTime, Param, kind};

/// The [`EnrollmentResponse`](https://hl7.org/fhir/R5/enrollmentresponse-definitions.html#EnrollmentResponse) resource.
#[derive(Clone)]
pub struct EnrollmentResponse {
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
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<FinancialResourceStatus>,
    /// `request`: Reference, 0..1.
    pub request: Option<Reference<EnrollmentRequest>>,
    /// `outcome`: code, 0..1.
    pub outcome: Option<EnrollmentOutcome>,
    /// `disposition`: string, 0..1.
    pub disposition: Option<String>,
    /// `created`: dateTime, 0..1.
    pub created: Option<DateTime>,
    /// `organization`: Reference, 0..1.
    pub organization: Option<Reference<Organization>>,
    /// `requestProvider`: Reference, 0..1.
    pub request_provider: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EnrollmentResponse 303: id meta implicit_rules language text contained extension modifier_extension identifier
    status request outcome disposition created organization request_provider
}

json!(EnrollmentResponse);

resource!(EnrollmentResponse D0 D6 D5);

impl EnrollmentResponse {
    /// `identifier`: a token parameter on `EnrollmentResponse.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `request`: a reference parameter on `EnrollmentResponse.request`, to EnrollmentRequest.
    pub const REQUEST: Param<Self, kind::Reference<EnrollmentRequest>> = Param::new("request");
    /// `status`: a token parameter on `EnrollmentResponse.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(EnrollmentResponse: );
