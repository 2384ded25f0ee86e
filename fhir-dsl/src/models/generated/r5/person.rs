//! The Person resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, AddressUse, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Contained, Extension, Extra,
    HumanName, Identifier, IdentityAssuranceLevel, Meta, Narrative, Organization, Patient, Practitioner, Reference,
    RelatedPerson, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`Person`](https://hl7.org/fhir/R5/person-definitions.html#Person) resource.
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
    pub deceased: Option<PersonDeceased>,
    /// `address`: Address, 0..*.
    pub address: Vec<Address>,
    /// `maritalStatus`: CodeableConcept, 0..1.
    pub marital_status: Option<CodeableConcept>,
    /// `photo`: Attachment, 0..*.
    pub photo: Vec<Attachment>,
    /// `communication`: Person.communication, 0..*.
    pub communication: Vec<PersonCommunication>,
    /// `managingOrganization`: Reference, 0..1.
    pub managing_organization: Option<Reference<Organization>>,
    /// `link`: Person.link, 0..*.
    pub link: Vec<PersonLink>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Person 594: id meta implicit_rules language text contained extension modifier_extension identifier active name
    telecom gender birth_date deceased address marital_status photo communication managing_organization link
}

json!(Person);

/// The types of `Person.deceased[x]`.
#[derive(Clone)]
pub enum PersonDeceased {
    /// `deceasedBoolean`
    Boolean(bool),
    /// `deceasedDateTime`
    DateTime(DateTime),
}

choice! { PersonDeceased "deceased": 0 Boolean 1 DateTime }

choice_from! { PersonDeceased: Boolean(bool) DateTime(DateTime) }

/// The [`Person.communication`](https://hl7.org/fhir/R5/person-definitions.html#Person.communication) element.
#[derive(Clone)]
pub struct PersonCommunication {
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

record! { PersonCommunication 595: id extension modifier_extension language preferred }

/// The [`Person.link`](https://hl7.org/fhir/R5/person-definitions.html#Person.link) element.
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

record! { PersonLink 596: id extension modifier_extension target assurance }

resource!(Person D1 D6 D2);

impl Person {
    /// `address`: a string parameter on `Person.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `address-city`: a string parameter on `Person.address.city`.
    pub const ADDRESS_CITY: Param<Self, kind::String> = Param::new("address-city");
    /// `address-country`: a string parameter on `Person.address.country`.
    pub const ADDRESS_COUNTRY: Param<Self, kind::String> = Param::new("address-country");
    /// `address-postalcode`: a string parameter on `Person.address.postalCode`.
    pub const ADDRESS_POSTALCODE: Param<Self, kind::String> = Param::new("address-postalcode");
    /// `address-state`: a string parameter on `Person.address.state`.
    pub const ADDRESS_STATE: Param<Self, kind::String> = Param::new("address-state");
    /// `address-use`: a token parameter on `Person.address.use`.
    pub const ADDRESS_USE: Param<Self, kind::Token<AddressUse>> = Param::new("address-use");
    /// `birthdate`: a date parameter on `Person.birthDate`.
    pub const BIRTHDATE: Param<Self, kind::Date> = Param::new("birthdate");
    /// `death-date`: a date parameter on `(Person.deceased.ofType(dateTime))`.
    pub const DEATH_DATE: Param<Self, kind::Date> = Param::new("death-date");
    /// `deceased`: a token parameter on `Person.deceased.exists() and Person.deceased != false`.
    pub const DECEASED: Param<Self, kind::Token<bool>> = Param::new("deceased");
    /// `email`: a token parameter on `Person.telecom.where(system='email')`.
    pub const EMAIL: Param<Self, kind::Token> = Param::new("email");
    /// `family`: a string parameter on `Person.name.family`.
    pub const FAMILY: Param<Self, kind::String> = Param::new("family");
    /// `gender`: a token parameter on `Person.gender`.
    pub const GENDER: Param<Self, kind::Token<AdministrativeGender>> = Param::new("gender");
    /// `given`: a string parameter on `Person.name.given`.
    pub const GIVEN: Param<Self, kind::String> = Param::new("given");
    /// `identifier`: a token parameter on `Person.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `link`: a reference parameter on `Person.link.target`, to Patient or Person or Practitioner or RelatedPerson.
    pub const LINK: Param<Self, kind::Reference<(Patient, Person, Practitioner, RelatedPerson)>> = Param::new("link");
    /// `name`: a string parameter on `Person.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `organization`: a reference parameter on `Person.managingOrganization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `patient`: a reference parameter on `Person.link.target.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `phone`: a token parameter on `Person.telecom.where(system='phone')`.
    pub const PHONE: Param<Self, kind::Token> = Param::new("phone");
    /// `phonetic`: a string parameter on `Person.name`.
    pub const PHONETIC: Param<Self, kind::String> = Param::new("phonetic");
    /// `practitioner`: a reference parameter on `Person.link.target.where(resolve() is Practitioner)`, to Practitioner.
    pub const PRACTITIONER: Param<Self, kind::Reference<Practitioner>> = Param::new("practitioner");
    /// `relatedperson`: a reference parameter on `Person.link.target.where(resolve() is RelatedPerson)`, to
    /// RelatedPerson.
    pub const RELATEDPERSON: Param<Self, kind::Reference<RelatedPerson>> = Param::new("relatedperson");
    /// `telecom`: a token parameter on `Person.telecom`.
    pub const TELECOM: Param<Self, kind::Token> = Param::new("telecom");
}

fhir_dsl_runtime::searchable!(Person: Patient, Practitioner, RelatedPerson);
