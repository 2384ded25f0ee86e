//! The ValueSet resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, FilterOperator, Identifier, Meta, Narrative,
    PublicationStatus, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The [`ValueSet`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet) resource.
#[derive(Clone)]
pub struct ValueSet {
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
    /// `immutable`: boolean, 0..1.
    pub immutable: Option<bool>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `compose`: ValueSet.compose, 0..1.
    pub compose: Option<ValueSetCompose>,
    /// `expansion`: ValueSet.expansion, 0..1.
    pub expansion: Option<ValueSetExpansion>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ValueSet 643: id meta implicit_rules language text contained extension modifier_extension url identifier version
    name title status experimental date publisher contact description use_context jurisdiction immutable purpose
    copyright compose expansion
}

json!(ValueSet);

/// The [`ValueSet.compose`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.compose) element.
#[derive(Clone)]
pub struct ValueSetCompose {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `lockedDate`: date, 0..1.
    pub locked_date: Option<Date>,
    /// `inactive`: boolean, 0..1.
    pub inactive: Option<bool>,
    /// `include`: ValueSet.compose.include, 1..*.
    pub include: Vec<ValueSetComposeInclude>,
    /// `exclude`: ValueSet.compose.include, 0..*.
    pub exclude: Vec<ValueSetComposeInclude>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ValueSetCompose 644: id extension modifier_extension locked_date inactive include exclude }

/// The [`ValueSet.compose.include`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.compose.include)
/// element.
#[derive(Clone)]
pub struct ValueSetComposeInclude {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `system`: uri, 0..1.
    pub system: Option<String>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `concept`: ValueSet.compose.include.concept, 0..*.
    pub concept: Vec<ValueSetComposeIncludeConcept>,
    /// `filter`: ValueSet.compose.include.filter, 0..*.
    pub filter: Vec<ValueSetComposeIncludeFilter>,
    /// `valueSet`: canonical to ValueSet, 0..*.
    pub value_set: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ValueSetComposeInclude 645: id extension modifier_extension system version concept filter value_set }

/// The
/// [`ValueSet.compose.include.concept`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.compose.include.concept)
/// element.
#[derive(Clone)]
pub struct ValueSetComposeIncludeConcept {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `designation`: ValueSet.compose.include.concept.designation, 0..*.
    pub designation: Vec<ValueSetComposeIncludeConceptDesignation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ValueSetComposeIncludeConcept 646: id extension modifier_extension code display designation }

/// The
/// [`ValueSet.compose.include.concept.designation`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.compose.include.concept.designation)
/// element.
#[derive(Clone)]
pub struct ValueSetComposeIncludeConceptDesignation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `use`: Coding, 0..1.
    pub r#use: Option<Coding>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ValueSetComposeIncludeConceptDesignation 647: id extension modifier_extension language r#use value }

/// The
/// [`ValueSet.compose.include.filter`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.compose.include.filter)
/// element.
#[derive(Clone)]
pub struct ValueSetComposeIncludeFilter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `property`: code, 1..1.
    pub property: Option<String>,
    /// `op`: code, 1..1.
    pub op: Option<FilterOperator>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ValueSetComposeIncludeFilter 648: id extension modifier_extension property op value }

/// The [`ValueSet.expansion`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.expansion) element.
#[derive(Clone)]
pub struct ValueSetExpansion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: uri, 0..1.
    pub identifier: Option<String>,
    /// `timestamp`: dateTime, 1..1.
    pub timestamp: Option<DateTime>,
    /// `total`: integer, 0..1.
    pub total: Option<i32>,
    /// `offset`: integer, 0..1.
    pub offset: Option<i32>,
    /// `parameter`: ValueSet.expansion.parameter, 0..*.
    pub parameter: Vec<ValueSetExpansionParameter>,
    /// `contains`: ValueSet.expansion.contains, 0..*.
    pub contains: Vec<ValueSetExpansionContains>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ValueSetExpansion 649: id extension modifier_extension identifier timestamp total offset parameter contains }

/// The [`ValueSet.expansion.contains`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.expansion.contains)
/// element.
#[derive(Clone)]
pub struct ValueSetExpansionContains {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `system`: uri, 0..1.
    pub system: Option<String>,
    /// `abstract`: boolean, 0..1.
    pub r#abstract: Option<bool>,
    /// `inactive`: boolean, 0..1.
    pub inactive: Option<bool>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `code`: code, 0..1.
    pub code: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `designation`: ValueSet.compose.include.concept.designation, 0..*.
    pub designation: Vec<ValueSetComposeIncludeConceptDesignation>,
    /// `contains`: ValueSet.expansion.contains, 0..*.
    pub contains: Vec<ValueSetExpansionContains>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ValueSetExpansionContains 650: id extension modifier_extension system r#abstract inactive version code display
    designation contains
}

/// The [`ValueSet.expansion.parameter`](https://hl7.org/fhir/R4/valueset-definitions.html#ValueSet.expansion.parameter)
/// element.
#[derive(Clone)]
pub struct ValueSetExpansionParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `value[x]`: 0..1.
    pub value: Option<ValueSetExpansionParameterValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ValueSetExpansionParameter 651: id extension modifier_extension name value }

/// The types of `ValueSet.expansion.parameter.value[x]`.
#[derive(Clone)]
pub enum ValueSetExpansionParameterValue {
    /// `valueString`
    String(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueInteger`
    Integer(i32),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueUri`
    Uri(String),
    /// `valueCode`
    Code(String),
    /// `valueDateTime`
    DateTime(DateTime),
}

choice! { ValueSetExpansionParameterValue "value": 0 String 1 Boolean 2 Integer 3 Decimal 4 Uri 5 Code 6 DateTime }

choice_from! { ValueSetExpansionParameterValue: Boolean(bool) Integer(i32) Decimal(Decimal) DateTime(DateTime) }

resource!(ValueSet D2 D1 D7);

impl ValueSet {
    /// `code`: a token parameter on `ValueSet.expansion.contains.code | ValueSet.compose.include.concept.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `context`: a token parameter on `(ValueSet.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ValueSet.useContext.value as Quantity) |
    /// (ValueSet.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ValueSet.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ValueSet.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ValueSet.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ValueSet.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `ValueSet.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `expansion`: a uri parameter on `ValueSet.expansion.identifier`.
    pub const EXPANSION: Param<Self, kind::Uri> = Param::new("expansion");
    /// `identifier`: a token parameter on `ValueSet.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `ValueSet.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `ValueSet.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `ValueSet.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `reference`: a uri parameter on `ValueSet.compose.include.system`.
    pub const REFERENCE: Param<Self, kind::Uri> = Param::new("reference");
    /// `status`: a token parameter on `ValueSet.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `ValueSet.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `ValueSet.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ValueSet.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ValueSet: );
