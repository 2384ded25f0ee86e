//! The RatioRange datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, Quantity, parts};

/// The [`RatioRange`](https://hl7.org/fhir/R5/datatypes.html#RatioRange) datatype.
#[derive(Clone)]
pub struct RatioRange {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `lowNumerator`: Quantity, 0..1.
    pub low_numerator: Option<Quantity>,
    /// `highNumerator`: Quantity, 0..1.
    pub high_numerator: Option<Quantity>,
    /// `denominator`: Quantity, 0..1.
    pub denominator: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RatioRange 631: id extension low_numerator high_numerator denominator }

json!(RatioRange);
