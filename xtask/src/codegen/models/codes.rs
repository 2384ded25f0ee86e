//! The enums of required bindings.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::{Result, ensure};
use fhir_dsl_schema::{Schema, variant_name};

use super::format::{doc, macro_call};

pub fn enums(schema: &'static Schema) -> Result<String> {
    let elements = schema.type_names().filter_map(|name| schema.type_def(name)).flat_map(|def| &def.elements);
    let of_codings: BTreeSet<_> =
        elements.filter(|element| element.types[0].name != "code").filter_map(|element| element.binding).collect();
    let mut out = String::new();
    for set in schema.value_set_names().filter_map(|name| schema.value_set(name)) {
        let name = set.rust_name;
        let mut variants: Vec<(String, &str)> = Vec::new();
        for code in set.codes.iter().map(|code| code.code) {
            let variant = variant_name(code);
            match variants.iter().find(|known| known.0 == variant) {
                // Two systems may share a code.
                Some(known) => ensure!(known.1 == code, "`{code}` and `{}` of {name} need an override", known.1),
                None => variants.push((variant, code)),
            }
        }
        out += &doc(0, &format!("The codes of <{}>.", set.url));
        writeln!(out, "#[derive(Clone, Debug)]\npub enum {name} {{")?;
        for (variant, code) in &variants {
            writeln!(out, "    /// `{code}`\n    {variant},")?;
        }
        out += "    /// Any other code, as it was written.\n    Unrecognized(String),\n}\n\n";
        out += &macro_call("codes", name, variants.iter().map(|(variant, code)| format!("{variant} {code:?}")));
        if of_codings.contains(name) {
            writeln!(out, "codings!({name});")?;
        }
        writeln!(out, "fhir_dsl_runtime::search_code!({name});")?;
        out += "\n";
    }
    Ok(out)
}
