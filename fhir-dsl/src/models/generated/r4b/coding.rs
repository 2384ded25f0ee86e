//! The Coding datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, parts};

/// The [`Coding`](https://hl7.org/fhir/R4B/datatypes.html#Coding) datatype.
#[derive(Clone)]
pub struct Coding {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `system`: uri, 0..1.
    pub system: Option<String>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `code`: code, 0..1.
    pub code: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `userSelected`: boolean, 0..1.
    pub user_selected: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Coding 138: id extension system version code display user_selected }

json!(Coding);
