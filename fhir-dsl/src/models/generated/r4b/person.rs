//! The Person resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, AdministrativeGender, Attachment, ContactPoint, Contained, Extension, Extra, HumanName, Identifier,
    IdentityAssuranceLevel, Meta, Narrative, Organization, Patient, Practitioner, Reference, RelatedPerson, parts,
};
use crate::Date;

/// The [`Person`](https://hl7.org/fhir/R4B/person-definitions.html#Person) resource.
#[derive(Clone)]
pub struct Person {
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
    /// `photo`: Attachment, 0..1.
    pub photo: Option<Attachment>,
    /// `managingOrganization`: Reference, 0..1.
    pub managing_organization: Option<Reference<Organization>>,
    /// `active`: boolean, 0..1. It can change the meaning of the rest.
    pub active: Option<bool>,
    /// `link`: Person.link, 0..*.
    pub link: Vec<PersonLink>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Person 503: id meta implicit_rules language text contained extension modifier_extension identifier name telecom
    gender birth_date address photo managing_organization active link
}

json!(Person);

/// The [`Person.link`](https://hl7.org/fhir/R4B/person-definitions.html#Person.link) element.
#[derive(Clone)]
pub struct PersonLink {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `target`: Reference, 1..1.
    pub target: Option<Reference<(Patient, Person, Practitioner, RelatedPerson)>>,
    /// `assurance`: code, 0..1.
    pub assurance: Option<IdentityAssuranceLevel>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PersonLink 504: id extension modifier_extension target assurance }

resource!(Person D1 D4 D7);
