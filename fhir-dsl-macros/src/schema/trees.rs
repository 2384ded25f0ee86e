//! The tree of elements that a canonical URL stands for: from its snapshot, or else from its differential and its base.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use fhir_dsl_schema::{FhirVersion, Schema, TypeDef};
use serde_json::value::RawValue;

use super::definitions::Definitions;
use super::snapshot::{self, DEEPEST, Node};
use super::structure::StructureDefinition;
use super::{differential, store};

/// One of FHIR's own profiles: its URL, its type, its base, and the JSON of its differential.
type ProfileRow = (&'static str, &'static str, &'static str, &'static str);

#[cfg(any(test, feature = "r4"))]
#[path = "generated/r4.rs"]
#[rustfmt::skip]
mod r4;
#[cfg(any(test, feature = "r4b"))]
#[path = "generated/r4b.rs"]
#[rustfmt::skip]
mod r4b;
#[cfg(any(test, feature = "r5"))]
#[path = "generated/r5.rs"]
#[rustfmt::skip]
mod r5;

/// A StructureDefinition, and what a message calls its file.
pub struct Structure {
    pub definition: StructureDefinition,
    pub origin: String,
    /// It is one of FHIR's own, and not among the definitions.
    pub is_built_in: bool,
}

/// What has been read and worked out, so that each is done once.
#[derive(Default)]
pub struct Trees {
    structures: RefCell<HashMap<String, Option<Rc<Structure>>>>,
    done: RefCell<HashMap<String, Rc<Node>>>,
    /// The files whose trees are being worked out, each for the one before it.
    started: RefCell<Vec<String>>,
}

/// The resource type or datatype that this is the canonical URL of.
pub fn own_type(schema: &'static Schema, canonical: &str) -> Option<&'static TypeDef> {
    schema.type_def(store::unversioned(canonical).strip_prefix("http://hl7.org/fhir/StructureDefinition/")?)
}

fn own_profile(version: FhirVersion, canonical: &str) -> Option<Structure> {
    let rows: &[ProfileRow] = match version {
        #[cfg(any(test, feature = "r4"))]
        FhirVersion::R4 => r4::PROFILES,
        #[cfg(any(test, feature = "r4b"))]
        FhirVersion::R4B => r4b::PROFILES,
        #[cfg(any(test, feature = "r5"))]
        FhirVersion::R5 => r5::PROFILES,
        #[allow(unreachable_patterns)]
        _ => &[],
    };
    let &(url, type_name, base, differential) = rows.iter().find(|row| row.0 == canonical)?;
    let definition = StructureDefinition {
        url: url.to_owned(),
        type_name: type_name.to_owned(),
        base_definition: Some(base.to_owned()),
        snapshot: None,
        differential: RawValue::from_string(differential.to_owned()).ok(),
    };
    Some(Structure { definition, origin: format!("FHIR's own {url}"), is_built_in: true })
}

impl Definitions {
    /// The StructureDefinition with exactly this canonical URL.
    pub fn structure(&self, canonical: &str) -> Result<Option<Rc<Structure>>, String> {
        if let Some(known) = self.trees.structures.borrow().get(canonical) {
            return Ok(known.clone());
        }
        let found = self.parse("StructureDefinition", canonical)?;
        let found = found.map(|(definition, origin)| Structure { definition, origin, is_built_in: false });
        let found = found.or_else(|| own_profile(self.schema.version(), canonical)).map(Rc::new);
        self.trees.structures.borrow_mut().insert(canonical.to_owned(), found.clone());
        Ok(found)
    }

    /// What another definition means by this URL. Guides pin versions that their users seldom have, so any will do.
    pub fn referenced(&self, canonical: &str) -> Result<Option<Rc<Structure>>, String> {
        self.structure(canonical)?
            .map_or_else(|| self.structure(store::unversioned(canonical)), |found| Ok(Some(found)))
    }

    /// The tree of a type or a profile that a definition refers to.
    pub fn tree(&self, canonical: &str) -> Result<Option<Rc<Node>>, String> {
        if let Some(def) = own_type(self.schema, canonical) {
            return Ok(Some(Rc::new(differential::of_type(self.schema, def))));
        }
        let Some(structure) = self.referenced(canonical)? else { return Ok(None) };
        let tree = self.tree_of(&structure);
        tree.map(Some).map_err(|problem| format!("it uses {}, and {problem}", structure.origin))
    }

    pub fn tree_of(&self, structure: &Structure) -> Result<Rc<Node>, String> {
        let (Trees { done, started, .. }, key) = (&self.trees, &structure.origin);
        if let Some(tree) = done.borrow().get(key) {
            return Ok(tree.clone());
        } else if started.borrow().contains(key) {
            return Err("that is defined by way of itself".to_owned());
        } else if started.borrow().len() >= DEEPEST {
            return Err(format!("that is defined by way of more than {DEEPEST} others"));
        }
        started.borrow_mut().push(key.clone());
        let tree = self.work_out(&structure.definition);
        started.borrow_mut().pop();
        let tree = Rc::new(tree?);
        done.borrow_mut().insert(key.clone(), tree.clone());
        Ok(tree)
    }

    fn work_out(&self, definition: &StructureDefinition) -> Result<Node, String> {
        let type_name = &definition.type_name;
        if let Some(list) = definition.snapshot.as_ref().filter(|list| !list.element.is_empty()) {
            return snapshot::tree(&list.element, type_name);
        }
        let base = match (&definition.base_definition, &definition.differential) {
            (Some(base), _) => base.clone(),
            (None, Some(_)) => format!("http://hl7.org/fhir/StructureDefinition/{type_name}"),
            (None, None) => return Err("it has no snapshot, and no differential to make one from".to_owned()),
        };
        let missing = || format!("it has no snapshot, and its base is missing: {}", self.no_structure(&base));
        let mut root = Rc::unwrap_or_clone(self.tree(&base)?.ok_or_else(missing)?);
        if root.name != *type_name {
            return Err(format!("its type is {type_name:.64}, and that of its base is {:.64}", root.name));
        }
        differential::apply(self, &mut root, &definition.differences()?)?;
        Ok(root)
    }

    /// The `max` of a definition's first element. This makes no tree, since an extension may hold itself.
    pub fn root_limit(&self, canonical: &str) -> Option<usize> {
        let structure = self.referenced(canonical).ok()??;
        match &structure.definition.snapshot {
            Some(list) => list.element.first()?.limit().ok()?,
            None => {
                structure.definition.differences().ok()?.first().filter(|root| !root.id.contains('.'))?.limit().ok()?
            }
        }
    }
}
