//! The Organization resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, CodeableConcept, ContactPoint, Contained, Endpoint, Extension, Extra, HumanName, Identifier, Meta,
    Narrative, Reference, parts,
};

/// The [`Organization`](https://hl7.org/fhir/R4B/organization-definitions.html#Organization) resource.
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
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `address`: Address, 0..*.
    pub address: Vec<Address>,
    /// `partOf`: Reference, 0..1.
    pub part_of: Option<Reference<Organization>>,
    /// `contact`: Organization.contact, 0..*.
    pub contact: Vec<OrganizationContact>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Organization 482: id meta implicit_rules language text contained extension modifier_extension identifier active
    r#type name alias telecom address part_of contact endpoint
}

json!(Organization);

/// The [`Organization.contact`](https://hl7.org/fhir/R4B/organization-definitions.html#Organization.contact) element.
#[derive(Clone)]
pub struct OrganizationContact {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `purpose`: CodeableConcept, 0..1.
    pub purpose: Option<CodeableConcept>,
    /// `name`: HumanName, 0..1.
    pub name: Option<HumanName>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `address`: Address, 0..1.
    pub address: Option<Address>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { OrganizationContact 483: id extension modifier_extension purpose name telecom address }

resource!(Organization D1 D4 D0);
