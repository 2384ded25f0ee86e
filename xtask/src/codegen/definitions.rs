//! The parts of HL7's definitions that the tables are made from.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use fhir_dsl_schema::FhirVersion;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::package;

/// R4's package also holds examples of parameters and those of extensions; this file has just the core ones.
const R4_PARAMETERS: &str = "Bundle-searchParams.json";

/// The definitions of one version.
pub struct Definitions {
    pub version: FhirVersion,
    /// The concrete resources and complex datatypes, and `Element`.
    pub structures: Vec<StructureDefinition>,
    /// `DomainResource` and `SimpleQuantity`, which have invariants but no models.
    pub rule_holders: Vec<StructureDefinition>,
    pub parameters: Vec<SearchParameter>,
    pub compartments: Vec<CompartmentDefinition>,
    /// By URL.
    pub value_sets: BTreeMap<String, ValueSet>,
    /// By URL.
    pub code_systems: BTreeMap<String, CodeSystem>,
}

impl Definitions {
    pub fn read(version: FhirVersion) -> Result<Self> {
        const KINDS: [&str; 5] =
            ["StructureDefinition-", "SearchParameter-", "CompartmentDefinition-", "ValueSet-", "CodeSystem-"];
        let files =
            package::files(version, |name| name == R4_PARAMETERS || KINDS.iter().any(|kind| name.starts_with(kind)))?;

        let mut structures: Vec<StructureDefinition> = parse(&files, "StructureDefinition-")?;
        let holds_rules =
            |one: &mut StructureDefinition| matches!(one.id.as_str(), "DomainResource" | "SimpleQuantity");
        let rule_holders = structures.extract_if(.., holds_rules).collect();
        structures.retain(|structure| {
            matches!(structure.kind.as_str(), "resource" | "complex-type")
                && structure.derivation.as_deref() != Some("constraint")
                && (!structure.r#abstract || structure.id == "Element")
        });
        let parameters = if version == FhirVersion::R4 {
            let bundles: Vec<Bundle> = parse(&files, R4_PARAMETERS)?;
            bundles.into_iter().flat_map(|bundle| bundle.entry).map(|entry| entry.resource).collect()
        } else {
            parse(&files, "SearchParameter-")?
        };
        let mut compartments: Vec<CompartmentDefinition> = parse(&files, "CompartmentDefinition-")?;
        compartments.retain(|compartment| compartment.id != "example");
        let value_sets = parse::<ValueSet>(&files, "ValueSet-")?.into_iter().map(|set| (set.url.clone(), set));
        let systems =
            parse::<CodeSystem>(&files, "CodeSystem-")?.into_iter().map(|system| (system.url.clone(), system));
        Ok(Self {
            version,
            structures,
            rule_holders,
            parameters,
            compartments,
            value_sets: value_sets.collect(),
            code_systems: systems.collect(),
        })
    }
}

fn parse<T: DeserializeOwned>(files: &BTreeMap<String, Vec<u8>>, prefix: &str) -> Result<Vec<T>> {
    let named = files.iter().filter(|(name, _)| name.starts_with(prefix));
    named
        .map(|(name, bytes)| {
            let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
            serde_json::from_slice(json).with_context(|| format!("cannot read {name}"))
        })
        .collect()
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct StructureDefinition {
    pub id: String,
    pub kind: String,
    r#abstract: bool,
    derivation: Option<String>,
    pub snapshot: Snapshot,
}

#[derive(Default, Deserialize)]
pub struct Snapshot {
    pub element: Vec<ElementDefinition>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct ElementDefinition {
    pub path: String,
    pub min: u32,
    pub max: String,
    pub r#type: Vec<TypeRef>,
    pub content_reference: Option<String>,
    pub is_summary: bool,
    pub is_modifier: bool,
    pub binding: Option<Binding>,
    pub constraint: Vec<Constraint>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Constraint {
    pub key: String,
    pub severity: String,
    pub human: String,
    pub expression: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct TypeRef {
    pub code: String,
    pub profile: Vec<String>,
    pub target_profile: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Binding {
    pub strength: String,
    pub value_set: Option<String>,
}

#[derive(Deserialize)]
struct Bundle {
    entry: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    resource: SearchParameter,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct SearchParameter {
    pub id: String,
    pub url: String,
    pub version: String,
    pub experimental: bool,
    pub code: String,
    pub base: Vec<String>,
    pub r#type: String,
    pub expression: String,
    pub target: Vec<String>,
    pub component: Vec<Component>,
}

#[derive(Clone, Deserialize)]
pub struct Component {
    pub definition: String,
    pub expression: String,
}

#[derive(Deserialize)]
pub struct CompartmentDefinition {
    id: String,
    pub code: String,
    #[serde(default)]
    pub resource: Vec<CompartmentResource>,
}

#[derive(Deserialize)]
pub struct CompartmentResource {
    pub code: String,
    #[serde(default)]
    pub param: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct ValueSet {
    url: String,
    pub name: String,
    pub compose: Compose,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Compose {
    pub include: Vec<Include>,
    pub exclude: Vec<Include>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Include {
    pub system: Option<String>,
    pub concept: Vec<Concept>,
    pub filter: Vec<serde::de::IgnoredAny>,
    pub value_set: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct CodeSystem {
    url: String,
    pub content: String,
    pub concept: Vec<Concept>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Concept {
    pub code: String,
    pub concept: Vec<Concept>,
    pub property: Vec<Property>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Property {
    pub code: String,
    pub value_boolean: bool,
}
