//! The EffectEvidenceSynthesis resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, ContactDetail, Contained, EvidenceVariable, ExposureState, Extension, Extra,
    Identifier, Meta, Narrative, Period, PublicationStatus, Reference, RelatedArtifact, RiskEvidenceSynthesis,
    UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The
/// [`EffectEvidenceSynthesis`](https://hl7.org/fhir/R4/effectevidencesynthesis-definitions.html#EffectEvidenceSynthesis)
/// resource.
#[derive(Clone)]
pub struct EffectEvidenceSynthesis {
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
    /// `exposure`: Reference, 1..1.
    pub exposure: Option<Reference<EvidenceVariable>>,
    /// `exposureAlternative`: Reference, 1..1.
    pub exposure_alternative: Option<Reference<EvidenceVariable>>,
    /// `outcome`: Reference, 1..1.
    pub outcome: Option<Reference<EvidenceVariable>>,
    /// `sampleSize`: EffectEvidenceSynthesis.sampleSize, 0..1.
    pub sample_size: Option<EffectEvidenceSynthesisSampleSize>,
    /// `resultsByExposure`: EffectEvidenceSynthesis.resultsByExposure, 0..*.
    pub results_by_exposure: Vec<EffectEvidenceSynthesisResultsByExposure>,
    /// `effectEstimate`: EffectEvidenceSynthesis.effectEstimate, 0..*.
    pub effect_estimate: Vec<EffectEvidenceSynthesisEffectEstimate>,
    /// `certainty`: EffectEvidenceSynthesis.certainty, 0..*.
    pub certainty: Vec<EffectEvidenceSynthesisCertainty>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EffectEvidenceSynthesis 198: id meta implicit_rules language text contained extension modifier_extension url
    identifier version name title status date publisher contact description note use_context jurisdiction copyright
    approval_date last_review_date effective_period topic author editor reviewer endorser related_artifact
    synthesis_type study_type population exposure exposure_alternative outcome sample_size results_by_exposure
    effect_estimate certainty
}

json!(EffectEvidenceSynthesis);

/// The
/// [`EffectEvidenceSynthesis.certainty`](https://hl7.org/fhir/R4/effectevidencesynthesis-definitions.html#EffectEvidenceSynthesis.certainty)
/// element.
#[derive(Clone)]
pub struct EffectEvidenceSynthesisCertainty {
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
    /// `certaintySubcomponent`: EffectEvidenceSynthesis.certainty.certaintySubcomponent, 0..*.
    pub certainty_subcomponent: Vec<EffectEvidenceSynthesisCertaintyCertaintySubcomponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EffectEvidenceSynthesisCertainty 199: id extension modifier_extension rating note certainty_subcomponent }

/// The
/// [`EffectEvidenceSynthesis.certainty.certaintySubcomponent`](https://hl7.org/fhir/R4/effectevidencesynthesis-definitions.html#EffectEvidenceSynthesis.certainty.certaintySubcomponent)
/// element.
#[derive(Clone)]
pub struct EffectEvidenceSynthesisCertaintyCertaintySubcomponent {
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

record! {
    EffectEvidenceSynthesisCertaintyCertaintySubcomponent 200: id extension modifier_extension r#type rating note
}

/// The
/// [`EffectEvidenceSynthesis.effectEstimate`](https://hl7.org/fhir/R4/effectevidencesynthesis-definitions.html#EffectEvidenceSynthesis.effectEstimate)
/// element.
#[derive(Clone)]
pub struct EffectEvidenceSynthesisEffectEstimate {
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
    /// `variantState`: CodeableConcept, 0..1.
    pub variant_state: Option<CodeableConcept>,
    /// `value`: decimal, 0..1.
    pub value: Option<Decimal>,
    /// `unitOfMeasure`: CodeableConcept, 0..1.
    pub unit_of_measure: Option<CodeableConcept>,
    /// `precisionEstimate`: EffectEvidenceSynthesis.effectEstimate.precisionEstimate, 0..*.
    pub precision_estimate: Vec<EffectEvidenceSynthesisEffectEstimatePrecisionEstimate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EffectEvidenceSynthesisEffectEstimate 201: id extension modifier_extension description r#type variant_state value
    unit_of_measure precision_estimate
}

/// The
/// [`EffectEvidenceSynthesis.effectEstimate.precisionEstimate`](https://hl7.org/fhir/R4/effectevidencesynthesis-definitions.html#EffectEvidenceSynthesis.effectEstimate.precisionEstimate)
/// element.
#[derive(Clone)]
pub struct EffectEvidenceSynthesisEffectEstimatePrecisionEstimate {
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

record! {
    EffectEvidenceSynthesisEffectEstimatePrecisionEstimate 202: id extension modifier_extension r#type level from to
}

/// The
/// [`EffectEvidenceSynthesis.resultsByExposure`](https://hl7.org/fhir/R4/effectevidencesynthesis-definitions.html#EffectEvidenceSynthesis.resultsByExposure)
/// element.
#[derive(Clone)]
pub struct EffectEvidenceSynthesisResultsByExposure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `exposureState`: code, 0..1.
    pub exposure_state: Option<ExposureState>,
    /// `variantState`: CodeableConcept, 0..1.
    pub variant_state: Option<CodeableConcept>,
    /// `riskEvidenceSynthesis`: Reference, 1..1.
    pub risk_evidence_synthesis: Option<Reference<RiskEvidenceSynthesis>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EffectEvidenceSynthesisResultsByExposure 203: id extension modifier_extension description exposure_state
    variant_state risk_evidence_synthesis
}

/// The
/// [`EffectEvidenceSynthesis.sampleSize`](https://hl7.org/fhir/R4/effectevidencesynthesis-definitions.html#EffectEvidenceSynthesis.sampleSize)
/// element.
#[derive(Clone)]
pub struct EffectEvidenceSynthesisSampleSize {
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
    EffectEvidenceSynthesisSampleSize 204: id extension modifier_extension description number_of_studies
    number_of_participants
}

resource!(EffectEvidenceSynthesis D0 D5 D2);

impl EffectEvidenceSynthesis {
    /// `context`: a token parameter on `(EffectEvidenceSynthesis.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(EffectEvidenceSynthesis.useContext.value as Quantity) |
    /// (EffectEvidenceSynthesis.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `EffectEvidenceSynthesis.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `EffectEvidenceSynthesis.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `EffectEvidenceSynthesis.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `EffectEvidenceSynthesis.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `EffectEvidenceSynthesis.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `EffectEvidenceSynthesis.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `EffectEvidenceSynthesis.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `EffectEvidenceSynthesis.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `EffectEvidenceSynthesis.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `EffectEvidenceSynthesis.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `EffectEvidenceSynthesis.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `EffectEvidenceSynthesis.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `EffectEvidenceSynthesis.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `EffectEvidenceSynthesis.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(EffectEvidenceSynthesis: );
