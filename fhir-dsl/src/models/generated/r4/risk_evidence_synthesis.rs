//! The RiskEvidenceSynthesis resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, ContactDetail, Contained, EvidenceVariable, Extension, Extra, Identifier, Meta,
    Narrative, Period, PublicationStatus, Reference, RelatedArtifact, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The [`RiskEvidenceSynthesis`](https://hl7.org/fhir/R4/riskevidencesynthesis-definitions.html#RiskEvidenceSynthesis)
/// resource.
#[derive(Clone)]
pub struct RiskEvidenceSynthesis {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `topic`: CodeableConcept, 0..*.
    pub topic: Vec<CodeableConcept>,
    /// `author`: ContactDetail, 0..*.
    pub author: Vec<ContactDetail>,
    /// `editor`: ContactDetail, 0..*.
    pub editor: Vec<ContactDetail>,
    /// `reviewer`: ContactDetail, 0..*.
    pub reviewer: Vec<ContactDetail>,
    /// `endorser`: ContactDetail, 0..*.
    pub endorser: Vec<ContactDetail>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `synthesisType`: CodeableConcept, 0..1.
    pub synthesis_type: Option<CodeableConcept>,
    /// `studyType`: CodeableConcept, 0..1.
    pub study_type: Option<CodeableConcept>,
    /// `population`: Reference, 1..1.
    pub population: Option<Reference<EvidenceVariable>>,
    /// `exposure`: Reference, 0..1.
    pub exposure: Option<Reference<EvidenceVariable>>,
    /// `outcome`: Reference, 1..1.
    pub outcome: Option<Reference<EvidenceVariable>>,
    /// `sampleSize`: RiskEvidenceSynthesis.sampleSize, 0..1.
    pub sample_size: Option<RiskEvidenceSynthesisSampleSize>,
    /// `riskEstimate`: RiskEvidenceSynthesis.riskEstimate, 0..1.
    pub risk_estimate: Option<RiskEvidenceSynthesisRiskEstimate>,
    /// `certainty`: RiskEvidenceSynthesis.certainty, 0..*.
    pub certainty: Vec<RiskEvidenceSynthesisCertainty>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RiskEvidenceSynthesis 514: id meta implicit_rules language text contained extension modifier_extension url
    identifier version name title status date publisher contact description note use_context jurisdiction copyright
    approval_date last_review_date effective_period topic author editor reviewer endorser related_artifact
    synthesis_type study_type population exposure outcome sample_size risk_estimate certainty
}

json!(RiskEvidenceSynthesis);

/// The
/// [`RiskEvidenceSynthesis.certainty`](https://hl7.org/fhir/R4/riskevidencesynthesis-definitions.html#RiskEvidenceSynthesis.certainty)
/// element.
#[derive(Clone)]
pub struct RiskEvidenceSynthesisCertainty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `rating`: CodeableConcept, 0..*.
    pub rating: Vec<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `certaintySubcomponent`: RiskEvidenceSynthesis.certainty.certaintySubcomponent, 0..*.
    pub certainty_subcomponent: Vec<RiskEvidenceSynthesisCertaintyCertaintySubcomponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RiskEvidenceSynthesisCertainty 515: id extension modifier_extension rating note certainty_subcomponent }

/// The
/// [`RiskEvidenceSynthesis.certainty.certaintySubcomponent`](https://hl7.org/fhir/R4/riskevidencesynthesis-definitions.html#RiskEvidenceSynthesis.certainty.certaintySubcomponent)
/// element.
#[derive(Clone)]
pub struct RiskEvidenceSynthesisCertaintyCertaintySubcomponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `rating`: CodeableConcept, 0..*.
    pub rating: Vec<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RiskEvidenceSynthesisCertaintyCertaintySubcomponent 516: id extension modifier_extension r#type rating note }

/// The
/// [`RiskEvidenceSynthesis.riskEstimate`](https://hl7.org/fhir/R4/riskevidencesynthesis-definitions.html#RiskEvidenceSynthesis.riskEstimate)
/// element.
#[derive(Clone)]
pub struct RiskEvidenceSynthesisRiskEstimate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `value`: decimal, 0..1.
    pub value: Option<Decimal>,
    /// `unitOfMeasure`: CodeableConcept, 0..1.
    pub unit_of_measure: Option<CodeableConcept>,
    /// `denominatorCount`: integer, 0..1.
    pub denominator_count: Option<i32>,
    /// `numeratorCount`: integer, 0..1.
    pub numerator_count: Option<i32>,
    /// `precisionEstimate`: RiskEvidenceSynthesis.riskEstimate.precisionEstimate, 0..*.
    pub precision_estimate: Vec<RiskEvidenceSynthesisRiskEstimatePrecisionEstimate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RiskEvidenceSynthesisRiskEstimate 517: id extension modifier_extension description r#type value unit_of_measure
    denominator_count numerator_count precision_estimate
}

/// The
/// [`RiskEvidenceSynthesis.riskEstimate.precisionEstimate`](https://hl7.org/fhir/R4/riskevidencesynthesis-definitions.html#RiskEvidenceSynthesis.riskEstimate.precisionEstimate)
/// element.
#[derive(Clone)]
pub struct RiskEvidenceSynthesisRiskEstimatePrecisionEstimate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `level`: decimal, 0..1.
    pub level: Option<Decimal>,
    /// `from`: decimal, 0..1.
    pub from: Option<Decimal>,
    /// `to`: decimal, 0..1.
    pub to: Option<Decimal>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RiskEvidenceSynthesisRiskEstimatePrecisionEstimate 518: id extension modifier_extension r#type level from to }

/// The
/// [`RiskEvidenceSynthesis.sampleSize`](https://hl7.org/fhir/R4/riskevidencesynthesis-definitions.html#RiskEvidenceSynthesis.sampleSize)
/// element.
#[derive(Clone)]
pub struct RiskEvidenceSynthesisSampleSize {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `numberOfStudies`: integer, 0..1.
    pub number_of_studies: Option<i32>,
    /// `numberOfParticipants`: integer, 0..1.
    pub number_of_participants: Option<i32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RiskEvidenceSynthesisSampleSize 519: id extension modifier_extension description number_of_studies
    number_of_participants
}

resource!(RiskEvidenceSynthesis D1 D7 D0);

impl RiskEvidenceSynthesis {
    /// `context`: a token parameter on `(RiskEvidenceSynthesis.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(RiskEvidenceSynthesis.useContext.value as Quantity) |
    /// (RiskEvidenceSynthesis.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `RiskEvidenceSynthesis.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `RiskEvidenceSynthesis.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `RiskEvidenceSynthesis.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `RiskEvidenceSynthesis.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `RiskEvidenceSynthesis.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `RiskEvidenceSynthesis.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `RiskEvidenceSynthesis.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `RiskEvidenceSynthesis.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `RiskEvidenceSynthesis.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `RiskEvidenceSynthesis.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `RiskEvidenceSynthesis.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `RiskEvidenceSynthesis.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `RiskEvidenceSynthesis.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `RiskEvidenceSynthesis.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(RiskEvidenceSynthesis: );
