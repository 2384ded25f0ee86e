//! The SubstanceReferenceInformation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, DocumentReference, Extension, Extra, Identifier, Meta, Narrative, Quantity, Range,
    Reference, parts,
};

/// The
/// [`SubstanceReferenceInformation`](https://hl7.org/fhir/R5/substancereferenceinformation-definitions.html#SubstanceReferenceInformation)
/// resource.
#[derive(Clone)]
pub struct SubstanceReferenceInformation {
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
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `gene`: SubstanceReferenceInformation.gene, 0..*.
    pub gene: Vec<SubstanceReferenceInformationGene>,
    /// `geneElement`: SubstanceReferenceInformation.geneElement, 0..*.
    pub gene_element: Vec<SubstanceReferenceInformationGeneElement>,
    /// `target`: SubstanceReferenceInformation.target, 0..*.
    pub target: Vec<SubstanceReferenceInformationTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceReferenceInformation 733: id meta implicit_rules language text contained extension modifier_extension
    comment gene gene_element target
}

json!(SubstanceReferenceInformation);

/// The
/// [`SubstanceReferenceInformation.gene`](https://hl7.org/fhir/R5/substancereferenceinformation-definitions.html#SubstanceReferenceInformation.gene)
/// element.
#[derive(Clone)]
pub struct SubstanceReferenceInformationGene {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `geneSequenceOrigin`: CodeableConcept, 0..1.
    pub gene_sequence_origin: Option<CodeableConcept>,
    /// `gene`: CodeableConcept, 0..1.
    pub gene: Option<CodeableConcept>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceReferenceInformationGene 734: id extension modifier_extension gene_sequence_origin gene source }

/// The
/// [`SubstanceReferenceInformation.geneElement`](https://hl7.org/fhir/R5/substancereferenceinformation-definitions.html#SubstanceReferenceInformation.geneElement)
/// element.
#[derive(Clone)]
pub struct SubstanceReferenceInformationGeneElement {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `element`: Identifier, 0..1.
    pub element: Option<Identifier>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceReferenceInformationGeneElement 735: id extension modifier_extension r#type element source }

/// The
/// [`SubstanceReferenceInformation.target`](https://hl7.org/fhir/R5/substancereferenceinformation-definitions.html#SubstanceReferenceInformation.target)
/// element.
#[derive(Clone)]
pub struct SubstanceReferenceInformationTarget {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `target`: Identifier, 0..1.
    pub target: Option<Identifier>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `interaction`: CodeableConcept, 0..1.
    pub interaction: Option<CodeableConcept>,
    /// `organism`: CodeableConcept, 0..1.
    pub organism: Option<CodeableConcept>,
    /// `organismType`: CodeableConcept, 0..1.
    pub organism_type: Option<CodeableConcept>,
    /// `amount[x]`: 0..1.
    pub amount: Option<SubstanceReferenceInformationTargetAmount>,
    /// `amountType`: CodeableConcept, 0..1.
    pub amount_type: Option<CodeableConcept>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceReferenceInformationTarget 736: id extension modifier_extension target r#type interaction organism
    organism_type amount amount_type source
}

/// The types of `SubstanceReferenceInformation.target.amount[x]`.
#[derive(Clone)]
pub enum SubstanceReferenceInformationTargetAmount {
    /// `amountQuantity`
    Quantity(Quantity),
    /// `amountRange`
    Range(Box<Range>),
    /// `amountString`
    String(String),
}

choice! { SubstanceReferenceInformationTargetAmount "amount": 0 Quantity 1 Range 2 String }

choice_from! { SubstanceReferenceInformationTargetAmount: Quantity(Quantity) Range(Range) String(String) }

resource!(SubstanceReferenceInformation D2 D2 D1);

fhir_dsl_runtime::searchable!(SubstanceReferenceInformation: );
