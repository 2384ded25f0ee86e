//! The MolecularSequence resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, Extension, Extra, Identifier, Meta, Narrative, Observation, Organization,
    OrientationType, Patient, QualityType, Quantity, Reference, RepositoryType, SequenceType, Specimen, StrandType,
    parts,
};
use crate::{Decimal, Param, kind};

/// The [`MolecularSequence`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence) resource.
#[derive(Clone)]
pub struct MolecularSequence {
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
    /// `type`: code, 0..1.
    pub r#type: Option<SequenceType>,
    /// `coordinateSystem`: integer, 1..1.
    pub coordinate_system: Option<i32>,
    /// `patient`: Reference, 0..1.
    pub patient: Option<Reference<Patient>>,
    /// `specimen`: Reference, 0..1.
    pub specimen: Option<Reference<Specimen>>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<Device>>,
    /// `performer`: Reference, 0..1.
    pub performer: Option<Reference<Organization>>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `referenceSeq`: MolecularSequence.referenceSeq, 0..1.
    pub reference_seq: Option<MolecularSequenceReferenceSeq>,
    /// `variant`: MolecularSequence.variant, 0..*.
    pub variant: Vec<MolecularSequenceVariant>,
    /// `observedSeq`: string, 0..1.
    pub observed_seq: Option<String>,
    /// `quality`: MolecularSequence.quality, 0..*.
    pub quality: Vec<MolecularSequenceQuality>,
    /// `readCoverage`: integer, 0..1.
    pub read_coverage: Option<i32>,
    /// `repository`: MolecularSequence.repository, 0..*.
    pub repository: Vec<MolecularSequenceRepository>,
    /// `pointer`: Reference, 0..*.
    pub pointer: Vec<Reference<MolecularSequence>>,
    /// `structureVariant`: MolecularSequence.structureVariant, 0..*.
    pub structure_variant: Vec<MolecularSequenceStructureVariant>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequence 444: id meta implicit_rules language text contained extension modifier_extension identifier r#type
    coordinate_system patient specimen device performer quantity reference_seq variant observed_seq quality
    read_coverage repository pointer structure_variant
}

json!(MolecularSequence);

/// The
/// [`MolecularSequence.quality`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.quality)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceQuality {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<QualityType>,
    /// `standardSequence`: CodeableConcept, 0..1.
    pub standard_sequence: Option<CodeableConcept>,
    /// `start`: integer, 0..1.
    pub start: Option<i32>,
    /// `end`: integer, 0..1.
    pub end: Option<i32>,
    /// `score`: Quantity, 0..1.
    pub score: Option<Quantity>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `truthTP`: decimal, 0..1.
    pub truth_tp: Option<Decimal>,
    /// `queryTP`: decimal, 0..1.
    pub query_tp: Option<Decimal>,
    /// `truthFN`: decimal, 0..1.
    pub truth_fn: Option<Decimal>,
    /// `queryFP`: decimal, 0..1.
    pub query_fp: Option<Decimal>,
    /// `gtFP`: decimal, 0..1.
    pub gt_fp: Option<Decimal>,
    /// `precision`: decimal, 0..1.
    pub precision: Option<Decimal>,
    /// `recall`: decimal, 0..1.
    pub recall: Option<Decimal>,
    /// `fScore`: decimal, 0..1.
    pub f_score: Option<Decimal>,
    /// `roc`: MolecularSequence.quality.roc, 0..1.
    pub roc: Option<MolecularSequenceQualityRoc>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceQuality 445: id extension modifier_extension r#type standard_sequence start end score method
    truth_tp query_tp truth_fn query_fp gt_fp precision recall f_score roc
}

/// The
/// [`MolecularSequence.quality.roc`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.quality.roc)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceQualityRoc {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `score`: integer, 0..*.
    pub score: Vec<i32>,
    /// `numTP`: integer, 0..*.
    pub num_tp: Vec<i32>,
    /// `numFP`: integer, 0..*.
    pub num_fp: Vec<i32>,
    /// `numFN`: integer, 0..*.
    pub num_fn: Vec<i32>,
    /// `precision`: decimal, 0..*.
    pub precision: Vec<Decimal>,
    /// `sensitivity`: decimal, 0..*.
    pub sensitivity: Vec<Decimal>,
    /// `fMeasure`: decimal, 0..*.
    pub f_measure: Vec<Decimal>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceQualityRoc 446: id extension modifier_extension score num_tp num_fp num_fn precision sensitivity
    f_measure
}

/// The
/// [`MolecularSequence.referenceSeq`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.referenceSeq)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceReferenceSeq {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `chromosome`: CodeableConcept, 0..1.
    pub chromosome: Option<CodeableConcept>,
    /// `genomeBuild`: string, 0..1.
    pub genome_build: Option<String>,
    /// `orientation`: code, 0..1.
    pub orientation: Option<OrientationType>,
    /// `referenceSeqId`: CodeableConcept, 0..1.
    pub reference_seq_id: Option<CodeableConcept>,
    /// `referenceSeqPointer`: Reference, 0..1.
    pub reference_seq_pointer: Option<Reference<MolecularSequence>>,
    /// `referenceSeqString`: string, 0..1.
    pub reference_seq_string: Option<String>,
    /// `strand`: code, 0..1.
    pub strand: Option<StrandType>,
    /// `windowStart`: integer, 0..1.
    pub window_start: Option<i32>,
    /// `windowEnd`: integer, 0..1.
    pub window_end: Option<i32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceReferenceSeq 447: id extension modifier_extension chromosome genome_build orientation
    reference_seq_id reference_seq_pointer reference_seq_string strand window_start window_end
}

/// The
/// [`MolecularSequence.repository`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.repository)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceRepository {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<RepositoryType>,
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `datasetId`: string, 0..1.
    pub dataset_id: Option<String>,
    /// `variantsetId`: string, 0..1.
    pub variantset_id: Option<String>,
    /// `readsetId`: string, 0..1.
    pub readset_id: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceRepository 448: id extension modifier_extension r#type url name dataset_id variantset_id readset_id
}

/// The
/// [`MolecularSequence.structureVariant`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.structureVariant)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceStructureVariant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `variantType`: CodeableConcept, 0..1.
    pub variant_type: Option<CodeableConcept>,
    /// `exact`: boolean, 0..1.
    pub exact: Option<bool>,
    /// `length`: integer, 0..1.
    pub length: Option<i32>,
    /// `outer`: MolecularSequence.structureVariant.outer, 0..1.
    pub outer: Option<MolecularSequenceStructureVariantOuter>,
    /// `inner`: MolecularSequence.structureVariant.inner, 0..1.
    pub inner: Option<MolecularSequenceStructureVariantInner>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MolecularSequenceStructureVariant 449: id extension modifier_extension variant_type exact length outer inner }

/// The
/// [`MolecularSequence.structureVariant.inner`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.structureVariant.inner)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceStructureVariantInner {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `start`: integer, 0..1.
    pub start: Option<i32>,
    /// `end`: integer, 0..1.
    pub end: Option<i32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MolecularSequenceStructureVariantInner 450: id extension modifier_extension start end }

/// The
/// [`MolecularSequence.structureVariant.outer`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.structureVariant.outer)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceStructureVariantOuter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `start`: integer, 0..1.
    pub start: Option<i32>,
    /// `end`: integer, 0..1.
    pub end: Option<i32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MolecularSequenceStructureVariantOuter 451: id extension modifier_extension start end }

/// The
/// [`MolecularSequence.variant`](https://hl7.org/fhir/R4B/molecularsequence-definitions.html#MolecularSequence.variant)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceVariant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `start`: integer, 0..1.
    pub start: Option<i32>,
    /// `end`: integer, 0..1.
    pub end: Option<i32>,
    /// `observedAllele`: string, 0..1.
    pub observed_allele: Option<String>,
    /// `referenceAllele`: string, 0..1.
    pub reference_allele: Option<String>,
    /// `cigar`: string, 0..1.
    pub cigar: Option<String>,
    /// `variantPointer`: Reference, 0..1.
    pub variant_pointer: Option<Reference<Observation>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceVariant 452: id extension modifier_extension start end observed_allele reference_allele cigar
    variant_pointer
}

resource!(MolecularSequence D1 D3 D0);

impl MolecularSequence {
    /// `chromosome`: a token parameter on `MolecularSequence.referenceSeq.chromosome`.
    pub const CHROMOSOME: Param<Self, kind::Token> = Param::new("chromosome");
    /// `chromosome-variant-coordinate`: a composite parameter on `MolecularSequence.variant`, of `chromosome` and
    /// `variant-start` and `variant-end`.
    pub const CHROMOSOME_VARIANT_COORDINATE: Param<Self, kind::Composite<(kind::Token, kind::Number, kind::Number)>> =
        Param::new("chromosome-variant-coordinate");
    /// `chromosome-window-coordinate`: a composite parameter on `MolecularSequence.referenceSeq`, of `chromosome` and
    /// `window-start` and `window-end`.
    pub const CHROMOSOME_WINDOW_COORDINATE: Param<Self, kind::Composite<(kind::Token, kind::Number, kind::Number)>> =
        Param::new("chromosome-window-coordinate");
    /// `identifier`: a token parameter on `MolecularSequence.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `MolecularSequence.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `referenceseqid`: a token parameter on `MolecularSequence.referenceSeq.referenceSeqId`.
    pub const REFERENCESEQID: Param<Self, kind::Token> = Param::new("referenceseqid");
    /// `referenceseqid-variant-coordinate`: a composite parameter on `MolecularSequence.variant`, of `referenceseqid`
    /// and `variant-start` and `variant-end`.
    pub const REFERENCESEQID_VARIANT_COORDINATE: Param<
        Self,
        kind::Composite<(kind::Token, kind::Number, kind::Number)>,
    > = Param::new("referenceseqid-variant-coordinate");
    /// `referenceseqid-window-coordinate`: a composite parameter on `MolecularSequence.referenceSeq`, of
    /// `referenceseqid` and `window-start` and `window-end`.
    pub const REFERENCESEQID_WINDOW_COORDINATE: Param<
        Self,
        kind::Composite<(kind::Token, kind::Number, kind::Number)>,
    > = Param::new("referenceseqid-window-coordinate");
    /// `type`: a token parameter on `MolecularSequence.type`.
    pub const TYPE: Param<Self, kind::Token<SequenceType>> = Param::new("type");
    /// `variant-end`: a number parameter on `MolecularSequence.variant.end`.
    pub const VARIANT_END: Param<Self, kind::Number> = Param::new("variant-end");
    /// `variant-start`: a number parameter on `MolecularSequence.variant.start`.
    pub const VARIANT_START: Param<Self, kind::Number> = Param::new("variant-start");
    /// `window-end`: a number parameter on `MolecularSequence.referenceSeq.windowEnd`.
    pub const WINDOW_END: Param<Self, kind::Number> = Param::new("window-end");
    /// `window-start`: a number parameter on `MolecularSequence.referenceSeq.windowStart`.
    pub const WINDOW_START: Param<Self, kind::Number> = Param::new("window-start");
}

fhir_dsl_runtime::searchable!(MolecularSequence: Patient);
