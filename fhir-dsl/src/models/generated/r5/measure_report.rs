//! The MeasureReport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CareTeam, CodeableConcept, Contained, Device, Duration, Extension, Extra, Group, HealthcareService, Identifier,
    List, Location, Measure, MeasureImprovementNotation, MeasureReportStatus, MeasureReportType, Meta, Narrative,
    Organization, Parameters, Patient, Period, Practitioner, PractitionerRole, Quantity, Range, Reference,
    RelatedPerson, SubmitDataUpdateType, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`MeasureReport`](https://hl7.org/fhir/R5/measurereport-definitions.html#MeasureReport) resource.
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
    /// `dataUpdateType`: code, 0..1. It can change the meaning of the rest.
    pub data_update_type: Option<SubmitDataUpdateType>,
    /// `measure`: canonical to Measure, 0..1.
    pub measure: Option<String>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<
        Reference<(
            CareTeam,
            Device,
            Group,
            HealthcareService,
            Location,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `reporter`: Reference, 0..1.
    pub reporter: Option<Reference<(Group, Organization, Practitioner, PractitionerRole)>>,
    /// `reportingVendor`: Reference, 0..1.
    pub reporting_vendor: Option<Reference<Organization>>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// `inputParameters`: Reference, 0..1.
    pub input_parameters: Option<Reference<Parameters>>,
    /// `scoring`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub scoring: Option<CodeableConcept>,
    /// `improvementNotation`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub improvement_notation: Option<CodeableConcept>,
    /// `group`: MeasureReport.group, 0..*.
    pub group: Vec<MeasureReportGroup>,
    /// `supplementalData`: Reference, 0..*.
    pub supplemental_data: Vec<Reference>,
    /// `evaluatedResource`: Reference, 0..*.
    pub evaluated_resource: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReport 468: id meta implicit_rules language text contained extension modifier_extension identifier status
    r#type data_update_type measure subject date reporter reporting_vendor location period input_parameters scoring
    improvement_notation group supplemental_data evaluated_resource
}

json!(MeasureReport);

impl MeasureReport {
    /// What `improvementNotation` has from its required value set.
    #[inline]
    pub fn improvement_notation_code(&self) -> Option<MeasureImprovementNotation> {
        self.improvement_notation.as_ref().and_then(|value| MeasureImprovementNotation::from_codings(&value.coding))
    }
}

/// The [`MeasureReport.group`](https://hl7.org/fhir/R5/measurereport-definitions.html#MeasureReport.group) element.
#[derive(Clone)]
pub struct MeasureReportGroup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<
        Reference<(
            CareTeam,
            Device,
            Group,
            HealthcareService,
            Location,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `population`: MeasureReport.group.population, 0..*.
    pub population: Vec<MeasureReportGroupPopulation>,
    /// `measureScore[x]`: 0..1.
    pub measure_score: Option<MeasureReportGroupMeasureScore>,
    /// `stratifier`: MeasureReport.group.stratifier, 0..*.
    pub stratifier: Vec<MeasureReportGroupStratifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReportGroup 469: id extension modifier_extension link_id code subject population measure_score stratifier
}

/// The types of `MeasureReport.group.measureScore[x]`.
#[derive(Clone)]
pub enum MeasureReportGroupMeasureScore {
    /// `measureScoreQuantity`
    Quantity(Quantity),
    /// `measureScoreDateTime`
    DateTime(DateTime),
    /// `measureScoreCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `measureScorePeriod`
    Period(Period),
    /// `measureScoreRange`
    Range(Box<Range>),
    /// `measureScoreDuration`
    Duration(Duration),
}

choice! {
    MeasureReportGroupMeasureScore "measureScore": 0 Quantity 1 DateTime 2 CodeableConcept 3 Period 4 Range 5 Duration
}

choice_from! {
    MeasureReportGroupMeasureScore: Quantity(Quantity) DateTime(DateTime) CodeableConcept(CodeableConcept)
    Period(Period) Range(Range) Duration(Duration)
}

/// The
/// [`MeasureReport.group.population`](https://hl7.org/fhir/R5/measurereport-definitions.html#MeasureReport.group.population)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupPopulation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `count`: integer, 0..1.
    pub count: Option<i32>,
    /// `subjectResults`: Reference, 0..1.
    pub subject_results: Option<Reference<List>>,
    /// `subjectReport`: Reference, 0..*.
    pub subject_report: Vec<Reference<MeasureReport>>,
    /// `subjects`: Reference, 0..1.
    pub subjects: Option<Reference<Group>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReportGroupPopulation 470: id extension modifier_extension link_id code count subject_results subject_report
    subjects
}

/// The
/// [`MeasureReport.group.stratifier`](https://hl7.org/fhir/R5/measurereport-definitions.html#MeasureReport.group.stratifier)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifier {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `stratum`: MeasureReport.group.stratifier.stratum, 0..*.
    pub stratum: Vec<MeasureReportGroupStratifierStratum>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureReportGroupStratifier 471: id extension modifier_extension link_id code stratum }

/// The
/// [`MeasureReport.group.stratifier.stratum`](https://hl7.org/fhir/R5/measurereport-definitions.html#MeasureReport.group.stratifier.stratum)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifierStratum {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value[x]`: 0..1.
    pub value: Option<MeasureReportGroupStratifierStratumValue>,
    /// `component`: MeasureReport.group.stratifier.stratum.component, 0..*.
    pub component: Vec<MeasureReportGroupStratifierStratumComponent>,
    /// `population`: MeasureReport.group.stratifier.stratum.population, 0..*.
    pub population: Vec<MeasureReportGroupStratifierStratumPopulation>,
    /// `measureScore[x]`: 0..1.
    pub measure_score: Option<MeasureReportGroupStratifierStratumMeasureScore>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReportGroupStratifierStratum 472: id extension modifier_extension value component population measure_score
}

/// The types of `MeasureReport.group.stratifier.stratum.value[x]`.
#[derive(Clone)]
pub enum MeasureReportGroupStratifierStratumValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Reference),
}

choice! { MeasureReportGroupStratifierStratumValue "value": 0 CodeableConcept 1 Boolean 2 Quantity 3 Range 4 Reference }

choice_from! {
    MeasureReportGroupStratifierStratumValue: CodeableConcept(CodeableConcept) Boolean(bool) Quantity(Quantity)
    Range(Range) Reference(Reference)
}

/// The types of `MeasureReport.group.stratifier.stratum.measureScore[x]`.
#[derive(Clone)]
pub enum MeasureReportGroupStratifierStratumMeasureScore {
    /// `measureScoreQuantity`
    Quantity(Quantity),
    /// `measureScoreDateTime`
    DateTime(DateTime),
    /// `measureScoreCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `measureScorePeriod`
    Period(Period),
    /// `measureScoreRange`
    Range(Box<Range>),
    /// `measureScoreDuration`
    Duration(Duration),
}

choice! {
    MeasureReportGroupStratifierStratumMeasureScore "measureScore": 0 Quantity 1 DateTime 2 CodeableConcept 3 Period
    4 Range 5 Duration
}

choice_from! {
    MeasureReportGroupStratifierStratumMeasureScore: Quantity(Quantity) DateTime(DateTime)
    CodeableConcept(CodeableConcept) Period(Period) Range(Range) Duration(Duration)
}

/// The
/// [`MeasureReport.group.stratifier.stratum.component`](https://hl7.org/fhir/R5/measurereport-definitions.html#MeasureReport.group.stratifier.stratum.component)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifierStratumComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<MeasureReportGroupStratifierStratumComponentValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MeasureReportGroupStratifierStratumComponent 473: id extension modifier_extension link_id code value }

/// The types of `MeasureReport.group.stratifier.stratum.component.value[x]`.
#[derive(Clone)]
pub enum MeasureReportGroupStratifierStratumComponentValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Reference),
}

choice! {
    MeasureReportGroupStratifierStratumComponentValue "value": 0 CodeableConcept 1 Boolean 2 Quantity 3 Range
    4 Reference
}

choice_from! {
    MeasureReportGroupStratifierStratumComponentValue: CodeableConcept(CodeableConcept) Boolean(bool) Quantity(Quantity)
    Range(Range) Reference(Reference)
}

/// The
/// [`MeasureReport.group.stratifier.stratum.population`](https://hl7.org/fhir/R5/measurereport-definitions.html#MeasureReport.group.stratifier.stratum.population)
/// element.
#[derive(Clone)]
pub struct MeasureReportGroupStratifierStratumPopulation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `count`: integer, 0..1.
    pub count: Option<i32>,
    /// `subjectResults`: Reference, 0..1.
    pub subject_results: Option<Reference<List>>,
    /// `subjectReport`: Reference, 0..*.
    pub subject_report: Vec<Reference<MeasureReport>>,
    /// `subjects`: Reference, 0..1.
    pub subjects: Option<Reference<Group>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MeasureReportGroupStratifierStratumPopulation 474: id extension modifier_extension link_id code count
    subject_results subject_report subjects
}

resource!(MeasureReport D1 D2 D7);

impl MeasureReport {
    /// `date`: a date parameter on `MeasureReport.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `evaluated-resource`: a reference parameter on `MeasureReport.evaluatedResource`.
    pub const EVALUATED_RESOURCE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("evaluated-resource");
    /// `identifier`: a token parameter on `MeasureReport.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `MeasureReport.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `measure`: a reference parameter on `MeasureReport.measure`, to Measure.
    pub const MEASURE: Param<Self, kind::Reference<Measure>> = Param::new("measure");
    /// `patient`: a reference parameter on `MeasureReport.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `MeasureReport.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `reporter`: a reference parameter on `MeasureReport.reporter`, to Group or Organization or Practitioner or
    /// PractitionerRole.
    pub const REPORTER: Param<Self, kind::Reference<(Group, Organization, Practitioner, PractitionerRole)>> =
        Param::new("reporter");
    /// `status`: a token parameter on `MeasureReport.status`.
    pub const STATUS: Param<Self, kind::Token<MeasureReportStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `MeasureReport.subject`, to CareTeam or Device or Group or HealthcareService
    /// or Location or Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(
            CareTeam,
            Device,
            Group,
            HealthcareService,
            Location,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MeasureReport: Patient);
