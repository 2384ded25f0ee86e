//! `CodeSystem/$lookup`: what a code system says of one code.

use fhir_dsl_core::error::Result;
use fhir_dsl_core::json::Node;

use super::inputs::{Inputs, terminology_request};
use super::outputs::{Outputs, unexpected};
use crate::client::Client;

impl<V> Client<V> {
    /// Looks up a code's display text, its other names (designations) and its properties. The system's URL may end in
    /// `|version`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "CodeSystem", "url": "urn:diseases", "content": "complete",
    /// # "hierarchyMeaning": "is-a", "concept": [{"code": "flu"},
    /// # {"code": "dm", "display": "Diabetes", "concept": [{"code": "dm2", "display": "Type 2 diabetes"}]}]}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// let details = client.lookup("urn:diseases", "dm2").await?;
    /// assert_eq!(details.display.as_deref(), Some("Type 2 diabetes"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// It fails if the request does, as when the server lacks the system or the code. The kind follows the server's
    /// status. `UnexpectedResponse` if the answer is not that of a `$lookup`.
    pub fn lookup(&self, system: impl AsRef<str>, code: impl AsRef<str>) -> Lookup {
        let mut inputs = Inputs::new(self.core());
        inputs.canonical("system", "version", system.as_ref());
        inputs.text("code", "valueCode", code.as_ref());
        Lookup { inputs }
    }
}

/// A request for the [`CodeDetails`] of a code. One that the system lacks is an error.
#[must_use = "a request does nothing until it is awaited"]
pub struct Lookup {
    inputs: Inputs,
}

/// What a code system says of one code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CodeDetails {
    /// The code system's name.
    pub system_name: Option<String>,
    /// The code system's version.
    pub version: Option<String>,
    /// The text to show for the code.
    pub display: Option<String>,
    /// What it means.
    pub definition: Option<String>,
    /// Its other names.
    pub designations: Vec<Designation>,
    /// Its properties, such as `parent`, `child` and `inactive`.
    pub properties: Vec<Property>,
}

/// Another name for a code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Designation {
    /// Its language.
    pub language: Option<String>,
    /// The code that says what kind of name it is.
    pub use_code: Option<String>,
    /// The name.
    pub value: String,
}

/// A property of a code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Property {
    /// Which property it is.
    pub code: String,
    /// Its value as text, such as `true` or `1.50`. For a Coding, that is the code.
    pub value: Option<String>,
    /// The properties that it groups, as SNOMED CT's relationship groups do.
    pub subproperties: Vec<Property>,
}

impl CodeDetails {
    /// The values of the properties with this code.
    #[inline]
    pub fn property<'a>(&'a self, code: &str) -> impl Iterator<Item = &'a str> {
        self.properties
            .iter()
            .filter(move |property| property.code == code)
            .filter_map(|property| property.value.as_deref())
    }
}

impl Lookup {
    /// Asks for this property, or for all by `*`. A further call adds another. With none, the server chooses.
    pub fn property(mut self, code: impl AsRef<str>) -> Self {
        let code = self.inputs.quoted("property", code.as_ref());
        self.inputs.add("property", "valueCode", &code);
        self
    }

    /// Asks for the display in this language, such as `de`.
    pub fn language(mut self, language: impl AsRef<str>) -> Self {
        self.inputs.text("displayLanguage", "valueCode", language.as_ref());
        self
    }

    async fn send(self) -> Result<CodeDetails> {
        self.inputs.send("CodeSystem/$lookup", "Parameters", read).await
    }
}

terminology_request!(Lookup -> CodeDetails);

#[inline]
fn read(answer: Node<'_>) -> Result<CodeDetails> {
    let outputs = Outputs::of(answer)?;
    let (system_name, display) = (outputs.text("name")?, outputs.text("display")?);
    if system_name.is_none() && display.is_none() {
        return Err(unexpected("has neither a `name` nor a `display`"));
    }
    let designation = |parts: Result<Outputs<'_>>| {
        let parts = parts?;
        let value = parts.text("value")?.ok_or_else(|| unexpected("has a designation with no value"))?;
        Ok(Designation { language: parts.text("language")?, use_code: parts.text("use")?, value })
    };
    let properties = properties(&outputs, "property")?;
    // Before R5, the definition is a property.
    let as_property = || properties.iter().find(|property| property.code == "definition")?.value.clone();
    Ok(CodeDetails {
        system_name,
        version: outputs.text("version")?,
        display,
        definition: outputs.text("definition")?.or_else(as_property),
        designations: outputs.parts("designation").map(designation).collect::<Result<_>>()?,
        properties,
    })
}

#[inline]
fn properties(owner: &Outputs<'_>, name: &'static str) -> Result<Vec<Property>> {
    let property = |parts: Result<Outputs<'_>>| {
        let parts = parts?;
        let code = parts.text("code")?.ok_or_else(|| unexpected("has a property with no code"))?;
        Ok(Property { code, value: parts.text("value")?, subproperties: properties(&parts, "subproperty")? })
    };
    owner.parts(name).map(property).collect()
}
