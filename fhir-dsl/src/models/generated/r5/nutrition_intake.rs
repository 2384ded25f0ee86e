//! The NutritionIntake resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CareTeam, CodeableConcept, CodeableReference, Contained, Device, Encounter, EventStatus,
    Extension, Extra, Group, Identifier, Location, Meta, Narrative, NutritionOrder, Observation, Organization, Patient,
    Period, Practitioner, PractitionerRole, Procedure, Quantity, Reference, RelatedPerson, ServiceRequest, Timing,
    parts,
};
use crate::{DateTime, Param, kind};

/// The [`NutritionIntake`](https://hl7.org/fhir/R5/nutritionintake-definitions.html#NutritionIntake) resource.
#[derive(Clone)]
pub struct NutritionIntake {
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
    /// `instantiatesCanonical`: canonical to ActivityDefinition or ChargeItemDefinition or ClinicalUseDefinition or
    /// EventDefinition or Measure or MessageDefinition or ObservationDefinition or OperationDefinition or
    /// PlanDefinition or Questionnaire or Requirements or SubscriptionTopic or TestPlan or TestScript, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(CarePlan, NutritionOrder, ServiceRequest)>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(NutritionIntake, Observation, Procedure)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<EventStatus>,
    /// `statusReason`: CodeableConcept, 0..*.
    pub status_reason: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<NutritionIntakeOccurrence>,
    /// `recorded`: dateTime, 0..1.
    pub recorded: Option<DateTime>,
    /// `reported[x]`: 0..1.
    pub reported: Option<NutritionIntakeReported>,
    /// `consumedItem`: NutritionIntake.consumedItem, 1..*.
    pub consumed_item: Vec<NutritionIntakeConsumedItem>,
    /// `ingredientLabel`: NutritionIntake.ingredientLabel, 0..*.
    pub ingredient_label: Vec<NutritionIntakeIngredientLabel>,
    /// `performer`: NutritionIntake.performer, 0..*.
    pub performer: Vec<NutritionIntakePerformer>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `derivedFrom`: Reference, 0..*.
    pub derived_from: Vec<Reference>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or DocumentReference or Observation, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionIntake 534: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on part_of status status_reason code subject encounter occurrence
    recorded reported consumed_item ingredient_label performer location derived_from reason note
}

json!(NutritionIntake);

/// The types of `NutritionIntake.occurrence[x]`.
#[derive(Clone)]
pub enum NutritionIntakeOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
}

choice! { NutritionIntakeOccurrence "occurrence": 0 DateTime 1 Period }

choice_from! { NutritionIntakeOccurrence: DateTime(DateTime) Period(Period) }

/// The types of `NutritionIntake.reported[x]`.
#[derive(Clone)]
pub enum NutritionIntakeReported {
    /// `reportedBoolean`
    Boolean(bool),
    /// `reportedReference`
    Reference(Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>),
}

choice! { NutritionIntakeReported "reported": 0 Boolean 1 Reference }

choice_from! {
    NutritionIntakeReported: Boolean(bool)
    Reference(Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>)
}

/// The
/// [`NutritionIntake.consumedItem`](https://hl7.org/fhir/R5/nutritionintake-definitions.html#NutritionIntake.consumedItem)
/// element.
#[derive(Clone)]
pub struct NutritionIntakeConsumedItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `nutritionProduct`: CodeableReference to NutritionProduct, 1..1.
    pub nutrition_product: Option<CodeableReference>,
    /// `schedule`: Timing, 0..1.
    pub schedule: Option<Timing>,
    /// `amount`: Quantity, 0..1.
    pub amount: Option<Quantity>,
    /// `rate`: Quantity, 0..1.
    pub rate: Option<Quantity>,
    /// `notConsumed`: boolean, 0..1.
    pub not_consumed: Option<bool>,
    /// `notConsumedReason`: CodeableConcept, 0..1.
    pub not_consumed_reason: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    NutritionIntakeConsumedItem 535: id extension modifier_extension r#type nutrition_product schedule amount rate
    not_consumed not_consumed_reason
}

/// The
/// [`NutritionIntake.ingredientLabel`](https://hl7.org/fhir/R5/nutritionintake-definitions.html#NutritionIntake.ingredientLabel)
/// element.
#[derive(Clone)]
pub struct NutritionIntakeIngredientLabel {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `nutrient`: CodeableReference to Substance, 1..1.
    pub nutrient: Option<CodeableReference>,
    /// `amount`: Quantity, 1..1.
    pub amount: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionIntakeIngredientLabel 536: id extension modifier_extension nutrient amount }

/// The
/// [`NutritionIntake.performer`](https://hl7.org/fhir/R5/nutritionintake-definitions.html#NutritionIntake.performer)
/// element.
#[derive(Clone)]
pub struct NutritionIntakePerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { NutritionIntakePerformer 537: id extension modifier_extension function actor }

resource!(NutritionIntake D1 D4 D3);

impl NutritionIntake {
    /// `code`: a token parameter on `NutritionIntake.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `NutritionIntake.occurrence.ofType(dateTime) |
    /// NutritionIntake.occurrence.ofType(Period)`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `NutritionIntake.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `NutritionIntake.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `nutrition`: a token parameter on `NutritionIntake.consumedItem.nutritionProduct.concept`.
    pub const NUTRITION: Param<Self, kind::Token> = Param::new("nutrition");
    /// `patient`: a reference parameter on `NutritionIntake.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `source`: a reference parameter on `(NutritionIntake.reported as Reference)`, to Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const SOURCE: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("source");
    /// `status`: a token parameter on `NutritionIntake.status`.
    pub const STATUS: Param<Self, kind::Token<EventStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `NutritionIntake.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(NutritionIntake: Encounter, Patient, Practitioner, RelatedPerson);
