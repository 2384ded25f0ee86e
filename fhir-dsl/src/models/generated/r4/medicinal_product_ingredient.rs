//! The MedicinalProductIngredient resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, Organization, Ratio, Reference, parts,
};

/// The
/// [`MedicinalProductIngredient`](https://hl7.org/fhir/R4/medicinalproductingredient-definitions.html#MedicinalProductIngredient)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductIngredient {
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
    /// `role`: CodeableConcept, 1..1.
    pub role: Option<CodeableConcept>,
    /// `allergenicIndicator`: boolean, 0..1.
    pub allergenic_indicator: Option<bool>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `specifiedSubstance`: MedicinalProductIngredient.specifiedSubstance, 0..*.
    pub specified_substance: Vec<MedicinalProductIngredientSpecifiedSubstance>,
    /// `substance`: MedicinalProductIngredient.substance, 0..1.
    pub substance: Option<MedicinalProductIngredientSubstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductIngredient 389: id meta implicit_rules language text contained extension modifier_extension
    identifier role allergenic_indicator manufacturer specified_substance substance
}

json!(MedicinalProductIngredient);

/// The
/// [`MedicinalProductIngredient.specifiedSubstance`](https://hl7.org/fhir/R4/medicinalproductingredient-definitions.html#MedicinalProductIngredient.specifiedSubstance)
/// element.
#[derive(Clone)]
pub struct MedicinalProductIngredientSpecifiedSubstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `group`: CodeableConcept, 1..1.
    pub group: Option<CodeableConcept>,
    /// `confidentiality`: CodeableConcept, 0..1.
    pub confidentiality: Option<CodeableConcept>,
    /// `strength`: MedicinalProductIngredient.specifiedSubstance.strength, 0..*.
    pub strength: Vec<MedicinalProductIngredientSpecifiedSubstanceStrength>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductIngredientSpecifiedSubstance 390: id extension modifier_extension code group confidentiality
    strength
}

/// The
/// [`MedicinalProductIngredient.specifiedSubstance.strength`](https://hl7.org/fhir/R4/medicinalproductingredient-definitions.html#MedicinalProductIngredient.specifiedSubstance.strength)
/// element.
#[derive(Clone)]
pub struct MedicinalProductIngredientSpecifiedSubstanceStrength {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `presentation`: Ratio, 1..1.
    pub presentation: Option<Ratio>,
    /// `presentationLowLimit`: Ratio, 0..1. It can change the meaning of the rest.
    pub presentation_low_limit: Option<Ratio>,
    /// `concentration`: Ratio, 0..1.
    pub concentration: Option<Ratio>,
    /// `concentrationLowLimit`: Ratio, 0..1. It can change the meaning of the rest.
    pub concentration_low_limit: Option<Ratio>,
    /// `measurementPoint`: string, 0..1.
    pub measurement_point: Option<String>,
    /// `country`: CodeableConcept, 0..*.
    pub country: Vec<CodeableConcept>,
    /// `referenceStrength`: MedicinalProductIngredient.specifiedSubstance.strength.referenceStrength, 0..*.
    pub reference_strength: Vec<MedicinalProductIngredientSpecifiedSubstanceStrengthReferenceStrength>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductIngredientSpecifiedSubstanceStrength 391: id extension modifier_extension presentation
    presentation_low_limit concentration concentration_low_limit measurement_point country reference_strength
}

/// The
/// [`MedicinalProductIngredient.specifiedSubstance.strength.referenceStrength`](https://hl7.org/fhir/R4/medicinalproductingredient-definitions.html#MedicinalProductIngredient.specifiedSubstance.strength.referenceStrength)
/// element.
#[derive(Clone)]
pub struct MedicinalProductIngredientSpecifiedSubstanceStrengthReferenceStrength {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `substance`: CodeableConcept, 0..1.
    pub substance: Option<CodeableConcept>,
    /// `strength`: Ratio, 1..1.
    pub strength: Option<Ratio>,
    /// `strengthLowLimit`: Ratio, 0..1.
    pub strength_low_limit: Option<Ratio>,
    /// `measurementPoint`: string, 0..1.
    pub measurement_point: Option<String>,
    /// `country`: CodeableConcept, 0..*.
    pub country: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductIngredientSpecifiedSubstanceStrengthReferenceStrength 392: id extension modifier_extension substance
    strength strength_low_limit measurement_point country
}

/// The
/// [`MedicinalProductIngredient.substance`](https://hl7.org/fhir/R4/medicinalproductingredient-definitions.html#MedicinalProductIngredient.substance)
/// element.
#[derive(Clone)]
pub struct MedicinalProductIngredientSubstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `strength`: MedicinalProductIngredient.specifiedSubstance.strength, 0..*.
    pub strength: Vec<MedicinalProductIngredientSpecifiedSubstanceStrength>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductIngredientSubstance 393: id extension modifier_extension code strength }

resource!(MedicinalProductIngredient D1 D2 D4);

fhir_dsl_runtime::searchable!(MedicinalProductIngredient: );
