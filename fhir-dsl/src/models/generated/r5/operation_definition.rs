//! The OperationDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    BindingStrength, CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, FHIRTypes, Identifier, Meta,
    Narrative, OperationKind, OperationParameterScope, OperationParameterUse, PublicationStatus, SearchParamType,
    StructureDefinition, UsageContext, VersionIndependentResourceTypesAll, parts,
};
use crate::{DateTime, Param, kind};

/// The [`OperationDefinition`](https://hl7.org/fhir/R5/operationdefinition-definitions.html#OperationDefinition)
/// resource.
#[derive(Clone)]
pub struct OperationDefinition {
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
    pub version_algorithm: Option<OperationDefinitionVersionAlgorithm>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `kind`: code, 1..1.
    pub kind: Option<OperationKind>,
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
    /// `affectsState`: boolean, 0..1.
    pub affects_state: Option<bool>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `comment`: markdown, 0..1.
    pub comment: Option<String>,
    /// `base`: canonical to OperationDefinition, 0..1.
    pub base: Option<String>,
    /// `resource`: code, 0..*.
    pub resource: Vec<VersionIndependentResourceTypesAll>,
    /// `system`: boolean, 1..1.
    pub system: Option<bool>,
    /// `type`: boolean, 1..1.
    pub r#type: Option<bool>,
    /// `instance`: boolean, 1..1.
    pub instance: Option<bool>,
    /// `inputProfile`: canonical to StructureDefinition, 0..1.
    pub input_profile: Option<String>,
    /// `outputProfile`: canonical to StructureDefinition, 0..1.
    pub output_profile: Option<String>,
    /// `parameter`: OperationDefinition.parameter, 0..*.
    pub parameter: Vec<OperationDefinitionParameter>,
    /// `overload`: OperationDefinition.overload, 0..*.
    pub overload: Vec<OperationDefinitionOverload>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    OperationDefinition 561: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title status kind experimental date publisher contact description use_context
    jurisdiction purpose copyright copyright_label affects_state code comment base resource system r#type instance
    input_profile output_profile parameter overload
}

json!(OperationDefinition);

/// The types of `OperationDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum OperationDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { OperationDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { OperationDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`OperationDefinition.overload`](https://hl7.org/fhir/R5/operationdefinition-definitions.html#OperationDefinition.overload)
/// element.
#[derive(Clone)]
pub struct OperationDefinitionOverload {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `parameterName`: string, 0..*.
    pub parameter_name: Vec<String>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { OperationDefinitionOverload 562: id extension modifier_extension parameter_name comment }

/// The
/// [`OperationDefinition.parameter`](https://hl7.org/fhir/R5/operationdefinition-definitions.html#OperationDefinition.parameter)
/// element.
#[derive(Clone)]
pub struct OperationDefinitionParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: code, 1..1.
    pub name: Option<String>,
    /// `use`: code, 1..1.
    pub r#use: Option<OperationParameterUse>,
    /// `scope`: code, 0..*.
    pub scope: Vec<OperationParameterScope>,
    /// `min`: integer, 1..1.
    pub min: Option<i32>,
    /// `max`: string, 1..1.
    pub max: Option<String>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// `type`: code, 0..1.
    pub r#type: Option<FHIRTypes>,
    /// `allowedType`: code, 0..*.
    pub allowed_type: Vec<FHIRTypes>,
    /// `targetProfile`: canonical to StructureDefinition, 0..*.
    pub target_profile: Vec<String>,
    /// `searchType`: code, 0..1.
    pub search_type: Option<SearchParamType>,
    /// `binding`: OperationDefinition.parameter.binding, 0..1.
    pub binding: Option<OperationDefinitionParameterBinding>,
    /// `referencedFrom`: OperationDefinition.parameter.referencedFrom, 0..*.
    pub referenced_from: Vec<OperationDefinitionParameterReferencedFrom>,
    /// `part`: OperationDefinition.parameter, 0..*.
    pub part: Vec<OperationDefinitionParameter>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    OperationDefinitionParameter 563: id extension modifier_extension name r#use scope min max documentation r#type
    allowed_type target_profile search_type binding referenced_from part
}

/// The
/// [`OperationDefinition.parameter.binding`](https://hl7.org/fhir/R5/operationdefinition-definitions.html#OperationDefinition.parameter.binding)
/// element.
#[derive(Clone)]
pub struct OperationDefinitionParameterBinding {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `strength`: code, 1..1.
    pub strength: Option<BindingStrength>,
    /// `valueSet`: canonical to ValueSet, 1..1.
    pub value_set: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { OperationDefinitionParameterBinding 564: id extension modifier_extension strength value_set }

/// The
/// [`OperationDefinition.parameter.referencedFrom`](https://hl7.org/fhir/R5/operationdefinition-definitions.html#OperationDefinition.parameter.referencedFrom)
/// element.
#[derive(Clone)]
pub struct OperationDefinitionParameterReferencedFrom {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `source`: string, 1..1.
    pub source: Option<String>,
    /// `sourceId`: string, 0..1.
    pub source_id: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { OperationDefinitionParameterReferencedFrom 565: id extension modifier_extension source source_id }

resource!(OperationDefinition D1 D5 D0);

impl OperationDefinition {
    /// `base`: a reference parameter on `OperationDefinition.base`, to OperationDefinition.
    pub const BASE: Param<Self, kind::Reference<OperationDefinition>> = Param::new("base");
    /// `code`: a token parameter on `OperationDefinition.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `context`: a token parameter on `(OperationDefinition.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(OperationDefinition.useContext.value.ofType(Quantity)) |
    /// (OperationDefinition.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `OperationDefinition.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `OperationDefinition.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `OperationDefinition.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `OperationDefinition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `OperationDefinition.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `OperationDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `input-profile`: a reference parameter on `OperationDefinition.inputProfile`, to StructureDefinition.
    pub const INPUT_PROFILE: Param<Self, kind::Reference<StructureDefinition>> = Param::new("input-profile");
    /// `instance`: a token parameter on `OperationDefinition.instance`.
    pub const INSTANCE: Param<Self, kind::Token<bool>> = Param::new("instance");
    /// `jurisdiction`: a token parameter on `OperationDefinition.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `kind`: a token parameter on `OperationDefinition.kind`.
    pub const KIND: Param<Self, kind::Token<OperationKind>> = Param::new("kind");
    /// `name`: a string parameter on `OperationDefinition.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `output-profile`: a reference parameter on `OperationDefinition.outputProfile`, to StructureDefinition.
    pub const OUTPUT_PROFILE: Param<Self, kind::Reference<StructureDefinition>> = Param::new("output-profile");
    /// `publisher`: a string parameter on `OperationDefinition.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `OperationDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `system`: a token parameter on `OperationDefinition.system`.
    pub const SYSTEM: Param<Self, kind::Token<bool>> = Param::new("system");
    /// `title`: a string parameter on `OperationDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `type`: a token parameter on `OperationDefinition.type`.
    pub const TYPE: Param<Self, kind::Token<bool>> = Param::new("type");
    /// `url`: a uri parameter on `OperationDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `OperationDefinition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(OperationDefinition: );
