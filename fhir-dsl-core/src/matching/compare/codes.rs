//! The codes and identifiers that a value holds.

use std::borrow::Cow;

use fhir_dsl_schema::rules::TokenSet;

use super::any;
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

    pub fn is_among(&self, wanted: &TokenSet) -> Result<bool> {
        let code = self.code.as_deref();
        match &self.system {
            System::Stated(system) => Ok(wanted.contains(Some(system), code)),
            System::Absent => Ok(wanted.contains(None, code)),
            System::Implied(implied) => any(wanted.systems_of(code), |system| match (system, implied) {
                (None | Some(""), _) => Ok(true),
                (Some(system), Some(implied)) => Ok(system == *implied),
                _ => Err(MatchError::cannot_evaluate("the system of this plain code; give the code alone")),
            }),
        }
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
