//! The ImplementationGuide resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Binary, CodeableConcept, ContactDetail, Contained, Extension, Extra, FHIRVersion, GuidePageGeneration,
    GuideParameterCode, Meta, Narrative, PublicationStatus, Reference, ResourceType, SPDXLicense, StructureDefinition,
    UsageContext, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`ImplementationGuide`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide)
/// resource.
#[derive(Clone)]
pub struct ImplementationGuide {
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
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `name`: string, 1..1.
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
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `packageId`: id, 1..1.
    pub package_id: Option<String>,
    /// `license`: code, 0..1.
    pub license: Option<SPDXLicense>,
    /// `fhirVersion`: code, 1..*.
    pub fhir_version: Vec<FHIRVersion>,
    /// `dependsOn`: ImplementationGuide.dependsOn, 0..*.
    pub depends_on: Vec<ImplementationGuideDependsOn>,
    /// `global`: ImplementationGuide.global, 0..*.
    pub global: Vec<ImplementationGuideGlobal>,
    /// `definition`: ImplementationGuide.definition, 0..1.
    pub definition: Option<ImplementationGuideDefinition>,
    /// `manifest`: ImplementationGuide.manifest, 0..1.
    pub manifest: Option<ImplementationGuideManifest>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImplementationGuide 296: id meta implicit_rules language text contained extension modifier_extension url version
    name title status experimental date publisher contact description use_context jurisdiction copyright package_id
    license fhir_version depends_on global definition manifest
}

json!(ImplementationGuide);

/// The
/// [`ImplementationGuide.definition`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.definition)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideDefinition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `grouping`: ImplementationGuide.definition.grouping, 0..*.
    pub grouping: Vec<ImplementationGuideDefinitionGrouping>,
    /// `resource`: ImplementationGuide.definition.resource, 1..*.
    pub resource: Vec<ImplementationGuideDefinitionResource>,
    /// `page`: ImplementationGuide.definition.page, 0..1.
    pub page: Option<ImplementationGuideDefinitionPage>,
    /// `parameter`: ImplementationGuide.definition.parameter, 0..*.
    pub parameter: Vec<ImplementationGuideDefinitionParameter>,
    /// `template`: ImplementationGuide.definition.template, 0..*.
    pub template: Vec<ImplementationGuideDefinitionTemplate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideDefinition 297: id extension modifier_extension grouping resource page parameter template }

/// The
/// [`ImplementationGuide.definition.grouping`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.definition.grouping)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideDefinitionGrouping {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideDefinitionGrouping 298: id extension modifier_extension name description }

/// The
/// [`ImplementationGuide.definition.page`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.definition.page)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideDefinitionPage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name[x]`: 1..1.
    pub name: Option<ImplementationGuideDefinitionPageName>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `generation`: code, 1..1.
    pub generation: Option<GuidePageGeneration>,
    /// `page`: ImplementationGuide.definition.page, 0..*.
    pub page: Vec<ImplementationGuideDefinitionPage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideDefinitionPage 299: id extension modifier_extension name title generation page }

/// The types of `ImplementationGuide.definition.page.name[x]`.
#[derive(Clone)]
pub enum ImplementationGuideDefinitionPageName {
    /// `nameUrl`
    Url(String),
    /// `nameReference`
    Reference(Reference<Binary>),
}

choice! { ImplementationGuideDefinitionPageName "name": 0 Url 1 Reference }

choice_from! { ImplementationGuideDefinitionPageName: Url(String) Reference(Reference<Binary>) }

/// The
/// [`ImplementationGuide.definition.parameter`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.definition.parameter)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideDefinitionParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<GuideParameterCode>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideDefinitionParameter 300: id extension modifier_extension code value }

/// The
/// [`ImplementationGuide.definition.resource`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.definition.resource)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideDefinitionResource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference>,
    /// `fhirVersion`: code, 0..*.
    pub fhir_version: Vec<FHIRVersion>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `example[x]`: 0..1.
    pub example: Option<ImplementationGuideDefinitionResourceExample>,
    /// `groupingId`: id, 0..1.
    pub grouping_id: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImplementationGuideDefinitionResource 301: id extension modifier_extension reference fhir_version name description
    example grouping_id
}

/// The types of `ImplementationGuide.definition.resource.example[x]`.
#[derive(Clone)]
pub enum ImplementationGuideDefinitionResourceExample {
    /// `exampleBoolean`
    Boolean(bool),
    /// `exampleCanonical`
    Canonical(String),
}

choice! { ImplementationGuideDefinitionResourceExample "example": 0 Boolean 1 Canonical }

choice_from! { ImplementationGuideDefinitionResourceExample: Boolean(bool) Canonical(String) }

/// The
/// [`ImplementationGuide.definition.template`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.definition.template)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideDefinitionTemplate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<String>,
    /// `source`: string, 1..1.
    pub source: Option<String>,
    /// `scope`: string, 0..1.
    pub scope: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideDefinitionTemplate 302: id extension modifier_extension code source scope }

/// The
/// [`ImplementationGuide.dependsOn`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.dependsOn)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideDependsOn {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `uri`: canonical to ImplementationGuide, 1..1.
    pub uri: Option<String>,
    /// `packageId`: id, 0..1.
    pub package_id: Option<String>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideDependsOn 303: id extension modifier_extension uri package_id version }

/// The
/// [`ImplementationGuide.global`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.global)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideGlobal {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<ResourceType>,
    /// `profile`: canonical to StructureDefinition, 1..1.
    pub profile: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideGlobal 304: id extension modifier_extension r#type profile }

/// The
/// [`ImplementationGuide.manifest`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.manifest)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideManifest {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `rendering`: url, 0..1.
    pub rendering: Option<String>,
    /// `resource`: ImplementationGuide.manifest.resource, 1..*.
    pub resource: Vec<ImplementationGuideManifestResource>,
    /// `page`: ImplementationGuide.manifest.page, 0..*.
    pub page: Vec<ImplementationGuideManifestPage>,
    /// `image`: string, 0..*.
    pub image: Vec<String>,
    /// `other`: string, 0..*.
    pub other: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideManifest 305: id extension modifier_extension rendering resource page image other }

/// The
/// [`ImplementationGuide.manifest.page`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.manifest.page)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideManifestPage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `anchor`: string, 0..*.
    pub anchor: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideManifestPage 306: id extension modifier_extension name title anchor }

/// The
/// [`ImplementationGuide.manifest.resource`](https://hl7.org/fhir/R4/implementationguide-definitions.html#ImplementationGuide.manifest.resource)
/// element.
#[derive(Clone)]
pub struct ImplementationGuideManifestResource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference>,
    /// `example[x]`: 0..1.
    pub example: Option<ImplementationGuideManifestResourceExample>,
    /// `relativePath`: url, 0..1.
    pub relative_path: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImplementationGuideManifestResource 307: id extension modifier_extension reference example relative_path }

/// The types of `ImplementationGuide.manifest.resource.example[x]`.
#[derive(Clone)]
pub enum ImplementationGuideManifestResourceExample {
    /// `exampleBoolean`
    Boolean(bool),
    /// `exampleCanonical`
    Canonical(String),
}

choice! { ImplementationGuideManifestResourceExample "example": 0 Boolean 1 Canonical }

choice_from! { ImplementationGuideManifestResourceExample: Boolean(bool) Canonical(String) }

resource!(ImplementationGuide D1 D0 D0);

impl ImplementationGuide {
    /// `context`: a token parameter on `(ImplementationGuide.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(ImplementationGuide.useContext.value as Quantity) |
    /// (ImplementationGuide.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `ImplementationGuide.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `ImplementationGuide.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `ImplementationGuide.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `ImplementationGuide.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `depends-on`: a reference parameter on `ImplementationGuide.dependsOn.uri`, to ImplementationGuide.
    pub const DEPENDS_ON: Param<Self, kind::Reference<ImplementationGuide>> = Param::new("depends-on");
    /// `description`: a string parameter on `ImplementationGuide.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `experimental`: a token parameter on `ImplementationGuide.experimental`.
    pub const EXPERIMENTAL: Param<Self, kind::Token<bool>> = Param::new("experimental");
    /// `global`: a reference parameter on `ImplementationGuide.global.profile`, to StructureDefinition.
    pub const GLOBAL: Param<Self, kind::Reference<StructureDefinition>> = Param::new("global");
    /// `jurisdiction`: a token parameter on `ImplementationGuide.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `ImplementationGuide.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `ImplementationGuide.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `resource`: a reference parameter on `ImplementationGuide.definition.resource.reference`.
    pub const RESOURCE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("resource");
    /// `status`: a token parameter on `ImplementationGuide.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `ImplementationGuide.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `ImplementationGuide.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `ImplementationGuide.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(ImplementationGuide: );
