//! The Flag resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, Encounter, Extension, Extra, FlagStatus, Group, Identifier, Location,
    Medication, Meta, Narrative, Organization, Patient, Period, PlanDefinition, Practitioner, PractitionerRole,
    Procedure, Reference, parts,
};
use crate::{Param, kind};

/// The [`Flag`](https://hl7.org/fhir/R4B/flag-definitions.html#Flag) resource.
#[derive(Clone)]
pub struct Flag {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<FlagStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<
        Reference<(Group, Location, Medication, Organization, Patient, PlanDefinition, Practitioner, Procedure)>,
    >,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Flag 311: id meta implicit_rules language text contained extension modifier_extension identifier status category
    code subject period encounter author
}

json!(Flag);

resource!(Flag D0 D7 D1);

impl Flag {
    /// `author`: a reference parameter on `Flag.author`, to Device or Organization or Patient or Practitioner or
    /// PractitionerRole.
    pub const AUTHOR: Param<Self, kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole)>> =
        Param::new("author");
    /// `date`: a date parameter on `Flag.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `Flag.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `Flag.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `Flag.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `subject`: a reference parameter on `Flag.subject`, to Group or Location or Medication or Organization or
    /// Patient or PlanDefinition or Practitioner or Procedure.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(Group, Location, Medication, Organization, Patient, PlanDefinition, Practitioner, Procedure)>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(Flag: Device, Patient, Practitioner);
