//! The differentials of FHIR's own profiles, such as `vitalsigns`, which guides build on and do not ship.

use std::fmt::Write;

use anyhow::{Context, Result};
use fhir_dsl_schema::FhirVersion;
use serde_json::{Value, json};

use super::package;

/// The members that `fhir_schema!` reads, of an element and of the objects in it.
const READ: &str = "id path sliceName min max type code profile targetProfile slicing discriminator rules binding \
                    strength valueSet constraint key severity human expression";

/// The file that has each profile of a resource, Quantity or Extension: its URL, its type, its base and its elements.
pub fn source(version: FhirVersion) -> Result<String> {
    let mut out = super::header(&format!("The profiles of FHIR {version}."));
    out += "pub static PROFILES: &[super::ProfileRow] = &[\n";
    for (name, bytes) in package::files(version, |name| name.starts_with("StructureDefinition-"))? {
        let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        let mut profile: Value = serde_json::from_slice(json).with_context(|| format!("cannot read {name}"))?;
        let is_wanted =
            profile["kind"] == "resource" || profile["type"] == "Quantity" || profile["type"] == "Extension";
        if !is_wanted || profile["derivation"] != "constraint" || name.contains("-example") {
            continue;
        }
        let mut elements = profile["differential"]["element"].take();
        if let (Value::Array(elements), Value::Array(snapshot)) = (&mut elements, &profile["snapshot"]["element"]) {
            elements.extend(snapshot.iter().filter_map(closed_choice));
        }
        keep_what_is_read(&mut elements);
        let lines: Vec<String> = elements.as_array().into_iter().flatten().map(Value::to_string).collect();
        let (url, ty, base, lines) = (&profile["url"], &profile["type"], &profile["baseDefinition"], lines.join(",\n"));
        writeln!(out, "    ({url}, {ty}, {base}, r##\"{{\"element\":[\n{lines}\n]}}\"##),")?;
    }
    // Some fixed values hold a zero-width space, which Clippy refuses unless it is escaped.
    Ok(out.replace('\u{200b}', "\\u200b") + "];\n")
}

/// R4's snapshots take a name such as `valueQuantity` to rule out the other types, which later tools do not.
fn closed_choice(element: &Value) -> Option<Value> {
    let is_closed = element["id"].as_str()?.ends_with("[x]") && element["slicing"]["rules"] == "closed";
    is_closed.then(|| json!({ "id": element["id"], "type": element["type"], "slicing": element["slicing"] }))
}

fn keep_what_is_read(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(keep_what_is_read),
        Value::Object(members) => {
            if members.contains_key("id") {
                members.remove("path");
            }
            members.retain(|name, value| {
                if name.starts_with("fixed") || name.starts_with("pattern") {
                    return true;
                }
                keep_what_is_read(value);
                READ.split(' ').any(|read| read == name) && (name != "binding" || value["strength"] == "required")
            });
        }
        _ => {}
    }
}
