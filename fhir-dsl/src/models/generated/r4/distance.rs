//! The Distance datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, QuantityComparator, parts};
use crate::Decimal;

/// The [`Distance`](https://hl7.org/fhir/R4/datatypes.html#Distance) datatype.
#[derive(Clone)]
pub struct Distance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `value`: decimal, 0..1.
    pub value: Option<Decimal>,
    /// `comparator`: code, 0..1. It can change the meaning of the rest.
    pub comparator: Option<QuantityComparator>,
    /// `unit`: string, 0..1.
    pub unit: Option<String>,
    /// `system`: uri, 0..1.
    pub system: Option<String>,
    /// `code`: code, 0..1.
    pub code: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Distance 188: id extension value comparator unit system code }

json!(Distance);
