//! The PlanDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActionCardinalityBehavior, ActionConditionKind, ActionGroupingBehavior, ActionParticipantType,
    ActionPrecheckBehavior, ActionRelationshipType, ActionRequiredBehavior, ActionSelectionBehavior,
    ActivityDefinition, Age, CodeableConcept, ContactDetail, Contained, DataRequirement, Duration, Expression,
    Extension, Extra, Group, Identifier, Meta, Narrative, Period, PublicationStatus, Quantity, Questionnaire, Range,
    Reference, RelatedArtifact, RequestPriority, Timing, TriggerDefinition, UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Param, kind};

/// The [`PlanDefinition`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition) resource.
#[derive(Clone)]
pub struct PlanDefinition {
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `subtitle`: string, 0..1.
    pub subtitle: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `subject[x]`: 0..1.
    pub subject: Option<PlanDefinitionSubject>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `usage`: string, 0..1.
    pub usage: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `topic`: CodeableConcept, 0..*.
    pub topic: Vec<CodeableConcept>,
    /// `author`: ContactDetail, 0..*.
    pub author: Vec<ContactDetail>,
    /// `editor`: ContactDetail, 0..*.
    pub editor: Vec<ContactDetail>,
    /// `reviewer`: ContactDetail, 0..*.
    pub reviewer: Vec<ContactDetail>,
    /// `endorser`: ContactDetail, 0..*.
    pub endorser: Vec<ContactDetail>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `library`: canonical to Library, 0..*.
    pub library: Vec<String>,
    /// `goal`: PlanDefinition.goal, 0..*.
    pub goal: Vec<PlanDefinitionGoal>,
    /// `action`: PlanDefinition.action, 0..*.
    pub action: Vec<PlanDefinitionAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PlanDefinition 505: id meta implicit_rules language text contained extension modifier_extension url identifier
    version name title subtitle r#type status experimental subject date publisher contact description use_context
    jurisdiction purpose usage copyright approval_date last_review_date effective_period topic author editor reviewer
    endorser related_artifact library goal action
}

json!(PlanDefinition);

/// The types of `PlanDefinition.subject[x]`.
#[derive(Clone)]
pub enum PlanDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
    /// `subjectCanonical`
    Canonical(String),
}

choice! { PlanDefinitionSubject "subject": 0 CodeableConcept 1 Reference 2 Canonical }

choice_from! { PlanDefinitionSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) Canonical(String) }

/// The [`PlanDefinition.action`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition.action)
/// element.
#[derive(Clone)]
pub struct PlanDefinitionAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `prefix`: string, 0..1.
    pub prefix: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `textEquivalent`: string, 0..1.
    pub text_equivalent: Option<String>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `reason`: CodeableConcept, 0..*.
    pub reason: Vec<CodeableConcept>,
    /// `documentation`: RelatedArtifact, 0..*.
    pub documentation: Vec<RelatedArtifact>,
    /// `goalId`: id, 0..*.
    pub goal_id: Vec<String>,
    /// `subject[x]`: 0..1.
    pub subject: Option<PlanDefinitionActionSubject>,
    /// `trigger`: TriggerDefinition, 0..*.
    pub trigger: Vec<TriggerDefinition>,
    /// `condition`: PlanDefinition.action.condition, 0..*.
    pub condition: Vec<PlanDefinitionActionCondition>,
    /// `input`: DataRequirement, 0..*.
    pub input: Vec<DataRequirement>,
    /// `output`: DataRequirement, 0..*.
    pub output: Vec<DataRequirement>,
    /// `relatedAction`: PlanDefinition.action.relatedAction, 0..*.
    pub related_action: Vec<PlanDefinitionActionRelatedAction>,
    /// `timing[x]`: 0..1.
    pub timing: Option<PlanDefinitionActionTiming>,
    /// `participant`: PlanDefinition.action.participant, 0..*.
    pub participant: Vec<PlanDefinitionActionParticipant>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `groupingBehavior`: code, 0..1.
    pub grouping_behavior: Option<ActionGroupingBehavior>,
    /// `selectionBehavior`: code, 0..1.
    pub selection_behavior: Option<ActionSelectionBehavior>,
    /// `requiredBehavior`: code, 0..1.
    pub required_behavior: Option<ActionRequiredBehavior>,
    /// `precheckBehavior`: code, 0..1.
    pub precheck_behavior: Option<ActionPrecheckBehavior>,
    /// `cardinalityBehavior`: code, 0..1.
    pub cardinality_behavior: Option<ActionCardinalityBehavior>,
    /// `definition[x]`: 0..1.
    pub definition: Option<PlanDefinitionActionDefinition>,
    /// `transform`: canonical to StructureMap, 0..1.
    pub transform: Option<String>,
    /// `dynamicValue`: PlanDefinition.action.dynamicValue, 0..*.
    pub dynamic_value: Vec<PlanDefinitionActionDynamicValue>,
    /// `action`: PlanDefinition.action, 0..*.
    pub action: Vec<PlanDefinitionAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PlanDefinitionAction 506: id extension modifier_extension prefix title description text_equivalent priority code
    reason documentation goal_id subject trigger condition input output related_action timing participant r#type
    grouping_behavior selection_behavior required_behavior precheck_behavior cardinality_behavior definition transform
    dynamic_value action
}

/// The types of `PlanDefinition.action.subject[x]`.
#[derive(Clone)]
pub enum PlanDefinitionActionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
    /// `subjectCanonical`
    Canonical(String),
}

choice! { PlanDefinitionActionSubject "subject": 0 CodeableConcept 1 Reference 2 Canonical }

choice_from! {
    PlanDefinitionActionSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) Canonical(String)
}

/// The types of `PlanDefinition.action.timing[x]`.
#[derive(Clone)]
pub enum PlanDefinitionActionTiming {
    /// `timingDateTime`
    DateTime(DateTime),
    /// `timingAge`
    Age(Age),
    /// `timingPeriod`
    Period(Period),
    /// `timingDuration`
    Duration(Duration),
    /// `timingRange`
    Range(Box<Range>),
    /// `timingTiming`
    Timing(Box<Timing>),
}

choice! { PlanDefinitionActionTiming "timing": 0 DateTime 1 Age 2 Period 3 Duration 4 Range 5 Timing }

choice_from! {
    PlanDefinitionActionTiming: DateTime(DateTime) Age(Age) Period(Period) Duration(Duration) Range(Range)
    Timing(Timing)
}

/// The types of `PlanDefinition.action.definition[x]`.
#[derive(Clone)]
pub enum PlanDefinitionActionDefinition {
    /// `definitionCanonical`
    Canonical(String),
    /// `definitionUri`
    Uri(String),
}

choice! { PlanDefinitionActionDefinition "definition": 0 Canonical 1 Uri }

/// The
/// [`PlanDefinition.action.condition`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition.action.condition)
/// element.
#[derive(Clone)]
pub struct PlanDefinitionActionCondition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `kind`: code, 1..1.
    pub kind: Option<ActionConditionKind>,
    /// `expression`: Expression, 0..1.
    pub expression: Option<Expression>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PlanDefinitionActionCondition 507: id extension modifier_extension kind expression }

/// The
/// [`PlanDefinition.action.dynamicValue`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition.action.dynamicValue)
/// element.
#[derive(Clone)]
pub struct PlanDefinitionActionDynamicValue {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `path`: string, 0..1.
    pub path: Option<String>,
    /// `expression`: Expression, 0..1.
    pub expression: Option<Expression>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PlanDefinitionActionDynamicValue 508: id extension modifier_extension path expression }

/// The
/// [`PlanDefinition.action.participant`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition.action.participant)
/// element.
#[derive(Clone)]
pub struct PlanDefinitionActionParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<ActionParticipantType>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PlanDefinitionActionParticipant 509: id extension modifier_extension r#type role }

/// The
/// [`PlanDefinition.action.relatedAction`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition.action.relatedAction)
/// element.
#[derive(Clone)]
pub struct PlanDefinitionActionRelatedAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `actionId`: id, 1..1.
    pub action_id: Option<String>,
    /// `relationship`: code, 1..1.
    pub relationship: Option<ActionRelationshipType>,
    /// `offset[x]`: 0..1.
    pub offset: Option<PlanDefinitionActionRelatedActionOffset>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PlanDefinitionActionRelatedAction 510: id extension modifier_extension action_id relationship offset }

/// The types of `PlanDefinition.action.relatedAction.offset[x]`.
#[derive(Clone)]
pub enum PlanDefinitionActionRelatedActionOffset {
    /// `offsetDuration`
    Duration(Duration),
    /// `offsetRange`
    Range(Box<Range>),
}

choice! { PlanDefinitionActionRelatedActionOffset "offset": 0 Duration 1 Range }

choice_from! { PlanDefinitionActionRelatedActionOffset: Duration(Duration) Range(Range) }

/// The [`PlanDefinition.goal`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition.goal) element.
#[derive(Clone)]
pub struct PlanDefinitionGoal {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `description`: CodeableConcept, 1..1.
    pub description: Option<CodeableConcept>,
    /// `priority`: CodeableConcept, 0..1.
    pub priority: Option<CodeableConcept>,
    /// `start`: CodeableConcept, 0..1.
    pub start: Option<CodeableConcept>,
    /// `addresses`: CodeableConcept, 0..*.
    pub addresses: Vec<CodeableConcept>,
    /// `documentation`: RelatedArtifact, 0..*.
    pub documentation: Vec<RelatedArtifact>,
    /// `target`: PlanDefinition.goal.target, 0..*.
    pub target: Vec<PlanDefinitionGoalTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    PlanDefinitionGoal 511: id extension modifier_extension category description priority start addresses documentation
    target
}

/// The
/// [`PlanDefinition.goal.target`](https://hl7.org/fhir/R4B/plandefinition-definitions.html#PlanDefinition.goal.target)
/// element.
#[derive(Clone)]
pub struct PlanDefinitionGoalTarget {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `measure`: CodeableConcept, 0..1.
    pub measure: Option<CodeableConcept>,
    /// `detail[x]`: 0..1.
    pub detail: Option<PlanDefinitionGoalTargetDetail>,
    /// `due`: Duration, 0..1.
    pub due: Option<Duration>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PlanDefinitionGoalTarget 512: id extension modifier_extension measure detail due }

/// The types of `PlanDefinition.goal.target.detail[x]`.
#[derive(Clone)]
pub enum PlanDefinitionGoalTargetDetail {
    /// `detailQuantity`
    Quantity(Quantity),
    /// `detailRange`
    Range(Box<Range>),
    /// `detailCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { PlanDefinitionGoalTargetDetail "detail": 0 Quantity 1 Range 2 CodeableConcept }

choice_from! { PlanDefinitionGoalTargetDetail: Quantity(Quantity) Range(Range) CodeableConcept(CodeableConcept) }

resource!(PlanDefinition D1 D5 D0);

impl PlanDefinition {
    /// `composed-of`: a reference parameter on `PlanDefinition.relatedArtifact.where(type='composed-of').resource`.
    pub const COMPOSED_OF: Param<Self, kind::Reference<AnyIncluded>> = Param::new("composed-of");
    /// `context`: a token parameter on `(PlanDefinition.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(PlanDefinition.useContext.value as Quantity) |
    /// (PlanDefinition.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `PlanDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `PlanDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `PlanDefinition.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `PlanDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `definition`: a reference parameter on `PlanDefinition.action.definition`, to ActivityDefinition or
    /// PlanDefinition or Questionnaire.
    pub const DEFINITION: Param<Self, kind::Reference<(ActivityDefinition, PlanDefinition, Questionnaire)>> =
        Param::new("definition");
    /// `depends-on`: a reference parameter on `PlanDefinition.relatedArtifact.where(type='depends-on').resource |
    /// PlanDefinition.library`.
    pub const DEPENDS_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("depends-on");
    /// `derived-from`: a reference parameter on `PlanDefinition.relatedArtifact.where(type='derived-from').resource`.
    pub const DERIVED_FROM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("derived-from");
    /// `description`: a string parameter on `PlanDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `PlanDefinition.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `PlanDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `PlanDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `PlanDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `predecessor`: a reference parameter on `PlanDefinition.relatedArtifact.where(type='predecessor').resource`.
    pub const PREDECESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("predecessor");
    /// `publisher`: a string parameter on `PlanDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `PlanDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `successor`: a reference parameter on `PlanDefinition.relatedArtifact.where(type='successor').resource`.
    pub const SUCCESSOR: Param<Self, kind::Reference<AnyIncluded>> = Param::new("successor");
    /// `title`: a string parameter on `PlanDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `topic`: a token parameter on `PlanDefinition.topic`.
    pub const TOPIC: Param<Self, kind::Token> = Param::new("topic");
    /// `type`: a token parameter on `PlanDefinition.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `url`: a uri parameter on `PlanDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `PlanDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(PlanDefinition: );
