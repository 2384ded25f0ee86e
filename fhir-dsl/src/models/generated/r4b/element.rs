//! The Element datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, parts};

/// The [`Element`](https://hl7.org/fhir/R4B/datatypes.html#Element) datatype.
#[derive(Clone)]
pub struct Element {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Element 236: id extension }

json!(Element);
