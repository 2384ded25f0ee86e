//! The Goal resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Condition, Contained, Duration, Extension, Extra, GoalLifecycleStatus, Group,
    Identifier, MedicationStatement, Meta, Narrative, NutritionOrder, Observation, Organization, Patient, Practitioner,
    PractitionerRole, Quantity, Range, Ratio, Reference, RelatedPerson, RiskAssessment, ServiceRequest, parts,
};
use crate::{Date, Param, kind};

/// The [`Goal`](https://hl7.org/fhir/R4/goal-definitions.html#Goal) resource.
#[derive(Clone)]
pub struct Goal {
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
    /// `lifecycleStatus`: code, 1..1. It can change the meaning of the rest.
    pub lifecycle_status: Option<GoalLifecycleStatus>,
    /// `achievementStatus`: CodeableConcept, 0..1.
    pub achievement_status: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `priority`: CodeableConcept, 0..1.
    pub priority: Option<CodeableConcept>,
    /// `description`: CodeableConcept, 1..1.
    pub description: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Organization, Patient)>>,
    /// `start[x]`: 0..1.
    pub start: Option<GoalStart>,
    /// `target`: Goal.target, 0..*.
    pub target: Vec<GoalTarget>,
    /// `statusDate`: date, 0..1.
    pub status_date: Option<Date>,
    /// `statusReason`: string, 0..1.
    pub status_reason: Option<String>,
    /// `expressedBy`: Reference, 0..1.
    pub expressed_by: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `addresses`: Reference, 0..*.
    pub addresses:
        Vec<Reference<(Condition, MedicationStatement, NutritionOrder, Observation, RiskAssessment, ServiceRequest)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `outcomeCode`: CodeableConcept, 0..*.
    pub outcome_code: Vec<CodeableConcept>,
    /// `outcomeReference`: Reference, 0..*.
    pub outcome_reference: Vec<Reference<Observation>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Goal 267: id meta implicit_rules language text contained extension modifier_extension identifier lifecycle_status
    achievement_status category priority description subject start target status_date status_reason expressed_by
    addresses note outcome_code outcome_reference
}

json!(Goal);

/// The types of `Goal.start[x]`.
#[derive(Clone)]
pub enum GoalStart {
    /// `startDate`
    Date(Date),
    /// `startCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { GoalStart "start": 0 Date 1 CodeableConcept }

choice_from! { GoalStart: Date(Date) CodeableConcept(CodeableConcept) }

/// The [`Goal.target`](https://hl7.org/fhir/R4/goal-definitions.html#Goal.target) element.
#[derive(Clone)]
pub struct GoalTarget {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `measure`: CodeableConcept, 0..1.
    pub measure: Option<CodeableConcept>,
    /// `detail[x]`: 0..1.
    pub detail: Option<GoalTargetDetail>,
    /// `due[x]`: 0..1.
    pub due: Option<GoalTargetDue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GoalTarget 268: id extension modifier_extension measure detail due }

/// The types of `Goal.target.detail[x]`.
#[derive(Clone)]
pub enum GoalTargetDetail {
    /// `detailQuantity`
    Quantity(Quantity),
    /// `detailRange`
    Range(Box<Range>),
    /// `detailCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `detailString`
    String(String),
    /// `detailBoolean`
    Boolean(bool),
    /// `detailInteger`
    Integer(i32),
    /// `detailRatio`
    Ratio(Box<Ratio>),
}

choice! { GoalTargetDetail "detail": 0 Quantity 1 Range 2 CodeableConcept 3 String 4 Boolean 5 Integer 6 Ratio }

choice_from! {
    GoalTargetDetail: Quantity(Quantity) Range(Range) CodeableConcept(CodeableConcept) String(String) Boolean(bool)
    Integer(i32) Ratio(Ratio)
}

/// The types of `Goal.target.due[x]`.
#[derive(Clone)]
pub enum GoalTargetDue {
    /// `dueDate`
    Date(Date),
    /// `dueDuration`
    Duration(Duration),
}

choice! { GoalTargetDue "due": 0 Date 1 Duration }

choice_from! { GoalTargetDue: Date(Date) Duration(Duration) }

resource!(Goal D0 D6 D7);

impl Goal {
    /// `achievement-status`: a token parameter on `Goal.achievementStatus`.
    pub const ACHIEVEMENT_STATUS: Param<Self, kind::Token> = Param::new("achievement-status");
    /// `category`: a token parameter on `Goal.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `identifier`: a token parameter on `Goal.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `lifecycle-status`: a token parameter on `Goal.lifecycleStatus`.
    pub const LIFECYCLE_STATUS: Param<Self, kind::Token<GoalLifecycleStatus>> = Param::new("lifecycle-status");
    /// `patient`: a reference parameter on `Goal.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `start-date`: a date parameter on `(Goal.start as date)`.
    pub const START_DATE: Param<Self, kind::Date> = Param::new("start-date");
    /// `subject`: a reference parameter on `Goal.subject`, to Group or Organization or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Organization, Patient)>> = Param::new("subject");
    /// `target-date`: a date parameter on `(Goal.target.due as date)`.
    pub const TARGET_DATE: Param<Self, kind::Date> = Param::new("target-date");
}

fhir_dsl_runtime::searchable!(Goal: Patient);
