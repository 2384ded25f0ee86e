//! The table of invariants, which only the feature `fhirpath` compiles.

use std::fmt::Write;

use anyhow::{Result, ensure};

use super::definitions::{Constraint, Definitions, ElementDefinition, StructureDefinition};
use super::overrides;

/// The file that lists each invariant once, with the type or element that it belongs to.
pub fn source(definitions: &Definitions) -> Result<String> {
    let version = definitions.version;
    let mut out = super::header(&format!("The invariants of FHIR {version}."));
    out += "use crate::fhirpath::InvariantRow;\nuse crate::fhirpath::Severity::{Error, Warning};\n\n";
    out += "pub(crate) static INVARIANTS: &[InvariantRow] = &[\n";
    let holder = |id| definitions.rule_holders.iter().filter(move |holder| holder.id == id);
    for structure in definitions.structures.iter().chain(holder("DomainResource")) {
        for element in &structure.snapshot.element {
            let mut constraints: Vec<&Constraint> = element.constraint.iter().collect();
            if element.r#type.iter().flat_map(|ty| &ty.profile).any(|url| url.ends_with("/SimpleQuantity")) {
                let roots = holder("SimpleQuantity").filter_map(|profile| profile.snapshot.element.first());
                constraints.extend(roots.flat_map(|root| &root.constraint).filter(|rule| rule.key.starts_with("sqty")));
            }
            let (owner, name) = place(element);
            for Constraint { key, severity, human, expression } in constraints {
                if is_inherited(structure, element, key) {
                    continue;
                }
                ensure!(!expression.is_empty(), "{key} of {} has no expression", element.path);
                let corrected = overrides::invariant(version, &element.path, key, expression);
                ensure!(corrected.as_ref() != Some(expression), "the override of {key} changes nothing");
                let mut right = corrected.unwrap_or_else(|| expression.clone());
                // The profile applies to one type of a choice, and the others have no `comparator`.
                if key.starts_with("sqty") && element.r#type.len() > 1 {
                    right = format!("ofType(Quantity).{right}");
                }
                let severity = if severity == "error" { "Error" } else { "Warning" };
                let human = human.split_whitespace().collect::<Vec<_>>().join(" ");
                writeln!(
                    out,
                    "    ({owner:?}, {name:?}, {key:?}, {severity}, {human:?},\n        {:?}),",
                    right.trim()
                )?;
            }
        }
    }
    Ok(out + "];\n")
}

/// The type and the element that a rule is listed under. An element with children of its own is a type.
fn place(element: &ElementDefinition) -> (&str, &str) {
    let is_type = element.r#type.iter().any(|ty| matches!(ty.code.as_str(), "BackboneElement" | "Element"));
    match element.path.rsplit_once('.') {
        Some((owner, name)) if !is_type => (owner, name.trim_end_matches("[x]")),
        _ => (&element.path, ""),
    }
}

/// Whether a snapshot only repeats the rule, which is listed under the type that states it.
fn is_inherited(structure: &StructureDefinition, element: &ElementDefinition, key: &str) -> bool {
    match key {
        "ele-1" => element.path != "Element",
        "ext-1" => element.path != "Extension",
        _ => key.starts_with("dom-") && structure.id != "DomainResource",
    }
}
