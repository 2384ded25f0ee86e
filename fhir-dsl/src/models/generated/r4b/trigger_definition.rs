//! The TriggerDefinition datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{DataRequirement, Expression, Extension, Extra, Reference, Schedule, Timing, TriggerType, parts};
use crate::{Date, DateTime};

/// The [`TriggerDefinition`](https://hl7.org/fhir/R4B/datatypes.html#TriggerDefinition) datatype.
#[derive(Clone)]
pub struct TriggerDefinition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<TriggerType>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `timing[x]`: 0..1.
    pub timing: Option<TriggerDefinitionTiming>,
    /// `data`: DataRequirement, 0..*.
    pub data: Vec<DataRequirement>,
    /// `condition`: Expression, 0..1.
    pub condition: Option<Expression>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TriggerDefinition 660: id extension r#type name timing data condition }

json!(TriggerDefinition);

/// The types of `TriggerDefinition.timing[x]`.
#[derive(Clone)]
pub enum TriggerDefinitionTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingReference`
    Reference(Reference<Schedule>),
    /// `timingDate`
    Date(Date),
    /// `timingDateTime`
    DateTime(DateTime),
}

choice! { TriggerDefinitionTiming "timing": 0 Timing 1 Reference 2 Date 3 DateTime }

choice_from! { TriggerDefinitionTiming: Timing(Timing) Reference(Reference<Schedule>) Date(Date) DateTime(DateTime) }
