//! A resource's search parameters, as constants.

use std::fmt::Write;

use anyhow::Result;
use fhir_dsl_schema::{Param, ResourceDef, Targets};

use super::format::doc;

pub fn write(out: &mut String, resource: &ResourceDef) -> Result<()> {
    if !resource.params.is_empty() {
        writeln!(out, "impl {} {{", resource.name)?;
        for param in &resource.params {
            *out += &doc(1, &describe(param));
            let (constant, kind) = (param.rust_const(), param.rust_kind("", ""));
            writeln!(out, "    pub const {constant}: Param<Self, {kind}> = Param::new({:?});", param.name)?;
        }
        *out += "}\n\n";
    }
    let owners: Vec<&str> = resource.compartments.iter().map(|compartment| compartment.0).collect();
    Ok(writeln!(out, "fhir_dsl_runtime::searchable!({}: {});", resource.name, owners.join(", "))?)
}

/// This is what an editor shows over the parameter's name in a query.
fn describe(param: &Param) -> String {
    let mut text = format!("`{}`: a {} parameter", param.name, param.kind.name());
    if !param.expression.is_empty() {
        text += &format!(" on `{}`", param.expression);
    }
    if let Targets::Only(names) = &param.targets {
        text += &format!(", to {}", names.join(" or "));
    }
    if !param.components.is_empty() {
        let names: Vec<&str> = param.components.iter().map(|component| component.name.as_str()).collect();
        text += &format!(", of `{}`", names.join("` and `"));
    }
    text + "."
}
