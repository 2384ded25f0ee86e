//! The OperationOutcome resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Contained, Extension, Extra, IssueSeverity, IssueType, Meta, Narrative, parts};

/// The [`OperationOutcome`](https://hl7.org/fhir/R5/operationoutcome-definitions.html#OperationOutcome) resource.
#[derive(Clone)]
pub struct OperationOutcome {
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
    /// `issue`: OperationOutcome.issue, 1..*.
    pub issue: Vec<OperationOutcomeIssue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { OperationOutcome 566: id meta implicit_rules language text contained extension modifier_extension issue }

json!(OperationOutcome);

/// The [`OperationOutcome.issue`](https://hl7.org/fhir/R5/operationoutcome-definitions.html#OperationOutcome.issue)
/// element.
#[derive(Clone)]
pub struct OperationOutcomeIssue {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `severity`: code, 1..1.
    pub severity: Option<IssueSeverity>,
    /// `code`: code, 1..1.
    pub code: Option<IssueType>,
    /// `details`: CodeableConcept, 0..1.
    pub details: Option<CodeableConcept>,
    /// `diagnostics`: string, 0..1.
    pub diagnostics: Option<String>,
    /// `location`: string, 0..*.
    pub location: Vec<String>,
    /// `expression`: string, 0..*.
    pub expression: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    OperationOutcomeIssue 567: id extension modifier_extension severity code details diagnostics location expression
}

resource!(OperationOutcome D1 D5 D1);

fhir_dsl_runtime::searchable!(OperationOutcome: );
