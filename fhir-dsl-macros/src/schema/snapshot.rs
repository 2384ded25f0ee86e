//! A StructureDefinition's snapshot, as a tree of elements.

use std::collections::{BTreeMap, HashMap};

use serde::Deserialize;
use serde_json::Value;

use crate::profile::model::Cardinality;
use crate::profile::pattern::Pattern;

/// No real profile comes near this, and the tree is walked by recursion.
const DEEPEST: usize = 32;

#[derive(Deserialize)]
pub struct StructureDefinition {
    pub url: String,
    #[serde(rename = "type")]
    pub base: String,
    snapshot: Option<Snapshot>,
}

#[derive(Deserialize)]
struct Snapshot {
    element: Vec<Definition>,
}

#[derive(Deserialize)]
struct Definition {
    id: String,
    #[serde(default)]
    min: u32,
    max: Option<String>,
    #[serde(default, rename = "type")]
    types: Vec<TypeRef>,
    slicing: Option<Slicing>,
    /// `fixed[x]` and `pattern[x]` are among these, and may hold any JSON.
    #[serde(flatten)]
    others: BTreeMap<String, Value>,
}

#[derive(Deserialize)]
pub struct TypeRef {
    #[serde(default)]
    pub code: String,
    #[serde(default)]
    pub profile: Vec<Option<String>>,
}

#[derive(Deserialize)]
pub struct Slicing {
    #[serde(default)]
    pub discriminator: Vec<Discriminator>,
    rules: Option<String>,
}

#[derive(Deserialize)]
pub struct Discriminator {
    #[serde(rename = "type")]
    pub kind: String,
    pub path: String,
}

/// An element, or a slice of one.
#[derive(Default)]
pub struct Node {
    /// The element's name without `[x]`, or the slice's.
    pub name: String,
    pub count: Cardinality,
    pub types: Vec<TypeRef>,
    pub slicing: Option<Slicing>,
    /// From `fixed[x]` or `pattern[x]`.
    pub pattern: Option<Pattern>,
    pub children: Vec<Node>,
    pub slices: Vec<Node>,
}

impl StructureDefinition {
    /// The root of its elements, or what is wrong with them.
    pub fn tree(self) -> Result<Node, String> {
        let fix = "the IG Publisher, SUSHI's `--snapshot` and a server's `$snapshot` add one";
        let elements = self.snapshot.map(|snapshot| snapshot.element).filter(|elements| !elements.is_empty());
        let elements = elements.ok_or_else(|| format!("it has no snapshot; {fix}"))?;
        let mut below: HashMap<String, Vec<(String, bool, Node)>> = HashMap::new();
        for definition in elements {
            let id = definition.id.clone();
            if id.split(['.', ':']).count() > DEEPEST {
                return Err(format!("its elements nest more than {DEEPEST} deep"));
            }
            let (parent, name) = id.rsplit_once(['.', ':']).unwrap_or(("", &id));
            let (is_slice, node) = (id[parent.len()..].starts_with(':'), definition.node(name)?);
            below.entry(parent.to_owned()).or_default().push((id.clone(), is_slice, node));
        }
        let root = assemble("", Node::default(), &mut below).children.pop().filter(|root| root.name == self.base);
        match below.into_values().flatten().map(|(id, ..)| id).min() {
            Some(id) => Err(format!("its snapshot has `{id:.200}` without the element that this is in")),
            None => root.ok_or_else(|| format!("its snapshot does not start at {:.64}", self.base)),
        }
    }
}

fn assemble(id: &str, mut node: Node, below: &mut HashMap<String, Vec<(String, bool, Node)>>) -> Node {
    for (id, is_slice, inner) in below.remove(id).unwrap_or_default() {
        let inner = assemble(&id, inner, below);
        if is_slice { node.slices.push(inner) } else { node.children.push(inner) }
    }
    node
}

impl Definition {
    fn node(self, name: &str) -> Result<Node, String> {
        let max = self.max.as_deref().filter(|max| *max != "*").map(str::parse::<u32>).transpose();
        let max = max.map_err(|_| format!("the `max` of `{:.200}` is not a number or `*`", self.id))?;
        let fixed = self.others.iter().find(|(key, _)| key.starts_with("fixed") || key.starts_with("pattern"));
        Ok(Node {
            name: name.trim_end_matches("[x]").to_owned(),
            count: Cardinality { min: self.min as usize, max: max.map(|max| max as usize) },
            pattern: fixed.and_then(|(_, value)| pattern(value)),
            types: self.types,
            slicing: self.slicing,
            ..Node::default()
        })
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

impl Node {
    pub fn child(&self, name: &str) -> Option<&Node> {
        self.children.iter().find(|child| child.name == name)
    }

    pub fn is_prohibited(&self) -> bool {
        self.count.max == Some(0)
    }

    /// Whether every item must be in one of its slices.
    pub fn is_closed(&self) -> bool {
        !self.slices.is_empty()
            && self.slicing.as_ref().is_some_and(|slicing| slicing.rules.as_deref() == Some("closed"))
    }

    /// The canonical URL of the definition of a slice of extensions.
    pub fn definition(&self) -> Option<&str> {
        self.types.first()?.profile.first()?.as_deref()
    }

    /// The `url` that the extensions of this slice have.
    pub fn extension_url(&self) -> Option<&str> {
        match self.child("url").and_then(|url| url.pattern.as_ref()) {
            Some(Pattern::Text(url)) => Some(url),
            _ => self.definition()?.split('|').next(),
        }
    }
}
