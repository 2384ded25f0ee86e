//! The TestScript resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AssertionDirectionType, AssertionManualCompletionType, AssertionOperatorType, AssertionResponseTypes,
    CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra, Identifier, Meta, Narrative,
    PublicationStatus, Reference, TestScriptRequestMethodCode, UsageContext, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`TestScript`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript) resource.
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<TestScriptVersionAlgorithm>,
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
    /// `copyrightLabel`: string, 0..1.
    pub copyright_label: Option<String>,
    /// `origin`: TestScript.origin, 0..*.
    pub origin: Vec<TestScriptOrigin>,
    /// `destination`: TestScript.destination, 0..*.
    pub destination: Vec<TestScriptDestination>,
    /// `metadata`: TestScript.metadata, 0..1.
    pub metadata: Option<TestScriptMetadata>,
    /// `scope`: TestScript.scope, 0..*.
    pub scope: Vec<TestScriptScope>,
    /// `fixture`: TestScript.fixture, 0..*.
    pub fixture: Vec<TestScriptFixture>,
    /// `profile`: canonical to StructureDefinition, 0..*.
    pub profile: Vec<String>,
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
    TestScript 783: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title status experimental date publisher contact description use_context jurisdiction purpose
    copyright copyright_label origin destination metadata scope fixture profile variable setup test teardown
}

json!(TestScript);

/// The types of `TestScript.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum TestScriptVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { TestScriptVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { TestScriptVersionAlgorithm: String(String) Coding(Coding) }

/// The [`TestScript.destination`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.destination) element.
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
    /// `url`: url, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptDestination 784: id extension modifier_extension index profile url }

/// The [`TestScript.fixture`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.fixture) element.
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

record! { TestScriptFixture 785: id extension modifier_extension autocreate autodelete resource }

/// The [`TestScript.metadata`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.metadata) element.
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

record! { TestScriptMetadata 786: id extension modifier_extension link capability }

/// The
/// [`TestScript.metadata.capability`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.metadata.capability)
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
    TestScriptMetadataCapability 787: id extension modifier_extension required validated description origin destination
    link capabilities
}

/// The [`TestScript.metadata.link`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.metadata.link)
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

record! { TestScriptMetadataLink 788: id extension modifier_extension url description }

/// The [`TestScript.origin`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.origin) element.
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
    /// `url`: url, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptOrigin 789: id extension modifier_extension index profile url }

/// The [`TestScript.scope`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.scope) element.
#[derive(Clone)]
pub struct TestScriptScope {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `artifact`: canonical, 1..1.
    pub artifact: Option<String>,
    /// `conformance`: CodeableConcept, 0..1.
    pub conformance: Option<CodeableConcept>,
    /// `phase`: CodeableConcept, 0..1.
    pub phase: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptScope 790: id extension modifier_extension artifact conformance phase }

/// The [`TestScript.setup`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.setup) element.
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

record! { TestScriptSetup 791: id extension modifier_extension action }

/// The [`TestScript.setup.action`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.setup.action)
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

record! { TestScriptSetupAction 792: id extension modifier_extension operation assert }

/// The
/// [`TestScript.setup.action.assert`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.setup.action.assert)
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
    /// `defaultManualCompletion`: code, 0..1.
    pub default_manual_completion: Option<AssertionManualCompletionType>,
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
    /// `resource`: uri, 0..1.
    pub resource: Option<String>,
    /// `response`: code, 0..1.
    pub response: Option<AssertionResponseTypes>,
    /// `responseCode`: string, 0..1.
    pub response_code: Option<String>,
    /// `sourceId`: id, 0..1.
    pub source_id: Option<String>,
    /// `stopTestOnFail`: boolean, 1..1.
    pub stop_test_on_fail: Option<bool>,
    /// `validateProfileId`: id, 0..1.
    pub validate_profile_id: Option<String>,
    /// `value`: string, 0..1.
    pub value: Option<String>,
    /// `warningOnly`: boolean, 1..1.
    pub warning_only: Option<bool>,
    /// `requirement`: TestScript.setup.action.assert.requirement, 0..*.
    pub requirement: Vec<TestScriptSetupActionAssertRequirement>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestScriptSetupActionAssert 793: id extension modifier_extension label description direction compare_to_source_id
    compare_to_source_expression compare_to_source_path content_type default_manual_completion expression header_field
    minimum_id navigation_links operator path request_method request_url resource response response_code source_id
    stop_test_on_fail validate_profile_id value warning_only requirement
}

/// The
/// [`TestScript.setup.action.assert.requirement`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.setup.action.assert.requirement)
/// element.
#[derive(Clone)]
pub struct TestScriptSetupActionAssertRequirement {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `link[x]`: 0..1.
    pub link: Option<TestScriptSetupActionAssertRequirementLink>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestScriptSetupActionAssertRequirement 794: id extension modifier_extension link }

/// The types of `TestScript.setup.action.assert.requirement.link[x]`.
#[derive(Clone)]
pub enum TestScriptSetupActionAssertRequirementLink {
    /// `linkUri`
    Uri(String),
    /// `linkCanonical`
    Canonical(String),
}

choice! { TestScriptSetupActionAssertRequirementLink "link": 0 Uri 1 Canonical }

/// The
/// [`TestScript.setup.action.operation`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.setup.action.operation)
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
    /// `resource`: uri, 0..1.
    pub resource: Option<String>,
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
    TestScriptSetupActionOperation 795: id extension modifier_extension r#type resource label description accept
    content_type destination encode_request_url method origin params request_header request_id response_id source_id
    target_id url
}

/// The
/// [`TestScript.setup.action.operation.requestHeader`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.setup.action.operation.requestHeader)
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

record! { TestScriptSetupActionOperationRequestHeader 796: id extension modifier_extension field value }

/// The [`TestScript.teardown`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.teardown) element.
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

record! { TestScriptTeardown 797: id extension modifier_extension action }

/// The [`TestScript.teardown.action`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.teardown.action)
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

record! { TestScriptTeardownAction 798: id extension modifier_extension operation }

/// The [`TestScript.test`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.test) element.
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

record! { TestScriptTest 799: id extension modifier_extension name description action }

/// The [`TestScript.test.action`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.test.action) element.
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

record! { TestScriptTestAction 800: id extension modifier_extension operation assert }

/// The [`TestScript.variable`](https://hl7.org/fhir/R5/testscript-definitions.html#TestScript.variable) element.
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
    TestScriptVariable 801: id extension modifier_extension name default_value description expression header_field hint
    path source_id
}

resource!(TestScript D2 D3 D1);

impl TestScript {
    /// `context`: a token parameter on `(TestScript.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(TestScript.useContext.value.ofType(Quantity)) |
    /// (TestScript.useContext.value.ofType(Range))`.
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
    /// `scope-artifact`: a reference parameter on `TestScript.scope.artifact`.
    pub const SCOPE_ARTIFACT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("scope-artifact");
    /// `scope-artifact-conformance`: a composite parameter on `TestScript.scope`, of `artifact` and `conformance`.
    pub const SCOPE_ARTIFACT_CONFORMANCE: Param<Self, kind::Composite<(kind::Reference<AnyIncluded>, kind::Token)>> =
        Param::new("scope-artifact-conformance");
    /// `scope-artifact-phase`: a composite parameter on `TestScript.scope`, of `artifact` and `phase`.
    pub const SCOPE_ARTIFACT_PHASE: Param<Self, kind::Composite<(kind::Reference<AnyIncluded>, kind::Token)>> =
        Param::new("scope-artifact-phase");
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
