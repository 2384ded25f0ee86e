//! The GuidanceResponse resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CodeableConcept, Condition, Contained, DataRequirement, Device, DiagnosticReport,
    DocumentReference, Encounter, Extension, Extra, Group, GuidanceResponseStatus, Identifier, Meta, Narrative,
    Observation, OperationOutcome, Parameters, Patient, Reference, RequestGroup, parts,
};
use crate::{DateTime, Param, kind};

/// The [`GuidanceResponse`](https://hl7.org/fhir/R4B/guidanceresponse-definitions.html#GuidanceResponse) resource.
#[derive(Clone)]
pub struct GuidanceResponse {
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
    /// `requestIdentifier`: Identifier, 0..1.
    pub request_identifier: Option<Identifier>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `module[x]`: 1..1.
    pub module: Option<GuidanceResponseModule>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<GuidanceResponseStatus>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrenceDateTime`: dateTime, 0..1.
    pub occurrence_date_time: Option<DateTime>,
    /// `performer`: Reference, 0..1.
    pub performer: Option<Reference<Device>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `evaluationMessage`: Reference, 0..*.
    pub evaluation_message: Vec<Reference<OperationOutcome>>,
    /// `outputParameters`: Reference, 0..1.
    pub output_parameters: Option<Reference<Parameters>>,
    /// `result`: Reference, 0..1.
    pub result: Option<Reference<(CarePlan, RequestGroup)>>,
    /// `dataRequirement`: DataRequirement, 0..*.
    pub data_requirement: Vec<DataRequirement>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    GuidanceResponse 321: id meta implicit_rules language text contained extension modifier_extension request_identifier
    identifier module status subject encounter occurrence_date_time performer reason_code reason_reference note
    evaluation_message output_parameters result data_requirement
}

json!(GuidanceResponse);

/// The types of `GuidanceResponse.module[x]`.
#[derive(Clone)]
pub enum GuidanceResponseModule {
    /// `moduleUri`
    Uri(String),
    /// `moduleCanonical`
    Canonical(String),
    /// `moduleCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { GuidanceResponseModule "module": 0 Uri 1 Canonical 2 CodeableConcept }

choice_from! { GuidanceResponseModule: CodeableConcept(CodeableConcept) }

resource!(GuidanceResponse D0 D7 D5);

impl GuidanceResponse {
    /// `identifier`: a token parameter on `GuidanceResponse.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `GuidanceResponse.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `request`: a token parameter on `GuidanceResponse.requestIdentifier`.
    pub const REQUEST: Param<Self, kind::Token<kind::Identifiers>> = Param::new("request");
    /// `subject`: a reference parameter on `GuidanceResponse.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(GuidanceResponse: );
