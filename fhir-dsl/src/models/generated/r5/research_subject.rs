//! The ResearchSubject resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    BiologicallyDerivedProduct, CodeableConcept, Consent, Contained, Device, Extension, Extra, Group, Identifier,
    Medication, Meta, Narrative, Patient, Period, PublicationStatus, Reference, ResearchStudy, ResearchSubjectState,
    Specimen, Substance, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ResearchSubject`](https://hl7.org/fhir/R5/researchsubject-definitions.html#ResearchSubject) resource.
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
    pub status: Option<PublicationStatus>,
    /// `progress`: ResearchSubject.progress, 0..*.
    pub progress: Vec<ResearchSubjectProgress>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `study`: Reference, 1..1.
    pub study: Option<Reference<ResearchStudy>>,
    /// `subject`: Reference, 1..1.
    pub subject:
        Option<Reference<(BiologicallyDerivedProduct, Device, Group, Medication, Patient, Specimen, Substance)>>,
    /// `assignedComparisonGroup`: id, 0..1.
    pub assigned_comparison_group: Option<String>,
    /// `actualComparisonGroup`: id, 0..1.
    pub actual_comparison_group: Option<String>,
    /// `consent`: Reference, 0..*.
    pub consent: Vec<Reference<Consent>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchSubject 656: id meta implicit_rules language text contained extension modifier_extension identifier status
    progress period study subject assigned_comparison_group actual_comparison_group consent
}

json!(ResearchSubject);

/// The [`ResearchSubject.progress`](https://hl7.org/fhir/R5/researchsubject-definitions.html#ResearchSubject.progress)
/// element.
#[derive(Clone)]
pub struct ResearchSubjectProgress {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `subjectState`: CodeableConcept, 0..1.
    pub subject_state: Option<CodeableConcept>,
    /// `milestone`: CodeableConcept, 0..1.
    pub milestone: Option<CodeableConcept>,
    /// `reason`: CodeableConcept, 0..1.
    pub reason: Option<CodeableConcept>,
    /// `startDate`: dateTime, 0..1.
    pub start_date: Option<DateTime>,
    /// `endDate`: dateTime, 0..1.
    pub end_date: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ResearchSubjectProgress 657: id extension modifier_extension r#type subject_state milestone reason start_date
    end_date
}

impl ResearchSubjectProgress {
    /// What `subjectState` has from its required value set.
    #[inline]
    pub fn subject_state_code(&self) -> Option<ResearchSubjectState> {
        self.subject_state.as_ref().and_then(|value| ResearchSubjectState::from_codings(&value.coding))
    }
}

resource!(ResearchSubject D1 D7 D7);

impl ResearchSubject {
    /// `date`: a date parameter on `ResearchSubject.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `ResearchSubject.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `ResearchSubject.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `ResearchSubject.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `study`: a reference parameter on `ResearchSubject.study`, to ResearchStudy.
    pub const STUDY: Param<Self, kind::Reference<ResearchStudy>> = Param::new("study");
    /// `subject`: a reference parameter on `ResearchSubject.subject`, to BiologicallyDerivedProduct or Device or Group
    /// or Medication or Patient or Specimen or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(BiologicallyDerivedProduct, Device, Group, Medication, Patient, Specimen, Substance)>,
    > = Param::new("subject");
    /// `subject_state`: a token parameter on `ResearchSubject.progress.subjectState`.
    pub const SUBJECT_STATE: Param<Self, kind::Token<ResearchSubjectState>> = Param::new("subject_state");
}

fhir_dsl_runtime::searchable!(ResearchSubject: Device, Patient);
