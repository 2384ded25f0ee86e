//! The SubstancePolymer resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Attachment, CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, Quantity, parts};

/// The [`SubstancePolymer`](https://hl7.org/fhir/R5/substancepolymer-definitions.html#SubstancePolymer) resource.
#[derive(Clone)]
pub struct SubstancePolymer {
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `class`: CodeableConcept, 0..1.
    pub class: Option<CodeableConcept>,
    /// `geometry`: CodeableConcept, 0..1.
    pub geometry: Option<CodeableConcept>,
    /// `copolymerConnectivity`: CodeableConcept, 0..*.
    pub copolymer_connectivity: Vec<CodeableConcept>,
    /// `modification`: string, 0..1.
    pub modification: Option<String>,
    /// `monomerSet`: SubstancePolymer.monomerSet, 0..*.
    pub monomer_set: Vec<SubstancePolymerMonomerSet>,
    /// `repeat`: SubstancePolymer.repeat, 0..*.
    pub repeat: Vec<SubstancePolymerRepeat>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymer 724: id meta implicit_rules language text contained extension modifier_extension identifier class
    geometry copolymer_connectivity modification monomer_set repeat
}

json!(SubstancePolymer);

/// The
/// [`SubstancePolymer.monomerSet`](https://hl7.org/fhir/R5/substancepolymer-definitions.html#SubstancePolymer.monomerSet)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerMonomerSet {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `ratioType`: CodeableConcept, 0..1.
    pub ratio_type: Option<CodeableConcept>,
    /// `startingMaterial`: SubstancePolymer.monomerSet.startingMaterial, 0..*.
    pub starting_material: Vec<SubstancePolymerMonomerSetStartingMaterial>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstancePolymerMonomerSet 725: id extension modifier_extension ratio_type starting_material }

/// The
/// [`SubstancePolymer.monomerSet.startingMaterial`](https://hl7.org/fhir/R5/substancepolymer-definitions.html#SubstancePolymer.monomerSet.startingMaterial)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerMonomerSetStartingMaterial {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `isDefining`: boolean, 0..1.
    pub is_defining: Option<bool>,
    /// `amount`: Quantity, 0..1.
    pub amount: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerMonomerSetStartingMaterial 726: id extension modifier_extension code category is_defining amount
}

/// The [`SubstancePolymer.repeat`](https://hl7.org/fhir/R5/substancepolymer-definitions.html#SubstancePolymer.repeat)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerRepeat {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `averageMolecularFormula`: string, 0..1.
    pub average_molecular_formula: Option<String>,
    /// `repeatUnitAmountType`: CodeableConcept, 0..1.
    pub repeat_unit_amount_type: Option<CodeableConcept>,
    /// `repeatUnit`: SubstancePolymer.repeat.repeatUnit, 0..*.
    pub repeat_unit: Vec<SubstancePolymerRepeatRepeatUnit>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerRepeat 727: id extension modifier_extension average_molecular_formula repeat_unit_amount_type
    repeat_unit
}

/// The
/// [`SubstancePolymer.repeat.repeatUnit`](https://hl7.org/fhir/R5/substancepolymer-definitions.html#SubstancePolymer.repeat.repeatUnit)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerRepeatRepeatUnit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `unit`: string, 0..1.
    pub unit: Option<String>,
    /// `orientation`: CodeableConcept, 0..1.
    pub orientation: Option<CodeableConcept>,
    /// `amount`: integer, 0..1.
    pub amount: Option<i32>,
    /// `degreeOfPolymerisation`: SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation, 0..*.
    pub degree_of_polymerisation: Vec<SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation>,
    /// `structuralRepresentation`: SubstancePolymer.repeat.repeatUnit.structuralRepresentation, 0..*.
    pub structural_representation: Vec<SubstancePolymerRepeatRepeatUnitStructuralRepresentation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerRepeatRepeatUnit 728: id extension modifier_extension unit orientation amount
    degree_of_polymerisation structural_representation
}

/// The
/// [`SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation`](https://hl7.org/fhir/R5/substancepolymer-definitions.html#SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `average`: integer, 0..1.
    pub average: Option<i32>,
    /// `low`: integer, 0..1.
    pub low: Option<i32>,
    /// `high`: integer, 0..1.
    pub high: Option<i32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation 729: id extension modifier_extension r#type average low high
}

/// The
/// [`SubstancePolymer.repeat.repeatUnit.structuralRepresentation`](https://hl7.org/fhir/R5/substancepolymer-definitions.html#SubstancePolymer.repeat.repeatUnit.structuralRepresentation)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerRepeatRepeatUnitStructuralRepresentation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `representation`: string, 0..1.
    pub representation: Option<String>,
    /// `format`: CodeableConcept, 0..1.
    pub format: Option<CodeableConcept>,
    /// `attachment`: Attachment, 0..1.
    pub attachment: Option<Attachment>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerRepeatRepeatUnitStructuralRepresentation 730: id extension modifier_extension r#type representation
    format attachment
}

resource!(SubstancePolymer D2 D1 D7);

fhir_dsl_runtime::searchable!(SubstancePolymer: );
