//! The DetectedIssue resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, BiologicallyDerivedProduct, CodeableConcept, Contained, DetectedIssueSeverity, DetectedIssueStatus,
    Device, Encounter, Extension, Extra, Group, Identifier, Location, Medication, Meta, Narrative, NutritionProduct,
    Organization, Patient, Period, Practitioner, PractitionerRole, Procedure, Reference, RelatedPerson, Substance,
    parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`DetectedIssue`](https://hl7.org/fhir/R5/detectedissue-definitions.html#DetectedIssue) resource.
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
    pub status: Option<DetectedIssueStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `severity`: code, 0..1.
    pub severity: Option<DetectedIssueSeverity>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<
        Reference<(
            BiologicallyDerivedProduct,
            Device,
            Group,
            Location,
            Medication,
            NutritionProduct,
            Organization,
            Patient,
            Practitioner,
            Procedure,
            Substance,
        )>,
    >,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `identified[x]`: 0..1.
    pub identified: Option<DetectedIssueIdentified>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Device, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `implicated`: Reference, 0..*.
    pub implicated: Vec<Reference>,
    /// `evidence`: DetectedIssue.evidence, 0..*.
    pub evidence: Vec<DetectedIssueEvidence>,
    /// `detail`: markdown, 0..1.
    pub detail: Option<String>,
    /// `reference`: uri, 0..1.
    pub reference: Option<String>,
    /// `mitigation`: DetectedIssue.mitigation, 0..*.
    pub mitigation: Vec<DetectedIssueMitigation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DetectedIssue 233: id meta implicit_rules language text contained extension modifier_extension identifier status
    category code severity subject encounter identified author implicated evidence detail reference mitigation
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

/// The [`DetectedIssue.evidence`](https://hl7.org/fhir/R5/detectedissue-definitions.html#DetectedIssue.evidence)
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

record! { DetectedIssueEvidence 234: id extension modifier_extension code detail }

/// The [`DetectedIssue.mitigation`](https://hl7.org/fhir/R5/detectedissue-definitions.html#DetectedIssue.mitigation)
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
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DetectedIssueMitigation 235: id extension modifier_extension action date author note }

resource!(DetectedIssue D0 D4 D7);

impl DetectedIssue {
    /// `author`: a reference parameter on `DetectedIssue.author`, to Device or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const AUTHOR: Param<Self, kind::Reference<(Device, Patient, Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("author");
    /// `category`: a token parameter on `DetectedIssue.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `DetectedIssue.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `identified`: a date parameter on `DetectedIssue.identified.ofType(dateTime) |
    /// DetectedIssue.identified.ofType(Period)`.
    pub const IDENTIFIED: Param<Self, kind::Date> = Param::new("identified");
    /// `identifier`: a token parameter on `DetectedIssue.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `implicated`: a reference parameter on `DetectedIssue.implicated`.
    pub const IMPLICATED: Param<Self, kind::Reference<AnyIncluded>> = Param::new("implicated");
    /// `patient`: a reference parameter on `DetectedIssue.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `DetectedIssue.status`.
    pub const STATUS: Param<Self, kind::Token<DetectedIssueStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `DetectedIssue.subject`, to BiologicallyDerivedProduct or Device or Group or
    /// Location or Medication or NutritionProduct or Organization or Patient or Practitioner or Procedure or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            Device,
            Group,
            Location,
            Medication,
            NutritionProduct,
            Organization,
            Patient,
            Practitioner,
            Procedure,
            Substance,
        )>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(DetectedIssue: Device, Patient, Practitioner);
