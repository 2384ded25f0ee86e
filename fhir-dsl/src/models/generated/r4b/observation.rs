//! The Observation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CareTeam, CodeableConcept, Contained, Device, DeviceMetric, DeviceRequest, DocumentReference,
    Encounter, Extension, Extra, Group, Identifier, ImagingStudy, Immunization, ImmunizationRecommendation, Location,
    Media, Medication, MedicationAdministration, MedicationDispense, MedicationRequest, MedicationStatement, Meta,
    MolecularSequence, Narrative, NutritionOrder, ObservationStatus, Organization, Patient, Period, Practitioner,
    PractitionerRole, Procedure, Quantity, QuestionnaireResponse, Range, Ratio, Reference, RelatedPerson, SampledData,
    ServiceRequest, Specimen, Substance, Timing, parts,
};
use crate::{AnyIncluded, DateTime, Instant, Param, Time, kind};

/// The [`Observation`](https://hl7.org/fhir/R4B/observation-definitions.html#Observation) resource.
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
    pub subject: Option<
        Reference<(Device, Group, Location, Medication, Organization, Patient, Practitioner, Procedure, Substance)>,
    >,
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
    Observation 469: id meta implicit_rules language text contained extension modifier_extension identifier based_on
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

choice_from! { ObservationEffective: DateTime(DateTime) Period(Period) Timing(Timing) Instant(Instant) }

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

choice_from! {
    ObservationValue: Quantity(Quantity) CodeableConcept(CodeableConcept) String(String) Boolean(bool) Integer(i32)
    Range(Range) Ratio(Ratio) SampledData(SampledData) Time(Time) DateTime(DateTime) Period(Period)
}

/// The [`Observation.component`](https://hl7.org/fhir/R4B/observation-definitions.html#Observation.component) element.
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
    ObservationComponent 470: id extension modifier_extension code value data_absent_reason interpretation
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

choice_from! {
    ObservationComponentValue: Quantity(Quantity) CodeableConcept(CodeableConcept) String(String) Boolean(bool)
    Integer(i32) Range(Range) Ratio(Ratio) SampledData(SampledData) Time(Time) DateTime(DateTime) Period(Period)
}

/// The [`Observation.referenceRange`](https://hl7.org/fhir/R4B/observation-definitions.html#Observation.referenceRange)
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

record! { ObservationReferenceRange 471: id extension modifier_extension low high r#type applies_to age text }

resource!(Observation D1 D3 D4);

impl Observation {
    /// `based-on`: a reference parameter on `Observation.basedOn`, to CarePlan or DeviceRequest or
    /// ImmunizationRecommendation or MedicationRequest or NutritionOrder or ServiceRequest.
    pub const BASED_ON: Param<
        Self,
        kind::Reference<(
            CarePlan,
            DeviceRequest,
            ImmunizationRecommendation,
            MedicationRequest,
            NutritionOrder,
            ServiceRequest,
        )>,
    > = Param::new("based-on");
    /// `category`: a token parameter on `Observation.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `Observation.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `code-value-concept`: a composite parameter on `Observation`, of `code` and `value-concept`.
    pub const CODE_VALUE_CONCEPT: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("code-value-concept");
    /// `code-value-date`: a composite parameter on `Observation`, of `code` and `value-date`.
    pub const CODE_VALUE_DATE: Param<Self, kind::Composite<(kind::Token, kind::Date)>> = Param::new("code-value-date");
    /// `code-value-quantity`: a composite parameter on `Observation`, of `code` and `value-quantity`.
    pub const CODE_VALUE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("code-value-quantity");
    /// `code-value-string`: a composite parameter on `Observation`, of `code` and `value-string`.
    pub const CODE_VALUE_STRING: Param<Self, kind::Composite<(kind::Token, kind::String)>> =
        Param::new("code-value-string");
    /// `combo-code`: a token parameter on `Observation.code | Observation.component.code`.
    pub const COMBO_CODE: Param<Self, kind::Token> = Param::new("combo-code");
    /// `combo-code-value-concept`: a composite parameter on `Observation | Observation.component`, of `combo-code` and
    /// `combo-value-concept`.
    pub const COMBO_CODE_VALUE_CONCEPT: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("combo-code-value-concept");
    /// `combo-code-value-quantity`: a composite parameter on `Observation | Observation.component`, of `combo-code` and
    /// `combo-value-quantity`.
    pub const COMBO_CODE_VALUE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("combo-code-value-quantity");
    /// `combo-data-absent-reason`: a token parameter on `Observation.dataAbsentReason |
    /// Observation.component.dataAbsentReason`.
    pub const COMBO_DATA_ABSENT_REASON: Param<Self, kind::Token> = Param::new("combo-data-absent-reason");
    /// `combo-value-concept`: a token parameter on `(Observation.value as CodeableConcept) |
    /// (Observation.component.value as CodeableConcept)`.
    pub const COMBO_VALUE_CONCEPT: Param<Self, kind::Token> = Param::new("combo-value-concept");
    /// `combo-value-quantity`: a quantity parameter on `(Observation.value as Quantity) | (Observation.value as
    /// SampledData) | (Observation.component.value as Quantity) | (Observation.component.value as SampledData)`.
    pub const COMBO_VALUE_QUANTITY: Param<Self, kind::Quantity> = Param::new("combo-value-quantity");
    /// `component-code`: a token parameter on `Observation.component.code`.
    pub const COMPONENT_CODE: Param<Self, kind::Token> = Param::new("component-code");
    /// `component-code-value-concept`: a composite parameter on `Observation.component`, of `component-code` and
    /// `component-value-concept`.
    pub const COMPONENT_CODE_VALUE_CONCEPT: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("component-code-value-concept");
    /// `component-code-value-quantity`: a composite parameter on `Observation.component`, of `component-code` and
    /// `component-value-quantity`.
    pub const COMPONENT_CODE_VALUE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("component-code-value-quantity");
    /// `component-data-absent-reason`: a token parameter on `Observation.component.dataAbsentReason`.
    pub const COMPONENT_DATA_ABSENT_REASON: Param<Self, kind::Token> = Param::new("component-data-absent-reason");
    /// `component-value-concept`: a token parameter on `(Observation.component.value as CodeableConcept)`.
    pub const COMPONENT_VALUE_CONCEPT: Param<Self, kind::Token> = Param::new("component-value-concept");
    /// `component-value-quantity`: a quantity parameter on `(Observation.component.value as Quantity) |
    /// (Observation.component.value as SampledData)`.
    pub const COMPONENT_VALUE_QUANTITY: Param<Self, kind::Quantity> = Param::new("component-value-quantity");
    /// `data-absent-reason`: a token parameter on `Observation.dataAbsentReason`.
    pub const DATA_ABSENT_REASON: Param<Self, kind::Token> = Param::new("data-absent-reason");
    /// `date`: a date parameter on `Observation.effective`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `derived-from`: a reference parameter on `Observation.derivedFrom`, to DocumentReference or ImagingStudy or
    /// Media or MolecularSequence or Observation or QuestionnaireResponse.
    pub const DERIVED_FROM: Param<
        Self,
        kind::Reference<(
            DocumentReference,
            ImagingStudy,
            Media,
            MolecularSequence,
            Observation,
            QuestionnaireResponse,
        )>,
    > = Param::new("derived-from");
    /// `device`: a reference parameter on `Observation.device`, to Device or DeviceMetric.
    pub const DEVICE: Param<Self, kind::Reference<(Device, DeviceMetric)>> = Param::new("device");
    /// `encounter`: a reference parameter on `Observation.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `focus`: a reference parameter on `Observation.focus`.
    pub const FOCUS: Param<Self, kind::Reference<AnyIncluded>> = Param::new("focus");
    /// `has-member`: a reference parameter on `Observation.hasMember`, to MolecularSequence or Observation or
    /// QuestionnaireResponse.
    pub const HAS_MEMBER: Param<Self, kind::Reference<(MolecularSequence, Observation, QuestionnaireResponse)>> =
        Param::new("has-member");
    /// `identifier`: a token parameter on `Observation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `method`: a token parameter on `Observation.method`.
    pub const METHOD: Param<Self, kind::Token> = Param::new("method");
    /// `part-of`: a reference parameter on `Observation.partOf`, to ImagingStudy or Immunization or
    /// MedicationAdministration or MedicationDispense or MedicationStatement or Procedure.
    pub const PART_OF: Param<
        Self,
        kind::Reference<(
            ImagingStudy,
            Immunization,
            MedicationAdministration,
            MedicationDispense,
            MedicationStatement,
            Procedure,
        )>,
    > = Param::new("part-of");
    /// `patient`: a reference parameter on `Observation.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `Observation.performer`, to CareTeam or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(CareTeam, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `specimen`: a reference parameter on `Observation.specimen`, to Specimen.
    pub const SPECIMEN: Param<Self, kind::Reference<Specimen>> = Param::new("specimen");
    /// `status`: a token parameter on `Observation.status`.
    pub const STATUS: Param<Self, kind::Token<ObservationStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Observation.subject`, to Device or Group or Location or Medication or
    /// Organization or Patient or Practitioner or Procedure or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(
            Device,
            Group,
            Location,
            Medication,
            Organization,
            Patient,
            Practitioner,
            Procedure,
            Substance,
        )>,
    > = Param::new("subject");
    /// `value-concept`: a token parameter on `(Observation.value as CodeableConcept)`.
    pub const VALUE_CONCEPT: Param<Self, kind::Token> = Param::new("value-concept");
    /// `value-date`: a date parameter on `(Observation.value as dateTime) | (Observation.value as Period)`.
    pub const VALUE_DATE: Param<Self, kind::Date> = Param::new("value-date");
    /// `value-quantity`: a quantity parameter on `(Observation.value as Quantity) | (Observation.value as
    /// SampledData)`.
    pub const VALUE_QUANTITY: Param<Self, kind::Quantity> = Param::new("value-quantity");
    /// `value-string`: a string parameter on `(Observation.value as string) | (Observation.value as
    /// CodeableConcept).text`.
    pub const VALUE_STRING: Param<Self, kind::String> = Param::new("value-string");
}

fhir_dsl_runtime::searchable!(Observation: Device, Encounter, Patient, Practitioner, RelatedPerson);
