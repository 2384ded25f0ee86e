//! The SearchParameter resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, Identifier, Meta, Narrative,
    PublicationStatus, SearchComparator, SearchModifierCode, SearchParamType, SearchProcessingModeType, UsageContext,
    VersionIndependentResourceTypesAll, parts,
};
use crate::{DateTime, Param, kind};

/// The [`SearchParameter`](https://hl7.org/fhir/R5/searchparameter-definitions.html#SearchParameter) resource.
#[derive(Clone)]
pub struct SearchParameter {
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
    /// `url`: uri, 1..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<SearchParameterVersionAlgorithm>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `derivedFrom`: canonical to SearchParameter, 0..1.
    pub derived_from: Option<String>,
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
    /// `description`: markdown, 1..1.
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
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `base`: code, 1..*.
    pub base: Vec<VersionIndependentResourceTypesAll>,
    /// `type`: code, 1..1.
    pub r#type: Option<SearchParamType>,
    /// `expression`: string, 0..1.
    pub expression: Option<String>,
    /// `processingMode`: code, 0..1.
    pub processing_mode: Option<SearchProcessingModeType>,
    /// `constraint`: string, 0..1.
    pub constraint: Option<String>,
    /// `target`: code, 0..*.
    pub target: Vec<VersionIndependentResourceTypesAll>,
    /// `multipleOr`: boolean, 0..1.
    pub multiple_or: Option<bool>,
    /// `multipleAnd`: boolean, 0..1.
    pub multiple_and: Option<bool>,
    /// `comparator`: code, 0..*.
    pub comparator: Vec<SearchComparator>,
    /// `modifier`: code, 0..*.
    pub modifier: Vec<SearchModifierCode>,
    /// `chain`: string, 0..*.
    pub chain: Vec<String>,
    /// `component`: SearchParameter.component, 0..*.
    pub component: Vec<SearchParameterComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SearchParameter 662: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title derived_from status experimental date publisher contact description use_context
    jurisdiction purpose copyright copyright_label code base r#type expression processing_mode constraint target
    multiple_or multiple_and comparator modifier chain component
}

json!(SearchParameter);

/// The types of `SearchParameter.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum SearchParameterVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { SearchParameterVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { SearchParameterVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`SearchParameter.component`](https://hl7.org/fhir/R5/searchparameter-definitions.html#SearchParameter.component)
/// element.
#[derive(Clone)]
pub struct SearchParameterComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `definition`: canonical to SearchParameter, 1..1.
    pub definition: Option<String>,
    /// `expression`: string, 1..1.
    pub expression: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SearchParameterComponent 663: id extension modifier_extension definition expression }

resource!(SearchParameter D2 D0 D2);

impl SearchParameter {
    /// `base`: a token parameter on `SearchParameter.base`.
    pub const BASE: Param<Self, kind::Token<VersionIndependentResourceTypesAll>> = Param::new("base");
    /// `code`: a token parameter on `SearchParameter.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `component`: a reference parameter on `SearchParameter.component.definition`, to SearchParameter.
    pub const COMPONENT: Param<Self, kind::Reference<SearchParameter>> = Param::new("component");
    /// `context`: a token parameter on `(SearchParameter.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(SearchParameter.useContext.value.ofType(Quantity)) |
    /// (SearchParameter.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `SearchParameter.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `SearchParameter.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `SearchParameter.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `SearchParameter.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `derived-from`: a reference parameter on `SearchParameter.derivedFrom`, to SearchParameter.
    pub const DERIVED_FROM: Param<Self, kind::Reference<SearchParameter>> = Param::new("derived-from");
    /// `description`: a string parameter on `SearchParameter.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `SearchParameter.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `SearchParameter.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `SearchParameter.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `SearchParameter.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `SearchParameter.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `target`: a token parameter on `SearchParameter.target`.
    pub const TARGET: Param<Self, kind::Token<VersionIndependentResourceTypesAll>> = Param::new("target");
    /// `type`: a token parameter on `SearchParameter.type`.
    pub const TYPE: Param<Self, kind::Token<SearchParamType>> = Param::new("type");
    /// `url`: a uri parameter on `SearchParameter.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `SearchParameter.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(SearchParameter: );
