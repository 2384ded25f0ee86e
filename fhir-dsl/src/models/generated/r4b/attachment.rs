//! The Attachment datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, parts};
use crate::DateTime;

/// The [`Attachment`](https://hl7.org/fhir/R4B/datatypes.html#Attachment) datatype.
#[derive(Clone)]
pub struct Attachment {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `contentType`: code, 0..1.
    pub content_type: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `data`: base64Binary, 0..1.
    pub data: Option<String>,
    /// `url`: url, 0..1.
    pub url: Option<String>,
    /// `size`: unsignedInt, 0..1.
    pub size: Option<u32>,
    /// `hash`: base64Binary, 0..1.
    pub hash: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `creation`: dateTime, 0..1.
    pub creation: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Attachment 22: id extension content_type language data url size hash title creation }

json!(Attachment);
