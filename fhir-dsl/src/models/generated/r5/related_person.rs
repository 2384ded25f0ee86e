//! The RelatedPerson resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Contained, Extension, Extra, HumanName,
    Identifier, Meta, Narrative, Patient, Period, Reference, parts,
};
use crate::Date;

/// The [`RelatedPerson`](https://hl7.org/fhir/R5/relatedperson-definitions.html#RelatedPerson) resource.
#[derive(Clone)]
pub struct RelatedPerson {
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
    /// `active`: boolean, 0..1. It can change the meaning of the rest.
    pub active: Option<bool>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `relationship`: CodeableConcept, 0..*.
    pub relationship: Vec<CodeableConcept>,
    /// `name`: HumanName, 0..*.
    pub name: Vec<HumanName>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `gender`: code, 0..1.
    pub gender: Option<AdministrativeGender>,
    /// `birthDate`: date, 0..1.
    pub birth_date: Option<Date>,
    /// `address`: Address, 0..*.
    pub address: Vec<Address>,
    /// `photo`: Attachment, 0..*.
    pub photo: Vec<Attachment>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `communication`: RelatedPerson.communication, 0..*.
    pub communication: Vec<RelatedPersonCommunication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RelatedPerson 636: id meta implicit_rules language text contained extension modifier_extension identifier active
    patient relationship name telecom gender birth_date address photo period communication
}

json!(RelatedPerson);

/// The
/// [`RelatedPerson.communication`](https://hl7.org/fhir/R5/relatedperson-definitions.html#RelatedPerson.communication)
/// element.
#[derive(Clone)]
pub struct RelatedPersonCommunication {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `language`: CodeableConcept, 1..1.
    pub language: Option<CodeableConcept>,
    /// `preferred`: boolean, 0..1.
    pub preferred: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RelatedPersonCommunication 637: id extension modifier_extension language preferred }

resource!(RelatedPerson D1 D7 D3);
