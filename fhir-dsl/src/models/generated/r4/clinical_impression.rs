//! The ClinicalImpression resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AllergyIntolerance, Annotation, ClinicalImpressionStatus, CodeableConcept, Condition, Contained, DiagnosticReport,
    Encounter, Extension, Extra, FamilyMemberHistory, Group, Identifier, ImagingStudy, Media, Meta, Narrative,
    Observation, Patient, Period, Practitioner, PractitionerRole, QuestionnaireResponse, Reference, RiskAssessment,
    parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`ClinicalImpression`](https://hl7.org/fhir/R4/clinicalimpression-definitions.html#ClinicalImpression) resource.
#[derive(Clone)]
pub struct ClinicalImpression {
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
    pub status: Option<ClinicalImpressionStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `effective[x]`: 0..1.
    pub effective: Option<ClinicalImpressionEffective>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `assessor`: Reference, 0..1.
    pub assessor: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `previous`: Reference, 0..1.
    pub previous: Option<Reference<ClinicalImpression>>,
    /// `problem`: Reference, 0..*.
    pub problem: Vec<Reference<(AllergyIntolerance, Condition)>>,
    /// `investigation`: ClinicalImpression.investigation, 0..*.
    pub investigation: Vec<ClinicalImpressionInvestigation>,
    /// `protocol`: uri, 0..*.
    pub protocol: Vec<String>,
    /// `summary`: string, 0..1.
    pub summary: Option<String>,
    /// `finding`: ClinicalImpression.finding, 0..*.
    pub finding: Vec<ClinicalImpressionFinding>,
    /// `prognosisCodeableConcept`: CodeableConcept, 0..*.
    pub prognosis_codeable_concept: Vec<CodeableConcept>,
    /// `prognosisReference`: Reference, 0..*.
    pub prognosis_reference: Vec<Reference<RiskAssessment>>,
    /// `supportingInfo`: Reference, 0..*.
    pub supporting_info: Vec<Reference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClinicalImpression 90: id meta implicit_rules language text contained extension modifier_extension identifier status
    status_reason code description subject encounter effective date assessor previous problem investigation protocol
    summary finding prognosis_codeable_concept prognosis_reference supporting_info note
}

json!(ClinicalImpression);

/// The types of `ClinicalImpression.effective[x]`.
#[derive(Clone)]
pub enum ClinicalImpressionEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Period),
}

choice! { ClinicalImpressionEffective "effective": 0 DateTime 1 Period }

choice_from! { ClinicalImpressionEffective: DateTime(DateTime) Period(Period) }

/// The
/// [`ClinicalImpression.finding`](https://hl7.org/fhir/R4/clinicalimpression-definitions.html#ClinicalImpression.finding)
/// element.
#[derive(Clone)]
pub struct ClinicalImpressionFinding {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `itemCodeableConcept`: CodeableConcept, 0..1.
    pub item_codeable_concept: Option<CodeableConcept>,
    /// `itemReference`: Reference, 0..1.
    pub item_reference: Option<Reference<(Condition, Media, Observation)>>,
    /// `basis`: string, 0..1.
    pub basis: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClinicalImpressionFinding 91: id extension modifier_extension item_codeable_concept item_reference basis }

/// The
/// [`ClinicalImpression.investigation`](https://hl7.org/fhir/R4/clinicalimpression-definitions.html#ClinicalImpression.investigation)
/// element.
#[derive(Clone)]
pub struct ClinicalImpressionInvestigation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `item`: Reference, 0..*.
    pub item: Vec<
        Reference<(
            DiagnosticReport,
            FamilyMemberHistory,
            ImagingStudy,
            Media,
            Observation,
            QuestionnaireResponse,
            RiskAssessment,
        )>,
    >,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClinicalImpressionInvestigation 92: id extension modifier_extension code item }

resource!(ClinicalImpression D0 D2 D4);

impl ClinicalImpression {
    /// `assessor`: a reference parameter on `ClinicalImpression.assessor`, to Practitioner or PractitionerRole.
    pub const ASSESSOR: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("assessor");
    /// `date`: a date parameter on `ClinicalImpression.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `ClinicalImpression.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `finding-code`: a token parameter on `ClinicalImpression.finding.itemCodeableConcept`.
    pub const FINDING_CODE: Param<Self, kind::Token> = Param::new("finding-code");
    /// `finding-ref`: a reference parameter on `ClinicalImpression.finding.itemReference`, to Condition or Media or
    /// Observation.
    pub const FINDING_REF: Param<Self, kind::Reference<(Condition, Media, Observation)>> = Param::new("finding-ref");
    /// `identifier`: a token parameter on `ClinicalImpression.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `investigation`: a reference parameter on `ClinicalImpression.investigation.item`, to DiagnosticReport or
    /// FamilyMemberHistory or ImagingStudy or Media or Observation or QuestionnaireResponse or RiskAssessment.
    pub const INVESTIGATION: Param<
        Self,
        kind::Reference<(
            DiagnosticReport,
            FamilyMemberHistory,
            ImagingStudy,
            Media,
            Observation,
            QuestionnaireResponse,
            RiskAssessment,
        )>,
    > = Param::new("investigation");
    /// `patient`: a reference parameter on `ClinicalImpression.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `previous`: a reference parameter on `ClinicalImpression.previous`, to ClinicalImpression.
    pub const PREVIOUS: Param<Self, kind::Reference<ClinicalImpression>> = Param::new("previous");
    /// `problem`: a reference parameter on `ClinicalImpression.problem`, to AllergyIntolerance or Condition.
    pub const PROBLEM: Param<Self, kind::Reference<(AllergyIntolerance, Condition)>> = Param::new("problem");
    /// `status`: a token parameter on `ClinicalImpression.status`.
    pub const STATUS: Param<Self, kind::Token<ClinicalImpressionStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `ClinicalImpression.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `supporting-info`: a reference parameter on `ClinicalImpression.supportingInfo`.
    pub const SUPPORTING_INFO: Param<Self, kind::Reference<AnyIncluded>> = Param::new("supporting-info");
}

fhir_dsl_runtime::searchable!(ClinicalImpression: Encounter, Patient, Practitioner);
