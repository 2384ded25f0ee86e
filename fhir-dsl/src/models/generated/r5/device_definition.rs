//! The DeviceDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Coding, ContactPoint, Contained,
    DeviceCorrectiveActionScope, DeviceDefinitionRegulatoryIdentifierType, DeviceNameType,
    DeviceProductionIdentifierInUDI, Extension, Extra, Identifier, Meta, Narrative, Organization, Period,
    ProductShelfLife, Quantity, Range, Reference, RelatedArtifact, UsageContext, parts,
};
use crate::{Param, kind};

/// The [`DeviceDefinition`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition) resource.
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
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `udiDeviceIdentifier`: DeviceDefinition.udiDeviceIdentifier, 0..*.
    pub udi_device_identifier: Vec<DeviceDefinitionUdiDeviceIdentifier>,
    /// `regulatoryIdentifier`: DeviceDefinition.regulatoryIdentifier, 0..*.
    pub regulatory_identifier: Vec<DeviceDefinitionRegulatoryIdentifier>,
    /// `partNumber`: string, 0..1.
    pub part_number: Option<String>,
    /// `manufacturer`: Reference, 0..1.
    pub manufacturer: Option<Reference<Organization>>,
    /// `deviceName`: DeviceDefinition.deviceName, 0..*.
    pub device_name: Vec<DeviceDefinitionDeviceName>,
    /// `modelNumber`: string, 0..1.
    pub model_number: Option<String>,
    /// `classification`: DeviceDefinition.classification, 0..*.
    pub classification: Vec<DeviceDefinitionClassification>,
    /// `conformsTo`: DeviceDefinition.conformsTo, 0..*.
    pub conforms_to: Vec<DeviceDefinitionConformsTo>,
    /// `hasPart`: DeviceDefinition.hasPart, 0..*.
    pub has_part: Vec<DeviceDefinitionHasPart>,
    /// `packaging`: DeviceDefinition.packaging, 0..*.
    pub packaging: Vec<DeviceDefinitionPackaging>,
    /// `version`: DeviceDefinition.version, 0..*.
    pub version: Vec<DeviceDefinitionVersion>,
    /// `safety`: CodeableConcept, 0..*.
    pub safety: Vec<CodeableConcept>,
    /// `shelfLifeStorage`: ProductShelfLife, 0..*.
    pub shelf_life_storage: Vec<ProductShelfLife>,
    /// `languageCode`: CodeableConcept, 0..*.
    pub language_code: Vec<CodeableConcept>,
    /// `property`: DeviceDefinition.property, 0..*.
    pub property: Vec<DeviceDefinitionProperty>,
    /// `owner`: Reference, 0..1.
    pub owner: Option<Reference<Organization>>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `link`: DeviceDefinition.link, 0..*.
    pub link: Vec<DeviceDefinitionLink>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `material`: DeviceDefinition.material, 0..*.
    pub material: Vec<DeviceDefinitionMaterial>,
    /// `productionIdentifierInUDI`: code, 0..*.
    pub production_identifier_in_udi: Vec<DeviceProductionIdentifierInUDI>,
    /// `guideline`: DeviceDefinition.guideline, 0..1.
    pub guideline: Option<DeviceDefinitionGuideline>,
    /// `correctiveAction`: DeviceDefinition.correctiveAction, 0..1.
    pub corrective_action: Option<DeviceDefinitionCorrectiveAction>,
    /// `chargeItem`: DeviceDefinition.chargeItem, 0..*.
    pub charge_item: Vec<DeviceDefinitionChargeItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinition 244: id meta implicit_rules language text contained extension modifier_extension description
    identifier udi_device_identifier regulatory_identifier part_number manufacturer device_name model_number
    classification conforms_to has_part packaging version safety shelf_life_storage language_code property owner contact
    link note material production_identifier_in_udi guideline corrective_action charge_item
}

json!(DeviceDefinition);

/// The
/// [`DeviceDefinition.chargeItem`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.chargeItem)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionChargeItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `chargeItemCode`: CodeableReference to ChargeItemDefinition, 1..1.
    pub charge_item_code: Option<CodeableReference>,
    /// `count`: Quantity, 1..1.
    pub count: Option<Quantity>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinitionChargeItem 245: id extension modifier_extension charge_item_code count effective_period use_context
}

/// The
/// [`DeviceDefinition.classification`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.classification)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionClassification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `justification`: RelatedArtifact, 0..*.
    pub justification: Vec<RelatedArtifact>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionClassification 246: id extension modifier_extension r#type justification }

/// The
/// [`DeviceDefinition.conformsTo`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.conformsTo)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionConformsTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `specification`: CodeableConcept, 1..1.
    pub specification: Option<CodeableConcept>,
    /// `version`: string, 0..*.
    pub version: Vec<String>,
    /// `source`: RelatedArtifact, 0..*.
    pub source: Vec<RelatedArtifact>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionConformsTo 247: id extension modifier_extension category specification version source }

/// The
/// [`DeviceDefinition.correctiveAction`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.correctiveAction)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionCorrectiveAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `recall`: boolean, 1..1.
    pub recall: Option<bool>,
    /// `scope`: code, 0..1.
    pub scope: Option<DeviceCorrectiveActionScope>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionCorrectiveAction 248: id extension modifier_extension recall scope period }

/// The
/// [`DeviceDefinition.deviceName`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.deviceName)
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

record! { DeviceDefinitionDeviceName 249: id extension modifier_extension name r#type }

/// The
/// [`DeviceDefinition.guideline`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.guideline)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionGuideline {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `usageInstruction`: markdown, 0..1.
    pub usage_instruction: Option<String>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `indication`: CodeableConcept, 0..*.
    pub indication: Vec<CodeableConcept>,
    /// `contraindication`: CodeableConcept, 0..*.
    pub contraindication: Vec<CodeableConcept>,
    /// `warning`: CodeableConcept, 0..*.
    pub warning: Vec<CodeableConcept>,
    /// `intendedUse`: string, 0..1.
    pub intended_use: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinitionGuideline 250: id extension modifier_extension use_context usage_instruction related_artifact
    indication contraindication warning intended_use
}

/// The [`DeviceDefinition.hasPart`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.hasPart)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionHasPart {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference<DeviceDefinition>>,
    /// `count`: integer, 0..1.
    pub count: Option<i32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionHasPart 251: id extension modifier_extension reference count }

/// The [`DeviceDefinition.link`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.link)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionLink {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relation`: Coding, 1..1.
    pub relation: Option<Coding>,
    /// `relatedDevice`: CodeableReference to DeviceDefinition, 1..1.
    pub related_device: Option<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionLink 252: id extension modifier_extension relation related_device }

/// The
/// [`DeviceDefinition.material`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.material)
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

record! { DeviceDefinitionMaterial 253: id extension modifier_extension substance alternate allergenic_indicator }

/// The
/// [`DeviceDefinition.packaging`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.packaging)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionPackaging {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `count`: integer, 0..1.
    pub count: Option<i32>,
    /// `distributor`: DeviceDefinition.packaging.distributor, 0..*.
    pub distributor: Vec<DeviceDefinitionPackagingDistributor>,
    /// `udiDeviceIdentifier`: DeviceDefinition.udiDeviceIdentifier, 0..*.
    pub udi_device_identifier: Vec<DeviceDefinitionUdiDeviceIdentifier>,
    /// `packaging`: DeviceDefinition.packaging, 0..*.
    pub packaging: Vec<DeviceDefinitionPackaging>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinitionPackaging 254: id extension modifier_extension identifier r#type count distributor
    udi_device_identifier packaging
}

/// The
/// [`DeviceDefinition.packaging.distributor`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.packaging.distributor)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionPackagingDistributor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `organizationReference`: Reference, 0..*.
    pub organization_reference: Vec<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionPackagingDistributor 255: id extension modifier_extension name organization_reference }

/// The
/// [`DeviceDefinition.property`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.property)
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
    /// `value[x]`: 1..1.
    pub value: Option<DeviceDefinitionPropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionProperty 256: id extension modifier_extension r#type value }

/// The types of `DeviceDefinition.property.value[x]`.
#[derive(Clone)]
pub enum DeviceDefinitionPropertyValue {
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueString`
    String(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueInteger`
    Integer(i32),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}

choice! {
    DeviceDefinitionPropertyValue "value": 0 Quantity 1 CodeableConcept 2 String 3 Boolean 4 Integer 5 Range
    6 Attachment
}

choice_from! {
    DeviceDefinitionPropertyValue: Quantity(Quantity) CodeableConcept(CodeableConcept) String(String) Boolean(bool)
    Integer(i32) Range(Range) Attachment(Attachment)
}

/// The
/// [`DeviceDefinition.regulatoryIdentifier`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.regulatoryIdentifier)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionRegulatoryIdentifier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<DeviceDefinitionRegulatoryIdentifierType>,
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
    DeviceDefinitionRegulatoryIdentifier 257: id extension modifier_extension r#type device_identifier issuer
    jurisdiction
}

/// The
/// [`DeviceDefinition.udiDeviceIdentifier`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.udiDeviceIdentifier)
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
    /// `marketDistribution`: DeviceDefinition.udiDeviceIdentifier.marketDistribution, 0..*.
    pub market_distribution: Vec<DeviceDefinitionUdiDeviceIdentifierMarketDistribution>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinitionUdiDeviceIdentifier 258: id extension modifier_extension device_identifier issuer jurisdiction
    market_distribution
}

/// The
/// [`DeviceDefinition.udiDeviceIdentifier.marketDistribution`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.udiDeviceIdentifier.marketDistribution)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionUdiDeviceIdentifierMarketDistribution {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `marketPeriod`: Period, 1..1.
    pub market_period: Option<Period>,
    /// `subJurisdiction`: uri, 1..1.
    pub sub_jurisdiction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceDefinitionUdiDeviceIdentifierMarketDistribution 259: id extension modifier_extension market_period
    sub_jurisdiction
}

/// The [`DeviceDefinition.version`](https://hl7.org/fhir/R5/devicedefinition-definitions.html#DeviceDefinition.version)
/// element.
#[derive(Clone)]
pub struct DeviceDefinitionVersion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `component`: Identifier, 0..1.
    pub component: Option<Identifier>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceDefinitionVersion 260: id extension modifier_extension r#type component value }

resource!(DeviceDefinition D0 D5 D2);

impl DeviceDefinition {
    /// `device-name`: a string parameter on `DeviceDefinition.deviceName.name |
    /// DeviceDefinition.classification.type.coding.display | DeviceDefinition.classification.type.text`.
    pub const DEVICE_NAME: Param<Self, kind::String> = Param::new("device-name");
    /// `identifier`: a token parameter on `DeviceDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `manufacturer`: a reference parameter on `DeviceDefinition.manufacturer`, to Organization.
    pub const MANUFACTURER: Param<Self, kind::Reference<Organization>> = Param::new("manufacturer");
    /// `organization`: a reference parameter on `DeviceDefinition.owner`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `specification`: a token parameter on `DeviceDefinition.conformsTo.specification`.
    pub const SPECIFICATION: Param<Self, kind::Token> = Param::new("specification");
    /// `specification-version`: a composite parameter on `DeviceDefinition.conformsTo`, of `specification` and
    /// `version`.
    pub const SPECIFICATION_VERSION: Param<Self, kind::Composite<(kind::Token, kind::String)>> =
        Param::new("specification-version");
    /// `type`: a token parameter on `DeviceDefinition.conformsTo.category`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(DeviceDefinition: );
