//! The EpisodeOfCare resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, CareTeam, CodeableConcept, Condition, Contained, EpisodeOfCareStatus, Extension, Extra, Identifier, Meta,
    Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, Reference, ServiceRequest, parts,
};
use crate::{Param, kind};

/// The [`EpisodeOfCare`](https://hl7.org/fhir/R4B/episodeofcare-definitions.html#EpisodeOfCare) resource.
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
    /// `team`: Reference, 0..*.
    pub team: Vec<Reference<CareTeam>>,
    /// `account`: Reference, 0..*.
    pub account: Vec<Reference<Account>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EpisodeOfCare 256: id meta implicit_rules language text contained extension modifier_extension identifier status
    status_history r#type diagnosis patient managing_organization period referral_request care_manager team account
}

json!(EpisodeOfCare);

/// The [`EpisodeOfCare.diagnosis`](https://hl7.org/fhir/R4B/episodeofcare-definitions.html#EpisodeOfCare.diagnosis)
/// element.
#[derive(Clone)]
pub struct EpisodeOfCareDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `condition`: Reference, 1..1.
    pub condition: Option<Reference<Condition>>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `rank`: positiveInt, 0..1.
    pub rank: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EpisodeOfCareDiagnosis 257: id extension modifier_extension condition role rank }

/// The
/// [`EpisodeOfCare.statusHistory`](https://hl7.org/fhir/R4B/episodeofcare-definitions.html#EpisodeOfCare.statusHistory)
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

record! { EpisodeOfCareStatusHistory 258: id extension modifier_extension status period }

resource!(EpisodeOfCare D0 D6 D1);

impl EpisodeOfCare {
    /// `care-manager`: a reference parameter on `EpisodeOfCare.careManager.where(resolve() is Practitioner)`, to
    /// Practitioner.
    pub const CARE_MANAGER: Param<Self, kind::Reference<Practitioner>> = Param::new("care-manager");
    /// `condition`: a reference parameter on `EpisodeOfCare.diagnosis.condition`, to Condition.
    pub const CONDITION: Param<Self, kind::Reference<Condition>> = Param::new("condition");
    /// `date`: a date parameter on `EpisodeOfCare.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `EpisodeOfCare.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `incoming-referral`: a reference parameter on `EpisodeOfCare.referralRequest`, to ServiceRequest.
    pub const INCOMING_REFERRAL: Param<Self, kind::Reference<ServiceRequest>> = Param::new("incoming-referral");
    /// `organization`: a reference parameter on `EpisodeOfCare.managingOrganization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `patient`: a reference parameter on `EpisodeOfCare.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `EpisodeOfCare.status`.
    pub const STATUS: Param<Self, kind::Token<EpisodeOfCareStatus>> = Param::new("status");
    /// `type`: a token parameter on `EpisodeOfCare.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(EpisodeOfCare: Patient, Practitioner);
