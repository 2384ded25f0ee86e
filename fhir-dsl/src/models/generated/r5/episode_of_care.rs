//! The EpisodeOfCare resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, CareTeam, CodeableConcept, CodeableReference, Condition, Contained, EpisodeOfCareStatus, Extension, Extra,
    HealthcareService, Identifier, Meta, Narrative, Observation, Organization, Patient, Period, Practitioner,
    PractitionerRole, Procedure, Reference, ServiceRequest, parts,
};
use crate::{Param, kind};

/// The [`EpisodeOfCare`](https://hl7.org/fhir/R5/episodeofcare-definitions.html#EpisodeOfCare) resource.
#[derive(Clone)]
pub struct EpisodeOfCare {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<EpisodeOfCareStatus>,
    /// `statusHistory`: EpisodeOfCare.statusHistory, 0..*.
    pub status_history: Vec<EpisodeOfCareStatusHistory>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `reason`: EpisodeOfCare.reason, 0..*.
    pub reason: Vec<EpisodeOfCareReason>,
    /// `diagnosis`: EpisodeOfCare.diagnosis, 0..*.
    pub diagnosis: Vec<EpisodeOfCareDiagnosis>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `managingOrganization`: Reference, 0..1.
    pub managing_organization: Option<Reference<Organization>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `referralRequest`: Reference, 0..*.
    pub referral_request: Vec<Reference<ServiceRequest>>,
    /// `careManager`: Reference, 0..1.
    pub care_manager: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `careTeam`: Reference, 0..*.
    pub care_team: Vec<Reference<CareTeam>>,
    /// `account`: Reference, 0..*.
    pub account: Vec<Reference<Account>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EpisodeOfCare 304: id meta implicit_rules language text contained extension modifier_extension identifier status
    status_history r#type reason diagnosis patient managing_organization period referral_request care_manager care_team
    account
}

json!(EpisodeOfCare);

/// The [`EpisodeOfCare.diagnosis`](https://hl7.org/fhir/R5/episodeofcare-definitions.html#EpisodeOfCare.diagnosis)
/// element.
#[derive(Clone)]
pub struct EpisodeOfCareDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `condition`: CodeableReference to Condition, 0..*.
    pub condition: Vec<CodeableReference>,
    /// `use`: CodeableConcept, 0..1.
    pub r#use: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EpisodeOfCareDiagnosis 305: id extension modifier_extension condition r#use }

/// The [`EpisodeOfCare.reason`](https://hl7.org/fhir/R5/episodeofcare-definitions.html#EpisodeOfCare.reason) element.
#[derive(Clone)]
pub struct EpisodeOfCareReason {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `use`: CodeableConcept, 0..1.
    pub r#use: Option<CodeableConcept>,
    /// `value`: CodeableReference to Condition or HealthcareService or Observation or Procedure, 0..*.
    pub value: Vec<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EpisodeOfCareReason 306: id extension modifier_extension r#use value }

/// The
/// [`EpisodeOfCare.statusHistory`](https://hl7.org/fhir/R5/episodeofcare-definitions.html#EpisodeOfCare.statusHistory)
/// element.
#[derive(Clone)]
pub struct EpisodeOfCareStatusHistory {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `status`: code, 1..1.
    pub status: Option<EpisodeOfCareStatus>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EpisodeOfCareStatusHistory 307: id extension modifier_extension status period }

resource!(EpisodeOfCare D0 D6 D6);

impl EpisodeOfCare {
    /// `care-manager`: a reference parameter on `EpisodeOfCare.careManager.where(resolve() is Practitioner)`, to
    /// Practitioner.
    pub const CARE_MANAGER: Param<Self, kind::Reference<Practitioner>> = Param::new("care-manager");
    /// `date`: a date parameter on `EpisodeOfCare.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `diagnosis-code`: a token parameter on `EpisodeOfCare.diagnosis.condition.concept`.
    pub const DIAGNOSIS_CODE: Param<Self, kind::Token> = Param::new("diagnosis-code");
    /// `diagnosis-reference`: a reference parameter on `EpisodeOfCare.diagnosis.condition.reference`, to Condition.
    pub const DIAGNOSIS_REFERENCE: Param<Self, kind::Reference<Condition>> = Param::new("diagnosis-reference");
    /// `identifier`: a token parameter on `EpisodeOfCare.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `incoming-referral`: a reference parameter on `EpisodeOfCare.referralRequest`, to ServiceRequest.
    pub const INCOMING_REFERRAL: Param<Self, kind::Reference<ServiceRequest>> = Param::new("incoming-referral");
    /// `organization`: a reference parameter on `EpisodeOfCare.managingOrganization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `patient`: a reference parameter on `EpisodeOfCare.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `reason-code`: a token parameter on `EpisodeOfCare.reason.value.concept`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `EpisodeOfCare.reason.value.reference`, to Condition or
    /// HealthcareService or Observation or Procedure.
    pub const REASON_REFERENCE: Param<Self, kind::Reference<(Condition, HealthcareService, Observation, Procedure)>> =
        Param::new("reason-reference");
    /// `status`: a token parameter on `EpisodeOfCare.status`.
    pub const STATUS: Param<Self, kind::Token<EpisodeOfCareStatus>> = Param::new("status");
    /// `type`: a token parameter on `EpisodeOfCare.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(EpisodeOfCare: Patient, Practitioner);
