//! The Reference datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, Identifier, parts};

/// The [`Reference`](https://hl7.org/fhir/R4B/datatypes.html#Reference) datatype.
#[derive(Clone)]
pub struct UntypedReference {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `reference`: string, 0..1.
    pub reference: Option<String>,
    /// `type`: uri, 0..1.
    pub r#type: Option<String>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Box<Identifier>>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { UntypedReference 539: id extension reference r#type identifier display }

json!(UntypedReference);
