//! JSON Patch and FHIRPath Patch.

use std::borrow::Cow;
use std::fmt;

use fhir_dsl_core::error::{Error, Result};
use fhir_dsl_core::json::{self, Document, Kind, write_string};
use fhir_dsl_core::model::Resource;
use fhir_dsl_core::seal::Seal;
use fhir_dsl_schema::Schema;
use serde::Serialize;

use super::change::{Content, JSON_PATCH, refuse, resource_json};
use crate::client::call::FHIR_JSON;

/// A [`JsonPatch`] or a [`FhirPathPatch`]. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a patch",
    label = "expected a `JsonPatch` or a `FhirPathPatch`"
)]
pub trait Patch {
    #[doc(hidden)]
    fn content(&self, schema: &'static Schema, _: Seal) -> Result<Content>;
}

fn quoted(text: &str) -> String {
    let mut out = String::new();
    write_string(&mut out, text);
    out
}

fn serialized(value: &(impl Serialize + ?Sized)) -> Result<String> {
    serde_json::to_string(value).map_err(|error| refuse("a patch's value cannot be written as JSON").with_source(error))
}

fn empty() -> Error {
    refuse("the patch has no operations")
}

/// The operations with commas between them, or the first mistake among them.
fn joined(operations: &[Result<String>]) -> Result<String> {
    let operations = operations.iter().cloned().collect::<Result<Vec<_>>>()?;
    if operations.is_empty() { Err(empty()) } else { Ok(operations.join(",")) }
}

/// Changes to a resource's JSON, by RFC 6902. A path is a JSON Pointer, such as `/name/0/family`.
///
/// A value is anything that serde can write, which every model is.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "active": true}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::{JsonPatch, r4::Patient};
///
/// let patch = JsonPatch::new().test("/active", &true).replace("/active", &false);
/// client.patch::<Patient>("ann", &patch).await?;
/// assert_eq!(client.read::<Patient>("ann").await?.active, Some(false));
/// # Ok(()) }
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct JsonPatch(Vec<Result<String>>);

impl JsonPatch {
    /// A patch with no operations yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// A patch that is JSON already: an array of operations.
    pub fn from_json(bytes: impl AsRef<[u8]>) -> Result<Self> {
        Self::parse(bytes.as_ref())
    }

    fn parse(bytes: &[u8]) -> Result<Self> {
        let document = Document::parse(json::text(Cow::Borrowed(bytes), None)?, json::MAX_DEPTH)?;
        let mut operations = Vec::new();
        for operation in document.root().items()? {
            let (operation, mut text) = (operation?, String::new());
            operation.expect(Kind::Object)?;
            operation.write_compact(&mut text)?;
            operations.push(Ok(text));
        }
        Ok(Self(operations))
    }

    /// Sets a member, or inserts into a list. The index `-` is a list's end.
    pub fn add(self, path: &str, value: &(impl Serialize + ?Sized)) -> Self {
        self.with("add", path, Some(("value", serialized(value))))
    }

    /// Replaces what is there.
    pub fn replace(self, path: &str, value: &(impl Serialize + ?Sized)) -> Self {
        self.with("replace", path, Some(("value", serialized(value))))
    }

    /// Removes what is there.
    pub fn remove(self, path: &str) -> Self {
        self.with("remove", path, None)
    }

    /// Fails the whole patch unless this value is there.
    pub fn test(self, path: &str, value: &(impl Serialize + ?Sized)) -> Self {
        self.with("test", path, Some(("value", serialized(value))))
    }

    /// Copies what is at `from`.
    pub fn copy(self, from: &str, to: &str) -> Self {
        self.with("copy", to, Some(("from", pointer(from))))
    }

    /// Moves what is at `from`.
    pub fn move_to(self, from: &str, to: &str) -> Self {
        self.with("move", to, Some(("from", pointer(from))))
    }

    fn with(mut self, op: &str, path: &str, argument: Option<(&str, Result<String>)>) -> Self {
        let argument =
            argument.map_or(Ok(String::new()), |(name, json)| json.map(|json| format!(",\"{name}\":{json}")));
        self.0.push(pointer(path).and_then(|path| Ok(format!(r#"{{"op":"{op}","path":{path}{}}}"#, argument?))));
        self
    }
}

fn pointer(path: &str) -> Result<String> {
    if !path.starts_with('/') {
        return Err(refuse("a JSON Patch path starts with `/`, as in `/name/0/family`"));
    }
    Ok(quoted(path))
}

impl Patch for JsonPatch {
    fn content(&self, _: &'static Schema, _: Seal) -> Result<Content> {
        Ok(Content { media_type: JSON_PATCH, json: format!("[{}]", joined(&self.0)?) })
    }
}

/// Changes to a resource's elements, found by FHIRPath such as `Patient.name.where(use = 'old')`.
///
/// A value comes with the name of its FHIR type, such as `boolean`, `date` or `HumanName`.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::{FhirPathPatch, r4::Patient};
///
/// let patch = FhirPathPatch::new().add("Patient", "birthDate", "date", "1984-07");
/// client.patch::<Patient>("ann", &patch).await?;
/// assert_eq!(client.read::<Patient>("ann").await?.birth_date, Some("1984-07".into()));
/// # Ok(()) }
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct FhirPathPatch {
    /// Members of `Parameters.parameter`.
    operations: Vec<Result<String>>,
    /// The types of the values, to be checked once the FHIR version is known.
    value_types: Vec<String>,
}

impl FhirPathPatch {
    /// A patch with no operations yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// A patch that is a Parameters resource already. This is the way to add a backbone element, which takes nested
    /// parts.
    pub fn from_parameters(parameters: &impl Resource) -> Result<Self> {
        Self::parse(resource_json(parameters))
    }

    fn parse(json: String) -> Result<Self> {
        let document = Document::parse(json, json::MAX_DEPTH)?;
        let operations = document.root().get("parameter")?.ok_or_else(empty)?.items()?;
        let operations = operations.map(|operation| Ok(operation?.raw().to_owned())).collect();
        Ok(Self { operations, value_types: Vec::new() })
    }

    /// Adds the element `name` to the one element at `path`.
    pub fn add(self, path: &str, name: &str, value_type: &str, value: &(impl Serialize + ?Sized)) -> Self {
        self.with("add", path, &[part("name", "String", &quoted(name))], Some((value_type, serialized(value))))
    }

    /// Inserts into the list at `path`, at `index`.
    pub fn insert(self, path: &str, index: usize, value_type: &str, value: &(impl Serialize + ?Sized)) -> Self {
        self.with("insert", path, &[part("index", "Integer", &index)], Some((value_type, serialized(value))))
    }

    /// Replaces the one element at `path`.
    pub fn replace(self, path: &str, value_type: &str, value: &(impl Serialize + ?Sized)) -> Self {
        self.with("replace", path, &[], Some((value_type, serialized(value))))
    }

    /// Deletes the one element at `path`, if there is one.
    pub fn delete(self, path: &str) -> Self {
        self.with("delete", path, &[], None)
    }

    /// Moves an item within the list at `path`.
    pub fn move_to(self, path: &str, source: usize, destination: usize) -> Self {
        let places = [part("source", "Integer", &source), part("destination", "Integer", &destination)];
        self.with("move", path, &places, None)
    }

    fn with(mut self, kind: &str, path: &str, more: &[String], value: Option<(&str, Result<String>)>) -> Self {
        let mut parts = vec![Ok(part("type", "Code", &quoted(kind))), Ok(part("path", "String", &quoted(path)))];
        parts.extend(more.iter().cloned().map(Ok));
        if let Some((value_type, json)) = value {
            let mut letters = value_type.chars();
            let suffix: String =
                letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect();
            parts.push(json.map(|json| part("value", &suffix, &json)));
            self.value_types.push(suffix);
        }
        let parts = parts.into_iter().collect::<Result<Vec<_>>>();
        self.operations.push(parts.map(|parts| format!(r#"{{"name":"operation","part":[{}]}}"#, parts.join(","))));
        self
    }

    fn parameters(&self, schema: &'static Schema) -> Result<String> {
        let parameter = schema.type_def("Parameters.parameter");
        for name in &self.value_types {
            if parameter.is_none_or(|parameter| parameter.member(&format!("value{name}")).is_none()) {
                return Err(refuse(
                    "a FHIRPath Patch names a type that a parameter cannot hold; the type comes before the value, \
                     and is written like `boolean`, `dateTime` or `HumanName`",
                ));
            }
        }
        Ok(format!(r#"{{"resourceType":"Parameters","parameter":[{}]}}"#, joined(&self.operations)?))
    }
}

fn part(name: &str, suffix: &str, json: &dyn fmt::Display) -> String {
    format!(r#"{{"name":"{name}","value{suffix}":{json}}}"#)
}

impl Patch for FhirPathPatch {
    fn content(&self, schema: &'static Schema, _: Seal) -> Result<Content> {
        Ok(Content { media_type: FHIR_JSON, json: self.parameters(schema)? })
    }
}

impl fmt::Debug for JsonPatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("JsonPatch").field("operations", &self.0.len()).finish()
    }
}

impl fmt::Debug for FhirPathPatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FhirPathPatch").field("operations", &self.operations.len()).finish()
    }
}
