//! The PaymentReconciliation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, FinancialResourceStatus, Identifier, Meta, Money, Narrative,
    NoteType, Organization, Period, Practitioner, PractitionerRole, Reference, RemittanceOutcome, Task, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`PaymentReconciliation`](https://hl7.org/fhir/R4B/paymentreconciliation-definitions.html#PaymentReconciliation)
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<FinancialResourceStatus>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `paymentIssuer`: Reference, 0..1.
    pub payment_issuer: Option<Reference<Organization>>,
    /// `request`: Reference, 0..1.
    pub request: Option<Reference<Task>>,
    /// `requestor`: Reference, 0..1.
    pub requestor: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `outcome`: code, 0..1.
    pub outcome: Option<RemittanceOutcome>,
    /// `disposition`: string, 0..1.
    pub disposition: Option<String>,
    /// `paymentDate`: date, 1..1.
    pub payment_date: Option<Date>,
    /// `paymentAmount`: Money, 1..1.
    pub payment_amount: Option<Money>,
    /// `paymentIdentifier`: Identifier, 0..1.
    pub payment_identifier: Option<Identifier>,
    /// `detail`: PaymentReconciliation.detail, 0..*.
    pub detail: Vec<PaymentReconciliationDetail>,
    /// `formCode`: CodeableConcept, 0..1.
    pub form_code: Option<CodeableConcept>,
    /// `processNote`: PaymentReconciliation.processNote, 0..*.
    pub process_note: Vec<PaymentReconciliationProcessNote>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PaymentReconciliation 499: id meta implicit_rules language text contained extension modifier_extension identifier
    status period created payment_issuer request requestor outcome disposition payment_date payment_amount
    payment_identifier detail form_code process_note
}

json!(PaymentReconciliation);

/// The
/// [`PaymentReconciliation.detail`](https://hl7.org/fhir/R4B/paymentreconciliation-definitions.html#PaymentReconciliation.detail)
/// element.
#[derive(Clone)]
pub struct PaymentReconciliationDetail {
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
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `request`: Reference, 0..1.
    pub request: Option<Reference>,
    /// `submitter`: Reference, 0..1.
    pub submitter: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `response`: Reference, 0..1.
    pub response: Option<Reference>,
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
    PaymentReconciliationDetail 500: id extension modifier_extension identifier predecessor r#type request submitter
    response date responsible payee amount
}

/// The
/// [`PaymentReconciliation.processNote`](https://hl7.org/fhir/R4B/paymentreconciliation-definitions.html#PaymentReconciliation.processNote)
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

record! { PaymentReconciliationProcessNote 501: id extension modifier_extension r#type text }

resource!(PaymentReconciliation D1 D4 D6);

impl PaymentReconciliation {
    /// `created`: a date parameter on `PaymentReconciliation.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `disposition`: a string parameter on `PaymentReconciliation.disposition`.
    pub const DISPOSITION: Param<Self, kind::String> = Param::new("disposition");
    /// `identifier`: a token parameter on `PaymentReconciliation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `outcome`: a token parameter on `PaymentReconciliation.outcome`.
    pub const OUTCOME: Param<Self, kind::Token<RemittanceOutcome>> = Param::new("outcome");
    /// `payment-issuer`: a reference parameter on `PaymentReconciliation.paymentIssuer`, to Organization.
    pub const PAYMENT_ISSUER: Param<Self, kind::Reference<Organization>> = Param::new("payment-issuer");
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
