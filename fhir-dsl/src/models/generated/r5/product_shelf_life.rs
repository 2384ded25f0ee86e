//! The ProductShelfLife datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Duration, Extension, Extra, parts};

/// The [`ProductShelfLife`](https://hl7.org/fhir/R5/datatypes.html#ProductShelfLife) datatype.
#[derive(Clone)]
pub struct ProductShelfLife {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `period[x]`: 0..1.
    pub period: Option<ProductShelfLifePeriod>,
    /// `specialPrecautionsForStorage`: CodeableConcept, 0..*.
    pub special_precautions_for_storage: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ProductShelfLife 616: id extension modifier_extension r#type period special_precautions_for_storage }

json!(ProductShelfLife);

/// The types of `ProductShelfLife.period[x]`.
#[derive(Clone)]
pub enum ProductShelfLifePeriod {
    /// `periodDuration`
    Duration(Duration),
    /// `periodString`
    String(String),
}

choice! { ProductShelfLifePeriod "period": 0 Duration 1 String }

choice_from! { ProductShelfLifePeriod: Duration(Duration) String(String) }
