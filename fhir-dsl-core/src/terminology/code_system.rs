//! A CodeSystem's concepts, their properties and their hierarchy.

use std::collections::{HashMap, HashSet};

use fhir_dsl_schema::Schema;

use crate::json::Node;
use crate::search_value::{MatchError, Result};

/// The concepts of one code system.
#[derive(Default)]
pub struct CodeSystem {
    /// In the order written, each before its children.
    pub concepts: Vec<Concept>,
    /// Whether these are all of them.
    pub is_complete: bool,
    /// Whether it is one of FHIR's own, of which only the codes are known.
    pub(super) is_built_in: bool,
    has_is_a_hierarchy: bool,
    declared_properties: Vec<String>,
    places: HashMap<String, usize>,
    /// For each direction and code, the codes that are one step away.
    steps: [HashMap<String, Vec<String>>; 2],
}

/// One code.
#[derive(Default)]
pub struct Concept {
    /// The code itself.
    pub code: String,
    /// What people read.
    pub display: Option<String>,
    /// The code of each property, and its value as text.
    pub properties: Vec<(String, String)>,
}

/// A way through a hierarchy.
#[derive(Clone, Copy)]
pub enum Direction {
    /// To the more general codes.
    Up,
    /// To the more specific ones.
    Down,
}

impl Concept {
    /// Its values for a property.
    pub fn values<'a>(&'a self, property: &'a str) -> impl Iterator<Item = &'a str> {
        self.properties.iter().filter(move |(name, _)| name == property).map(|(_, value)| value.as_str())
    }

    /// Whether it is no longer to be used.
    pub fn is_inactive(&self) -> bool {
        self.values("inactive").any(|flag| flag == "true")
            || self.values("status").any(|it| matches!(it, "retired" | "inactive"))
    }
}

impl CodeSystem {
    /// Reads the resource.
    pub fn read(resource: Node<'_>) -> Result<Self> {
        let mut system = Self {
            is_complete: resource.text_of("content")?.is_none_or(|it| it == "complete")
                && !resource.child("concept")?.is_absent(),
            has_is_a_hierarchy: resource.text_of("hierarchyMeaning")?.is_none_or(|meaning| meaning == "is-a"),
            ..Self::default()
        };
        // A system may give one of FHIR's own properties, such as `parent`, another code.
        let mut standard_names = HashMap::new();
        for property in resource.children("property")? {
            let Some(code) = property.text_of("code")? else { continue };
            let uri = property.text_of("uri")?.unwrap_or_default();
            let standard = uri.strip_prefix("http://hl7.org/fhir/concept-properties#").filter(|name| *name != code);
            standard_names.extend(standard.map(|name| (code.to_string(), name.to_owned())));
            system.declared_properties.push(code.into());
        }
        let mut pending: Vec<_> = resource.children("concept")?.into_iter().rev().map(|it| (None, it)).collect();
        while let Some((parent, node)) = pending.pop() {
            let Some(code) = node.text_of("code")? else { continue };
            let mut concept = Concept {
                code: code.to_string(),
                display: node.text_of("display")?.map(String::from),
                ..Concept::default()
            };
            parent.into_iter().for_each(|parent: std::borrow::Cow<'_, str>| system.link(&parent, &code));
            for property in node.children("property")? {
                let value = property
                    .members()?
                    .flatten()
                    .find(|(name, _)| name.starts_with("value"))
                    .map_or(node.null(), |it| it.1);
                let Some((name, value)) =
                    property.text_of("code")?.zip(value.primitive_text()?.or(value.text_of("code")?))
                else {
                    continue;
                };
                let standard = standard_names.get(&*name);
                match standard.map_or(&*name, String::as_str) {
                    "parent" | "subsumedBy" => system.link(&value, &code),
                    "child" => system.link(&code, &value),
                    _ => {}
                }
                concept.properties.extend(standard.map(|name| (name.clone(), value.to_string())));
                concept.properties.push((name.into(), value.into()));
            }
            system.push(concept);
            pending.extend(node.children("concept")?.into_iter().rev().map(|child| (Some(code.clone()), child)));
        }
        Ok(system)
    }

    /// One of FHIR's own, if the tables have the value set of all its codes. They do not have its hierarchy.
    pub(super) fn built_in(schema: &'static Schema, url: &str) -> Option<Self> {
        let name = url.strip_prefix("http://hl7.org/fhir/")?;
        let codes = &schema.value_set_by_url(&format!("http://hl7.org/fhir/ValueSet/{name}"))?.codes;
        let mut system = Self { is_complete: true, is_built_in: true, ..Self::default() };
        codes.iter().for_each(|known| system.push(Concept { code: known.code.to_owned(), ..Concept::default() }));
        codes.iter().all(|known| known.system == url).then_some(system)
    }

    fn push(&mut self, concept: Concept) {
        self.places.insert(concept.code.clone(), self.concepts.len());
        self.concepts.push(concept);
    }

    fn link(&mut self, parent: &str, child: &str) {
        self.steps[Direction::Down as usize].entry(parent.to_owned()).or_default().push(child.to_owned());
        self.steps[Direction::Up as usize].entry(child.to_owned()).or_default().push(parent.to_owned());
    }

    /// The concept that has this code.
    pub fn concept(&self, code: &str) -> Option<&Concept> {
        self.places.get(code).map(|at| &self.concepts[*at])
    }

    /// Whether it declares a property, or any of its concepts has it.
    pub(super) fn has_property(&self, name: &str) -> bool {
        self.declared_properties.iter().any(|own| own == name)
            || self.concepts.iter().any(|it| it.values(name).next().is_some())
    }

    /// The parents or the children of a code.
    pub fn next_to(&self, code: &str, direction: Direction) -> &[String] {
        self.steps[direction as usize].get(code).map_or(&[], Vec::as_slice)
    }

    /// All that is above or below any of `codes`, by one step or more.
    pub fn relatives<'a>(&'a self, codes: &[&'a str], direction: Direction) -> Result<HashSet<&'a str>> {
        if !(self.is_complete && self.has_is_a_hierarchy) {
            return Err(MatchError::cannot_evaluate("a CodeSystem that does not list a complete is-a hierarchy"));
        }
        if let Some(code) = codes.iter().find(|code| self.concept(code).is_none()) {
            return Err(MatchError::invalid(format!(
                "a hierarchy starts from the code `{code:.64}`, which its CodeSystem lacks"
            )));
        }
        let (mut found, mut pending) = (HashSet::new(), codes.to_vec());
        while let Some(code) = pending.pop() {
            pending.extend(self.next_to(code, direction).iter().map(String::as_str).filter(|next| found.insert(*next)));
        }
        Ok(found)
    }
}
