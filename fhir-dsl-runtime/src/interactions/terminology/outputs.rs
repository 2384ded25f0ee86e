//! Reading the Parameters that a terminology operation answers with, and the codes in them.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::json::{Kind, Node};

use crate::search::expansion::SearchTerm;
use crate::search::kind::{self, Coded};
use crate::search::{SearchValue, Token};

/// A code in a terminology server's answer. It serves as a search value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Concept {
    /// The URL of its code system.
    pub system: String,
    /// That system's version, if the server names it.
    pub version: Option<String>,
    /// The code.
    pub code: String,
    /// The text to show for it.
    pub display: Option<String>,
    /// Whether an expansion says that it only groups other codes, so that no user should pick it.
    pub is_abstract: bool,
    /// Whether an expansion says that it is no longer in use.
    pub is_inactive: bool,
}

impl Concept {
    /// Reads a Coding or an expansion's entry, unless it has no code.
    #[inline]
    pub(super) fn read(node: Node<'_>) -> Result<Option<Self>> {
        let [system, version, code, display, is_abstract, is_inactive] =
            node.pick(["system", "version", "code", "display", "abstract", "inactive"])?;
        let Some(code) = text(code)? else { return Ok(None) };
        Ok(Some(Self {
            system: text(system)?.ok_or_else(|| unexpected("has a code with no system"))?,
            version: text(version)?,
            code,
            display: text(display)?,
            is_abstract: flag(is_abstract)? == Some(true),
            is_inactive: flag(is_inactive)? == Some(true),
        }))
    }
}

#[diagnostic::do_not_recommend]
impl<Of: Coded> SearchValue<kind::Token<Of>> for Concept {
    fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
        SearchValue::<kind::Token>::push_terms(&Token::new(&self.system, &self.code), terms);
    }
}

/// The parameters of a Parameters resource, or the parts of one parameter.
pub(super) struct Outputs<'a>(Vec<Node<'a>>);

impl<'a> Outputs<'a> {
    #[inline]
    pub fn of(parameters: Node<'a>) -> Result<Self> {
        list(parameters, "parameter").map(Self)
    }

    #[inline]
    fn all(&self, name: &'a str) -> impl Iterator<Item = Node<'a>> {
        self.0
            .iter()
            .copied()
            .filter(move |output| output.get_str("name").is_ok_and(|own| own.as_deref() == Some(name)))
    }

    /// The parts of each one with this name.
    #[inline]
    pub fn parts(&self, name: &'a str) -> impl Iterator<Item = Result<Self>> {
        self.all(name).map(|output| list(output, "part").map(Self))
    }

    /// The value or the resource of the first with this name.
    #[inline]
    pub fn value(&self, name: &'a str) -> Result<Option<Node<'a>>> {
        let Some(output) = self.all(name).next() else { return Ok(None) };
        let members = output.members()?.collect::<Result<Vec<_>, _>>()?;
        Ok(members.into_iter().find(|(key, _)| key.starts_with("value") || key == "resource").map(|(_, value)| value))
    }

    #[inline]
    pub fn text(&self, name: &'a str) -> Result<Option<String>> {
        text(self.value(name)?)
    }

    #[inline]
    pub fn flag(&self, name: &'a str) -> Result<Option<bool>> {
        flag(self.value(name)?)
    }

    /// The `result` that an answer must have.
    #[inline]
    pub fn result(&self) -> Result<bool> {
        self.flag("result")?.ok_or_else(|| unexpected("has no `result`"))
    }
}

#[inline]
pub(super) fn list<'a>(owner: Node<'a>, name: &str) -> Result<Vec<Node<'a>>> {
    Ok(owner.get(name)?.map_or(Ok(Vec::new()), |list| list.items()?.collect())?)
}

/// A primitive as text, or a Coding's code.
#[inline]
fn text(value: Option<Node<'_>>) -> Result<Option<String>> {
    let Some(value) = value else { return Ok(None) };
    Ok(match value.kind() {
        Kind::Number | Kind::Bool => Some(value.raw().to_owned()),
        Kind::Object => value.get_str("code")?.map(Into::into),
        _ => Some(value.str()?.into_owned()),
    })
}

#[inline]
pub(super) fn flag(value: Option<Node<'_>>) -> Result<Option<bool>> {
    Ok(value.map(Node::lenient_bool).transpose()?)
}

#[inline]
pub(super) fn unexpected(what: &str) -> Error {
    Error::new(ErrorKind::UnexpectedResponse, format!("the answer {what}"))
}
