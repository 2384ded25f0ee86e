//! The Condition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Age, Annotation, ClinicalImpression, CodeableConcept, ConditionClinicalStatus, ConditionVerificationStatus,
    Contained, DiagnosticReport, Encounter, Extension, Extra, Group, Identifier, Meta, Narrative, Observation, Patient,
    Period, Practitioner, PractitionerRole, Range, Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`Condition`](https://hl7.org/fhir/R4B/condition-definitions.html#Condition) resource.
#[derive(Clone)]
pub struct Condition {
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
    /// `clinicalStatus`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub clinical_status: Option<CodeableConcept>,
    /// `verificationStatus`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub verification_status: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `severity`: CodeableConcept, 0..1.
    pub severity: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `bodySite`: CodeableConcept, 0..*.
    pub body_site: Vec<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `onset[x]`: 0..1.
    pub onset: Option<ConditionOnset>,
    /// `abatement[x]`: 0..1.
    pub abatement: Option<ConditionAbatement>,
    /// `recordedDate`: dateTime, 0..1.
    pub recorded_date: Option<DateTime>,
    /// `recorder`: Reference, 0..1.
    pub recorder: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `asserter`: Reference, 0..1.
    pub asserter: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `stage`: Condition.stage, 0..*.
    pub stage: Vec<ConditionStage>,
    /// `evidence`: Condition.evidence, 0..*.
    pub evidence: Vec<ConditionEvidence>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Condition 156: id meta implicit_rules language text contained extension modifier_extension identifier
    clinical_status verification_status category severity code body_site subject encounter onset abatement recorded_date
    recorder asserter stage evidence note
}

json!(Condition);

impl Condition {
    /// What `clinicalStatus` has from its required value set.
    #[inline]
    pub fn clinical_status_code(&self) -> Option<ConditionClinicalStatus> {
        self.clinical_status.as_ref().and_then(|value| ConditionClinicalStatus::from_codings(&value.coding))
    }

    /// What `verificationStatus` has from its required value set.
    #[inline]
    pub fn verification_status_code(&self) -> Option<ConditionVerificationStatus> {
        self.verification_status.as_ref().and_then(|value| ConditionVerificationStatus::from_codings(&value.coding))
    }
}

/// The types of `Condition.onset[x]`.
#[derive(Clone)]
pub enum ConditionOnset {
    /// `onsetDateTime`
    DateTime(DateTime),
    /// `onsetAge`
    Age(Age),
    /// `onsetPeriod`
    Period(Period),
    /// `onsetRange`
    Range(Box<Range>),
    /// `onsetString`
    String(String),
}

choice! { ConditionOnset "onset": 0 DateTime 1 Age 2 Period 3 Range 4 String }

choice_from! { ConditionOnset: DateTime(DateTime) Age(Age) Period(Period) Range(Range) String(String) }

/// The types of `Condition.abatement[x]`.
#[derive(Clone)]
pub enum ConditionAbatement {
    /// `abatementDateTime`
    DateTime(DateTime),
    /// `abatementAge`
    Age(Age),
    /// `abatementPeriod`
    Period(Period),
    /// `abatementRange`
    Range(Box<Range>),
    /// `abatementString`
    String(String),
}

choice! { ConditionAbatement "abatement": 0 DateTime 1 Age 2 Period 3 Range 4 String }

choice_from! { ConditionAbatement: DateTime(DateTime) Age(Age) Period(Period) Range(Range) String(String) }

/// The [`Condition.evidence`](https://hl7.org/fhir/R4B/condition-definitions.html#Condition.evidence) element.
#[derive(Clone)]
pub struct ConditionEvidence {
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

record! { ConditionEvidence 157: id extension modifier_extension code detail }

/// The [`Condition.stage`](https://hl7.org/fhir/R4B/condition-definitions.html#Condition.stage) element.
#[derive(Clone)]
pub struct ConditionStage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `summary`: CodeableConcept, 0..1.
    pub summary: Option<CodeableConcept>,
    /// `assessment`: Reference, 0..*.
    pub assessment: Vec<Reference<(ClinicalImpression, DiagnosticReport, Observation)>>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConditionStage 158: id extension modifier_extension summary assessment r#type }

resource!(Condition D0 D3 D6);

impl Condition {
    /// `abatement-age`: a quantity parameter on `Condition.abatement.as(Age) | Condition.abatement.as(Range)`.
    pub const ABATEMENT_AGE: Param<Self, kind::Quantity> = Param::new("abatement-age");
    /// `abatement-date`: a date parameter on `Condition.abatement.as(dateTime) | Condition.abatement.as(Period)`.
    pub const ABATEMENT_DATE: Param<Self, kind::Date> = Param::new("abatement-date");
    /// `abatement-string`: a string parameter on `Condition.abatement.as(string)`.
    pub const ABATEMENT_STRING: Param<Self, kind::String> = Param::new("abatement-string");
    /// `asserter`: a reference parameter on `Condition.asserter`, to Patient or Practitioner or PractitionerRole or
    /// RelatedPerson.
    pub const ASSERTER: Param<Self, kind::Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("asserter");
    /// `body-site`: a token parameter on `Condition.bodySite`.
    pub const BODY_SITE: Param<Self, kind::Token> = Param::new("body-site");
    /// `category`: a token parameter on `Condition.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `clinical-status`: a token parameter on `Condition.clinicalStatus`.
    pub const CLINICAL_STATUS: Param<Self, kind::Token<ConditionClinicalStatus>> = Param::new("clinical-status");
    /// `code`: a token parameter on `Condition.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `encounter`: a reference parameter on `Condition.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `evidence`: a token parameter on `Condition.evidence.code`.
    pub const EVIDENCE: Param<Self, kind::Token> = Param::new("evidence");
    /// `evidence-detail`: a reference parameter on `Condition.evidence.detail`.
    pub const EVIDENCE_DETAIL: Param<Self, kind::Reference<AnyIncluded>> = Param::new("evidence-detail");
    /// `identifier`: a token parameter on `Condition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `onset-age`: a quantity parameter on `Condition.onset.as(Age) | Condition.onset.as(Range)`.
    pub const ONSET_AGE: Param<Self, kind::Quantity> = Param::new("onset-age");
    /// `onset-date`: a date parameter on `Condition.onset.as(dateTime) | Condition.onset.as(Period)`.
    pub const ONSET_DATE: Param<Self, kind::Date> = Param::new("onset-date");
    /// `onset-info`: a string parameter on `Condition.onset.as(string)`.
    pub const ONSET_INFO: Param<Self, kind::String> = Param::new("onset-info");
    /// `patient`: a reference parameter on `Condition.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `recorded-date`: a date parameter on `Condition.recordedDate`.
    pub const RECORDED_DATE: Param<Self, kind::Date> = Param::new("recorded-date");
    /// `severity`: a token parameter on `Condition.severity`.
    pub const SEVERITY: Param<Self, kind::Token> = Param::new("severity");
    /// `stage`: a token parameter on `Condition.stage.summary`.
    pub const STAGE: Param<Self, kind::Token> = Param::new("stage");
    /// `subject`: a reference parameter on `Condition.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `verification-status`: a token parameter on `Condition.verificationStatus`.
    pub const VERIFICATION_STATUS: Param<Self, kind::Token<ConditionVerificationStatus>> =
        Param::new("verification-status");
}

fhir_dsl_runtime::searchable!(Condition: Encounter, Patient, Practitioner, RelatedPerson);
