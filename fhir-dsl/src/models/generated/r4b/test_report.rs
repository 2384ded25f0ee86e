//! The TestReport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Contained, Extension, Extra, Identifier, Meta, Narrative, Reference, TestReportActionResult,
    TestReportParticipantType, TestReportResult, TestReportStatus, TestScript, parts,
};
use crate::{DateTime, Decimal, Param, kind};

/// The [`TestReport`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport) resource.
#[derive(Clone)]
pub struct TestReport {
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<TestReportStatus>,
    /// `testScript`: Reference, 1..1.
    pub test_script: Option<Reference<TestScript>>,
    /// `result`: code, 1..1.
    pub result: Option<TestReportResult>,
    /// `score`: decimal, 0..1.
    pub score: Option<Decimal>,
    /// `tester`: string, 0..1.
    pub tester: Option<String>,
    /// `issued`: dateTime, 0..1.
    pub issued: Option<DateTime>,
    /// `participant`: TestReport.participant, 0..*.
    pub participant: Vec<TestReportParticipant>,
    /// `setup`: TestReport.setup, 0..1.
    pub setup: Option<TestReportSetup>,
    /// `test`: TestReport.test, 0..*.
    pub test: Vec<TestReportTest>,
    /// `teardown`: TestReport.teardown, 0..1.
    pub teardown: Option<TestReportTeardown>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    TestReport 631: id meta implicit_rules language text contained extension modifier_extension identifier name status
    test_script result score tester issued participant setup test teardown
}

json!(TestReport);

/// The [`TestReport.participant`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.participant) element.
#[derive(Clone)]
pub struct TestReportParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<TestReportParticipantType>,
    /// `uri`: uri, 1..1.
    pub uri: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportParticipant 632: id extension modifier_extension r#type uri display }

/// The [`TestReport.setup`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.setup) element.
#[derive(Clone)]
pub struct TestReportSetup {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `action`: TestReport.setup.action, 1..*.
    pub action: Vec<TestReportSetupAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportSetup 633: id extension modifier_extension action }

/// The [`TestReport.setup.action`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.setup.action)
/// element.
#[derive(Clone)]
pub struct TestReportSetupAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `operation`: TestReport.setup.action.operation, 0..1.
    pub operation: Option<TestReportSetupActionOperation>,
    /// `assert`: TestReport.setup.action.assert, 0..1.
    pub assert: Option<TestReportSetupActionAssert>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportSetupAction 634: id extension modifier_extension operation assert }

/// The
/// [`TestReport.setup.action.assert`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.setup.action.assert)
/// element.
#[derive(Clone)]
pub struct TestReportSetupActionAssert {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `result`: code, 1..1.
    pub result: Option<TestReportActionResult>,
    /// `message`: markdown, 0..1.
    pub message: Option<String>,
    /// `detail`: string, 0..1.
    pub detail: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportSetupActionAssert 635: id extension modifier_extension result message detail }

/// The
/// [`TestReport.setup.action.operation`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.setup.action.operation)
/// element.
#[derive(Clone)]
pub struct TestReportSetupActionOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `result`: code, 1..1.
    pub result: Option<TestReportActionResult>,
    /// `message`: markdown, 0..1.
    pub message: Option<String>,
    /// `detail`: uri, 0..1.
    pub detail: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportSetupActionOperation 636: id extension modifier_extension result message detail }

/// The [`TestReport.teardown`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.teardown) element.
#[derive(Clone)]
pub struct TestReportTeardown {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `action`: TestReport.teardown.action, 1..*.
    pub action: Vec<TestReportTeardownAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportTeardown 637: id extension modifier_extension action }

/// The [`TestReport.teardown.action`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.teardown.action)
/// element.
#[derive(Clone)]
pub struct TestReportTeardownAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `operation`: TestReport.setup.action.operation, 1..1.
    pub operation: Option<TestReportSetupActionOperation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportTeardownAction 638: id extension modifier_extension operation }

/// The [`TestReport.test`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.test) element.
#[derive(Clone)]
pub struct TestReportTest {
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
    /// `action`: TestReport.test.action, 1..*.
    pub action: Vec<TestReportTestAction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportTest 639: id extension modifier_extension name description action }

/// The [`TestReport.test.action`](https://hl7.org/fhir/R4B/testreport-definitions.html#TestReport.test.action) element.
#[derive(Clone)]
pub struct TestReportTestAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `operation`: TestReport.setup.action.operation, 0..1.
    pub operation: Option<TestReportSetupActionOperation>,
    /// `assert`: TestReport.setup.action.assert, 0..1.
    pub assert: Option<TestReportSetupActionAssert>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TestReportTestAction 640: id extension modifier_extension operation assert }

resource!(TestReport D2 D1 D0);

impl TestReport {
    /// `identifier`: a token parameter on `TestReport.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `issued`: a date parameter on `TestReport.issued`.
    pub const ISSUED: Param<Self, kind::Date> = Param::new("issued");
    /// `participant`: a uri parameter on `TestReport.participant.uri`.
    pub const PARTICIPANT: Param<Self, kind::Uri> = Param::new("participant");
    /// `result`: a token parameter on `TestReport.result`.
    pub const RESULT: Param<Self, kind::Token<TestReportResult>> = Param::new("result");
    /// `tester`: a string parameter on `TestReport.tester`.
    pub const TESTER: Param<Self, kind::String> = Param::new("tester");
    /// `testscript`: a reference parameter on `TestReport.testScript`, to TestScript.
    pub const TESTSCRIPT: Param<Self, kind::Reference<TestScript>> = Param::new("testscript");
}

fhir_dsl_runtime::searchable!(TestReport: );
