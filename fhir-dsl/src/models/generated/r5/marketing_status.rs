//! The MarketingStatus datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, Period, parts};
use crate::DateTime;

/// The [`MarketingStatus`](https://hl7.org/fhir/R5/datatypes.html#MarketingStatus) datatype.
#[derive(Clone)]
pub struct MarketingStatus {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `country`: CodeableConcept, 0..1.
    pub country: Option<CodeableConcept>,
    /// `jurisdiction`: CodeableConcept, 0..1.
    pub jurisdiction: Option<CodeableConcept>,
    /// `status`: CodeableConcept, 1..1.
    pub status: Option<CodeableConcept>,
    /// `dateRange`: Period, 0..1.
    pub date_range: Option<Period>,
    /// `restoreDate`: dateTime, 0..1.
    pub restore_date: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MarketingStatus 460: id extension modifier_extension country jurisdiction status date_range restore_date }

json!(MarketingStatus);
