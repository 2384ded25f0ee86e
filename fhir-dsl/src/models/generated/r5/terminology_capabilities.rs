//! The TerminologyCapabilities resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CapabilityStatementKind, CodeSearchSupport, CodeSystemContentMode, CodeableConcept, Coding, CommonLanguages,
    ContactDetail, Contained, Extension, Extra, Identifier, Meta, Narrative, PublicationStatus, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`TerminologyCapabilities`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities)
/// resource.
#[derive(Clone)]
pub struct TerminologyCapabilities {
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
    pub version_algorithm: Option<TerminologyCapabilitiesVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `date`: dateTime, 1..1.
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
    /// `kind`: code, 1..1.
    pub kind: Option<CapabilityStatementKind>,
    /// `software`: TerminologyCapabilities.software, 0..1.
    pub software: Option<TerminologyCapabilitiesSoftware>,
    /// `implementation`: TerminologyCapabilities.implementation, 0..1.
    pub implementation: Option<TerminologyCapabilitiesImplementation>,
    /// `lockedDate`: boolean, 0..1.
    pub locked_date: Option<bool>,
    /// `codeSystem`: TerminologyCapabilities.codeSystem, 0..*.
    pub code_system: Vec<TerminologyCapabilitiesCodeSystem>,
    /// `expansion`: TerminologyCapabilities.expansion, 0..1.
    pub expansion: Option<TerminologyCapabilitiesExpansion>,
    /// `codeSearch`: code, 0..1.
    pub code_search: Option<CodeSearchSupport>,
    /// `validateCode`: TerminologyCapabilities.validateCode, 0..1.
    pub validate_code: Option<TerminologyCapabilitiesValidateCode>,
    /// `translation`: TerminologyCapabilities.translation, 0..1.
    pub translation: Option<TerminologyCapabilitiesTranslation>,
    /// `closure`: TerminologyCapabilities.closure, 0..1.
    pub closure: Option<TerminologyCapabilitiesClosure>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TerminologyCapabilities 753: id meta implicit_rules language text contained extension modifier_extension url
    identifier version version_algorithm name title status experimental date publisher contact description use_context
    jurisdiction purpose copyright copyright_label kind software implementation locked_date code_system expansion
    code_search validate_code translation closure
}

json!(TerminologyCapabilities);

/// The types of `TerminologyCapabilities.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum TerminologyCapabilitiesVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { TerminologyCapabilitiesVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { TerminologyCapabilitiesVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`TerminologyCapabilities.closure`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.closure)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesClosure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `translation`: boolean, 0..1.
    pub translation: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesClosure 754: id extension modifier_extension translation }

/// The
/// [`TerminologyCapabilities.codeSystem`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.codeSystem)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesCodeSystem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `uri`: canonical to CodeSystem, 0..1.
    pub uri: Option<String>,
    /// `version`: TerminologyCapabilities.codeSystem.version, 0..*.
    pub version: Vec<TerminologyCapabilitiesCodeSystemVersion>,
    /// `content`: code, 1..1.
    pub content: Option<CodeSystemContentMode>,
    /// `subsumption`: boolean, 0..1.
    pub subsumption: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesCodeSystem 755: id extension modifier_extension uri version content subsumption }

/// The
/// [`TerminologyCapabilities.codeSystem.version`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.codeSystem.version)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesCodeSystemVersion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: string, 0..1.
    pub code: Option<String>,
    /// `isDefault`: boolean, 0..1.
    pub is_default: Option<bool>,
    /// `compositional`: boolean, 0..1.
    pub compositional: Option<bool>,
    /// `language`: code, 0..*.
    pub language: Vec<CommonLanguages>,
    /// `filter`: TerminologyCapabilities.codeSystem.version.filter, 0..*.
    pub filter: Vec<TerminologyCapabilitiesCodeSystemVersionFilter>,
    /// `property`: code, 0..*.
    pub property: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TerminologyCapabilitiesCodeSystemVersion 756: id extension modifier_extension code is_default compositional language
    filter property
}

/// The
/// [`TerminologyCapabilities.codeSystem.version.filter`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.codeSystem.version.filter)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesCodeSystemVersionFilter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `op`: code, 1..*.
    pub op: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesCodeSystemVersionFilter 757: id extension modifier_extension code op }

/// The
/// [`TerminologyCapabilities.expansion`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.expansion)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesExpansion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `hierarchical`: boolean, 0..1.
    pub hierarchical: Option<bool>,
    /// `paging`: boolean, 0..1.
    pub paging: Option<bool>,
    /// `incomplete`: boolean, 0..1.
    pub incomplete: Option<bool>,
    /// `parameter`: TerminologyCapabilities.expansion.parameter, 0..*.
    pub parameter: Vec<TerminologyCapabilitiesExpansionParameter>,
    /// `textFilter`: markdown, 0..1.
    pub text_filter: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TerminologyCapabilitiesExpansion 758: id extension modifier_extension hierarchical paging incomplete parameter
    text_filter
}

/// The
/// [`TerminologyCapabilities.expansion.parameter`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.expansion.parameter)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesExpansionParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: code, 1..1.
    pub name: Option<String>,
    /// `documentation`: string, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesExpansionParameter 759: id extension modifier_extension name documentation }

/// The
/// [`TerminologyCapabilities.implementation`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.implementation)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesImplementation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 1..1.
    pub description: Option<String>,
    /// `url`: url, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesImplementation 760: id extension modifier_extension description url }

/// The
/// [`TerminologyCapabilities.software`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.software)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesSoftware {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesSoftware 761: id extension modifier_extension name version }

/// The
/// [`TerminologyCapabilities.translation`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.translation)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesTranslation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `needsMap`: boolean, 1..1.
    pub needs_map: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesTranslation 762: id extension modifier_extension needs_map }

/// The
/// [`TerminologyCapabilities.validateCode`](https://hl7.org/fhir/R5/terminologycapabilities-definitions.html#TerminologyCapabilities.validateCode)
/// element.
#[derive(Clone)]
pub struct TerminologyCapabilitiesValidateCode {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `translations`: boolean, 1..1.
    pub translations: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TerminologyCapabilitiesValidateCode 763: id extension modifier_extension translations }

resource!(TerminologyCapabilities D2 D2 D6);

impl TerminologyCapabilities {
    /// `context`: a token parameter on `(TerminologyCapabilities.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(TerminologyCapabilities.useContext.value.ofType(Quantity)) |
    /// (TerminologyCapabilities.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `TerminologyCapabilities.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `TerminologyCapabilities.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `TerminologyCapabilities.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `TerminologyCapabilities.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `TerminologyCapabilities.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `TerminologyCapabilities.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `TerminologyCapabilities.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `TerminologyCapabilities.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `TerminologyCapabilities.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `TerminologyCapabilities.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `TerminologyCapabilities.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `TerminologyCapabilities.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `TerminologyCapabilities.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(TerminologyCapabilities: );
