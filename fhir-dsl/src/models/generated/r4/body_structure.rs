//! The BodyStructure resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, Patient, Reference, parts,
};
use crate::{Param, kind};

/// The [`BodyStructure`](https://hl7.org/fhir/R4/bodystructure-definitions.html#BodyStructure) resource.
#[derive(Clone)]
pub struct BodyStructure {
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
    /// `morphology`: CodeableConcept, 0..1.
    pub morphology: Option<CodeableConcept>,
    /// `location`: CodeableConcept, 0..1.
    pub location: Option<CodeableConcept>,
    /// `locationQualifier`: CodeableConcept, 0..*.
    pub location_qualifier: Vec<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `image`: Attachment, 0..*.
    pub image: Vec<Attachment>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BodyStructure 31: id meta implicit_rules language text contained extension modifier_extension identifier active
    morphology location location_qualifier description image patient
}

json!(BodyStructure);

resource!(BodyStructure D0 D1 D2);

impl BodyStructure {
    /// `identifier`: a token parameter on `BodyStructure.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a token parameter on `BodyStructure.location`.
    pub const LOCATION: Param<Self, kind::Token> = Param::new("location");
    /// `morphology`: a token parameter on `BodyStructure.morphology`.
    pub const MORPHOLOGY: Param<Self, kind::Token> = Param::new("morphology");
    /// `patient`: a reference parameter on `BodyStructure.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
}

fhir_dsl_runtime::searchable!(BodyStructure: Patient);
