//! A StructureDefinition's snapshot, as a tree of elements.

use std::collections::{BTreeMap, HashMap};

use super::structure::{Constraint, ElementDefinition, Slicing, TypeRef};
use crate::profile::model::Cardinality;
use crate::profile::pattern::Pattern;

/// No real profile comes near this, and the tree is walked by recursion.
pub const DEEPEST: usize = 32;

/// An element, or a slice of one.
#[derive(Clone, Default)]
pub struct Node {
    /// The element's name without `[x]`, or the slice's.
    pub name: String,
    pub count: Cardinality,
    pub types: Vec<TypeRef>,
    pub slicing: Option<Slicing>,
    /// From `fixed[x]` or `pattern[x]`.
    pub pattern: Option<Pattern>,
    /// The value set of its binding, if that is required.
    pub value_set: Option<String>,
    pub invariants: Vec<Constraint>,
    pub children: Vec<Node>,
    pub slices: Vec<Node>,
    /// The place of each slice, by its name.
    pub slice_places: BTreeMap<String, usize>,
}

/// The root of a snapshot's elements, or what is wrong with them.
pub fn tree(elements: &[ElementDefinition], type_name: &str) -> Result<Node, String> {
    let mut below: HashMap<&str, Vec<(&str, bool, Node)>> = HashMap::new();
    for definition in elements {
        let id = definition.id.as_str();
        check_depth(id)?;
        let (parent, name) = id.rsplit_once(['.', ':']).unwrap_or(("", id));
        let mut node = Node { name: name.trim_end_matches("[x]").to_owned(), ..Node::default() };
        node.narrow(definition)?;
        below.entry(parent).or_default().push((id, id[parent.len()..].starts_with(':'), node));
    }
    let root = assemble("", Node::default(), &mut below).children.pop().filter(|root| root.name == type_name);
    match below.into_values().flatten().map(|(id, ..)| id).min() {
        Some(id) => Err(format!("its snapshot has `{id:.200}` without the element that this is in")),
        None => root.ok_or_else(|| format!("its snapshot does not start at {type_name:.64}")),
    }
}

pub fn check_depth(id: &str) -> Result<(), String> {
    match id.split(['.', ':']).count() > DEEPEST {
        true => Err(format!("its elements nest more than {DEEPEST} deep")),
        false => Ok(()),
    }
}

fn assemble(id: &str, mut node: Node, below: &mut HashMap<&str, Vec<(&str, bool, Node)>>) -> Node {
    for (id, is_slice, inner) in below.remove(id).unwrap_or_default() {
        let inner = assemble(id, inner, below);
        if is_slice { _ = node.add_slice(inner) } else { node.children.push(inner) }
    }
    node
}

impl Node {
    /// Adds what a definition says. What it leaves out stays as the base has it, and it can never allow more.
    pub fn narrow(&mut self, definition: &ElementDefinition) -> Result<(), String> {
        self.count.min = self.count.min.max(definition.min.unwrap_or(0) as usize);
        self.count.max = self.count.max.into_iter().chain(definition.limit()?).min();
        if !definition.types.is_empty() {
            let inherited = std::mem::replace(&mut self.types, definition.types.clone());
            for base in inherited {
                let Some(own) = self.types.iter_mut().find(|own| own.code == base.code) else { continue };
                for (own, base) in [(&mut own.profile, base.profile), (&mut own.target_profile, base.target_profile)] {
                    if own.is_empty() {
                        *own = base;
                    }
                }
            }
        }
        if let Some(mut slicing) = definition.slicing.clone() {
            if let Some(base) = self.slicing.take() {
                slicing.rules = slicing.rules.or(base.rules);
                if slicing.discriminator.is_empty() {
                    slicing.discriminator = base.discriminator;
                }
            }
            self.slicing = Some(slicing);
        }
        self.pattern = definition.pattern().or(self.pattern.take());
        if let Some(binding) = definition.binding.as_ref().filter(|binding| binding.strength == "required") {
            self.value_set = binding.value_set.clone().or(self.value_set.take());
        }
        self.invariants.extend_from_slice(&definition.constraint);
        Ok(())
    }

    /// Gives the slice's place.
    pub fn add_slice(&mut self, slice: Self) -> usize {
        self.slice_places.insert(slice.name.clone(), self.slices.len());
        self.slices.push(slice);
        self.slices.len() - 1
    }

    pub fn slice(&self, name: &str) -> Option<&Self> {
        self.slice_places.get(name).map(|at| &self.slices[*at])
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    /// How many nodes it has, with itself, and how deep they nest.
    pub fn extent(&self) -> (usize, usize) {
        let inner = self.children.iter().chain(&self.slices).map(Self::extent);
        inner.fold((1, 1), |all, one| (all.0 + one.0, all.1.max(one.1 + 1)))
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

    /// The profile that all of its values must fit.
    pub fn type_profile(&self) -> Option<&str> {
        if let [only] = &self.types[..] { only.only_profile() } else { None }
    }

    /// The `url` that the extensions of this slice have.
    pub fn extension_url(&self) -> Option<&str> {
        match self.child("url").and_then(|url| url.pattern.as_ref()) {
            Some(Pattern::Text(url)) => Some(url),
            _ => self.definition().map(super::store::unversioned),
        }
    }
}
