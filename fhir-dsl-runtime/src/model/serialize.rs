//! serde's `Serialize` for every model: our own JSON, replayed to the serializer.

use std::any::type_name;

use serde::ser::{Error, SerializeMap, SerializeSeq};
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use super::value::{Value, View};
use super::write;
use crate::json::{Document, Kind, Node};

/// Serializes a struct as a map.
pub fn serialize<S: Serializer>(value: &dyn Value, serializer: S) -> Result<S::Ok, S::Error> {
    replay(write::to_json(value), serializer)
}

/// Serializes a choice as FHIR spells it within its owner: `{"valueQuantity": …}`.
pub fn serialize_choice<S: Serializer>(
    choice: &dyn Value,
    element: &str,
    variants: &[&str],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut json = String::new();
    choice.show(&mut |view| {
        if let View::Choice(variant, value) = view {
            json = format!("{{\"{element}{}\":{}}}", variants[variant], write::to_json(value));
        }
    });
    replay(json, serializer)
}

pub(super) fn replay<S: Serializer>(json: String, serializer: S) -> Result<S::Ok, S::Error> {
    // The value is in memory already, so its depth is the user's own choice.
    let document = Document::parse(json, usize::MAX).map_err(S::Error::custom)?;
    Replay(document.root()).serialize(serializer)
}

struct Replay<'a>(Node<'a>);

impl Serialize for Replay<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let node = self.0;
        match node.kind() {
            Kind::Null => serializer.serialize_unit(),
            Kind::Bool => serializer.serialize_bool(node.raw() == "true"),
            Kind::Number => number(node.raw(), serializer),
            Kind::String => serializer.serialize_str(&node.str().map_err(S::Error::custom)?),
            Kind::Array => {
                let items = node.items().map_err(S::Error::custom)?;
                let mut sequence = serializer.serialize_seq(Some(items.clone().count()))?;
                for item in items {
                    sequence.serialize_element(&Replay(item.map_err(S::Error::custom)?))?;
                }
                sequence.end()
            }
            Kind::Object => {
                let members = node.members().map_err(S::Error::custom)?;
                let mut map = serializer.serialize_map(Some(members.clone().count()))?;
                for member in members {
                    let (name, value) = member.map_err(S::Error::custom)?;
                    map.serialize_entry(&*name, &Replay(value))?;
                }
                map.end()
            }
        }
    }
}

/// Serializes a JSON number. Only serde_json can be handed its text; to any other format that would be a struct.
pub(super) fn number<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    if let Some(integer) = text.parse::<i64>().ok().filter(|_| text != "-0") {
        return serializer.serialize_i64(integer);
    }
    let float = text.parse::<f64>().ok().filter(|float| float.is_finite());
    let keeps_text = float.is_some_and(|float| serde_json::to_string(&float).is_ok_and(|printed| printed == text));
    if !keeps_text && type_name::<S::Error>() == type_name::<serde_json::Error>() {
        return RawValue::from_string(text.to_owned()).map_err(S::Error::custom)?.serialize(serializer);
    }
    serializer.serialize_f64(float.ok_or_else(|| S::Error::custom("this decimal does not fit a 64-bit float"))?)
}
