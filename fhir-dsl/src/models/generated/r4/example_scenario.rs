//! The ExampleScenario resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ContactDetail, Contained, ExampleScenarioActorType, Extension, Extra, Identifier, Meta, Narrative,
    PublicationStatus, ResourceType, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ExampleScenario`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario) resource.
#[derive(Clone)]
pub struct ExampleScenario {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `actor`: ExampleScenario.actor, 0..*.
    pub actor: Vec<ExampleScenarioActor>,
    /// `instance`: ExampleScenario.instance, 0..*.
    pub instance: Vec<ExampleScenarioInstance>,
    /// `process`: ExampleScenario.process, 0..*.
    pub process: Vec<ExampleScenarioProcess>,
    /// `workflow`: canonical to ExampleScenario, 0..*.
    pub workflow: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenario 232: id meta implicit_rules language text contained extension modifier_extension url identifier
    version name status experimental date publisher contact use_context jurisdiction copyright purpose actor instance
    process workflow
}

json!(ExampleScenario);

/// The [`ExampleScenario.actor`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.actor)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioActor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `actorId`: string, 1..1.
    pub actor_id: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<ExampleScenarioActorType>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExampleScenarioActor 233: id extension modifier_extension actor_id r#type name description }

/// The [`ExampleScenario.instance`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.instance)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `resourceId`: string, 1..1.
    pub resource_id: Option<String>,
    /// `resourceType`: code, 1..1.
    pub resource_type: Option<ResourceType>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `version`: ExampleScenario.instance.version, 0..*.
    pub version: Vec<ExampleScenarioInstanceVersion>,
    /// `containedInstance`: ExampleScenario.instance.containedInstance, 0..*.
    pub contained_instance: Vec<ExampleScenarioInstanceContainedInstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenarioInstance 234: id extension modifier_extension resource_id resource_type name description version
    contained_instance
}

/// The
/// [`ExampleScenario.instance.containedInstance`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.instance.containedInstance)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioInstanceContainedInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `resourceId`: string, 1..1.
    pub resource_id: Option<String>,
    /// `versionId`: string, 0..1.
    pub version_id: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExampleScenarioInstanceContainedInstance 235: id extension modifier_extension resource_id version_id }

/// The
/// [`ExampleScenario.instance.version`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.instance.version)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioInstanceVersion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `versionId`: string, 1..1.
    pub version_id: Option<String>,
    /// `description`: markdown, 1..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExampleScenarioInstanceVersion 236: id extension modifier_extension version_id description }

/// The [`ExampleScenario.process`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.process)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioProcess {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `preConditions`: markdown, 0..1.
    pub pre_conditions: Option<String>,
    /// `postConditions`: markdown, 0..1.
    pub post_conditions: Option<String>,
    /// `step`: ExampleScenario.process.step, 0..*.
    pub step: Vec<ExampleScenarioProcessStep>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenarioProcess 237: id extension modifier_extension title description pre_conditions post_conditions step
}

/// The
/// [`ExampleScenario.process.step`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.process.step)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioProcessStep {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `process`: ExampleScenario.process, 0..*.
    pub process: Vec<ExampleScenarioProcess>,
    /// `pause`: boolean, 0..1.
    pub pause: Option<bool>,
    /// `operation`: ExampleScenario.process.step.operation, 0..1.
    pub operation: Option<ExampleScenarioProcessStepOperation>,
    /// `alternative`: ExampleScenario.process.step.alternative, 0..*.
    pub alternative: Vec<ExampleScenarioProcessStepAlternative>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExampleScenarioProcessStep 238: id extension modifier_extension process pause operation alternative }

/// The
/// [`ExampleScenario.process.step.alternative`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.process.step.alternative)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioProcessStepAlternative {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `step`: ExampleScenario.process.step, 0..*.
    pub step: Vec<ExampleScenarioProcessStep>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExampleScenarioProcessStepAlternative 239: id extension modifier_extension title description step }

/// The
/// [`ExampleScenario.process.step.operation`](https://hl7.org/fhir/R4/examplescenario-definitions.html#ExampleScenario.process.step.operation)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioProcessStepOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `number`: string, 1..1.
    pub number: Option<String>,
    /// `type`: string, 0..1.
    pub r#type: Option<String>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `initiator`: string, 0..1.
    pub initiator: Option<String>,
    /// `receiver`: string, 0..1.
    pub receiver: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `initiatorActive`: boolean, 0..1.
    pub initiator_active: Option<bool>,
    /// `receiverActive`: boolean, 0..1.
    pub receiver_active: Option<bool>,
    /// `request`: ExampleScenario.instance.containedInstance, 0..1.
    pub request: Option<ExampleScenarioInstanceContainedInstance>,
    /// `response`: ExampleScenario.instance.containedInstance, 0..1.
    pub response: Option<ExampleScenarioInstanceContainedInstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenarioProcessStepOperation 240: id extension modifier_extension number r#type name initiator receiver
    description initiator_active receiver_active request response
}

resource!(ExampleScenario D0 D6 D3);

impl ExampleScenario {
    /// `context`: a token parameter on `(ExampleScenario.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ExampleScenario.useContext.value as Quantity) |
    /// (ExampleScenario.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ExampleScenario.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ExampleScenario.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ExampleScenario.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ExampleScenario.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `ExampleScenario.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ExampleScenario.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `ExampleScenario.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `ExampleScenario.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `ExampleScenario.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `url`: a uri parameter on `ExampleScenario.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ExampleScenario.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ExampleScenario: );
