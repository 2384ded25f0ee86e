//! The SampledData datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, Quantity, parts};
use crate::Decimal;

/// The [`SampledData`](https://hl7.org/fhir/R5/datatypes.html#SampledData) datatype.
#[derive(Clone)]
pub struct SampledData {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `origin`: Quantity, 1..1.
    pub origin: Option<Quantity>,
    /// `interval`: decimal, 0..1.
    pub interval: Option<Decimal>,
    /// `intervalUnit`: code, 1..1.
    pub interval_unit: Option<String>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `lowerLimit`: decimal, 0..1.
    pub lower_limit: Option<Decimal>,
    /// `upperLimit`: decimal, 0..1.
    pub upper_limit: Option<Decimal>,
    /// `dimensions`: positiveInt, 1..1.
    pub dimensions: Option<u32>,
    /// `codeMap`: canonical to ConceptMap, 0..1.
    pub code_map: Option<String>,
    /// `offsets`: string, 0..1.
    pub offsets: Option<String>,
    /// `data`: string, 0..1.
    pub data: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SampledData 660: id extension origin interval interval_unit factor lower_limit upper_limit dimensions code_map
    offsets data
}

json!(SampledData);
