//! The RequestOrchestration resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActionCardinalityBehavior, ActionConditionKind, ActionGroupingBehavior, ActionParticipantType,
    ActionPrecheckBehavior, ActionRelationshipType, ActionRequiredBehavior, ActionSelectionBehavior,
    ActivityDefinition, ActorDefinition, Age, Annotation, CapabilityStatement, CareTeam, ChargeItemDefinition,
    Citation, CodeSystem, CodeableConcept, CodeableReference, CompartmentDefinition, Composition, ConceptMap,
    ConditionDefinition, Contained, Contract, DataRequirement, Device, DeviceDefinition, Duration, Encounter, Endpoint,
    EventDefinition, Evidence, EvidenceReport, EvidenceVariable, ExampleScenario, Expression, Extension, Extra, Goal,
    GraphDefinition, Group, HealthcareService, Identifier, ImplementationGuide, Library, Location, Measure,
    MessageDefinition, Meta, NamingSystem, Narrative, ObservationDefinition, OperationDefinition, Organization,
    Patient, Period, PlanDefinition, Practitioner, PractitionerRole, Questionnaire, Range, Reference, RelatedArtifact,
    RelatedPerson, RequestIntent, RequestPriority, RequestStatus, Requirements, ResearchStudy, SearchParameter,
    SpecimenDefinition, StructureDefinition, StructureMap, SubscriptionTopic, TerminologyCapabilities, TestPlan,
    TestScript, Timing, ValueSet, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`RequestOrchestration`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration)
/// resource.
#[derive(Clone)]
pub struct RequestOrchestration {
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
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Device, Practitioner, PractitionerRole)>>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or DocumentReference or Observation, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `goal`: Reference, 0..*.
    pub goal: Vec<Reference<Goal>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `action`: RequestOrchestration.action, 0..*.
    pub action: Vec<RequestOrchestrationAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RequestOrchestration 638: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on replaces group_identifier status intent priority code subject
    encounter authored_on author reason goal note action
}

json!(RequestOrchestration);

/// The
/// [`RequestOrchestration.action`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration.action)
/// element.
#[derive(Clone)]
pub struct RequestOrchestrationAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 0..1.
    pub link_id: Option<String>,
    /// `prefix`: string, 0..1.
    pub prefix: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `textEquivalent`: markdown, 0..1.
    pub text_equivalent: Option<String>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `documentation`: RelatedArtifact, 0..*.
    pub documentation: Vec<RelatedArtifact>,
    /// `goal`: Reference, 0..*.
    pub goal: Vec<Reference<Goal>>,
    /// `condition`: RequestOrchestration.action.condition, 0..*.
    pub condition: Vec<RequestOrchestrationActionCondition>,
    /// `input`: RequestOrchestration.action.input, 0..*.
    pub input: Vec<RequestOrchestrationActionInput>,
    /// `output`: RequestOrchestration.action.output, 0..*.
    pub output: Vec<RequestOrchestrationActionOutput>,
    /// `relatedAction`: RequestOrchestration.action.relatedAction, 0..*.
    pub related_action: Vec<RequestOrchestrationActionRelatedAction>,
    /// `timing[x]`: 0..1.
    pub timing: Option<RequestOrchestrationActionTiming>,
    /// `location`: CodeableReference to Location, 0..1.
    pub location: Option<CodeableReference>,
    /// `participant`: RequestOrchestration.action.participant, 0..*.
    pub participant: Vec<RequestOrchestrationActionParticipant>,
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
    /// `definition[x]`: 0..1.
    pub definition: Option<RequestOrchestrationActionDefinition>,
    /// `transform`: canonical to StructureMap, 0..1.
    pub transform: Option<String>,
    /// `dynamicValue`: RequestOrchestration.action.dynamicValue, 0..*.
    pub dynamic_value: Vec<RequestOrchestrationActionDynamicValue>,
    /// `action`: RequestOrchestration.action, 0..*.
    pub action: Vec<RequestOrchestrationAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RequestOrchestrationAction 639: id extension modifier_extension link_id prefix title description text_equivalent
    priority code documentation goal condition input output related_action timing location participant r#type
    grouping_behavior selection_behavior required_behavior precheck_behavior cardinality_behavior resource definition
    transform dynamic_value action
}

/// The types of `RequestOrchestration.action.timing[x]`.
#[derive(Clone)]
pub enum RequestOrchestrationActionTiming {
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

choice! { RequestOrchestrationActionTiming "timing": 0 DateTime 1 Age 2 Period 3 Duration 4 Range 5 Timing }

choice_from! {
    RequestOrchestrationActionTiming: DateTime(DateTime) Age(Age) Period(Period) Duration(Duration) Range(Range)
    Timing(Timing)
}

/// The types of `RequestOrchestration.action.definition[x]`.
#[derive(Clone)]
pub enum RequestOrchestrationActionDefinition {
    /// `definitionCanonical`
    Canonical(String),
    /// `definitionUri`
    Uri(String),
}

choice! { RequestOrchestrationActionDefinition "definition": 0 Canonical 1 Uri }

/// The
/// [`RequestOrchestration.action.condition`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration.action.condition)
/// element.
#[derive(Clone)]
pub struct RequestOrchestrationActionCondition {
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

record! { RequestOrchestrationActionCondition 640: id extension modifier_extension kind expression }

/// The
/// [`RequestOrchestration.action.dynamicValue`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration.action.dynamicValue)
/// element.
#[derive(Clone)]
pub struct RequestOrchestrationActionDynamicValue {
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

record! { RequestOrchestrationActionDynamicValue 641: id extension modifier_extension path expression }

/// The
/// [`RequestOrchestration.action.input`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration.action.input)
/// element.
#[derive(Clone)]
pub struct RequestOrchestrationActionInput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `requirement`: DataRequirement, 0..1.
    pub requirement: Option<DataRequirement>,
    /// `relatedData`: id, 0..1.
    pub related_data: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RequestOrchestrationActionInput 642: id extension modifier_extension title requirement related_data }

/// The
/// [`RequestOrchestration.action.output`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration.action.output)
/// element.
#[derive(Clone)]
pub struct RequestOrchestrationActionOutput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `requirement`: DataRequirement, 0..1.
    pub requirement: Option<DataRequirement>,
    /// `relatedData`: string, 0..1.
    pub related_data: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RequestOrchestrationActionOutput 643: id extension modifier_extension title requirement related_data }

/// The
/// [`RequestOrchestration.action.participant`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration.action.participant)
/// element.
#[derive(Clone)]
pub struct RequestOrchestrationActionParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 0..1.
    pub r#type: Option<ActionParticipantType>,
    /// `typeCanonical`: canonical to CapabilityStatement, 0..1.
    pub type_canonical: Option<String>,
    /// `typeReference`: Reference, 0..1.
    pub type_reference: Option<
        Reference<(
            CareTeam,
            Device,
            DeviceDefinition,
            Endpoint,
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
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor[x]`: 0..1.
    pub actor: Option<RequestOrchestrationActionParticipantActor>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RequestOrchestrationActionParticipant 644: id extension modifier_extension r#type type_canonical type_reference role
    function actor
}

/// The types of `RequestOrchestration.action.participant.actor[x]`.
#[derive(Clone)]
pub enum RequestOrchestrationActionParticipantActor {
    /// `actorCanonical`
    Canonical(String),
    /// `actorReference`
    Reference(
        Reference<(
            CareTeam,
            Device,
            DeviceDefinition,
            Endpoint,
            Group,
            HealthcareService,
            Location,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    ),
}

choice! { RequestOrchestrationActionParticipantActor "actor": 0 Canonical 1 Reference }

choice_from! {
    RequestOrchestrationActionParticipantActor: Canonical(String)
    Reference(Reference<(CareTeam, Device, DeviceDefinition, Endpoint, Group, HealthcareService, Location, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>)
}

/// The
/// [`RequestOrchestration.action.relatedAction`](https://hl7.org/fhir/R5/requestorchestration-definitions.html#RequestOrchestration.action.relatedAction)
/// element.
#[derive(Clone)]
pub struct RequestOrchestrationActionRelatedAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `targetId`: id, 1..1.
    pub target_id: Option<String>,
    /// `relationship`: code, 1..1.
    pub relationship: Option<ActionRelationshipType>,
    /// `endRelationship`: code, 0..1.
    pub end_relationship: Option<ActionRelationshipType>,
    /// `offset[x]`: 0..1.
    pub offset: Option<RequestOrchestrationActionRelatedActionOffset>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RequestOrchestrationActionRelatedAction 645: id extension modifier_extension target_id relationship end_relationship
    offset
}

/// The types of `RequestOrchestration.action.relatedAction.offset[x]`.
#[derive(Clone)]
pub enum RequestOrchestrationActionRelatedActionOffset {
    /// `offsetDuration`
    Duration(Duration),
    /// `offsetRange`
    Range(Box<Range>),
}

choice! { RequestOrchestrationActionRelatedActionOffset "offset": 0 Duration 1 Range }

choice_from! { RequestOrchestrationActionRelatedActionOffset: Duration(Duration) Range(Range) }

resource!(RequestOrchestration D1 D7 D4);

impl RequestOrchestration {
    /// `author`: a reference parameter on `RequestOrchestration.author`, to Device or Practitioner or PractitionerRole.
    pub const AUTHOR: Param<Self, kind::Reference<(Device, Practitioner, PractitionerRole)>> = Param::new("author");
    /// `authored`: a date parameter on `RequestOrchestration.authoredOn`.
    pub const AUTHORED: Param<Self, kind::Date> = Param::new("authored");
    /// `based-on`: a reference parameter on `RequestOrchestration.basedOn`.
    pub const BASED_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("based-on");
    /// `code`: a token parameter on `RequestOrchestration.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `encounter`: a reference parameter on `RequestOrchestration.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `group-identifier`: a token parameter on `RequestOrchestration.groupIdentifier`.
    pub const GROUP_IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("group-identifier");
    /// `identifier`: a token parameter on `RequestOrchestration.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `RequestOrchestration.instantiatesCanonical`, to
    /// ActivityDefinition or ActorDefinition or CapabilityStatement or ChargeItemDefinition or Citation or CodeSystem
    /// or CompartmentDefinition or Composition or ConceptMap or ConditionDefinition or Contract or Device or
    /// EventDefinition or Evidence or EvidenceReport or EvidenceVariable or ExampleScenario or GraphDefinition or
    /// ImplementationGuide or Library or Measure or MessageDefinition or NamingSystem or ObservationDefinition or
    /// OperationDefinition or PlanDefinition or Questionnaire or Requirements or ResearchStudy or SearchParameter or
    /// SpecimenDefinition or StructureDefinition or StructureMap or SubscriptionTopic or TerminologyCapabilities or
    /// TestPlan or TestScript or ValueSet.
    pub const INSTANTIATES_CANONICAL: Param<
        Self,
        kind::Reference<(
            (
                ActivityDefinition,
                ActorDefinition,
                CapabilityStatement,
                ChargeItemDefinition,
                Citation,
                CodeSystem,
                CompartmentDefinition,
                Composition,
                ConceptMap,
                ConditionDefinition,
                Contract,
                Device,
            ),
            (
                EventDefinition,
                Evidence,
                EvidenceReport,
                EvidenceVariable,
                ExampleScenario,
                GraphDefinition,
                ImplementationGuide,
                Library,
                Measure,
                MessageDefinition,
                NamingSystem,
                ObservationDefinition,
            ),
            (
                OperationDefinition,
                PlanDefinition,
                Questionnaire,
                Requirements,
                ResearchStudy,
                SearchParameter,
                SpecimenDefinition,
                StructureDefinition,
                StructureMap,
                SubscriptionTopic,
                TerminologyCapabilities,
                TestPlan,
            ),
            (TestScript, ValueSet),
        )>,
    > = Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `RequestOrchestration.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `intent`: a token parameter on `RequestOrchestration.intent`.
    pub const INTENT: Param<Self, kind::Token<RequestIntent>> = Param::new("intent");
    /// `participant`: a reference parameter on `RequestOrchestration.action.participant.actor.ofType(Reference) |
    /// RequestOrchestration.action.participant.actor.ofType(canonical)`, to CapabilityStatement or CareTeam or Device
    /// or DeviceDefinition or Endpoint or Group or HealthcareService or Location or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const PARTICIPANT: Param<
        Self,
        kind::Reference<(
            (
                CapabilityStatement,
                CareTeam,
                Device,
                DeviceDefinition,
                Endpoint,
                Group,
                HealthcareService,
                Location,
                Organization,
                Patient,
                Practitioner,
                PractitionerRole,
            ),
            RelatedPerson,
        )>,
    > = Param::new("participant");
    /// `patient`: a reference parameter on `RequestOrchestration.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `priority`: a token parameter on `RequestOrchestration.priority`.
    pub const PRIORITY: Param<Self, kind::Token<RequestPriority>> = Param::new("priority");
    /// `status`: a token parameter on `RequestOrchestration.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `RequestOrchestration.subject`, to CareTeam or Device or Group or
    /// HealthcareService or Location or Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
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

fhir_dsl_runtime::searchable!(RequestOrchestration: Device, Encounter, Patient, Practitioner, RelatedPerson);
