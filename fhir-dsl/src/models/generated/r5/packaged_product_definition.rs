//! The PackagedProductDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, BiologicallyDerivedProduct, CodeableConcept, CodeableReference, Contained, DeviceDefinition,
    DocumentReference, Extension, Extra, Identifier, ManufacturedItemDefinition, MarketingStatus,
    MedicinalProductDefinition, Meta, Narrative, NutritionProduct, Organization, ProductShelfLife, Quantity, Reference,
    parts,
};
use crate::{Date, DateTime, Param, kind};

/// The
/// [`PackagedProductDefinition`](https://hl7.org/fhir/R5/packagedproductdefinition-definitions.html#PackagedProductDefinition)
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
    /// `copackagedIndicator`: boolean, 0..1.
    pub copackaged_indicator: Option<bool>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `attachedDocument`: Reference, 0..*.
    pub attached_document: Vec<Reference<DocumentReference>>,
    /// `packaging`: PackagedProductDefinition.packaging, 0..1.
    pub packaging: Option<PackagedProductDefinitionPackaging>,
    /// `characteristic`: PackagedProductDefinition.packaging.property, 0..*.
    pub characteristic: Vec<PackagedProductDefinitionPackagingProperty>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PackagedProductDefinition 571: id meta implicit_rules language text contained extension modifier_extension
    identifier name r#type package_for status status_date contained_item_quantity description legal_status_of_supply
    marketing_status copackaged_indicator manufacturer attached_document packaging characteristic
}

json!(PackagedProductDefinition);

/// The
/// [`PackagedProductDefinition.legalStatusOfSupply`](https://hl7.org/fhir/R5/packagedproductdefinition-definitions.html#PackagedProductDefinition.legalStatusOfSupply)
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

record! { PackagedProductDefinitionLegalStatusOfSupply 572: id extension modifier_extension code jurisdiction }

/// The
/// [`PackagedProductDefinition.packaging`](https://hl7.org/fhir/R5/packagedproductdefinition-definitions.html#PackagedProductDefinition.packaging)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionPackaging {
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
    /// `componentPart`: boolean, 0..1.
    pub component_part: Option<bool>,
    /// `quantity`: integer, 0..1.
    pub quantity: Option<i32>,
    /// `material`: CodeableConcept, 0..*.
    pub material: Vec<CodeableConcept>,
    /// `alternateMaterial`: CodeableConcept, 0..*.
    pub alternate_material: Vec<CodeableConcept>,
    /// `shelfLifeStorage`: ProductShelfLife, 0..*.
    pub shelf_life_storage: Vec<ProductShelfLife>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `property`: PackagedProductDefinition.packaging.property, 0..*.
    pub property: Vec<PackagedProductDefinitionPackagingProperty>,
    /// `containedItem`: PackagedProductDefinition.packaging.containedItem, 0..*.
    pub contained_item: Vec<PackagedProductDefinitionPackagingContainedItem>,
    /// `packaging`: PackagedProductDefinition.packaging, 0..*.
    pub packaging: Vec<PackagedProductDefinitionPackaging>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PackagedProductDefinitionPackaging 573: id extension modifier_extension identifier r#type component_part quantity
    material alternate_material shelf_life_storage manufacturer property contained_item packaging
}

/// The
/// [`PackagedProductDefinition.packaging.containedItem`](https://hl7.org/fhir/R5/packagedproductdefinition-definitions.html#PackagedProductDefinition.packaging.containedItem)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionPackagingContainedItem {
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

record! { PackagedProductDefinitionPackagingContainedItem 574: id extension modifier_extension item amount }

/// The
/// [`PackagedProductDefinition.packaging.property`](https://hl7.org/fhir/R5/packagedproductdefinition-definitions.html#PackagedProductDefinition.packaging.property)
/// element.
#[derive(Clone)]
pub struct PackagedProductDefinitionPackagingProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<PackagedProductDefinitionPackagingPropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PackagedProductDefinitionPackagingProperty 575: id extension modifier_extension r#type value }

/// The types of `PackagedProductDefinition.packaging.property.value[x]`.
#[derive(Clone)]
pub enum PackagedProductDefinitionPackagingPropertyValue {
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
    PackagedProductDefinitionPackagingPropertyValue "value": 0 CodeableConcept 1 Quantity 2 Date 3 Boolean 4 Attachment
}

choice_from! {
    PackagedProductDefinitionPackagingPropertyValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Date(Date)
    Boolean(bool) Attachment(Attachment)
}

resource!(PackagedProductDefinition D1 D5 D4);

impl PackagedProductDefinition {
    /// `biological`: a reference parameter on `PackagedProductDefinition.packaging.containedItem.item.reference`, to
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
    /// `contained-item`: a reference parameter on `PackagedProductDefinition.packaging.containedItem.item.reference`,
    /// to BiologicallyDerivedProduct or DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or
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
    /// `device`: a reference parameter on `PackagedProductDefinition.packaging.containedItem.item.reference`, to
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
    /// `manufactured-item`: a reference parameter on
    /// `PackagedProductDefinition.packaging.containedItem.item.reference`, to BiologicallyDerivedProduct or
    /// DeviceDefinition or ManufacturedItemDefinition or NutritionProduct or PackagedProductDefinition.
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
    /// `medication`: a reference parameter on `PackagedProductDefinition.packaging.containedItem.item.reference`, to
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
    /// `nutrition`: a reference parameter on `PackagedProductDefinition.packaging.containedItem.item.reference`, to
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
    /// `package`: a reference parameter on `PackagedProductDefinition.packaging.containedItem.item.reference`, to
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
