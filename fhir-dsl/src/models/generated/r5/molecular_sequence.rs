//! The MolecularSequence resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, BiologicallyDerivedProduct, CodeableConcept, Contained, Device, Extension, Extra, Group, Identifier,
    Meta, Narrative, NutritionProduct, Organization, OrientationType, Patient, Range, Reference, SequenceType,
    Specimen, StrandType, Substance, parts,
};
use crate::{AnyIncluded, Param, kind};

/// The [`MolecularSequence`](https://hl7.org/fhir/R5/molecularsequence-definitions.html#MolecularSequence) resource.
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
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(BiologicallyDerivedProduct, Group, NutritionProduct, Patient, Substance)>>,
    /// `focus`: Reference, 0..*.
    pub focus: Vec<Reference>,
    /// `specimen`: Reference, 0..1.
    pub specimen: Option<Reference<Specimen>>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<Device>>,
    /// `performer`: Reference, 0..1.
    pub performer: Option<Reference<Organization>>,
    /// `literal`: string, 0..1.
    pub literal: Option<String>,
    /// `formatted`: Attachment, 0..*.
    pub formatted: Vec<Attachment>,
    /// `relative`: MolecularSequence.relative, 0..*.
    pub relative: Vec<MolecularSequenceRelative>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequence 525: id meta implicit_rules language text contained extension modifier_extension identifier r#type
    subject focus specimen device performer literal formatted relative
}

json!(MolecularSequence);

/// The
/// [`MolecularSequence.relative`](https://hl7.org/fhir/R5/molecularsequence-definitions.html#MolecularSequence.relative)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceRelative {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `coordinateSystem`: CodeableConcept, 1..1.
    pub coordinate_system: Option<CodeableConcept>,
    /// `ordinalPosition`: integer, 0..1.
    pub ordinal_position: Option<i32>,
    /// `sequenceRange`: Range, 0..1.
    pub sequence_range: Option<Range>,
    /// `startingSequence`: MolecularSequence.relative.startingSequence, 0..1.
    pub starting_sequence: Option<MolecularSequenceRelativeStartingSequence>,
    /// `edit`: MolecularSequence.relative.edit, 0..*.
    pub edit: Vec<MolecularSequenceRelativeEdit>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceRelative 526: id extension modifier_extension coordinate_system ordinal_position sequence_range
    starting_sequence edit
}

/// The
/// [`MolecularSequence.relative.edit`](https://hl7.org/fhir/R5/molecularsequence-definitions.html#MolecularSequence.relative.edit)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceRelativeEdit {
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
    /// `replacementSequence`: string, 0..1.
    pub replacement_sequence: Option<String>,
    /// `replacedSequence`: string, 0..1.
    pub replaced_sequence: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceRelativeEdit 527: id extension modifier_extension start end replacement_sequence replaced_sequence
}

/// The
/// [`MolecularSequence.relative.startingSequence`](https://hl7.org/fhir/R5/molecularsequence-definitions.html#MolecularSequence.relative.startingSequence)
/// element.
#[derive(Clone)]
pub struct MolecularSequenceRelativeStartingSequence {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `genomeAssembly`: CodeableConcept, 0..1.
    pub genome_assembly: Option<CodeableConcept>,
    /// `chromosome`: CodeableConcept, 0..1.
    pub chromosome: Option<CodeableConcept>,
    /// `sequence[x]`: 0..1.
    pub sequence: Option<MolecularSequenceRelativeStartingSequenceSequence>,
    /// `windowStart`: integer, 0..1.
    pub window_start: Option<i32>,
    /// `windowEnd`: integer, 0..1.
    pub window_end: Option<i32>,
    /// `orientation`: code, 0..1.
    pub orientation: Option<OrientationType>,
    /// `strand`: code, 0..1.
    pub strand: Option<StrandType>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MolecularSequenceRelativeStartingSequence 528: id extension modifier_extension genome_assembly chromosome sequence
    window_start window_end orientation strand
}

/// The types of `MolecularSequence.relative.startingSequence.sequence[x]`.
#[derive(Clone)]
pub enum MolecularSequenceRelativeStartingSequenceSequence {
    /// `sequenceCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `sequenceString`
    String(String),
    /// `sequenceReference`
    Reference(Reference<MolecularSequence>),
}

choice! { MolecularSequenceRelativeStartingSequenceSequence "sequence": 0 CodeableConcept 1 String 2 Reference }

choice_from! {
    MolecularSequenceRelativeStartingSequenceSequence: CodeableConcept(CodeableConcept) String(String)
    Reference(Reference<MolecularSequence>)
}

resource!(MolecularSequence D1 D4 D1);

impl MolecularSequence {
    /// `focus`: a reference parameter on `MolecularSequence.focus`.
    pub const FOCUS: Param<Self, kind::Reference<AnyIncluded>> = Param::new("focus");
    /// `identifier`: a token parameter on `MolecularSequence.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `MolecularSequence.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `subject`: a reference parameter on `MolecularSequence.subject`, to BiologicallyDerivedProduct or Group or
    /// NutritionProduct or Patient or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(BiologicallyDerivedProduct, Group, NutritionProduct, Patient, Substance)>,
    > = Param::new("subject");
    /// `type`: a token parameter on `MolecularSequence.type`.
    pub const TYPE: Param<Self, kind::Token<SequenceType>> = Param::new("type");
}

fhir_dsl_runtime::searchable!(MolecularSequence: Patient);
