//! The MedicinalProductPackaged resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, DeviceDefinition, Extension, Extra, Identifier, MarketingStatus, MedicinalProduct,
    MedicinalProductAuthorization, MedicinalProductManufactured, Meta, Narrative, Organization, ProdCharacteristic,
    ProductShelfLife, Quantity, Reference, parts,
};
use crate::{Param, kind};

/// The
/// [`MedicinalProductPackaged`](https://hl7.org/fhir/R4/medicinalproductpackaged-definitions.html#MedicinalProductPackaged)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductPackaged {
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
    /// `subject`: Reference, 0..*.
    pub subject: Vec<Reference<MedicinalProduct>>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `legalStatusOfSupply`: CodeableConcept, 0..1.
    pub legal_status_of_supply: Option<CodeableConcept>,
    /// `marketingStatus`: MarketingStatus, 0..*.
    pub marketing_status: Vec<MarketingStatus>,
    /// `marketingAuthorization`: Reference, 0..1.
    pub marketing_authorization: Option<Reference<MedicinalProductAuthorization>>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `batchIdentifier`: MedicinalProductPackaged.batchIdentifier, 0..*.
    pub batch_identifier: Vec<MedicinalProductPackagedBatchIdentifier>,
    /// `packageItem`: MedicinalProductPackaged.packageItem, 1..*.
    pub package_item: Vec<MedicinalProductPackagedPackageItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductPackaged 397: id meta implicit_rules language text contained extension modifier_extension identifier
    subject description legal_status_of_supply marketing_status marketing_authorization manufacturer batch_identifier
    package_item
}

json!(MedicinalProductPackaged);

/// The
/// [`MedicinalProductPackaged.batchIdentifier`](https://hl7.org/fhir/R4/medicinalproductpackaged-definitions.html#MedicinalProductPackaged.batchIdentifier)
/// element.
#[derive(Clone)]
pub struct MedicinalProductPackagedBatchIdentifier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `outerPackaging`: Identifier, 1..1.
    pub outer_packaging: Option<Identifier>,
    /// `immediatePackaging`: Identifier, 0..1.
    pub immediate_packaging: Option<Identifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductPackagedBatchIdentifier 398: id extension modifier_extension outer_packaging immediate_packaging
}

/// The
/// [`MedicinalProductPackaged.packageItem`](https://hl7.org/fhir/R4/medicinalproductpackaged-definitions.html#MedicinalProductPackaged.packageItem)
/// element.
#[derive(Clone)]
pub struct MedicinalProductPackagedPackageItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `quantity`: Quantity, 1..1.
    pub quantity: Option<Quantity>,
    /// `material`: CodeableConcept, 0..*.
    pub material: Vec<CodeableConcept>,
    /// `alternateMaterial`: CodeableConcept, 0..*.
    pub alternate_material: Vec<CodeableConcept>,
    /// `device`: Reference, 0..*.
    pub device: Vec<Reference<DeviceDefinition>>,
    /// `manufacturedItem`: Reference, 0..*.
    pub manufactured_item: Vec<Reference<MedicinalProductManufactured>>,
    /// `packageItem`: MedicinalProductPackaged.packageItem, 0..*.
    pub package_item: Vec<MedicinalProductPackagedPackageItem>,
    /// `physicalCharacteristics`: ProdCharacteristic, 0..1.
    pub physical_characteristics: Option<ProdCharacteristic>,
    /// `otherCharacteristics`: CodeableConcept, 0..*.
    pub other_characteristics: Vec<CodeableConcept>,
    /// `shelfLifeStorage`: ProductShelfLife, 0..*.
    pub shelf_life_storage: Vec<ProductShelfLife>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductPackagedPackageItem 399: id extension modifier_extension identifier r#type quantity material
    alternate_material device manufactured_item package_item physical_characteristics other_characteristics
    shelf_life_storage manufacturer
}

resource!(MedicinalProductPackaged D1 D2 D7);

impl MedicinalProductPackaged {
    /// `identifier`: a token parameter on `MedicinalProductPackaged.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `subject`: a reference parameter on `MedicinalProductPackaged.subject`, to MedicinalProduct.
    pub const SUBJECT: Param<Self, kind::Reference<MedicinalProduct>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicinalProductPackaged: );
