//! Rewrites the links between a Bundle's entries, once their ids are known.

use std::collections::HashMap;

use fhir_dsl_core::model::{primitive_extension, split_reference};
use fhir_dsl_schema::Schema;

use crate::json::Json;

/// From a `fullUrl` or a conditional reference to `Type/id`.
pub type ReferenceMap = HashMap<String, String>;

/// Rewrites references, URIs and the narrative's links. Strings and canonicals stay, as FHIR says.
///
/// A relative reference is read against the base of `full_url`, which is that of the resource's own entry.
pub fn rename(schema: &'static Schema, resource: &mut Json, full_url: Option<&str>, renames: &ReferenceMap) {
    let base = full_url.and_then(base_of);
    visit(schema, "Resource", resource, &mut |ty, text| match ty {
        "Reference" => {
            let new = renames.get(text).or_else(|| renames.get(&format!("{}{text}", base?)));
            new.into_iter().for_each(|new| text.clone_from(new));
        }
        "uri" | "url" | "oid" | "uuid" => renames.get(text).into_iter().for_each(|new| text.clone_from(new)),
        "xhtml" => {
            let parts: Vec<&str> = text.split('"').collect();
            let follows_link =
                |index: usize| index > 0 && ["href=", "src="].iter().any(|name| parts[index - 1].ends_with(name));
            let renamed = |(index, part): (usize, &&str)| {
                renames.get(*part).filter(|_| follows_link(index)).map_or(part.to_string(), String::clone)
            };
            *text = parts.iter().enumerate().map(renamed).collect::<Vec<_>>().join("\"");
        }
        _ => {}
    });
}

/// What comes before `Type/id` in a RESTful URL.
fn base_of(url: &str) -> Option<&str> {
    let (kind, id) = split_reference(url)?;
    url.strip_suffix(&format!("{kind}/{id}"))
}

/// The text of every literal reference.
pub fn literal_references(schema: &'static Schema, resource: &mut Json) -> Vec<String> {
    let mut found = Vec::new();
    visit(schema, "Resource", resource, &mut |ty, text| found.extend((ty == "Reference").then(|| text.clone())));
    found
}

/// Calls `each` with every string and its type; that of `Reference.reference` is given as `Reference`.
fn visit(schema: &'static Schema, ty: &str, json: &mut Json, each: &mut dyn FnMut(&str, &mut String)) {
    let ty = if ty == "Resource" {
        json.text_of("resourceType").and_then(|name| schema.resource_name(name)).unwrap_or(ty)
    } else {
        ty
    };
    match json {
        Json::String(text) => each(ty, text),
        Json::Array(items) => items.iter_mut().for_each(|item| visit(schema, ty, item, each)),
        // The links inside a stored Bundle are its own.
        Json::Object(_) if ty == "Bundle" => {}
        Json::Object(members) => {
            for (key, member) in members {
                let inner = match (ty, key.as_str()) {
                    ("Reference", "reference") => Some("Reference"),
                    _ if primitive_extension::owner(key).is_some() => Some("Element"),
                    _ => schema.type_def(ty).and_then(|def| def.member(key)).map(|(_, inner)| inner.name),
                };
                inner.into_iter().for_each(|inner| visit(schema, inner, member, each));
            }
        }
        _ => {}
    }
}
