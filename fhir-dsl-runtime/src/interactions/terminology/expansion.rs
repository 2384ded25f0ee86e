//! All the codes of a value set.

use std::collections::HashMap;

use super::Concept;
use crate::search::SearchValue;
use crate::search::expansion::SearchTerm;
use crate::search::kind::{self, Coded};

/// All the codes of a value set, each once, in the server's order. As a search value it matches any of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Expansion {
    concepts: Vec<Concept>,
    /// The places of the concepts that have each code.
    places: HashMap<String, Vec<usize>>,
}

impl Expansion {
    /// Its codes. Those that the server nested follow the one that they are under.
    #[inline]
    pub fn concepts(&self) -> &[Concept] {
        &self.concepts
    }

    /// This code of this system, if the value set has it.
    #[inline]
    pub fn get(&self, system: &str, code: &str) -> Option<&Concept> {
        self.places.get(code)?.iter().map(|place| &self.concepts[*place]).find(|concept| concept.system == system)
    }

    /// Whether the value set has this code of this system.
    #[inline]
    pub fn contains(&self, system: &str, code: &str) -> bool {
        self.get(system, code).is_some()
    }

    /// Adds a concept, or else gives the place where it is already.
    #[inline]
    pub(super) fn insert(&mut self, concept: Concept) -> Option<usize> {
        let places = self.places.entry(concept.code.clone()).or_default();
        let is_same = |known: &Concept| (&known.system, &known.version) == (&concept.system, &concept.version);
        let known = places.iter().copied().find(|place| is_same(&self.concepts[*place]));
        if known.is_none() {
            places.push(self.concepts.len());
            self.concepts.push(concept);
        }
        known
    }
}

#[diagnostic::do_not_recommend]
impl<Of: Coded> SearchValue<kind::Token<Of>> for Expansion {
    fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
        SearchValue::<kind::Token>::push_terms(&self.concepts, terms);
    }
}
