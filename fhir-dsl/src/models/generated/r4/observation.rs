//! The Observation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CareTeam, CodeableConcept, Contained, Device, DeviceMetric, DeviceRequest, DocumentReference,
    Encounter, Extension, Extra, Group, Identifier, ImagingStudy, Immunization, ImmunizationRecommendation, Location,
    Media, MedicationAdministration, MedicationDispense, MedicationRequest, MedicationStatement, Meta,
    MolecularSequence, Narrative, NutritionOrder, ObservationStatus, Organization, Patient, Period, Practitioner,
    PractitionerRole, Procedure, Quantity, QuestionnaireResponse, Range, Ratio, Reference, RelatedPerson, SampledData,
    ServiceRequest, Specimen, Timing, parts,
};
use crate::{DateTime, Instant, Time};

/// The [`Observation`](https://hl7.org/fhir/R4/observation-definitions.html#Observation) resource.
#[derive(Clone)]
pub struct Observation {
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
    pub based_on: Vec<
        Reference<(
            CarePlan,
            DeviceRequest,
            ImmunizationRecommendation,
            MedicationRequest,
            NutritionOrder,
            ServiceRequest,
        )>,
    >,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<
        Reference<(
            ImagingStudy,
            Immunization,
            MedicationAdministration,
            MedicationDispense,
            MedicationStatement,
            Procedure,
        )>,
    >,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<ObservationStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient)>>,
    /// `focus`: Reference, 0..*.
    pub focus: Vec<Reference>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `effective[x]`: 0..1.
    pub effective: Option<ObservationEffective>,
    /// `issued`: instant, 0..1.
    pub issued: Option<Instant>,
    /// `performer`: Reference, 0..*.
    pub performer: Vec<Reference<(CareTeam, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `value[x]`: 0..1.
    pub value: Option<ObservationValue>,
    /// `dataAbsentReason`: CodeableConcept, 0..1.
    pub data_absent_reason: Option<CodeableConcept>,
    /// `interpretation`: CodeableConcept, 0..*.
    pub interpretation: Vec<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `specimen`: Reference, 0..1.
    pub specimen: Option<Reference<Specimen>>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<(Device, DeviceMetric)>>,
    /// `referenceRange`: Observation.referenceRange, 0..*.
    pub reference_range: Vec<ObservationReferenceRange>,
    /// `hasMember`: Reference, 0..*.
    pub has_member: Vec<Reference<(MolecularSequence, Observation, QuestionnaireResponse)>>,
    /// `derivedFrom`: Reference, 0..*.
    pub derived_from:
        Vec<Reference<(DocumentReference, ImagingStudy, Media, MolecularSequence, Observation, QuestionnaireResponse)>>,
    /// `component`: Observation.component, 0..*.
    pub component: Vec<ObservationComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Observation 434: id meta implicit_rules language text contained extension modifier_extension identifier based_on
    part_of status category code subject focus encounter effective issued performer value data_absent_reason
    interpretation note body_site method specimen device reference_range has_member derived_from component
}

json!(Observation);

/// The types of `Observation.effective[x]`.
#[derive(Clone)]
pub enum ObservationEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Period),
    /// `effectiveTiming`
    Timing(Box<Timing>),
    /// `effectiveInstant`
    Instant(Instant),
}

choice! { ObservationEffective "effective": 0 DateTime 1 Period 2 Timing 3 Instant }

/// The types of `Observation.value[x]`.
#[derive(Clone)]
pub enum ObservationValue {
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueString`
    String(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueInteger`
    Integer(i32),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Period),
}

choice! {
    ObservationValue "value": 0 Quantity 1 CodeableConcept 2 String 3 Boolean 4 Integer 5 Range 6 Ratio 7 SampledData
    8 Time 9 DateTime 10 Period
}

/// The [`Observation.component`](https://hl7.org/fhir/R4/observation-definitions.html#Observation.component) element.
#[derive(Clone)]
pub struct ObservationComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<ObservationComponentValue>,
    /// `dataAbsentReason`: CodeableConcept, 0..1.
    pub data_absent_reason: Option<CodeableConcept>,
    /// `interpretation`: CodeableConcept, 0..*.
    pub interpretation: Vec<CodeableConcept>,
    /// `referenceRange`: Observation.referenceRange, 0..*.
    pub reference_range: Vec<ObservationReferenceRange>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ObservationComponent 435: id extension modifier_extension code value data_absent_reason interpretation
    reference_range
}

/// The types of `Observation.component.value[x]`.
#[derive(Clone)]
pub enum ObservationComponentValue {
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueString`
    String(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueInteger`
    Integer(i32),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Period),
}

choice! {
    ObservationComponentValue "value": 0 Quantity 1 CodeableConcept 2 String 3 Boolean 4 Integer 5 Range 6 Ratio
    7 SampledData 8 Time 9 DateTime 10 Period
}

/// The [`Observation.referenceRange`](https://hl7.org/fhir/R4/observation-definitions.html#Observation.referenceRange)
/// element.
#[derive(Clone)]
pub struct ObservationReferenceRange {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `low`: Quantity, 0..1.
    pub low: Option<Quantity>,
    /// `high`: Quantity, 0..1.
    pub high: Option<Quantity>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `appliesTo`: CodeableConcept, 0..*.
    pub applies_to: Vec<CodeableConcept>,
    /// `age`: Range, 0..1.
    pub age: Option<Range>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ObservationReferenceRange 436: id extension modifier_extension low high r#type applies_to age text }

resource!(Observation D1 D3 D7);
