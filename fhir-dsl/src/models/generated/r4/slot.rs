//! The Slot resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, Reference, Schedule, SlotStatus, parts,
};
use crate::Instant;

/// The [`Slot`](https://hl7.org/fhir/R4/slot-definitions.html#Slot) resource.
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
    Slot 526: id meta implicit_rules language text contained extension modifier_extension identifier service_category
    service_type specialty appointment_type schedule status start end overbooked comment
}

json!(Slot);

resource!(Slot D1 D7 D4);
