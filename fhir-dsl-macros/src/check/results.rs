//! The clauses that shape the results: `sort`, `count`, `limit`, `offset`, the modes and `elements`.

use fhir_dsl_schema::rules::{check_element, listed};

use super::Checker;
use super::checked::{Mode, Step};
use crate::catalog::Purpose;
use crate::cursor::Name;
use crate::parse::syntax::{self, Clause, SortKey, Value, ValueKind};

impl Checker<'_, '_> {
    pub(super) fn sort(&mut self, &SortKey { ref param, descending }: &SortKey) {
        let key = match param.text.as_str() {
            "_score" => None,
            _ => match self.named(self.resource, param, Purpose::Sort) {
                None => return,
                named => named,
            },
        };
        let name = key.map(|key| &key.param.name);
        let opposes = |step: &Step<'_>| matches!(step, Step::Sort { key, descending: earlier } if key.map(|key| &key.param.name) == name && *earlier != descending);
        if self.steps.iter().any(opposes) {
            return self.out.error(param, format!("the search is already sorted by `{}`, the other way", param.text));
        }
        self.steps.push(Step::Sort { key, descending });
    }

    pub(super) fn number(&mut self, word: &'static str, value: &Value) {
        match &value.kind {
            ValueKind::Invalid => return,
            ValueKind::Rust(_) => {}
            ValueKind::Number(text) if text.parse::<u64>().is_ok() => {}
            _ => {
                return self
                    .out
                    .error(value.place, format!("`{word}` takes a whole number, zero or more, as in `{word} 50`"));
            }
        }
        self.steps.push(Step::Number { word, value: value.clone() });
    }

    pub(super) fn mode(&mut self, clause: &Clause, mode: &syntax::Mode) {
        let word = clause.word;
        let modes: &[&'static str] = match word {
            "total" => &["none", "estimate", "accurate"],
            "summary" => &["true", "text", "data", "count", "false"],
            "contained" => &["true", "false", "both"],
            "join-by" => &["server", "client"],
            _ => &["container", "contained"],
        };
        let mode = match mode {
            syntax::Mode::Value(Value { kind: ValueKind::Rust(tokens), .. }) => Mode::Rust(tokens.clone()),
            syntax::Mode::Value(_) => return,
            syntax::Mode::Word(name) => {
                self.out.hint(name, modes);
                let Some(mode) = modes.iter().find(|mode| **mode == name.text) else {
                    let place = if name.is_missing() { clause.place } else { name.place };
                    return self
                        .out
                        .error(place, format!("`{word}` takes one of {}, or a `{{ variable }}`", listed(modes)));
                };
                Mode::Variant(mode, name.span())
            }
        };
        self.steps.push(Step::Mode { word, mode });
    }

    pub(super) fn elements(&mut self, elements: &[(Option<Name>, Name)]) {
        let (schema, searched) = (self.catalog.schema, self.resource.name);
        let mut entries = Vec::new();
        for (owner, name) in elements {
            let definition = schema.type_def(owner.as_ref().map_or(searched, |owner| &owner.text));
            self.out
                .hint(name, definition.iter().flat_map(|definition| &definition.elements).map(|element| element.name));
            let (entry, place) = match owner {
                Some(owner) if definition.is_some() => (format!("{}.{}", owner.text, name.text), name.place),
                Some(owner) => (format!("{}.{}", owner.text, name.text), owner.place.to(name)),
                None => (name.text.clone(), name.place),
            };
            match check_element(schema, searched, &entry) {
                _ if name.is_missing() => {}
                Ok(()) => entries.push(entry),
                Err(problem) => self.out.error(place, problem),
            }
        }
        // A list with a gap would have `select` blamed for reading too much.
        if entries.len() == elements.len() {
            self.steps.push(Step::Elements(entries));
        }
    }
}
