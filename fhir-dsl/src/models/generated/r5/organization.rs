//! The Organization resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Endpoint, ExtendedContactDetail, Extension, Extra, Identifier, Meta, Narrative, Period,
    Reference, parts,
};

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
