//! serde's `Serialize` for every model: our own JSON, replayed to the serializer.

use std::any::type_name;
use std::borrow::Cow;

use serde::ser::{Error, SerializeMap, SerializeSeq};
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use super::value::{Value, View};
use super::write;
use crate::json::{DEEPEST, Document, JsonError, Kind, Node};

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

pub(crate) fn replay<S: Serializer>(json: String, serializer: S) -> Result<S::Ok, S::Error> {
    // serde recurses for each level, so deeper JSON could overflow the stack.
    let document = Document::parse(json, DEEPEST).map_err(S::Error::custom)?;
    Replay(document.root()).serialize(serializer)
}

struct Replay<'a>(Node<'a>);

/// What a value holds, one level deep.
enum Level<'a> {
    Null,
    Bool(bool),
    Number(&'a str),
    Text(Cow<'a, str>),
    Array(Vec<Node<'a>>),
    Object(Vec<(Cow<'a, str>, Node<'a>)>),
}

impl<'a> Level<'a> {
    /// The reader's inlined code takes kilobytes of stack in a debug build, so it stays out of the recursion.
    #[inline(never)]
    fn of(node: Node<'a>) -> Result<Self, JsonError> {
        Ok(match node.kind() {
            Kind::Null => Self::Null,
            Kind::Bool => Self::Bool(node.bool()?),
            Kind::Number => Self::Number(node.raw()),
            Kind::String => Self::Text(node.str()?),
            Kind::Array => Self::Array(node.items()?.collect::<Result<_, _>>()?),
            Kind::Object => Self::Object(node.members()?.collect::<Result<_, _>>()?),
        })
    }
}

impl Serialize for Replay<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match Level::of(self.0).map_err(S::Error::custom)? {
            Level::Null => serializer.serialize_unit(),
            Level::Bool(flag) => serializer.serialize_bool(flag),
            Level::Number(text) => number(text, serializer),
            Level::Text(text) => serializer.serialize_str(&text),
            Level::Array(items) => array(&items, serializer),
            Level::Object(members) => object(&members, serializer),
        }
    }
}

fn array<S: Serializer>(items: &[Node<'_>], serializer: S) -> Result<S::Ok, S::Error> {
    let mut sequence = serializer.serialize_seq(Some(items.len()))?;
    for item in items {
        sequence.serialize_element(&Replay(*item))?;
    }
    sequence.end()
}

fn object<S: Serializer>(members: &[(Cow<'_, str>, Node<'_>)], serializer: S) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(members.len()))?;
    for (name, value) in members {
        map.serialize_entry(&**name, &Replay(*value))?;
    }
    map.end()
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
