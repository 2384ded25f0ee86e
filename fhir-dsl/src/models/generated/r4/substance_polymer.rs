//! The SubstancePolymer resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Attachment, CodeableConcept, Contained, Extension, Extra, Meta, Narrative, SubstanceAmount, parts};

/// The [`SubstancePolymer`](https://hl7.org/fhir/R4/substancepolymer-definitions.html#SubstancePolymer) resource.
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
    /// `class`: CodeableConcept, 0..1.
    pub class: Option<CodeableConcept>,
    /// `geometry`: CodeableConcept, 0..1.
    pub geometry: Option<CodeableConcept>,
    /// `copolymerConnectivity`: CodeableConcept, 0..*.
    pub copolymer_connectivity: Vec<CodeableConcept>,
    /// `modification`: string, 0..*.
    pub modification: Vec<String>,
    /// `monomerSet`: SubstancePolymer.monomerSet, 0..*.
    pub monomer_set: Vec<SubstancePolymerMonomerSet>,
    /// `repeat`: SubstancePolymer.repeat, 0..*.
    pub repeat: Vec<SubstancePolymerRepeat>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymer 561: id meta implicit_rules language text contained extension modifier_extension class geometry
    copolymer_connectivity modification monomer_set repeat
}

json!(SubstancePolymer);

/// The
/// [`SubstancePolymer.monomerSet`](https://hl7.org/fhir/R4/substancepolymer-definitions.html#SubstancePolymer.monomerSet)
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

record! { SubstancePolymerMonomerSet 562: id extension modifier_extension ratio_type starting_material }

/// The
/// [`SubstancePolymer.monomerSet.startingMaterial`](https://hl7.org/fhir/R4/substancepolymer-definitions.html#SubstancePolymer.monomerSet.startingMaterial)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerMonomerSetStartingMaterial {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `material`: CodeableConcept, 0..1.
    pub material: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `isDefining`: boolean, 0..1.
    pub is_defining: Option<bool>,
    /// `amount`: SubstanceAmount, 0..1.
    pub amount: Option<SubstanceAmount>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerMonomerSetStartingMaterial 563: id extension modifier_extension material r#type is_defining amount
}

/// The [`SubstancePolymer.repeat`](https://hl7.org/fhir/R4/substancepolymer-definitions.html#SubstancePolymer.repeat)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerRepeat {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `numberOfUnits`: integer, 0..1.
    pub number_of_units: Option<i32>,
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
    SubstancePolymerRepeat 564: id extension modifier_extension number_of_units average_molecular_formula
    repeat_unit_amount_type repeat_unit
}

/// The
/// [`SubstancePolymer.repeat.repeatUnit`](https://hl7.org/fhir/R4/substancepolymer-definitions.html#SubstancePolymer.repeat.repeatUnit)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerRepeatRepeatUnit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `orientationOfPolymerisation`: CodeableConcept, 0..1.
    pub orientation_of_polymerisation: Option<CodeableConcept>,
    /// `repeatUnit`: string, 0..1.
    pub repeat_unit: Option<String>,
    /// `amount`: SubstanceAmount, 0..1.
    pub amount: Option<SubstanceAmount>,
    /// `degreeOfPolymerisation`: SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation, 0..*.
    pub degree_of_polymerisation: Vec<SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation>,
    /// `structuralRepresentation`: SubstancePolymer.repeat.repeatUnit.structuralRepresentation, 0..*.
    pub structural_representation: Vec<SubstancePolymerRepeatRepeatUnitStructuralRepresentation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerRepeatRepeatUnit 565: id extension modifier_extension orientation_of_polymerisation repeat_unit
    amount degree_of_polymerisation structural_representation
}

/// The
/// [`SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation`](https://hl7.org/fhir/R4/substancepolymer-definitions.html#SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation)
/// element.
#[derive(Clone)]
pub struct SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `degree`: CodeableConcept, 0..1.
    pub degree: Option<CodeableConcept>,
    /// `amount`: SubstanceAmount, 0..1.
    pub amount: Option<SubstanceAmount>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation 566: id extension modifier_extension degree amount }

/// The
/// [`SubstancePolymer.repeat.repeatUnit.structuralRepresentation`](https://hl7.org/fhir/R4/substancepolymer-definitions.html#SubstancePolymer.repeat.repeatUnit.structuralRepresentation)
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
    /// `attachment`: Attachment, 0..1.
    pub attachment: Option<Attachment>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstancePolymerRepeatRepeatUnitStructuralRepresentation 567: id extension modifier_extension r#type representation
    attachment
}

resource!(SubstancePolymer D2 D0 D4);

fhir_dsl_runtime::searchable!(SubstancePolymer: );
