//! The DetectedIssue resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, DetectedIssueSeverity, Device, Extension, Extra, Identifier, Meta, Narrative,
    ObservationStatus, Patient, Period, Practitioner, PractitionerRole, Reference, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`DetectedIssue`](https://hl7.org/fhir/R4/detectedissue-definitions.html#DetectedIssue) resource.
#[derive(Clone)]
pub struct DetectedIssue {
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
    pub status: Option<ObservationStatus>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `severity`: code, 0..1.
    pub severity: Option<DetectedIssueSeverity>,
    /// `patient`: Reference, 0..1.
    pub patient: Option<Reference<Patient>>,
    /// `identified[x]`: 0..1.
    pub identified: Option<DetectedIssueIdentified>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Device, Practitioner, PractitionerRole)>>,
    /// `implicated`: Reference, 0..*.
    pub implicated: Vec<Reference>,
    /// `evidence`: DetectedIssue.evidence, 0..*.
    pub evidence: Vec<DetectedIssueEvidence>,
    /// `detail`: string, 0..1.
    pub detail: Option<String>,
    /// `reference`: uri, 0..1.
    pub reference: Option<String>,
    /// `mitigation`: DetectedIssue.mitigation, 0..*.
    pub mitigation: Vec<DetectedIssueMitigation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DetectedIssue 165: id meta implicit_rules language text contained extension modifier_extension identifier status
    code severity patient identified author implicated evidence detail reference mitigation
}

json!(DetectedIssue);

/// The types of `DetectedIssue.identified[x]`.
#[derive(Clone)]
pub enum DetectedIssueIdentified {
    /// `identifiedDateTime`
    DateTime(DateTime),
    /// `identifiedPeriod`
    Period(Period),
}

choice! { DetectedIssueIdentified "identified": 0 DateTime 1 Period }

choice_from! { DetectedIssueIdentified: DateTime(DateTime) Period(Period) }

/// The [`DetectedIssue.evidence`](https://hl7.org/fhir/R4/detectedissue-definitions.html#DetectedIssue.evidence)
/// element.
#[derive(Clone)]
pub struct DetectedIssueEvidence {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `detail`: Reference, 0..*.
    pub detail: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DetectedIssueEvidence 166: id extension modifier_extension code detail }

/// The [`DetectedIssue.mitigation`](https://hl7.org/fhir/R4/detectedissue-definitions.html#DetectedIssue.mitigation)
/// element.
#[derive(Clone)]
pub struct DetectedIssueMitigation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `action`: CodeableConcept, 1..1.
    pub action: Option<CodeableConcept>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DetectedIssueMitigation 167: id extension modifier_extension action date author }

resource!(DetectedIssue D0 D4 D1);

impl DetectedIssue {
    /// `author`: a reference parameter on `DetectedIssue.author`, to Device or Practitioner or PractitionerRole.
    pub const AUTHOR: Param<Self, kind::Reference<(Device, Practitioner, PractitionerRole)>> = Param::new("author");
    /// `code`: a token parameter on `DetectedIssue.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `identified`: a date parameter on `DetectedIssue.identified`.
    pub const IDENTIFIED: Param<Self, kind::Date> = Param::new("identified");
    /// `identifier`: a token parameter on `DetectedIssue.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `implicated`: a reference parameter on `DetectedIssue.implicated`.
    pub const IMPLICATED: Param<Self, kind::Reference<AnyIncluded>> = Param::new("implicated");
    /// `patient`: a reference parameter on `DetectedIssue.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
}

fhir_dsl_runtime::searchable!(DetectedIssue: Device, Patient, Practitioner);
