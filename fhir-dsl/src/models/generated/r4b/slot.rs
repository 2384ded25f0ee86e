//! The Slot resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, Reference, Schedule, SlotStatus, parts,
};
use crate::{Instant, Param, kind};

/// The [`Slot`](https://hl7.org/fhir/R4B/slot-definitions.html#Slot) resource.
#[derive(Clone)]
pub struct Slot {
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
    /// `serviceCategory`: CodeableConcept, 0..*.
    pub service_category: Vec<CodeableConcept>,
    /// `serviceType`: CodeableConcept, 0..*.
    pub service_type: Vec<CodeableConcept>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `appointmentType`: CodeableConcept, 0..1.
    pub appointment_type: Option<CodeableConcept>,
    /// `schedule`: Reference, 1..1.
    pub schedule: Option<Reference<Schedule>>,
    /// `status`: code, 1..1.
    pub status: Option<SlotStatus>,
    /// `start`: instant, 1..1.
    pub start: Option<Instant>,
    /// `end`: instant, 1..1.
    pub end: Option<Instant>,
    /// `overbooked`: boolean, 0..1.
    pub overbooked: Option<bool>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Slot 564: id meta implicit_rules language text contained extension modifier_extension identifier service_category
    service_type specialty appointment_type schedule status start end overbooked comment
}

json!(Slot);

resource!(Slot D1 D7 D2);

impl Slot {
    /// `appointment-type`: a token parameter on `Slot.appointmentType`.
    pub const APPOINTMENT_TYPE: Param<Self, kind::Token> = Param::new("appointment-type");
    /// `identifier`: a token parameter on `Slot.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `schedule`: a reference parameter on `Slot.schedule`, to Schedule.
    pub const SCHEDULE: Param<Self, kind::Reference<Schedule>> = Param::new("schedule");
    /// `service-category`: a token parameter on `Slot.serviceCategory`.
    pub const SERVICE_CATEGORY: Param<Self, kind::Token> = Param::new("service-category");
    /// `service-type`: a token parameter on `Slot.serviceType`.
    pub const SERVICE_TYPE: Param<Self, kind::Token> = Param::new("service-type");
    /// `specialty`: a token parameter on `Slot.specialty`.
    pub const SPECIALTY: Param<Self, kind::Token> = Param::new("specialty");
    /// `start`: a date parameter on `Slot.start`.
    pub const START: Param<Self, kind::Date> = Param::new("start");
    /// `status`: a token parameter on `Slot.status`.
    pub const STATUS: Param<Self, kind::Token<SlotStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(Slot: );
