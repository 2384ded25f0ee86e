//! The RiskAssessment resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Condition, Contained, Device, DiagnosticReport, DocumentReference, Encounter,
    Extension, Extra, Group, Identifier, Meta, Narrative, Observation, ObservationStatus, Patient, Period,
    Practitioner, PractitionerRole, Range, Reference, parts,
};
use crate::{DateTime, Decimal, Param, kind};

/// The [`RiskAssessment`](https://hl7.org/fhir/R4/riskassessment-definitions.html#RiskAssessment) resource.
#[derive(Clone)]
pub struct RiskAssessment {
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
    /// `basedOn`: Reference, 0..1.
    pub based_on: Option<Reference>,
    /// `parent`: Reference, 0..1.
    pub parent: Option<Reference>,
    /// `status`: code, 1..1.
    pub status: Option<ObservationStatus>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<RiskAssessmentOccurrence>,
    /// `condition`: Reference, 0..1.
    pub condition: Option<Reference<Condition>>,
    /// `performer`: Reference, 0..1.
    pub performer: Option<Reference<(Device, Practitioner, PractitionerRole)>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation)>>,
    /// `basis`: Reference, 0..*.
    pub basis: Vec<Reference>,
    /// `prediction`: RiskAssessment.prediction, 0..*.
    pub prediction: Vec<RiskAssessmentPrediction>,
    /// `mitigation`: string, 0..1.
    pub mitigation: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RiskAssessment 512: id meta implicit_rules language text contained extension modifier_extension identifier based_on
    parent status method code subject encounter occurrence condition performer reason_code reason_reference basis
    prediction mitigation note
}

json!(RiskAssessment);

/// The types of `RiskAssessment.occurrence[x]`.
#[derive(Clone)]
pub enum RiskAssessmentOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
}

choice! { RiskAssessmentOccurrence "occurrence": 0 DateTime 1 Period }

choice_from! { RiskAssessmentOccurrence: DateTime(DateTime) Period(Period) }

/// The [`RiskAssessment.prediction`](https://hl7.org/fhir/R4/riskassessment-definitions.html#RiskAssessment.prediction)
/// element.
#[derive(Clone)]
pub struct RiskAssessmentPrediction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `outcome`: CodeableConcept, 0..1.
    pub outcome: Option<CodeableConcept>,
    /// `probability[x]`: 0..1.
    pub probability: Option<RiskAssessmentPredictionProbability>,
    /// `qualitativeRisk`: CodeableConcept, 0..1.
    pub qualitative_risk: Option<CodeableConcept>,
    /// `relativeRisk`: decimal, 0..1.
    pub relative_risk: Option<Decimal>,
    /// `when[x]`: 0..1.
    pub when: Option<RiskAssessmentPredictionWhen>,
    /// `rationale`: string, 0..1.
    pub rationale: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RiskAssessmentPrediction 513: id extension modifier_extension outcome probability qualitative_risk relative_risk
    when rationale
}

/// The types of `RiskAssessment.prediction.probability[x]`.
#[derive(Clone)]
pub enum RiskAssessmentPredictionProbability {
    /// `probabilityDecimal`
    Decimal(Decimal),
    /// `probabilityRange`
    Range(Box<Range>),
}

choice! { RiskAssessmentPredictionProbability "probability": 0 Decimal 1 Range }

choice_from! { RiskAssessmentPredictionProbability: Decimal(Decimal) Range(Range) }

/// The types of `RiskAssessment.prediction.when[x]`.
#[derive(Clone)]
pub enum RiskAssessmentPredictionWhen {
    /// `whenPeriod`
    Period(Period),
    /// `whenRange`
    Range(Box<Range>),
}

choice! { RiskAssessmentPredictionWhen "when": 0 Period 1 Range }

choice_from! { RiskAssessmentPredictionWhen: Period(Period) Range(Range) }

resource!(RiskAssessment D1 D6 D7);

impl RiskAssessment {
    /// `condition`: a reference parameter on `RiskAssessment.condition`, to Condition.
    pub const CONDITION: Param<Self, kind::Reference<Condition>> = Param::new("condition");
    /// `date`: a date parameter on `(RiskAssessment.occurrence as dateTime)`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `RiskAssessment.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `RiskAssessment.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `method`: a token parameter on `RiskAssessment.method`.
    pub const METHOD: Param<Self, kind::Token> = Param::new("method");
    /// `patient`: a reference parameter on `RiskAssessment.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `RiskAssessment.performer`, to Device or Practitioner or PractitionerRole.
    pub const PERFORMER: Param<Self, kind::Reference<(Device, Practitioner, PractitionerRole)>> =
        Param::new("performer");
    /// `probability`: a number parameter on `RiskAssessment.prediction.probability`.
    pub const PROBABILITY: Param<Self, kind::Number> = Param::new("probability");
    /// `risk`: a token parameter on `RiskAssessment.prediction.qualitativeRisk`.
    pub const RISK: Param<Self, kind::Token> = Param::new("risk");
    /// `subject`: a reference parameter on `RiskAssessment.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(RiskAssessment: Device, Patient, Practitioner);
