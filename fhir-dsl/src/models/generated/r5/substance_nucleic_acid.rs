//! The SubstanceNucleicAcid resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Attachment, CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, parts};

/// The [`SubstanceNucleicAcid`](https://hl7.org/fhir/R5/substancenucleicacid-definitions.html#SubstanceNucleicAcid)
/// resource.
#[derive(Clone)]
pub struct SubstanceNucleicAcid {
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
    /// `sequenceType`: CodeableConcept, 0..1.
    pub sequence_type: Option<CodeableConcept>,
    /// `numberOfSubunits`: integer, 0..1.
    pub number_of_subunits: Option<i32>,
    /// `areaOfHybridisation`: string, 0..1.
    pub area_of_hybridisation: Option<String>,
    /// `oligoNucleotideType`: CodeableConcept, 0..1.
    pub oligo_nucleotide_type: Option<CodeableConcept>,
    /// `subunit`: SubstanceNucleicAcid.subunit, 0..*.
    pub subunit: Vec<SubstanceNucleicAcidSubunit>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceNucleicAcid 720: id meta implicit_rules language text contained extension modifier_extension sequence_type
    number_of_subunits area_of_hybridisation oligo_nucleotide_type subunit
}

json!(SubstanceNucleicAcid);

/// The
/// [`SubstanceNucleicAcid.subunit`](https://hl7.org/fhir/R5/substancenucleicacid-definitions.html#SubstanceNucleicAcid.subunit)
/// element.
#[derive(Clone)]
pub struct SubstanceNucleicAcidSubunit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `subunit`: integer, 0..1.
    pub subunit: Option<i32>,
    /// `sequence`: string, 0..1.
    pub sequence: Option<String>,
    /// `length`: integer, 0..1.
    pub length: Option<i32>,
    /// `sequenceAttachment`: Attachment, 0..1.
    pub sequence_attachment: Option<Attachment>,
    /// `fivePrime`: CodeableConcept, 0..1.
    pub five_prime: Option<CodeableConcept>,
    /// `threePrime`: CodeableConcept, 0..1.
    pub three_prime: Option<CodeableConcept>,
    /// `linkage`: SubstanceNucleicAcid.subunit.linkage, 0..*.
    pub linkage: Vec<SubstanceNucleicAcidSubunitLinkage>,
    /// `sugar`: SubstanceNucleicAcid.subunit.sugar, 0..*.
    pub sugar: Vec<SubstanceNucleicAcidSubunitSugar>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceNucleicAcidSubunit 721: id extension modifier_extension subunit sequence length sequence_attachment
    five_prime three_prime linkage sugar
}

/// The
/// [`SubstanceNucleicAcid.subunit.linkage`](https://hl7.org/fhir/R5/substancenucleicacid-definitions.html#SubstanceNucleicAcid.subunit.linkage)
/// element.
#[derive(Clone)]
pub struct SubstanceNucleicAcidSubunitLinkage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `connectivity`: string, 0..1.
    pub connectivity: Option<String>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `residueSite`: string, 0..1.
    pub residue_site: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceNucleicAcidSubunitLinkage 722: id extension modifier_extension connectivity identifier name residue_site
}

/// The
/// [`SubstanceNucleicAcid.subunit.sugar`](https://hl7.org/fhir/R5/substancenucleicacid-definitions.html#SubstanceNucleicAcid.subunit.sugar)
/// element.
#[derive(Clone)]
pub struct SubstanceNucleicAcidSubunitSugar {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `residueSite`: string, 0..1.
    pub residue_site: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceNucleicAcidSubunitSugar 723: id extension modifier_extension identifier name residue_site }

resource!(SubstanceNucleicAcid D2 D1 D6);

fhir_dsl_runtime::searchable!(SubstanceNucleicAcid: );
