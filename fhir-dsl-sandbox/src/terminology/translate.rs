//! `ConceptMap/$translate`, with the parameters of the sandbox's FHIR version.

use fhir_dsl_schema::FhirVersion;
use fhir_dsl_schema::rules::split_canonical;

use super::inputs::{Code, Inputs};
use super::{output, present};
use crate::database::Database;
use crate::error::{HttpError, Result};
use crate::json::{Json, object};

struct Question {
    code: Code,
    /// The system of the codes to give.
    other_system: Option<String>,
    /// The value sets of the maps' sources and targets.
    scopes: [Option<String>; 2],
    is_reverse: bool,
    is_r5: bool,
}

impl Question {
    fn of(inputs: &mut Inputs, is_r5: bool) -> Result<Self> {
        let version = inputs.text("version");
        if !is_r5 {
            let (system, is_reverse) = (inputs.text("system"), inputs.flag("reverse"));
            let scopes =
                if is_reverse { ["target", "source"] } else { ["source", "target"] }.map(|name| inputs.text(name));
            return Ok(Self {
                code: inputs.code(["coding", "code"], system, version)?,
                other_system: inputs.text("targetsystem"),
                scopes,
                is_reverse,
                is_r5,
            });
        }
        let (source, target) = (inputs.text("system|sourceSystem"), inputs.text("targetSystem"));
        let is_reverse = inputs.has("targetCode|targetCoding");
        let (code, other_system) = match is_reverse {
            true => (inputs.code(["targetCoding", "targetCode"], target, version)?, source),
            false => (inputs.code(["sourceCoding", "sourceCode"], source, version)?, target),
        };
        Ok(Self {
            code,
            other_system,
            scopes: ["sourceScope", "targetScope"].map(|name| inputs.text(name)),
            is_reverse,
            is_r5,
        })
    }

    fn is_in_scope(&self, map: &Json) -> bool {
        ["source", "target"].iter().zip(&self.scopes).all(|(end, wanted)| {
            let own = map.members().iter().find(|(key, _)| key.starts_with(end)).and_then(|(_, scope)| scope.text());
            wanted
                .as_deref()
                .is_none_or(|wanted| own.is_some_and(|own| own == wanted || split_canonical(own).0 == wanted))
        })
    }

    /// For each of a group's mappings that answers the question, the Coding at its other end, and its `target`.
    fn mappings(&self, group: &Json) -> Result<Vec<(Json, Json)>> {
        let system = |end| group.text_of(end).map(|url| split_canonical(url).0);
        let (own, other) =
            if self.is_reverse { (system("target"), system("source")) } else { (system("source"), system("target")) };
        if own != Some(&self.code.system) || self.other_system.as_deref().is_some_and(|wanted| other != Some(wanted)) {
            return Ok(Vec::new());
        }
        let coding = |end, of: &Json| object! { "system": system(end), "code": of.text_of("code"), "display": of.text_of("display") };
        let is_asked = |of: &Json| of.text_of("code") == Some(&self.code.code);
        let (elements, mut found) = (group.get("element").items(), Vec::new());
        for element in elements {
            for target in element
                .get("target")
                .items()
                .iter()
                .filter(|target| is_asked(if self.is_reverse { target } else { element }))
            {
                if ["dependsOn", "valueSet"].iter().any(|name| !target.get(name).is_absent()) {
                    return Err(HttpError::cannot_evaluate("a mapping with `dependsOn` or a value set"));
                }
                found.push((
                    if self.is_reverse { coding("source", element) } else { coding("target", target) },
                    target.clone(),
                ));
            }
        }
        let unmapped = group.get("unmapped");
        match unmapped.text_of("mode").filter(|_| !self.is_reverse && !elements.iter().any(is_asked)) {
            None => {}
            Some("fixed") => found.push((coding("target", unmapped), unmapped.clone())),
            Some("provided" | "use-source-code") => {
                found.push((coding("target", &object! { "code": self.code.code.as_str() }), unmapped.clone()))
            }
            Some(mode) => {
                return Err(HttpError::cannot_evaluate(format_args!(
                    "a ConceptMap whose `unmapped` has the mode `{mode:.64}`"
                )));
            }
        }
        Ok(found)
    }
}

pub fn run(db: &Database, inputs: &mut Inputs) -> Result<Vec<Json>> {
    let question = Question::of(inputs, db.schema.version() == FhirVersion::R5)?;
    let (mut is_translated, mut matches) = (false, Vec::new());
    for map in maps(db, inputs)?.iter().filter(|map| question.is_in_scope(map)) {
        let url = map
            .text_of("url")
            .map(|url| map.text_of("version").map_or(url.to_owned(), |version| format!("{url}|{version}")));
        for group in map.get("group").items() {
            for (concept, target) in question.mappings(group)? {
                let (kind, origin, origin_type) = if question.is_r5 {
                    ("relationship", "originMap", "valueCanonical")
                } else {
                    ("equivalence", "source", "valueUri")
                };
                let (relationship, has_code) = (target.text_of(kind), concept.text_of("code").is_some());
                is_translated |= has_code && !matches!(relationship, Some("unmatched" | "disjoint" | "not-related-to"));
                let parts = [
                    output(kind, "valueCode", relationship),
                    output("concept", "valueCoding", has_code.then_some(concept)),
                    output(origin, origin_type, url.as_deref()),
                ];
                matches.push(output("match", "part", present(parts)));
            }
        }
    }
    let message = (!is_translated).then_some("no concept map has a translation of the code");
    Ok(present(
        [output("result", "valueBoolean", is_translated), output("message", "valueString", message)]
            .into_iter()
            .chain(matches),
    ))
}

/// The map that the request names, or else all of them.
fn maps(db: &Database, inputs: &mut Inputs) -> Result<Vec<Json>> {
    if let Some(definition) = inputs.definition("conceptMap")? {
        return Ok(vec![Json::from_node(definition.root())?]);
    }
    let wanted = [("url", inputs.text("url")), ("version", inputs.text("conceptMapVersion"))];
    let mut maps =
        db.store.current_versions("ConceptMap").map(|version| version.to_tree()).collect::<Result<Vec<_>>>()?;
    maps.retain(|map| wanted.iter().all(|(name, wanted)| wanted.is_none() || map.text_of(name) == wanted.as_deref()));
    if maps.is_empty() {
        return Err(HttpError::cannot_evaluate("this without its ConceptMap; seed it"));
    }
    Ok(maps)
}
