//! The ExampleScenario resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, ExampleScenarioActorType, Extension, Extra, Identifier, Meta,
    Narrative, PublicationStatus, Reference, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ExampleScenario`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario) resource.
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
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<ExampleScenarioVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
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
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `copyrightLabel`: string, 0..1.
    pub copyright_label: Option<String>,
    /// `actor`: ExampleScenario.actor, 0..*.
    pub actor: Vec<ExampleScenarioActor>,
    /// `instance`: ExampleScenario.instance, 0..*.
    pub instance: Vec<ExampleScenarioInstance>,
    /// `process`: ExampleScenario.process, 0..*.
    pub process: Vec<ExampleScenarioProcess>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenario 329: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title status experimental date publisher contact description use_context jurisdiction
    purpose copyright copyright_label actor instance process
}

json!(ExampleScenario);

/// The types of `ExampleScenario.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum ExampleScenarioVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { ExampleScenarioVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { ExampleScenarioVersionAlgorithm: String(String) Coding(Coding) }

/// The [`ExampleScenario.actor`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.actor)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioActor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `key`: string, 1..1.
    pub key: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<ExampleScenarioActorType>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExampleScenarioActor 330: id extension modifier_extension key r#type title description }

/// The [`ExampleScenario.instance`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.instance)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `key`: string, 1..1.
    pub key: Option<String>,
    /// `structureType`: Coding, 1..1.
    pub structure_type: Option<Coding>,
    /// `structureVersion`: string, 0..1.
    pub structure_version: Option<String>,
    /// `structureProfile[x]`: 0..1.
    pub structure_profile: Option<ExampleScenarioInstanceStructureProfile>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `content`: Reference, 0..1.
    pub content: Option<Reference>,
    /// `version`: ExampleScenario.instance.version, 0..*.
    pub version: Vec<ExampleScenarioInstanceVersion>,
    /// `containedInstance`: ExampleScenario.instance.containedInstance, 0..*.
    pub contained_instance: Vec<ExampleScenarioInstanceContainedInstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenarioInstance 331: id extension modifier_extension key structure_type structure_version structure_profile
    title description content version contained_instance
}

/// The types of `ExampleScenario.instance.structureProfile[x]`.
#[derive(Clone)]
pub enum ExampleScenarioInstanceStructureProfile {
    /// `structureProfileCanonical`
    Canonical(String),
    /// `structureProfileUri`
    Uri(String),
}

choice! { ExampleScenarioInstanceStructureProfile "structureProfile": 0 Canonical 1 Uri }

/// The
/// [`ExampleScenario.instance.containedInstance`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.instance.containedInstance)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioInstanceContainedInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `instanceReference`: string, 1..1.
    pub instance_reference: Option<String>,
    /// `versionReference`: string, 0..1.
    pub version_reference: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenarioInstanceContainedInstance 332: id extension modifier_extension instance_reference version_reference
}

/// The
/// [`ExampleScenario.instance.version`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.instance.version)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioInstanceVersion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `key`: string, 1..1.
    pub key: Option<String>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `content`: Reference, 0..1.
    pub content: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExampleScenarioInstanceVersion 333: id extension modifier_extension key title description content }

/// The [`ExampleScenario.process`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.process)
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
    ExampleScenarioProcess 334: id extension modifier_extension title description pre_conditions post_conditions step
}

/// The
/// [`ExampleScenario.process.step`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.process.step)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioProcessStep {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `number`: string, 0..1.
    pub number: Option<String>,
    /// `process`: ExampleScenario.process, 0..1.
    pub process: Option<ExampleScenarioProcess>,
    /// `workflow`: canonical to ExampleScenario, 0..1.
    pub workflow: Option<String>,
    /// `operation`: ExampleScenario.process.step.operation, 0..1.
    pub operation: Option<ExampleScenarioProcessStepOperation>,
    /// `alternative`: ExampleScenario.process.step.alternative, 0..*.
    pub alternative: Vec<ExampleScenarioProcessStepAlternative>,
    /// `pause`: boolean, 0..1.
    pub pause: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExampleScenarioProcessStep 335: id extension modifier_extension number process workflow operation alternative pause
}

/// The
/// [`ExampleScenario.process.step.alternative`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.process.step.alternative)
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

record! { ExampleScenarioProcessStepAlternative 336: id extension modifier_extension title description step }

/// The
/// [`ExampleScenario.process.step.operation`](https://hl7.org/fhir/R5/examplescenario-definitions.html#ExampleScenario.process.step.operation)
/// element.
#[derive(Clone)]
pub struct ExampleScenarioProcessStepOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: Coding, 0..1.
    pub r#type: Option<Coding>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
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
    ExampleScenarioProcessStepOperation 337: id extension modifier_extension r#type title initiator receiver description
    initiator_active receiver_active request response
}

resource!(ExampleScenario D0 D7 D3);

impl ExampleScenario {
    /// `context`: a token parameter on `(ExampleScenario.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ExampleScenario.useContext.value.ofType(Quantity)) |
    /// (ExampleScenario.useContext.value.ofType(Range))`.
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
