//! The BodyStructure resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, CodeableReference, Contained, Extension, Extra, Identifier, ImagingSelection, Meta,
    Narrative, Patient, Quantity, Reference, parts,
};
use crate::{Param, kind};

/// The [`BodyStructure`](https://hl7.org/fhir/R5/bodystructure-definitions.html#BodyStructure) resource.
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
    /// `includedStructure`: BodyStructure.includedStructure, 1..*.
    pub included_structure: Vec<BodyStructureIncludedStructure>,
    /// `excludedStructure`: BodyStructure.includedStructure, 0..*.
    pub excluded_structure: Vec<BodyStructureIncludedStructure>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `image`: Attachment, 0..*.
    pub image: Vec<Attachment>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BodyStructure 56: id meta implicit_rules language text contained extension modifier_extension identifier active
    morphology included_structure excluded_structure description image patient
}

json!(BodyStructure);

/// The
/// [`BodyStructure.includedStructure`](https://hl7.org/fhir/R5/bodystructure-definitions.html#BodyStructure.includedStructure)
/// element.
#[derive(Clone)]
pub struct BodyStructureIncludedStructure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `structure`: CodeableConcept, 1..1.
    pub structure: Option<CodeableConcept>,
    /// `laterality`: CodeableConcept, 0..1.
    pub laterality: Option<CodeableConcept>,
    /// `bodyLandmarkOrientation`: BodyStructure.includedStructure.bodyLandmarkOrientation, 0..*.
    pub body_landmark_orientation: Vec<BodyStructureIncludedStructureBodyLandmarkOrientation>,
    /// `spatialReference`: Reference, 0..*.
    pub spatial_reference: Vec<Reference<ImagingSelection>>,
    /// `qualifier`: CodeableConcept, 0..*.
    pub qualifier: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BodyStructureIncludedStructure 57: id extension modifier_extension structure laterality body_landmark_orientation
    spatial_reference qualifier
}

/// The
/// [`BodyStructure.includedStructure.bodyLandmarkOrientation`](https://hl7.org/fhir/R5/bodystructure-definitions.html#BodyStructure.includedStructure.bodyLandmarkOrientation)
/// element.
#[derive(Clone)]
pub struct BodyStructureIncludedStructureBodyLandmarkOrientation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `landmarkDescription`: CodeableConcept, 0..*.
    pub landmark_description: Vec<CodeableConcept>,
    /// `clockFacePosition`: CodeableConcept, 0..*.
    pub clock_face_position: Vec<CodeableConcept>,
    /// `distanceFromLandmark`: BodyStructure.includedStructure.bodyLandmarkOrientation.distanceFromLandmark, 0..*.
    pub distance_from_landmark: Vec<BodyStructureIncludedStructureBodyLandmarkOrientationDistanceFromLandmark>,
    /// `surfaceOrientation`: CodeableConcept, 0..*.
    pub surface_orientation: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BodyStructureIncludedStructureBodyLandmarkOrientation 58: id extension modifier_extension landmark_description
    clock_face_position distance_from_landmark surface_orientation
}

/// The
/// [`BodyStructure.includedStructure.bodyLandmarkOrientation.distanceFromLandmark`](https://hl7.org/fhir/R5/bodystructure-definitions.html#BodyStructure.includedStructure.bodyLandmarkOrientation.distanceFromLandmark)
/// element.
#[derive(Clone)]
pub struct BodyStructureIncludedStructureBodyLandmarkOrientationDistanceFromLandmark {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `device`: CodeableReference to Device, 0..*.
    pub device: Vec<CodeableReference>,
    /// `value`: Quantity, 0..*.
    pub value: Vec<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BodyStructureIncludedStructureBodyLandmarkOrientationDistanceFromLandmark 59: id extension modifier_extension device
    value
}

resource!(BodyStructure D0 D1 D6);

impl BodyStructure {
    /// `excluded_structure`: a token parameter on `BodyStructure.excludedStructure.structure`.
    pub const EXCLUDED_STRUCTURE: Param<Self, kind::Token> = Param::new("excluded_structure");
    /// `identifier`: a token parameter on `BodyStructure.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `included_structure`: a token parameter on `BodyStructure.includedStructure.structure`.
    pub const INCLUDED_STRUCTURE: Param<Self, kind::Token> = Param::new("included_structure");
    /// `morphology`: a token parameter on `BodyStructure.morphology`.
    pub const MORPHOLOGY: Param<Self, kind::Token> = Param::new("morphology");
    /// `patient`: a reference parameter on `BodyStructure.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
}

fhir_dsl_runtime::searchable!(BodyStructure: Patient);
