//! The RequestGroup resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActionCardinalityBehavior, ActionConditionKind, ActionGroupingBehavior, ActionPrecheckBehavior,
    ActionRelationshipType, ActionRequiredBehavior, ActionSelectionBehavior, Age, Annotation, CodeableConcept,
    Condition, Contained, Device, DiagnosticReport, DocumentReference, Duration, Encounter, Expression, Extension,
    Extra, Group, Identifier, Meta, Narrative, Observation, Patient, Period, Practitioner, PractitionerRole, Range,
    Reference, RelatedArtifact, RelatedPerson, RequestIntent, RequestPriority, RequestStatus, Timing, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`RequestGroup`](https://hl7.org/fhir/R4/requestgroup-definitions.html#RequestGroup) resource.
#[derive(Clone)]
pub struct RequestGroup {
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
    /// `instantiatesCanonical`: canonical, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference>,
    /// `replaces`: Reference, 0..*.
    pub replaces: Vec<Reference>,
    /// `groupIdentifier`: Identifier, 0..1.
    pub group_identifier: Option<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<RequestStatus>,
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<RequestIntent>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Device, Practitioner, PractitionerRole)>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `action`: RequestGroup.action, 0..*.
    pub action: Vec<RequestGroupAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RequestGroup 501: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on replaces group_identifier status intent priority code subject
    encounter authored_on author reason_code reason_reference note action
}

json!(RequestGroup);

/// The [`RequestGroup.action`](https://hl7.org/fhir/R4/requestgroup-definitions.html#RequestGroup.action) element.
#[derive(Clone)]
pub struct RequestGroupAction {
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
    /// `documentation`: RelatedArtifact, 0..*.
    pub documentation: Vec<RelatedArtifact>,
    /// `condition`: RequestGroup.action.condition, 0..*.
    pub condition: Vec<RequestGroupActionCondition>,
    /// `relatedAction`: RequestGroup.action.relatedAction, 0..*.
    pub related_action: Vec<RequestGroupActionRelatedAction>,
    /// `timing[x]`: 0..1.
    pub timing: Option<RequestGroupActionTiming>,
    /// `participant`: Reference, 0..*.
    pub participant: Vec<Reference<(Device, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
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
    /// `resource`: Reference, 0..1.
    pub resource: Option<Reference>,
    /// `action`: RequestGroup.action, 0..*.
    pub action: Vec<RequestGroupAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RequestGroupAction 502: id extension modifier_extension prefix title description text_equivalent priority code
    documentation condition related_action timing participant r#type grouping_behavior selection_behavior
    required_behavior precheck_behavior cardinality_behavior resource action
}

/// The types of `RequestGroup.action.timing[x]`.
#[derive(Clone)]
pub enum RequestGroupActionTiming {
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

choice! { RequestGroupActionTiming "timing": 0 DateTime 1 Age 2 Period 3 Duration 4 Range 5 Timing }

choice_from! {
    RequestGroupActionTiming: DateTime(DateTime) Age(Age) Period(Period) Duration(Duration) Range(Range) Timing(Timing)
}

/// The
/// [`RequestGroup.action.condition`](https://hl7.org/fhir/R4/requestgroup-definitions.html#RequestGroup.action.condition)
/// element.
#[derive(Clone)]
pub struct RequestGroupActionCondition {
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

record! { RequestGroupActionCondition 503: id extension modifier_extension kind expression }

/// The
/// [`RequestGroup.action.relatedAction`](https://hl7.org/fhir/R4/requestgroup-definitions.html#RequestGroup.action.relatedAction)
/// element.
#[derive(Clone)]
pub struct RequestGroupActionRelatedAction {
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
    pub offset: Option<RequestGroupActionRelatedActionOffset>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RequestGroupActionRelatedAction 504: id extension modifier_extension action_id relationship offset }

/// The types of `RequestGroup.action.relatedAction.offset[x]`.
#[derive(Clone)]
pub enum RequestGroupActionRelatedActionOffset {
    /// `offsetDuration`
    Duration(Duration),
    /// `offsetRange`
    Range(Box<Range>),
}

choice! { RequestGroupActionRelatedActionOffset "offset": 0 Duration 1 Range }

choice_from! { RequestGroupActionRelatedActionOffset: Duration(Duration) Range(Range) }

resource!(RequestGroup D1 D6 D2);

impl RequestGroup {
    /// `author`: a reference parameter on `RequestGroup.author`, to Device or Practitioner or PractitionerRole.
    pub const AUTHOR: Param<Self, kind::Reference<(Device, Practitioner, PractitionerRole)>> = Param::new("author");
    /// `authored`: a date parameter on `RequestGroup.authoredOn`.
    pub const AUTHORED: Param<Self, kind::Date> = Param::new("authored");
    /// `code`: a token parameter on `RequestGroup.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `encounter`: a reference parameter on `RequestGroup.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `group-identifier`: a token parameter on `RequestGroup.groupIdentifier`.
    pub const GROUP_IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("group-identifier");
    /// `identifier`: a token parameter on `RequestGroup.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `RequestGroup.instantiatesCanonical`.
    pub const INSTANTIATES_CANONICAL: Param<Self, kind::Reference<AnyIncluded>> = Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `RequestGroup.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `intent`: a token parameter on `RequestGroup.intent`.
    pub const INTENT: Param<Self, kind::Token<RequestIntent>> = Param::new("intent");
    /// `participant`: a reference parameter on `RequestGroup.action.participant`, to Device or Patient or Practitioner
    /// or PractitionerRole or RelatedPerson.
    pub const PARTICIPANT: Param<
        Self,
        kind::Reference<(Device, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("participant");
    /// `patient`: a reference parameter on `RequestGroup.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `priority`: a token parameter on `RequestGroup.priority`.
    pub const PRIORITY: Param<Self, kind::Token<RequestPriority>> = Param::new("priority");
    /// `status`: a token parameter on `RequestGroup.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `RequestGroup.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(RequestGroup: Device, Encounter, Patient, Practitioner, RelatedPerson);
