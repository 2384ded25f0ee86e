//! The Expression datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, parts};

/// The [`Expression`](https://hl7.org/fhir/R5/datatypes.html#Expression) datatype.
#[derive(Clone)]
pub struct Expression {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `name`: code, 0..1.
    pub name: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `expression`: string, 0..1.
    pub expression: Option<String>,
    /// `reference`: uri, 0..1.
    pub reference: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Expression 363: id extension description name language expression reference }

json!(Expression);
