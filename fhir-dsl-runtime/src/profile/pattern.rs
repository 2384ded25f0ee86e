//! The values that tell a slice's items, or that a profile fixes.

use fhir_dsl_core::json::{JsonError, Kind, Node, write_string};
use fhir_dsl_schema::rules::Number;

/// JSON that a value must hold. The value may have more members, and its lists more items.
pub enum Pattern {
    /// A string.
    Text(&'static str),
    /// A number or a boolean, as JSON.
    Plain(&'static str),
    /// Each of these matches some item.
    List(&'static [Pattern]),
    /// Each of these members matches.
    Object(&'static [(&'static str, Pattern)]),
}

impl Pattern {
    /// JSON of the wrong shape is an error, since it may be the very value that was meant.
    pub(super) fn matches(&self, node: Node<'_>) -> Result<bool, JsonError> {
        match self {
            _ if node.is_absent() => Ok(false),
            Self::Text(text) => Ok(node.str()? == *text),
            Self::Plain(flag @ ("true" | "false")) => Ok(node.lenient_bool()? == (*flag == "true")),
            Self::Plain(number) => Ok(Number::same(node.lenient_number()?, number)),
            Self::List(patterns) => {
                for pattern in *patterns {
                    if !pattern.is_among(node)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            Self::Object(members) => {
                for (name, pattern) in *members {
                    let Some(member) = node.get(name)? else { return Ok(false) };
                    if !pattern.matches(member).map_err(|error| error.within(name))? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
        }
    }

    fn is_among(&self, list: Node<'_>) -> Result<bool, JsonError> {
        for (at, item) in list.items()?.enumerate() {
            if self.matches(item?).map_err(|error| error.at(at))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The pattern itself, as JSON.
    pub(super) fn to_json(&self) -> String {
        self.added_to(None)
    }

    /// `node` with whatever it lacks of the pattern. Nothing that it has is changed.
    pub(super) fn added_to(&self, node: Option<Node<'_>>) -> String {
        let node = node.filter(|node| !node.is_absent());
        match (self, node.map(Node::kind)) {
            (Self::Text(text), None) => quoted(text),
            (Self::Plain(json), None) => (*json).to_owned(),
            (Self::List(patterns), None | Some(Kind::Array)) => {
                let own = node.into_iter().flat_map(Node::items).flatten().flatten().map(|item| item.raw().to_owned());
                let is_lacking = |pattern: &&Self| node.is_none_or(|list| pattern.is_among(list) == Ok(false));
                list(own.chain(patterns.iter().filter(is_lacking).map(Self::to_json)))
            }
            (Self::Object(patterns), None | Some(Kind::Object)) => {
                let own = node.into_iter().flat_map(Node::members).flatten().flatten();
                let own = own.filter(|(name, _)| patterns.iter().all(|(fixed, _)| fixed != name));
                let fixed = patterns.iter().map(|(name, pattern)| {
                    member(name, &pattern.added_to(node.and_then(|object| object.get(name).ok()?)))
                });
                object(fixed.chain(own.map(|(name, value)| member(&name, value.raw()))))
            }
            _ => node.map(Node::raw).unwrap_or_default().to_owned(),
        }
    }
}

pub(super) fn quoted(text: &str) -> String {
    let mut json = String::new();
    write_string(&mut json, text);
    json
}

pub(super) fn member(name: &str, json: &str) -> String {
    format!("{}:{json}", quoted(name))
}

pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(","))
}

pub(super) fn object(members: impl IntoIterator<Item = String>) -> String {
    format!("{{{}}}", members.into_iter().collect::<Vec<_>>().join(","))
}
