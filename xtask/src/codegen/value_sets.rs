//! Listing the codes of a required binding.

use fhir_dsl_schema::pascal_case;

use super::definitions::{Concept, Definitions, Include};
use super::overrides;

/// A value set whose codes are all known.
pub struct Listed {
    pub rust_name: String,
    pub url: String,
    /// System and code.
    pub codes: Vec<(String, String)>,
}

/// The value set at `canonical`, unless it is open-ended (MIME types, currencies) or outside the package.
pub fn list(definitions: &Definitions, canonical: &str) -> Option<Listed> {
    let url = canonical.split('|').next()?;
    let set = definitions.value_sets.get(url)?;
    let rust_name = match overrides::value_set_name(url.rsplit('/').next()?) {
        Some(name) => name.to_owned(),
        None => {
            let name = pascal_case(&set.name);
            ["Codes", "ValueSet", "VS"].iter().find_map(|noise| name.strip_suffix(noise)).unwrap_or(&name).to_owned()
        }
    };
    let gather = |parts: &[Include]| -> Option<Vec<(String, String)>> {
        Some(parts.iter().map(|part| codes(definitions, part)).collect::<Option<Vec<_>>>()?.concat())
    };
    let mut seen = gather(&set.compose.exclude)?;
    let mut codes = gather(&set.compose.include)?;
    codes.retain(|code| {
        let is_new = !seen.contains(code);
        seen.push(code.clone());
        is_new
    });
    (!codes.is_empty()).then(|| Listed { rust_name, url: url.to_owned(), codes })
}

fn codes(definitions: &Definitions, part: &Include) -> Option<Vec<(String, String)>> {
    let system = match (&part.system, part.value_set.as_slice()) {
        (Some(system), []) if part.filter.is_empty() => system,
        (None, [other]) => return list(definitions, other).map(|listed| listed.codes),
        _ => return None,
    };
    let mut codes = Vec::new();
    match definitions.code_systems.get(system) {
        _ if !part.concept.is_empty() => flatten(&part.concept, &mut codes),
        Some(defined) if defined.content == "complete" => flatten(&defined.concept, &mut codes),
        _ => codes.extend(overrides::missing_code_system(system)?.split(' ')),
    }
    Some(codes.into_iter().map(|code| (system.clone(), code.to_owned())).collect())
}

fn flatten<'a>(concepts: &'a [Concept], codes: &mut Vec<&'a str>) {
    for concept in concepts {
        // Such a concept only groups others, as `question` does among a Questionnaire's item types.
        if !concept.property.iter().any(|property| property.code == "notSelectable" && property.value_boolean) {
            codes.push(&concept.code);
        }
        flatten(&concept.concept, codes);
    }
}
