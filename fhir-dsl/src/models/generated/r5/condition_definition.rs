//! The ConditionDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CareTeam, CodeableConcept, Coding, ConditionPreconditionType, ConditionQuestionnairePurpose, ContactDetail,
    Contained, Extension, Extra, Identifier, Meta, Narrative, PlanDefinition, PublicationStatus, Quantity,
    Questionnaire, Reference, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ConditionDefinition`](https://hl7.org/fhir/R5/conditiondefinition-definitions.html#ConditionDefinition)
/// resource.
#[derive(Clone)]
pub struct ConditionDefinition {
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
    pub version_algorithm: Option<ConditionDefinitionVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `subtitle`: string, 0..1.
    pub subtitle: Option<String>,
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
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `severity`: CodeableConcept, 0..1.
    pub severity: Option<CodeableConcept>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `stage`: CodeableConcept, 0..1.
    pub stage: Option<CodeableConcept>,
    /// `hasSeverity`: boolean, 0..1.
    pub has_severity: Option<bool>,
    /// `hasBodySite`: boolean, 0..1.
    pub has_body_site: Option<bool>,
    /// `hasStage`: boolean, 0..1.
    pub has_stage: Option<bool>,
    /// `definition`: uri, 0..*.
    pub definition: Vec<String>,
    /// `observation`: ConditionDefinition.observation, 0..*.
    pub observation: Vec<ConditionDefinitionObservation>,
    /// `medication`: ConditionDefinition.medication, 0..*.
    pub medication: Vec<ConditionDefinitionMedication>,
    /// `precondition`: ConditionDefinition.precondition, 0..*.
    pub precondition: Vec<ConditionDefinitionPrecondition>,
    /// `team`: Reference, 0..*.
    pub team: Vec<Reference<CareTeam>>,
    /// `questionnaire`: ConditionDefinition.questionnaire, 0..*.
    pub questionnaire: Vec<ConditionDefinitionQuestionnaire>,
    /// `plan`: ConditionDefinition.plan, 0..*.
    pub plan: Vec<ConditionDefinitionPlan>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ConditionDefinition 179: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title subtitle status experimental date publisher contact description use_context
    jurisdiction code severity body_site stage has_severity has_body_site has_stage definition observation medication
    precondition team questionnaire plan
}

json!(ConditionDefinition);

/// The types of `ConditionDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum ConditionDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { ConditionDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { ConditionDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`ConditionDefinition.medication`](https://hl7.org/fhir/R5/conditiondefinition-definitions.html#ConditionDefinition.medication)
/// element.
#[derive(Clone)]
pub struct ConditionDefinitionMedication {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConditionDefinitionMedication 180: id extension modifier_extension category code }

/// The
/// [`ConditionDefinition.observation`](https://hl7.org/fhir/R5/conditiondefinition-definitions.html#ConditionDefinition.observation)
/// element.
#[derive(Clone)]
pub struct ConditionDefinitionObservation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConditionDefinitionObservation 181: id extension modifier_extension category code }

/// The
/// [`ConditionDefinition.plan`](https://hl7.org/fhir/R5/conditiondefinition-definitions.html#ConditionDefinition.plan)
/// element.
#[derive(Clone)]
pub struct ConditionDefinitionPlan {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference<PlanDefinition>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConditionDefinitionPlan 182: id extension modifier_extension role reference }

/// The
/// [`ConditionDefinition.precondition`](https://hl7.org/fhir/R5/conditiondefinition-definitions.html#ConditionDefinition.precondition)
/// element.
#[derive(Clone)]
pub struct ConditionDefinitionPrecondition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<ConditionPreconditionType>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<ConditionDefinitionPreconditionValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConditionDefinitionPrecondition 183: id extension modifier_extension r#type code value }

/// The types of `ConditionDefinition.precondition.value[x]`.
#[derive(Clone)]
pub enum ConditionDefinitionPreconditionValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
}

choice! { ConditionDefinitionPreconditionValue "value": 0 CodeableConcept 1 Quantity }

choice_from! { ConditionDefinitionPreconditionValue: CodeableConcept(CodeableConcept) Quantity(Quantity) }

/// The
/// [`ConditionDefinition.questionnaire`](https://hl7.org/fhir/R5/conditiondefinition-definitions.html#ConditionDefinition.questionnaire)
/// element.
#[derive(Clone)]
pub struct ConditionDefinitionQuestionnaire {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `purpose`: code, 1..1.
    pub purpose: Option<ConditionQuestionnairePurpose>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference<Questionnaire>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ConditionDefinitionQuestionnaire 184: id extension modifier_extension purpose reference }

resource!(ConditionDefinition D0 D4 D1);

impl ConditionDefinition {
    /// `context`: a token parameter on `(ConditionDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ConditionDefinition.useContext.value.ofType(Quantity)) |
    /// (ConditionDefinition.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ConditionDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ConditionDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ConditionDefinition.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ConditionDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `ConditionDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `ConditionDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ConditionDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `ConditionDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `ConditionDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `ConditionDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `ConditionDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `ConditionDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ConditionDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ConditionDefinition: );
