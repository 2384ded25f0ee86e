//! The Device resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, ContactPoint, Contained, DeviceDefinition, DeviceNameType, Extension, Extra,
    FHIRDeviceStatus, Identifier, Location, Meta, Narrative, Organization, Patient, Quantity, Reference, UDIEntryType,
    parts,
};
use crate::{DateTime, Param, kind};

/// The [`Device`](https://hl7.org/fhir/R4/device-definitions.html#Device) resource.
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
    /// `definition`: Reference, 0..1.
    pub definition: Option<Reference<DeviceDefinition>>,
    /// `udiCarrier`: Device.udiCarrier, 0..*.
    pub udi_carrier: Vec<DeviceUdiCarrier>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<FHIRDeviceStatus>,
    /// `statusReason`: CodeableConcept, 0..*.
    pub status_reason: Vec<CodeableConcept>,
    /// `distinctIdentifier`: string, 0..1.
    pub distinct_identifier: Option<String>,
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
    /// `deviceName`: Device.deviceName, 0..*.
    pub device_name: Vec<DeviceDeviceName>,
    /// `modelNumber`: string, 0..1.
    pub model_number: Option<String>,
    /// `partNumber`: string, 0..1.
    pub part_number: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `specialization`: Device.specialization, 0..*.
    pub specialization: Vec<DeviceSpecialization>,
    /// `version`: Device.version, 0..*.
    pub version: Vec<DeviceVersion>,
    /// `property`: Device.property, 0..*.
    pub property: Vec<DeviceProperty>,
    /// `patient`: Reference, 0..1.
    pub patient: Option<Reference<Patient>>,
    /// `owner`: Reference, 0..1.
    pub owner: Option<Reference<Organization>>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `url`: uri, 0..1.
    pub url: Option<String>,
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
    Device 168: id meta implicit_rules language text contained extension modifier_extension identifier definition
    udi_carrier status status_reason distinct_identifier manufacturer manufacture_date expiration_date lot_number
    serial_number device_name model_number part_number r#type specialization version property patient owner contact
    location url note safety parent
}

json!(Device);

/// The [`Device.deviceName`](https://hl7.org/fhir/R4/device-definitions.html#Device.deviceName) element.
#[derive(Clone)]
pub struct DeviceDeviceName {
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

record! { DeviceDeviceName 169: id extension modifier_extension name r#type }

/// The [`Device.property`](https://hl7.org/fhir/R4/device-definitions.html#Device.property) element.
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
    /// `valueQuantity`: Quantity, 0..*.
    pub value_quantity: Vec<Quantity>,
    /// `valueCode`: CodeableConcept, 0..*.
    pub value_code: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceProperty 170: id extension modifier_extension r#type value_quantity value_code }

/// The [`Device.specialization`](https://hl7.org/fhir/R4/device-definitions.html#Device.specialization) element.
#[derive(Clone)]
pub struct DeviceSpecialization {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `systemType`: CodeableConcept, 1..1.
    pub system_type: Option<CodeableConcept>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceSpecialization 171: id extension modifier_extension system_type version }

/// The [`Device.udiCarrier`](https://hl7.org/fhir/R4/device-definitions.html#Device.udiCarrier) element.
#[derive(Clone)]
pub struct DeviceUdiCarrier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `deviceIdentifier`: string, 0..1.
    pub device_identifier: Option<String>,
    /// `issuer`: uri, 0..1.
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
    DeviceUdiCarrier 172: id extension modifier_extension device_identifier issuer jurisdiction carrier_aidc carrier_hrf
    entry_type
}

/// The [`Device.version`](https://hl7.org/fhir/R4/device-definitions.html#Device.version) element.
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
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceVersion 173: id extension modifier_extension r#type component value }

resource!(Device D0 D4 D2);

impl Device {
    /// `device-name`: a string parameter on `Device.deviceName.name | Device.type.coding.display | Device.type.text`.
    pub const DEVICE_NAME: Param<Self, kind::String> = Param::new("device-name");
    /// `identifier`: a token parameter on `Device.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `Device.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `manufacturer`: a string parameter on `Device.manufacturer`.
    pub const MANUFACTURER: Param<Self, kind::String> = Param::new("manufacturer");
    /// `model`: a string parameter on `Device.modelNumber`.
    pub const MODEL: Param<Self, kind::String> = Param::new("model");
    /// `organization`: a reference parameter on `Device.owner`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `patient`: a reference parameter on `Device.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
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
}

fhir_dsl_runtime::searchable!(Device: );
