//! The Medication resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Identifier, MedicationStatus, Meta, Narrative, Organization, Ratio,
    Reference, Substance, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Medication`](https://hl7.org/fhir/R4B/medication-definitions.html#Medication) resource.
#[derive(Clone)]
pub struct Medication {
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
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<MedicationStatus>,
    /// `manufacturer`: Reference, 0..1.
    pub manufacturer: Option<Reference<Organization>>,
    /// `form`: CodeableConcept, 0..1.
    pub form: Option<CodeableConcept>,
    /// `amount`: Ratio, 0..1.
    pub amount: Option<Ratio>,
    /// `ingredient`: Medication.ingredient, 0..*.
    pub ingredient: Vec<MedicationIngredient>,
    /// `batch`: Medication.batch, 0..1.
    pub batch: Option<MedicationBatch>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Medication 397: id meta implicit_rules language text contained extension modifier_extension identifier code status
    manufacturer form amount ingredient batch
}

json!(Medication);

/// The [`Medication.batch`](https://hl7.org/fhir/R4B/medication-definitions.html#Medication.batch) element.
#[derive(Clone)]
pub struct MedicationBatch {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `lotNumber`: string, 0..1.
    pub lot_number: Option<String>,
    /// `expirationDate`: dateTime, 0..1.
    pub expiration_date: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationBatch 398: id extension modifier_extension lot_number expiration_date }

/// The [`Medication.ingredient`](https://hl7.org/fhir/R4B/medication-definitions.html#Medication.ingredient) element.
#[derive(Clone)]
pub struct MedicationIngredient {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<MedicationIngredientItem>,
    /// `isActive`: boolean, 0..1.
    pub is_active: Option<bool>,
    /// `strength`: Ratio, 0..1.
    pub strength: Option<Ratio>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationIngredient 399: id extension modifier_extension item is_active strength }

/// The types of `Medication.ingredient.item[x]`.
#[derive(Clone)]
pub enum MedicationIngredientItem {
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `itemReference`
    Reference(Reference<(Medication, Substance)>),
}

choice! { MedicationIngredientItem "item": 0 CodeableConcept 1 Reference }

choice_from! {
    MedicationIngredientItem: CodeableConcept(CodeableConcept) Reference(Reference<(Medication, Substance)>)
}

resource!(Medication D1 D1 D7);

impl Medication {
    /// `code`: a token parameter on `Medication.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `expiration-date`: a date parameter on `Medication.batch.expirationDate`.
    pub const EXPIRATION_DATE: Param<Self, kind::Date> = Param::new("expiration-date");
    /// `form`: a token parameter on `Medication.form`.
    pub const FORM: Param<Self, kind::Token> = Param::new("form");
    /// `identifier`: a token parameter on `Medication.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `ingredient`: a reference parameter on `(Medication.ingredient.item as Reference)`, to Medication or Substance.
    pub const INGREDIENT: Param<Self, kind::Reference<(Medication, Substance)>> = Param::new("ingredient");
    /// `ingredient-code`: a token parameter on `(Medication.ingredient.item as CodeableConcept)`.
    pub const INGREDIENT_CODE: Param<Self, kind::Token> = Param::new("ingredient-code");
    /// `lot-number`: a token parameter on `Medication.batch.lotNumber`.
    pub const LOT_NUMBER: Param<Self, kind::Token> = Param::new("lot-number");
    /// `manufacturer`: a reference parameter on `Medication.manufacturer`, to Organization.
    pub const MANUFACTURER: Param<Self, kind::Reference<Organization>> = Param::new("manufacturer");
    /// `status`: a token parameter on `Medication.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(Medication: );
