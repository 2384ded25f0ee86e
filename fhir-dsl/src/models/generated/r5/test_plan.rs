//! The TestPlan resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, CodeableReference, Coding, ContactDetail, Contained, Extension, Extra, Identifier, Meta,
    Narrative, PublicationStatus, Reference, UsageContext, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`TestPlan`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan) resource.
#[derive(Clone)]
pub struct TestPlan {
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
    pub version_algorithm: Option<TestPlanVersionAlgorithm>,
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
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `copyrightLabel`: string, 0..1.
    pub copyright_label: Option<String>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `scope`: Reference, 0..*.
    pub scope: Vec<Reference>,
    /// `testTools`: markdown, 0..1.
    pub test_tools: Option<String>,
    /// `dependency`: TestPlan.dependency, 0..*.
    pub dependency: Vec<TestPlanDependency>,
    /// `exitCriteria`: markdown, 0..1.
    pub exit_criteria: Option<String>,
    /// `testCase`: TestPlan.testCase, 0..*.
    pub test_case: Vec<TestPlanTestCase>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestPlan 764: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title status experimental date publisher contact description use_context jurisdiction purpose
    copyright copyright_label category scope test_tools dependency exit_criteria test_case
}

json!(TestPlan);

/// The types of `TestPlan.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum TestPlanVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { TestPlanVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { TestPlanVersionAlgorithm: String(String) Coding(Coding) }

/// The [`TestPlan.dependency`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan.dependency) element.
#[derive(Clone)]
pub struct TestPlanDependency {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `predecessor`: Reference, 0..1.
    pub predecessor: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestPlanDependency 765: id extension modifier_extension description predecessor }

/// The [`TestPlan.testCase`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan.testCase) element.
#[derive(Clone)]
pub struct TestPlanTestCase {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: integer, 0..1.
    pub sequence: Option<i32>,
    /// `scope`: Reference, 0..*.
    pub scope: Vec<Reference>,
    /// `dependency`: TestPlan.testCase.dependency, 0..*.
    pub dependency: Vec<TestPlanTestCaseDependency>,
    /// `testRun`: TestPlan.testCase.testRun, 0..*.
    pub test_run: Vec<TestPlanTestCaseTestRun>,
    /// `testData`: TestPlan.testCase.testData, 0..*.
    pub test_data: Vec<TestPlanTestCaseTestData>,
    /// `assertion`: TestPlan.testCase.assertion, 0..*.
    pub assertion: Vec<TestPlanTestCaseAssertion>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestPlanTestCase 766: id extension modifier_extension sequence scope dependency test_run test_data assertion }

/// The [`TestPlan.testCase.assertion`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan.testCase.assertion)
/// element.
#[derive(Clone)]
pub struct TestPlanTestCaseAssertion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `object`: CodeableReference, 0..*.
    pub object: Vec<CodeableReference>,
    /// `result`: CodeableReference, 0..*.
    pub result: Vec<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestPlanTestCaseAssertion 767: id extension modifier_extension r#type object result }

/// The [`TestPlan.testCase.dependency`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan.testCase.dependency)
/// element.
#[derive(Clone)]
pub struct TestPlanTestCaseDependency {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `predecessor`: Reference, 0..1.
    pub predecessor: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestPlanTestCaseDependency 768: id extension modifier_extension description predecessor }

/// The [`TestPlan.testCase.testData`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan.testCase.testData)
/// element.
#[derive(Clone)]
pub struct TestPlanTestCaseTestData {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: Coding, 1..1.
    pub r#type: Option<Coding>,
    /// `content`: Reference, 0..1.
    pub content: Option<Reference>,
    /// `source[x]`: 0..1.
    pub source: Option<TestPlanTestCaseTestDataSource>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestPlanTestCaseTestData 769: id extension modifier_extension r#type content source }

/// The types of `TestPlan.testCase.testData.source[x]`.
#[derive(Clone)]
pub enum TestPlanTestCaseTestDataSource {
    /// `sourceString`
    String(String),
    /// `sourceReference`
    Reference(Reference),
}

choice! { TestPlanTestCaseTestDataSource "source": 0 String 1 Reference }

choice_from! { TestPlanTestCaseTestDataSource: String(String) Reference(Reference) }

/// The [`TestPlan.testCase.testRun`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan.testCase.testRun)
/// element.
#[derive(Clone)]
pub struct TestPlanTestCaseTestRun {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `narrative`: markdown, 0..1.
    pub narrative: Option<String>,
    /// `script`: TestPlan.testCase.testRun.script, 0..1.
    pub script: Option<TestPlanTestCaseTestRunScript>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestPlanTestCaseTestRun 770: id extension modifier_extension narrative script }

/// The
/// [`TestPlan.testCase.testRun.script`](https://hl7.org/fhir/R5/testplan-definitions.html#TestPlan.testCase.testRun.script)
/// element.
#[derive(Clone)]
pub struct TestPlanTestCaseTestRunScript {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `language`: CodeableConcept, 0..1.
    pub language: Option<CodeableConcept>,
    /// `source[x]`: 0..1.
    pub source: Option<TestPlanTestCaseTestRunScriptSource>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestPlanTestCaseTestRunScript 771: id extension modifier_extension language source }

/// The types of `TestPlan.testCase.testRun.script.source[x]`.
#[derive(Clone)]
pub enum TestPlanTestCaseTestRunScriptSource {
    /// `sourceString`
    String(String),
    /// `sourceReference`
    Reference(Reference),
}

choice! { TestPlanTestCaseTestRunScriptSource "source": 0 String 1 Reference }

choice_from! { TestPlanTestCaseTestRunScriptSource: String(String) Reference(Reference) }

resource!(TestPlan D2 D2 D7);

impl TestPlan {
    /// `identifier`: a token parameter on `TestPlan.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `scope`: a reference parameter on `TestPlan.scope`.
    pub const SCOPE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("scope");
    /// `status`: a token parameter on `TestPlan.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `url`: a uri parameter on `TestPlan.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
}

fhir_dsl_runtime::searchable!(TestPlan: );
