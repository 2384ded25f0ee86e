//! The ResearchSubject resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Consent, Contained, Extension, Extra, Identifier, Meta, Narrative, Patient, Period, Reference, ResearchStudy,
    ResearchSubjectStatus, parts,
};
use crate::{Param, kind};

/// The [`ResearchSubject`](https://hl7.org/fhir/R4B/researchsubject-definitions.html#ResearchSubject) resource.
#[derive(Clone)]
pub struct ResearchSubject {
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
    pub status: Option<ResearchSubjectStatus>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `study`: Reference, 1..1.
    pub study: Option<Reference<ResearchStudy>>,
    /// `individual`: Reference, 1..1.
    pub individual: Option<Reference<Patient>>,
    /// `assignedArm`: string, 0..1.
    pub assigned_arm: Option<String>,
    /// `actualArm`: string, 0..1.
    pub actual_arm: Option<String>,
    /// `consent`: Reference, 0..1.
    pub consent: Option<Reference<Consent>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchSubject 555: id meta implicit_rules language text contained extension modifier_extension identifier status
    period study individual assigned_arm actual_arm consent
}

json!(ResearchSubject);

resource!(ResearchSubject D1 D6 D5);

impl ResearchSubject {
    /// `date`: a date parameter on `ResearchSubject.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `ResearchSubject.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `individual`: a reference parameter on `ResearchSubject.individual`, to Patient.
    pub const INDIVIDUAL: Param<Self, kind::Reference<Patient>> = Param::new("individual");
    /// `patient`: a reference parameter on `ResearchSubject.individual`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `ResearchSubject.status`.
    pub const STATUS: Param<Self, kind::Token<ResearchSubjectStatus>> = Param::new("status");
    /// `study`: a reference parameter on `ResearchSubject.study`, to ResearchStudy.
    pub const STUDY: Param<Self, kind::Reference<ResearchStudy>> = Param::new("study");
}

fhir_dsl_runtime::searchable!(ResearchSubject: Patient);
