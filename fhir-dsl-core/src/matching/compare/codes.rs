//! The codes and identifiers that a value holds, and those that a search asks for.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::{any, each, fields};
use crate::json::Node;
use crate::matching::{Context, MatchError, Result, Value};

/// A stored code or identifier.
pub struct Token<'a> {
    system: System<'a>,
    pub code: Option<Cow<'a, str>>,
}

enum System<'a> {
    Absent,
    Stated(Cow<'a, str>),
    /// That of a plain `code`, where its binding tells.
    Implied(Option<&'a str>),
}

impl<'a> Token<'a> {
    /// A Coding, whose `key` is `code`, or an Identifier, whose `key` is `value`.
    pub fn of(node: Node<'a>, key: &str) -> Result<Self> {
        Ok(Self { system: node.text_of("system")?.map_or(System::Absent, System::Stated), code: node.text_of(key)? })
    }
}

pub fn tokens_of<'a>(cx: Context<'_>, value: &Value<'a>) -> Result<Vec<Token<'a>>> {
    let (node, code) = (value.node, value.node.primitive_text()?);
    let token = match value.ty {
        "CodeableConcept" => return node.children("coding")?.into_iter().map(|it| Token::of(it, "code")).collect(),
        "Coding" => Token::of(node, "code")?,
        "Identifier" => Token::of(node, "value")?,
        "ContactPoint" => Token { system: System::Absent, code: node.text_of("value")? },
        "code" => {
            let codes = value.binding().and_then(|name| cx.schema.value_set(name));
            let system = codes.and_then(|set| {
                // A code that the set lacks has a system only if the set has just one.
                let only =
                    || set.codes.first().filter(|first| set.codes.iter().all(|other| other.system == first.system));
                set.codes
                    .iter()
                    .find(|known| Some(known.code) == code.as_deref())
                    .or_else(only)
                    .map(|known| known.system)
            });
            Token { system: System::Implied(system), code }
        }
        _ => Token { system: System::Absent, code },
    };
    Ok(vec![token])
}

/// The tokens that a search asks for.
#[derive(Default)]
pub struct TokenSet {
    /// For each code, its systems: `None` is any, and an empty one is none.
    codes: HashMap<String, Vec<Option<String>>>,
    systems: HashSet<String>,
}

impl TokenSet {
    pub fn parse(alternatives: &[&str]) -> Result<Self> {
        let mut wanted = Self::default();
        for fields in each(alternatives, fields)? {
            match fields.as_slice() {
                [code] => wanted.add(None, code),
                [system, code] if !code.is_empty() => wanted.add(Some(system), code),
                [system, _] if !system.is_empty() => wanted.add_system(system),
                _ => return Err(MatchError::invalid("a token is `code`, `system|code`, `|code` or `system|`")),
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

    pub fn contains(&self, token: Token<'_>) -> Result<bool> {
        let has_system = |wanted: &str| match &token.system {
            System::Stated(system) => Ok(system == wanted),
            System::Absent => Ok(wanted.is_empty()),
            System::Implied(_) if wanted.is_empty() => Ok(true),
            System::Implied(Some(system)) => Ok(*system == wanted),
            System::Implied(None) => {
                Err(MatchError::cannot_evaluate("the system of this plain code; give the code alone"))
            }
        };
        let systems = token.code.as_deref().and_then(|code| self.codes.get(code)).into_iter().flatten();
        Ok(any(systems, |system| system.as_deref().map_or(Ok(true), has_system))?
            || any(&self.systems, |system| has_system(system))?)
    }
}
