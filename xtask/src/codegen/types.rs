//! The table of types and that of the value sets that they bind.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use fhir_dsl_schema::pascal_case;

use super::definitions::{Definitions, ElementDefinition, StructureDefinition, TypeRef};
use super::value_sets;

/// The rows of both tables, by their first column.
#[derive(Default)]
pub struct TypeRows {
    /// Rust name and elements.
    pub types: BTreeMap<String, (String, String)>,
    /// URL and codes.
    pub value_sets: BTreeMap<String, (String, String)>,
    /// What each Rust name of the version's module stands for.
    names: BTreeMap<String, Vec<String>>,
}

impl TypeRows {
    pub fn build(definitions: &Definitions) -> Result<Self> {
        let mut rows = Self::default();
        for structure in &definitions.structures {
            for element in &structure.snapshot.element {
                let Some((parent, _)) = element.path.rsplit_once('.') else { continue };
                let line = rows.element(definitions, structure, element).with_context(|| element.path.clone())?;
                let rust_name = rows.name(parent);
                writeln!(rows.types.entry(parent.to_owned()).or_insert((rust_name, String::new())).1, "{line}")?;
            }
        }
        let clashes: Vec<_> = rows.names.iter().filter(|(_, owners)| owners.len() > 1).collect();
        ensure!(clashes.is_empty(), "these Rust names are taken twice; add overrides: {clashes:?}");
        Ok(rows)
    }

    fn name(&mut self, path: &str) -> String {
        let name = pascal_case(path.trim_end_matches("[x]"));
        self.claim(&name, path);
        name
    }

    fn claim(&mut self, rust_name: &str, owner: &str) {
        let owners = self.names.entry(rust_name.to_owned()).or_default();
        if !owners.iter().any(|known| known == owner) {
            owners.push(owner.to_owned());
        }
    }

    fn element(
        &mut self,
        definitions: &Definitions,
        structure: &StructureDefinition,
        element: &ElementDefinition,
    ) -> Result<String> {
        let name = element.path.rsplit('.').next().unwrap_or_default();
        let mut line = format!("{} {}..{}", name.trim_end_matches("[x]"), element.min, element.max);
        line += if element.is_summary { " summary" } else { "" };
        line += if element.is_modifier { " modifier" } else { "" };
        if name.ends_with("[x]") {
            ensure!(element.max == "1", "a choice cannot repeat");
            write!(line, " choice={}", self.name(&element.path))?;
        }
        let required = element.binding.as_ref().filter(|binding| binding.strength == "required");
        if let Some(set) = required.and_then(|binding| value_sets::list(definitions, binding.value_set.as_ref()?)) {
            write!(line, " binding={}", set.rust_name)?;
            self.value_set(set)?;
        }
        if let Some(reference) = &element.content_reference {
            write!(line, " {}", reference.rsplit('#').next().unwrap_or_default())?;
        }
        for ty in &element.r#type {
            write!(line, " {}", type_word(structure, element, ty))?;
        }
        Ok(line)
    }

    fn value_set(&mut self, set: value_sets::Listed) -> Result<()> {
        self.claim(&set.rust_name, &set.url);
        let mut text = String::new();
        for system in set.codes.chunk_by(|left, right| left.0 == right.0) {
            let codes: Vec<&str> = system.iter().map(|(_, code)| code.as_str()).collect();
            ensure!(!codes.concat().contains(['|', '"', '\\', '\n']), "the table cannot hold a code of {}", set.url);
            writeln!(text, "{} {}", system[0].0, codes.join("|"))?;
        }
        self.value_sets.insert(set.rust_name, (set.url, text));
        Ok(())
    }
}

fn type_word(structure: &StructureDefinition, element: &ElementDefinition, ty: &TypeRef) -> String {
    match ty.code.as_str() {
        "BackboneElement" | "Element" => element.path.clone(),
        "Reference" | "CodeableReference" | "canonical" => {
            let mut targets: Vec<&str> = ty.target_profile.iter().filter_map(|url| url.rsplit('/').next()).collect();
            targets.sort_unstable();
            targets.dedup();
            let any = targets.is_empty() || targets.contains(&"Resource");
            format!("{}({})", ty.code, if any { "Any".to_owned() } else { targets.join("|") })
        }
        // The three elements that XML writes as attributes have FHIRPath's own type. The packages disagree on what
        // stands behind it, so follow the specification's pages.
        "http://hl7.org/fhirpath/System.String" => match element.path.strip_prefix(&structure.id) {
            Some(".id") if structure.kind == "resource" => "id".to_owned(),
            Some(".url") => "uri".to_owned(),
            _ => "string".to_owned(),
        },
        code => code.to_owned(),
    }
}
