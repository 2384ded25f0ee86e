//! The CapabilityStatement resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CapabilityStatementKind, CodeableConcept, Coding, ConditionalDeleteStatus, ConditionalReadStatus, ContactDetail,
    Contained, DocumentMode, EventCapabilityMode, Extension, Extra, FHIRVersion, Identifier, ImplementationGuide, Meta,
    Narrative, Organization, PublicationStatus, Reference, ReferenceHandlingPolicy, ResourceType,
    ResourceVersionPolicy, RestfulCapabilityMode, SearchParamType, StructureDefinition, SystemRestfulInteraction,
    TypeRestfulInteraction, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`CapabilityStatement`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement)
/// resource.
#[derive(Clone)]
pub struct CapabilityStatement {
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
    pub version_algorithm: Option<CapabilityStatementVersionAlgorithm>,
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
    /// `instantiates`: canonical to CapabilityStatement, 0..*.
    pub instantiates: Vec<String>,
    /// `imports`: canonical to CapabilityStatement, 0..*.
    pub imports: Vec<String>,
    /// `software`: CapabilityStatement.software, 0..1.
    pub software: Option<CapabilityStatementSoftware>,
    /// `implementation`: CapabilityStatement.implementation, 0..1.
    pub implementation: Option<CapabilityStatementImplementation>,
    /// `fhirVersion`: code, 1..1.
    pub fhir_version: Option<FHIRVersion>,
    /// `format`: code, 1..*.
    pub format: Vec<String>,
    /// `patchFormat`: code, 0..*.
    pub patch_format: Vec<String>,
    /// `acceptLanguage`: code, 0..*.
    pub accept_language: Vec<String>,
    /// `implementationGuide`: canonical to ImplementationGuide, 0..*.
    pub implementation_guide: Vec<String>,
    /// `rest`: CapabilityStatement.rest, 0..*.
    pub rest: Vec<CapabilityStatementRest>,
    /// `messaging`: CapabilityStatement.messaging, 0..*.
    pub messaging: Vec<CapabilityStatementMessaging>,
    /// `document`: CapabilityStatement.document, 0..*.
    pub document: Vec<CapabilityStatementDocument>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CapabilityStatement 66: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title status experimental date publisher contact description use_context jurisdiction
    purpose copyright copyright_label kind instantiates imports software implementation fhir_version format patch_format
    accept_language implementation_guide rest messaging document
}

json!(CapabilityStatement);

/// The types of `CapabilityStatement.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum CapabilityStatementVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { CapabilityStatementVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { CapabilityStatementVersionAlgorithm: String(String) Coding(Coding) }

/// The
/// [`CapabilityStatement.document`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.document)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementDocument {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: code, 1..1.
    pub mode: Option<DocumentMode>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// `profile`: canonical to StructureDefinition, 1..1.
    pub profile: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementDocument 67: id extension modifier_extension mode documentation profile }

/// The
/// [`CapabilityStatement.implementation`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.implementation)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementImplementation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 1..1.
    pub description: Option<String>,
    /// `url`: url, 0..1.
    pub url: Option<String>,
    /// `custodian`: Reference, 0..1.
    pub custodian: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementImplementation 68: id extension modifier_extension description url custodian }

/// The
/// [`CapabilityStatement.messaging`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.messaging)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementMessaging {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `endpoint`: CapabilityStatement.messaging.endpoint, 0..*.
    pub endpoint: Vec<CapabilityStatementMessagingEndpoint>,
    /// `reliableCache`: unsignedInt, 0..1.
    pub reliable_cache: Option<u32>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// `supportedMessage`: CapabilityStatement.messaging.supportedMessage, 0..*.
    pub supported_message: Vec<CapabilityStatementMessagingSupportedMessage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CapabilityStatementMessaging 69: id extension modifier_extension endpoint reliable_cache documentation
    supported_message
}

/// The
/// [`CapabilityStatement.messaging.endpoint`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.messaging.endpoint)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementMessagingEndpoint {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `protocol`: Coding, 1..1.
    pub protocol: Option<Coding>,
    /// `address`: url, 1..1.
    pub address: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementMessagingEndpoint 70: id extension modifier_extension protocol address }

/// The
/// [`CapabilityStatement.messaging.supportedMessage`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.messaging.supportedMessage)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementMessagingSupportedMessage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: code, 1..1.
    pub mode: Option<EventCapabilityMode>,
    /// `definition`: canonical to MessageDefinition, 1..1.
    pub definition: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementMessagingSupportedMessage 71: id extension modifier_extension mode definition }

/// The
/// [`CapabilityStatement.rest`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.rest)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementRest {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: code, 1..1.
    pub mode: Option<RestfulCapabilityMode>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// `security`: CapabilityStatement.rest.security, 0..1.
    pub security: Option<CapabilityStatementRestSecurity>,
    /// `resource`: CapabilityStatement.rest.resource, 0..*.
    pub resource: Vec<CapabilityStatementRestResource>,
    /// `interaction`: CapabilityStatement.rest.interaction, 0..*.
    pub interaction: Vec<CapabilityStatementRestInteraction>,
    /// `searchParam`: CapabilityStatement.rest.resource.searchParam, 0..*.
    pub search_param: Vec<CapabilityStatementRestResourceSearchParam>,
    /// `operation`: CapabilityStatement.rest.resource.operation, 0..*.
    pub operation: Vec<CapabilityStatementRestResourceOperation>,
    /// `compartment`: canonical to CompartmentDefinition, 0..*.
    pub compartment: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CapabilityStatementRest 72: id extension modifier_extension mode documentation security resource interaction
    search_param operation compartment
}

/// The
/// [`CapabilityStatement.rest.interaction`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.rest.interaction)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementRestInteraction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<SystemRestfulInteraction>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementRestInteraction 73: id extension modifier_extension code documentation }

/// The
/// [`CapabilityStatement.rest.resource`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.rest.resource)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementRestResource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<ResourceType>,
    /// `profile`: canonical to StructureDefinition, 0..1.
    pub profile: Option<String>,
    /// `supportedProfile`: canonical to StructureDefinition, 0..*.
    pub supported_profile: Vec<String>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// `interaction`: CapabilityStatement.rest.resource.interaction, 0..*.
    pub interaction: Vec<CapabilityStatementRestResourceInteraction>,
    /// `versioning`: code, 0..1.
    pub versioning: Option<ResourceVersionPolicy>,
    /// `readHistory`: boolean, 0..1.
    pub read_history: Option<bool>,
    /// `updateCreate`: boolean, 0..1.
    pub update_create: Option<bool>,
    /// `conditionalCreate`: boolean, 0..1.
    pub conditional_create: Option<bool>,
    /// `conditionalRead`: code, 0..1.
    pub conditional_read: Option<ConditionalReadStatus>,
    /// `conditionalUpdate`: boolean, 0..1.
    pub conditional_update: Option<bool>,
    /// `conditionalPatch`: boolean, 0..1.
    pub conditional_patch: Option<bool>,
    /// `conditionalDelete`: code, 0..1.
    pub conditional_delete: Option<ConditionalDeleteStatus>,
    /// `referencePolicy`: code, 0..*.
    pub reference_policy: Vec<ReferenceHandlingPolicy>,
    /// `searchInclude`: string, 0..*.
    pub search_include: Vec<String>,
    /// `searchRevInclude`: string, 0..*.
    pub search_rev_include: Vec<String>,
    /// `searchParam`: CapabilityStatement.rest.resource.searchParam, 0..*.
    pub search_param: Vec<CapabilityStatementRestResourceSearchParam>,
    /// `operation`: CapabilityStatement.rest.resource.operation, 0..*.
    pub operation: Vec<CapabilityStatementRestResourceOperation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CapabilityStatementRestResource 74: id extension modifier_extension r#type profile supported_profile documentation
    interaction versioning read_history update_create conditional_create conditional_read conditional_update
    conditional_patch conditional_delete reference_policy search_include search_rev_include search_param operation
}

/// The
/// [`CapabilityStatement.rest.resource.interaction`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.rest.resource.interaction)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementRestResourceInteraction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<TypeRestfulInteraction>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementRestResourceInteraction 75: id extension modifier_extension code documentation }

/// The
/// [`CapabilityStatement.rest.resource.operation`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.rest.resource.operation)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementRestResourceOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `definition`: canonical to OperationDefinition, 1..1.
    pub definition: Option<String>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementRestResourceOperation 76: id extension modifier_extension name definition documentation }

/// The
/// [`CapabilityStatement.rest.resource.searchParam`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.rest.resource.searchParam)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementRestResourceSearchParam {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `definition`: canonical to SearchParameter, 0..1.
    pub definition: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<SearchParamType>,
    /// `documentation`: markdown, 0..1.
    pub documentation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CapabilityStatementRestResourceSearchParam 77: id extension modifier_extension name definition r#type documentation
}

/// The
/// [`CapabilityStatement.rest.security`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.rest.security)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementRestSecurity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `cors`: boolean, 0..1.
    pub cors: Option<bool>,
    /// `service`: CodeableConcept, 0..*.
    pub service: Vec<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementRestSecurity 78: id extension modifier_extension cors service description }

/// The
/// [`CapabilityStatement.software`](https://hl7.org/fhir/R5/capabilitystatement-definitions.html#CapabilityStatement.software)
/// element.
#[derive(Clone)]
pub struct CapabilityStatementSoftware {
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
    /// `releaseDate`: dateTime, 0..1.
    pub release_date: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CapabilityStatementSoftware 79: id extension modifier_extension name version release_date }

resource!(CapabilityStatement D0 D2 D0);

impl CapabilityStatement {
    /// `context`: a token parameter on `(CapabilityStatement.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(CapabilityStatement.useContext.value.ofType(Quantity)) |
    /// (CapabilityStatement.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `CapabilityStatement.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `CapabilityStatement.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `CapabilityStatement.useContext`, of `context-type` and
    /// `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `CapabilityStatement.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `CapabilityStatement.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `fhirversion`: a token parameter on `CapabilityStatement.fhirVersion`.
    pub const FHIRVERSION: Param<Self, kind::Token<FHIRVersion>> = Param::new("fhirversion");
    /// `format`: a token parameter on `CapabilityStatement.format`.
    pub const FORMAT: Param<Self, kind::Token> = Param::new("format");
    /// `guide`: a reference parameter on `CapabilityStatement.implementationGuide`, to ImplementationGuide.
    pub const GUIDE: Param<Self, kind::Reference<ImplementationGuide>> = Param::new("guide");
    /// `identifier`: a token parameter on `CapabilityStatement.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `CapabilityStatement.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `mode`: a token parameter on `CapabilityStatement.rest.mode`.
    pub const MODE: Param<Self, kind::Token<RestfulCapabilityMode>> = Param::new("mode");
    /// `name`: a string parameter on `CapabilityStatement.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `CapabilityStatement.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `resource`: a token parameter on `CapabilityStatement.rest.resource.type`.
    pub const RESOURCE: Param<Self, kind::Token<ResourceType>> = Param::new("resource");
    /// `resource-profile`: a reference parameter on `CapabilityStatement.rest.resource.profile`, to
    /// StructureDefinition.
    pub const RESOURCE_PROFILE: Param<Self, kind::Reference<StructureDefinition>> = Param::new("resource-profile");
    /// `security-service`: a token parameter on `CapabilityStatement.rest.security.service`.
    pub const SECURITY_SERVICE: Param<Self, kind::Token> = Param::new("security-service");
    /// `software`: a string parameter on `CapabilityStatement.software.name`.
    pub const SOFTWARE: Param<Self, kind::String> = Param::new("software");
    /// `status`: a token parameter on `CapabilityStatement.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `supported-profile`: a reference parameter on `CapabilityStatement.rest.resource.supportedProfile`, to
    /// StructureDefinition.
    pub const SUPPORTED_PROFILE: Param<Self, kind::Reference<StructureDefinition>> = Param::new("supported-profile");
    /// `title`: a string parameter on `CapabilityStatement.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `CapabilityStatement.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `CapabilityStatement.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(CapabilityStatement: );
