//! The SubstanceAmount datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, Quantity, Range, parts};

/// The [`SubstanceAmount`](https://hl7.org/fhir/R4/datatypes.html#SubstanceAmount) datatype.
#[derive(Clone)]
pub struct SubstanceAmount {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `amount[x]`: 0..1.
    pub amount: Option<SubstanceAmountAmount>,
    /// `amountType`: CodeableConcept, 0..1.
    pub amount_type: Option<CodeableConcept>,
    /// `amountText`: string, 0..1.
    pub amount_text: Option<String>,
    /// `referenceRange`: SubstanceAmount.referenceRange, 0..1.
    pub reference_range: Option<SubstanceAmountReferenceRange>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceAmount 555: id extension modifier_extension amount amount_type amount_text reference_range }

json!(SubstanceAmount);

/// The types of `SubstanceAmount.amount[x]`.
#[derive(Clone)]
pub enum SubstanceAmountAmount {
    /// `amountQuantity`
    Quantity(Quantity),
    /// `amountRange`
    Range(Box<Range>),
    /// `amountString`
    String(String),
}

choice! { SubstanceAmountAmount "amount": 0 Quantity 1 Range 2 String }

choice_from! { SubstanceAmountAmount: Quantity(Quantity) Range(Range) String(String) }

/// The [`SubstanceAmount.referenceRange`](https://hl7.org/fhir/R4/datatypes.html#SubstanceAmount) element.
#[derive(Clone)]
pub struct SubstanceAmountReferenceRange {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `lowLimit`: Quantity, 0..1.
    pub low_limit: Option<Quantity>,
    /// `highLimit`: Quantity, 0..1.
    pub high_limit: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceAmountReferenceRange 556: id extension low_limit high_limit }
