//! The EnrollmentRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Contained, Coverage, Extension, Extra, FinancialResourceStatus, Identifier, Meta, Narrative, Organization, Patient,
    Practitioner, PractitionerRole, Reference, parts,
};
use crate::{DateTime, Param, kind};

/// The [`EnrollmentRequest`](https://hl7.org/fhir/R4B/enrollmentrequest-definitions.html#EnrollmentRequest) resource.
#[derive(Clone)]
pub struct EnrollmentRequest {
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
    /// `created`: dateTime, 0..1.
    pub created: Option<DateTime>,
    /// `insurer`: Reference, 0..1.
    pub insurer: Option<Reference<Organization>>,
    /// `provider`: Reference, 0..1.
    pub provider: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `candidate`: Reference, 0..1.
    pub candidate: Option<Reference<Patient>>,
    /// `coverage`: Reference, 0..1.
    pub coverage: Option<Reference<Coverage>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EnrollmentRequest 254: id meta implicit_rules language text contained extension modifier_extension identifier status
    created insurer provider candidate coverage
}

json!(EnrollmentRequest);

resource!(EnrollmentRequest D0 D5 D7);

impl EnrollmentRequest {
    /// `identifier`: a token parameter on `EnrollmentRequest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `EnrollmentRequest.candidate`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `EnrollmentRequest.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `EnrollmentRequest.candidate`, to Patient.
    pub const SUBJECT: Param<Self, kind::Reference<Patient>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(EnrollmentRequest: Patient);
