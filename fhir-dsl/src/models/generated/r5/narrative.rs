//! The Narrative datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, NarrativeStatus, parts};

/// The [`Narrative`](https://hl7.org/fhir/R5/datatypes.html#Narrative) datatype.
#[derive(Clone)]
pub struct Narrative {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `status`: code, 1..1.
    pub status: Option<NarrativeStatus>,
    /// `div`: xhtml, 1..1.
    pub div: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Narrative 533: id extension status div }

json!(Narrative);
