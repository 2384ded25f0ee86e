//! The Address datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{AddressType, AddressUse, Extension, Extra, Period, parts};

/// The [`Address`](https://hl7.org/fhir/R4/datatypes.html#Address) datatype.
#[derive(Clone)]
pub struct Address {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `use`: code, 0..1. It can change the meaning of the rest.
    pub r#use: Option<AddressUse>,
    /// `type`: code, 0..1.
    pub r#type: Option<AddressType>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `line`: string, 0..*.
    pub line: Vec<String>,
    /// `city`: string, 0..1.
    pub city: Option<String>,
    /// `district`: string, 0..1.
    pub district: Option<String>,
    /// `state`: string, 0..1.
    pub state: Option<String>,
    /// `postalCode`: string, 0..1.
    pub postal_code: Option<String>,
    /// `country`: string, 0..1.
    pub country: Option<String>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Address 6: id extension r#use r#type text line city district state postal_code country period }

json!(Address);
