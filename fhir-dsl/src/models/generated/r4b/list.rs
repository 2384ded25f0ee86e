//! The List resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Contained, Device, Encounter, Extension, Extra, Group, Identifier, ListMode,
    ListStatus, Location, Meta, Narrative, Patient, Practitioner, PractitionerRole, Reference, parts,
};
use crate::DateTime;

/// The [`List`](https://hl7.org/fhir/R4B/list-definitions.html#List) resource.
#[derive(Clone)]
pub struct List {
    /// `id`: id, 0..1.
    pub id: Option<String>,
    /// `meta`: Meta, 0..1.
    pub meta: Option<Meta>,
    /// `implicitRules`: uri, 0..1. It can change the meaning of the rest.
    pub implicit_rules: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `text`: Narrative, 0..1.
    pub text: Option<Narrative>,
    /// `contained`: Resource, 0..*.
    pub contained: Contained,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<ListStatus>,
    /// `mode`: code, 1..1. It can change the meaning of the rest.
    pub mode: Option<ListMode>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `source`: Reference, 0..1.
    pub source: Option<Reference<(Device, Patient, Practitioner, PractitionerRole)>>,
    /// `orderedBy`: CodeableConcept, 0..1.
    pub ordered_by: Option<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `entry`: List.entry, 0..*.
    pub entry: Vec<ListEntry>,
    /// `emptyReason`: CodeableConcept, 0..1.
    pub empty_reason: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    List 375: id meta implicit_rules language text contained extension modifier_extension identifier status mode title
    code subject encounter date source ordered_by note entry empty_reason
}

json!(List);

/// The [`List.entry`](https://hl7.org/fhir/R4B/list-definitions.html#List.entry) element.
#[derive(Clone)]
pub struct ListEntry {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `flag`: CodeableConcept, 0..1.
    pub flag: Option<CodeableConcept>,
    /// `deleted`: boolean, 0..1. It can change the meaning of the rest.
    pub deleted: Option<bool>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `item`: Reference, 1..1.
    pub item: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ListEntry 376: id extension modifier_extension flag deleted date item }

resource!(List D1 D1 D1);
