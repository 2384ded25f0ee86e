//! The NutritionOrder resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AllergyIntolerance, Annotation, CarePlan, CodeableConcept, CodeableReference, Contained, Encounter, Extension,
    Extra, Group, Identifier, Meta, Narrative, Patient, Practitioner, PractitionerRole, Quantity, Ratio, Reference,
    RequestIntent, RequestPriority, RequestStatus, ServiceRequest, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The [`NutritionOrder`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder) resource.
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(CarePlan, NutritionOrder, ServiceRequest)>>,
    /// `groupIdentifier`: Identifier, 0..1.
    pub group_identifier: Option<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<RequestStatus>,
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<RequestIntent>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `dateTime`: dateTime, 1..1.
    pub date_time: Option<DateTime>,
    /// `orderer`: Reference, 0..1.
    pub orderer: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `performer`: CodeableReference to CareTeam or Organization or Patient or Practitioner or PractitionerRole or
    /// RelatedPerson, 0..*.
    pub performer: Vec<CodeableReference>,
    /// `allergyIntolerance`: Reference, 0..*.
    pub allergy_intolerance: Vec<Reference<AllergyIntolerance>>,
    /// `foodPreferenceModifier`: CodeableConcept, 0..*.
    pub food_preference_modifier: Vec<CodeableConcept>,
    /// `excludeFoodModifier`: CodeableConcept, 0..*.
    pub exclude_food_modifier: Vec<CodeableConcept>,
    /// `outsideFoodAllowed`: boolean, 0..1.
    pub outside_food_allowed: Option<bool>,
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
    NutritionOrder 538: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri instantiates based_on group_identifier status intent priority subject
    encounter supporting_information date_time orderer performer allergy_intolerance food_preference_modifier
    exclude_food_modifier outside_food_allowed oral_diet supplement enteral_formula note
}

json!(NutritionOrder);

/// The
/// [`NutritionOrder.enteralFormula`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.enteralFormula)
/// element.
#[derive(Clone)]
pub struct NutritionOrderEnteralFormula {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `baseFormulaType`: CodeableReference to NutritionProduct, 0..1.
    pub base_formula_type: Option<CodeableReference>,
    /// `baseFormulaProductName`: string, 0..1.
    pub base_formula_product_name: Option<String>,
    /// `deliveryDevice`: CodeableReference to DeviceDefinition, 0..*.
    pub delivery_device: Vec<CodeableReference>,
    /// `additive`: NutritionOrder.enteralFormula.additive, 0..*.
    pub additive: Vec<NutritionOrderEnteralFormulaAdditive>,
    /// `caloricDensity`: Quantity, 0..1.
    pub caloric_density: Option<Quantity>,
    /// `routeOfAdministration`: CodeableConcept, 0..1.
    pub route_of_administration: Option<CodeableConcept>,
    /// `administration`: NutritionOrder.enteralFormula.administration, 0..*.
    pub administration: Vec<NutritionOrderEnteralFormulaAdministration>,
    /// `maxVolumeToDeliver`: Quantity, 0..1.
    pub max_volume_to_deliver: Option<Quantity>,
    /// `administrationInstruction`: markdown, 0..1.
    pub administration_instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionOrderEnteralFormula 539: id extension modifier_extension base_formula_type base_formula_product_name
    delivery_device additive caloric_density route_of_administration administration max_volume_to_deliver
    administration_instruction
}

/// The
/// [`NutritionOrder.enteralFormula.additive`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.enteralFormula.additive)
/// element.
#[derive(Clone)]
pub struct NutritionOrderEnteralFormulaAdditive {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableReference to NutritionProduct, 0..1.
    pub r#type: Option<CodeableReference>,
    /// `productName`: string, 0..1.
    pub product_name: Option<String>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionOrderEnteralFormulaAdditive 540: id extension modifier_extension r#type product_name quantity }

/// The
/// [`NutritionOrder.enteralFormula.administration`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.enteralFormula.administration)
/// element.
#[derive(Clone)]
pub struct NutritionOrderEnteralFormulaAdministration {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `schedule`: NutritionOrder.enteralFormula.administration.schedule, 0..1.
    pub schedule: Option<NutritionOrderEnteralFormulaAdministrationSchedule>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `rate[x]`: 0..1.
    pub rate: Option<NutritionOrderEnteralFormulaAdministrationRate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionOrderEnteralFormulaAdministration 541: id extension modifier_extension schedule quantity rate }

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

/// The
/// [`NutritionOrder.enteralFormula.administration.schedule`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.enteralFormula.administration.schedule)
/// element.
#[derive(Clone)]
pub struct NutritionOrderEnteralFormulaAdministrationSchedule {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `timing`: Timing, 0..*.
    pub timing: Vec<Timing>,
    /// `asNeeded`: boolean, 0..1.
    pub as_needed: Option<bool>,
    /// `asNeededFor`: CodeableConcept, 0..1.
    pub as_needed_for: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionOrderEnteralFormulaAdministrationSchedule 542: id extension modifier_extension timing as_needed
    as_needed_for
}

/// The [`NutritionOrder.oralDiet`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.oralDiet)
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
    /// `schedule`: NutritionOrder.oralDiet.schedule, 0..1.
    pub schedule: Option<NutritionOrderOralDietSchedule>,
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
    NutritionOrderOralDiet 543: id extension modifier_extension r#type schedule nutrient texture fluid_consistency_type
    instruction
}

/// The
/// [`NutritionOrder.oralDiet.nutrient`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.oralDiet.nutrient)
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

record! { NutritionOrderOralDietNutrient 544: id extension modifier_extension modifier amount }

/// The
/// [`NutritionOrder.oralDiet.schedule`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.oralDiet.schedule)
/// element.
#[derive(Clone)]
pub struct NutritionOrderOralDietSchedule {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `timing`: Timing, 0..*.
    pub timing: Vec<Timing>,
    /// `asNeeded`: boolean, 0..1.
    pub as_needed: Option<bool>,
    /// `asNeededFor`: CodeableConcept, 0..1.
    pub as_needed_for: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionOrderOralDietSchedule 545: id extension modifier_extension timing as_needed as_needed_for }

/// The
/// [`NutritionOrder.oralDiet.texture`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.oralDiet.texture)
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

record! { NutritionOrderOralDietTexture 546: id extension modifier_extension modifier food_type }

/// The [`NutritionOrder.supplement`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.supplement)
/// element.
#[derive(Clone)]
pub struct NutritionOrderSupplement {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableReference to NutritionProduct, 0..1.
    pub r#type: Option<CodeableReference>,
    /// `productName`: string, 0..1.
    pub product_name: Option<String>,
    /// `schedule`: NutritionOrder.supplement.schedule, 0..1.
    pub schedule: Option<NutritionOrderSupplementSchedule>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `instruction`: string, 0..1.
    pub instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionOrderSupplement 547: id extension modifier_extension r#type product_name schedule quantity instruction
}

/// The
/// [`NutritionOrder.supplement.schedule`](https://hl7.org/fhir/R5/nutritionorder-definitions.html#NutritionOrder.supplement.schedule)
/// element.
#[derive(Clone)]
pub struct NutritionOrderSupplementSchedule {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `timing`: Timing, 0..*.
    pub timing: Vec<Timing>,
    /// `asNeeded`: boolean, 0..1.
    pub as_needed: Option<bool>,
    /// `asNeededFor`: CodeableConcept, 0..1.
    pub as_needed_for: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionOrderSupplementSchedule 548: id extension modifier_extension timing as_needed as_needed_for }

resource!(NutritionOrder D1 D4 D4);

impl NutritionOrder {
    /// `additive`: a token parameter on `NutritionOrder.enteralFormula.additive.type.concept`.
    pub const ADDITIVE: Param<Self, kind::Token> = Param::new("additive");
    /// `datetime`: a date parameter on `NutritionOrder.dateTime`.
    pub const DATETIME: Param<Self, kind::Date> = Param::new("datetime");
    /// `encounter`: a reference parameter on `NutritionOrder.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `formula`: a token parameter on `NutritionOrder.enteralFormula.baseFormulaType.concept`.
    pub const FORMULA: Param<Self, kind::Token> = Param::new("formula");
    /// `group-identifier`: a token parameter on `NutritionOrder.groupIdentifier`.
    pub const GROUP_IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("group-identifier");
    /// `identifier`: a token parameter on `NutritionOrder.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `oraldiet`: a token parameter on `NutritionOrder.oralDiet.type`.
    pub const ORALDIET: Param<Self, kind::Token> = Param::new("oraldiet");
    /// `patient`: a reference parameter on `NutritionOrder.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `provider`: a reference parameter on `NutritionOrder.orderer`, to Practitioner or PractitionerRole.
    pub const PROVIDER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("provider");
    /// `status`: a token parameter on `NutritionOrder.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `NutritionOrder.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `supplement`: a token parameter on `NutritionOrder.supplement.type.concept`.
    pub const SUPPLEMENT: Param<Self, kind::Token> = Param::new("supplement");
}

fhir_dsl_runtime::searchable!(NutritionOrder: Encounter, Patient, Practitioner);
