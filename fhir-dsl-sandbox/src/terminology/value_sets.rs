//! `ValueSet/$expand` and `ValueSet/$validate-code`.

use std::collections::HashMap;

use fhir_dsl_core::json::Node;
use fhir_dsl_core::terminology::{CodeSet, Concept, Expander};

use super::code_systems::verdict;
use super::inputs::Inputs;
use crate::error::{HttpError, Result};
use crate::json::{Json, object};
use crate::time::instant;

/// The value set that a request names.
struct ValueSet {
    url: Option<String>,
    codes: CodeSet,
    /// The displays that it gives itself, by system and code. A system such as LOINC is seldom seeded.
    displays: HashMap<(String, String), String>,
    /// The version that it names for each system.
    versions: HashMap<String, String>,
}

impl ValueSet {
    fn of(expander: &mut Expander<'_>, inputs: &mut Inputs) -> Result<Self> {
        if let Some(definition) = inputs.definition("valueSet")? {
            return Self::new(expander.expand(definition.root(), definition.root())?, Some(definition.root()));
        }
        let url = inputs.text("url").ok_or_else(|| HttpError::invalid("the operation needs `url` or `valueSet`"))?;
        let canonical = inputs.text("valueSetVersion").map_or(url.clone(), |version| format!("{url}|{version}"));
        let (url, version) = fhir_dsl_schema::rules::split_canonical(&canonical);
        let found = Self::new(expander.expand_named(&canonical)?, expander.find("ValueSet", url, version)?)?;
        Ok(Self { url: Some(url.to_owned()), ..found })
    }

    fn new(codes: CodeSet, definition: Option<Node<'_>>) -> Result<Self> {
        let mut this = Self { url: None, codes, displays: HashMap::new(), versions: HashMap::new() };
        let Some(definition) = definition else { return Ok(this) };
        this.url = definition.text_of("url")?.map(Into::into);
        let mut pending =
            [definition.child("compose")?.children("include")?, definition.child("expansion")?.children("contains")?]
                .concat();
        while let Some(owner) = pending.pop() {
            let system = owner.text_of("system")?.unwrap_or_default().into_owned();
            this.versions.extend(owner.text_of("version")?.map(|version| (system.clone(), version.into())));
            for concept in owner.children("concept")?.into_iter().chain([owner]) {
                let named = concept.text_of("code")?.zip(concept.text_of("display")?);
                this.displays.extend(named.map(|(code, display)| ((system.clone(), code.into()), display.into())));
            }
            pending.extend(owner.children("contains")?);
        }
        Ok(this)
    }

    fn display<'a>(&'a self, system: &str, code: &str, concept: Option<&'a Concept>) -> Option<&'a str> {
        self.displays
            .get(&(system.to_owned(), code.to_owned()))
            .or_else(|| concept?.display.as_ref())
            .map(String::as_str)
    }
}

/// The expansion is flat, and in the order of its systems and codes.
pub fn expand(expander: &mut Expander<'_>, inputs: &mut Inputs) -> Result<Json> {
    let value_set = ValueSet::of(expander, inputs)?;
    let (filter, active_only) = (inputs.text("filter").map(|text| text.to_lowercase()), inputs.flag("activeOnly"));
    let (offset, count, _) = (inputs.number("offset")?, inputs.number("count")?, inputs.flag("excludeNested"));
    let codes = value_set.codes.list().map_err(|system| {
        HttpError::cannot_evaluate(format_args!("this without the complete CodeSystem {system}; seed it"))
    })?;
    let (mut total, mut contains) = (0, Vec::new());
    for codes in codes.chunk_by(|left, right| left.0 == right.0) {
        let url = codes[0].0;
        let system = expander.known_system(url, value_set.versions.get(url).map(String::as_str))?;
        for (_, code) in codes {
            let concept = system.as_ref().and_then(|system| system.concept(code));
            let (display, is_inactive) =
                (value_set.display(url, code, concept), concept.is_some_and(Concept::is_inactive));
            let has = |filter: &String| display.iter().chain([code]).any(|text| text.to_lowercase().contains(filter));
            if (active_only && is_inactive) || !filter.as_ref().is_none_or(has) {
                continue;
            }
            total += 1;
            if total > offset.unwrap_or(0) && count.is_none_or(|count| contains.len() < count) {
                let is_abstract =
                    concept.is_some_and(|concept| concept.values("notSelectable").any(|flag| flag == "true"));
                contains.push(object! {
                    "system": url,
                    "abstract": is_abstract.then_some(true),
                    "inactive": is_inactive.then_some(true),
                    "code": *code,
                    "display": display,
                });
            }
        }
    }
    let offset = offset.or(count.map(|_| 0));
    let expansion = object! { "timestamp": instant(jiff::Timestamp::now()), "total": total, "offset": offset, "contains": contains };
    Ok(object! { "resourceType": "ValueSet", "url": value_set.url, "status": "active", "expansion": expansion })
}

pub fn validate_code(expander: &mut Expander<'_>, inputs: &mut Inputs) -> Result<Vec<Json>> {
    let value_set = ValueSet::of(expander, inputs)?;
    let (system, version) = (inputs.text("system"), inputs.text("systemVersion"));
    let mut code = inputs.code(["coding", "code"], system, version)?;
    code.version = code.version.or_else(|| value_set.versions.get(&code.system).cloned());
    let is_member = value_set.codes.contains(&code.system, &code.code);
    let system = expander.known_system(&code.system, code.version.as_deref())?;
    let concept = system.as_ref().and_then(|system| system.concept(&code.code));
    // No code is empty, so only a value set that takes a whole system on trust has that one.
    if is_member && concept.is_none() && value_set.codes.contains(&code.system, "") {
        return Err(HttpError::cannot_evaluate(format_args!(
            "this without the complete CodeSystem {}; seed it",
            code.system
        )));
    }
    let problem = (!is_member).then_some("the code is not in the value set");
    verdict(expander, &code, problem, value_set.display(&code.system, &code.code, concept), concept)
}
