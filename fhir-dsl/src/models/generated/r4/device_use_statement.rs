//! The DeviceUseStatement resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Claim, CodeableConcept, Condition, Contained, Device, DeviceUseStatementStatus, DiagnosticReport,
    DocumentReference, Extension, Extra, Group, Identifier, Media, Meta, Narrative, Observation, Patient, Period,
    Practitioner, PractitionerRole, Procedure, QuestionnaireResponse, Reference, RelatedPerson, ServiceRequest, Timing,
    parts,
};
use crate::{DateTime, Param, kind};

/// The [`DeviceUseStatement`](https://hl7.org/fhir/R4/deviceusestatement-definitions.html#DeviceUseStatement) resource.
#[derive(Clone)]
pub struct DeviceUseStatement {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<ServiceRequest>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<DeviceUseStatementStatus>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `derivedFrom`: Reference, 0..*.
    pub derived_from:
        Vec<Reference<(Claim, DocumentReference, Observation, Procedure, QuestionnaireResponse, ServiceRequest)>>,
    /// `timing[x]`: 0..1.
    pub timing: Option<DeviceUseStatementTiming>,
    /// `recordedOn`: dateTime, 0..1.
    pub recorded_on: Option<DateTime>,
    /// `source`: Reference, 0..1.
    pub source: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `device`: Reference, 1..1.
    pub device: Option<Reference<Device>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Media, Observation)>>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceUseStatement 185: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on status subject derived_from timing recorded_on source device reason_code reason_reference body_site note
}

json!(DeviceUseStatement);

/// The types of `DeviceUseStatement.timing[x]`.
#[derive(Clone)]
pub enum DeviceUseStatementTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingPeriod`
    Period(Period),
    /// `timingDateTime`
    DateTime(DateTime),
}

choice! { DeviceUseStatementTiming "timing": 0 Timing 1 Period 2 DateTime }

choice_from! { DeviceUseStatementTiming: Timing(Timing) Period(Period) DateTime(DateTime) }

resource!(DeviceUseStatement D0 D4 D6);

impl DeviceUseStatement {
    /// `device`: a reference parameter on `DeviceUseStatement.device`, to Device.
    pub const DEVICE: Param<Self, kind::Reference<Device>> = Param::new("device");
    /// `identifier`: a token parameter on `DeviceUseStatement.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `DeviceUseStatement.subject`, to Group or Patient.
    pub const PATIENT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("patient");
    /// `subject`: a reference parameter on `DeviceUseStatement.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(DeviceUseStatement: Device, Patient);
