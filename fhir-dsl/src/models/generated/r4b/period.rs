//! The Period datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, parts};
use crate::DateTime;

/// The [`Period`](https://hl7.org/fhir/R4B/datatypes.html#Period) datatype.
#[derive(Clone)]
pub struct Period {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `start`: dateTime, 0..1.
    pub start: Option<DateTime>,
    /// `end`: dateTime, 0..1.
    pub end: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Period 502: id extension start end }

json!(Period);
