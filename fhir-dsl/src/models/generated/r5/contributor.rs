//! The Contributor datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{ContactDetail, ContributorType, Extension, Extra, parts};

/// The [`Contributor`](https://hl7.org/fhir/R5/datatypes.html#Contributor) datatype.
#[derive(Clone)]
pub struct Contributor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<ContributorType>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Contributor 209: id extension r#type name contact }

json!(Contributor);
