//! The Rust models of a version, from its tables: a file for each resource and datatype, and one of code enums.

mod codes;
mod format;
mod params;
mod structs;

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::{Context, Result};
use fhir_dsl_schema::{Schema, TypeDef, snake_case};

use format::{File, macro_call};

/// The name and text of each file of the version's module.
pub fn files(schema: &'static Schema) -> Result<Vec<(String, String)>> {
    let version = schema.version();
    let defs: Vec<&TypeDef> = schema.type_names().filter_map(|name| schema.type_def(name)).collect();
    let mut files = vec![File {
        module: "codes".to_owned(),
        job: "The codes of required bindings.".into(),
        body: codes::enums(schema)?,
    }];
    for family in defs.chunk_by(|left, right| root(left.name) == root(right.name)) {
        let mut body = String::new();
        for def in family {
            structs::write(&mut body, schema, def)?;
        }
        if let Some(place) = schema.resource_names().position(|name| name == family[0].name) {
            writeln!(body, "resource!({} D{} D{} D{});\n", family[0].name, place / 64, place / 8 % 8, place % 8)?;
            params::write(&mut body, schema.resource(family[0].name).context("a resource has no parameters")?)?;
        }
        let kind = if family[0].is_resource { "resource" } else { "datatype" };
        files.push(File { module: snake_case(family[0].name), job: format!("The {} {kind}.", family[0].name), body });
    }
    files.sort_by(|left, right| left.module.cmp(&right.module));

    let mut siblings: BTreeSet<&str> = defs.iter().map(|def| def.rust_name).chain(schema.value_set_names()).collect();
    siblings.extend(["AnyResource", "Contained", "Extra", "UntypedReference"]);
    let mut root = String::new();
    for file in &mut files {
        file.body = format!("{}\n{}", imports(&file.body, &siblings), file.body);
        writeln!(root, "mod {};", file.module)?;
    }
    root += "\n";
    for file in &files {
        writeln!(root, "pub use {}::*;", file.module)?;
    }
    writeln!(root, "\nversion!({version} {} D{});\n", version.module(), version as usize)?;
    root +=
        &macro_call("any_resource", "", schema.resource_names().enumerate().map(|(at, name)| format!("{at} {name}")));
    let job = format!("The resources, datatypes and codes of FHIR {version} ({}).", version.number());
    files.push(File { module: "mod".to_owned(), job, body: root });
    format::format(&files)
}

fn root(type_name: &str) -> &str {
    type_name.split('.').next().unwrap_or(type_name)
}

/// The `use` lines for the names that `body` mentions and does not declare.
fn imports(body: &str, siblings: &BTreeSet<&str>) -> String {
    let mut used = BTreeSet::new();
    let mut declared = BTreeSet::new();
    let mut in_macro_call = false;
    for line in body.lines().map(str::trim).filter(|line| !line.starts_with("///")) {
        in_macro_call = line.ends_with("! {") || (in_macro_call && line != "}");
        if in_macro_call || line.contains("! { ") {
            continue;
        }
        // What comes before a variant's bracket, or after `kind::`, only looks like a type.
        let is_variant = line.starts_with(|c: char| c.is_ascii_uppercase());
        let types = if is_variant { line.split_once('(').map_or("", |parts| parts.1) } else { line };
        let types = types.split('"').next().unwrap_or_default().replace("kind::", "kind kind_");
        let words = types.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').map(str::to_owned);
        if line.starts_with("pub struct ") || line.starts_with("pub enum ") {
            declared.extend(words);
        } else {
            used.extend(words);
        }
    }
    let pick = |wanted: &dyn Fn(&str) -> bool| -> Vec<&str> {
        used.difference(&declared).map(String::as_str).filter(|name| wanted(name)).collect()
    };
    let mut local = pick(&|name| siblings.contains(name));
    local.push("parts");
    let mut shared = pick(&|name| ["AnyIncluded", "Date", "DateTime", "Decimal", "Instant", "Time"].contains(&name));
    if used.contains("Param") {
        shared.extend(["Param", "kind"]);
    }
    let shared = if shared.is_empty() { String::new() } else { format!("use crate::{{{}}};\n", shared.join(", ")) };
    format!("use super::{{{}}};\n{shared}", local.join(", "))
}
