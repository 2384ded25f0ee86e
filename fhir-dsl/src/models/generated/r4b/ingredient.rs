//! The Ingredient resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AdministrableProductDefinition, CodeableConcept, CodeableReference, Contained, Extension, Extra, Identifier,
    IngredientManufacturerRole, ManufacturedItemDefinition, MedicinalProductDefinition, Meta, Narrative, Organization,
    PublicationStatus, Ratio, RatioRange, Reference, SubstanceDefinition, parts,
};
use crate::{Param, kind};

/// The [`Ingredient`](https://hl7.org/fhir/R4B/ingredient-definitions.html#Ingredient) resource.
#[derive(Clone)]
pub struct Ingredient {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `for`: Reference, 0..*.
    pub r#for: Vec<Reference<(AdministrableProductDefinition, ManufacturedItemDefinition, MedicinalProductDefinition)>>,
    /// `role`: CodeableConcept, 1..1.
    pub role: Option<CodeableConcept>,
    /// `function`: CodeableConcept, 0..*.
    pub function: Vec<CodeableConcept>,
    /// `allergenicIndicator`: boolean, 0..1.
    pub allergenic_indicator: Option<bool>,
    /// `manufacturer`: Ingredient.manufacturer, 0..*.
    pub manufacturer: Vec<IngredientManufacturer>,
    /// `substance`: Ingredient.substance, 1..1.
    pub substance: Option<IngredientSubstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Ingredient 353: id meta implicit_rules language text contained extension modifier_extension identifier status r#for
    role function allergenic_indicator manufacturer substance
}

json!(Ingredient);

/// The [`Ingredient.manufacturer`](https://hl7.org/fhir/R4B/ingredient-definitions.html#Ingredient.manufacturer)
/// element.
#[derive(Clone)]
pub struct IngredientManufacturer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: code, 0..1.
    pub role: Option<IngredientManufacturerRole>,
    /// `manufacturer`: Reference, 1..1.
    pub manufacturer: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { IngredientManufacturer 354: id extension modifier_extension role manufacturer }

/// The [`Ingredient.substance`](https://hl7.org/fhir/R4B/ingredient-definitions.html#Ingredient.substance) element.
#[derive(Clone)]
pub struct IngredientSubstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableReference to SubstanceDefinition, 1..1.
    pub code: Option<CodeableReference>,
    /// `strength`: Ingredient.substance.strength, 0..*.
    pub strength: Vec<IngredientSubstanceStrength>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { IngredientSubstance 355: id extension modifier_extension code strength }

/// The
/// [`Ingredient.substance.strength`](https://hl7.org/fhir/R4B/ingredient-definitions.html#Ingredient.substance.strength)
/// element.
#[derive(Clone)]
pub struct IngredientSubstanceStrength {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `presentation[x]`: 0..1.
    pub presentation: Option<IngredientSubstanceStrengthPresentation>,
    /// `textPresentation`: string, 0..1.
    pub text_presentation: Option<String>,
    /// `concentration[x]`: 0..1.
    pub concentration: Option<IngredientSubstanceStrengthConcentration>,
    /// `textConcentration`: string, 0..1.
    pub text_concentration: Option<String>,
    /// `measurementPoint`: string, 0..1.
    pub measurement_point: Option<String>,
    /// `country`: CodeableConcept, 0..*.
    pub country: Vec<CodeableConcept>,
    /// `referenceStrength`: Ingredient.substance.strength.referenceStrength, 0..*.
    pub reference_strength: Vec<IngredientSubstanceStrengthReferenceStrength>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    IngredientSubstanceStrength 356: id extension modifier_extension presentation text_presentation concentration
    text_concentration measurement_point country reference_strength
}

/// The types of `Ingredient.substance.strength.presentation[x]`.
#[derive(Clone)]
pub enum IngredientSubstanceStrengthPresentation {
    /// `presentationRatio`
    Ratio(Box<Ratio>),
    /// `presentationRatioRange`
    RatioRange(Box<RatioRange>),
}

choice! { IngredientSubstanceStrengthPresentation "presentation": 0 Ratio 1 RatioRange }

choice_from! { IngredientSubstanceStrengthPresentation: Ratio(Ratio) RatioRange(RatioRange) }

/// The types of `Ingredient.substance.strength.concentration[x]`.
#[derive(Clone)]
pub enum IngredientSubstanceStrengthConcentration {
    /// `concentrationRatio`
    Ratio(Box<Ratio>),
    /// `concentrationRatioRange`
    RatioRange(Box<RatioRange>),
}

choice! { IngredientSubstanceStrengthConcentration "concentration": 0 Ratio 1 RatioRange }

choice_from! { IngredientSubstanceStrengthConcentration: Ratio(Ratio) RatioRange(RatioRange) }

/// The
/// [`Ingredient.substance.strength.referenceStrength`](https://hl7.org/fhir/R4B/ingredient-definitions.html#Ingredient.substance.strength.referenceStrength)
/// element.
#[derive(Clone)]
pub struct IngredientSubstanceStrengthReferenceStrength {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `substance`: CodeableReference to SubstanceDefinition, 0..1.
    pub substance: Option<CodeableReference>,
    /// `strength[x]`: 1..1.
    pub strength: Option<IngredientSubstanceStrengthReferenceStrengthStrength>,
    /// `measurementPoint`: string, 0..1.
    pub measurement_point: Option<String>,
    /// `country`: CodeableConcept, 0..*.
    pub country: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    IngredientSubstanceStrengthReferenceStrength 357: id extension modifier_extension substance strength
    measurement_point country
}

/// The types of `Ingredient.substance.strength.referenceStrength.strength[x]`.
#[derive(Clone)]
pub enum IngredientSubstanceStrengthReferenceStrengthStrength {
    /// `strengthRatio`
    Ratio(Box<Ratio>),
    /// `strengthRatioRange`
    RatioRange(Box<RatioRange>),
}

choice! { IngredientSubstanceStrengthReferenceStrengthStrength "strength": 0 Ratio 1 RatioRange }

choice_from! { IngredientSubstanceStrengthReferenceStrengthStrength: Ratio(Ratio) RatioRange(RatioRange) }

resource!(Ingredient D1 D0 D4);

impl Ingredient {
    /// `for`: a reference parameter on `Ingredient.for`, to AdministrableProductDefinition or
    /// ManufacturedItemDefinition or MedicinalProductDefinition.
    pub const FOR: Param<
        Self,
        kind::Reference<(AdministrableProductDefinition, ManufacturedItemDefinition, MedicinalProductDefinition)>,
    > = Param::new("for");
    /// `function`: a token parameter on `Ingredient.function`.
    pub const FUNCTION: Param<Self, kind::Token> = Param::new("function");
    /// `identifier`: a token parameter on `Ingredient.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `manufacturer`: a reference parameter on `Ingredient.manufacturer.manufacturer`, to Organization.
    pub const MANUFACTURER: Param<Self, kind::Reference<Organization>> = Param::new("manufacturer");
    /// `role`: a token parameter on `Ingredient.role`.
    pub const ROLE: Param<Self, kind::Token> = Param::new("role");
    /// `substance`: a reference parameter on `Ingredient.substance.code.reference`, to SubstanceDefinition.
    pub const SUBSTANCE: Param<Self, kind::Reference<SubstanceDefinition>> = Param::new("substance");
    /// `substance-code`: a token parameter on `Ingredient.substance.code.concept`.
    pub const SUBSTANCE_CODE: Param<Self, kind::Token> = Param::new("substance-code");
    /// `substance-definition`: a reference parameter on `Ingredient.substance.code.reference`, to SubstanceDefinition.
    pub const SUBSTANCE_DEFINITION: Param<Self, kind::Reference<SubstanceDefinition>> =
        Param::new("substance-definition");
}

fhir_dsl_runtime::searchable!(Ingredient: );
