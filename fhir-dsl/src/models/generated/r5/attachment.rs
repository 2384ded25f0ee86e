//! The Attachment datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, parts};
use crate::{DateTime, Decimal};

/// The [`Attachment`](https://hl7.org/fhir/R5/datatypes.html#Attachment) datatype.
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
    /// `size`: integer64, 0..1.
    pub size: Option<i64>,
    /// `hash`: base64Binary, 0..1.
    pub hash: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `creation`: dateTime, 0..1.
    pub creation: Option<DateTime>,
    /// `height`: positiveInt, 0..1.
    pub height: Option<u32>,
    /// `width`: positiveInt, 0..1.
    pub width: Option<u32>,
    /// `frames`: positiveInt, 0..1.
    pub frames: Option<u32>,
    /// `duration`: decimal, 0..1.
    pub duration: Option<Decimal>,
    /// `pages`: positiveInt, 0..1.
    pub pages: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Attachment 39: id extension content_type language data url size hash title creation height width frames duration
    pages
}

json!(Attachment);
