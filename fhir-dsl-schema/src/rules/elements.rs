//! What `_elements` may name, what `_summary` keeps, and whether a parameter can have several values.

use super::listed;
use crate::{Element, Param, Schema, suggest};

/// Checks one entry of `_elements` in a search of `resource`: `status`, or `Patient.name` for an included type.
pub fn check_element(schema: &'static Schema, resource: &str, entry: &str) -> Result<(), String> {
    let (owner, name) = entry.split_once('.').unwrap_or((resource, entry));
    let Some(definition) = schema.type_def(owner).filter(|definition| definition.is_resource) else {
        return Err(match suggest::nearest(owner, schema.resource_names()) {
            Some(nearest) if owner.starts_with(char::is_uppercase) => {
                format!("`{owner}` is not a resource type; did you mean `{nearest}`?")
            }
            _ => format!(
                "`elements` takes top-level elements, such as `id` or `{resource}.id`, and `{entry}` is not one"
            ),
        });
    };
    let is_named = |element: &Element| match name.strip_prefix(element.name) {
        Some(suffix) => {
            suffix.is_empty() || element.choice.is_some() && element.types.iter().any(|ty| ty.suffix() == suffix)
        }
        None => false,
    };
    if definition.elements.iter().any(is_named) {
        return Ok(());
    }
    let names = definition.elements.iter().map(|element| element.name);
    Err(match suggest::nearest(name, names.clone()) {
        Some(nearest) => format!("{owner} has no top-level element `{name}`; did you mean `{nearest}`?"),
        None => format!("{owner} has no top-level element `{name}`; its elements are {}", listed(names)),
    })
}

/// Whether a server keeps this top-level element under `_summary=mode`. With `count` there is no row to lose it.
pub fn summary_keeps(mode: &str, element: &Element) -> bool {
    match mode {
        "true" => element.summary || element.required,
        "text" => element.required || matches!(element.name, "id" | "meta" | "text"),
        "data" => element.name != "text",
        _ => true,
    }
}

/// Whether one `resource` can hold several values of `param`, as far as its definition tells.
pub fn may_repeat(schema: &'static Schema, resource: &str, param: &Param) -> bool {
    let [route] = param.routes.as_slice() else { return true };
    let mut owner = resource;
    param.opaque
        || route.elements().into_iter().any(|name| {
            let Some(element) = schema.type_def(owner).and_then(|owner| owner.element(name)) else { return true };
            owner = element.types.first().map_or("", |ty| ty.name);
            element.repeats
        })
}
