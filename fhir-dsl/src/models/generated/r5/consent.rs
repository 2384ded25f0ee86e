//! The Consent resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CareTeam, CodeableConcept, Coding, ConsentDataMeaning, ConsentProvisionType, ConsentState, Contained,
    Contract, Device, DocumentReference, Expression, Extension, Extra, Group, HealthcareService, Identifier, Meta,
    Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, QuestionnaireResponse, Reference,
    RelatedPerson, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`Consent`](https://hl7.org/fhir/R5/consent-definitions.html#Consent) resource.
#[derive(Clone)]
pub struct Consent {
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
    pub status: Option<ConsentState>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient, Practitioner)>>,
    /// `date`: date, 0..1.
    pub date: Option<Date>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `grantor`: Reference, 0..*.
    pub grantor: Vec<
        Reference<(CareTeam, HealthcareService, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `grantee`: Reference, 0..*.
    pub grantee: Vec<
        Reference<(CareTeam, HealthcareService, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `manager`: Reference, 0..*.
    pub manager: Vec<Reference<(HealthcareService, Organization, Patient, Practitioner)>>,
    /// `controller`: Reference, 0..*.
    pub controller: Vec<Reference<(HealthcareService, Organization, Patient, Practitioner)>>,
    /// `sourceAttachment`: Attachment, 0..*.
    pub source_attachment: Vec<Attachment>,
    /// `sourceReference`: Reference, 0..*.
    pub source_reference: Vec<Reference<(Consent, Contract, DocumentReference, QuestionnaireResponse)>>,
    /// `regulatoryBasis`: CodeableConcept, 0..*.
    pub regulatory_basis: Vec<CodeableConcept>,
    /// `policyBasis`: Consent.policyBasis, 0..1.
    pub policy_basis: Option<ConsentPolicyBasis>,
    /// `policyText`: Reference, 0..*.
    pub policy_text: Vec<Reference<DocumentReference>>,
    /// `verification`: Consent.verification, 0..*.
    pub verification: Vec<ConsentVerification>,
    /// `decision`: code, 0..1. It can change the meaning of the rest.
    pub decision: Option<ConsentProvisionType>,
    /// `provision`: Consent.provision, 0..*.
    pub provision: Vec<ConsentProvision>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Consent 185: id meta implicit_rules language text contained extension modifier_extension identifier status category
    subject date period grantor grantee manager controller source_attachment source_reference regulatory_basis
    policy_basis policy_text verification decision provision
}

json!(Consent);

/// The [`Consent.policyBasis`](https://hl7.org/fhir/R5/consent-definitions.html#Consent.policyBasis) element.
#[derive(Clone)]
pub struct ConsentPolicyBasis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: Reference, 0..1.
    pub reference: Option<Reference>,
    /// `url`: url, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConsentPolicyBasis 186: id extension modifier_extension reference url }

/// The [`Consent.provision`](https://hl7.org/fhir/R5/consent-definitions.html#Consent.provision) element.
#[derive(Clone)]
pub struct ConsentProvision {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `actor`: Consent.provision.actor, 0..*.
    pub actor: Vec<ConsentProvisionActor>,
    /// `action`: CodeableConcept, 0..*.
    pub action: Vec<CodeableConcept>,
    /// `securityLabel`: Coding, 0..*.
    pub security_label: Vec<Coding>,
    /// `purpose`: Coding, 0..*.
    pub purpose: Vec<Coding>,
    /// `documentType`: Coding, 0..*.
    pub document_type: Vec<Coding>,
    /// `resourceType`: Coding, 0..*.
    pub resource_type: Vec<Coding>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `dataPeriod`: Period, 0..1.
    pub data_period: Option<Period>,
    /// `data`: Consent.provision.data, 0..*.
    pub data: Vec<ConsentProvisionData>,
    /// `expression`: Expression, 0..1.
    pub expression: Option<Expression>,
    /// `provision`: Consent.provision, 0..*.
    pub provision: Vec<ConsentProvision>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConsentProvision 187: id extension modifier_extension period actor action security_label purpose document_type
    resource_type code data_period data expression provision
}

/// The [`Consent.provision.actor`](https://hl7.org/fhir/R5/consent-definitions.html#Consent.provision.actor) element.
#[derive(Clone)]
pub struct ConsentProvisionActor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `reference`: Reference, 0..1.
    pub reference: Option<
        Reference<(CareTeam, Device, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConsentProvisionActor 188: id extension modifier_extension role reference }

/// The [`Consent.provision.data`](https://hl7.org/fhir/R5/consent-definitions.html#Consent.provision.data) element.
#[derive(Clone)]
pub struct ConsentProvisionData {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `meaning`: code, 1..1.
    pub meaning: Option<ConsentDataMeaning>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConsentProvisionData 189: id extension modifier_extension meaning reference }

/// The [`Consent.verification`](https://hl7.org/fhir/R5/consent-definitions.html#Consent.verification) element.
#[derive(Clone)]
pub struct ConsentVerification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `verified`: boolean, 1..1.
    pub verified: Option<bool>,
    /// `verificationType`: CodeableConcept, 0..1.
    pub verification_type: Option<CodeableConcept>,
    /// `verifiedBy`: Reference, 0..1.
    pub verified_by: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `verifiedWith`: Reference, 0..1.
    pub verified_with: Option<Reference<(Patient, RelatedPerson)>>,
    /// `verificationDate`: dateTime, 0..*.
    pub verification_date: Vec<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConsentVerification 190: id extension modifier_extension verified verification_type verified_by verified_with
    verification_date
}

resource!(Consent D0 D4 D2);

impl Consent {
    /// `action`: a token parameter on `Consent.provision.action`.
    pub const ACTION: Param<Self, kind::Token> = Param::new("action");
    /// `actor`: a reference parameter on `Consent.provision.actor.reference`, to CareTeam or Device or Group or
    /// Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const ACTOR: Param<
        Self,
        kind::Reference<(
            CareTeam,
            Device,
            Group,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("actor");
    /// `category`: a token parameter on `Consent.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `controller`: a reference parameter on `Consent.controller`, to HealthcareService or Organization or Patient or
    /// Practitioner.
    pub const CONTROLLER: Param<Self, kind::Reference<(HealthcareService, Organization, Patient, Practitioner)>> =
        Param::new("controller");
    /// `data`: a reference parameter on `Consent.provision.data.reference`.
    pub const DATA: Param<Self, kind::Reference<AnyIncluded>> = Param::new("data");
    /// `date`: a date parameter on `Consent.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `grantee`: a reference parameter on `Consent.grantee`, to CareTeam or HealthcareService or Organization or
    /// Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const GRANTEE: Param<
        Self,
        kind::Reference<(
            CareTeam,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("grantee");
    /// `identifier`: a token parameter on `Consent.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `manager`: a reference parameter on `Consent.manager`, to HealthcareService or Organization or Patient or
    /// Practitioner.
    pub const MANAGER: Param<Self, kind::Reference<(HealthcareService, Organization, Patient, Practitioner)>> =
        Param::new("manager");
    /// `patient`: a reference parameter on `Consent.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `Consent.provision.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `purpose`: a token parameter on `Consent.provision.purpose`.
    pub const PURPOSE: Param<Self, kind::Token> = Param::new("purpose");
    /// `security-label`: a token parameter on `Consent.provision.securityLabel`.
    pub const SECURITY_LABEL: Param<Self, kind::Token> = Param::new("security-label");
    /// `source-reference`: a reference parameter on `Consent.sourceReference`, to Consent or Contract or
    /// DocumentReference or QuestionnaireResponse.
    pub const SOURCE_REFERENCE: Param<
        Self,
        kind::Reference<(Consent, Contract, DocumentReference, QuestionnaireResponse)>,
    > = Param::new("source-reference");
    /// `status`: a token parameter on `Consent.status`.
    pub const STATUS: Param<Self, kind::Token<ConsentState>> = Param::new("status");
    /// `subject`: a reference parameter on `Consent.subject`, to Group or Patient or Practitioner.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient, Practitioner)>> = Param::new("subject");
    /// `verified`: a token parameter on `Consent.verification.verified`.
    pub const VERIFIED: Param<Self, kind::Token<bool>> = Param::new("verified");
    /// `verified-date`: a date parameter on `Consent.verification.verificationDate`.
    pub const VERIFIED_DATE: Param<Self, kind::Date> = Param::new("verified-date");
}

fhir_dsl_runtime::searchable!(Consent: Patient);
