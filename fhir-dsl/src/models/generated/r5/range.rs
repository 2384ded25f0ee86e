//! The Range datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, Quantity, parts};

/// The [`Range`](https://hl7.org/fhir/R5/datatypes.html#Range) datatype.
#[derive(Clone)]
pub struct Range {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `low`: Quantity, 0..1.
    pub low: Option<Quantity>,
    /// `high`: Quantity, 0..1.
    pub high: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Range 629: id extension low high }

json!(Range);
