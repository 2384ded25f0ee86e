//! The DeviceDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, ContactPoint, Contained, DeviceNameType, Extension, Extra, Identifier, Meta,
    Narrative, Organization, ProdCharacteristic, ProductShelfLife, Quantity, Reference, parts,
};
use crate::{Param, kind};

/// The [`DeviceDefinition`](https://hl7.org/fhir/R4/devicedefinition-definitions.html#DeviceDefinition) resource.
#[derive(Clone)]
pub struct DeviceDefinition {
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
    /// `udiDeviceIdentifier`: DeviceDefinition.udiDeviceIdentifier, 0..*.
    pub udi_device_identifier: Vec<DeviceDefinitionUdiDeviceIdentifier>,
    /// `manufacturer[x]`: 0..1.
    pub manufacturer: Option<DeviceDefinitionManufacturer>,
    /// `deviceName`: DeviceDefinition.deviceName, 0..*.
    pub device_name: Vec<DeviceDefinitionDeviceName>,
    /// `modelNumber`: string, 0..1.
    pub model_number: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `specialization`: DeviceDefinition.specialization, 0..*.
    pub specialization: Vec<DeviceDefinitionSpecialization>,
    /// `version`: string, 0..*.
    pub version: Vec<String>,
    /// `safety`: CodeableConcept, 0..*.
    pub safety: Vec<CodeableConcept>,
    /// `shelfLifeStorage`: ProductShelfLife, 0..*.
    pub shelf_life_storage: Vec<ProductShelfLife>,
    /// `physicalCharacteristics`: ProdCharacteristic, 0..1.
    pub physical_characteristics: Option<ProdCharacteristic>,
    /// `languageCode`: CodeableConcept, 0..*.
    pub language_code: Vec<CodeableConcept>,
    /// `capability`: DeviceDefinition.capability, 0..*.
    pub capability: Vec<DeviceDefinitionCapability>,
    /// `property`: DeviceDefinition.property, 0..*.
    pub property: Vec<DeviceDefinitionProperty>,
    /// `owner`: Reference, 0..1.
    pub owner: Option<Reference<Organization>>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `onlineInformation`: uri, 0..1.
    pub online_information: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `parentDevice`: Reference, 0..1.
    pub parent_device: Option<Reference<DeviceDefinition>>,
    /// `material`: DeviceDefinition.material, 0..*.
    pub material: Vec<DeviceDefinitionMaterial>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinition 174: id meta implicit_rules language text contained extension modifier_extension identifier
    udi_device_identifier manufacturer device_name model_number r#type specialization version safety shelf_life_storage
    physical_characteristics language_code capability property owner contact url online_information note quantity
    parent_device material
}

json!(DeviceDefinition);

/// The types of `DeviceDefinition.manufacturer[x]`.
#[derive(Clone)]
pub enum DeviceDefinitionManufacturer {
    /// `manufacturerString`
    String(String),
    /// `manufacturerReference`
    Reference(Reference<Organization>),
}

choice! { DeviceDefinitionManufacturer "manufacturer": 0 String 1 Reference }

choice_from! { DeviceDefinitionManufacturer: String(String) Reference(Reference<Organization>) }

/// The
/// [`DeviceDefinition.capability`](https://hl7.org/fhir/R4/devicedefinition-definitions.html#DeviceDefinition.capability)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionCapability {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `description`: CodeableConcept, 0..*.
    pub description: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionCapability 175: id extension modifier_extension r#type description }

/// The
/// [`DeviceDefinition.deviceName`](https://hl7.org/fhir/R4/devicedefinition-definitions.html#DeviceDefinition.deviceName)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionDeviceName {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<DeviceNameType>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionDeviceName 176: id extension modifier_extension name r#type }

/// The
/// [`DeviceDefinition.material`](https://hl7.org/fhir/R4/devicedefinition-definitions.html#DeviceDefinition.material)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionMaterial {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `substance`: CodeableConcept, 1..1.
    pub substance: Option<CodeableConcept>,
    /// `alternate`: boolean, 0..1.
    pub alternate: Option<bool>,
    /// `allergenicIndicator`: boolean, 0..1.
    pub allergenic_indicator: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionMaterial 177: id extension modifier_extension substance alternate allergenic_indicator }

/// The
/// [`DeviceDefinition.property`](https://hl7.org/fhir/R4/devicedefinition-definitions.html#DeviceDefinition.property)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `valueQuantity`: Quantity, 0..*.
    pub value_quantity: Vec<Quantity>,
    /// `valueCode`: CodeableConcept, 0..*.
    pub value_code: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionProperty 178: id extension modifier_extension r#type value_quantity value_code }

/// The
/// [`DeviceDefinition.specialization`](https://hl7.org/fhir/R4/devicedefinition-definitions.html#DeviceDefinition.specialization)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionSpecialization {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `systemType`: string, 1..1.
    pub system_type: Option<String>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionSpecialization 179: id extension modifier_extension system_type version }

/// The
/// [`DeviceDefinition.udiDeviceIdentifier`](https://hl7.org/fhir/R4/devicedefinition-definitions.html#DeviceDefinition.udiDeviceIdentifier)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionUdiDeviceIdentifier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `deviceIdentifier`: string, 1..1.
    pub device_identifier: Option<String>,
    /// `issuer`: uri, 1..1.
    pub issuer: Option<String>,
    /// `jurisdiction`: uri, 1..1.
    pub jurisdiction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinitionUdiDeviceIdentifier 180: id extension modifier_extension device_identifier issuer jurisdiction
}

resource!(DeviceDefinition D0 D4 D3);

impl DeviceDefinition {
    /// `identifier`: a token parameter on `DeviceDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `parent`: a reference parameter on `DeviceDefinition.parentDevice`, to DeviceDefinition.
    pub const PARENT: Param<Self, kind::Reference<DeviceDefinition>> = Param::new("parent");
    /// `type`: a token parameter on `DeviceDefinition.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(DeviceDefinition: );
