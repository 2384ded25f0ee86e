//! The Ratio datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, Quantity, parts};

/// The [`Ratio`](https://hl7.org/fhir/R4B/datatypes.html#Ratio) datatype.
#[derive(Clone)]
pub struct Ratio {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `numerator`: Quantity, 0..1.
    pub numerator: Option<Quantity>,
    /// `denominator`: Quantity, 0..1.
    pub denominator: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Ratio 537: id extension numerator denominator }

json!(Ratio);
