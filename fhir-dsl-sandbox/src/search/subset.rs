//! `_summary` and `_elements`: the part of a resource that is sent.

use fhir_dsl_core::matching::Record;
use fhir_dsl_core::model::primitive_extension;
use fhir_dsl_schema::rules::summary_keeps;
use fhir_dsl_schema::{Element, Schema};

use crate::database::Database;
use crate::error::{HttpError, Result};
use crate::json::{Json, object};

#[derive(Default)]
pub enum Subset {
    #[default]
    Whole,
    Summary,
    Text,
    Data,
    /// Element names, each with the type that it is for; one without is for the matches.
    Elements(Vec<(Option<&'static str>, String)>),
}

impl Subset {
    /// Takes in one `_summary` or `_elements` of a request for the types `kinds`.
    pub fn add(&mut self, db: &Database, kinds: &[&'static str], name: &str, value: &str) -> Result<()> {
        match (name, value, &mut *self) {
            ("_summary", "false", _) => {}
            ("_summary", "true", Self::Whole) => *self = Self::Summary,
            ("_summary", "text", Self::Whole) => *self = Self::Text,
            ("_summary", "data", Self::Whole) => *self = Self::Data,
            ("_summary", _, Self::Whole) => {
                return Err(HttpError::invalid("the value must be true, text, data, count or false"));
            }
            ("_elements", _, Self::Whole) => *self = Self::Elements(elements(db, kinds, value)?),
            ("_elements", _, Self::Elements(earlier)) => earlier.extend(elements(db, kinds, value)?),
            _ => return Err(HttpError::cannot_evaluate("`_summary` beside another `_summary` or `_elements`")),
        }
        Ok(())
    }

    pub fn apply(&self, schema: &'static Schema, record: Record<'_>, is_match: bool) -> Result<Json> {
        let (kind, resource) = (record.kind, || Json::from_node(record.node));
        let mut trimmed = match self {
            Self::Whole => return Ok(Json::Raw(record.node.raw().to_owned())),
            Self::Summary => summary(schema, kind, &resource()?),
            Self::Text => keep(schema, kind, &resource()?, |element, _| summary_keeps("text", element)),
            Self::Data => keep(schema, kind, &resource()?, |element, _| summary_keeps("data", element)),
            Self::Elements(names) => {
                let names: Vec<_> = names.iter().filter(|(of, _)| of.map_or(is_match, |of| of == kind)).collect();
                if names.is_empty() {
                    return Ok(Json::Raw(record.node.raw().to_owned()));
                }
                let is_named = |text: &str| names.iter().any(|(_, name)| name == text);
                keep(schema, kind, &resource()?, |element, key| {
                    element.required || element.modifier || is_named(element.name) || is_named(key)
                })
            }
        };
        let mut meta = trimmed.take("meta");
        let system = "http://terminology.hl7.org/CodeSystem/v3-ObservationValue";
        meta.push("tag", object! { "system": system, "code": "SUBSETTED" });
        trimmed.set("meta", meta);
        Ok(trimmed)
    }
}

fn elements(db: &Database, kinds: &[&'static str], value: &str) -> Result<Vec<(Option<&'static str>, String)>> {
    let read = |item: &str| {
        let (of, name) = match item.split_once('.') {
            Some((kind, name)) => (Some(db.resource_type(kind)?), name),
            None => (None, item),
        };
        let mut types =
            of.as_ref().map_or(kinds, std::slice::from_ref).iter().filter_map(|kind| db.schema.type_def(kind));
        if name != "resourceType" && !types.any(|def| def.element(name).is_some() || def.member(name).is_some()) {
            return Err(HttpError::invalid(format!("`{item}` is not a top-level element")));
        }
        Ok((of, name.to_owned()))
    };
    value.split(',').map(read).collect()
}

/// The members that `wanted` picks, with their primitive extensions, and those that identify a resource.
fn keep(schema: &'static Schema, ty: &str, object: &Json, wanted: impl Fn(&Element, &str) -> bool) -> Json {
    let is_kept = |key: &str| {
        let member = schema.type_def(ty).and_then(|def| def.member(key));
        matches!(key, "resourceType" | "id" | "meta") || member.is_some_and(|(element, _)| wanted(element, key))
    };
    let members = object.members().iter().filter(|(key, _)| is_kept(primitive_extension::owner(key).unwrap_or(key)));
    Json::Object(members.cloned().collect())
}

/// Nested elements have summary flags of their own. A datatype is sent whole, but for an Attachment's data.
fn summary(schema: &'static Schema, ty: &str, object: &Json) -> Json {
    let kept = keep(schema, ty, object, |element, _| summary_keeps("true", element) || element.modifier);
    let summarize = |(key, value): &(String, Json)| {
        let member = schema.type_def(ty).and_then(|def| def.member(key));
        let value = match (member.map(|(_, ty)| ty.name).filter(|ty| ty.contains('.') || *ty == "Attachment"), value) {
            (Some(ty), Json::Array(items)) => Json::Array(
                items.iter().map(|item| summary(schema, ty, item)).filter(|item| !item.is_absent()).collect(),
            ),
            (Some(ty), _) => summary(schema, ty, value),
            (None, _) => value.clone(),
        };
        (key.clone(), value)
    };
    Json::of_present(kept.members().iter().map(summarize).collect())
}
