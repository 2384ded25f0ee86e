//! The ProdCharacteristic datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Attachment, CodeableConcept, Extension, Extra, Quantity, parts};

/// The [`ProdCharacteristic`](https://hl7.org/fhir/R4B/datatypes.html#ProdCharacteristic) datatype.
#[derive(Clone)]
pub struct ProdCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `height`: Quantity, 0..1.
    pub height: Option<Quantity>,
    /// `width`: Quantity, 0..1.
    pub width: Option<Quantity>,
    /// `depth`: Quantity, 0..1.
    pub depth: Option<Quantity>,
    /// `weight`: Quantity, 0..1.
    pub weight: Option<Quantity>,
    /// `nominalVolume`: Quantity, 0..1.
    pub nominal_volume: Option<Quantity>,
    /// `externalDiameter`: Quantity, 0..1.
    pub external_diameter: Option<Quantity>,
    /// `shape`: string, 0..1.
    pub shape: Option<String>,
    /// `color`: string, 0..*.
    pub color: Vec<String>,
    /// `imprint`: string, 0..*.
    pub imprint: Vec<String>,
    /// `image`: Attachment, 0..*.
    pub image: Vec<Attachment>,
    /// `scoring`: CodeableConcept, 0..1.
    pub scoring: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ProdCharacteristic 522: id extension modifier_extension height width depth weight nominal_volume external_diameter
    shape color imprint image scoring
}

json!(ProdCharacteristic);
