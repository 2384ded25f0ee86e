//! The MedicinalProduct resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, Contained, DocumentReference, Extension, Extra, Identifier, MarketingStatus,
    MedicinalProductIndication, MedicinalProductPackaged, MedicinalProductPharmaceutical, Meta, Narrative,
    Organization, PractitionerRole, Reference, ResearchStudy, parts,
};
use crate::{DateTime, Param, kind};

/// The [`MedicinalProduct`](https://hl7.org/fhir/R4/medicinalproduct-definitions.html#MedicinalProduct) resource.
#[derive(Clone)]
pub struct MedicinalProduct {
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
    /// `domain`: Coding, 0..1.
    pub domain: Option<Coding>,
    /// `combinedPharmaceuticalDoseForm`: CodeableConcept, 0..1.
    pub combined_pharmaceutical_dose_form: Option<CodeableConcept>,
    /// `legalStatusOfSupply`: CodeableConcept, 0..1.
    pub legal_status_of_supply: Option<CodeableConcept>,
    /// `additionalMonitoringIndicator`: CodeableConcept, 0..1.
    pub additional_monitoring_indicator: Option<CodeableConcept>,
    /// `specialMeasures`: string, 0..*.
    pub special_measures: Vec<String>,
    /// `paediatricUseIndicator`: CodeableConcept, 0..1.
    pub paediatric_use_indicator: Option<CodeableConcept>,
    /// `productClassification`: CodeableConcept, 0..*.
    pub product_classification: Vec<CodeableConcept>,
    /// `marketingStatus`: MarketingStatus, 0..*.
    pub marketing_status: Vec<MarketingStatus>,
    /// `pharmaceuticalProduct`: Reference, 0..*.
    pub pharmaceutical_product: Vec<Reference<MedicinalProductPharmaceutical>>,
    /// `packagedMedicinalProduct`: Reference, 0..*.
    pub packaged_medicinal_product: Vec<Reference<MedicinalProductPackaged>>,
    /// `attachedDocument`: Reference, 0..*.
    pub attached_document: Vec<Reference<DocumentReference>>,
    /// `masterFile`: Reference, 0..*.
    pub master_file: Vec<Reference<DocumentReference>>,
    /// `contact`: Reference, 0..*.
    pub contact: Vec<Reference<(Organization, PractitionerRole)>>,
    /// `clinicalTrial`: Reference, 0..*.
    pub clinical_trial: Vec<Reference<ResearchStudy>>,
    /// `name`: MedicinalProduct.name, 1..*.
    pub name: Vec<MedicinalProductName>,
    /// `crossReference`: Identifier, 0..*.
    pub cross_reference: Vec<Identifier>,
    /// `manufacturingBusinessOperation`: MedicinalProduct.manufacturingBusinessOperation, 0..*.
    pub manufacturing_business_operation: Vec<MedicinalProductManufacturingBusinessOperation>,
    /// `specialDesignation`: MedicinalProduct.specialDesignation, 0..*.
    pub special_designation: Vec<MedicinalProductSpecialDesignation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProduct 376: id meta implicit_rules language text contained extension modifier_extension identifier r#type
    domain combined_pharmaceutical_dose_form legal_status_of_supply additional_monitoring_indicator special_measures
    paediatric_use_indicator product_classification marketing_status pharmaceutical_product packaged_medicinal_product
    attached_document master_file contact clinical_trial name cross_reference manufacturing_business_operation
    special_designation
}

json!(MedicinalProduct);

/// The
/// [`MedicinalProduct.manufacturingBusinessOperation`](https://hl7.org/fhir/R4/medicinalproduct-definitions.html#MedicinalProduct.manufacturingBusinessOperation)
/// element.
#[derive(Clone)]
pub struct MedicinalProductManufacturingBusinessOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `operationType`: CodeableConcept, 0..1.
    pub operation_type: Option<CodeableConcept>,
    /// `authorisationReferenceNumber`: Identifier, 0..1.
    pub authorisation_reference_number: Option<Identifier>,
    /// `effectiveDate`: dateTime, 0..1.
    pub effective_date: Option<DateTime>,
    /// `confidentialityIndicator`: CodeableConcept, 0..1.
    pub confidentiality_indicator: Option<CodeableConcept>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `regulator`: Reference, 0..1.
    pub regulator: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductManufacturingBusinessOperation 377: id extension modifier_extension operation_type
    authorisation_reference_number effective_date confidentiality_indicator manufacturer regulator
}

/// The [`MedicinalProduct.name`](https://hl7.org/fhir/R4/medicinalproduct-definitions.html#MedicinalProduct.name)
/// element.
#[derive(Clone)]
pub struct MedicinalProductName {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `productName`: string, 1..1.
    pub product_name: Option<String>,
    /// `namePart`: MedicinalProduct.name.namePart, 0..*.
    pub name_part: Vec<MedicinalProductNameNamePart>,
    /// `countryLanguage`: MedicinalProduct.name.countryLanguage, 0..*.
    pub country_language: Vec<MedicinalProductNameCountryLanguage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductName 378: id extension modifier_extension product_name name_part country_language }

/// The
/// [`MedicinalProduct.name.countryLanguage`](https://hl7.org/fhir/R4/medicinalproduct-definitions.html#MedicinalProduct.name.countryLanguage)
/// element.
#[derive(Clone)]
pub struct MedicinalProductNameCountryLanguage {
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

record! { MedicinalProductNameCountryLanguage 379: id extension modifier_extension country jurisdiction language }

/// The
/// [`MedicinalProduct.name.namePart`](https://hl7.org/fhir/R4/medicinalproduct-definitions.html#MedicinalProduct.name.namePart)
/// element.
#[derive(Clone)]
pub struct MedicinalProductNameNamePart {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `part`: string, 1..1.
    pub part: Option<String>,
    /// `type`: Coding, 1..1.
    pub r#type: Option<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductNameNamePart 380: id extension modifier_extension part r#type }

/// The
/// [`MedicinalProduct.specialDesignation`](https://hl7.org/fhir/R4/medicinalproduct-definitions.html#MedicinalProduct.specialDesignation)
/// element.
#[derive(Clone)]
pub struct MedicinalProductSpecialDesignation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `intendedUse`: CodeableConcept, 0..1.
    pub intended_use: Option<CodeableConcept>,
    /// `indication[x]`: 0..1.
    pub indication: Option<MedicinalProductSpecialDesignationIndication>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `species`: CodeableConcept, 0..1.
    pub species: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductSpecialDesignation 381: id extension modifier_extension identifier r#type intended_use indication
    status date species
}

/// The types of `MedicinalProduct.specialDesignation.indication[x]`.
#[derive(Clone)]
pub enum MedicinalProductSpecialDesignationIndication {
    /// `indicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `indicationReference`
    Reference(Reference<MedicinalProductIndication>),
}

choice! { MedicinalProductSpecialDesignationIndication "indication": 0 CodeableConcept 1 Reference }

choice_from! {
    MedicinalProductSpecialDesignationIndication: CodeableConcept(CodeableConcept)
    Reference(Reference<MedicinalProductIndication>)
}

resource!(MedicinalProduct D1 D2 D0);

impl MedicinalProduct {
    /// `identifier`: a token parameter on `MedicinalProduct.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `MedicinalProduct.name.productName`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `name-language`: a token parameter on `MedicinalProduct.name.countryLanguage.language`.
    pub const NAME_LANGUAGE: Param<Self, kind::Token> = Param::new("name-language");
}

fhir_dsl_runtime::searchable!(MedicinalProduct: );
