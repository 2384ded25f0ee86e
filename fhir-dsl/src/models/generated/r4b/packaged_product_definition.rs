//! The PackagedProductDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, BiologicallyDerivedProduct, CodeableConcept, CodeableReference, Contained, DeviceDefinition, Duration,
    Extension, Extra, Identifier, ManufacturedItemDefinition, MarketingStatus, MedicinalProductDefinition, Meta,
    Narrative, NutritionProduct, Organization, Quantity, Reference, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The
/// [`PackagedProductDefinition`](https://hl7.org/fhir/R4B/packagedproductdefinition-definitions.html#PackagedProductDefinition)
/// resource.
#[derive(Clone)]
pub struct PackagedProductDefinition {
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
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `packageFor`: Reference, 0..*.
    pub package_for: Vec<Reference<MedicinalProductDefinition>>,
    /// `status`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub status: Option<CodeableConcept>,
    /// `statusDate`: dateTime, 0..1.
    pub status_date: Option<DateTime>,
    /// `containedItemQuantity`: Quantity, 0..*.
    pub contained_item_quantity: Vec<Quantity>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `legalStatusOfSupply`: PackagedProductDefinition.legalStatusOfSupply, 0..*.
    pub legal_status_of_supply: Vec<PackagedProductDefinitionLegalStatusOfSupply>,
    /// `marketingStatus`: MarketingStatus, 0..*.
    pub marketing_status: Vec<MarketingStatus>,
    /// `characteristic`: CodeableConcept, 0..*.
    pub characteristic: Vec<CodeableConcept>,
    /// `copackagedIndicator`: boolean, 0..1.
    pub copackaged_indicator: Option<bool>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `package`: PackagedProductDefinition.package, 0..1.
    pub package: Option<PackagedProductDefinitionPackage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PackagedProductDefinition 485: id meta implicit_rules language text contained extension modifier_extension
    identifier name r#type package_for status status_date contained_item_quantity description legal_status_of_supply
    marketing_status characteristic copackaged_indicator manufacturer package
}

json!(PackagedProductDefinition);

/// The
/// [`PackagedProductDefinition.legalStatusOfSupply`](https://hl7.org/fhir/R4B/packagedproductdefinition-definitions.html#PackagedProductDefinition.legalStatusOfSupply)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionLegalStatusOfSupply {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `jurisdiction`: CodeableConcept, 0..1.
    pub jurisdiction: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PackagedProductDefinitionLegalStatusOfSupply 486: id extension modifier_extension code jurisdiction }

/// The
/// [`PackagedProductDefinition.package`](https://hl7.org/fhir/R4B/packagedproductdefinition-definitions.html#PackagedProductDefinition.package)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionPackage {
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
    /// `quantity`: integer, 0..1.
    pub quantity: Option<i32>,
    /// `material`: CodeableConcept, 0..*.
    pub material: Vec<CodeableConcept>,
    /// `alternateMaterial`: CodeableConcept, 0..*.
    pub alternate_material: Vec<CodeableConcept>,
    /// `shelfLifeStorage`: PackagedProductDefinition.package.shelfLifeStorage, 0..*.
    pub shelf_life_storage: Vec<PackagedProductDefinitionPackageShelfLifeStorage>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `property`: PackagedProductDefinition.package.property, 0..*.
    pub property: Vec<PackagedProductDefinitionPackageProperty>,
    /// `containedItem`: PackagedProductDefinition.package.containedItem, 0..*.
    pub contained_item: Vec<PackagedProductDefinitionPackageContainedItem>,
    /// `package`: PackagedProductDefinition.package, 0..*.
    pub package: Vec<PackagedProductDefinitionPackage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PackagedProductDefinitionPackage 487: id extension modifier_extension identifier r#type quantity material
    alternate_material shelf_life_storage manufacturer property contained_item package
}

/// The
/// [`PackagedProductDefinition.package.containedItem`](https://hl7.org/fhir/R4B/packagedproductdefinition-definitions.html#PackagedProductDefinition.package.containedItem)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionPackageContainedItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item`: CodeableReference to BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or
    /// NutritionProduct or PackagedProductDefinition, 1..1.
    pub item: Option<CodeableReference>,
    /// `amount`: Quantity, 0..1.
    pub amount: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PackagedProductDefinitionPackageContainedItem 488: id extension modifier_extension item amount }

/// The
/// [`PackagedProductDefinition.package.property`](https://hl7.org/fhir/R4B/packagedproductdefinition-definitions.html#PackagedProductDefinition.package.property)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionPackageProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<PackagedProductDefinitionPackagePropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PackagedProductDefinitionPackageProperty 489: id extension modifier_extension r#type value }

/// The types of `PackagedProductDefinition.package.property.value[x]`.
#[derive(Clone)]
pub enum PackagedProductDefinitionPackagePropertyValue {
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
    PackagedProductDefinitionPackagePropertyValue "value": 0 CodeableConcept 1 Quantity 2 Date 3 Boolean 4 Attachment
}

choice_from! {
    PackagedProductDefinitionPackagePropertyValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Date(Date)
    Boolean(bool) Attachment(Attachment)
}

/// The
/// [`PackagedProductDefinition.package.shelfLifeStorage`](https://hl7.org/fhir/R4B/packagedproductdefinition-definitions.html#PackagedProductDefinition.package.shelfLifeStorage)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionPackageShelfLifeStorage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `period[x]`: 0..1.
    pub period: Option<PackagedProductDefinitionPackageShelfLifeStoragePeriod>,
    /// `specialPrecautionsForStorage`: CodeableConcept, 0..*.
    pub special_precautions_for_storage: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PackagedProductDefinitionPackageShelfLifeStorage 490: id extension modifier_extension r#type period
    special_precautions_for_storage
}

/// The types of `PackagedProductDefinition.package.shelfLifeStorage.period[x]`.
#[derive(Clone)]
pub enum PackagedProductDefinitionPackageShelfLifeStoragePeriod {
    /// `periodDuration`
    Duration(Duration),
    /// `periodString`
    String(String),
}

choice! { PackagedProductDefinitionPackageShelfLifeStoragePeriod "period": 0 Duration 1 String }

choice_from! { PackagedProductDefinitionPackageShelfLifeStoragePeriod: Duration(Duration) String(String) }

resource!(PackagedProductDefinition D1 D4 D2);

impl PackagedProductDefinition {
    /// `biological`: a reference parameter on `PackagedProductDefinition.package.containedItem.item.reference`, to
    /// BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
    /// PackagedProductDefinition.
    pub const BIOLOGICAL: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            DeviceDefinition,
            ManufacturedItemDefinition,
            NutritionProduct,
            PackagedProductDefinition,
        )>,
    > = Param::new("biological");
    /// `contained-item`: a reference parameter on `PackagedProductDefinition.package.containedItem.item.reference`, to
    /// BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
    /// PackagedProductDefinition.
    pub const CONTAINED_ITEM: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            DeviceDefinition,
            ManufacturedItemDefinition,
            NutritionProduct,
            PackagedProductDefinition,
        )>,
    > = Param::new("contained-item");
    /// `device`: a reference parameter on `PackagedProductDefinition.package.containedItem.item.reference`, to
    /// BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
    /// PackagedProductDefinition.
    pub const DEVICE: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            DeviceDefinition,
            ManufacturedItemDefinition,
            NutritionProduct,
            PackagedProductDefinition,
        )>,
    > = Param::new("device");
    /// `identifier`: a token parameter on `PackagedProductDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `manufactured-item`: a reference parameter on `PackagedProductDefinition.package.containedItem.item.reference`,
    /// to BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
    /// PackagedProductDefinition.
    pub const MANUFACTURED_ITEM: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            DeviceDefinition,
            ManufacturedItemDefinition,
            NutritionProduct,
            PackagedProductDefinition,
        )>,
    > = Param::new("manufactured-item");
    /// `medication`: a reference parameter on `PackagedProductDefinition.package.containedItem.item.reference`, to
    /// BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
    /// PackagedProductDefinition.
    pub const MEDICATION: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            DeviceDefinition,
            ManufacturedItemDefinition,
            NutritionProduct,
            PackagedProductDefinition,
        )>,
    > = Param::new("medication");
    /// `name`: a token parameter on `PackagedProductDefinition.name`.
    pub const NAME: Param<Self, kind::Token> = Param::new("name");
    /// `nutrition`: a reference parameter on `PackagedProductDefinition.package.containedItem.item.reference`, to
    /// BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
    /// PackagedProductDefinition.
    pub const NUTRITION: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            DeviceDefinition,
            ManufacturedItemDefinition,
            NutritionProduct,
            PackagedProductDefinition,
        )>,
    > = Param::new("nutrition");
    /// `package`: a reference parameter on `PackagedProductDefinition.package.containedItem.item.reference`, to
    /// BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
    /// PackagedProductDefinition.
    pub const PACKAGE: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            DeviceDefinition,
            ManufacturedItemDefinition,
            NutritionProduct,
            PackagedProductDefinition,
        )>,
    > = Param::new("package");
    /// `package-for`: a reference parameter on `PackagedProductDefinition.packageFor`, to MedicinalProductDefinition.
    pub const PACKAGE_FOR: Param<Self, kind::Reference<MedicinalProductDefinition>> = Param::new("package-for");
    /// `status`: a token parameter on `PackagedProductDefinition.status`.
    pub const STATUS: Param<Self, kind::Token> = Param::new("status");
}

fhir_dsl_runtime::searchable!(PackagedProductDefinition: );
