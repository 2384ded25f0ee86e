//! The RelatedPerson resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, AddressUse, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Contained, Extension, Extra,
    HumanName, Identifier, Meta, Narrative, Patient, Period, Reference, parts,
};
use crate::{Date, Param, kind};

/// The [`RelatedPerson`](https://hl7.org/fhir/R4/relatedperson-definitions.html#RelatedPerson) resource.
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
    RelatedPerson 499: id meta implicit_rules language text contained extension modifier_extension identifier active
    patient relationship name telecom gender birth_date address photo period communication
}

json!(RelatedPerson);

/// The
/// [`RelatedPerson.communication`](https://hl7.org/fhir/R4/relatedperson-definitions.html#RelatedPerson.communication)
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

record! { RelatedPersonCommunication 500: id extension modifier_extension language preferred }

resource!(RelatedPerson D1 D6 D1);

impl RelatedPerson {
    /// `active`: a token parameter on `RelatedPerson.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `address`: a string parameter on `RelatedPerson.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `address-city`: a string parameter on `RelatedPerson.address.city`.
    pub const ADDRESS_CITY: Param<Self, kind::String> = Param::new("address-city");
    /// `address-country`: a string parameter on `RelatedPerson.address.country`.
    pub const ADDRESS_COUNTRY: Param<Self, kind::String> = Param::new("address-country");
    /// `address-postalcode`: a string parameter on `RelatedPerson.address.postalCode`.
    pub const ADDRESS_POSTALCODE: Param<Self, kind::String> = Param::new("address-postalcode");
    /// `address-state`: a string parameter on `RelatedPerson.address.state`.
    pub const ADDRESS_STATE: Param<Self, kind::String> = Param::new("address-state");
    /// `address-use`: a token parameter on `RelatedPerson.address.use`.
    pub const ADDRESS_USE: Param<Self, kind::Token<AddressUse>> = Param::new("address-use");
    /// `birthdate`: a date parameter on `RelatedPerson.birthDate`.
    pub const BIRTHDATE: Param<Self, kind::Date> = Param::new("birthdate");
    /// `email`: a token parameter on `RelatedPerson.telecom.where(system='email')`.
    pub const EMAIL: Param<Self, kind::Token> = Param::new("email");
    /// `gender`: a token parameter on `RelatedPerson.gender`.
    pub const GENDER: Param<Self, kind::Token<AdministrativeGender>> = Param::new("gender");
    /// `identifier`: a token parameter on `RelatedPerson.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `RelatedPerson.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `patient`: a reference parameter on `RelatedPerson.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `phone`: a token parameter on `RelatedPerson.telecom.where(system='phone')`.
    pub const PHONE: Param<Self, kind::Token> = Param::new("phone");
    /// `phonetic`: a string parameter on `RelatedPerson.name`.
    pub const PHONETIC: Param<Self, kind::String> = Param::new("phonetic");
    /// `relationship`: a token parameter on `RelatedPerson.relationship`.
    pub const RELATIONSHIP: Param<Self, kind::Token> = Param::new("relationship");
    /// `telecom`: a token parameter on `RelatedPerson.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
}

fhir_dsl_runtime::searchable!(RelatedPerson: Patient, RelatedPerson);
