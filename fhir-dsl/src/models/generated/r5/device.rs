//! The Device resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CodeableConcept, CodeableReference, ContactPoint, Contained, Count, DeviceDefinition,
    DeviceNameType, Duration, Endpoint, Extension, Extra, FHIRDeviceStatus, Identifier, Location, Meta, Narrative,
    Organization, Quantity, Range, Reference, UDIEntryType, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Device`](https://hl7.org/fhir/R5/device-definitions.html#Device) resource.
#[derive(Clone)]
pub struct Device {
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
    /// `displayName`: string, 0..1.
    pub display_name: Option<String>,
    /// `definition`: CodeableReference to DeviceDefinition, 0..1.
    pub definition: Option<CodeableReference>,
    /// `udiCarrier`: Device.udiCarrier, 0..*.
    pub udi_carrier: Vec<DeviceUdiCarrier>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<FHIRDeviceStatus>,
    /// `availabilityStatus`: CodeableConcept, 0..1.
    pub availability_status: Option<CodeableConcept>,
    /// `biologicalSourceEvent`: Identifier, 0..1.
    pub biological_source_event: Option<Identifier>,
    /// `manufacturer`: string, 0..1.
    pub manufacturer: Option<String>,
    /// `manufactureDate`: dateTime, 0..1.
    pub manufacture_date: Option<DateTime>,
    /// `expirationDate`: dateTime, 0..1.
    pub expiration_date: Option<DateTime>,
    /// `lotNumber`: string, 0..1.
    pub lot_number: Option<String>,
    /// `serialNumber`: string, 0..1.
    pub serial_number: Option<String>,
    /// `name`: Device.name, 0..*.
    pub name: Vec<DeviceName>,
    /// `modelNumber`: string, 0..1.
    pub model_number: Option<String>,
    /// `partNumber`: string, 0..1.
    pub part_number: Option<String>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `version`: Device.version, 0..*.
    pub version: Vec<DeviceVersion>,
    /// `conformsTo`: Device.conformsTo, 0..*.
    pub conforms_to: Vec<DeviceConformsTo>,
    /// `property`: Device.property, 0..*.
    pub property: Vec<DeviceProperty>,
    /// `mode`: CodeableConcept, 0..1.
    pub mode: Option<CodeableConcept>,
    /// `cycle`: Count, 0..1.
    pub cycle: Option<Count>,
    /// `duration`: Duration, 0..1.
    pub duration: Option<Duration>,
    /// `owner`: Reference, 0..1.
    pub owner: Option<Reference<Organization>>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// `gateway`: CodeableReference to Device, 0..*.
    pub gateway: Vec<CodeableReference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `safety`: CodeableConcept, 0..*.
    pub safety: Vec<CodeableConcept>,
    /// `parent`: Reference, 0..1.
    pub parent: Option<Reference<Device>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Device 236: id meta implicit_rules language text contained extension modifier_extension identifier display_name
    definition udi_carrier status availability_status biological_source_event manufacturer manufacture_date
    expiration_date lot_number serial_number name model_number part_number category r#type version conforms_to property
    mode cycle duration owner contact location url endpoint gateway note safety parent
}

json!(Device);

/// The [`Device.conformsTo`](https://hl7.org/fhir/R5/device-definitions.html#Device.conformsTo) element.
#[derive(Clone)]
pub struct DeviceConformsTo {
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
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceConformsTo 237: id extension modifier_extension category specification version }

/// The [`Device.name`](https://hl7.org/fhir/R5/device-definitions.html#Device.name) element.
#[derive(Clone)]
pub struct DeviceName {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<DeviceNameType>,
    /// `display`: boolean, 0..1. It can change the meaning of the rest.
    pub display: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceName 238: id extension modifier_extension value r#type display }

/// The [`Device.property`](https://hl7.org/fhir/R5/device-definitions.html#Device.property) element.
#[derive(Clone)]
pub struct DeviceProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<DevicePropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceProperty 239: id extension modifier_extension r#type value }

/// The types of `Device.property.value[x]`.
#[derive(Clone)]
pub enum DevicePropertyValue {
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

choice! { DevicePropertyValue "value": 0 Quantity 1 CodeableConcept 2 String 3 Boolean 4 Integer 5 Range 6 Attachment }

choice_from! {
    DevicePropertyValue: Quantity(Quantity) CodeableConcept(CodeableConcept) String(String) Boolean(bool) Integer(i32)
    Range(Range) Attachment(Attachment)
}

/// The [`Device.udiCarrier`](https://hl7.org/fhir/R5/device-definitions.html#Device.udiCarrier) element.
#[derive(Clone)]
pub struct DeviceUdiCarrier {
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
    /// `jurisdiction`: uri, 0..1.
    pub jurisdiction: Option<String>,
    /// `carrierAIDC`: base64Binary, 0..1.
    pub carrier_aidc: Option<String>,
    /// `carrierHRF`: string, 0..1.
    pub carrier_hrf: Option<String>,
    /// `entryType`: code, 0..1.
    pub entry_type: Option<UDIEntryType>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceUdiCarrier 240: id extension modifier_extension device_identifier issuer jurisdiction carrier_aidc carrier_hrf
    entry_type
}

/// The [`Device.version`](https://hl7.org/fhir/R5/device-definitions.html#Device.version) element.
#[derive(Clone)]
pub struct DeviceVersion {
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
    /// `installDate`: dateTime, 0..1.
    pub install_date: Option<DateTime>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceVersion 241: id extension modifier_extension r#type component install_date value }

resource!(Device D0 D5 D0);

impl Device {
    /// `biological-source-event`: a token parameter on `Device.biologicalSourceEvent`.
    pub const BIOLOGICAL_SOURCE_EVENT: Param<Self, kind::Token<kind::Identifiers>> =
        Param::new("biological-source-event");
    /// `code`: a token parameter on `Device.definition.concept`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `code-value-concept`: a composite parameter on `Device.conformsTo`, of `specification` and `version`.
    pub const CODE_VALUE_CONCEPT: Param<Self, kind::Composite<(kind::Token, kind::String)>> =
        Param::new("code-value-concept");
    /// `definition`: a reference parameter on `Device.definition.reference`, to DeviceDefinition.
    pub const DEFINITION: Param<Self, kind::Reference<DeviceDefinition>> = Param::new("definition");
    /// `device-name`: a string parameter on `Device.name.value | Device.type.coding.display | Device.type.text`.
    pub const DEVICE_NAME: Param<Self, kind::String> = Param::new("device-name");
    /// `expiration-date`: a date parameter on `Device.expirationDate`.
    pub const EXPIRATION_DATE: Param<Self, kind::Date> = Param::new("expiration-date");
    /// `identifier`: a token parameter on `Device.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `Device.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `lot-number`: a string parameter on `Device.lotNumber`.
    pub const LOT_NUMBER: Param<Self, kind::String> = Param::new("lot-number");
    /// `manufacture-date`: a date parameter on `Device.manufactureDate`.
    pub const MANUFACTURE_DATE: Param<Self, kind::Date> = Param::new("manufacture-date");
    /// `manufacturer`: a string parameter on `Device.manufacturer`.
    pub const MANUFACTURER: Param<Self, kind::String> = Param::new("manufacturer");
    /// `model`: a string parameter on `Device.modelNumber`.
    pub const MODEL: Param<Self, kind::String> = Param::new("model");
    /// `organization`: a reference parameter on `Device.owner`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `parent`: a reference parameter on `Device.parent`, to Device.
    pub const PARENT: Param<Self, kind::Reference<Device>> = Param::new("parent");
    /// `serial-number`: a string parameter on `Device.serialNumber |
    /// Device.identifier.where(type.coding.exists(code='SNO')).value`.
    pub const SERIAL_NUMBER: Param<Self, kind::String> = Param::new("serial-number");
    /// `specification`: a token parameter on `Device.conformsTo.specification`.
    pub const SPECIFICATION: Param<Self, kind::Token> = Param::new("specification");
    /// `specification-version`: a composite parameter on `Device.conformsTo`, of `specification` and `version`.
    pub const SPECIFICATION_VERSION: Param<Self, kind::Composite<(kind::Token, kind::String)>> =
        Param::new("specification-version");
    /// `status`: a token parameter on `Device.status`.
    pub const STATUS: Param<Self, kind::Token<FHIRDeviceStatus>> = Param::new("status");
    /// `type`: a token parameter on `Device.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `udi-carrier`: a string parameter on `Device.udiCarrier.carrierHRF`.
    pub const UDI_CARRIER: Param<Self, kind::String> = Param::new("udi-carrier");
    /// `udi-di`: a string parameter on `Device.udiCarrier.deviceIdentifier`.
    pub const UDI_DI: Param<Self, kind::String> = Param::new("udi-di");
    /// `url`: a uri parameter on `Device.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a string parameter on `Device.version.value`.
    pub const VERSION: Param<Self, kind::String> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Device: );
