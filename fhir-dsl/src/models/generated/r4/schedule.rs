//! The Schedule resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, Extension, Extra, HealthcareService, Identifier, Location, Meta, Narrative,
    Patient, Period, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{Param, kind};

/// The [`Schedule`](https://hl7.org/fhir/R4/schedule-definitions.html#Schedule) resource.
#[derive(Clone)]
pub struct Schedule {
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
    /// `active`: boolean, 0..1. It can change the meaning of the rest.
    pub active: Option<bool>,
    /// `serviceCategory`: CodeableConcept, 0..*.
    pub service_category: Vec<CodeableConcept>,
    /// `serviceType`: CodeableConcept, 0..*.
    pub service_type: Vec<CodeableConcept>,
    /// `specialty`: CodeableConcept, 0..*.
    pub specialty: Vec<CodeableConcept>,
    /// `actor`: Reference, 1..*.
    pub actor:
        Vec<Reference<(Device, HealthcareService, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `planningHorizon`: Period, 0..1.
    pub planning_horizon: Option<Period>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Schedule 521: id meta implicit_rules language text contained extension modifier_extension identifier active
    service_category service_type specialty actor planning_horizon comment
}

json!(Schedule);

resource!(Schedule D1 D7 D1);

impl Schedule {
    /// `active`: a token parameter on `Schedule.active`.
    pub const ACTIVE: Param<Self, kind::Token<bool>> = Param::new("active");
    /// `actor`: a reference parameter on `Schedule.actor`, to Device or HealthcareService or Location or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const ACTOR: Param<
        Self,
        kind::Reference<(Device, HealthcareService, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("actor");
    /// `date`: a date parameter on `Schedule.planningHorizon`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `Schedule.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `service-category`: a token parameter on `Schedule.serviceCategory`.
    pub const SERVICE_CATEGORY: Param<Self, kind::Token> = Param::new("service-category");
    /// `service-type`: a token parameter on `Schedule.serviceType`.
    pub const SERVICE_TYPE: Param<Self, kind::Token> = Param::new("service-type");
    /// `specialty`: a token parameter on `Schedule.specialty`.
    pub const SPECIALTY: Param<Self, kind::Token> = Param::new("specialty");
}

fhir_dsl_runtime::searchable!(Schedule: Device, Patient, Practitioner, RelatedPerson);
