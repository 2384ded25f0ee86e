//! The MonetaryComponent datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, Money, PriceComponentType, parts};
use crate::Decimal;

/// The [`MonetaryComponent`](https://hl7.org/fhir/R5/datatypes.html#MonetaryComponent) datatype.
#[derive(Clone)]
pub struct MonetaryComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<PriceComponentType>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `amount`: Money, 0..1.
    pub amount: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MonetaryComponent 529: id extension r#type code factor amount }

json!(MonetaryComponent);
