//! The Account resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AccountStatus, CodeableConcept, Contained, Coverage, Device, Extension, Extra, HealthcareService, Identifier,
    Location, Meta, Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, Reference, RelatedPerson,
    parts,
};
use crate::{Param, kind};

/// The [`Account`](https://hl7.org/fhir/R4B/account-definitions.html#Account) resource.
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
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `guarantor`: Account.guarantor, 0..*.
    pub guarantor: Vec<AccountGuarantor>,
    /// `partOf`: Reference, 0..1.
    pub part_of: Option<Reference<Account>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Account 0: id meta implicit_rules language text contained extension modifier_extension identifier status r#type name
    subject service_period coverage owner description guarantor part_of
}

json!(Account);

/// The [`Account.coverage`](https://hl7.org/fhir/R4B/account-definitions.html#Account.coverage) element.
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

record! { AccountCoverage 1: id extension modifier_extension coverage priority }

/// The [`Account.guarantor`](https://hl7.org/fhir/R4B/account-definitions.html#Account.guarantor) element.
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

record! { AccountGuarantor 2: id extension modifier_extension party on_hold period }

resource!(Account D0 D0 D0);

impl Account {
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
