//! The MedicationKnowledge resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, ClinicalUseDefinition, CodeableConcept, CodeableReference, Contained, DocumentReference,
    Dosage, Duration, Extension, Extra, Identifier, Medication, MedicationKnowledgeStatus, MedicinalProductDefinition,
    Meta, Money, Narrative, Organization, PackagedProductDefinition, Period, Quantity, Range, Ratio, Reference,
    Substance, parts,
};
use crate::{Param, kind};

/// The [`MedicationKnowledge`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge)
/// resource.
#[derive(Clone)]
pub struct MedicationKnowledge {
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
    pub status: Option<MedicationKnowledgeStatus>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<Organization>>,
    /// `intendedJurisdiction`: CodeableConcept, 0..*.
    pub intended_jurisdiction: Vec<CodeableConcept>,
    /// `name`: string, 0..*.
    pub name: Vec<String>,
    /// `relatedMedicationKnowledge`: MedicationKnowledge.relatedMedicationKnowledge, 0..*.
    pub related_medication_knowledge: Vec<MedicationKnowledgeRelatedMedicationKnowledge>,
    /// `associatedMedication`: Reference, 0..*.
    pub associated_medication: Vec<Reference<Medication>>,
    /// `productType`: CodeableConcept, 0..*.
    pub product_type: Vec<CodeableConcept>,
    /// `monograph`: MedicationKnowledge.monograph, 0..*.
    pub monograph: Vec<MedicationKnowledgeMonograph>,
    /// `preparationInstruction`: markdown, 0..1.
    pub preparation_instruction: Option<String>,
    /// `cost`: MedicationKnowledge.cost, 0..*.
    pub cost: Vec<MedicationKnowledgeCost>,
    /// `monitoringProgram`: MedicationKnowledge.monitoringProgram, 0..*.
    pub monitoring_program: Vec<MedicationKnowledgeMonitoringProgram>,
    /// `indicationGuideline`: MedicationKnowledge.indicationGuideline, 0..*.
    pub indication_guideline: Vec<MedicationKnowledgeIndicationGuideline>,
    /// `medicineClassification`: MedicationKnowledge.medicineClassification, 0..*.
    pub medicine_classification: Vec<MedicationKnowledgeMedicineClassification>,
    /// `packaging`: MedicationKnowledge.packaging, 0..*.
    pub packaging: Vec<MedicationKnowledgePackaging>,
    /// `clinicalUseIssue`: Reference, 0..*.
    pub clinical_use_issue: Vec<Reference<ClinicalUseDefinition>>,
    /// `storageGuideline`: MedicationKnowledge.storageGuideline, 0..*.
    pub storage_guideline: Vec<MedicationKnowledgeStorageGuideline>,
    /// `regulatory`: MedicationKnowledge.regulatory, 0..*.
    pub regulatory: Vec<MedicationKnowledgeRegulatory>,
    /// `definitional`: MedicationKnowledge.definitional, 0..1.
    pub definitional: Option<MedicationKnowledgeDefinitional>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledge 484: id meta implicit_rules language text contained extension modifier_extension identifier code
    status author intended_jurisdiction name related_medication_knowledge associated_medication product_type monograph
    preparation_instruction cost monitoring_program indication_guideline medicine_classification packaging
    clinical_use_issue storage_guideline regulatory definitional
}

json!(MedicationKnowledge);

/// The
/// [`MedicationKnowledge.cost`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.cost)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeCost {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `effectiveDate`: Period, 0..*.
    pub effective_date: Vec<Period>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `source`: string, 0..1.
    pub source: Option<String>,
    /// `cost[x]`: 1..1.
    pub cost: Option<MedicationKnowledgeCostCost>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeCost 485: id extension modifier_extension effective_date r#type source cost }

/// The types of `MedicationKnowledge.cost.cost[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeCostCost {
    /// `costMoney`
    Money(Money),
    /// `costCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { MedicationKnowledgeCostCost "cost": 0 Money 1 CodeableConcept }

choice_from! { MedicationKnowledgeCostCost: Money(Money) CodeableConcept(CodeableConcept) }

/// The
/// [`MedicationKnowledge.definitional`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.definitional)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeDefinitional {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `definition`: Reference, 0..*.
    pub definition: Vec<Reference<MedicinalProductDefinition>>,
    /// `doseForm`: CodeableConcept, 0..1.
    pub dose_form: Option<CodeableConcept>,
    /// `intendedRoute`: CodeableConcept, 0..*.
    pub intended_route: Vec<CodeableConcept>,
    /// `ingredient`: MedicationKnowledge.definitional.ingredient, 0..*.
    pub ingredient: Vec<MedicationKnowledgeDefinitionalIngredient>,
    /// `drugCharacteristic`: MedicationKnowledge.definitional.drugCharacteristic, 0..*.
    pub drug_characteristic: Vec<MedicationKnowledgeDefinitionalDrugCharacteristic>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeDefinitional 486: id extension modifier_extension definition dose_form intended_route ingredient
    drug_characteristic
}

/// The
/// [`MedicationKnowledge.definitional.drugCharacteristic`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.definitional.drugCharacteristic)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeDefinitionalDrugCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<MedicationKnowledgeDefinitionalDrugCharacteristicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeDefinitionalDrugCharacteristic 487: id extension modifier_extension r#type value }

/// The types of `MedicationKnowledge.definitional.drugCharacteristic.value[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeDefinitionalDrugCharacteristicValue {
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
}

choice! {
    MedicationKnowledgeDefinitionalDrugCharacteristicValue "value": 0 CodeableConcept 1 String 2 Quantity 3 Base64Binary
    4 Attachment
}

choice_from! {
    MedicationKnowledgeDefinitionalDrugCharacteristicValue: CodeableConcept(CodeableConcept) Quantity(Quantity)
    Attachment(Attachment)
}

/// The
/// [`MedicationKnowledge.definitional.ingredient`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.definitional.ingredient)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeDefinitionalIngredient {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item`: CodeableReference to Substance, 1..1.
    pub item: Option<CodeableReference>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `strength[x]`: 0..1.
    pub strength: Option<MedicationKnowledgeDefinitionalIngredientStrength>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeDefinitionalIngredient 488: id extension modifier_extension item r#type strength }

/// The types of `MedicationKnowledge.definitional.ingredient.strength[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeDefinitionalIngredientStrength {
    /// `strengthRatio`
    Ratio(Box<Ratio>),
    /// `strengthCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `strengthQuantity`
    Quantity(Quantity),
}

choice! { MedicationKnowledgeDefinitionalIngredientStrength "strength": 0 Ratio 1 CodeableConcept 2 Quantity }

choice_from! {
    MedicationKnowledgeDefinitionalIngredientStrength: Ratio(Ratio) CodeableConcept(CodeableConcept) Quantity(Quantity)
}

/// The
/// [`MedicationKnowledge.indicationGuideline`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.indicationGuideline)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeIndicationGuideline {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `indication`: CodeableReference to ClinicalUseDefinition, 0..*.
    pub indication: Vec<CodeableReference>,
    /// `dosingGuideline`: MedicationKnowledge.indicationGuideline.dosingGuideline, 0..*.
    pub dosing_guideline: Vec<MedicationKnowledgeIndicationGuidelineDosingGuideline>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeIndicationGuideline 489: id extension modifier_extension indication dosing_guideline }

/// The
/// [`MedicationKnowledge.indicationGuideline.dosingGuideline`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.indicationGuideline.dosingGuideline)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeIndicationGuidelineDosingGuideline {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `treatmentIntent`: CodeableConcept, 0..1.
    pub treatment_intent: Option<CodeableConcept>,
    /// `dosage`: MedicationKnowledge.indicationGuideline.dosingGuideline.dosage, 0..*.
    pub dosage: Vec<MedicationKnowledgeIndicationGuidelineDosingGuidelineDosage>,
    /// `administrationTreatment`: CodeableConcept, 0..1.
    pub administration_treatment: Option<CodeableConcept>,
    /// `patientCharacteristic`: MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic, 0..*.
    pub patient_characteristic: Vec<MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristic>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeIndicationGuidelineDosingGuideline 490: id extension modifier_extension treatment_intent dosage
    administration_treatment patient_characteristic
}

/// The
/// [`MedicationKnowledge.indicationGuideline.dosingGuideline.dosage`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.indicationGuideline.dosingGuideline.dosage)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeIndicationGuidelineDosingGuidelineDosage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `dosage`: Dosage, 1..*.
    pub dosage: Vec<Dosage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeIndicationGuidelineDosingGuidelineDosage 491: id extension modifier_extension r#type dosage
}

/// The
/// [`MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristic 492: id extension modifier_extension
    r#type value
}

/// The types of `MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic.value[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
}

choice! {
    MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristicValue "value": 0 CodeableConcept
    1 Quantity 2 Range
}

choice_from! {
    MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristicValue: CodeableConcept(CodeableConcept)
    Quantity(Quantity) Range(Range)
}

/// The
/// [`MedicationKnowledge.medicineClassification`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.medicineClassification)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeMedicineClassification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `source[x]`: 0..1.
    pub source: Option<MedicationKnowledgeMedicineClassificationSource>,
    /// `classification`: CodeableConcept, 0..*.
    pub classification: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeMedicineClassification 493: id extension modifier_extension r#type source classification }

/// The types of `MedicationKnowledge.medicineClassification.source[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeMedicineClassificationSource {
    /// `sourceString`
    String(String),
    /// `sourceUri`
    Uri(String),
}

choice! { MedicationKnowledgeMedicineClassificationSource "source": 0 String 1 Uri }

/// The
/// [`MedicationKnowledge.monitoringProgram`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.monitoringProgram)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeMonitoringProgram {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeMonitoringProgram 494: id extension modifier_extension r#type name }

/// The
/// [`MedicationKnowledge.monograph`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.monograph)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeMonograph {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `source`: Reference, 0..1.
    pub source: Option<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeMonograph 495: id extension modifier_extension r#type source }

/// The
/// [`MedicationKnowledge.packaging`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.packaging)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgePackaging {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `cost`: MedicationKnowledge.cost, 0..*.
    pub cost: Vec<MedicationKnowledgeCost>,
    /// `packagedProduct`: Reference, 0..1.
    pub packaged_product: Option<Reference<PackagedProductDefinition>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgePackaging 496: id extension modifier_extension cost packaged_product }

/// The
/// [`MedicationKnowledge.regulatory`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.regulatory)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeRegulatory {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `regulatoryAuthority`: Reference, 1..1.
    pub regulatory_authority: Option<Reference<Organization>>,
    /// `substitution`: MedicationKnowledge.regulatory.substitution, 0..*.
    pub substitution: Vec<MedicationKnowledgeRegulatorySubstitution>,
    /// `schedule`: CodeableConcept, 0..*.
    pub schedule: Vec<CodeableConcept>,
    /// `maxDispense`: MedicationKnowledge.regulatory.maxDispense, 0..1.
    pub max_dispense: Option<MedicationKnowledgeRegulatoryMaxDispense>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeRegulatory 497: id extension modifier_extension regulatory_authority substitution schedule
    max_dispense
}

/// The
/// [`MedicationKnowledge.regulatory.maxDispense`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.regulatory.maxDispense)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeRegulatoryMaxDispense {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `quantity`: Quantity, 1..1.
    pub quantity: Option<Quantity>,
    /// `period`: Duration, 0..1.
    pub period: Option<Duration>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeRegulatoryMaxDispense 498: id extension modifier_extension quantity period }

/// The
/// [`MedicationKnowledge.regulatory.substitution`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.regulatory.substitution)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeRegulatorySubstitution {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `allowed`: boolean, 1..1.
    pub allowed: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeRegulatorySubstitution 499: id extension modifier_extension r#type allowed }

/// The
/// [`MedicationKnowledge.relatedMedicationKnowledge`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.relatedMedicationKnowledge)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeRelatedMedicationKnowledge {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `reference`: Reference, 1..*.
    pub reference: Vec<Reference<MedicationKnowledge>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeRelatedMedicationKnowledge 500: id extension modifier_extension r#type reference }

/// The
/// [`MedicationKnowledge.storageGuideline`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.storageGuideline)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeStorageGuideline {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: uri, 0..1.
    pub reference: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `stabilityDuration`: Duration, 0..1.
    pub stability_duration: Option<Duration>,
    /// `environmentalSetting`: MedicationKnowledge.storageGuideline.environmentalSetting, 0..*.
    pub environmental_setting: Vec<MedicationKnowledgeStorageGuidelineEnvironmentalSetting>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeStorageGuideline 501: id extension modifier_extension reference note stability_duration
    environmental_setting
}

/// The
/// [`MedicationKnowledge.storageGuideline.environmentalSetting`](https://hl7.org/fhir/R5/medicationknowledge-definitions.html#MedicationKnowledge.storageGuideline.environmentalSetting)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeStorageGuidelineEnvironmentalSetting {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<MedicationKnowledgeStorageGuidelineEnvironmentalSettingValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeStorageGuidelineEnvironmentalSetting 502: id extension modifier_extension r#type value }

/// The types of `MedicationKnowledge.storageGuideline.environmentalSetting.value[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeStorageGuidelineEnvironmentalSettingValue {
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { MedicationKnowledgeStorageGuidelineEnvironmentalSettingValue "value": 0 Quantity 1 Range 2 CodeableConcept }

choice_from! {
    MedicationKnowledgeStorageGuidelineEnvironmentalSettingValue: Quantity(Quantity) Range(Range)
    CodeableConcept(CodeableConcept)
}

resource!(MedicationKnowledge D1 D3 D3);

impl MedicationKnowledge {
    /// `classification`: a token parameter on `MedicationKnowledge.medicineClassification.classification`.
    pub const CLASSIFICATION: Param<Self, kind::Token> = Param::new("classification");
    /// `classification-type`: a token parameter on `MedicationKnowledge.medicineClassification.type`.
    pub const CLASSIFICATION_TYPE: Param<Self, kind::Token> = Param::new("classification-type");
    /// `code`: a token parameter on `MedicationKnowledge.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `doseform`: a token parameter on `MedicationKnowledge.definitional.doseForm`.
    pub const DOSEFORM: Param<Self, kind::Token> = Param::new("doseform");
    /// `identifier`: a token parameter on `MedicationKnowledge.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `ingredient`: a reference parameter on `MedicationKnowledge.definitional.ingredient.item.reference`, to
    /// Substance.
    pub const INGREDIENT: Param<Self, kind::Reference<Substance>> = Param::new("ingredient");
    /// `ingredient-code`: a token parameter on `MedicationKnowledge.definitional.ingredient.item.concept`.
    pub const INGREDIENT_CODE: Param<Self, kind::Token> = Param::new("ingredient-code");
    /// `monitoring-program-name`: a token parameter on `MedicationKnowledge.monitoringProgram.name`.
    pub const MONITORING_PROGRAM_NAME: Param<Self, kind::Token> = Param::new("monitoring-program-name");
    /// `monitoring-program-type`: a token parameter on `MedicationKnowledge.monitoringProgram.type`.
    pub const MONITORING_PROGRAM_TYPE: Param<Self, kind::Token> = Param::new("monitoring-program-type");
    /// `monograph`: a reference parameter on `MedicationKnowledge.monograph.source`, to DocumentReference.
    pub const MONOGRAPH: Param<Self, kind::Reference<DocumentReference>> = Param::new("monograph");
    /// `monograph-type`: a token parameter on `MedicationKnowledge.monograph.type`.
    pub const MONOGRAPH_TYPE: Param<Self, kind::Token> = Param::new("monograph-type");
    /// `packaging-cost`: a quantity parameter.
    pub const PACKAGING_COST: Param<Self, kind::Quantity> = Param::new("packaging-cost");
    /// `packaging-cost-concept`: a token parameter.
    pub const PACKAGING_COST_CONCEPT: Param<Self, kind::Token> = Param::new("packaging-cost-concept");
    /// `product-type`: a token parameter on `MedicationKnowledge.productType`.
    pub const PRODUCT_TYPE: Param<Self, kind::Token> = Param::new("product-type");
    /// `source-cost`: a token parameter on `MedicationKnowledge.cost.source`.
    pub const SOURCE_COST: Param<Self, kind::Token> = Param::new("source-cost");
    /// `status`: a token parameter on `MedicationKnowledge.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationKnowledgeStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(MedicationKnowledge: );
