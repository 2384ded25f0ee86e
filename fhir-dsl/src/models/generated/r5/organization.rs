//! The Organization resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AddressUse, CodeableConcept, Contained, Endpoint, ExtendedContactDetail, Extension, Extra, Identifier, Meta,
    Narrative, Period, Reference, parts,
};
use crate::{Param, kind};

/// The [`Organization`](https://hl7.org/fhir/R5/organization-definitions.html#Organization) resource.
#[derive(Clone)]
pub struct Organization {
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
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `alias`: string, 0..*.
    pub alias: Vec<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `contact`: ExtendedContactDetail, 0..*.
    pub contact: Vec<ExtendedContactDetail>,
    /// `partOf`: Reference, 0..1.
    pub part_of: Option<Reference<Organization>>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// `qualification`: Organization.qualification, 0..*.
    pub qualification: Vec<OrganizationQualification>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Organization 568: id meta implicit_rules language text contained extension modifier_extension identifier active
    r#type name alias description contact part_of endpoint qualification
}

json!(Organization);

/// The [`Organization.qualification`](https://hl7.org/fhir/R5/organization-definitions.html#Organization.qualification)
/// element.
#[derive(Clone)]
pub struct OrganizationQualification {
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

record! { OrganizationQualification 569: id extension modifier_extension identifier code period issuer }

resource!(Organization D1 D5 D2);

impl Organization {
    /// `active`: a token parameter on `Organization.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `address`: a string parameter on `Organization.contact.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `address-city`: a string parameter on `Organization.contact.address.city`.
    pub const ADDRESS_CITY: Param<Self, kind::String> = Param::new("address-city");
    /// `address-country`: a string parameter on `Organization.contact.address.country`.
    pub const ADDRESS_COUNTRY: Param<Self, kind::String> = Param::new("address-country");
    /// `address-postalcode`: a string parameter on `Organization.contact.address.postalCode`.
    pub const ADDRESS_POSTALCODE: Param<Self, kind::String> = Param::new("address-postalcode");
    /// `address-state`: a string parameter on `Organization.contact.address.state`.
    pub const ADDRESS_STATE: Param<Self, kind::String> = Param::new("address-state");
    /// `address-use`: a token parameter on `Organization.contact.address.use`.
    pub const ADDRESS_USE: Param<Self, kind::Token<AddressUse>> = Param::new("address-use");
    /// `endpoint`: a reference parameter on `Organization.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `Organization.identifier | Organization.qualification.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `Organization.name | Organization.alias`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `partof`: a reference parameter on `Organization.partOf`, to Organization.
    pub const PARTOF: Param<Self, kind::Reference<Organization>> = Param::new("partof");
    /// `phonetic`: a string parameter on `Organization.name`.
    pub const PHONETIC: Param<Self, kind::String> = Param::new("phonetic");
    /// `type`: a token parameter on `Organization.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Organization: );
