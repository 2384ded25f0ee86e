//! The MeasureReport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, Extension, Extra, Group, Identifier, List, Location, Measure,
    MeasureImprovementNotation, MeasureReportStatus, MeasureReportType, Meta, Narrative, Organization, Patient, Period,
    Practitioner, PractitionerRole, Quantity, Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`MeasureReport`](https://hl7.org/fhir/R4/measurereport-definitions.html#MeasureReport) resource.
#[derive(Clone)]
pub struct MeasureReport {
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
    pub status: Option<MeasureReportStatus>,
    /// `type`: code, 1..1.
    pub r#type: Option<MeasureReportType>,
    /// `measure`: canonical to Measure, 1..1.
    pub measure: Option<String>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `reporter`: Reference, 0..1.
    pub reporter: Option<Reference<(Location, Organization, Practitioner, PractitionerRole)>>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// `improvementNotation`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub improvement_notation: Option<CodeableConcept>,
    /// `group`: MeasureReport.group, 0..*.
    pub group: Vec<MeasureReportGroup>,
    /// `evaluatedResource`: Reference, 0..*.
    pub evaluated_resource: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReport 337: id meta implicit_rules language text contained extension modifier_extension identifier status
    r#type measure subject date reporter period improvement_notation group evaluated_resource
}

json!(MeasureReport);

impl MeasureReport {
    /// What `improvementNotation` has from its required value set.
    #[inline]
    pub fn improvement_notation_code(&self) -> Option<MeasureImprovementNotation> {
        self.improvement_notation.as_ref().and_then(|value| MeasureImprovementNotation::from_codings(&value.coding))
    }
}

/// The [`MeasureReport.group`](https://hl7.org/fhir/R4/measurereport-definitions.html#MeasureReport.group) element.
#[derive(Clone)]
pub struct MeasureReportGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `population`: MeasureReport.group.population, 0..*.
    pub population: Vec<MeasureReportGroupPopulation>,
    /// `measureScore`: Quantity, 0..1.
    pub measure_score: Option<Quantity>,
    /// `stratifier`: MeasureReport.group.stratifier, 0..*.
    pub stratifier: Vec<MeasureReportGroupStratifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureReportGroup 338: id extension modifier_extension code population measure_score stratifier }

/// The
/// [`MeasureReport.group.population`](https://hl7.org/fhir/R4/measurereport-definitions.html#MeasureReport.group.population)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupPopulation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `count`: integer, 0..1.
    pub count: Option<i32>,
    /// `subjectResults`: Reference, 0..1.
    pub subject_results: Option<Reference<List>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureReportGroupPopulation 339: id extension modifier_extension code count subject_results }

/// The
/// [`MeasureReport.group.stratifier`](https://hl7.org/fhir/R4/measurereport-definitions.html#MeasureReport.group.stratifier)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `stratum`: MeasureReport.group.stratifier.stratum, 0..*.
    pub stratum: Vec<MeasureReportGroupStratifierStratum>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureReportGroupStratifier 340: id extension modifier_extension code stratum }

/// The
/// [`MeasureReport.group.stratifier.stratum`](https://hl7.org/fhir/R4/measurereport-definitions.html#MeasureReport.group.stratifier.stratum)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifierStratum {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value`: CodeableConcept, 0..1.
    pub value: Option<CodeableConcept>,
    /// `component`: MeasureReport.group.stratifier.stratum.component, 0..*.
    pub component: Vec<MeasureReportGroupStratifierStratumComponent>,
    /// `population`: MeasureReport.group.stratifier.stratum.population, 0..*.
    pub population: Vec<MeasureReportGroupStratifierStratumPopulation>,
    /// `measureScore`: Quantity, 0..1.
    pub measure_score: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReportGroupStratifierStratum 341: id extension modifier_extension value component population measure_score
}

/// The
/// [`MeasureReport.group.stratifier.stratum.component`](https://hl7.org/fhir/R4/measurereport-definitions.html#MeasureReport.group.stratifier.stratum.component)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifierStratumComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value`: CodeableConcept, 1..1.
    pub value: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureReportGroupStratifierStratumComponent 342: id extension modifier_extension code value }

/// The
/// [`MeasureReport.group.stratifier.stratum.population`](https://hl7.org/fhir/R4/measurereport-definitions.html#MeasureReport.group.stratifier.stratum.population)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifierStratumPopulation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `count`: integer, 0..1.
    pub count: Option<i32>,
    /// `subjectResults`: Reference, 0..1.
    pub subject_results: Option<Reference<List>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReportGroupStratifierStratumPopulation 343: id extension modifier_extension code count subject_results
}

resource!(MeasureReport D1 D1 D0);

impl MeasureReport {
    /// `date`: a date parameter on `MeasureReport.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `evaluated-resource`: a reference parameter on `MeasureReport.evaluatedResource`.
    pub const EVALUATED_RESOURCE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("evaluated-resource");
    /// `identifier`: a token parameter on `MeasureReport.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `measure`: a reference parameter on `MeasureReport.measure`, to Measure.
    pub const MEASURE: Param<Self, kind::Reference<Measure>> = Param::new("measure");
    /// `patient`: a reference parameter on `MeasureReport.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `MeasureReport.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `reporter`: a reference parameter on `MeasureReport.reporter`, to Location or Organization or Practitioner or
    /// PractitionerRole.
    pub const REPORTER: Param<Self, kind::Reference<(Location, Organization, Practitioner, PractitionerRole)>> =
        Param::new("reporter");
    /// `status`: a token parameter on `MeasureReport.status`.
    pub const STATUS: Param<Self, kind::Token<MeasureReportStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `MeasureReport.subject`, to Device or Group or Location or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(Device, Group, Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MeasureReport: Patient);
