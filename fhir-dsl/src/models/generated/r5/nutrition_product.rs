//! The NutritionProduct resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Contained, Extension, Extra, Identifier, Meta,
    Narrative, NutritionProductStatus, Organization, Quantity, Ratio, Reference, parts,
};
use crate::{DateTime, Param, kind};

/// The [`NutritionProduct`](https://hl7.org/fhir/R5/nutritionproduct-definitions.html#NutritionProduct) resource.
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
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<NutritionProductStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `nutrient`: NutritionProduct.nutrient, 0..*.
    pub nutrient: Vec<NutritionProductNutrient>,
    /// `ingredient`: NutritionProduct.ingredient, 0..*.
    pub ingredient: Vec<NutritionProductIngredient>,
    /// `knownAllergen`: CodeableReference to Substance, 0..*.
    pub known_allergen: Vec<CodeableReference>,
    /// `characteristic`: NutritionProduct.characteristic, 0..*.
    pub characteristic: Vec<NutritionProductCharacteristic>,
    /// `instance`: NutritionProduct.instance, 0..*.
    pub instance: Vec<NutritionProductInstance>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionProduct 549: id meta implicit_rules language text contained extension modifier_extension code status
    category manufacturer nutrient ingredient known_allergen characteristic instance note
}

json!(NutritionProduct);

/// The
/// [`NutritionProduct.characteristic`](https://hl7.org/fhir/R5/nutritionproduct-definitions.html#NutritionProduct.characteristic)
/// element.
#[derive(Clone)]
pub struct NutritionProductCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<NutritionProductCharacteristicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionProductCharacteristic 550: id extension modifier_extension r#type value }

/// The types of `NutritionProduct.characteristic.value[x]`.
#[derive(Clone)]
pub enum NutritionProductCharacteristicValue {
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
    NutritionProductCharacteristicValue "value": 0 CodeableConcept 1 String 2 Quantity 3 Base64Binary 4 Attachment
    5 Boolean
}

choice_from! {
    NutritionProductCharacteristicValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Attachment(Attachment)
    Boolean(bool)
}

/// The
/// [`NutritionProduct.ingredient`](https://hl7.org/fhir/R5/nutritionproduct-definitions.html#NutritionProduct.ingredient)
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

record! { NutritionProductIngredient 551: id extension modifier_extension item amount }

/// The
/// [`NutritionProduct.instance`](https://hl7.org/fhir/R5/nutritionproduct-definitions.html#NutritionProduct.instance)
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
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `lotNumber`: string, 0..1.
    pub lot_number: Option<String>,
    /// `expiry`: dateTime, 0..1.
    pub expiry: Option<DateTime>,
    /// `useBy`: dateTime, 0..1.
    pub use_by: Option<DateTime>,
    /// `biologicalSourceEvent`: Identifier, 0..1.
    pub biological_source_event: Option<Identifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionProductInstance 552: id extension modifier_extension quantity identifier name lot_number expiry use_by
    biological_source_event
}

/// The
/// [`NutritionProduct.nutrient`](https://hl7.org/fhir/R5/nutritionproduct-definitions.html#NutritionProduct.nutrient)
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

record! { NutritionProductNutrient 553: id extension modifier_extension item amount }

resource!(NutritionProduct D1 D4 D5);

impl NutritionProduct {
    /// `code`: a token parameter on `NutritionProduct.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `identifier`: a token parameter on `NutritionProduct.instance.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `lot-number`: a token parameter on `NutritionProduct.instance.lotNumber`.
    pub const LOT_NUMBER: Param<Self, kind::Token> = Param::new("lot-number");
    /// `serial-number`: a token parameter on `NutritionProduct.instance.identifier`.
    pub const SERIAL_NUMBER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("serial-number");
    /// `status`: a token parameter on `NutritionProduct.category`.
    pub const STATUS: Param<Self, kind::Token> = Param::new("status");
}

fhir_dsl_runtime::searchable!(NutritionProduct: );
