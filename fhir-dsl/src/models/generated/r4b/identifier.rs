//! The Identifier datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, IdentifierUse, Organization, Period, Reference, parts};

/// The [`Identifier`](https://hl7.org/fhir/R4B/datatypes.html#Identifier) datatype.
#[derive(Clone)]
pub struct Identifier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `use`: code, 0..1. It can change the meaning of the rest.
    pub r#use: Option<IdentifierUse>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `system`: uri, 0..1.
    pub system: Option<String>,
    /// `value`: string, 0..1.
    pub value: Option<String>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `assigner`: Reference, 0..1.
    pub assigner: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Identifier 327: id extension r#use r#type system value period assigner }

json!(Identifier);
