//! The DiagnosticReport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CarePlan, CareTeam, CodeableConcept, Contained, Device, DiagnosticReportStatus, Encounter, Extension,
    Extra, Group, Identifier, ImagingStudy, ImmunizationRecommendation, Location, Media, MedicationRequest, Meta,
    Narrative, NutritionOrder, Observation, Organization, Patient, Period, Practitioner, PractitionerRole, Reference,
    ServiceRequest, Specimen, parts,
};
use crate::{DateTime, Instant};

/// The [`DiagnosticReport`](https://hl7.org/fhir/R4/diagnosticreport-definitions.html#DiagnosticReport) resource.
#[derive(Clone)]
pub struct DiagnosticReport {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on:
        Vec<Reference<(CarePlan, ImmunizationRecommendation, MedicationRequest, NutritionOrder, ServiceRequest)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<DiagnosticReportStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `effective[x]`: 0..1.
    pub effective: Option<DiagnosticReportEffective>,
    /// `issued`: instant, 0..1.
    pub issued: Option<Instant>,
    /// `performer`: Reference, 0..*.
    pub performer: Vec<Reference<(CareTeam, Organization, Practitioner, PractitionerRole)>>,
    /// `resultsInterpreter`: Reference, 0..*.
    pub results_interpreter: Vec<Reference<(CareTeam, Organization, Practitioner, PractitionerRole)>>,
    /// `specimen`: Reference, 0..*.
    pub specimen: Vec<Reference<Specimen>>,
    /// `result`: Reference, 0..*.
    pub result: Vec<Reference<Observation>>,
    /// `imagingStudy`: Reference, 0..*.
    pub imaging_study: Vec<Reference<ImagingStudy>>,
    /// `media`: DiagnosticReport.media, 0..*.
    pub media: Vec<DiagnosticReportMedia>,
    /// `conclusion`: string, 0..1.
    pub conclusion: Option<String>,
    /// `conclusionCode`: CodeableConcept, 0..*.
    pub conclusion_code: Vec<CodeableConcept>,
    /// `presentedForm`: Attachment, 0..*.
    pub presented_form: Vec<Attachment>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DiagnosticReport 186: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on status category code subject encounter effective issued performer results_interpreter specimen result
    imaging_study media conclusion conclusion_code presented_form
}

json!(DiagnosticReport);

/// The types of `DiagnosticReport.effective[x]`.
#[derive(Clone)]
pub enum DiagnosticReportEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Period),
}

choice! { DiagnosticReportEffective "effective": 0 DateTime 1 Period }

/// The [`DiagnosticReport.media`](https://hl7.org/fhir/R4/diagnosticreport-definitions.html#DiagnosticReport.media)
/// element.
#[derive(Clone)]
pub struct DiagnosticReportMedia {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `link`: Reference, 1..1.
    pub link: Option<Reference<Media>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DiagnosticReportMedia 187: id extension modifier_extension comment link }

resource!(DiagnosticReport D0 D4 D7);
