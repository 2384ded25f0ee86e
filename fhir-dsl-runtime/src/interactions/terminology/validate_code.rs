//! `$validate-code`: whether a code is in a code system or a value set.

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Issue, Result};
use fhir_dsl_core::json::Node;

use super::inputs::{Inputs, terminology_request};
use super::outputs::Outputs;
use crate::client::{Client, content};

impl<V> Client<V> {
    /// Asks whether a code is in its system, or with [`in_value_set`](ValidateCode::in_value_set), in a value set. The
    /// system's URL may end in `|version`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"[{"resourceType": "CodeSystem", "url": "urn:diseases", "content": "complete",
    /// # "hierarchyMeaning": "is-a", "concept": [{"code": "flu"},
    /// # {"code": "dm", "display": "Diabetes", "concept": [{"code": "dm2", "display": "Type 2 diabetes"}]}]},
    /// # {"resourceType": "ValueSet", "url": "urn:diabetes", "compose": {"include": [
    /// # {"system": "urn:diseases", "filter": [{"property": "concept", "op": "is-a", "value": "dm"}]}]}}]"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// assert!(client.validate_code("urn:diseases", "flu").await?.is_valid);
    /// assert!(!client.validate_code("urn:diseases", "flu").in_value_set("urn:diabetes").await?.is_valid);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// An invalid code is not an error, so look at `is_valid`. `NotFound` if the server's verdict says that it lacks
    /// the code system or the value set. It also fails if the request does.
    pub fn validate_code(&self, system: impl AsRef<str>, code: impl AsRef<str>) -> ValidateCode {
        let mut inputs = Inputs::new(self.core());
        inputs.text("code", "valueCode", code.as_ref());
        ValidateCode { inputs, system: system.as_ref().to_owned(), value_set: None }
    }
}

/// A request for a [`CodeValidation`].
#[must_use = "a request does nothing until it is awaited"]
pub struct ValidateCode {
    inputs: Inputs,
    system: String,
    value_set: Option<String>,
}

/// A server's verdict on a code.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[must_use = "a code that is not valid is no error; look at `is_valid`"]
pub struct CodeValidation {
    /// Whether the code is valid there, with its display if one was given.
    pub is_valid: bool,
    /// Why not, or a remark.
    pub message: Option<String>,
    /// The text to show for the code.
    pub display: Option<String>,
    /// Whether the server says that the code is no longer in use. It may still be valid.
    pub is_inactive: bool,
    /// The details, from a server that sends them.
    pub issues: Vec<Issue>,
}

impl ValidateCode {
    /// Asks whether it is in the value set with this URL, which may end in `|version`.
    pub fn in_value_set(mut self, value_set: impl AsRef<str>) -> Self {
        self.value_set = Some(value_set.as_ref().to_owned());
        self
    }

    /// Has this display checked too.
    pub fn display(mut self, display: impl AsRef<str>) -> Self {
        self.inputs.text("display", "valueString", display.as_ref());
        self
    }

    /// Checks and gives the display in this language, such as `de`.
    pub fn language(mut self, language: impl AsRef<str>) -> Self {
        self.inputs.text("displayLanguage", "valueCode", language.as_ref());
        self
    }

    async fn send(mut self) -> Result<CodeValidation> {
        let Some(value_set) = &self.value_set else {
            self.inputs.canonical("url", "version", &self.system);
            return self.inputs.send("CodeSystem/$validate-code", "Parameters", read).await;
        };
        self.inputs.canonical("url", "valueSetVersion", value_set);
        self.inputs.canonical("system", "systemVersion", &self.system);
        self.inputs.send("ValueSet/$validate-code", "Parameters", read).await
    }
}

terminology_request!(ValidateCode -> CodeValidation);

#[inline]
fn read(answer: Node<'_>) -> Result<CodeValidation> {
    let outputs = Outputs::of(answer)?;
    let (is_valid, outcome) = (outputs.result()?, outputs.value("issues")?.and_then(content::outcome));
    let issues = outcome.as_ref().map_or_else(Vec::new, |outcome| outcome.issues().to_vec());
    // Such a `false` says nothing about the code.
    if !is_valid && issues.iter().any(|issue| issue.code == "not-found" && issue.severity.is_failure()) {
        let error = Error::new(ErrorKind::NotFound, "the server cannot tell, since it lacks a definition");
        return Err(outcome.into_iter().fold(error, Error::with_outcome));
    }
    let is_inactive = outputs.flag("inactive")? == Some(true);
    Ok(CodeValidation {
        is_valid,
        message: outputs.text("message")?,
        display: outputs.text("display")?,
        is_inactive,
        issues,
    })
}
