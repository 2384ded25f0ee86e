//! The TestScript resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AssertionDirectionType, AssertionOperatorType, AssertionResponseTypes, CodeableConcept, Coding, ContactDetail,
    Contained, Extension, Extra, FHIRDefinedType, Identifier, Meta, Narrative, PublicationStatus, Reference,
    TestScriptRequestMethodCode, UsageContext, parts,
};
use crate::{DateTime, Param, kind};

/// The [`TestScript`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript) resource.
#[derive(Clone)]
pub struct TestScript {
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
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
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `origin`: TestScript.origin, 0..*.
    pub origin: Vec<TestScriptOrigin>,
    /// `destination`: TestScript.destination, 0..*.
    pub destination: Vec<TestScriptDestination>,
    /// `metadata`: TestScript.metadata, 0..1.
    pub metadata: Option<TestScriptMetadata>,
    /// `fixture`: TestScript.fixture, 0..*.
    pub fixture: Vec<TestScriptFixture>,
    /// `profile`: Reference, 0..*.
    pub profile: Vec<Reference>,
    /// `variable`: TestScript.variable, 0..*.
    pub variable: Vec<TestScriptVariable>,
    /// `setup`: TestScript.setup, 0..1.
    pub setup: Option<TestScriptSetup>,
    /// `test`: TestScript.test, 0..*.
    pub test: Vec<TestScriptTest>,
    /// `teardown`: TestScript.teardown, 0..1.
    pub teardown: Option<TestScriptTeardown>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestScript 622: id meta implicit_rules language text contained extension modifier_extension url identifier version
    name title status experimental date publisher contact description use_context jurisdiction purpose copyright origin
    destination metadata fixture profile variable setup test teardown
}

json!(TestScript);

/// The [`TestScript.destination`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.destination) element.
#[derive(Clone)]
pub struct TestScriptDestination {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `index`: integer, 1..1.
    pub index: Option<i32>,
    /// `profile`: Coding, 1..1.
    pub profile: Option<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptDestination 623: id extension modifier_extension index profile }

/// The [`TestScript.fixture`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.fixture) element.
#[derive(Clone)]
pub struct TestScriptFixture {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `autocreate`: boolean, 1..1.
    pub autocreate: Option<bool>,
    /// `autodelete`: boolean, 1..1.
    pub autodelete: Option<bool>,
    /// `resource`: Reference, 0..1.
    pub resource: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptFixture 624: id extension modifier_extension autocreate autodelete resource }

/// The [`TestScript.metadata`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.metadata) element.
#[derive(Clone)]
pub struct TestScriptMetadata {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `link`: TestScript.metadata.link, 0..*.
    pub link: Vec<TestScriptMetadataLink>,
    /// `capability`: TestScript.metadata.capability, 1..*.
    pub capability: Vec<TestScriptMetadataCapability>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptMetadata 625: id extension modifier_extension link capability }

/// The
/// [`TestScript.metadata.capability`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.metadata.capability)
/// element.
#[derive(Clone)]
pub struct TestScriptMetadataCapability {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `required`: boolean, 1..1.
    pub required: Option<bool>,
    /// `validated`: boolean, 1..1.
    pub validated: Option<bool>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `origin`: integer, 0..*.
    pub origin: Vec<i32>,
    /// `destination`: integer, 0..1.
    pub destination: Option<i32>,
    /// `link`: uri, 0..*.
    pub link: Vec<String>,
    /// `capabilities`: canonical to CapabilityStatement, 1..1.
    pub capabilities: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestScriptMetadataCapability 626: id extension modifier_extension required validated description origin destination
    link capabilities
}

/// The [`TestScript.metadata.link`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.metadata.link)
/// element.
#[derive(Clone)]
pub struct TestScriptMetadataLink {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `url`: uri, 1..1.
    pub url: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptMetadataLink 627: id extension modifier_extension url description }

/// The [`TestScript.origin`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.origin) element.
#[derive(Clone)]
pub struct TestScriptOrigin {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `index`: integer, 1..1.
    pub index: Option<i32>,
    /// `profile`: Coding, 1..1.
    pub profile: Option<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptOrigin 628: id extension modifier_extension index profile }

/// The [`TestScript.setup`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.setup) element.
#[derive(Clone)]
pub struct TestScriptSetup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `action`: TestScript.setup.action, 1..*.
    pub action: Vec<TestScriptSetupAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptSetup 629: id extension modifier_extension action }

/// The [`TestScript.setup.action`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.setup.action)
/// element.
#[derive(Clone)]
pub struct TestScriptSetupAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `operation`: TestScript.setup.action.operation, 0..1.
    pub operation: Option<TestScriptSetupActionOperation>,
    /// `assert`: TestScript.setup.action.assert, 0..1.
    pub assert: Option<TestScriptSetupActionAssert>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptSetupAction 630: id extension modifier_extension operation assert }

/// The
/// [`TestScript.setup.action.assert`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.setup.action.assert)
/// element.
#[derive(Clone)]
pub struct TestScriptSetupActionAssert {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `label`: string, 0..1.
    pub label: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `direction`: code, 0..1.
    pub direction: Option<AssertionDirectionType>,
    /// `compareToSourceId`: string, 0..1.
    pub compare_to_source_id: Option<String>,
    /// `compareToSourceExpression`: string, 0..1.
    pub compare_to_source_expression: Option<String>,
    /// `compareToSourcePath`: string, 0..1.
    pub compare_to_source_path: Option<String>,
    /// `contentType`: code, 0..1.
    pub content_type: Option<String>,
    /// `expression`: string, 0..1.
    pub expression: Option<String>,
    /// `headerField`: string, 0..1.
    pub header_field: Option<String>,
    /// `minimumId`: string, 0..1.
    pub minimum_id: Option<String>,
    /// `navigationLinks`: boolean, 0..1.
    pub navigation_links: Option<bool>,
    /// `operator`: code, 0..1.
    pub operator: Option<AssertionOperatorType>,
    /// `path`: string, 0..1.
    pub path: Option<String>,
    /// `requestMethod`: code, 0..1.
    pub request_method: Option<TestScriptRequestMethodCode>,
    /// `requestURL`: string, 0..1.
    pub request_url: Option<String>,
    /// `resource`: code, 0..1.
    pub resource: Option<FHIRDefinedType>,
    /// `response`: code, 0..1.
    pub response: Option<AssertionResponseTypes>,
    /// `responseCode`: string, 0..1.
    pub response_code: Option<String>,
    /// `sourceId`: id, 0..1.
    pub source_id: Option<String>,
    /// `validateProfileId`: id, 0..1.
    pub validate_profile_id: Option<String>,
    /// `value`: string, 0..1.
    pub value: Option<String>,
    /// `warningOnly`: boolean, 1..1.
    pub warning_only: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestScriptSetupActionAssert 631: id extension modifier_extension label description direction compare_to_source_id
    compare_to_source_expression compare_to_source_path content_type expression header_field minimum_id navigation_links
    operator path request_method request_url resource response response_code source_id validate_profile_id value
    warning_only
}

/// The
/// [`TestScript.setup.action.operation`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.setup.action.operation)
/// element.
#[derive(Clone)]
pub struct TestScriptSetupActionOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: Coding, 0..1.
    pub r#type: Option<Coding>,
    /// `resource`: code, 0..1.
    pub resource: Option<FHIRDefinedType>,
    /// `label`: string, 0..1.
    pub label: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `accept`: code, 0..1.
    pub accept: Option<String>,
    /// `contentType`: code, 0..1.
    pub content_type: Option<String>,
    /// `destination`: integer, 0..1.
    pub destination: Option<i32>,
    /// `encodeRequestUrl`: boolean, 1..1.
    pub encode_request_url: Option<bool>,
    /// `method`: code, 0..1.
    pub method: Option<TestScriptRequestMethodCode>,
    /// `origin`: integer, 0..1.
    pub origin: Option<i32>,
    /// `params`: string, 0..1.
    pub params: Option<String>,
    /// `requestHeader`: TestScript.setup.action.operation.requestHeader, 0..*.
    pub request_header: Vec<TestScriptSetupActionOperationRequestHeader>,
    /// `requestId`: id, 0..1.
    pub request_id: Option<String>,
    /// `responseId`: id, 0..1.
    pub response_id: Option<String>,
    /// `sourceId`: id, 0..1.
    pub source_id: Option<String>,
    /// `targetId`: id, 0..1.
    pub target_id: Option<String>,
    /// `url`: string, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestScriptSetupActionOperation 632: id extension modifier_extension r#type resource label description accept
    content_type destination encode_request_url method origin params request_header request_id response_id source_id
    target_id url
}

/// The
/// [`TestScript.setup.action.operation.requestHeader`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.setup.action.operation.requestHeader)
/// element.
#[derive(Clone)]
pub struct TestScriptSetupActionOperationRequestHeader {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `field`: string, 1..1.
    pub field: Option<String>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptSetupActionOperationRequestHeader 633: id extension modifier_extension field value }

/// The [`TestScript.teardown`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.teardown) element.
#[derive(Clone)]
pub struct TestScriptTeardown {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `action`: TestScript.teardown.action, 1..*.
    pub action: Vec<TestScriptTeardownAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptTeardown 634: id extension modifier_extension action }

/// The [`TestScript.teardown.action`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.teardown.action)
/// element.
#[derive(Clone)]
pub struct TestScriptTeardownAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `operation`: TestScript.setup.action.operation, 1..1.
    pub operation: Option<TestScriptSetupActionOperation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptTeardownAction 635: id extension modifier_extension operation }

/// The [`TestScript.test`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.test) element.
#[derive(Clone)]
pub struct TestScriptTest {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `action`: TestScript.test.action, 1..*.
    pub action: Vec<TestScriptTestAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptTest 636: id extension modifier_extension name description action }

/// The [`TestScript.test.action`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.test.action) element.
#[derive(Clone)]
pub struct TestScriptTestAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `operation`: TestScript.setup.action.operation, 0..1.
    pub operation: Option<TestScriptSetupActionOperation>,
    /// `assert`: TestScript.setup.action.assert, 0..1.
    pub assert: Option<TestScriptSetupActionAssert>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptTestAction 637: id extension modifier_extension operation assert }

/// The [`TestScript.variable`](https://hl7.org/fhir/R4/testscript-definitions.html#TestScript.variable) element.
#[derive(Clone)]
pub struct TestScriptVariable {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `defaultValue`: string, 0..1.
    pub default_value: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `expression`: string, 0..1.
    pub expression: Option<String>,
    /// `headerField`: string, 0..1.
    pub header_field: Option<String>,
    /// `hint`: string, 0..1.
    pub hint: Option<String>,
    /// `path`: string, 0..1.
    pub path: Option<String>,
    /// `sourceId`: id, 0..1.
    pub source_id: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestScriptVariable 638: id extension modifier_extension name default_value description expression header_field hint
    path source_id
}

resource!(TestScript D2 D1 D6);

impl TestScript {
    /// `context`: a token parameter on `(TestScript.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(TestScript.useContext.value as Quantity) |
    /// (TestScript.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `TestScript.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `TestScript.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `TestScript.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `TestScript.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `TestScript.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `identifier`: a token parameter on `TestScript.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `TestScript.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `TestScript.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `TestScript.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `TestScript.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `testscript-capability`: a string parameter on `TestScript.metadata.capability.description`.
    pub const TESTSCRIPT_CAPABILITY: Param<Self, kind::String> = Param::new("testscript-capability");
    /// `title`: a string parameter on `TestScript.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `TestScript.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `TestScript.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(TestScript: );
