//! The ResearchStudy resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Citation, CodeableConcept, CodeableReference, Contained, DiagnosticReport, EvidenceReport,
    EvidenceVariable, Extension, Extra, Group, Identifier, Location, Medication, MedicinalProductDefinition, Meta,
    Narrative, Organization, Period, PlanDefinition, Practitioner, PractitionerRole, PublicationStatus, Reference,
    RelatedArtifact, SubstanceDefinition, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ResearchStudy`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy) resource.
#[derive(Clone)]
pub struct ResearchStudy {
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `label`: ResearchStudy.label, 0..*.
    pub label: Vec<ResearchStudyLabel>,
    /// `protocol`: Reference, 0..*.
    pub protocol: Vec<Reference<PlanDefinition>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<ResearchStudy>>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `primaryPurposeType`: CodeableConcept, 0..1.
    pub primary_purpose_type: Option<CodeableConcept>,
    /// `phase`: CodeableConcept, 0..1.
    pub phase: Option<CodeableConcept>,
    /// `studyDesign`: CodeableConcept, 0..*.
    pub study_design: Vec<CodeableConcept>,
    /// `focus`: CodeableReference to EvidenceVariable or Medication or MedicinalProductDefinition or
    /// SubstanceDefinition, 0..*.
    pub focus: Vec<CodeableReference>,
    /// `condition`: CodeableConcept, 0..*.
    pub condition: Vec<CodeableConcept>,
    /// `keyword`: CodeableConcept, 0..*.
    pub keyword: Vec<CodeableConcept>,
    /// `region`: CodeableConcept, 0..*.
    pub region: Vec<CodeableConcept>,
    /// `descriptionSummary`: markdown, 0..1.
    pub description_summary: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `site`: Reference, 0..*.
    pub site: Vec<Reference<(Location, Organization, ResearchStudy)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// `associatedParty`: ResearchStudy.associatedParty, 0..*.
    pub associated_party: Vec<ResearchStudyAssociatedParty>,
    /// `progressStatus`: ResearchStudy.progressStatus, 0..*.
    pub progress_status: Vec<ResearchStudyProgressStatus>,
    /// `whyStopped`: CodeableConcept, 0..1.
    pub why_stopped: Option<CodeableConcept>,
    /// `recruitment`: ResearchStudy.recruitment, 0..1.
    pub recruitment: Option<ResearchStudyRecruitment>,
    /// `comparisonGroup`: ResearchStudy.comparisonGroup, 0..*.
    pub comparison_group: Vec<ResearchStudyComparisonGroup>,
    /// `objective`: ResearchStudy.objective, 0..*.
    pub objective: Vec<ResearchStudyObjective>,
    /// `outcomeMeasure`: ResearchStudy.outcomeMeasure, 0..*.
    pub outcome_measure: Vec<ResearchStudyOutcomeMeasure>,
    /// `result`: Reference, 0..*.
    pub result: Vec<Reference<(Citation, DiagnosticReport, EvidenceReport)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchStudy 648: id meta implicit_rules language text contained extension modifier_extension url identifier
    version name title label protocol part_of related_artifact date status primary_purpose_type phase study_design focus
    condition keyword region description_summary description period site note classifier associated_party
    progress_status why_stopped recruitment comparison_group objective outcome_measure result
}

json!(ResearchStudy);

/// The
/// [`ResearchStudy.associatedParty`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy.associatedParty)
/// element.
#[derive(Clone)]
pub struct ResearchStudyAssociatedParty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `role`: CodeableConcept, 1..1.
    pub role: Option<CodeableConcept>,
    /// `period`: Period, 0..*.
    pub period: Vec<Period>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// `party`: Reference, 0..1.
    pub party: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ResearchStudyAssociatedParty 649: id extension modifier_extension name role period classifier party }

/// The
/// [`ResearchStudy.comparisonGroup`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy.comparisonGroup)
/// element.
#[derive(Clone)]
pub struct ResearchStudyComparisonGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: id, 0..1.
    pub link_id: Option<String>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `intendedExposure`: Reference, 0..*.
    pub intended_exposure: Vec<Reference<EvidenceVariable>>,
    /// `observedGroup`: Reference, 0..1.
    pub observed_group: Option<Reference<Group>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchStudyComparisonGroup 650: id extension modifier_extension link_id name r#type description intended_exposure
    observed_group
}

/// The [`ResearchStudy.label`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy.label) element.
#[derive(Clone)]
pub struct ResearchStudyLabel {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `value`: string, 0..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ResearchStudyLabel 651: id extension modifier_extension r#type value }

/// The [`ResearchStudy.objective`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy.objective)
/// element.
#[derive(Clone)]
pub struct ResearchStudyObjective {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ResearchStudyObjective 652: id extension modifier_extension name r#type description }

/// The
/// [`ResearchStudy.outcomeMeasure`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy.outcomeMeasure)
/// element.
#[derive(Clone)]
pub struct ResearchStudyOutcomeMeasure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `reference`: Reference, 0..1.
    pub reference: Option<Reference<EvidenceVariable>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ResearchStudyOutcomeMeasure 653: id extension modifier_extension name r#type description reference }

/// The
/// [`ResearchStudy.progressStatus`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy.progressStatus)
/// element.
#[derive(Clone)]
pub struct ResearchStudyProgressStatus {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `state`: CodeableConcept, 1..1.
    pub state: Option<CodeableConcept>,
    /// `actual`: boolean, 0..1.
    pub actual: Option<bool>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ResearchStudyProgressStatus 654: id extension modifier_extension state actual period }

/// The [`ResearchStudy.recruitment`](https://hl7.org/fhir/R5/researchstudy-definitions.html#ResearchStudy.recruitment)
/// element.
#[derive(Clone)]
pub struct ResearchStudyRecruitment {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `targetNumber`: unsignedInt, 0..1.
    pub target_number: Option<u32>,
    /// `actualNumber`: unsignedInt, 0..1.
    pub actual_number: Option<u32>,
    /// `eligibility`: Reference, 0..1.
    pub eligibility: Option<Reference<(EvidenceVariable, Group)>>,
    /// `actualGroup`: Reference, 0..1.
    pub actual_group: Option<Reference<Group>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchStudyRecruitment 655: id extension modifier_extension target_number actual_number eligibility actual_group
}

resource!(ResearchStudy D1 D7 D6);

impl ResearchStudy {
    /// `classifier`: a token parameter on `ResearchStudy.classifier`.
    pub const CLASSIFIER: Param<Self, kind::Token> = Param::new("classifier");
    /// `condition`: a token parameter on `ResearchStudy.condition`.
    pub const CONDITION: Param<Self, kind::Token> = Param::new("condition");
    /// `date`: a date parameter on `ResearchStudy.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `ResearchStudy.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `eligibility`: a reference parameter on `ResearchStudy.recruitment.eligibility`, to EvidenceVariable or Group.
    pub const ELIGIBILITY: Param<Self, kind::Reference<(EvidenceVariable, Group)>> = Param::new("eligibility");
    /// `focus-code`: a token parameter on `ResearchStudy.focus.concept`.
    pub const FOCUS_CODE: Param<Self, kind::Token> = Param::new("focus-code");
    /// `focus-reference`: a reference parameter on `ResearchStudy.focus.reference`, to EvidenceVariable or Medication
    /// or MedicinalProductDefinition or SubstanceDefinition.
    pub const FOCUS_REFERENCE: Param<
        Self,
        kind::Reference<(EvidenceVariable, Medication, MedicinalProductDefinition, SubstanceDefinition)>,
    > = Param::new("focus-reference");
    /// `identifier`: a token parameter on `ResearchStudy.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `keyword`: a token parameter on `ResearchStudy.keyword`.
    pub const KEYWORD: Param<Self, kind::Token> = Param::new("keyword");
    /// `name`: a string parameter on `ResearchStudy.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `objective-description`: a string parameter on `ResearchStudy.objective.description`.
    pub const OBJECTIVE_DESCRIPTION: Param<Self, kind::String> = Param::new("objective-description");
    /// `objective-type`: a token parameter on `ResearchStudy.objective.type`.
    pub const OBJECTIVE_TYPE: Param<Self, kind::Token> = Param::new("objective-type");
    /// `part-of`: a reference parameter on `ResearchStudy.partOf`, to ResearchStudy.
    pub const PART_OF: Param<Self, kind::Reference<ResearchStudy>> = Param::new("part-of");
    /// `phase`: a token parameter on `ResearchStudy.phase`.
    pub const PHASE: Param<Self, kind::Token> = Param::new("phase");
    /// `progress-status-state-actual`: a composite parameter on `ResearchStudy.progressStatus`, of `state` and
    /// `actual`.
    pub const PROGRESS_STATUS_STATE_ACTUAL: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("progress-status-state-actual");
    /// `progress-status-state-period`: a composite parameter on `ResearchStudy.progressStatus`, of `state` and
    /// `period`.
    pub const PROGRESS_STATUS_STATE_PERIOD: Param<Self, kind::Composite<(kind::Token, kind::Date)>> =
        Param::new("progress-status-state-period");
    /// `progress-status-state-period-actual`: a composite parameter on `ResearchStudy.progressStatus`, of `state` and
    /// `period` and `actual`.
    pub const PROGRESS_STATUS_STATE_PERIOD_ACTUAL: Param<
        Self,
        kind::Composite<(kind::Token, kind::Date, kind::Token)>,
    > = Param::new("progress-status-state-period-actual");
    /// `protocol`: a reference parameter on `ResearchStudy.protocol`, to PlanDefinition.
    pub const PROTOCOL: Param<Self, kind::Reference<PlanDefinition>> = Param::new("protocol");
    /// `recruitment-actual`: a number parameter on `ResearchStudy.recruitment.actualNumber`.
    pub const RECRUITMENT_ACTUAL: Param<Self, kind::Number> = Param::new("recruitment-actual");
    /// `recruitment-target`: a number parameter on `ResearchStudy.recruitment.targetNumber`.
    pub const RECRUITMENT_TARGET: Param<Self, kind::Number> = Param::new("recruitment-target");
    /// `region`: a token parameter on `ResearchStudy.region`.
    pub const REGION: Param<Self, kind::Token> = Param::new("region");
    /// `site`: a reference parameter on `ResearchStudy.site`, to Location or Organization or ResearchStudy.
    pub const SITE: Param<Self, kind::Reference<(Location, Organization, ResearchStudy)>> = Param::new("site");
    /// `status`: a token parameter on `ResearchStudy.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `study-design`: a token parameter on `ResearchStudy.studyDesign`.
    pub const STUDY_DESIGN: Param<Self, kind::Token> = Param::new("study-design");
    /// `title`: a string parameter on `ResearchStudy.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
}

fhir_dsl_runtime::searchable!(ResearchStudy: );
