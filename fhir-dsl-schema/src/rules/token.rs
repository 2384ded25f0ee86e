//! The tokens that a search asks for: `code`, `system|code`, `|code` and `system|`.

use std::collections::{BTreeMap, BTreeSet};

use super::search_text::fields;

/// Any number of tokens.
#[derive(Clone, Debug, Default)]
pub struct TokenSet {
    /// For each code, its systems: `None` is any, and an empty one is none.
    codes: BTreeMap<String, Vec<Option<String>>>,
    /// The systems that are wanted whole, each with the codes that are left out.
    systems: BTreeMap<String, BTreeSet<String>>,
}

impl TokenSet {
    /// Reads tokens that are escaped as in a search.
    pub fn parse(alternatives: &[impl AsRef<str>]) -> Result<Self, &'static str> {
        let mut wanted = Self::default();
        for text in alternatives {
            match fields(text.as_ref())?.as_slice() {
                [code] => wanted.add(None, code),
                [system, code] if !code.is_empty() => wanted.add(Some(system), code),
                [system, _] if !system.is_empty() => wanted.add_system(system, BTreeSet::new()),
                _ => return Err("a token is `code`, `system|code`, `|code` or `system|`"),
            }
        }
        Ok(wanted)
    }

    /// Adds a code, in this system or else in any.
    pub fn add(&mut self, system: Option<&str>, code: &str) {
        self.codes.entry(code.to_owned()).or_default().push(system.map(str::to_owned));
    }

    /// Adds every code of a system but these.
    pub fn add_system(&mut self, system: &str, except: BTreeSet<String>) {
        let known = self.systems.entry(system.to_owned());
        known.and_modify(|known| known.retain(|code| except.contains(code))).or_insert(except);
    }

    /// The system and the code of each token that [`parse`](Self::parse) read. `None` is any, and an empty system is none.
    pub fn iter(&self) -> impl Iterator<Item = (Option<&str>, Option<&str>)> {
        let codes =
            self.codes.iter().flat_map(|(code, all)| all.iter().map(|own| (own.as_deref(), Some(code.as_str()))));
        codes.chain(self.systems.keys().map(|system| (Some(system.as_str()), None)))
    }

    /// The systems in which `code` is wanted. `None` is any, and an empty one is none.
    pub fn systems_of(&self, code: Option<&str>) -> impl Iterator<Item = Option<&str>> {
        let own = code.and_then(|code| self.codes.get(code)).into_iter().flatten().map(Option::as_deref);
        let whole = self.systems.iter().filter(move |(_, except)| code.is_none_or(|code| !except.contains(code)));
        own.chain(whole.map(|(system, _)| Some(system.as_str())))
    }

    /// Whether a Coding or an Identifier with this system and code is among them.
    pub fn contains(&self, system: Option<&str>, code: Option<&str>) -> bool {
        self.systems_of(code).any(|wanted| wanted.is_none_or(|wanted| wanted == system.unwrap_or_default()))
    }
}
