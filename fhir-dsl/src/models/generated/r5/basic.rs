//! The Basic resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CareTeam, CodeableConcept, Contained, Device, Extension, Extra, Identifier, Meta, Narrative, Organization, Patient,
    Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`Basic`](https://hl7.org/fhir/R5/basic-definitions.html#Basic) resource.
#[derive(Clone)]
pub struct Basic {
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
    /// `code`: CodeableConcept, 1..1. It can change the meaning of the rest.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference>,
    /// `created`: dateTime, 0..1.
    pub created: Option<DateTime>,
    /// `author`: Reference, 0..1.
    pub author:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Basic 49: id meta implicit_rules language text contained extension modifier_extension identifier code subject
    created author
}

json!(Basic);

resource!(Basic D0 D1 D2);

impl Basic {
    /// `author`: a reference parameter on `Basic.author`, to CareTeam or Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const AUTHOR: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("author");
    /// `code`: a token parameter on `Basic.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `created`: a date parameter on `Basic.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `identifier`: a token parameter on `Basic.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `Basic.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `subject`: a reference parameter on `Basic.subject`.
    pub const SUBJECT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(Basic: Patient, Practitioner, RelatedPerson);
