//! Putting a version's tables together, and writing them as Rust.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::Result;
use fhir_dsl_schema::{FhirVersion, Schema, Tables};

use super::definitions::Definitions;
use super::params;
use super::types::TypeRows;

/// The tables of a version. The generator reads them through the same `Schema` as the macros will, so the models
/// cannot disagree with them. A `Schema` wants them for ever; they are small, and the process is short.
pub fn build(definitions: &Definitions) -> Result<&'static Tables> {
    let rows = TypeRows::build(definitions)?;
    let (types, value_sets) = (leak_triples(rows.types), leak_triples(rows.value_sets));

    let resources = definitions.structures.iter().filter(|structure| structure.kind == "resource");
    let names = leak_pairs(resources.map(|structure| (structure.id.clone(), String::new())).collect());
    let types_only = Box::leak(Box::new(Tables { types, resources: names, common_params: "", value_sets }));
    let schema = schema(definitions.version, types_only);

    let resources = leak_pairs(params::resource_rows(definitions, schema)?);
    Ok(Box::leak(Box::new(Tables { types, resources, common_params: params::common_rows(schema)?.leak(), value_sets })))
}

pub fn schema(version: FhirVersion, tables: &'static Tables) -> &'static Schema {
    Box::leak(Box::new(Schema::new(version, tables)))
}

/// The file that holds `tables` as a static.
pub fn source(version: FhirVersion, tables: &Tables) -> Result<String> {
    let mut out = super::header(&format!("The tables of FHIR {version}."));
    out += "pub(crate) static TABLES: crate::Tables = crate::Tables {\n    types: &[\n";
    for (name, rust_name, text) in tables.types {
        writeln!(out, "        ({name:?}, {rust_name:?}, {}),", literal(text))?;
    }
    out += "    ],\n    resources: &[\n";
    for (name, text) in tables.resources {
        writeln!(out, "        ({name:?}, {}),", literal(text))?;
    }
    writeln!(out, "    ],\n    common_params: {},\n    value_sets: &[", literal(tables.common_params))?;
    for (rust_name, url, text) in tables.value_sets {
        writeln!(out, "        ({rust_name:?}, {url:?}, {}),", literal(text))?;
    }
    Ok(out + "    ],\n};\n")
}

/// The lines are not indented, since the text ends up in users' programs.
fn literal(text: &str) -> String {
    format!("\"\n{text}\"")
}

fn leak_pairs(rows: BTreeMap<String, String>) -> &'static [(&'static str, &'static str)] {
    rows.into_iter().map(|(name, text)| (&*name.leak(), &*text.leak())).collect::<Vec<_>>().leak()
}

fn leak_triples(rows: BTreeMap<String, (String, String)>) -> &'static [(&'static str, &'static str, &'static str)] {
    rows.into_iter().map(|(name, (key, text))| (&*name.leak(), &*key.leak(), &*text.leak())).collect::<Vec<_>>().leak()
}
