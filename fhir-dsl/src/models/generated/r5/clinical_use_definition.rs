//! The ClinicalUseDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, BiologicallyDerivedProduct, ClinicalUseDefinitionType, CodeableConcept, CodeableReference,
    Contained, Device, DeviceDefinition, Expression, Extension, Extra, Group, Identifier, Medication,
    MedicinalProductDefinition, Meta, Narrative, NutritionProduct, ObservationDefinition, PlanDefinition, Range,
    Reference, Substance, parts,
};
use crate::{Param, kind};

/// The [`ClinicalUseDefinition`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition)
/// resource.
#[derive(Clone)]
pub struct ClinicalUseDefinition {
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
    /// `type`: code, 1..1.
    pub r#type: Option<ClinicalUseDefinitionType>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..*.
    pub subject: Vec<
        Reference<(
            ActivityDefinition,
            BiologicallyDerivedProduct,
            Device,
            DeviceDefinition,
            Medication,
            MedicinalProductDefinition,
            NutritionProduct,
            PlanDefinition,
            Substance,
        )>,
    >,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `contraindication`: ClinicalUseDefinition.contraindication, 0..1.
    pub contraindication: Option<ClinicalUseDefinitionContraindication>,
    /// `indication`: ClinicalUseDefinition.indication, 0..1.
    pub indication: Option<ClinicalUseDefinitionIndication>,
    /// `interaction`: ClinicalUseDefinition.interaction, 0..1.
    pub interaction: Option<ClinicalUseDefinitionInteraction>,
    /// `population`: Reference, 0..*.
    pub population: Vec<Reference<Group>>,
    /// `library`: canonical to Library, 0..*.
    pub library: Vec<String>,
    /// `undesirableEffect`: ClinicalUseDefinition.undesirableEffect, 0..1.
    pub undesirable_effect: Option<ClinicalUseDefinitionUndesirableEffect>,
    /// `warning`: ClinicalUseDefinition.warning, 0..1.
    pub warning: Option<ClinicalUseDefinitionWarning>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClinicalUseDefinition 140: id meta implicit_rules language text contained extension modifier_extension identifier
    r#type category subject status contraindication indication interaction population library undesirable_effect warning
}

json!(ClinicalUseDefinition);

/// The
/// [`ClinicalUseDefinition.contraindication`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition.contraindication)
/// element.
#[derive(Clone)]
pub struct ClinicalUseDefinitionContraindication {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `diseaseSymptomProcedure`: CodeableReference to ObservationDefinition, 0..1.
    pub disease_symptom_procedure: Option<CodeableReference>,
    /// `diseaseStatus`: CodeableReference to ObservationDefinition, 0..1.
    pub disease_status: Option<CodeableReference>,
    /// `comorbidity`: CodeableReference to ObservationDefinition, 0..*.
    pub comorbidity: Vec<CodeableReference>,
    /// `indication`: Reference, 0..*.
    pub indication: Vec<Reference<ClinicalUseDefinition>>,
    /// `applicability`: Expression, 0..1.
    pub applicability: Option<Expression>,
    /// `otherTherapy`: ClinicalUseDefinition.contraindication.otherTherapy, 0..*.
    pub other_therapy: Vec<ClinicalUseDefinitionContraindicationOtherTherapy>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClinicalUseDefinitionContraindication 141: id extension modifier_extension disease_symptom_procedure disease_status
    comorbidity indication applicability other_therapy
}

/// The
/// [`ClinicalUseDefinition.contraindication.otherTherapy`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition.contraindication.otherTherapy)
/// element.
#[derive(Clone)]
pub struct ClinicalUseDefinitionContraindicationOtherTherapy {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relationshipType`: CodeableConcept, 1..1.
    pub relationship_type: Option<CodeableConcept>,
    /// `treatment`: CodeableReference to ActivityDefinition or BiologicallyDerivedProduct or Medication or
    /// MedicinalProductDefinition or NutritionProduct or Substance or SubstanceDefinition, 1..1.
    pub treatment: Option<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClinicalUseDefinitionContraindicationOtherTherapy 142: id extension modifier_extension relationship_type treatment
}

/// The
/// [`ClinicalUseDefinition.indication`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition.indication)
/// element.
#[derive(Clone)]
pub struct ClinicalUseDefinitionIndication {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `diseaseSymptomProcedure`: CodeableReference to ObservationDefinition, 0..1.
    pub disease_symptom_procedure: Option<CodeableReference>,
    /// `diseaseStatus`: CodeableReference to ObservationDefinition, 0..1.
    pub disease_status: Option<CodeableReference>,
    /// `comorbidity`: CodeableReference to ObservationDefinition, 0..*.
    pub comorbidity: Vec<CodeableReference>,
    /// `intendedEffect`: CodeableReference to ObservationDefinition, 0..1.
    pub intended_effect: Option<CodeableReference>,
    /// `duration[x]`: 0..1.
    pub duration: Option<ClinicalUseDefinitionIndicationDuration>,
    /// `undesirableEffect`: Reference, 0..*.
    pub undesirable_effect: Vec<Reference<ClinicalUseDefinition>>,
    /// `applicability`: Expression, 0..1.
    pub applicability: Option<Expression>,
    /// `otherTherapy`: ClinicalUseDefinition.contraindication.otherTherapy, 0..*.
    pub other_therapy: Vec<ClinicalUseDefinitionContraindicationOtherTherapy>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClinicalUseDefinitionIndication 143: id extension modifier_extension disease_symptom_procedure disease_status
    comorbidity intended_effect duration undesirable_effect applicability other_therapy
}

/// The types of `ClinicalUseDefinition.indication.duration[x]`.
#[derive(Clone)]
pub enum ClinicalUseDefinitionIndicationDuration {
    /// `durationRange`
    Range(Box<Range>),
    /// `durationString`
    String(String),
}

choice! { ClinicalUseDefinitionIndicationDuration "duration": 0 Range 1 String }

choice_from! { ClinicalUseDefinitionIndicationDuration: Range(Range) String(String) }

/// The
/// [`ClinicalUseDefinition.interaction`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition.interaction)
/// element.
#[derive(Clone)]
pub struct ClinicalUseDefinitionInteraction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `interactant`: ClinicalUseDefinition.interaction.interactant, 0..*.
    pub interactant: Vec<ClinicalUseDefinitionInteractionInteractant>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `effect`: CodeableReference to ObservationDefinition, 0..1.
    pub effect: Option<CodeableReference>,
    /// `incidence`: CodeableConcept, 0..1.
    pub incidence: Option<CodeableConcept>,
    /// `management`: CodeableConcept, 0..*.
    pub management: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClinicalUseDefinitionInteraction 144: id extension modifier_extension interactant r#type effect incidence management
}

/// The
/// [`ClinicalUseDefinition.interaction.interactant`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition.interaction.interactant)
/// element.
#[derive(Clone)]
pub struct ClinicalUseDefinitionInteractionInteractant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<ClinicalUseDefinitionInteractionInteractantItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClinicalUseDefinitionInteractionInteractant 145: id extension modifier_extension item }

/// The types of `ClinicalUseDefinition.interaction.interactant.item[x]`.
#[derive(Clone)]
pub enum ClinicalUseDefinitionInteractionInteractantItem {
    /// `itemReference`
    Reference(
        Reference<(
            BiologicallyDerivedProduct,
            Medication,
            MedicinalProductDefinition,
            NutritionProduct,
            ObservationDefinition,
            Substance,
        )>,
    ),
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { ClinicalUseDefinitionInteractionInteractantItem "item": 0 Reference 1 CodeableConcept }

choice_from! {
    ClinicalUseDefinitionInteractionInteractantItem:
    Reference(Reference<(BiologicallyDerivedProduct, Medication, MedicinalProductDefinition, NutritionProduct, ObservationDefinition, Substance)>)
    CodeableConcept(CodeableConcept)
}

/// The
/// [`ClinicalUseDefinition.undesirableEffect`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition.undesirableEffect)
/// element.
#[derive(Clone)]
pub struct ClinicalUseDefinitionUndesirableEffect {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `symptomConditionEffect`: CodeableReference to ObservationDefinition, 0..1.
    pub symptom_condition_effect: Option<CodeableReference>,
    /// `classification`: CodeableConcept, 0..1.
    pub classification: Option<CodeableConcept>,
    /// `frequencyOfOccurrence`: CodeableConcept, 0..1.
    pub frequency_of_occurrence: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClinicalUseDefinitionUndesirableEffect 146: id extension modifier_extension symptom_condition_effect classification
    frequency_of_occurrence
}

/// The
/// [`ClinicalUseDefinition.warning`](https://hl7.org/fhir/R5/clinicalusedefinition-definitions.html#ClinicalUseDefinition.warning)
/// element.
#[derive(Clone)]
pub struct ClinicalUseDefinitionWarning {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClinicalUseDefinitionWarning 147: id extension modifier_extension description code }

resource!(ClinicalUseDefinition D0 D3 D1);

impl ClinicalUseDefinition {
    /// `contraindication`: a token parameter on
    /// `ClinicalUseDefinition.contraindication.diseaseSymptomProcedure.concept`.
    pub const CONTRAINDICATION: Param<Self, kind::Token> = Param::new("contraindication");
    /// `contraindication-reference`: a reference parameter on
    /// `ClinicalUseDefinition.contraindication.diseaseSymptomProcedure.reference`, to ObservationDefinition.
    pub const CONTRAINDICATION_REFERENCE: Param<Self, kind::Reference<ObservationDefinition>> =
        Param::new("contraindication-reference");
    /// `effect`: a token parameter on `ClinicalUseDefinition.undesirableEffect.symptomConditionEffect.concept`.
    pub const EFFECT: Param<Self, kind::Token> = Param::new("effect");
    /// `effect-reference`: a reference parameter on
    /// `ClinicalUseDefinition.undesirableEffect.symptomConditionEffect.reference`, to ObservationDefinition.
    pub const EFFECT_REFERENCE: Param<Self, kind::Reference<ObservationDefinition>> = Param::new("effect-reference");
    /// `identifier`: a token parameter on `ClinicalUseDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `indication`: a token parameter on `ClinicalUseDefinition.indication.diseaseSymptomProcedure.concept`.
    pub const INDICATION: Param<Self, kind::Token> = Param::new("indication");
    /// `indication-reference`: a reference parameter on
    /// `ClinicalUseDefinition.indication.diseaseSymptomProcedure.reference`, to ObservationDefinition.
    pub const INDICATION_REFERENCE: Param<Self, kind::Reference<ObservationDefinition>> =
        Param::new("indication-reference");
    /// `interaction`: a token parameter on `ClinicalUseDefinition.interaction.type`.
    pub const INTERACTION: Param<Self, kind::Token> = Param::new("interaction");
    /// `product`: a reference parameter on `ClinicalUseDefinition.subject.where(resolve() is
    /// MedicinalProductDefinition)`, to MedicinalProductDefinition.
    pub const PRODUCT: Param<Self, kind::Reference<MedicinalProductDefinition>> = Param::new("product");
    /// `status`: a token parameter on `ClinicalUseDefinition.status`.
    pub const STATUS: Param<Self, kind::Token> = Param::new("status");
    /// `subject`: a reference parameter on `ClinicalUseDefinition.subject`, to ActivityDefinition or
    /// BiologicallyDerivedProduct or Device or DeviceDefinition or Medication or MedicinalProductDefinition or
    /// NutritionProduct or PlanDefinition or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(
            ActivityDefinition,
            BiologicallyDerivedProduct,
            Device,
            DeviceDefinition,
            Medication,
            MedicinalProductDefinition,
            NutritionProduct,
            PlanDefinition,
            Substance,
        )>,
    > = Param::new("subject");
    /// `type`: a token parameter on `ClinicalUseDefinition.type`.
    pub const TYPE: Param<Self, kind::Token<ClinicalUseDefinitionType>> = Param::new("type");
}

fhir_dsl_runtime::searchable!(ClinicalUseDefinition: );
