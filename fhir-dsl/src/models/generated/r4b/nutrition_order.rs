//! The NutritionOrder resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, AllergyIntolerance, Annotation, CodeableConcept, Contained, Encounter, Extension, Extra,
    Identifier, Meta, Narrative, Patient, PlanDefinition, Practitioner, PractitionerRole, Quantity, Ratio, Reference,
    RequestIntent, RequestStatus, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The [`NutritionOrder`](https://hl7.org/fhir/R4B/nutritionorder-definitions.html#NutritionOrder) resource.
#[derive(Clone)]
pub struct NutritionOrder {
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
    /// `instantiatesCanonical`: canonical to ActivityDefinition or PlanDefinition, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `instantiates`: uri, 0..*.
    pub instantiates: Vec<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<RequestStatus>,
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<RequestIntent>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `dateTime`: dateTime, 1..1.
    pub date_time: Option<DateTime>,
    /// `orderer`: Reference, 0..1.
    pub orderer: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `allergyIntolerance`: Reference, 0..*.
    pub allergy_intolerance: Vec<Reference<AllergyIntolerance>>,
    /// `foodPreferenceModifier`: CodeableConcept, 0..*.
    pub food_preference_modifier: Vec<CodeableConcept>,
    /// `excludeFoodModifier`: CodeableConcept, 0..*.
    pub exclude_food_modifier: Vec<CodeableConcept>,
    /// `oralDiet`: NutritionOrder.oralDiet, 0..1.
    pub oral_diet: Option<NutritionOrderOralDiet>,
    /// `supplement`: NutritionOrder.supplement, 0..*.
    pub supplement: Vec<NutritionOrderSupplement>,
    /// `enteralFormula`: NutritionOrder.enteralFormula, 0..1.
    pub enteral_formula: Option<NutritionOrderEnteralFormula>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionOrder 457: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri instantiates status intent patient encounter date_time orderer
    allergy_intolerance food_preference_modifier exclude_food_modifier oral_diet supplement enteral_formula note
}

json!(NutritionOrder);

/// The
/// [`NutritionOrder.enteralFormula`](https://hl7.org/fhir/R4B/nutritionorder-definitions.html#NutritionOrder.enteralFormula)
/// element.
#[derive(Clone)]
pub struct NutritionOrderEnteralFormula {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `baseFormulaType`: CodeableConcept, 0..1.
    pub base_formula_type: Option<CodeableConcept>,
    /// `baseFormulaProductName`: string, 0..1.
    pub base_formula_product_name: Option<String>,
    /// `additiveType`: CodeableConcept, 0..1.
    pub additive_type: Option<CodeableConcept>,
    /// `additiveProductName`: string, 0..1.
    pub additive_product_name: Option<String>,
    /// `caloricDensity`: Quantity, 0..1.
    pub caloric_density: Option<Quantity>,
    /// `routeofAdministration`: CodeableConcept, 0..1.
    pub routeof_administration: Option<CodeableConcept>,
    /// `administration`: NutritionOrder.enteralFormula.administration, 0..*.
    pub administration: Vec<NutritionOrderEnteralFormulaAdministration>,
    /// `maxVolumeToDeliver`: Quantity, 0..1.
    pub max_volume_to_deliver: Option<Quantity>,
    /// `administrationInstruction`: string, 0..1.
    pub administration_instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionOrderEnteralFormula 458: id extension modifier_extension base_formula_type base_formula_product_name
    additive_type additive_product_name caloric_density routeof_administration administration max_volume_to_deliver
    administration_instruction
}

/// The
/// [`NutritionOrder.enteralFormula.administration`](https://hl7.org/fhir/R4B/nutritionorder-definitions.html#NutritionOrder.enteralFormula.administration)
/// element.
#[derive(Clone)]
pub struct NutritionOrderEnteralFormulaAdministration {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `schedule`: Timing, 0..1.
    pub schedule: Option<Timing>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `rate[x]`: 0..1.
    pub rate: Option<NutritionOrderEnteralFormulaAdministrationRate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionOrderEnteralFormulaAdministration 459: id extension modifier_extension schedule quantity rate }

/// The types of `NutritionOrder.enteralFormula.administration.rate[x]`.
#[derive(Clone)]
pub enum NutritionOrderEnteralFormulaAdministrationRate {
    /// `rateQuantity`
    Quantity(Quantity),
    /// `rateRatio`
    Ratio(Box<Ratio>),
}

choice! { NutritionOrderEnteralFormulaAdministrationRate "rate": 0 Quantity 1 Ratio }

choice_from! { NutritionOrderEnteralFormulaAdministrationRate: Quantity(Quantity) Ratio(Ratio) }

/// The [`NutritionOrder.oralDiet`](https://hl7.org/fhir/R4B/nutritionorder-definitions.html#NutritionOrder.oralDiet)
/// element.
#[derive(Clone)]
pub struct NutritionOrderOralDiet {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `schedule`: Timing, 0..*.
    pub schedule: Vec<Timing>,
    /// `nutrient`: NutritionOrder.oralDiet.nutrient, 0..*.
    pub nutrient: Vec<NutritionOrderOralDietNutrient>,
    /// `texture`: NutritionOrder.oralDiet.texture, 0..*.
    pub texture: Vec<NutritionOrderOralDietTexture>,
    /// `fluidConsistencyType`: CodeableConcept, 0..*.
    pub fluid_consistency_type: Vec<CodeableConcept>,
    /// `instruction`: string, 0..1.
    pub instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionOrderOralDiet 460: id extension modifier_extension r#type schedule nutrient texture fluid_consistency_type
    instruction
}

/// The
/// [`NutritionOrder.oralDiet.nutrient`](https://hl7.org/fhir/R4B/nutritionorder-definitions.html#NutritionOrder.oralDiet.nutrient)
/// element.
#[derive(Clone)]
pub struct NutritionOrderOralDietNutrient {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `modifier`: CodeableConcept, 0..1.
    pub modifier: Option<CodeableConcept>,
    /// `amount`: Quantity, 0..1.
    pub amount: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionOrderOralDietNutrient 461: id extension modifier_extension modifier amount }

/// The
/// [`NutritionOrder.oralDiet.texture`](https://hl7.org/fhir/R4B/nutritionorder-definitions.html#NutritionOrder.oralDiet.texture)
/// element.
#[derive(Clone)]
pub struct NutritionOrderOralDietTexture {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `modifier`: CodeableConcept, 0..1.
    pub modifier: Option<CodeableConcept>,
    /// `foodType`: CodeableConcept, 0..1.
    pub food_type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionOrderOralDietTexture 462: id extension modifier_extension modifier food_type }

/// The
/// [`NutritionOrder.supplement`](https://hl7.org/fhir/R4B/nutritionorder-definitions.html#NutritionOrder.supplement)
/// element.
#[derive(Clone)]
pub struct NutritionOrderSupplement {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `productName`: string, 0..1.
    pub product_name: Option<String>,
    /// `schedule`: Timing, 0..*.
    pub schedule: Vec<Timing>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `instruction`: string, 0..1.
    pub instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionOrderSupplement 463: id extension modifier_extension r#type product_name schedule quantity instruction
}

resource!(NutritionOrder D1 D3 D2);

impl NutritionOrder {
    /// `additive`: a token parameter on `NutritionOrder.enteralFormula.additiveType`.
    pub const ADDITIVE: Param<Self, kind::Token> = Param::new("additive");
    /// `datetime`: a date parameter on `NutritionOrder.dateTime`.
    pub const DATETIME: Param<Self, kind::Date> = Param::new("datetime");
    /// `encounter`: a reference parameter on `NutritionOrder.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `formula`: a token parameter on `NutritionOrder.enteralFormula.baseFormulaType`.
    pub const FORMULA: Param<Self, kind::Token> = Param::new("formula");
    /// `identifier`: a token parameter on `NutritionOrder.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `NutritionOrder.instantiatesCanonical`, to ActivityDefinition
    /// or PlanDefinition.
    pub const INSTANTIATES_CANONICAL: Param<Self, kind::Reference<(ActivityDefinition, PlanDefinition)>> =
        Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `NutritionOrder.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `oraldiet`: a token parameter on `NutritionOrder.oralDiet.type`.
    pub const ORALDIET: Param<Self, kind::Token> = Param::new("oraldiet");
    /// `patient`: a reference parameter on `NutritionOrder.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `provider`: a reference parameter on `NutritionOrder.orderer`, to Practitioner or PractitionerRole.
    pub const PROVIDER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("provider");
    /// `status`: a token parameter on `NutritionOrder.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `supplement`: a token parameter on `NutritionOrder.supplement.type`.
    pub const SUPPLEMENT: Param<Self, kind::Token> = Param::new("supplement");
}

fhir_dsl_runtime::searchable!(NutritionOrder: Encounter, Patient, Practitioner);
