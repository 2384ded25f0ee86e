//! The ArtifactAssessment resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ArtifactAssessmentDisposition, ArtifactAssessmentInformationType, ArtifactAssessmentWorkflowStatus, Citation,
    CodeableConcept, Contained, Device, Extension, Extra, Identifier, Meta, Narrative, Organization, Patient,
    Practitioner, PractitionerRole, Quantity, Reference, RelatedArtifact, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`ArtifactAssessment`](https://hl7.org/fhir/R5/artifactassessment-definitions.html#ArtifactAssessment) resource.
#[derive(Clone)]
pub struct ArtifactAssessment {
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
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `citeAs[x]`: 0..1.
    pub cite_as: Option<ArtifactAssessmentCiteAs>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `artifact[x]`: 1..1.
    pub artifact: Option<ArtifactAssessmentArtifact>,
    /// `content`: ArtifactAssessment.content, 0..*.
    pub content: Vec<ArtifactAssessmentContent>,
    /// `workflowStatus`: code, 0..1.
    pub workflow_status: Option<ArtifactAssessmentWorkflowStatus>,
    /// `disposition`: code, 0..1.
    pub disposition: Option<ArtifactAssessmentDisposition>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ArtifactAssessment 37: id meta implicit_rules language text contained extension modifier_extension identifier title
    cite_as date copyright approval_date last_review_date artifact content workflow_status disposition
}

json!(ArtifactAssessment);

/// The types of `ArtifactAssessment.citeAs[x]`.
#[derive(Clone)]
pub enum ArtifactAssessmentCiteAs {
    /// `citeAsReference`
    Reference(Reference<Citation>),
    /// `citeAsMarkdown`
    Markdown(String),
}

choice! { ArtifactAssessmentCiteAs "citeAs": 0 Reference 1 Markdown }

choice_from! { ArtifactAssessmentCiteAs: Reference(Reference<Citation>) Markdown(String) }

/// The types of `ArtifactAssessment.artifact[x]`.
#[derive(Clone)]
pub enum ArtifactAssessmentArtifact {
    /// `artifactReference`
    Reference(Reference),
    /// `artifactCanonical`
    Canonical(String),
    /// `artifactUri`
    Uri(String),
}

choice! { ArtifactAssessmentArtifact "artifact": 0 Reference 1 Canonical 2 Uri }

choice_from! { ArtifactAssessmentArtifact: Reference(Reference) }

/// The
/// [`ArtifactAssessment.content`](https://hl7.org/fhir/R5/artifactassessment-definitions.html#ArtifactAssessment.content)
/// element.
#[derive(Clone)]
pub struct ArtifactAssessmentContent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `informationType`: code, 0..1.
    pub information_type: Option<ArtifactAssessmentInformationType>,
    /// `summary`: markdown, 0..1.
    pub summary: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole)>>,
    /// `path`: uri, 0..*.
    pub path: Vec<String>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `freeToShare`: boolean, 0..1.
    pub free_to_share: Option<bool>,
    /// `component`: ArtifactAssessment.content, 0..*.
    pub component: Vec<ArtifactAssessmentContent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ArtifactAssessmentContent 38: id extension modifier_extension information_type summary r#type classifier quantity
    author path related_artifact free_to_share component
}

resource!(ArtifactAssessment D0 D1 D0);

impl ArtifactAssessment {
    /// `date`: a date parameter on `ArtifactAssessment.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `ArtifactAssessment.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
}

fhir_dsl_runtime::searchable!(ArtifactAssessment: );
