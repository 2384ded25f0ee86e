//! The ContactPoint datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{ContactPointSystem, ContactPointUse, Extension, Extra, Period, parts};

/// The [`ContactPoint`](https://hl7.org/fhir/R5/datatypes.html#ContactPoint) datatype.
#[derive(Clone)]
pub struct ContactPoint {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `system`: code, 0..1.
    pub system: Option<ContactPointSystem>,
    /// `value`: string, 0..1.
    pub value: Option<String>,
    /// `use`: code, 0..1. It can change the meaning of the rest.
    pub r#use: Option<ContactPointUse>,
    /// `rank`: positiveInt, 0..1.
    pub rank: Option<u32>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContactPoint 192: id extension system value r#use rank period }

json!(ContactPoint);
