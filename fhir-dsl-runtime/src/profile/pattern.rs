//! The values that tell a slice's items, or that a profile fixes.

use fhir_dsl_core::json::{JsonError, Kind, Node, write_string};
use fhir_dsl_core::model::primitive_extension;
use fhir_dsl_schema::rules::Number;

use super::definition::Rule;
use super::rules;
use super::violations::Violations;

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
    /// Any of these strings.
    OneOf(&'static [&'static str]),
    /// An object with this member. A primitive that has only extensions counts.
    Has(&'static str),
    /// A reference that says that it points at one of these resource types.
    RefersTo(&'static [&'static str]),
    /// An object that keeps these rules.
    Conforms(&'static [Rule]),
    /// Whatever does not match this.
    Not(&'static Pattern),
    /// Whatever matches one of these.
    Any(&'static [Pattern]),
    /// Whatever matches each of these. The first has the values that a new item is given.
    All(&'static [Pattern]),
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
            Self::OneOf(codes) => Ok(codes.contains(&&*node.str()?)),
            Self::Has(name) => {
                let members = [node.get(name)?, node.get(&primitive_extension::key(name))?];
                Ok(members.into_iter().flatten().any(|member| !member.is_absent()))
            }
            Self::RefersTo(names) => Ok(rules::target_type(node)?.is_some_and(|name| names.contains(&name))),
            Self::Conforms(asked) => {
                let mut out = Violations::default();
                rules::check(asked, node, &mut out);
                Ok(out.count() == 0)
            }
            Self::Not(inner) => Ok(!inner.matches(node)?),
            Self::Any(options) => options.iter().try_fold(false, |found, one| Ok(found || one.matches(node)?)),
            Self::All(parts) => parts.iter().try_fold(true, |all, one| Ok(all && one.matches(node)?)),
        }
    }

    /// Whether it matches. JSON of the wrong shape does not.
    pub fn is_match(&self, node: Node<'_>) -> bool {
        self.matches(node) == Ok(true)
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
            (Self::All([fixed, ..]), _) => fixed.added_to(node),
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
