//! The GenomicStudy resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, BiologicallyDerivedProduct, CodeableConcept, CodeableReference, Contained, Device, DocumentReference,
    Encounter, Extension, Extra, GenomicStudyStatus, Group, Identifier, Meta, Narrative, NutritionProduct, Observation,
    Organization, Patient, Practitioner, PractitionerRole, Procedure, Reference, ServiceRequest, Specimen, Substance,
    Task, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`GenomicStudy`](https://hl7.org/fhir/R5/genomicstudy-definitions.html#GenomicStudy) resource.
#[derive(Clone)]
pub struct GenomicStudy {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<GenomicStudyStatus>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(BiologicallyDerivedProduct, Group, NutritionProduct, Patient, Substance)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `startDate`: dateTime, 0..1.
    pub start_date: Option<DateTime>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(ServiceRequest, Task)>>,
    /// `referrer`: Reference, 0..1.
    pub referrer: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `interpreter`: Reference, 0..*.
    pub interpreter: Vec<Reference<(Practitioner, PractitionerRole)>>,
    /// `reason`: CodeableReference to Condition or Observation, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `instantiatesCanonical`: canonical to PlanDefinition, 0..1.
    pub instantiates_canonical: Option<String>,
    /// `instantiatesUri`: uri, 0..1.
    pub instantiates_uri: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `analysis`: GenomicStudy.analysis, 0..*.
    pub analysis: Vec<GenomicStudyAnalysis>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    GenomicStudy 372: id meta implicit_rules language text contained extension modifier_extension identifier status
    r#type subject encounter start_date based_on referrer interpreter reason instantiates_canonical instantiates_uri
    note description analysis
}

json!(GenomicStudy);

/// The [`GenomicStudy.analysis`](https://hl7.org/fhir/R5/genomicstudy-definitions.html#GenomicStudy.analysis) element.
#[derive(Clone)]
pub struct GenomicStudyAnalysis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `methodType`: CodeableConcept, 0..*.
    pub method_type: Vec<CodeableConcept>,
    /// `changeType`: CodeableConcept, 0..*.
    pub change_type: Vec<CodeableConcept>,
    /// `genomeBuild`: CodeableConcept, 0..1.
    pub genome_build: Option<CodeableConcept>,
    /// `instantiatesCanonical`: canonical to ActivityDefinition or PlanDefinition, 0..1.
    pub instantiates_canonical: Option<String>,
    /// `instantiatesUri`: uri, 0..1.
    pub instantiates_uri: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `focus`: Reference, 0..*.
    pub focus: Vec<Reference>,
    /// `specimen`: Reference, 0..*.
    pub specimen: Vec<Reference<Specimen>>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `protocolPerformed`: Reference, 0..1.
    pub protocol_performed: Option<Reference<(Procedure, Task)>>,
    /// `regionsStudied`: Reference, 0..*.
    pub regions_studied: Vec<Reference<(DocumentReference, Observation)>>,
    /// `regionsCalled`: Reference, 0..*.
    pub regions_called: Vec<Reference<(DocumentReference, Observation)>>,
    /// `input`: GenomicStudy.analysis.input, 0..*.
    pub input: Vec<GenomicStudyAnalysisInput>,
    /// `output`: GenomicStudy.analysis.output, 0..*.
    pub output: Vec<GenomicStudyAnalysisOutput>,
    /// `performer`: GenomicStudy.analysis.performer, 0..*.
    pub performer: Vec<GenomicStudyAnalysisPerformer>,
    /// `device`: GenomicStudy.analysis.device, 0..*.
    pub device: Vec<GenomicStudyAnalysisDevice>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    GenomicStudyAnalysis 373: id extension modifier_extension identifier method_type change_type genome_build
    instantiates_canonical instantiates_uri title focus specimen date note protocol_performed regions_studied
    regions_called input output performer device
}

/// The
/// [`GenomicStudy.analysis.device`](https://hl7.org/fhir/R5/genomicstudy-definitions.html#GenomicStudy.analysis.device)
/// element.
#[derive(Clone)]
pub struct GenomicStudyAnalysisDevice {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<Device>>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GenomicStudyAnalysisDevice 374: id extension modifier_extension device function }

/// The
/// [`GenomicStudy.analysis.input`](https://hl7.org/fhir/R5/genomicstudy-definitions.html#GenomicStudy.analysis.input)
/// element.
#[derive(Clone)]
pub struct GenomicStudyAnalysisInput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `file`: Reference, 0..1.
    pub file: Option<Reference<DocumentReference>>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `generatedBy[x]`: 0..1.
    pub generated_by: Option<GenomicStudyAnalysisInputGeneratedBy>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GenomicStudyAnalysisInput 375: id extension modifier_extension file r#type generated_by }

/// The types of `GenomicStudy.analysis.input.generatedBy[x]`.
#[derive(Clone)]
pub enum GenomicStudyAnalysisInputGeneratedBy {
    /// `generatedByIdentifier`
    Identifier(Box<Identifier>),
    /// `generatedByReference`
    Reference(Reference<GenomicStudy>),
}

choice! { GenomicStudyAnalysisInputGeneratedBy "generatedBy": 0 Identifier 1 Reference }

choice_from! { GenomicStudyAnalysisInputGeneratedBy: Identifier(Identifier) Reference(Reference<GenomicStudy>) }

/// The
/// [`GenomicStudy.analysis.output`](https://hl7.org/fhir/R5/genomicstudy-definitions.html#GenomicStudy.analysis.output)
/// element.
#[derive(Clone)]
pub struct GenomicStudyAnalysisOutput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `file`: Reference, 0..1.
    pub file: Option<Reference<DocumentReference>>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GenomicStudyAnalysisOutput 376: id extension modifier_extension file r#type }

/// The
/// [`GenomicStudy.analysis.performer`](https://hl7.org/fhir/R5/genomicstudy-definitions.html#GenomicStudy.analysis.performer)
/// element.
#[derive(Clone)]
pub struct GenomicStudyAnalysisPerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `actor`: Reference, 0..1.
    pub actor: Option<Reference<(Device, Organization, Practitioner, PractitionerRole)>>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GenomicStudyAnalysisPerformer 377: id extension modifier_extension actor role }

resource!(GenomicStudy D1 D0 D0);

impl GenomicStudy {
    /// `focus`: a reference parameter on `GenomicStudy.analysis.focus`.
    pub const FOCUS: Param<Self, kind::Reference<AnyIncluded>> = Param::new("focus");
    /// `identifier`: a token parameter on `GenomicStudy.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `GenomicStudy.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `GenomicStudy.status`.
    pub const STATUS: Param<Self, kind::Token<GenomicStudyStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `GenomicStudy.subject`, to BiologicallyDerivedProduct or Group or
    /// NutritionProduct or Patient or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(BiologicallyDerivedProduct, Group, NutritionProduct, Patient, Substance)>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(GenomicStudy: Patient);
