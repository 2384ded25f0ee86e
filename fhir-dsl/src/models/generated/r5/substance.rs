//! The Substance resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, CodeableReference, Contained, Extension, Extra, FHIRSubstanceStatus, Identifier, Meta, Narrative,
    Quantity, Ratio, Reference, SubstanceDefinition, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Substance`](https://hl7.org/fhir/R5/substance-definitions.html#Substance) resource.
#[derive(Clone)]
pub struct Substance {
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
    /// `instance`: boolean, 1..1. It can change the meaning of the rest.
    pub instance: Option<bool>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<FHIRSubstanceStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableReference to SubstanceDefinition, 1..1.
    pub code: Option<CodeableReference>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `expiry`: dateTime, 0..1.
    pub expiry: Option<DateTime>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `ingredient`: Substance.ingredient, 0..*.
    pub ingredient: Vec<SubstanceIngredient>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Substance 706: id meta implicit_rules language text contained extension modifier_extension identifier instance
    status category code description expiry quantity ingredient
}

json!(Substance);

/// The [`Substance.ingredient`](https://hl7.org/fhir/R5/substance-definitions.html#Substance.ingredient) element.
#[derive(Clone)]
pub struct SubstanceIngredient {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `quantity`: Ratio, 0..1.
    pub quantity: Option<Ratio>,
    /// `substance[x]`: 1..1.
    pub substance: Option<SubstanceIngredientSubstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceIngredient 707: id extension modifier_extension quantity substance }

/// The types of `Substance.ingredient.substance[x]`.
#[derive(Clone)]
pub enum SubstanceIngredientSubstance {
    /// `substanceCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `substanceReference`
    Reference(Reference<Substance>),
}

choice! { SubstanceIngredientSubstance "substance": 0 CodeableConcept 1 Reference }

choice_from! { SubstanceIngredientSubstance: CodeableConcept(CodeableConcept) Reference(Reference<Substance>) }

resource!(Substance D2 D1 D4);

impl Substance {
    /// `category`: a token parameter on `Substance.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `Substance.code.concept |
    /// (Substance.ingredient.substance.ofType(CodeableConcept))`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `code-reference`: a reference parameter on `Substance.code.reference`, to SubstanceDefinition.
    pub const CODE_REFERENCE: Param<Self, kind::Reference<SubstanceDefinition>> = Param::new("code-reference");
    /// `expiry`: a date parameter on `Substance.expiry`.
    pub const EXPIRY: Param<Self, kind::Date> = Param::new("expiry");
    /// `identifier`: a token parameter on `Substance.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `quantity`: a quantity parameter on `Substance.quantity`.
    pub const QUANTITY: Param<Self, kind::Quantity> = Param::new("quantity");
    /// `status`: a token parameter on `Substance.status`.
    pub const STATUS: Param<Self, kind::Token<FHIRSubstanceStatus>> = Param::new("status");
    /// `substance-reference`: a reference parameter on `(Substance.ingredient.substance.ofType(Reference))`, to
    /// Substance.
    pub const SUBSTANCE_REFERENCE: Param<Self, kind::Reference<Substance>> = Param::new("substance-reference");
}

fhir_dsl_runtime::searchable!(Substance: );
