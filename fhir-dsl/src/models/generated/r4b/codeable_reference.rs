//! The CodeableReference datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, Reference, parts};

/// The [`CodeableReference`](https://hl7.org/fhir/R4B/datatypes.html#CodeableReference) datatype.
#[derive(Clone)]
pub struct CodeableReference {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `concept`: CodeableConcept, 0..1.
    pub concept: Option<CodeableConcept>,
    /// `reference`: Reference, 0..1.
    pub reference: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CodeableReference 137: id extension concept reference }

json!(CodeableReference);
