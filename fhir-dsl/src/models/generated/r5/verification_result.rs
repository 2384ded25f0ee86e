//! The VerificationResult resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Meta, Narrative, Organization, Practitioner, PractitionerRole,
    Reference, Signature, Timing, VerificationResultStatus, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`VerificationResult`](https://hl7.org/fhir/R5/verificationresult-definitions.html#VerificationResult) resource.
#[derive(Clone)]
pub struct VerificationResult {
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
    /// `target`: Reference, 0..*.
    pub target: Vec<Reference>,
    /// `targetLocation`: string, 0..*.
    pub target_location: Vec<String>,
    /// `need`: CodeableConcept, 0..1.
    pub need: Option<CodeableConcept>,
    /// `status`: code, 1..1.
    pub status: Option<VerificationResultStatus>,
    /// `statusDate`: dateTime, 0..1.
    pub status_date: Option<DateTime>,
    /// `validationType`: CodeableConcept, 0..1.
    pub validation_type: Option<CodeableConcept>,
    /// `validationProcess`: CodeableConcept, 0..*.
    pub validation_process: Vec<CodeableConcept>,
    /// `frequency`: Timing, 0..1.
    pub frequency: Option<Timing>,
    /// `lastPerformed`: dateTime, 0..1.
    pub last_performed: Option<DateTime>,
    /// `nextScheduled`: date, 0..1.
    pub next_scheduled: Option<Date>,
    /// `failureAction`: CodeableConcept, 0..1.
    pub failure_action: Option<CodeableConcept>,
    /// `primarySource`: VerificationResult.primarySource, 0..*.
    pub primary_source: Vec<VerificationResultPrimarySource>,
    /// `attestation`: VerificationResult.attestation, 0..1.
    pub attestation: Option<VerificationResultAttestation>,
    /// `validator`: VerificationResult.validator, 0..*.
    pub validator: Vec<VerificationResultValidator>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    VerificationResult 823: id meta implicit_rules language text contained extension modifier_extension target
    target_location need status status_date validation_type validation_process frequency last_performed next_scheduled
    failure_action primary_source attestation validator
}

json!(VerificationResult);

/// The
/// [`VerificationResult.attestation`](https://hl7.org/fhir/R5/verificationresult-definitions.html#VerificationResult.attestation)
/// element.
#[derive(Clone)]
pub struct VerificationResultAttestation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `who`: Reference, 0..1.
    pub who: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `onBehalfOf`: Reference, 0..1.
    pub on_behalf_of: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `communicationMethod`: CodeableConcept, 0..1.
    pub communication_method: Option<CodeableConcept>,
    /// `date`: date, 0..1.
    pub date: Option<Date>,
    /// `sourceIdentityCertificate`: string, 0..1.
    pub source_identity_certificate: Option<String>,
    /// `proxyIdentityCertificate`: string, 0..1.
    pub proxy_identity_certificate: Option<String>,
    /// `proxySignature`: Signature, 0..1.
    pub proxy_signature: Option<Signature>,
    /// `sourceSignature`: Signature, 0..1.
    pub source_signature: Option<Signature>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    VerificationResultAttestation 824: id extension modifier_extension who on_behalf_of communication_method date
    source_identity_certificate proxy_identity_certificate proxy_signature source_signature
}

/// The
/// [`VerificationResult.primarySource`](https://hl7.org/fhir/R5/verificationresult-definitions.html#VerificationResult.primarySource)
/// element.
#[derive(Clone)]
pub struct VerificationResultPrimarySource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `who`: Reference, 0..1.
    pub who: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `communicationMethod`: CodeableConcept, 0..*.
    pub communication_method: Vec<CodeableConcept>,
    /// `validationStatus`: CodeableConcept, 0..1.
    pub validation_status: Option<CodeableConcept>,
    /// `validationDate`: dateTime, 0..1.
    pub validation_date: Option<DateTime>,
    /// `canPushUpdates`: CodeableConcept, 0..1.
    pub can_push_updates: Option<CodeableConcept>,
    /// `pushTypeAvailable`: CodeableConcept, 0..*.
    pub push_type_available: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    VerificationResultPrimarySource 825: id extension modifier_extension who r#type communication_method
    validation_status validation_date can_push_updates push_type_available
}

/// The
/// [`VerificationResult.validator`](https://hl7.org/fhir/R5/verificationresult-definitions.html#VerificationResult.validator)
/// element.
#[derive(Clone)]
pub struct VerificationResultValidator {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `organization`: Reference, 1..1.
    pub organization: Option<Reference<Organization>>,
    /// `identityCertificate`: string, 0..1.
    pub identity_certificate: Option<String>,
    /// `attestationSignature`: Signature, 0..1.
    pub attestation_signature: Option<Signature>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    VerificationResultValidator 826: id extension modifier_extension organization identity_certificate
    attestation_signature
}

resource!(VerificationResult D2 D3 D4);

impl VerificationResult {
    /// `attestation-method`: a token parameter on `VerificationResult.attestation.communicationMethod`.
    pub const ATTESTATION_METHOD: Param<Self, kind::Token> = Param::new("attestation-method");
    /// `attestation-onbehalfof`: a reference parameter on `VerificationResult.attestation.onBehalfOf`, to Organization
    /// or Practitioner or PractitionerRole.
    pub const ATTESTATION_ONBEHALFOF: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("attestation-onbehalfof");
    /// `attestation-who`: a reference parameter on `VerificationResult.attestation.who`, to Organization or
    /// Practitioner or PractitionerRole.
    pub const ATTESTATION_WHO: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("attestation-who");
    /// `primarysource-date`: a date parameter on `VerificationResult.primarySource.validationDate`.
    pub const PRIMARYSOURCE_DATE: Param<Self, kind::Date> = Param::new("primarysource-date");
    /// `primarysource-type`: a token parameter on `VerificationResult.primarySource.type`.
    pub const PRIMARYSOURCE_TYPE: Param<Self, kind::Token> = Param::new("primarysource-type");
    /// `primarysource-who`: a reference parameter on `VerificationResult.primarySource.who`, to Organization or
    /// Practitioner or PractitionerRole.
    pub const PRIMARYSOURCE_WHO: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("primarysource-who");
    /// `status`: a token parameter on `VerificationResult.status`.
    pub const STATUS: Param<Self, kind::Token<VerificationResultStatus>> = Param::new("status");
    /// `status-date`: a date parameter on `VerificationResult.statusDate`.
    pub const STATUS_DATE: Param<Self, kind::Date> = Param::new("status-date");
    /// `target`: a reference parameter on `VerificationResult.target`.
    pub const TARGET: Param<Self, kind::Reference<AnyIncluded>> = Param::new("target");
    /// `validator-organization`: a reference parameter on `VerificationResult.validator.organization`, to Organization.
    pub const VALIDATOR_ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("validator-organization");
}

fhir_dsl_runtime::searchable!(VerificationResult: );
