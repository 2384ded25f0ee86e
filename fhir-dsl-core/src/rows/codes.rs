//! Reading the system and the code of a Coding, or the like.

use fhir_dsl_schema::ValueSet;
use fhir_dsl_schema::rules::TokenSet;

use crate::json::{JsonError, Node};
use crate::model::bound_code;

/// The member `name` of a Coding, Identifier or ContactPoint, if its system is wanted.
pub(super) fn of_system<'p>(object: Node<'p>, wanted: &str, name: &str) -> Result<Option<Node<'p>>, JsonError> {
    let [Some(system), value] = object.pick(["system", name])? else { return Ok(None) };
    let system = system.str().map_err(|error| error.within("system"))?;
    Ok(value.filter(|_| system == wanted))
}

/// Whether a Coding is one of these.
pub(super) fn is_among(coding: Node<'_>, wanted: &TokenSet) -> Result<bool, JsonError> {
    let [system, code] = coding.pick(["system", "code"])?;
    let system = system.map(Node::str).transpose().map_err(|error| error.within("system"))?;
    let code = code.map(Node::str).transpose().map_err(|error| error.within("code"))?;
    Ok(wanted.contains(system.as_deref(), code.as_deref()))
}

/// The code that a Coding or CodeableConcept has from this value set.
pub(super) fn code_in<'p>(set: &ValueSet, value: Node<'p>) -> Result<Option<Node<'p>>, JsonError> {
    let codings = match value.get("coding")? {
        Some(list) => list.items().and_then(Iterator::collect).map_err(|error| error.within("coding"))?,
        None => vec![value],
    };
    let mut coded = Vec::new();
    for coding in codings.into_iter().filter(|coding| !coding.is_absent()) {
        if let Some(node) = coding.get("code")? {
            coded.push((coding.get_str("system")?, node.str().map_err(|error| error.within("code"))?, node));
        }
    }
    let pairs: Vec<_> = coded.iter().map(|(system, code, _)| (system.as_deref(), &**code)).collect();
    let bound = bound_code(set, &pairs);
    Ok(coded.iter().find(|(_, code, _)| Some(&**code) == bound).map(|(.., node)| *node))
}
