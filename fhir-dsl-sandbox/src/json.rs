//! A JSON tree that can be edited, and keeps the order of members and the text of numbers.

use std::collections::HashSet;

use fhir_dsl_core::json::{self, Document, JsonError, Kind, Node};

#[derive(Clone, Default)]
pub enum Json {
    #[default]
    Null,
    Bool(bool),
    Number(String),
    String(String),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
    /// The text of a stored resource, on its way into a response.
    Raw(String),
}

/// An object of the given members, without those that FHIR's JSON forbids: `None` and empty lists.
macro_rules! object {
    ($($key:literal: $value:expr),* $(,)?) => {
        $crate::json::Json::of_present(vec![$(($key.to_owned(), $value.into())),*])
    };
}
pub(super) use object;

impl Json {
    pub fn parse(text: &str) -> Result<Self, JsonError> {
        Self::from_node(Document::parse(text, json::MAX_DEPTH)?.root())
    }

    pub fn from_node(node: Node<'_>) -> Result<Self, JsonError> {
        Ok(match node.kind() {
            Kind::Null => {
                node.write_compact(&mut String::new())?;
                Self::Null
            }
            Kind::Bool => Self::Bool(node.bool()?),
            Kind::Number => Self::Number(node.number()?.to_owned()),
            Kind::String => Self::String(node.str()?.into_owned()),
            Kind::Array => {
                let items = node.items()?.enumerate();
                let items = items.map(|(index, item)| Self::from_node(item?).map_err(|error| error.at(index)));
                Self::Array(items.collect::<Result<_, _>>()?)
            }
            Kind::Object => {
                let mut members = Vec::new();
                for member in node.members()? {
                    let (key, value) = member?;
                    let value = Self::from_node(value).map_err(|error| error.within(&key))?;
                    members.push((key.into_owned(), value));
                }
                if let Some(key) = repeated_key(&members) {
                    return Err(JsonError::new("the member is given twice").within(key));
                }
                Self::Object(members)
            }
        })
    }

    pub fn of_present(mut members: Vec<(String, Self)>) -> Self {
        members.retain(|(_, value)| !value.is_absent());
        Self::Object(members)
    }

    /// Whether this is null or empty, which FHIR reads as no value.
    pub fn is_absent(&self) -> bool {
        match self {
            Self::Null => true,
            Self::Bool(_) | Self::Number(_) | Self::Raw(_) => false,
            Self::String(text) => text.is_empty(),
            Self::Array(items) => items.is_empty(),
            Self::Object(members) => members.is_empty(),
        }
    }

    pub fn members(&self) -> &[(String, Self)] {
        if let Self::Object(members) = self { members } else { &[] }
    }

    /// The member `key`, or null.
    pub fn get(&self, key: &str) -> &Self {
        self.members().iter().find(|(name, _)| name == key).map_or(&Self::Null, |(_, value)| value)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        let Self::Object(members) = self else { return None };
        members.iter_mut().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// The items of a list. A lone value is a list of one, and null a list of none.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::Array(items) => items,
            Self::Null => &[],
            one => std::slice::from_ref(one),
        }
    }

    pub fn items_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Array(items) => items,
            Self::Null => &mut [],
            one => std::slice::from_mut(one),
        }
    }

    /// The text of a primitive that has a value.
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::String(text) | Self::Number(text) if !text.is_empty() => Some(text),
            Self::Bool(value) => Some(if *value { "true" } else { "false" }),
            _ => None,
        }
    }

    /// The text of the member `key`.
    pub fn text_of(&self, key: &str) -> Option<&str> {
        self.get(key).text()
    }

    /// Replaces the member `key` where it stands, or adds it last. Anything but an object becomes one first.
    pub fn set(&mut self, key: &str, value: impl Into<Self>) {
        match (self.get_mut(key), value.into()) {
            (Some(member), value) => *member = value,
            (None, value) => match self {
                Self::Object(members) => members.push((key.to_owned(), value)),
                other => *other = Self::Object(vec![(key.to_owned(), value)]),
            },
        }
    }

    /// Moves the member `key` out, leaving null in its place for `set` to fill.
    pub fn take(&mut self, key: &str) -> Self {
        self.get_mut(key).map(std::mem::take).unwrap_or_default()
    }

    pub fn remove(&mut self, key: &str) -> Option<Self> {
        let Self::Object(members) = self else { return None };
        let index = members.iter().position(|(name, _)| name == key)?;
        Some(members.remove(index).1)
    }

    /// Adds `value` to the end of the list `key`.
    pub fn push(&mut self, key: &str, value: Self) {
        let mut items = self.take(key).into_items();
        items.push(value);
        self.set(key, items);
    }

    pub fn into_items(self) -> Vec<Self> {
        match self {
            Self::Array(items) => items,
            Self::Null => Vec::new(),
            one => vec![one],
        }
    }

    /// How many lists and objects deep this is.
    pub fn depth(&self) -> usize {
        match self {
            Self::Array(items) => 1 + items.iter().map(Self::depth).max().unwrap_or(0),
            Self::Object(members) => 1 + members.iter().map(|(_, value)| value.depth()).max().unwrap_or(0),
            _ => 0,
        }
    }

    pub fn to_text(&self) -> String {
        let mut out = String::new();
        self.write(&mut out);
        out
    }

    pub fn write(&self, out: &mut String) {
        match self {
            Self::Null => out.push_str("null"),
            Self::Bool(value) => out.push_str(if *value { "true" } else { "false" }),
            Self::Number(text) | Self::Raw(text) => out.push_str(text),
            Self::String(text) => json::write_string(out, text),
            Self::Array(items) => {
                out.push('[');
                for (index, item) in items.iter().enumerate() {
                    out.push_str(if index == 0 { "" } else { "," });
                    item.write(out);
                }
                out.push(']');
            }
            Self::Object(members) => {
                out.push('{');
                for (index, (key, value)) in members.iter().enumerate() {
                    out.push_str(if index == 0 { "" } else { "," });
                    json::write_string(out, key);
                    out.push(':');
                    value.write(out);
                }
                out.push('}');
            }
        }
    }
}

fn repeated_key(members: &[(String, Json)]) -> Option<&str> {
    let mut keys = members.iter().map(|(key, _)| key.as_str());
    // Nearly every object is small enough that comparing costs less than hashing.
    if members.len() <= 32 {
        let earlier = |index: usize, key: &str| members[..index].iter().any(|(other, _)| other == key);
        return keys.enumerate().find(|(index, key)| earlier(*index, key)).map(|(_, key)| key);
    }
    let mut seen = HashSet::new();
    keys.find(|key| !seen.insert(*key))
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::String(text.to_owned())
    }
}

impl From<String> for Json {
    fn from(text: String) -> Self {
        Self::String(text)
    }
}

impl From<bool> for Json {
    fn from(value: bool) -> Self {
        Self::Bool(value)
    }
}

impl From<usize> for Json {
    fn from(value: usize) -> Self {
        Self::Number(value.to_string())
    }
}

impl<T: Into<Json>> From<Vec<T>> for Json {
    fn from(items: Vec<T>) -> Self {
        Self::Array(items.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Json>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
