//! The ContactDetail datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{ContactPoint, Extension, Extra, parts};

/// The [`ContactDetail`](https://hl7.org/fhir/R5/datatypes.html#ContactDetail) datatype.
#[derive(Clone)]
pub struct ContactDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContactDetail 191: id extension name telecom }

json!(ContactDetail);
