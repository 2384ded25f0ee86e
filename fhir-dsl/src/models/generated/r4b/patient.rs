//! The Patient resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, AddressUse, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Contained, Extension, Extra,
    HumanName, Identifier, LinkType, Meta, Narrative, Organization, Period, Practitioner, PractitionerRole, Reference,
    RelatedPerson, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`Patient`](https://hl7.org/fhir/R4B/patient-definitions.html#Patient) resource.
#[derive(Clone)]
pub struct Patient {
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
    /// `deceased[x]`: 0..1. It can change the meaning of the rest.
    pub deceased: Option<PatientDeceased>,
    /// `address`: Address, 0..*.
    pub address: Vec<Address>,
    /// `maritalStatus`: CodeableConcept, 0..1.
    pub marital_status: Option<CodeableConcept>,
    /// `multipleBirth[x]`: 0..1.
    pub multiple_birth: Option<PatientMultipleBirth>,
    /// `photo`: Attachment, 0..*.
    pub photo: Vec<Attachment>,
    /// `contact`: Patient.contact, 0..*.
    pub contact: Vec<PatientContact>,
    /// `communication`: Patient.communication, 0..*.
    pub communication: Vec<PatientCommunication>,
    /// `generalPractitioner`: Reference, 0..*.
    pub general_practitioner: Vec<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `managingOrganization`: Reference, 0..1.
    pub managing_organization: Option<Reference<Organization>>,
    /// `link`: Patient.link, 0..*. It can change the meaning of the rest.
    pub link: Vec<PatientLink>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Patient 494: id meta implicit_rules language text contained extension modifier_extension identifier active name
    telecom gender birth_date deceased address marital_status multiple_birth photo contact communication
    general_practitioner managing_organization link
}

json!(Patient);

/// The types of `Patient.deceased[x]`.
#[derive(Clone)]
pub enum PatientDeceased {
    /// `deceasedBoolean`
    Boolean(bool),
    /// `deceasedDateTime`
    DateTime(DateTime),
}

choice! { PatientDeceased "deceased": 0 Boolean 1 DateTime }

choice_from! { PatientDeceased: Boolean(bool) DateTime(DateTime) }

/// The types of `Patient.multipleBirth[x]`.
#[derive(Clone)]
pub enum PatientMultipleBirth {
    /// `multipleBirthBoolean`
    Boolean(bool),
    /// `multipleBirthInteger`
    Integer(i32),
}

choice! { PatientMultipleBirth "multipleBirth": 0 Boolean 1 Integer }

choice_from! { PatientMultipleBirth: Boolean(bool) Integer(i32) }

/// The [`Patient.communication`](https://hl7.org/fhir/R4B/patient-definitions.html#Patient.communication) element.
#[derive(Clone)]
pub struct PatientCommunication {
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

record! { PatientCommunication 495: id extension modifier_extension language preferred }

/// The [`Patient.contact`](https://hl7.org/fhir/R4B/patient-definitions.html#Patient.contact) element.
#[derive(Clone)]
pub struct PatientContact {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relationship`: CodeableConcept, 0..*.
    pub relationship: Vec<CodeableConcept>,
    /// `name`: HumanName, 0..1.
    pub name: Option<HumanName>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `address`: Address, 0..1.
    pub address: Option<Address>,
    /// `gender`: code, 0..1.
    pub gender: Option<AdministrativeGender>,
    /// `organization`: Reference, 0..1.
    pub organization: Option<Reference<Organization>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PatientContact 496: id extension modifier_extension relationship name telecom address gender organization period
}

/// The [`Patient.link`](https://hl7.org/fhir/R4B/patient-definitions.html#Patient.link) element.
#[derive(Clone)]
pub struct PatientLink {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `other`: Reference, 1..1.
    pub other: Option<Reference<(Patient, RelatedPerson)>>,
    /// `type`: code, 1..1.
    pub r#type: Option<LinkType>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PatientLink 497: id extension modifier_extension other r#type }

resource!(Patient D1 D4 D4);

impl Patient {
    /// `active`: a token parameter on `Patient.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `address`: a string parameter on `Patient.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `address-city`: a string parameter on `Patient.address.city`.
    pub const ADDRESS_CITY: Param<Self, kind::String> = Param::new("address-city");
    /// `address-country`: a string parameter on `Patient.address.country`.
    pub const ADDRESS_COUNTRY: Param<Self, kind::String> = Param::new("address-country");
    /// `address-postalcode`: a string parameter on `Patient.address.postalCode`.
    pub const ADDRESS_POSTALCODE: Param<Self, kind::String> = Param::new("address-postalcode");
    /// `address-state`: a string parameter on `Patient.address.state`.
    pub const ADDRESS_STATE: Param<Self, kind::String> = Param::new("address-state");
    /// `address-use`: a token parameter on `Patient.address.use`.
    pub const ADDRESS_USE: Param<Self, kind::Token<AddressUse>> = Param::new("address-use");
    /// `birthdate`: a date parameter on `Patient.birthDate`.
    pub const BIRTHDATE: Param<Self, kind::Date> = Param::new("birthdate");
    /// `death-date`: a date parameter on `(Patient.deceased as dateTime)`.
    pub const DEATH_DATE: Param<Self, kind::Date> = Param::new("death-date");
    /// `deceased`: a token parameter on `Patient.deceased.exists() and Patient.deceased != false`.
    pub const DECEASED: Param<Self, kind::Token<bool>> = Param::new("deceased");
    /// `email`: a token parameter on `Patient.telecom.where(system='email')`.
    pub const EMAIL: Param<Self, kind::Token> = Param::new("email");
    /// `family`: a string parameter on `Patient.name.family`.
    pub const FAMILY: Param<Self, kind::String> = Param::new("family");
    /// `gender`: a token parameter on `Patient.gender`.
    pub const GENDER: Param<Self, kind::Token<AdministrativeGender>> = Param::new("gender");
    /// `general-practitioner`: a reference parameter on `Patient.generalPractitioner`, to Organization or Practitioner
    /// or PractitionerRole.
    pub const GENERAL_PRACTITIONER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("general-practitioner");
    /// `given`: a string parameter on `Patient.name.given`.
    pub const GIVEN: Param<Self, kind::String> = Param::new("given");
    /// `identifier`: a token parameter on `Patient.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `language`: a token parameter on `Patient.communication.language`.
    pub const LANGUAGE: Param<Self, kind::Token> = Param::new("language");
    /// `link`: a reference parameter on `Patient.link.other`, to Patient or RelatedPerson.
    pub const LINK: Param<Self, kind::Reference<(Patient, RelatedPerson)>> = Param::new("link");
    /// `name`: a string parameter on `Patient.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `organization`: a reference parameter on `Patient.managingOrganization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `phone`: a token parameter on `Patient.telecom.where(system='phone')`.
    pub const PHONE: Param<Self, kind::Token> = Param::new("phone");
    /// `phonetic`: a string parameter on `Patient.name`.
    pub const PHONETIC: Param<Self, kind::String> = Param::new("phonetic");
    /// `telecom`: a token parameter on `Patient.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
}

fhir_dsl_runtime::searchable!(Patient: Patient, Practitioner, RelatedPerson);
