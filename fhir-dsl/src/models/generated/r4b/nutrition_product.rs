//! The NutritionProduct resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Contained, Extension, Extra, Identifier, Meta,
    Narrative, NutritionProductStatus, Organization, Quantity, Ratio, Reference, parts,
};
use crate::{DateTime, Param, kind};

/// The [`NutritionProduct`](https://hl7.org/fhir/R4B/nutritionproduct-definitions.html#NutritionProduct) resource.
#[derive(Clone)]
pub struct NutritionProduct {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<NutritionProductStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `nutrient`: NutritionProduct.nutrient, 0..*.
    pub nutrient: Vec<NutritionProductNutrient>,
    /// `ingredient`: NutritionProduct.ingredient, 0..*.
    pub ingredient: Vec<NutritionProductIngredient>,
    /// `knownAllergen`: CodeableReference to Substance, 0..*.
    pub known_allergen: Vec<CodeableReference>,
    /// `productCharacteristic`: NutritionProduct.productCharacteristic, 0..*.
    pub product_characteristic: Vec<NutritionProductProductCharacteristic>,
    /// `instance`: NutritionProduct.instance, 0..1.
    pub instance: Option<NutritionProductInstance>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionProduct 464: id meta implicit_rules language text contained extension modifier_extension status category
    code manufacturer nutrient ingredient known_allergen product_characteristic instance note
}

json!(NutritionProduct);

/// The
/// [`NutritionProduct.ingredient`](https://hl7.org/fhir/R4B/nutritionproduct-definitions.html#NutritionProduct.ingredient)
/// element.
#[derive(Clone)]
pub struct NutritionProductIngredient {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item`: CodeableReference to NutritionProduct, 1..1.
    pub item: Option<CodeableReference>,
    /// `amount`: Ratio, 0..*.
    pub amount: Vec<Ratio>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionProductIngredient 465: id extension modifier_extension item amount }

/// The
/// [`NutritionProduct.instance`](https://hl7.org/fhir/R4B/nutritionproduct-definitions.html#NutritionProduct.instance)
/// element.
#[derive(Clone)]
pub struct NutritionProductInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `lotNumber`: string, 0..1.
    pub lot_number: Option<String>,
    /// `expiry`: dateTime, 0..1.
    pub expiry: Option<DateTime>,
    /// `useBy`: dateTime, 0..1.
    pub use_by: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionProductInstance 466: id extension modifier_extension quantity identifier lot_number expiry use_by }

/// The
/// [`NutritionProduct.nutrient`](https://hl7.org/fhir/R4B/nutritionproduct-definitions.html#NutritionProduct.nutrient)
/// element.
#[derive(Clone)]
pub struct NutritionProductNutrient {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item`: CodeableReference to Substance, 0..1.
    pub item: Option<CodeableReference>,
    /// `amount`: Ratio, 0..*.
    pub amount: Vec<Ratio>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionProductNutrient 467: id extension modifier_extension item amount }

/// The
/// [`NutritionProduct.productCharacteristic`](https://hl7.org/fhir/R4B/nutritionproduct-definitions.html#NutritionProduct.productCharacteristic)
/// element.
#[derive(Clone)]
pub struct NutritionProductProductCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<NutritionProductProductCharacteristicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionProductProductCharacteristic 468: id extension modifier_extension r#type value }

/// The types of `NutritionProduct.productCharacteristic.value[x]`.
#[derive(Clone)]
pub enum NutritionProductProductCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueString`
    String(String),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueBase64Binary`
    Base64Binary(String),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueBoolean`
    Boolean(bool),
}

choice! {
    NutritionProductProductCharacteristicValue "value": 0 CodeableConcept 1 String 2 Quantity 3 Base64Binary
    4 Attachment 5 Boolean
}

choice_from! {
    NutritionProductProductCharacteristicValue: CodeableConcept(CodeableConcept) Quantity(Quantity)
    Attachment(Attachment) Boolean(bool)
}

resource!(NutritionProduct D1 D3 D3);

impl NutritionProduct {
    /// `identifier`: a token parameter on `NutritionProduct.instance.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `status`: a token parameter on `NutritionProduct.status`.
    pub const STATUS: Param<Self, kind::Token<NutritionProductStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(NutritionProduct: );
