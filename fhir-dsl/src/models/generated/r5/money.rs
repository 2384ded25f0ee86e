//! The Money datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, parts};
use crate::Decimal;

/// The [`Money`](https://hl7.org/fhir/R5/datatypes.html#Money) datatype.
#[derive(Clone)]
pub struct Money {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `value`: decimal, 0..1.
    pub value: Option<Decimal>,
    /// `currency`: code, 0..1.
    pub currency: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Money 530: id extension value currency }

json!(Money);
