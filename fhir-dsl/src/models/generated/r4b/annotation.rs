//! The Annotation datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, Organization, Patient, Practitioner, Reference, RelatedPerson, parts};
use crate::DateTime;

/// The [`Annotation`](https://hl7.org/fhir/R4B/datatypes.html#Annotation) datatype.
#[derive(Clone)]
pub struct Annotation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `author[x]`: 0..1.
    pub author: Option<AnnotationAuthor>,
    /// `time`: dateTime, 0..1.
    pub time: Option<DateTime>,
    /// `text`: markdown, 1..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Annotation 18: id extension author time text }

json!(Annotation);

/// The types of `Annotation.author[x]`.
#[derive(Clone)]
pub enum AnnotationAuthor {
    /// `authorReference`
    Reference(Reference<(Organization, Patient, Practitioner, RelatedPerson)>),
    /// `authorString`
    String(String),
}

choice! { AnnotationAuthor "author": 0 Reference 1 String }

choice_from! {
    AnnotationAuthor: Reference(Reference<(Organization, Patient, Practitioner, RelatedPerson)>) String(String)
}
