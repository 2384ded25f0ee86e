//! The MedicationKnowledge resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, DetectedIssue, DocumentReference, Dosage, Duration, Extension, Extra, Media,
    Medication, MedicationKnowledgeStatus, Meta, Money, Narrative, ObservationDefinition, Organization, Quantity,
    Ratio, Reference, Substance, parts,
};
use crate::{Param, kind};

/// The [`MedicationKnowledge`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge)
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
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<MedicationKnowledgeStatus>,
    /// `manufacturer`: Reference, 0..1.
    pub manufacturer: Option<Reference<Organization>>,
    /// `doseForm`: CodeableConcept, 0..1.
    pub dose_form: Option<CodeableConcept>,
    /// `amount`: Quantity, 0..1.
    pub amount: Option<Quantity>,
    /// `synonym`: string, 0..*.
    pub synonym: Vec<String>,
    /// `relatedMedicationKnowledge`: MedicationKnowledge.relatedMedicationKnowledge, 0..*.
    pub related_medication_knowledge: Vec<MedicationKnowledgeRelatedMedicationKnowledge>,
    /// `associatedMedication`: Reference, 0..*.
    pub associated_medication: Vec<Reference<Medication>>,
    /// `productType`: CodeableConcept, 0..*.
    pub product_type: Vec<CodeableConcept>,
    /// `monograph`: MedicationKnowledge.monograph, 0..*.
    pub monograph: Vec<MedicationKnowledgeMonograph>,
    /// `ingredient`: MedicationKnowledge.ingredient, 0..*.
    pub ingredient: Vec<MedicationKnowledgeIngredient>,
    /// `preparationInstruction`: markdown, 0..1.
    pub preparation_instruction: Option<String>,
    /// `intendedRoute`: CodeableConcept, 0..*.
    pub intended_route: Vec<CodeableConcept>,
    /// `cost`: MedicationKnowledge.cost, 0..*.
    pub cost: Vec<MedicationKnowledgeCost>,
    /// `monitoringProgram`: MedicationKnowledge.monitoringProgram, 0..*.
    pub monitoring_program: Vec<MedicationKnowledgeMonitoringProgram>,
    /// `administrationGuidelines`: MedicationKnowledge.administrationGuidelines, 0..*.
    pub administration_guidelines: Vec<MedicationKnowledgeAdministrationGuidelines>,
    /// `medicineClassification`: MedicationKnowledge.medicineClassification, 0..*.
    pub medicine_classification: Vec<MedicationKnowledgeMedicineClassification>,
    /// `packaging`: MedicationKnowledge.packaging, 0..1.
    pub packaging: Option<MedicationKnowledgePackaging>,
    /// `drugCharacteristic`: MedicationKnowledge.drugCharacteristic, 0..*.
    pub drug_characteristic: Vec<MedicationKnowledgeDrugCharacteristic>,
    /// `contraindication`: Reference, 0..*.
    pub contraindication: Vec<Reference<DetectedIssue>>,
    /// `regulatory`: MedicationKnowledge.regulatory, 0..*.
    pub regulatory: Vec<MedicationKnowledgeRegulatory>,
    /// `kinetics`: MedicationKnowledge.kinetics, 0..*.
    pub kinetics: Vec<MedicationKnowledgeKinetics>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledge 406: id meta implicit_rules language text contained extension modifier_extension code status
    manufacturer dose_form amount synonym related_medication_knowledge associated_medication product_type monograph
    ingredient preparation_instruction intended_route cost monitoring_program administration_guidelines
    medicine_classification packaging drug_characteristic contraindication regulatory kinetics
}

json!(MedicationKnowledge);

/// The
/// [`MedicationKnowledge.administrationGuidelines`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.administrationGuidelines)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeAdministrationGuidelines {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `dosage`: MedicationKnowledge.administrationGuidelines.dosage, 0..*.
    pub dosage: Vec<MedicationKnowledgeAdministrationGuidelinesDosage>,
    /// `indication[x]`: 0..1.
    pub indication: Option<MedicationKnowledgeAdministrationGuidelinesIndication>,
    /// `patientCharacteristics`: MedicationKnowledge.administrationGuidelines.patientCharacteristics, 0..*.
    pub patient_characteristics: Vec<MedicationKnowledgeAdministrationGuidelinesPatientCharacteristics>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeAdministrationGuidelines 407: id extension modifier_extension dosage indication
    patient_characteristics
}

/// The types of `MedicationKnowledge.administrationGuidelines.indication[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeAdministrationGuidelinesIndication {
    /// `indicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `indicationReference`
    Reference(Reference<ObservationDefinition>),
}

choice! { MedicationKnowledgeAdministrationGuidelinesIndication "indication": 0 CodeableConcept 1 Reference }

choice_from! {
    MedicationKnowledgeAdministrationGuidelinesIndication: CodeableConcept(CodeableConcept)
    Reference(Reference<ObservationDefinition>)
}

/// The
/// [`MedicationKnowledge.administrationGuidelines.dosage`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.administrationGuidelines.dosage)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeAdministrationGuidelinesDosage {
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

record! { MedicationKnowledgeAdministrationGuidelinesDosage 408: id extension modifier_extension r#type dosage }

/// The
/// [`MedicationKnowledge.administrationGuidelines.patientCharacteristics`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.administrationGuidelines.patientCharacteristics)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeAdministrationGuidelinesPatientCharacteristics {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `characteristic[x]`: 1..1.
    pub characteristic: Option<MedicationKnowledgeAdministrationGuidelinesPatientCharacteristicsCharacteristic>,
    /// `value`: string, 0..*.
    pub value: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeAdministrationGuidelinesPatientCharacteristics 409: id extension modifier_extension
    characteristic value
}

/// The types of `MedicationKnowledge.administrationGuidelines.patientCharacteristics.characteristic[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeAdministrationGuidelinesPatientCharacteristicsCharacteristic {
    /// `characteristicCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `characteristicQuantity`
    Quantity(Quantity),
}

choice! {
    MedicationKnowledgeAdministrationGuidelinesPatientCharacteristicsCharacteristic "characteristic": 0 CodeableConcept
    1 Quantity
}

choice_from! {
    MedicationKnowledgeAdministrationGuidelinesPatientCharacteristicsCharacteristic: CodeableConcept(CodeableConcept)
    Quantity(Quantity)
}

/// The
/// [`MedicationKnowledge.cost`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.cost)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeCost {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `source`: string, 0..1.
    pub source: Option<String>,
    /// `cost`: Money, 1..1.
    pub cost: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeCost 410: id extension modifier_extension r#type source cost }

/// The
/// [`MedicationKnowledge.drugCharacteristic`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.drugCharacteristic)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeDrugCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<MedicationKnowledgeDrugCharacteristicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeDrugCharacteristic 411: id extension modifier_extension r#type value }

/// The types of `MedicationKnowledge.drugCharacteristic.value[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeDrugCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueString`
    String(String),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueBase64Binary`
    Base64Binary(String),
}

choice! { MedicationKnowledgeDrugCharacteristicValue "value": 0 CodeableConcept 1 String 2 Quantity 3 Base64Binary }

choice_from! { MedicationKnowledgeDrugCharacteristicValue: CodeableConcept(CodeableConcept) Quantity(Quantity) }

/// The
/// [`MedicationKnowledge.ingredient`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.ingredient)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeIngredient {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<MedicationKnowledgeIngredientItem>,
    /// `isActive`: boolean, 0..1.
    pub is_active: Option<bool>,
    /// `strength`: Ratio, 0..1.
    pub strength: Option<Ratio>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeIngredient 412: id extension modifier_extension item is_active strength }

/// The types of `MedicationKnowledge.ingredient.item[x]`.
#[derive(Clone)]
pub enum MedicationKnowledgeIngredientItem {
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `itemReference`
    Reference(Reference<Substance>),
}

choice! { MedicationKnowledgeIngredientItem "item": 0 CodeableConcept 1 Reference }

choice_from! { MedicationKnowledgeIngredientItem: CodeableConcept(CodeableConcept) Reference(Reference<Substance>) }

/// The
/// [`MedicationKnowledge.kinetics`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.kinetics)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeKinetics {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `areaUnderCurve`: Quantity, 0..*.
    pub area_under_curve: Vec<Quantity>,
    /// `lethalDose50`: Quantity, 0..*.
    pub lethal_dose50: Vec<Quantity>,
    /// `halfLifePeriod`: Duration, 0..1.
    pub half_life_period: Option<Duration>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeKinetics 413: id extension modifier_extension area_under_curve lethal_dose50 half_life_period
}

/// The
/// [`MedicationKnowledge.medicineClassification`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.medicineClassification)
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
    /// `classification`: CodeableConcept, 0..*.
    pub classification: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeMedicineClassification 414: id extension modifier_extension r#type classification }

/// The
/// [`MedicationKnowledge.monitoringProgram`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.monitoringProgram)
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

record! { MedicationKnowledgeMonitoringProgram 415: id extension modifier_extension r#type name }

/// The
/// [`MedicationKnowledge.monograph`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.monograph)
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
    pub source: Option<Reference<(DocumentReference, Media)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeMonograph 416: id extension modifier_extension r#type source }

/// The
/// [`MedicationKnowledge.packaging`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.packaging)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgePackaging {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgePackaging 417: id extension modifier_extension r#type quantity }

/// The
/// [`MedicationKnowledge.regulatory`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.regulatory)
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
    /// `schedule`: MedicationKnowledge.regulatory.schedule, 0..*.
    pub schedule: Vec<MedicationKnowledgeRegulatorySchedule>,
    /// `maxDispense`: MedicationKnowledge.regulatory.maxDispense, 0..1.
    pub max_dispense: Option<MedicationKnowledgeRegulatoryMaxDispense>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationKnowledgeRegulatory 418: id extension modifier_extension regulatory_authority substitution schedule
    max_dispense
}

/// The
/// [`MedicationKnowledge.regulatory.maxDispense`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.regulatory.maxDispense)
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

record! { MedicationKnowledgeRegulatoryMaxDispense 419: id extension modifier_extension quantity period }

/// The
/// [`MedicationKnowledge.regulatory.schedule`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.regulatory.schedule)
/// element.
#[derive(Clone)]
pub struct MedicationKnowledgeRegulatorySchedule {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `schedule`: CodeableConcept, 1..1.
    pub schedule: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationKnowledgeRegulatorySchedule 420: id extension modifier_extension schedule }

/// The
/// [`MedicationKnowledge.regulatory.substitution`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.regulatory.substitution)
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

record! { MedicationKnowledgeRegulatorySubstitution 421: id extension modifier_extension r#type allowed }

/// The
/// [`MedicationKnowledge.relatedMedicationKnowledge`](https://hl7.org/fhir/R4B/medicationknowledge-definitions.html#MedicationKnowledge.relatedMedicationKnowledge)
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

record! { MedicationKnowledgeRelatedMedicationKnowledge 422: id extension modifier_extension r#type reference }

resource!(MedicationKnowledge D1 D2 D2);

impl MedicationKnowledge {
    /// `classification`: a token parameter on `MedicationKnowledge.medicineClassification.classification`.
    pub const CLASSIFICATION: Param<Self, kind::Token> = Param::new("classification");
    /// `classification-type`: a token parameter on `MedicationKnowledge.medicineClassification.type`.
    pub const CLASSIFICATION_TYPE: Param<Self, kind::Token> = Param::new("classification-type");
    /// `code`: a token parameter on `MedicationKnowledge.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `doseform`: a token parameter on `MedicationKnowledge.doseForm`.
    pub const DOSEFORM: Param<Self, kind::Token> = Param::new("doseform");
    /// `ingredient`: a reference parameter on `(MedicationKnowledge.ingredient.item as Reference)`, to Substance.
    pub const INGREDIENT: Param<Self, kind::Reference<Substance>> = Param::new("ingredient");
    /// `ingredient-code`: a token parameter on `(MedicationKnowledge.ingredient.item as CodeableConcept)`.
    pub const INGREDIENT_CODE: Param<Self, kind::Token> = Param::new("ingredient-code");
    /// `manufacturer`: a reference parameter on `MedicationKnowledge.manufacturer`, to Organization.
    pub const MANUFACTURER: Param<Self, kind::Reference<Organization>> = Param::new("manufacturer");
    /// `monitoring-program-name`: a token parameter on `MedicationKnowledge.monitoringProgram.name`.
    pub const MONITORING_PROGRAM_NAME: Param<Self, kind::Token> = Param::new("monitoring-program-name");
    /// `monitoring-program-type`: a token parameter on `MedicationKnowledge.monitoringProgram.type`.
    pub const MONITORING_PROGRAM_TYPE: Param<Self, kind::Token> = Param::new("monitoring-program-type");
    /// `monograph`: a reference parameter on `MedicationKnowledge.monograph.source`, to DocumentReference or Media.
    pub const MONOGRAPH: Param<Self, kind::Reference<(DocumentReference, Media)>> = Param::new("monograph");
    /// `monograph-type`: a token parameter on `MedicationKnowledge.monograph.type`.
    pub const MONOGRAPH_TYPE: Param<Self, kind::Token> = Param::new("monograph-type");
    /// `source-cost`: a token parameter on `MedicationKnowledge.cost.source`.
    pub const SOURCE_COST: Param<Self, kind::Token> = Param::new("source-cost");
    /// `status`: a token parameter on `MedicationKnowledge.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationKnowledgeStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(MedicationKnowledge: );
