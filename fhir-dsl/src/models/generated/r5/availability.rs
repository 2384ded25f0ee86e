//! The Availability datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{DaysOfWeek, Extension, Extra, Period, parts};
use crate::Time;

/// The [`Availability`](https://hl7.org/fhir/R5/datatypes.html#Availability) datatype.
#[derive(Clone)]
pub struct Availability {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `availableTime`: Availability.availableTime, 0..*.
    pub available_time: Vec<AvailabilityAvailableTime>,
    /// `notAvailableTime`: Availability.notAvailableTime, 0..*.
    pub not_available_time: Vec<AvailabilityNotAvailableTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Availability 46: id extension available_time not_available_time }

json!(Availability);

/// The [`Availability.availableTime`](https://hl7.org/fhir/R5/datatypes.html#Availability) element.
#[derive(Clone)]
pub struct AvailabilityAvailableTime {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `daysOfWeek`: code, 0..*.
    pub days_of_week: Vec<DaysOfWeek>,
    /// `allDay`: boolean, 0..1.
    pub all_day: Option<bool>,
    /// `availableStartTime`: time, 0..1.
    pub available_start_time: Option<Time>,
    /// `availableEndTime`: time, 0..1.
    pub available_end_time: Option<Time>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AvailabilityAvailableTime 47: id extension days_of_week all_day available_start_time available_end_time }

/// The [`Availability.notAvailableTime`](https://hl7.org/fhir/R5/datatypes.html#Availability) element.
#[derive(Clone)]
pub struct AvailabilityNotAvailableTime {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `during`: Period, 0..1.
    pub during: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AvailabilityNotAvailableTime 48: id extension description during }
