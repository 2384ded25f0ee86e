//! The Account resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AccountStatus, CodeableConcept, CodeableReference, Contained, Coverage, Device, Extension, Extra,
    HealthcareService, Identifier, Location, Meta, Money, Narrative, Organization, Patient, Period, Practitioner,
    PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{DateTime, Instant, Param, kind};

/// The [`Account`](https://hl7.org/fhir/R5/account-definitions.html#Account) resource.
#[derive(Clone)]
pub struct Account {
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
    pub status: Option<AccountStatus>,
    /// `billingStatus`: CodeableConcept, 0..1.
    pub billing_status: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `subject`: Reference, 0..*.
    pub subject:
        Vec<Reference<(Device, HealthcareService, Location, Organization, Patient, Practitioner, PractitionerRole)>>,
    /// `servicePeriod`: Period, 0..1.
    pub service_period: Option<Period>,
    /// `coverage`: Account.coverage, 0..*.
    pub coverage: Vec<AccountCoverage>,
    /// `owner`: Reference, 0..1.
    pub owner: Option<Reference<Organization>>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `guarantor`: Account.guarantor, 0..*.
    pub guarantor: Vec<AccountGuarantor>,
    /// `diagnosis`: Account.diagnosis, 0..*.
    pub diagnosis: Vec<AccountDiagnosis>,
    /// `procedure`: Account.procedure, 0..*.
    pub procedure: Vec<AccountProcedure>,
    /// `relatedAccount`: Account.relatedAccount, 0..*.
    pub related_account: Vec<AccountRelatedAccount>,
    /// `currency`: CodeableConcept, 0..1.
    pub currency: Option<CodeableConcept>,
    /// `balance`: Account.balance, 0..*.
    pub balance: Vec<AccountBalance>,
    /// `calculatedAt`: instant, 0..1.
    pub calculated_at: Option<Instant>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Account 0: id meta implicit_rules language text contained extension modifier_extension identifier status
    billing_status r#type name subject service_period coverage owner description guarantor diagnosis procedure
    related_account currency balance calculated_at
}

json!(Account);

/// The [`Account.balance`](https://hl7.org/fhir/R5/account-definitions.html#Account.balance) element.
#[derive(Clone)]
pub struct AccountBalance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `aggregate`: CodeableConcept, 0..1.
    pub aggregate: Option<CodeableConcept>,
    /// `term`: CodeableConcept, 0..1.
    pub term: Option<CodeableConcept>,
    /// `estimate`: boolean, 0..1.
    pub estimate: Option<bool>,
    /// `amount`: Money, 1..1.
    pub amount: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AccountBalance 1: id extension modifier_extension aggregate term estimate amount }

/// The [`Account.coverage`](https://hl7.org/fhir/R5/account-definitions.html#Account.coverage) element.
#[derive(Clone)]
pub struct AccountCoverage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `coverage`: Reference, 1..1.
    pub coverage: Option<Reference<Coverage>>,
    /// `priority`: positiveInt, 0..1.
    pub priority: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AccountCoverage 2: id extension modifier_extension coverage priority }

/// The [`Account.diagnosis`](https://hl7.org/fhir/R5/account-definitions.html#Account.diagnosis) element.
#[derive(Clone)]
pub struct AccountDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 0..1.
    pub sequence: Option<u32>,
    /// `condition`: CodeableReference to Condition, 1..1.
    pub condition: Option<CodeableReference>,
    /// `dateOfDiagnosis`: dateTime, 0..1.
    pub date_of_diagnosis: Option<DateTime>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `onAdmission`: boolean, 0..1.
    pub on_admission: Option<bool>,
    /// `packageCode`: CodeableConcept, 0..*.
    pub package_code: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AccountDiagnosis 3: id extension modifier_extension sequence condition date_of_diagnosis r#type on_admission
    package_code
}

/// The [`Account.guarantor`](https://hl7.org/fhir/R5/account-definitions.html#Account.guarantor) element.
#[derive(Clone)]
pub struct AccountGuarantor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `party`: Reference, 1..1.
    pub party: Option<Reference<(Organization, Patient, RelatedPerson)>>,
    /// `onHold`: boolean, 0..1.
    pub on_hold: Option<bool>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AccountGuarantor 4: id extension modifier_extension party on_hold period }

/// The [`Account.procedure`](https://hl7.org/fhir/R5/account-definitions.html#Account.procedure) element.
#[derive(Clone)]
pub struct AccountProcedure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 0..1.
    pub sequence: Option<u32>,
    /// `code`: CodeableReference to Procedure, 1..1.
    pub code: Option<CodeableReference>,
    /// `dateOfService`: dateTime, 0..1.
    pub date_of_service: Option<DateTime>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `packageCode`: CodeableConcept, 0..*.
    pub package_code: Vec<CodeableConcept>,
    /// `device`: Reference, 0..*.
    pub device: Vec<Reference<Device>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AccountProcedure 5: id extension modifier_extension sequence code date_of_service r#type package_code device }

/// The [`Account.relatedAccount`](https://hl7.org/fhir/R5/account-definitions.html#Account.relatedAccount) element.
#[derive(Clone)]
pub struct AccountRelatedAccount {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relationship`: CodeableConcept, 0..1.
    pub relationship: Option<CodeableConcept>,
    /// `account`: Reference, 1..1.
    pub account: Option<Reference<Account>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AccountRelatedAccount 6: id extension modifier_extension relationship account }

resource!(Account D0 D0 D0);

impl Account {
    /// `guarantor`: a reference parameter on `Account.guarantor.party`, to Organization or Patient or RelatedPerson.
    pub const GUARANTOR: Param<Self, kind::Reference<(Organization, Patient, RelatedPerson)>> = Param::new("guarantor");
    /// `identifier`: a token parameter on `Account.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `Account.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `owner`: a reference parameter on `Account.owner`, to Organization.
    pub const OWNER: Param<Self, kind::Reference<Organization>> = Param::new("owner");
    /// `patient`: a reference parameter on `Account.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `Account.servicePeriod`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `relatedaccount`: a reference parameter on `Account.relatedAccount.account`, to Account.
    pub const RELATEDACCOUNT: Param<Self, kind::Reference<Account>> = Param::new("relatedaccount");
    /// `status`: a token parameter on `Account.status`.
    pub const STATUS: Param<Self, kind::Token<AccountStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Account.subject`, to Device or HealthcareService or Location or
    /// Organization or Patient or Practitioner or PractitionerRole.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(Device, HealthcareService, Location, Organization, Patient, Practitioner, PractitionerRole)>,
    > = Param::new("subject");
    /// `type`: a token parameter on `Account.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Account: Device, Patient, Practitioner);
