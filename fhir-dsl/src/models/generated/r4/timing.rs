//! The Timing datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, DaysOfWeek, Duration, EventTiming, Extension, Extra, Period, Range, UnitsOfTime, parts};
use crate::{DateTime, Decimal, Time};

/// The [`Timing`](https://hl7.org/fhir/R4/datatypes.html#Timing) datatype.
#[derive(Clone)]
pub struct Timing {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `event`: dateTime, 0..*.
    pub event: Vec<DateTime>,
    /// `repeat`: Timing.repeat, 0..1.
    pub repeat: Option<TimingRepeat>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Timing 639: id extension modifier_extension event repeat code }

json!(Timing);

/// The [`Timing.repeat`](https://hl7.org/fhir/R4/datatypes.html#Timing) element.
#[derive(Clone)]
pub struct TimingRepeat {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `bounds[x]`: 0..1.
    pub bounds: Option<TimingRepeatBounds>,
    /// `count`: positiveInt, 0..1.
    pub count: Option<u32>,
    /// `countMax`: positiveInt, 0..1.
    pub count_max: Option<u32>,
    /// `duration`: decimal, 0..1.
    pub duration: Option<Decimal>,
    /// `durationMax`: decimal, 0..1.
    pub duration_max: Option<Decimal>,
    /// `durationUnit`: code, 0..1.
    pub duration_unit: Option<UnitsOfTime>,
    /// `frequency`: positiveInt, 0..1.
    pub frequency: Option<u32>,
    /// `frequencyMax`: positiveInt, 0..1.
    pub frequency_max: Option<u32>,
    /// `period`: decimal, 0..1.
    pub period: Option<Decimal>,
    /// `periodMax`: decimal, 0..1.
    pub period_max: Option<Decimal>,
    /// `periodUnit`: code, 0..1.
    pub period_unit: Option<UnitsOfTime>,
    /// `dayOfWeek`: code, 0..*.
    pub day_of_week: Vec<DaysOfWeek>,
    /// `timeOfDay`: time, 0..*.
    pub time_of_day: Vec<Time>,
    /// `when`: code, 0..*.
    pub when: Vec<EventTiming>,
    /// `offset`: unsignedInt, 0..1.
    pub offset: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TimingRepeat 640: id extension bounds count count_max duration duration_max duration_unit frequency frequency_max
    period period_max period_unit day_of_week time_of_day when offset
}

/// The types of `Timing.repeat.bounds[x]`.
#[derive(Clone)]
pub enum TimingRepeatBounds {
    /// `boundsDuration`
    Duration(Duration),
    /// `boundsRange`
    Range(Box<Range>),
    /// `boundsPeriod`
    Period(Period),
}

choice! { TimingRepeatBounds "bounds": 0 Duration 1 Range 2 Period }

choice_from! { TimingRepeatBounds: Duration(Duration) Range(Range) Period(Period) }
