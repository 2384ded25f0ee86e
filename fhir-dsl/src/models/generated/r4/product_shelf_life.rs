//! The ProductShelfLife datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, Identifier, Quantity, parts};

/// The [`ProductShelfLife`](https://hl7.org/fhir/R4/datatypes.html#ProductShelfLife) datatype.
#[derive(Clone)]
pub struct ProductShelfLife {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `period`: Quantity, 1..1.
    pub period: Option<Quantity>,
    /// `specialPrecautionsForStorage`: CodeableConcept, 0..*.
    pub special_precautions_for_storage: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ProductShelfLife 482: id extension modifier_extension identifier r#type period special_precautions_for_storage
}

json!(ProductShelfLife);
