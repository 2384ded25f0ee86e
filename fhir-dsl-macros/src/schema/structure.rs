//! A StructureDefinition as its JSON has it.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use crate::profile::pattern::Pattern;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct StructureDefinition {
    pub url: String,
    /// The resource type or datatype that it narrows.
    #[serde(rename = "type")]
    pub type_name: String,
    pub base_definition: Option<String>,
    pub snapshot: Option<ElementList>,
    /// It is parsed only where there is no snapshot.
    pub differential: Option<Box<RawValue>>,
}

#[derive(Deserialize)]
pub struct ElementList {
    #[serde(default)]
    pub element: Vec<ElementDefinition>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ElementDefinition {
    #[serde(default)]
    pub id: String,
    #[serde(default)]
    pub path: String,
    pub slice_name: Option<String>,
    pub min: Option<u32>,
    pub max: Option<String>,
    #[serde(default, rename = "type")]
    pub types: Vec<TypeRef>,
    pub slicing: Option<Slicing>,
    pub binding: Option<Binding>,
    #[serde(default)]
    pub constraint: Vec<Constraint>,
    /// `fixed[x]` and `pattern[x]` are among these, and may hold any JSON.
    #[serde(flatten)]
    others: BTreeMap<String, Value>,
}

/// In these lists, an item that has only extensions is a `null`.
#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct TypeRef {
    pub code: String,
    pub profile: Vec<Option<String>>,
    pub target_profile: Vec<Option<String>>,
}

#[derive(Clone, Deserialize)]
pub struct Slicing {
    #[serde(default)]
    pub discriminator: Vec<Discriminator>,
    pub rules: Option<String>,
}

#[derive(Clone, Deserialize)]
pub struct Discriminator {
    #[serde(rename = "type")]
    pub kind: String,
    pub path: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Binding {
    pub strength: String,
    pub value_set: Option<String>,
}

/// An invariant.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
#[cfg_attr(not(feature = "fhirpath"), allow(dead_code))]
pub struct Constraint {
    pub key: String,
    pub severity: String,
    pub human: String,
    pub expression: String,
}

impl StructureDefinition {
    /// The elements of its differential, each with an id. A profile that adds nothing to its base has none.
    pub fn differences(&self) -> Result<Vec<ElementDefinition>, String> {
        let Some(json) = &self.differential else { return Ok(Vec::new()) };
        let list: ElementList = serde_json::from_str(json.get()).map_err(|error| {
            format!("its differential is not valid: {:.200} of the differential", error.to_string())
        })?;
        with_ids(list.element)
    }
}

/// Ids are optional. Without them, an element is inside the slices that were last started along its path.
fn with_ids(mut elements: Vec<ElementDefinition>) -> Result<Vec<ElementDefinition>, String> {
    if elements.iter().all(|element| !element.id.is_empty() && element.id_names_its_slice()) {
        return Ok(elements);
    }
    let mut open: Vec<(String, Option<String>)> = Vec::new();
    for (at, element) in elements.iter_mut().enumerate() {
        if element.path.is_empty() {
            return Err(format!("its element {at} has no `path`"));
        }
        let names: Vec<&str> = element.path.split('.').collect();
        let shared = open.iter().zip(&names[..names.len() - 1]).take_while(|(step, name)| step.0 == **name).count();
        open.truncate(shared);
        open.extend(names[shared..].iter().map(|name| ((*name).to_owned(), None)));
        open[names.len() - 1].1.clone_from(&element.slice_name);
        let steps = open.iter().map(|(name, slice)| slice.iter().fold(name.clone(), |id, slice| id + ":" + slice));
        element.id = steps.collect::<Vec<_>>().join(".");
    }
    Ok(elements)
}

impl ElementDefinition {
    /// A root may have a `sliceName`, and a choice may be named by its type in place of one.
    fn id_names_its_slice(&self) -> bool {
        self.slice_name.as_ref().is_none_or(|name| self.id.ends_with(name) || !self.path.contains('.'))
    }

    /// `None` if it has no `max`, or that is `*`.
    pub fn limit(&self) -> Result<Option<usize>, String> {
        let max = self.max.as_deref().filter(|max| *max != "*").map(str::parse::<u32>).transpose();
        let max = max.map_err(|_| format!("the `max` of `{:.200}` is not a number or `*`", self.id))?;
        Ok(max.map(|max| max as usize))
    }

    /// From `fixed[x]` or `pattern[x]`.
    pub fn pattern(&self) -> Option<Pattern> {
        pattern(self.others.iter().find(|(key, _)| key.starts_with("fixed") || key.starts_with("pattern"))?.1)
    }
}

impl TypeRef {
    /// The profile that its values must fit, if it names just one.
    pub fn only_profile(&self) -> Option<&str> {
        if let [only] = &self.profile[..] { only.as_deref() } else { None }
    }
}

fn pattern(value: &Value) -> Option<Pattern> {
    Some(match value {
        Value::Null => return None,
        Value::String(text) => Pattern::Text(text.clone()),
        Value::Bool(_) | Value::Number(_) => Pattern::Plain(value.to_string()),
        Value::Array(items) => Pattern::List(items.iter().filter_map(pattern).collect()),
        Value::Object(members) => {
            Pattern::Object(members.iter().filter_map(|(name, value)| Some((name.clone(), pattern(value)?))).collect())
        }
    })
}
