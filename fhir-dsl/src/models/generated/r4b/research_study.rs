//! The ResearchStudy resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, ContactDetail, Contained, Extension, Extra, Group, Identifier, Location, Meta,
    Narrative, Organization, Period, PlanDefinition, Practitioner, PractitionerRole, Reference, RelatedArtifact,
    ResearchStudyStatus, parts,
};
use crate::{Param, kind};

/// The [`ResearchStudy`](https://hl7.org/fhir/R4B/researchstudy-definitions.html#ResearchStudy) resource.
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
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `protocol`: Reference, 0..*.
    pub protocol: Vec<Reference<PlanDefinition>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<ResearchStudy>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<ResearchStudyStatus>,
    /// `primaryPurposeType`: CodeableConcept, 0..1.
    pub primary_purpose_type: Option<CodeableConcept>,
    /// `phase`: CodeableConcept, 0..1.
    pub phase: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `focus`: CodeableConcept, 0..*.
    pub focus: Vec<CodeableConcept>,
    /// `condition`: CodeableConcept, 0..*.
    pub condition: Vec<CodeableConcept>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `keyword`: CodeableConcept, 0..*.
    pub keyword: Vec<CodeableConcept>,
    /// `location`: CodeableConcept, 0..*.
    pub location: Vec<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `enrollment`: Reference, 0..*.
    pub enrollment: Vec<Reference<Group>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `sponsor`: Reference, 0..1.
    pub sponsor: Option<Reference<Organization>>,
    /// `principalInvestigator`: Reference, 0..1.
    pub principal_investigator: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `site`: Reference, 0..*.
    pub site: Vec<Reference<Location>>,
    /// `reasonStopped`: CodeableConcept, 0..1.
    pub reason_stopped: Option<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `arm`: ResearchStudy.arm, 0..*.
    pub arm: Vec<ResearchStudyArm>,
    /// `objective`: ResearchStudy.objective, 0..*.
    pub objective: Vec<ResearchStudyObjective>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchStudy 552: id meta implicit_rules language text contained extension modifier_extension identifier title
    protocol part_of status primary_purpose_type phase category focus condition contact related_artifact keyword
    location description enrollment period sponsor principal_investigator site reason_stopped note arm objective
}

json!(ResearchStudy);

/// The [`ResearchStudy.arm`](https://hl7.org/fhir/R4B/researchstudy-definitions.html#ResearchStudy.arm) element.
#[derive(Clone)]
pub struct ResearchStudyArm {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ResearchStudyArm 553: id extension modifier_extension name r#type description }

/// The [`ResearchStudy.objective`](https://hl7.org/fhir/R4B/researchstudy-definitions.html#ResearchStudy.objective)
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
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ResearchStudyObjective 554: id extension modifier_extension name r#type }

resource!(ResearchStudy D1 D6 D4);

impl ResearchStudy {
    /// `category`: a token parameter on `ResearchStudy.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `date`: a date parameter on `ResearchStudy.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `focus`: a token parameter on `ResearchStudy.focus`.
    pub const FOCUS: Param<Self, kind::Token> = Param::new("focus");
    /// `identifier`: a token parameter on `ResearchStudy.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `keyword`: a token parameter on `ResearchStudy.keyword`.
    pub const KEYWORD: Param<Self, kind::Token> = Param::new("keyword");
    /// `location`: a token parameter on `ResearchStudy.location`.
    pub const LOCATION: Param<Self, kind::Token> = Param::new("location");
    /// `partof`: a reference parameter on `ResearchStudy.partOf`, to ResearchStudy.
    pub const PARTOF: Param<Self, kind::Reference<ResearchStudy>> = Param::new("partof");
    /// `principalinvestigator`: a reference parameter on `ResearchStudy.principalInvestigator`, to Practitioner or
    /// PractitionerRole.
    pub const PRINCIPALINVESTIGATOR: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> =
        Param::new("principalinvestigator");
    /// `protocol`: a reference parameter on `ResearchStudy.protocol`, to PlanDefinition.
    pub const PROTOCOL: Param<Self, kind::Reference<PlanDefinition>> = Param::new("protocol");
    /// `site`: a reference parameter on `ResearchStudy.site`, to Location.
    pub const SITE: Param<Self, kind::Reference<Location>> = Param::new("site");
    /// `sponsor`: a reference parameter on `ResearchStudy.sponsor`, to Organization.
    pub const SPONSOR: Param<Self, kind::Reference<Organization>> = Param::new("sponsor");
    /// `status`: a token parameter on `ResearchStudy.status`.
    pub const STATUS: Param<Self, kind::Token<ResearchStudyStatus>> = Param::new("status");
    /// `title`: a string parameter on `ResearchStudy.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
}

fhir_dsl_runtime::searchable!(ResearchStudy: Practitioner);
