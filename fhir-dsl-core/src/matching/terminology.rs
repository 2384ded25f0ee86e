//! `:in`, `:above` and `:below` on tokens, answered from the ValueSets and CodeSystems among the records.

use std::collections::BTreeMap;

use fhir_dsl_schema::rules::TokenSet;

use super::{Context, MatchError, Result, Target};
use crate::json::Node;
use crate::terminology::{CodeSet, Definitions, Direction, Expander};

impl Definitions for Context<'_> {
    fn named(&self, kind: &str, url: &str) -> Result<Vec<Node<'_>>> {
        let given = self.records.value_sets().map(|given| given.named(kind, url)).transpose()?.unwrap_or_default();
        if !given.is_empty() {
            return Ok(given);
        }
        let (mut found, target) = (Vec::new(), self.parse_target(url));
        for record in self.records.all(kind)? {
            let is_named = match &target {
                Target::Local { kind: named, id, .. } if *named == kind && record.id()? == *id => true,
                _ => record.node.has("url", url)?,
            };
            found.extend(is_named.then_some(record.node));
        }
        Ok(found)
    }
}

impl Context<'_> {
    /// The codes of the value set `url` or `url|version`.
    pub fn expand(self, canonical: &str) -> Result<CodeSet> {
        Expander::new(self.schema, &self).expand_named(canonical)
    }

    /// The codes of these value sets, each of which is a URL and perhaps a version.
    pub(super) fn members(self, value_sets: &[Vec<String>]) -> Result<TokenSet> {
        let mut wanted = TokenSet::default();
        for name in value_sets {
            if name.len() > 2 {
                return Err(MatchError::invalid("a ValueSet is named by `url` or `url|version`"));
            }
            self.expand(&name.join("|"))?.add_to(&mut wanted);
        }
        Ok(wanted)
    }

    /// Each `system|code`, and all that is above or below it.
    pub(super) fn relatives(self, direction: Direction, codes: &[Vec<String>]) -> Result<TokenSet> {
        let mut by_system: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for fields in codes {
            match fields.as_slice() {
                [system, code] if !system.is_empty() && !code.is_empty() => {
                    by_system.entry(system).or_default().push(code)
                }
                _ => {
                    return Err(MatchError::cannot_evaluate(
                        "a hierarchy without its system and code; give `system|code`",
                    ));
                }
            }
        }
        let (mut wanted, mut expander) = (TokenSet::default(), Expander::new(self.schema, &self));
        for (url, codes) in by_system {
            let system = expander.code_system(url, None)?;
            codes.iter().chain(&system.relatives(&codes, direction)?).for_each(|code| wanted.add(Some(url), code));
        }
        Ok(wanted)
    }
}
