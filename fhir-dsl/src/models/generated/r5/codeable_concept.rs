//! The CodeableConcept datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Coding, Extension, Extra, parts};

/// The [`CodeableConcept`](https://hl7.org/fhir/R5/datatypes.html#CodeableConcept) datatype.
#[derive(Clone)]
pub struct CodeableConcept {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `coding`: Coding, 0..*.
    pub coding: Vec<Coding>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CodeableConcept 154: id extension coding text }

json!(CodeableConcept);
