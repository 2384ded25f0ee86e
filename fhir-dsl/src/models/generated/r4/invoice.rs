//! The Invoice resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, Annotation, ChargeItem, CodeableConcept, Contained, Device, Extension, Extra, Group, Identifier,
    InvoicePriceComponentType, InvoiceStatus, Meta, Money, Narrative, Organization, Patient, Practitioner,
    PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{DateTime, Decimal, Param, kind};

/// The [`Invoice`](https://hl7.org/fhir/R4/invoice-definitions.html#Invoice) resource.
#[derive(Clone)]
pub struct Invoice {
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
    pub status: Option<InvoiceStatus>,
    /// `cancelledReason`: string, 0..1.
    pub cancelled_reason: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `recipient`: Reference, 0..1.
    pub recipient: Option<Reference<(Organization, Patient, RelatedPerson)>>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `participant`: Invoice.participant, 0..*.
    pub participant: Vec<InvoiceParticipant>,
    /// `issuer`: Reference, 0..1.
    pub issuer: Option<Reference<Organization>>,
    /// `account`: Reference, 0..1.
    pub account: Option<Reference<Account>>,
    /// `lineItem`: Invoice.lineItem, 0..*.
    pub line_item: Vec<InvoiceLineItem>,
    /// `totalPriceComponent`: Invoice.lineItem.priceComponent, 0..*.
    pub total_price_component: Vec<InvoiceLineItemPriceComponent>,
    /// `totalNet`: Money, 0..1.
    pub total_net: Option<Money>,
    /// `totalGross`: Money, 0..1.
    pub total_gross: Option<Money>,
    /// `paymentTerms`: markdown, 0..1.
    pub payment_terms: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Invoice 318: id meta implicit_rules language text contained extension modifier_extension identifier status
    cancelled_reason r#type subject recipient date participant issuer account line_item total_price_component total_net
    total_gross payment_terms note
}

json!(Invoice);

/// The [`Invoice.lineItem`](https://hl7.org/fhir/R4/invoice-definitions.html#Invoice.lineItem) element.
#[derive(Clone)]
pub struct InvoiceLineItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 0..1.
    pub sequence: Option<u32>,
    /// `chargeItem[x]`: 1..1.
    pub charge_item: Option<InvoiceLineItemChargeItem>,
    /// `priceComponent`: Invoice.lineItem.priceComponent, 0..*.
    pub price_component: Vec<InvoiceLineItemPriceComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InvoiceLineItem 319: id extension modifier_extension sequence charge_item price_component }

/// The types of `Invoice.lineItem.chargeItem[x]`.
#[derive(Clone)]
pub enum InvoiceLineItemChargeItem {
    /// `chargeItemReference`
    Reference(Reference<ChargeItem>),
    /// `chargeItemCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { InvoiceLineItemChargeItem "chargeItem": 0 Reference 1 CodeableConcept }

choice_from! { InvoiceLineItemChargeItem: Reference(Reference<ChargeItem>) CodeableConcept(CodeableConcept) }

/// The
/// [`Invoice.lineItem.priceComponent`](https://hl7.org/fhir/R4/invoice-definitions.html#Invoice.lineItem.priceComponent)
/// element.
#[derive(Clone)]
pub struct InvoiceLineItemPriceComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<InvoicePriceComponentType>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `amount`: Money, 0..1.
    pub amount: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InvoiceLineItemPriceComponent 320: id extension modifier_extension r#type code factor amount }

/// The [`Invoice.participant`](https://hl7.org/fhir/R4/invoice-definitions.html#Invoice.participant) element.
#[derive(Clone)]
pub struct InvoiceParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InvoiceParticipant 321: id extension modifier_extension role actor }

resource!(Invoice D1 D0 D2);

impl Invoice {
    /// `account`: a reference parameter on `Invoice.account`, to Account.
    pub const ACCOUNT: Param<Self, kind::Reference<Account>> = Param::new("account");
    /// `date`: a date parameter on `Invoice.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `Invoice.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `issuer`: a reference parameter on `Invoice.issuer`, to Organization.
    pub const ISSUER: Param<Self, kind::Reference<Organization>> = Param::new("issuer");
    /// `participant`: a reference parameter on `Invoice.participant.actor`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const PARTICIPANT: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("participant");
    /// `participant-role`: a token parameter on `Invoice.participant.role`.
    pub const PARTICIPANT_ROLE: Param<Self, kind::Token> = Param::new("participant-role");
    /// `patient`: a reference parameter on `Invoice.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `recipient`: a reference parameter on `Invoice.recipient`, to Organization or Patient or RelatedPerson.
    pub const RECIPIENT: Param<Self, kind::Reference<(Organization, Patient, RelatedPerson)>> = Param::new("recipient");
    /// `status`: a token parameter on `Invoice.status`.
    pub const STATUS: Param<Self, kind::Token<InvoiceStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Invoice.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `totalgross`: a quantity parameter on `Invoice.totalGross`.
    pub const TOTALGROSS: Param<Self, kind::Quantity> = Param::new("totalgross");
    /// `totalnet`: a quantity parameter on `Invoice.totalNet`.
    pub const TOTALNET: Param<Self, kind::Quantity> = Param::new("totalnet");
    /// `type`: a token parameter on `Invoice.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Invoice: Device, Patient, Practitioner, RelatedPerson);
