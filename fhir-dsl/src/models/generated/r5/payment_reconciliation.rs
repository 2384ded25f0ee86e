//! The PaymentReconciliation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, ChargeItem, Claim, ClaimResponse, CodeableConcept, Contained, Contract, Encounter, Extension, Extra,
    FinancialResourceStatus, Identifier, Invoice, Location, Meta, Money, Narrative, NoteType, Organization, Patient,
    PaymentOutcome, Period, Practitioner, PractitionerRole, Reference, RelatedPerson, Task, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`PaymentReconciliation`](https://hl7.org/fhir/R5/paymentreconciliation-definitions.html#PaymentReconciliation)
/// resource.
#[derive(Clone)]
pub struct PaymentReconciliation {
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
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<FinancialResourceStatus>,
    /// `kind`: CodeableConcept, 0..1.
    pub kind: Option<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `enterer`: Reference, 0..1.
    pub enterer: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `issuerType`: CodeableConcept, 0..1.
    pub issuer_type: Option<CodeableConcept>,
    /// `paymentIssuer`: Reference, 0..1.
    pub payment_issuer: Option<Reference<(Organization, Patient, RelatedPerson)>>,
    /// `request`: Reference, 0..1.
    pub request: Option<Reference<Task>>,
    /// `requestor`: Reference, 0..1.
    pub requestor: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `outcome`: code, 0..1.
    pub outcome: Option<PaymentOutcome>,
    /// `disposition`: string, 0..1.
    pub disposition: Option<String>,
    /// `date`: date, 1..1.
    pub date: Option<Date>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `cardBrand`: string, 0..1.
    pub card_brand: Option<String>,
    /// `accountNumber`: string, 0..1.
    pub account_number: Option<String>,
    /// `expirationDate`: date, 0..1.
    pub expiration_date: Option<Date>,
    /// `processor`: string, 0..1.
    pub processor: Option<String>,
    /// `referenceNumber`: string, 0..1.
    pub reference_number: Option<String>,
    /// `authorization`: string, 0..1.
    pub authorization: Option<String>,
    /// `tenderedAmount`: Money, 0..1.
    pub tendered_amount: Option<Money>,
    /// `returnedAmount`: Money, 0..1.
    pub returned_amount: Option<Money>,
    /// `amount`: Money, 1..1.
    pub amount: Option<Money>,
    /// `paymentIdentifier`: Identifier, 0..1.
    pub payment_identifier: Option<Identifier>,
    /// `allocation`: PaymentReconciliation.allocation, 0..*.
    pub allocation: Vec<PaymentReconciliationAllocation>,
    /// `formCode`: CodeableConcept, 0..1.
    pub form_code: Option<CodeableConcept>,
    /// `processNote`: PaymentReconciliation.processNote, 0..*.
    pub process_note: Vec<PaymentReconciliationProcessNote>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PaymentReconciliation 584: id meta implicit_rules language text contained extension modifier_extension identifier
    r#type status kind period created enterer issuer_type payment_issuer request requestor outcome disposition date
    location method card_brand account_number expiration_date processor reference_number authorization tendered_amount
    returned_amount amount payment_identifier allocation form_code process_note
}

json!(PaymentReconciliation);

/// The
/// [`PaymentReconciliation.allocation`](https://hl7.org/fhir/R5/paymentreconciliation-definitions.html#PaymentReconciliation.allocation)
/// element.
#[derive(Clone)]
pub struct PaymentReconciliationAllocation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `predecessor`: Identifier, 0..1.
    pub predecessor: Option<Identifier>,
    /// `target`: Reference, 0..1.
    pub target: Option<Reference<(Account, ChargeItem, Claim, Contract, Encounter, Invoice)>>,
    /// `targetItem[x]`: 0..1.
    pub target_item: Option<PaymentReconciliationAllocationTargetItem>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `account`: Reference, 0..1.
    pub account: Option<Reference<Account>>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `submitter`: Reference, 0..1.
    pub submitter: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `response`: Reference, 0..1.
    pub response: Option<Reference<ClaimResponse>>,
    /// `date`: date, 0..1.
    pub date: Option<Date>,
    /// `responsible`: Reference, 0..1.
    pub responsible: Option<Reference<PractitionerRole>>,
    /// `payee`: Reference, 0..1.
    pub payee: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `amount`: Money, 0..1.
    pub amount: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PaymentReconciliationAllocation 585: id extension modifier_extension identifier predecessor target target_item
    encounter account r#type submitter response date responsible payee amount
}

/// The types of `PaymentReconciliation.allocation.targetItem[x]`.
#[derive(Clone)]
pub enum PaymentReconciliationAllocationTargetItem {
    /// `targetItemString`
    String(String),
    /// `targetItemIdentifier`
    Identifier(Box<Identifier>),
    /// `targetItemPositiveInt`
    PositiveInt(u32),
}

choice! { PaymentReconciliationAllocationTargetItem "targetItem": 0 String 1 Identifier 2 PositiveInt }

choice_from! { PaymentReconciliationAllocationTargetItem: String(String) Identifier(Identifier) PositiveInt(u32) }

/// The
/// [`PaymentReconciliation.processNote`](https://hl7.org/fhir/R5/paymentreconciliation-definitions.html#PaymentReconciliation.processNote)
/// element.
#[derive(Clone)]
pub struct PaymentReconciliationProcessNote {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 0..1.
    pub r#type: Option<NoteType>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PaymentReconciliationProcessNote 586: id extension modifier_extension r#type text }

resource!(PaymentReconciliation D1 D6 D0);

impl PaymentReconciliation {
    /// `allocation-account`: a reference parameter on `PaymentReconciliation.allocation.account`, to Account.
    pub const ALLOCATION_ACCOUNT: Param<Self, kind::Reference<Account>> = Param::new("allocation-account");
    /// `allocation-encounter`: a reference parameter on `PaymentReconciliation.allocation.encounter`, to Encounter.
    pub const ALLOCATION_ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("allocation-encounter");
    /// `created`: a date parameter on `PaymentReconciliation.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `disposition`: a string parameter on `PaymentReconciliation.disposition`.
    pub const DISPOSITION: Param<Self, kind::String> = Param::new("disposition");
    /// `identifier`: a token parameter on `PaymentReconciliation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `outcome`: a token parameter on `PaymentReconciliation.outcome`.
    pub const OUTCOME: Param<Self, kind::Token<PaymentOutcome>> = Param::new("outcome");
    /// `payment-issuer`: a reference parameter on `PaymentReconciliation.paymentIssuer`, to Organization or Patient or
    /// RelatedPerson.
    pub const PAYMENT_ISSUER: Param<Self, kind::Reference<(Organization, Patient, RelatedPerson)>> =
        Param::new("payment-issuer");
    /// `request`: a reference parameter on `PaymentReconciliation.request`, to Task.
    pub const REQUEST: Param<Self, kind::Reference<Task>> = Param::new("request");
    /// `requestor`: a reference parameter on `PaymentReconciliation.requestor`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const REQUESTOR: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("requestor");
    /// `status`: a token parameter on `PaymentReconciliation.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(PaymentReconciliation: Practitioner);
