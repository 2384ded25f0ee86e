//! The FamilyMemberHistory resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Age, Annotation, CareTeam, CodeableConcept, CodeableReference, Contained, Device, Extension,
    Extra, FamilyHistoryStatus, Identifier, Measure, Meta, Narrative, OperationDefinition, Organization, Patient,
    Period, PlanDefinition, Practitioner, PractitionerRole, Questionnaire, Range, Reference, RelatedPerson, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`FamilyMemberHistory`](https://hl7.org/fhir/R5/familymemberhistory-definitions.html#FamilyMemberHistory)
/// resource.
#[derive(Clone)]
pub struct FamilyMemberHistory {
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
    /// `instantiatesCanonical`: canonical to ActivityDefinition or Measure or OperationDefinition or PlanDefinition or
    /// Questionnaire, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<FamilyHistoryStatus>,
    /// `dataAbsentReason`: CodeableConcept, 0..1.
    pub data_absent_reason: Option<CodeableConcept>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `participant`: FamilyMemberHistory.participant, 0..*.
    pub participant: Vec<FamilyMemberHistoryParticipant>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `relationship`: CodeableConcept, 1..1.
    pub relationship: Option<CodeableConcept>,
    /// `sex`: CodeableConcept, 0..1.
    pub sex: Option<CodeableConcept>,
    /// `born[x]`: 0..1.
    pub born: Option<FamilyMemberHistoryBorn>,
    /// `age[x]`: 0..1.
    pub age: Option<FamilyMemberHistoryAge>,
    /// `estimatedAge`: boolean, 0..1.
    pub estimated_age: Option<bool>,
    /// `deceased[x]`: 0..1.
    pub deceased: Option<FamilyMemberHistoryDeceased>,
    /// `reason`: CodeableReference to AllergyIntolerance or Condition or DiagnosticReport or DocumentReference or
    /// Observation or QuestionnaireResponse, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `condition`: FamilyMemberHistory.condition, 0..*.
    pub condition: Vec<FamilyMemberHistoryCondition>,
    /// `procedure`: FamilyMemberHistory.procedure, 0..*.
    pub procedure: Vec<FamilyMemberHistoryProcedure>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    FamilyMemberHistory 366: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri status data_absent_reason patient date participant name relationship sex
    born age estimated_age deceased reason note condition procedure
}

json!(FamilyMemberHistory);

/// The types of `FamilyMemberHistory.born[x]`.
#[derive(Clone)]
pub enum FamilyMemberHistoryBorn {
    /// `bornPeriod`
    Period(Period),
    /// `bornDate`
    Date(Date),
    /// `bornString`
    String(String),
}

choice! { FamilyMemberHistoryBorn "born": 0 Period 1 Date 2 String }

choice_from! { FamilyMemberHistoryBorn: Period(Period) Date(Date) String(String) }

/// The types of `FamilyMemberHistory.age[x]`.
#[derive(Clone)]
pub enum FamilyMemberHistoryAge {
    /// `ageAge`
    Age(Age),
    /// `ageRange`
    Range(Box<Range>),
    /// `ageString`
    String(String),
}

choice! { FamilyMemberHistoryAge "age": 0 Age 1 Range 2 String }

choice_from! { FamilyMemberHistoryAge: Age(Age) Range(Range) String(String) }

/// The types of `FamilyMemberHistory.deceased[x]`.
#[derive(Clone)]
pub enum FamilyMemberHistoryDeceased {
    /// `deceasedBoolean`
    Boolean(bool),
    /// `deceasedAge`
    Age(Age),
    /// `deceasedRange`
    Range(Box<Range>),
    /// `deceasedDate`
    Date(Date),
    /// `deceasedString`
    String(String),
}

choice! { FamilyMemberHistoryDeceased "deceased": 0 Boolean 1 Age 2 Range 3 Date 4 String }

choice_from! { FamilyMemberHistoryDeceased: Boolean(bool) Age(Age) Range(Range) Date(Date) String(String) }

/// The
/// [`FamilyMemberHistory.condition`](https://hl7.org/fhir/R5/familymemberhistory-definitions.html#FamilyMemberHistory.condition)
/// element.
#[derive(Clone)]
pub struct FamilyMemberHistoryCondition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `outcome`: CodeableConcept, 0..1.
    pub outcome: Option<CodeableConcept>,
    /// `contributedToDeath`: boolean, 0..1.
    pub contributed_to_death: Option<bool>,
    /// `onset[x]`: 0..1.
    pub onset: Option<FamilyMemberHistoryConditionOnset>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    FamilyMemberHistoryCondition 367: id extension modifier_extension code outcome contributed_to_death onset note
}

/// The types of `FamilyMemberHistory.condition.onset[x]`.
#[derive(Clone)]
pub enum FamilyMemberHistoryConditionOnset {
    /// `onsetAge`
    Age(Age),
    /// `onsetRange`
    Range(Box<Range>),
    /// `onsetPeriod`
    Period(Period),
    /// `onsetString`
    String(String),
}

choice! { FamilyMemberHistoryConditionOnset "onset": 0 Age 1 Range 2 Period 3 String }

choice_from! { FamilyMemberHistoryConditionOnset: Age(Age) Range(Range) Period(Period) String(String) }

/// The
/// [`FamilyMemberHistory.participant`](https://hl7.org/fhir/R5/familymemberhistory-definitions.html#FamilyMemberHistory.participant)
/// element.
#[derive(Clone)]
pub struct FamilyMemberHistoryParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { FamilyMemberHistoryParticipant 368: id extension modifier_extension function actor }

/// The
/// [`FamilyMemberHistory.procedure`](https://hl7.org/fhir/R5/familymemberhistory-definitions.html#FamilyMemberHistory.procedure)
/// element.
#[derive(Clone)]
pub struct FamilyMemberHistoryProcedure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `outcome`: CodeableConcept, 0..1.
    pub outcome: Option<CodeableConcept>,
    /// `contributedToDeath`: boolean, 0..1.
    pub contributed_to_death: Option<bool>,
    /// `performed[x]`: 0..1.
    pub performed: Option<FamilyMemberHistoryProcedurePerformed>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    FamilyMemberHistoryProcedure 369: id extension modifier_extension code outcome contributed_to_death performed note
}

/// The types of `FamilyMemberHistory.procedure.performed[x]`.
#[derive(Clone)]
pub enum FamilyMemberHistoryProcedurePerformed {
    /// `performedAge`
    Age(Age),
    /// `performedRange`
    Range(Box<Range>),
    /// `performedPeriod`
    Period(Period),
    /// `performedString`
    String(String),
    /// `performedDateTime`
    DateTime(DateTime),
}

choice! { FamilyMemberHistoryProcedurePerformed "performed": 0 Age 1 Range 2 Period 3 String 4 DateTime }

choice_from! {
    FamilyMemberHistoryProcedurePerformed: Age(Age) Range(Range) Period(Period) String(String) DateTime(DateTime)
}

resource!(FamilyMemberHistory D0 D7 D5);

impl FamilyMemberHistory {
    /// `code`: a token parameter on `FamilyMemberHistory.condition.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `FamilyMemberHistory.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `FamilyMemberHistory.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `FamilyMemberHistory.instantiatesCanonical`, to
    /// ActivityDefinition or Measure or OperationDefinition or PlanDefinition or Questionnaire.
    pub const INSTANTIATES_CANONICAL: Param<
        Self,
        kind::Reference<(ActivityDefinition, Measure, OperationDefinition, PlanDefinition, Questionnaire)>,
    > = Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `FamilyMemberHistory.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `patient`: a reference parameter on `FamilyMemberHistory.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `relationship`: a token parameter on `FamilyMemberHistory.relationship`.
    pub const RELATIONSHIP: Param<Self, kind::Token> = Param::new("relationship");
    /// `sex`: a token parameter on `FamilyMemberHistory.sex`.
    pub const SEX: Param<Self, kind::Token> = Param::new("sex");
    /// `status`: a token parameter on `FamilyMemberHistory.status`.
    pub const STATUS: Param<Self, kind::Token<FamilyHistoryStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(FamilyMemberHistory: Patient);
