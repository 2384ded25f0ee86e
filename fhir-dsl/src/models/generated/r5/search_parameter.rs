//! The SearchParameter resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, Identifier, Meta, Narrative,
    PublicationStatus, SearchComparator, SearchModifierCode, SearchParamType, SearchProcessingModeType, UsageContext,
    VersionIndependentResourceTypesAll, parts,
};
use crate::DateTime;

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
