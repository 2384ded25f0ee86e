//! A result whose type is known only at run time, and JSON that several expressions share.

use std::borrow::Cow;
use std::fmt;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::Type;
use serde::{Serialize, Serializer};

use crate::error::Result;
use crate::fhirpath::Value;
use crate::fhirpath::functions::Quantity;
use crate::json::{self, Document, JsonError, Kind, write_string};
use crate::model::{FromJson, replay};

/// One value that an expression gave, of any type. It serializes as its JSON.
#[derive(Clone, PartialEq, Eq)]
pub struct PathValue {
    type_name: &'static str,
    content: Content,
}

#[derive(Clone, PartialEq, Eq)]
enum Content {
    Boolean(bool),
    /// What a JSON string holds.
    Text(String),
    Json(String),
}

impl PathValue {
    /// Its FHIR type: `dateTime`, `HumanName`, `Patient.contact`. A computed value has the type that would hold it, such
    /// as `integer` for a count.
    pub fn type_name(&self) -> &str {
        self.type_name
    }

    /// Its text, if JSON writes it as a string, as it does codes and dates too.
    pub fn as_str(&self) -> Option<&str> {
        if let Content::Text(text) = &self.content { Some(text) } else { None }
    }

    /// Its value, if it is a boolean.
    pub fn as_bool(&self) -> Option<bool> {
        if let Content::Boolean(flag) = self.content { Some(flag) } else { None }
    }

    /// Its JSON. That of a primitive with only extensions is `null`.
    pub fn to_json(&self) -> String {
        let mut json = String::new();
        match &self.content {
            Content::Boolean(flag) => json = flag.to_string(),
            Content::Text(text) => write_string(&mut json, text),
            Content::Json(text) => json.clone_from(text),
        }
        json
    }

    /// Reads it as a model or a primitive, such as `HumanName`, `Decimal` or `f64`.
    pub fn decode<T: FromJson>(&self) -> Result<T> {
        Ok(self.read()?)
    }

    pub(super) fn read<T: FromJson>(&self) -> std::result::Result<T, JsonError> {
        T::from_node(Document::parse(self.to_json(), json::MAX_DEPTH)?.root(), self.type_name)
    }

    pub(crate) fn new(schema: &Schema, value: &Value<'_>) -> std::result::Result<Self, JsonError> {
        let mut json = String::new();
        let content = match *value {
            Value::Item(item) => match item.node.kind() {
                Kind::String => Content::Text(item.node.str()?.into_owned()),
                Kind::Null => Content::Json("null".to_owned()),
                Kind::Bool => Content::Boolean(item.node.bool()?),
                _ => item.node.write_compact(&mut json).map(|()| Content::Json(json))?,
            },
            Value::Boolean(flag) => Content::Boolean(flag),
            Value::Integer(_) | Value::Decimal(_) => Content::Json(value.to_text().unwrap_or_default()),
            Value::Quantity(quantity) => Content::Json(quantity.to_json()),
            Value::TypeInfo(ty) => {
                let namespace = if matches!(ty, Type::System(_)) { "System" } else { "FHIR" };
                Content::Json(format!("{{\"namespace\":\"{namespace}\",\"name\":\"{}\"}}", ty.name(schema)))
            }
            _ => Content::Text(value.to_text().unwrap_or_default()),
        };
        Ok(Self { type_name: value.ty().fhir_name(schema), content })
    }
}

impl Serialize for PathValue {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match &self.content {
            Content::Boolean(flag) => serializer.serialize_bool(*flag),
            Content::Text(text) => serializer.serialize_str(text),
            Content::Json(json) => replay(json.clone(), serializer),
        }
    }
}

/// Text is written bare, and anything else as its JSON.
impl fmt::Display for PathValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.content {
            Content::Boolean(flag) => flag.fmt(f),
            Content::Text(text) | Content::Json(text) => text.fmt(f),
        }
    }
}

impl fmt::Debug for PathValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.type_name, self.to_json())
    }
}

/// A resource's JSON with its index, which any number of expressions can then read without parsing it again.
#[derive(Clone, Debug)]
pub struct IndexedJson<'a>(pub(super) Document<'a>);

impl<'a> IndexedJson<'a> {
    /// Indexes the JSON of one resource.
    pub fn new(json: &'a (impl AsRef<[u8]> + ?Sized)) -> Result<Self> {
        Self::of(json.as_ref())
    }

    pub(super) fn of(json: &'a [u8]) -> Result<Self> {
        Ok(Self(Document::parse(json::text(Cow::Borrowed(json), None)?, json::MAX_DEPTH)?))
    }

    pub(super) fn of_model(model: &dyn crate::model::ToJson) -> Result<Self> {
        let mut json = String::with_capacity(1024);
        model.write_json(&mut json);
        Ok(Self(Document::parse(json, json::MAX_DEPTH)?))
    }
}

impl Quantity<'_> {
    /// The JSON of the FHIR Quantity that holds it.
    pub(crate) fn to_json(self) -> String {
        let mut json = format!("{{\"value\":{},\"unit\":", self.number);
        write_string(&mut json, self.unit);
        if let Some((system, code)) = self.coding() {
            json += &format!(",\"system\":\"{system}\",\"code\":");
            write_string(&mut json, code);
        }
        json + "}"
    }
}
