//! The List resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Contained, Device, Encounter, Extension, Extra, Group, Identifier, ListMode,
    ListStatus, Location, Meta, Narrative, Patient, Practitioner, PractitionerRole, Reference, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`List`](https://hl7.org/fhir/R4/list-definitions.html#List) resource.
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
    List 325: id meta implicit_rules language text contained extension modifier_extension identifier status mode title
    code subject encounter date source ordered_by note entry empty_reason
}

json!(List);

/// The [`List.entry`](https://hl7.org/fhir/R4/list-definitions.html#List.entry) element.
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

record! { ListEntry 326: id extension modifier_extension flag deleted date item }

resource!(List D1 D0 D5);

impl List {
    /// `code`: a token parameter on `List.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `List.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `empty-reason`: a token parameter on `List.emptyReason`.
    pub const EMPTY_REASON: Param<Self, kind::Token> = Param::new("empty-reason");
    /// `encounter`: a reference parameter on `List.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `List.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `item`: a reference parameter on `List.entry.item`.
    pub const ITEM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("item");
    /// `notes`: a string parameter on `List.note.text`.
    pub const NOTES: Param<Self, kind::String> = Param::new("notes");
    /// `patient`: a reference parameter on `List.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `source`: a reference parameter on `List.source`, to Device or Patient or Practitioner or PractitionerRole.
    pub const SOURCE: Param<Self, kind::Reference<(Device, Patient, Practitioner, PractitionerRole)>> =
        Param::new("source");
    /// `status`: a token parameter on `List.status`.
    pub const STATUS: Param<Self, kind::Token<ListStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `List.subject`, to Device or Group or Location or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Location, Patient)>> = Param::new("subject");
    /// `title`: a string parameter on `List.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
}

fhir_dsl_runtime::searchable!(List: Device, Patient, Practitioner);
