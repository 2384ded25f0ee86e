//! `CodeSystem/$lookup`, `$validate-code` and `$subsumes`.

use fhir_dsl_core::json::{Document, Node};
use fhir_dsl_core::terminology::{CodeSystem, Concept, Direction, Expander};

use super::inputs::{Code, Inputs};
use super::{output, present};
use crate::error::{HttpError, Result};
use crate::json::Json;

/// The URL and version of the system that the request's path names, or else its parameter `name`.
fn named_system(inputs: &mut Inputs, name: &str) -> Result<(Option<String>, Option<String>)> {
    let Some(instance) = inputs.instance.take() else { return Ok((inputs.text(name), inputs.text("version"))) };
    let instance = Document::parse(instance, usize::MAX)?;
    Ok((instance.root().text_of("url")?.map(Into::into), instance.root().text_of("version")?.map(Into::into)))
}

/// `None` if the system is sure not to have the code.
fn find_concept<'a>(system: &'a CodeSystem, code: &Code) -> Result<Option<&'a Concept>> {
    match system.concept(&code.code) {
        None if !system.is_complete => Err(HttpError::cannot_evaluate(format_args!(
            "this without the complete CodeSystem {}; seed it",
            code.system
        ))),
        concept => Ok(concept),
    }
}

fn existing_concept<'a>(system: &'a CodeSystem, code: &Code) -> Result<&'a Concept> {
    find_concept(system, code)?.ok_or_else(|| HttpError::not_found(format!("{} has no such code", code.system)))
}

/// The JSON of a code's system and of its concept, for what the core's own reading leaves out. FHIR's own systems have none.
fn written(expander: &Expander<'_>, code: &Code) -> Result<(Json, Json)> {
    let Some(system) = expander.find("CodeSystem", &code.system, code.version.as_deref())? else {
        return Ok(Default::default());
    };
    let (mut pending, mut header) = (system.children("concept")?, Json::default());
    ["name", "version"]
        .into_iter()
        .try_for_each(|name| system.text_of(name).map(|text| header.set(name, text.as_deref())))?;
    while let Some(concept) = pending.pop() {
        if Node::has(concept, "code", &code.code)? {
            return Ok((header, Json::from_node(concept)?));
        }
        pending.extend(concept.children("concept")?);
    }
    Ok((header, Json::default()))
}

pub fn lookup(expander: &mut Expander<'_>, inputs: &mut Inputs) -> Result<Vec<Json>> {
    let (url, version) = named_system(inputs, "system")?;
    let code = inputs.code(["coding", "code"], url, version)?;
    let system = expander.code_system(&code.system, code.version.as_deref())?;
    let (concept, (header, written)) = (existing_concept(&system, &code)?, written(expander, &code)?);

    let mut properties = vec![("inactive", output("value", "valueBoolean", concept.is_inactive()))];
    for (name, direction) in [("parent", Direction::Up), ("child", Direction::Down)] {
        properties.extend(
            system
                .next_to(&code.code, direction)
                .iter()
                .map(|code| (name, output("value", "valueCode", code.as_str()))),
        );
    }
    for property in written.get("property").items() {
        let name = property.text_of("code").filter(|name| !matches!(*name, "inactive" | "parent" | "child"));
        let value = property.members().iter().find(|(key, _)| key.starts_with("value"));
        properties.extend(name.zip(value).map(|(name, (key, value))| (name, output("value", key, value.clone()))));
    }
    let wanted: Vec<String> = std::iter::from_fn(|| inputs.text("property")).collect();
    properties.retain(|(name, _)| wanted.is_empty() || wanted.iter().any(|wanted| wanted == "*" || wanted == name));

    let designation = |own: &Json| {
        let parts = [("language", "valueCode"), ("use", "valueCoding"), ("value", "valueString")];
        output("designation", "part", present(parts.map(|(name, member)| output(name, member, own.get(name).clone()))))
    };
    let property =
        |(name, value): (&str, Json)| output("property", "part", vec![output("code", "valueCode", name), value]);
    let basics = [
        output("name", "valueString", header.text_of("name").unwrap_or(&code.system)),
        output("version", "valueString", header.text_of("version")),
        output("display", "valueString", concept.display.as_deref()),
        output("definition", "valueString", written.text_of("definition")),
    ];
    let designations = written.get("designation").items().iter().map(designation);
    Ok(present(basics.into_iter().chain(designations).chain(properties.into_iter().map(property))))
}

pub fn validate_code(expander: &mut Expander<'_>, inputs: &mut Inputs) -> Result<Vec<Json>> {
    let (url, version) = named_system(inputs, "url")?;
    let code = inputs.code(["coding", "code"], url, version)?;
    let system = expander.code_system(&code.system, code.version.as_deref())?;
    let concept = find_concept(&system, &code)?;
    let problem = concept.is_none().then_some("the code is not in the code system");
    verdict(expander, &code, problem, concept.and_then(|concept| concept.display.as_deref()), concept)
}

/// The answer of either `$validate-code`. A display is right if it is the concept's own or one of its designations.
pub fn verdict(
    expander: &Expander<'_>,
    code: &Code,
    mut problem: Option<&str>,
    display: Option<&str>,
    concept: Option<&Concept>,
) -> Result<Vec<Json>> {
    if let Some(given) = code.display.as_deref().filter(|_| problem.is_none()) {
        let (_, written) = written(expander, code)?;
        let designations =
            written.get("designation").items().iter().filter_map(|designation| designation.text_of("value"));
        let known: Vec<&str> = display.into_iter().chain(written.text_of("display")).chain(designations).collect();
        if known.is_empty() {
            return Err(HttpError::cannot_evaluate("`display` for a code whose definition has none"));
        }
        problem = (!known.contains(&given)).then_some("the display is not one of the code's");
    }
    Ok(present([
        output("result", "valueBoolean", problem.is_none()),
        output("message", "valueString", problem),
        output("display", "valueString", display),
        output("inactive", "valueBoolean", concept.is_some_and(Concept::is_inactive).then_some(true)),
    ]))
}

pub fn subsumes(expander: &mut Expander<'_>, inputs: &mut Inputs) -> Result<Vec<Json>> {
    let (url, version) = named_system(inputs, "system")?;
    let (a, b) = (
        inputs.code(["codingA", "codeA"], url.clone(), version.clone())?,
        inputs.code(["codingB", "codeB"], url, version)?,
    );
    if a.system != b.system {
        return Err(HttpError::cannot_evaluate("$subsumes on codes of two systems"));
    }
    let system = expander.code_system(&a.system, a.version.as_deref())?;
    let (a, b) = (existing_concept(&system, &a)?.code.as_str(), existing_concept(&system, &b)?.code.as_str());
    let outcome = if a == b {
        "equivalent"
    } else if system.relatives(&[b], Direction::Up)?.contains(a) {
        "subsumes"
    } else if system.relatives(&[a], Direction::Up)?.contains(b) {
        "subsumed-by"
    } else {
        "not-subsumed"
    };
    Ok(vec![output("outcome", "valueCode", outcome)])
}
