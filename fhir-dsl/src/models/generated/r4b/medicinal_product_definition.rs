//! The MedicinalProductDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, CodeableReference, Coding, Contained, DocumentReference, Extension, Extra, Identifier,
    MarketingStatus, Meta, Narrative, Organization, Period, PractitionerRole, Quantity, Reference, ResearchStudy,
    parts,
};
use crate::{Date, DateTime, Param, kind};

/// The
/// [`MedicinalProductDefinition`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductDefinition {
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
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `domain`: CodeableConcept, 0..1.
    pub domain: Option<CodeableConcept>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `status`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub status: Option<CodeableConcept>,
    /// `statusDate`: dateTime, 0..1.
    pub status_date: Option<DateTime>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `combinedPharmaceuticalDoseForm`: CodeableConcept, 0..1.
    pub combined_pharmaceutical_dose_form: Option<CodeableConcept>,
    /// `route`: CodeableConcept, 0..*.
    pub route: Vec<CodeableConcept>,
    /// `indication`: markdown, 0..1.
    pub indication: Option<String>,
    /// `legalStatusOfSupply`: CodeableConcept, 0..1.
    pub legal_status_of_supply: Option<CodeableConcept>,
    /// `additionalMonitoringIndicator`: CodeableConcept, 0..1.
    pub additional_monitoring_indicator: Option<CodeableConcept>,
    /// `specialMeasures`: CodeableConcept, 0..*.
    pub special_measures: Vec<CodeableConcept>,
    /// `pediatricUseIndicator`: CodeableConcept, 0..1.
    pub pediatric_use_indicator: Option<CodeableConcept>,
    /// `classification`: CodeableConcept, 0..*.
    pub classification: Vec<CodeableConcept>,
    /// `marketingStatus`: MarketingStatus, 0..*.
    pub marketing_status: Vec<MarketingStatus>,
    /// `packagedMedicinalProduct`: CodeableConcept, 0..*.
    pub packaged_medicinal_product: Vec<CodeableConcept>,
    /// `ingredient`: CodeableConcept, 0..*.
    pub ingredient: Vec<CodeableConcept>,
    /// `impurity`: CodeableReference to SubstanceDefinition, 0..*.
    pub impurity: Vec<CodeableReference>,
    /// `attachedDocument`: Reference, 0..*.
    pub attached_document: Vec<Reference<DocumentReference>>,
    /// `masterFile`: Reference, 0..*.
    pub master_file: Vec<Reference<DocumentReference>>,
    /// `contact`: MedicinalProductDefinition.contact, 0..*.
    pub contact: Vec<MedicinalProductDefinitionContact>,
    /// `clinicalTrial`: Reference, 0..*.
    pub clinical_trial: Vec<Reference<ResearchStudy>>,
    /// `code`: Coding, 0..*.
    pub code: Vec<Coding>,
    /// `name`: MedicinalProductDefinition.name, 1..*.
    pub name: Vec<MedicinalProductDefinitionName>,
    /// `crossReference`: MedicinalProductDefinition.crossReference, 0..*.
    pub cross_reference: Vec<MedicinalProductDefinitionCrossReference>,
    /// `operation`: MedicinalProductDefinition.operation, 0..*.
    pub operation: Vec<MedicinalProductDefinitionOperation>,
    /// `characteristic`: MedicinalProductDefinition.characteristic, 0..*.
    pub characteristic: Vec<MedicinalProductDefinitionCharacteristic>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductDefinition 428: id meta implicit_rules language text contained extension modifier_extension
    identifier r#type domain version status status_date description combined_pharmaceutical_dose_form route indication
    legal_status_of_supply additional_monitoring_indicator special_measures pediatric_use_indicator classification
    marketing_status packaged_medicinal_product ingredient impurity attached_document master_file contact clinical_trial
    code name cross_reference operation characteristic
}

json!(MedicinalProductDefinition);

/// The
/// [`MedicinalProductDefinition.characteristic`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition.characteristic)
/// element.
#[derive(Clone)]
pub struct MedicinalProductDefinitionCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<MedicinalProductDefinitionCharacteristicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductDefinitionCharacteristic 429: id extension modifier_extension r#type value }

/// The types of `MedicinalProductDefinition.characteristic.value[x]`.
#[derive(Clone)]
pub enum MedicinalProductDefinitionCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}

choice! {
    MedicinalProductDefinitionCharacteristicValue "value": 0 CodeableConcept 1 Quantity 2 Date 3 Boolean 4 Attachment
}

choice_from! {
    MedicinalProductDefinitionCharacteristicValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Date(Date)
    Boolean(bool) Attachment(Attachment)
}

/// The
/// [`MedicinalProductDefinition.contact`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition.contact)
/// element.
#[derive(Clone)]
pub struct MedicinalProductDefinitionContact {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `contact`: Reference, 1..1.
    pub contact: Option<Reference<(Organization, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductDefinitionContact 430: id extension modifier_extension r#type contact }

/// The
/// [`MedicinalProductDefinition.crossReference`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition.crossReference)
/// element.
#[derive(Clone)]
pub struct MedicinalProductDefinitionCrossReference {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `product`: CodeableReference to MedicinalProductDefinition, 1..1.
    pub product: Option<CodeableReference>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductDefinitionCrossReference 431: id extension modifier_extension product r#type }

/// The
/// [`MedicinalProductDefinition.name`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition.name)
/// element.
#[derive(Clone)]
pub struct MedicinalProductDefinitionName {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `productName`: string, 1..1.
    pub product_name: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `namePart`: MedicinalProductDefinition.name.namePart, 0..*.
    pub name_part: Vec<MedicinalProductDefinitionNameNamePart>,
    /// `countryLanguage`: MedicinalProductDefinition.name.countryLanguage, 0..*.
    pub country_language: Vec<MedicinalProductDefinitionNameCountryLanguage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductDefinitionName 432: id extension modifier_extension product_name r#type name_part country_language
}

/// The
/// [`MedicinalProductDefinition.name.countryLanguage`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition.name.countryLanguage)
/// element.
#[derive(Clone)]
pub struct MedicinalProductDefinitionNameCountryLanguage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `country`: CodeableConcept, 1..1.
    pub country: Option<CodeableConcept>,
    /// `jurisdiction`: CodeableConcept, 0..1.
    pub jurisdiction: Option<CodeableConcept>,
    /// `language`: CodeableConcept, 1..1.
    pub language: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductDefinitionNameCountryLanguage 433: id extension modifier_extension country jurisdiction language
}

/// The
/// [`MedicinalProductDefinition.name.namePart`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition.name.namePart)
/// element.
#[derive(Clone)]
pub struct MedicinalProductDefinitionNameNamePart {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `part`: string, 1..1.
    pub part: Option<String>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductDefinitionNameNamePart 434: id extension modifier_extension part r#type }

/// The
/// [`MedicinalProductDefinition.operation`](https://hl7.org/fhir/R4B/medicinalproductdefinition-definitions.html#MedicinalProductDefinition.operation)
/// element.
#[derive(Clone)]
pub struct MedicinalProductDefinitionOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableReference to ActivityDefinition or PlanDefinition, 0..1.
    pub r#type: Option<CodeableReference>,
    /// `effectiveDate`: Period, 0..1.
    pub effective_date: Option<Period>,
    /// `organization`: Reference, 0..*.
    pub organization: Vec<Reference<Organization>>,
    /// `confidentialityIndicator`: CodeableConcept, 0..1.
    pub confidentiality_indicator: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductDefinitionOperation 435: id extension modifier_extension r#type effective_date organization
    confidentiality_indicator
}

resource!(MedicinalProductDefinition D1 D2 D5);

impl MedicinalProductDefinition {
    /// `characteristic`: a token parameter on `MedicinalProductDefinition.characteristic.value`.
    pub const CHARACTERISTIC: Param<Self, kind::Token> = Param::new("characteristic");
    /// `characteristic-type`: a token parameter on `MedicinalProductDefinition.characteristic.type`.
    pub const CHARACTERISTIC_TYPE: Param<Self, kind::Token> = Param::new("characteristic-type");
    /// `contact`: a reference parameter on `MedicinalProductDefinition.contact.contact`, to Organization or
    /// PractitionerRole.
    pub const CONTACT: Param<Self, kind::Reference<(Organization, PractitionerRole)>> = Param::new("contact");
    /// `domain`: a token parameter on `MedicinalProductDefinition.domain`.
    pub const DOMAIN: Param<Self, kind::Token> = Param::new("domain");
    /// `identifier`: a token parameter on `MedicinalProductDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `ingredient`: a token parameter on `MedicinalProductDefinition.ingredient`.
    pub const INGREDIENT: Param<Self, kind::Token> = Param::new("ingredient");
    /// `master-file`: a reference parameter on `MedicinalProductDefinition.masterFile`, to DocumentReference.
    pub const MASTER_FILE: Param<Self, kind::Reference<DocumentReference>> = Param::new("master-file");
    /// `name`: a string parameter on `MedicinalProductDefinition.name.productName`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `name-language`: a token parameter on `MedicinalProductDefinition.name.countryLanguage.language`.
    pub const NAME_LANGUAGE: Param<Self, kind::Token> = Param::new("name-language");
    /// `product-classification`: a token parameter on `MedicinalProductDefinition.classification`.
    pub const PRODUCT_CLASSIFICATION: Param<Self, kind::Token> = Param::new("product-classification");
    /// `status`: a token parameter on `MedicinalProductDefinition.status`.
    pub const STATUS: Param<Self, kind::Token> = Param::new("status");
    /// `type`: a token parameter on `MedicinalProductDefinition.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(MedicinalProductDefinition: );
