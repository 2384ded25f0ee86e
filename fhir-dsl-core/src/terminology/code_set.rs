//! A set of codes, which may hold a whole code system without listing it.

use std::collections::{BTreeMap, BTreeSet};

use fhir_dsl_schema::rules::TokenSet;

use super::expand::missing;
use crate::search_value::MatchError;

/// Codes, by the URL of their system.
#[derive(Clone, Debug, Default)]
pub struct CodeSet(BTreeMap<String, Codes>);

/// The codes of one system.
#[derive(Clone, Debug, Default)]
struct Codes {
    listed: BTreeSet<String>,
    /// It has every code of the system but those that are listed.
    is_inverted: bool,
}

impl CodeSet {
    /// These codes of one system.
    pub fn of<'a>(system: &str, codes: impl IntoIterator<Item = &'a str>) -> Self {
        let listed = codes.into_iter().map(String::from).collect();
        Self([(system.to_owned(), Codes { listed, is_inverted: false })].into())
    }

    /// Every code of a system that is too large, or too little known, to list.
    pub fn whole(system: &str) -> Self {
        Self([(system.to_owned(), Codes { listed: BTreeSet::new(), is_inverted: true })].into())
    }

    /// Whether it has a code of this system.
    pub fn contains(&self, system: &str, code: &str) -> bool {
        self.0.get(system).is_some_and(|codes| codes.listed.contains(code) != codes.is_inverted)
    }

    /// Like [`contains`](Self::contains), for a code that may have no system. It is then looked for in each, and it is an
    /// error if only one whose codes are not known could have it.
    pub fn has_member(&self, system: Option<&str>, code: &str) -> Result<bool, MatchError> {
        let mut holders =
            self.0.iter().filter(|(own, _)| system.is_none_or(|it| it == *own) && self.contains(own, code));
        match holders.clone().any(|(_, codes)| system.is_some() || !codes.is_inverted) {
            true => Ok(true),
            false => holders.next().map_or(Ok(false), |(unknown, _)| Err(missing("CodeSystem", unknown))),
        }
    }

    /// Each system and code in alphabetical order, or else a system whose codes are not known.
    pub fn list(&self) -> Result<Vec<(&str, &str)>, &str> {
        let mut all = Vec::new();
        for (system, codes) in &self.0 {
            if codes.is_inverted {
                return Err(system);
            }
            all.extend(codes.listed.iter().map(|code| (system.as_str(), code.as_str())));
        }
        Ok(all)
    }

    /// Adds its codes to those that a search asks for.
    pub fn add_to(&self, tokens: &mut TokenSet) {
        for (system, Codes { listed, is_inverted }) in &self.0 {
            match is_inverted {
                true => tokens.add_system(system, listed.clone()),
                false => listed.iter().for_each(|code| tokens.add(Some(system), code)),
            }
        }
    }

    pub(super) fn systems(&self) -> Vec<String> {
        self.0.keys().cloned().collect()
    }

    pub(super) fn insert(&mut self, system: &str, code: &str) {
        self.add(&Self::of(system, [code]));
    }

    pub(super) fn add(&mut self, other: &Self) {
        for (system, more) in &other.0 {
            // Their union is what neither lacks.
            let own = self.0.entry(system.clone()).or_default();
            own.is_inverted ^= true;
            own.keep(more, true);
            own.is_inverted ^= true;
        }
    }

    pub(super) fn remove(&mut self, other: &Self) {
        for (system, unwanted) in &other.0 {
            self.0.get_mut(system).into_iter().for_each(|own| own.keep(unwanted, true));
        }
    }

    pub(super) fn intersect(&mut self, other: &Self) {
        self.0.retain(|system, own| other.0.get(system).inspect(|wanted| own.keep(wanted, false)).is_some());
    }
}

impl Codes {
    /// Keeps the codes that `other` has, or with `inverts` those that it lacks.
    fn keep(&mut self, other: &Self, inverts: bool) {
        match (self.is_inverted, other.is_inverted != inverts) {
            (false, false) => self.listed.retain(|code| other.listed.contains(code)),
            (false, true) => other.listed.iter().for_each(|code| _ = self.listed.remove(code)),
            (true, true) => self.listed.extend(other.listed.iter().cloned()),
            (true, false) => *self = Self { listed: &other.listed - &self.listed, is_inverted: false },
        }
    }
}
