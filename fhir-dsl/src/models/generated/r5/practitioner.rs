//! The Practitioner resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, AddressUse, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Contained, Extension, Extra,
    HumanName, Identifier, Meta, Narrative, Organization, Period, Reference, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`Practitioner`](https://hl7.org/fhir/R5/practitioner-definitions.html#Practitioner) resource.
#[derive(Clone)]
pub struct Practitioner {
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
    /// `name`: HumanName, 0..*.
    pub name: Vec<HumanName>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `gender`: code, 0..1.
    pub gender: Option<AdministrativeGender>,
    /// `birthDate`: date, 0..1.
    pub birth_date: Option<Date>,
    /// `deceased[x]`: 0..1.
    pub deceased: Option<PractitionerDeceased>,
    /// `address`: Address, 0..*.
    pub address: Vec<Address>,
    /// `photo`: Attachment, 0..*.
    pub photo: Vec<Attachment>,
    /// `qualification`: Practitioner.qualification, 0..*.
    pub qualification: Vec<PractitionerQualification>,
    /// `communication`: Practitioner.communication, 0..*.
    pub communication: Vec<PractitionerCommunication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Practitioner 609: id meta implicit_rules language text contained extension modifier_extension identifier active name
    telecom gender birth_date deceased address photo qualification communication
}

json!(Practitioner);

/// The types of `Practitioner.deceased[x]`.
#[derive(Clone)]
pub enum PractitionerDeceased {
    /// `deceasedBoolean`
    Boolean(bool),
    /// `deceasedDateTime`
    DateTime(DateTime),
}

choice! { PractitionerDeceased "deceased": 0 Boolean 1 DateTime }

choice_from! { PractitionerDeceased: Boolean(bool) DateTime(DateTime) }

/// The [`Practitioner.communication`](https://hl7.org/fhir/R5/practitioner-definitions.html#Practitioner.communication)
/// element.
#[derive(Clone)]
pub struct PractitionerCommunication {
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

record! { PractitionerCommunication 610: id extension modifier_extension language preferred }

/// The [`Practitioner.qualification`](https://hl7.org/fhir/R5/practitioner-definitions.html#Practitioner.qualification)
/// element.
#[derive(Clone)]
pub struct PractitionerQualification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `issuer`: Reference, 0..1.
    pub issuer: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PractitionerQualification 611: id extension modifier_extension identifier code period issuer }

resource!(Practitioner D1 D6 D4);

impl Practitioner {
    /// `active`: a token parameter on `Practitioner.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `address`: a string parameter on `Practitioner.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `address-city`: a string parameter on `Practitioner.address.city`.
    pub const ADDRESS_CITY: Param<Self, kind::String> = Param::new("address-city");
    /// `address-country`: a string parameter on `Practitioner.address.country`.
    pub const ADDRESS_COUNTRY: Param<Self, kind::String> = Param::new("address-country");
    /// `address-postalcode`: a string parameter on `Practitioner.address.postalCode`.
    pub const ADDRESS_POSTALCODE: Param<Self, kind::String> = Param::new("address-postalcode");
    /// `address-state`: a string parameter on `Practitioner.address.state`.
    pub const ADDRESS_STATE: Param<Self, kind::String> = Param::new("address-state");
    /// `address-use`: a token parameter on `Practitioner.address.use`.
    pub const ADDRESS_USE: Param<Self, kind::Token<AddressUse>> = Param::new("address-use");
    /// `communication`: a token parameter on `Practitioner.communication.language`.
    pub const COMMUNICATION: Param<Self, kind::Token> = Param::new("communication");
    /// `death-date`: a date parameter on `(Practitioner.deceased.ofType(dateTime))`.
    pub const DEATH_DATE: Param<Self, kind::Date> = Param::new("death-date");
    /// `deceased`: a token parameter on `Practitioner.deceased.exists() and Practitioner.deceased != false`.
    pub const DECEASED: Param<Self, kind::Token<bool>> = Param::new("deceased");
    /// `email`: a token parameter on `Practitioner.telecom.where(system='email')`.
    pub const EMAIL: Param<Self, kind::Token> = Param::new("email");
    /// `family`: a string parameter on `Practitioner.name.family`.
    pub const FAMILY: Param<Self, kind::String> = Param::new("family");
    /// `gender`: a token parameter on `Practitioner.gender`.
    pub const GENDER: Param<Self, kind::Token<AdministrativeGender>> = Param::new("gender");
    /// `given`: a string parameter on `Practitioner.name.given`.
    pub const GIVEN: Param<Self, kind::String> = Param::new("given");
    /// `identifier`: a token parameter on `Practitioner.identifier | Practitioner.qualification.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `Practitioner.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `phone`: a token parameter on `Practitioner.telecom.where(system='phone')`.
    pub const PHONE: Param<Self, kind::Token> = Param::new("phone");
    /// `phonetic`: a string parameter on `Practitioner.name`.
    pub const PHONETIC: Param<Self, kind::String> = Param::new("phonetic");
    /// `qualification-period`: a date parameter on `Practitioner.qualification.period`.
    pub const QUALIFICATION_PERIOD: Param<Self, kind::Date> = Param::new("qualification-period");
    /// `telecom`: a token parameter on `Practitioner.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
}

fhir_dsl_runtime::searchable!(Practitioner: Practitioner);
