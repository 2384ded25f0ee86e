//! Working out a snapshot: the elements of the base, with each element of the differential applied in turn.

use std::collections::HashSet;

use fhir_dsl_schema::quoted;
use fhir_dsl_schema::{Element, ElementType, Primitive, Schema, TypeDef};

use super::constraints;
use super::definitions::Definitions;
use super::snapshot::{self, DEEPEST, Node};
use super::structure::{ElementDefinition, TypeRef};
use crate::diagnostics::advice;
use crate::profile::model::Cardinality;

/// The most elements that one snapshot may grow by. Each slice copies its list, so a small file could ask for any number.
const MOST_ELEMENTS: usize = 200_000;

/// The snapshot of one of FHIR's own types. As in a published one, it stops where a datatype starts.
pub fn of_type(schema: &'static Schema, def: &'static TypeDef) -> Node {
    Node { name: def.name.to_owned(), children: children_of(schema, def), ..Node::default() }
}

fn children_of(schema: &'static Schema, def: &'static TypeDef) -> Vec<Node> {
    let node = |element: &'static Element| {
        // An element that reuses another's definition, as `Questionnaire.item.item` does, has that one's type.
        let is_defined_here = element.types[0].name.rsplit_once('.') == Some((def.name, element.name));
        let nested = schema.type_def(element.types[0].name).filter(|_| is_defined_here);
        Node {
            name: element.name.to_owned(),
            count: Cardinality { min: element.required.into(), max: (!element.repeats).then_some(1) },
            types: element.types.iter().map(|ty| TypeRef { code: ty.name.to_owned(), ..TypeRef::default() }).collect(),
            children: nested.map(|def| children_of(schema, def)).unwrap_or_default(),
            ..Node::default()
        }
    };
    def.elements.iter().map(node).collect()
}

/// Turns the snapshot of a base into that of its profile.
pub fn apply(definitions: &Definitions, root: &mut Node, elements: &[ElementDefinition]) -> Result<(), String> {
    let typed = elements.iter().filter(|element| !element.types.is_empty() || element.slicing.is_some());
    let typed = typed.map(|element| element.id.clone()).collect();
    let mut builder = SnapshotBuilder { definitions, added: root.extent().0, typed, named: Vec::new() };
    for element in elements {
        snapshot::check_depth(&element.id)?;
        builder.apply(root, element).map_err(|problem| unclear(&element.id, &problem))?;
    }
    // Inner choices come last, and their ids may pass through outer ones.
    for id in std::mem::take(&mut builder.named).into_iter().rev() {
        keep_named_types(builder.find(root, &id).map_err(|problem| unclear(&id, &problem))?.0);
    }
    match root.extent().1 > 2 * DEEPEST {
        true => Err(format!("with those of its datatypes, its elements nest more than {} deep", 2 * DEEPEST)),
        false => Ok(()),
    }
}

fn keep_named_types(choice: &mut Node) {
    let slices = &choice.slices;
    choice.types.retain(|ty| slices.iter().any(|slice| slice.types.iter().any(|own| own.code == ty.code)));
    if let [only] = &mut choice.slices[..] {
        let mut only = std::mem::take(only);
        only.count.min = only.count.min.max(choice.count.min);
        only.invariants.append(&mut choice.invariants);
        *choice = Node { name: std::mem::take(&mut choice.name), ..only };
    }
}

fn unclear(id: &str, problem: &str) -> String {
    format!("`{id:.200}` in its differential cannot be worked out: {problem}")
}

struct SnapshotBuilder<'a> {
    definitions: &'a Definitions,
    /// How many nodes have been made.
    added: usize,
    /// The ids of the choices whose types are settled, among others.
    typed: HashSet<String>,
    /// The choices in slices that are only named by a type, as in `valueQuantity`. They keep just the types that are
    /// so named. Outside a slice, HL7's IG Publisher leaves the other types allowed unless that one is required.
    named: Vec<String>,
}

impl SnapshotBuilder<'_> {
    fn apply(&mut self, root: &mut Node, definition: &ElementDefinition) -> Result<(), String> {
        // What is said of a primitive's own `value`, such as its length, is in no tree.
        if let Some(parent) = definition.id.strip_suffix(".value")
            && let (Node { types, .. }, Some(_)) = self.find(root, parent)?
            && types.iter().all(|ty| Primitive::from_name(&ty.code).is_some())
        {
            return Ok(());
        }
        let (node, element) = self.find(root, &definition.id)?;
        let is_new = |ty: &&TypeRef| node.types.iter().all(|own| own.code != ty.code);
        if let Some(ty) = definition.types.iter().find(is_new).filter(|_| element.is_some_and(is_choice)) {
            let allowed = fhir_dsl_schema::rules::listed(node.types.iter().map(|ty| &ty.code));
            return Err(format!("it cannot be a {:.64}, since its base allows only {allowed}", ty.code));
        }
        if let Some(ty) = definition.types.iter().find(|ty| !is_a_type(self.definitions.schema, &ty.code)) {
            return Err(format!("FHIR {} has no type {}", self.definitions.schema.version(), quoted(&ty.code, 64)));
        }
        node.narrow(definition)?;
        // An extension's definition says how often it may come.
        if definition.max.is_none()
            && definition.types.iter().any(|ty| ty.code == "Extension")
            && let Some(canonical) = node.type_profile()
        {
            node.count.max = node.count.max.into_iter().chain(self.definitions.root_limit(canonical)).min();
        }
        match node.count {
            Cardinality { min, max: Some(max) } if min > max => {
                Err(format!("with its base, it needs at least {min} and allows at most {max}"))
            }
            _ => Ok(()),
        }
    }

    /// The node with this id and its element in the tables. It is made if it is a new slice, or inside a datatype.
    fn find<'n>(&mut self, root: &'n mut Node, id: &str) -> Result<(&'n mut Node, Option<&'static Element>), String> {
        let mut steps = id.split('.');
        let mut walked = steps.next().unwrap_or_default().to_owned();
        if walked.split(':').next() != Some(&root.name) {
            return Err(format!("it does not start at {}", root.name));
        }
        let (mut def, mut element) = (self.definitions.schema.type_def(&root.name), None);
        let mut node = root;
        for step in steps {
            if let Some(parent) = element {
                def = self.open(node, parent)?;
            }
            let (name, slice) = step.split_once(':').map_or((step, None), |(name, slice)| (name, Some(slice)));
            let (own, ty) = member(def, name)?;
            let at = node.children.iter().position(|child| child.name == own.name);
            node = &mut node.children[at.ok_or("the snapshot of its base lacks it")?];
            if let Some(ty) = ty {
                let choice = format!("{walked}.{}[x]", own.name);
                if walked.contains(':') && self.typed.insert(choice.clone()) {
                    self.named.push(choice);
                }
                node = self.type_slice(node, own, ty)?;
            } else if let Some(slice) = slice {
                node = match own.types.iter().find(|ty| is_choice(own) && own.json_name(ty) == slice) {
                    Some(ty) => self.type_slice(node, own, ty)?,
                    None => self.slice(node, slice)?,
                };
            }
            element = Some(own);
            walked = format!("{walked}.{step}");
        }
        Ok((node, element))
    }

    /// Gives the definition of the node's children, and adds them from its type if it has none.
    fn open(&mut self, node: &mut Node, element: &'static Element) -> Result<Option<&'static TypeDef>, String> {
        let schema = self.definitions.schema;
        let is_open = is_choice(element) || element.types[0].name == "Resource";
        let type_name = match &node.types[..] {
            _ if !is_open => element.types[0].name,
            _ if is_choice(element) => {
                if let [only] = constraints::types(node, element)[..] {
                    only.name
                } else {
                    "Element"
                }
            }
            [only] => &only.code,
            _ => "Resource",
        };
        let def = match schema.type_def(type_name) {
            // The tables have no abstract types, and Basic has little but what every resource has.
            None if element.types[0].name == "Resource" => schema.type_def("Basic"),
            None => schema.type_def("Element"),
            def => def,
        };
        if node.children.is_empty() {
            if let Some(canonical) = node.type_profile() {
                let profile = self.definitions.tree(canonical)?.ok_or_else(|| {
                    format!("it is inside a value of another profile, and {}", self.definitions.no_structure(canonical))
                })?;
                node.children.clone_from(&profile.children);
                node.invariants.extend(profile.invariants.iter().cloned());
            } else {
                node.children = def.map(|def| children_of(schema, def)).unwrap_or_default();
            }
            self.count(node)?;
        }
        Ok(def)
    }

    fn type_slice<'n>(
        &mut self,
        choice: &'n mut Node,
        element: &Element,
        ty: &ElementType,
    ) -> Result<&'n mut Node, String> {
        let is_it = |own: &TypeRef| own.code == ty.name;
        if let Some(at) = choice.slices.iter().position(|slice| matches!(&slice.types[..], [only] if is_it(only))) {
            return Ok(&mut choice.slices[at]);
        } else if !choice.types.iter().any(is_it) {
            return Err(format!("its base does not allow `{}[x]` to be a {}", element.name, ty.name));
        }
        let has_one_type = choice.types.len() == 1;
        let slice = self.slice(choice, &element.json_name(ty))?;
        slice.types.retain(is_it);
        if !has_one_type {
            slice.children.clear();
        }
        Ok(slice)
    }

    /// A new slice starts as a copy of its list, and `a/b` as one of the slice `a`.
    fn slice<'n>(&mut self, list: &'n mut Node, name: &str) -> Result<&'n mut Node, String> {
        if let Some(&at) = list.slice_places.get(name) {
            return Ok(&mut list.slices[at]);
        }
        let source = match name.rsplit_once('/') {
            Some((outer, _)) => {
                list.slice(outer).ok_or_else(|| format!("there is no slice `{outer:.64}` to slice again"))?
            }
            None => &*list,
        };
        let slice = Node {
            name: name.to_owned(),
            count: Cardinality { min: 0, max: source.count.max },
            types: source.types.clone(),
            pattern: source.pattern.clone(),
            value_set: source.value_set.clone(),
            children: source.children.clone(),
            ..Node::default()
        };
        self.count(&slice)?;
        let at = list.add_slice(slice);
        Ok(&mut list.slices[at])
    }

    fn count(&mut self, node: &Node) -> Result<(), String> {
        self.added += node.children.iter().map(|child| child.extent().0).sum::<usize>() + 1;
        match self.added > MOST_ELEMENTS {
            true => Err(format!("the snapshot would have more than {MOST_ELEMENTS} elements, the limit")),
            false => Ok(()),
        }
    }
}

/// A URL names one of FHIRPath's types, and a code may have only extensions.
fn is_a_type(schema: &'static Schema, code: &str) -> bool {
    let is_abstract = matches!(code, "" | "BackboneElement" | "DomainResource" | "Resource");
    is_abstract || code.contains(':') || Primitive::from_name(code).is_some() || schema.type_row(code).is_some()
}

fn is_choice(element: &Element) -> bool {
    element.choice.is_some()
}

/// The element that one step of an id names, and its type if the name has one.
fn member(
    def: Option<&'static TypeDef>,
    name: &str,
) -> Result<(&'static Element, Option<&'static ElementType>), String> {
    let def = def.ok_or("its type is not one of FHIR's")?;
    let whole = def.element(name.trim_end_matches("[x]")).map(|element| (element, None));
    whole.or_else(|| def.member(name).map(|(element, ty)| (element, Some(ty)))).ok_or_else(|| {
        let advice = advice(name, "its elements are", def.elements.iter().map(|element| element.name));
        format!("{} has no element `{name:.64}`; {advice}", def.name)
    })
}
