//! The DiagnosticReport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, BiologicallyDerivedProduct, CarePlan, CareTeam, Citation, CodeableConcept, Composition,
    Contained, Device, DiagnosticReportStatus, DocumentReference, Encounter, Extension, Extra, GenomicStudy, Group,
    Identifier, ImagingStudy, ImmunizationRecommendation, Location, Medication, MedicationRequest, Meta, Narrative,
    NutritionOrder, Observation, Organization, Patient, Period, Practitioner, PractitionerRole, Procedure, Reference,
    ServiceRequest, Specimen, Substance, parts,
};
use crate::{DateTime, Instant, Param, kind};

/// The [`DiagnosticReport`](https://hl7.org/fhir/R5/diagnosticreport-definitions.html#DiagnosticReport) resource.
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
    pub subject: Option<
        Reference<(
            BiologicallyDerivedProduct,
            Device,
            Group,
            Location,
            Medication,
            Organization,
            Patient,
            Practitioner,
            Substance,
        )>,
    >,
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
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `study`: Reference, 0..*.
    pub study: Vec<Reference<(GenomicStudy, ImagingStudy)>>,
    /// `supportingInfo`: DiagnosticReport.supportingInfo, 0..*.
    pub supporting_info: Vec<DiagnosticReportSupportingInfo>,
    /// `media`: DiagnosticReport.media, 0..*.
    pub media: Vec<DiagnosticReportMedia>,
    /// `composition`: Reference, 0..1.
    pub composition: Option<Reference<Composition>>,
    /// `conclusion`: markdown, 0..1.
    pub conclusion: Option<String>,
    /// `conclusionCode`: CodeableConcept, 0..*.
    pub conclusion_code: Vec<CodeableConcept>,
    /// `presentedForm`: Attachment, 0..*.
    pub presented_form: Vec<Attachment>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DiagnosticReport 269: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on status category code subject encounter effective issued performer results_interpreter specimen result note
    study supporting_info media composition conclusion conclusion_code presented_form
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

choice_from! { DiagnosticReportEffective: DateTime(DateTime) Period(Period) }

/// The [`DiagnosticReport.media`](https://hl7.org/fhir/R5/diagnosticreport-definitions.html#DiagnosticReport.media)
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
    pub link: Option<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DiagnosticReportMedia 270: id extension modifier_extension comment link }

/// The
/// [`DiagnosticReport.supportingInfo`](https://hl7.org/fhir/R5/diagnosticreport-definitions.html#DiagnosticReport.supportingInfo)
/// element.
#[derive(Clone)]
pub struct DiagnosticReportSupportingInfo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference<(Citation, DiagnosticReport, Observation, Procedure)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DiagnosticReportSupportingInfo 271: id extension modifier_extension r#type reference }

resource!(DiagnosticReport D0 D5 D7);

impl DiagnosticReport {
    /// `based-on`: a reference parameter on `DiagnosticReport.basedOn`, to CarePlan or ImmunizationRecommendation or
    /// MedicationRequest or NutritionOrder or ServiceRequest.
    pub const BASED_ON: Param<
        Self,
        kind::Reference<(CarePlan, ImmunizationRecommendation, MedicationRequest, NutritionOrder, ServiceRequest)>,
    > = Param::new("based-on");
    /// `category`: a token parameter on `DiagnosticReport.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `DiagnosticReport.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `conclusion`: a token parameter on `DiagnosticReport.conclusionCode`.
    pub const CONCLUSION: Param<Self, kind::Token> = Param::new("conclusion");
    /// `date`: a date parameter on `DiagnosticReport.effective.ofType(dateTime) |
    /// DiagnosticReport.effective.ofType(Period)`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `DiagnosticReport.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `DiagnosticReport.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `issued`: a date parameter on `DiagnosticReport.issued`.
    pub const ISSUED: Param<Self, kind::Date> = Param::new("issued");
    /// `media`: a reference parameter on `DiagnosticReport.media.link`, to DocumentReference.
    pub const MEDIA: Param<Self, kind::Reference<DocumentReference>> = Param::new("media");
    /// `patient`: a reference parameter on `DiagnosticReport.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `DiagnosticReport.performer`, to CareTeam or Organization or Practitioner
    /// or PractitionerRole.
    pub const PERFORMER: Param<Self, kind::Reference<(CareTeam, Organization, Practitioner, PractitionerRole)>> =
        Param::new("performer");
    /// `result`: a reference parameter on `DiagnosticReport.result`, to Observation.
    pub const RESULT: Param<Self, kind::Reference<Observation>> = Param::new("result");
    /// `results-interpreter`: a reference parameter on `DiagnosticReport.resultsInterpreter`, to CareTeam or
    /// Organization or Practitioner or PractitionerRole.
    pub const RESULTS_INTERPRETER: Param<
        Self,
        kind::Reference<(CareTeam, Organization, Practitioner, PractitionerRole)>,
    > = Param::new("results-interpreter");
    /// `specimen`: a reference parameter on `DiagnosticReport.specimen`, to Specimen.
    pub const SPECIMEN: Param<Self, kind::Reference<Specimen>> = Param::new("specimen");
    /// `status`: a token parameter on `DiagnosticReport.status`.
    pub const STATUS: Param<Self, kind::Token<DiagnosticReportStatus>> = Param::new("status");
    /// `study`: a reference parameter on `DiagnosticReport.study`, to GenomicStudy or ImagingStudy.
    pub const STUDY: Param<Self, kind::Reference<(GenomicStudy, ImagingStudy)>> = Param::new("study");
    /// `subject`: a reference parameter on `DiagnosticReport.subject`, to BiologicallyDerivedProduct or Device or Group
    /// or Location or Medication or Organization or Patient or Practitioner or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            Device,
            Group,
            Location,
            Medication,
            Organization,
            Patient,
            Practitioner,
            Substance,
        )>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(DiagnosticReport: Device, Encounter, Patient, Practitioner);
