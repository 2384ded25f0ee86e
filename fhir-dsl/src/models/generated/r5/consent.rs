//! The Consent resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CareTeam, CodeableConcept, Coding, ConsentDataMeaning, ConsentProvisionType, ConsentState, Contained,
    Contract, Device, DocumentReference, Expression, Extension, Extra, Group, HealthcareService, Identifier, Meta,
    Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, QuestionnaireResponse, Reference,
    RelatedPerson, parts,
};
use crate::{Date, DateTime};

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
