//! The Consent resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CareTeam, CodeableConcept, Coding, ConsentDataMeaning, ConsentProvisionType, ConsentState, Contained,
    Contract, Device, DocumentReference, Extension, Extra, Group, Identifier, Meta, Narrative, Organization, Patient,
    Period, Practitioner, PractitionerRole, QuestionnaireResponse, Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`Consent`](https://hl7.org/fhir/R4B/consent-definitions.html#Consent) resource.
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
    /// `scope`: CodeableConcept, 1..1. It can change the meaning of the rest.
    pub scope: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 1..*.
    pub category: Vec<CodeableConcept>,
    /// `patient`: Reference, 0..1.
    pub patient: Option<Reference<Patient>>,
    /// `dateTime`: dateTime, 0..1.
    pub date_time: Option<DateTime>,
    /// `performer`: Reference, 0..*.
    pub performer: Vec<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `organization`: Reference, 0..*.
    pub organization: Vec<Reference<Organization>>,
    /// `source[x]`: 0..1.
    pub source: Option<ConsentSource>,
    /// `policy`: Consent.policy, 0..*.
    pub policy: Vec<ConsentPolicy>,
    /// `policyRule`: CodeableConcept, 0..1.
    pub policy_rule: Option<CodeableConcept>,
    /// `verification`: Consent.verification, 0..*.
    pub verification: Vec<ConsentVerification>,
    /// `provision`: Consent.provision, 0..1.
    pub provision: Option<ConsentProvision>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Consent 159: id meta implicit_rules language text contained extension modifier_extension identifier status scope
    category patient date_time performer organization source policy policy_rule verification provision
}

json!(Consent);

/// The types of `Consent.source[x]`.
#[derive(Clone)]
pub enum ConsentSource {
    /// `sourceAttachment`
    Attachment(Box<Attachment>),
    /// `sourceReference`
    Reference(Reference<(Consent, Contract, DocumentReference, QuestionnaireResponse)>),
}

choice! { ConsentSource "source": 0 Attachment 1 Reference }

choice_from! {
    ConsentSource: Attachment(Attachment)
    Reference(Reference<(Consent, Contract, DocumentReference, QuestionnaireResponse)>)
}

/// The [`Consent.policy`](https://hl7.org/fhir/R4B/consent-definitions.html#Consent.policy) element.
#[derive(Clone)]
pub struct ConsentPolicy {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `authority`: uri, 0..1.
    pub authority: Option<String>,
    /// `uri`: uri, 0..1.
    pub uri: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConsentPolicy 160: id extension modifier_extension authority uri }

/// The [`Consent.provision`](https://hl7.org/fhir/R4B/consent-definitions.html#Consent.provision) element.
#[derive(Clone)]
pub struct ConsentProvision {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 0..1.
    pub r#type: Option<ConsentProvisionType>,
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
    /// `class`: Coding, 0..*.
    pub class: Vec<Coding>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `dataPeriod`: Period, 0..1.
    pub data_period: Option<Period>,
    /// `data`: Consent.provision.data, 0..*.
    pub data: Vec<ConsentProvisionData>,
    /// `provision`: Consent.provision, 0..*.
    pub provision: Vec<ConsentProvision>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConsentProvision 161: id extension modifier_extension r#type period actor action security_label purpose class code
    data_period data provision
}

/// The [`Consent.provision.actor`](https://hl7.org/fhir/R4B/consent-definitions.html#Consent.provision.actor) element.
#[derive(Clone)]
pub struct ConsentProvisionActor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: CodeableConcept, 1..1.
    pub role: Option<CodeableConcept>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<
        Reference<(CareTeam, Device, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConsentProvisionActor 162: id extension modifier_extension role reference }

/// The [`Consent.provision.data`](https://hl7.org/fhir/R4B/consent-definitions.html#Consent.provision.data) element.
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

record! { ConsentProvisionData 163: id extension modifier_extension meaning reference }

/// The [`Consent.verification`](https://hl7.org/fhir/R4B/consent-definitions.html#Consent.verification) element.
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
    /// `verifiedWith`: Reference, 0..1.
    pub verified_with: Option<Reference<(Patient, RelatedPerson)>>,
    /// `verificationDate`: dateTime, 0..1.
    pub verification_date: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConsentVerification 164: id extension modifier_extension verified verified_with verification_date }

resource!(Consent D0 D3 D7);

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
    /// `consentor`: a reference parameter on `Consent.performer`, to Organization or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const CONSENTOR: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("consentor");
    /// `data`: a reference parameter on `Consent.provision.data.reference`.
    pub const DATA: Param<Self, kind::Reference<AnyIncluded>> = Param::new("data");
    /// `date`: a date parameter on `Consent.dateTime`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `Consent.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `organization`: a reference parameter on `Consent.organization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `patient`: a reference parameter on `Consent.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `Consent.provision.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `purpose`: a token parameter on `Consent.provision.purpose`.
    pub const PURPOSE: Param<Self, kind::Token> = Param::new("purpose");
    /// `scope`: a token parameter on `Consent.scope`.
    pub const SCOPE: Param<Self, kind::Token> = Param::new("scope");
    /// `security-label`: a token parameter on `Consent.provision.securityLabel`.
    pub const SECURITY_LABEL: Param<Self, kind::Token> = Param::new("security-label");
    /// `source-reference`: a reference parameter on `Consent.source`, to Consent or Contract or DocumentReference or
    /// QuestionnaireResponse.
    pub const SOURCE_REFERENCE: Param<
        Self,
        kind::Reference<(Consent, Contract, DocumentReference, QuestionnaireResponse)>,
    > = Param::new("source-reference");
    /// `status`: a token parameter on `Consent.status`.
    pub const STATUS: Param<Self, kind::Token<ConsentState>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(Consent: Patient);
