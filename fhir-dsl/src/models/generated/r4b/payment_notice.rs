//! The PaymentNotice resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, FinancialResourceStatus, Identifier, Meta, Money, Narrative,
    Organization, PaymentReconciliation, Practitioner, PractitionerRole, Reference, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`PaymentNotice`](https://hl7.org/fhir/R4B/paymentnotice-definitions.html#PaymentNotice) resource.
#[derive(Clone)]
pub struct PaymentNotice {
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
    /// `request`: Reference, 0..1.
    pub request: Option<Reference>,
    /// `response`: Reference, 0..1.
    pub response: Option<Reference>,
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `provider`: Reference, 0..1.
    pub provider: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `payment`: Reference, 1..1.
    pub payment: Option<Reference<PaymentReconciliation>>,
    /// `paymentDate`: date, 0..1.
    pub payment_date: Option<Date>,
    /// `payee`: Reference, 0..1.
    pub payee: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `recipient`: Reference, 1..1.
    pub recipient: Option<Reference<Organization>>,
    /// `amount`: Money, 1..1.
    pub amount: Option<Money>,
    /// `paymentStatus`: CodeableConcept, 0..1.
    pub payment_status: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PaymentNotice 498: id meta implicit_rules language text contained extension modifier_extension identifier status
    request response created provider payment payment_date payee recipient amount payment_status
}

json!(PaymentNotice);

resource!(PaymentNotice D1 D4 D5);

impl PaymentNotice {
    /// `created`: a date parameter on `PaymentNotice.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `identifier`: a token parameter on `PaymentNotice.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `payment-status`: a token parameter on `PaymentNotice.paymentStatus`.
    pub const PAYMENT_STATUS: Param<Self, kind::Token> = Param::new("payment-status");
    /// `provider`: a reference parameter on `PaymentNotice.provider`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const PROVIDER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("provider");
    /// `request`: a reference parameter on `PaymentNotice.request`.
    pub const REQUEST: Param<Self, kind::Reference<AnyIncluded>> = Param::new("request");
    /// `response`: a reference parameter on `PaymentNotice.response`.
    pub const RESPONSE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("response");
    /// `status`: a token parameter on `PaymentNotice.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(PaymentNotice: Practitioner);
