//! The DeviceMetric resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, DeviceMetricCalibrationState, DeviceMetricCalibrationType,
    DeviceMetricCategory, DeviceMetricOperationalStatus, Extension, Extra, Identifier, Meta, Narrative, Quantity,
    Reference, parts,
};
use crate::{Instant, Param, kind};

/// The [`DeviceMetric`](https://hl7.org/fhir/R5/devicemetric-definitions.html#DeviceMetric) resource.
#[derive(Clone)]
pub struct DeviceMetric {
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
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `unit`: CodeableConcept, 0..1.
    pub unit: Option<CodeableConcept>,
    /// `device`: Reference, 1..1.
    pub device: Option<Reference<Device>>,
    /// `operationalStatus`: code, 0..1.
    pub operational_status: Option<DeviceMetricOperationalStatus>,
    /// `color`: code, 0..1.
    pub color: Option<String>,
    /// `category`: code, 1..1.
    pub category: Option<DeviceMetricCategory>,
    /// `measurementFrequency`: Quantity, 0..1.
    pub measurement_frequency: Option<Quantity>,
    /// `calibration`: DeviceMetric.calibration, 0..*.
    pub calibration: Vec<DeviceMetricCalibration>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceMetric 263: id meta implicit_rules language text contained extension modifier_extension identifier r#type unit
    device operational_status color category measurement_frequency calibration
}

json!(DeviceMetric);

/// The [`DeviceMetric.calibration`](https://hl7.org/fhir/R5/devicemetric-definitions.html#DeviceMetric.calibration)
/// element.
#[derive(Clone)]
pub struct DeviceMetricCalibration {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 0..1.
    pub r#type: Option<DeviceMetricCalibrationType>,
    /// `state`: code, 0..1.
    pub state: Option<DeviceMetricCalibrationState>,
    /// `time`: instant, 0..1.
    pub time: Option<Instant>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceMetricCalibration 264: id extension modifier_extension r#type state time }

resource!(DeviceMetric D0 D5 D4);

impl DeviceMetric {
    /// `category`: a token parameter on `DeviceMetric.category`.
    pub const CATEGORY: Param<Self, kind::Token<DeviceMetricCategory>> = Param::new("category");
    /// `device`: a reference parameter on `DeviceMetric.device`, to Device.
    pub const DEVICE: Param<Self, kind::Reference<Device>> = Param::new("device");
    /// `identifier`: a token parameter on `DeviceMetric.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `type`: a token parameter on `DeviceMetric.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(DeviceMetric: );
