//! The HumanName datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, NameUse, Period, parts};

/// The [`HumanName`](https://hl7.org/fhir/R4B/datatypes.html#HumanName) datatype.
#[derive(Clone)]
pub struct HumanName {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `use`: code, 0..1. It can change the meaning of the rest.
    pub r#use: Option<NameUse>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `family`: string, 0..1.
    pub family: Option<String>,
    /// `given`: string, 0..*.
    pub given: Vec<String>,
    /// `prefix`: string, 0..*.
    pub prefix: Vec<String>,
    /// `suffix`: string, 0..*.
    pub suffix: Vec<String>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { HumanName 326: id extension r#use text family given prefix suffix period }

json!(HumanName);
