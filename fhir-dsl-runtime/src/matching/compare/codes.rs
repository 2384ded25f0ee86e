//! The codes and identifiers that a value holds, and those that a search asks for.

use std::collections::{HashMap, HashSet};

use super::{any, each, fields};
use crate::testing::database::Database;
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::search::subject::Value;

/// A stored code or identifier.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    system: System<'a>,
    pub code: Option<&'a str>,
}

#[derive(Clone, Copy)]
enum System<'a> {
    Absent,
    Stated(&'a str),
    /// That of a plain `code`, where its binding tells.
    Implied(Option<&'a str>),
}

impl<'a> Token<'a> {
    /// A Coding, whose `key` is `code`, or an Identifier, whose `key` is `value`.
    pub fn of(json: &'a Json, key: &str) -> Self {
        Self { system: json.text_of("system").map_or(System::Absent, System::Stated), code: json.text_of(key) }
    }
}

pub fn tokens_of<'a>(db: &Database, value: &Value<'a>) -> Vec<Token<'a>> {
    let (json, code) = (value.json, value.json.text());
    match value.ty {
        "CodeableConcept" => json.get("coding").items().iter().map(|coding| Token::of(coding, "code")).collect(),
        "Coding" => vec![Token::of(json, "code")],
        "Identifier" => vec![Token::of(json, "value")],
        "ContactPoint" => vec![Token { system: System::Absent, code: json.text_of("value") }],
        "code" => {
            let codes = value.element.and_then(|element| db.schema.value_set(element.binding?));
            let system = codes.and_then(|set| {
                // A code that the set lacks has a system only if the set has just one.
                let only =
                    || set.codes.first().filter(|first| set.codes.iter().all(|other| other.system == first.system));
                set.codes.iter().find(|known| Some(known.code) == code).or_else(only).map(|known| known.system)
            });
            vec![Token { system: System::Implied(system), code }]
        }
        _ => vec![Token { system: System::Absent, code }],
    }
}

/// The tokens that a search asks for.
#[derive(Default)]
pub struct Wanted {
    /// For each code, its systems: `None` is any, and an empty one is none.
    codes: HashMap<String, Vec<Option<String>>>,
    systems: HashSet<String>,
}

impl Wanted {
    pub fn parse(alternatives: &[&str]) -> Result<Self> {
        let mut wanted = Self::default();
        for fields in each(alternatives, fields)? {
            match fields.as_slice() {
                [code] => wanted.add(None, code),
                [system, code] if !code.is_empty() => wanted.add(Some(system), code),
                [system, _] if !system.is_empty() => wanted.add_system(system),
                _ => return Err(Refusal::invalid("a token is `code`, `system|code`, `|code` or `system|`")),
            }
        }
        Ok(wanted)
    }

    pub fn add(&mut self, system: Option<&str>, code: &str) {
        self.codes.entry(code.to_owned()).or_default().push(system.map(str::to_owned));
    }

    pub fn add_system(&mut self, system: &str) {
        self.systems.insert(system.to_owned());
    }

    pub fn holds(&self, token: Token<'_>) -> Result<bool> {
        let has_system = |wanted: &str| match token.system {
            System::Stated(system) => Ok(system == wanted),
            System::Absent => Ok(wanted.is_empty()),
            System::Implied(_) if wanted.is_empty() => Ok(true),
            System::Implied(Some(system)) => Ok(system == wanted),
            System::Implied(None) => {
                Err(Refusal::cannot_evaluate("the system of this plain code; give the code alone"))
            }
        };
        let systems = token.code.and_then(|code| self.codes.get(code)).into_iter().flatten();
        Ok(any(systems, |system| system.as_deref().map_or(Ok(true), has_system))?
            || any(&self.systems, |system| has_system(system))?)
    }
}
