//! The table of search parameters and compartments.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use fhir_dsl_schema::{Param, ParamKind, Schema, Targets};

use super::definitions::{Definitions, SearchParameter};
use super::overrides;

/// A definition that may point at anything lists every type there was when it was written.
const NEARLY_ALL_TYPES: usize = 100;

/// The text of each resource type. `schema` has the types already, and no parameters yet.
pub fn resource_rows(definitions: &Definitions, schema: &'static Schema) -> Result<BTreeMap<String, String>> {
    let mut core = definitions.parameters.clone();
    core.retain(|parameter| overrides::is_core(definitions.version, parameter));
    core.iter_mut().for_each(|parameter| overrides::correct(definitions.version, parameter));
    core.sort_by(|left, right| left.code.cmp(&right.code));

    let mut rows = BTreeMap::new();
    for resource in schema.resource_names() {
        let mut text = String::new();
        let mut constants = Vec::new();
        for definition in core.iter().filter(|parameter| parameter.base.iter().any(|base| base == resource)) {
            let param = param(&core, schema, resource, definition).with_context(|| definition.id.clone())?;
            ensure!(!constants.contains(&param.rust_const()), "{resource} has two parameters like {}", param.name);
            constants.push(param.rust_const());
            write_param(&mut text, "param", &param)?;
        }
        for compartment in &definitions.compartments {
            let member = compartment.resource.iter().find(|member| member.code == resource);
            if let Some(member) = member.filter(|member| !member.param.is_empty()) {
                writeln!(text, "compartment {} {}", compartment.code, member.param.join(" "))?;
            }
        }
        rows.insert(resource.to_owned(), text);
    }
    Ok(rows)
}

/// The text of the parameters that all resources have.
pub fn common_rows(schema: &'static Schema) -> Result<String> {
    let mut text = String::new();
    for (name, kind, expression) in overrides::common_params(schema.version()) {
        let mut param = Param::new("Resource", name, kind, expression);
        // Basic stands for them all.
        param.infer(schema, "Basic");
        write_param(&mut text, "param", &param)?;
    }
    Ok(text)
}

fn param(core: &[SearchParameter], schema: &'static Schema, resource: &str, from: &SearchParameter) -> Result<Param> {
    let kind = |definition: &SearchParameter| ParamKind::from_name(&definition.r#type).context("unknown type");
    let mut param = Param::new(resource, &from.code, kind(from)?, &from.expression);
    if param.kind == ParamKind::Reference && (1..NEARLY_ALL_TYPES).contains(&from.target.len()) {
        let named = |name: &&str| from.target.iter().any(|target| target == name);
        param.targets = Targets::Only(schema.resource_names().filter(named).collect());
    }
    for component in &from.component {
        let (name, kind) = match core.iter().find(|other| other.url == component.definition) {
            Some(definition) => (definition.code.as_str(), kind(definition)?),
            None => overrides::missing_component(component.definition.rsplit('/').next().unwrap_or_default())
                .with_context(|| format!("the package lacks its component {}", component.definition))?,
        };
        param.components.push(Param::new(resource, name, kind, &component.expression));
    }
    param.infer(schema, resource);
    if param.kind == ParamKind::Token && param.expression.ends_with("!= false") {
        param.datatypes = vec!["boolean"];
    }
    Ok(param)
}

fn write_param(text: &mut String, role: &str, param: &Param) -> Result<()> {
    write!(text, "{role} {} {}", param.name, param.kind.name())?;
    if param.opaque {
        text.push_str(" opaque");
    }
    if let Targets::Only(names) = &param.targets {
        write!(text, " targets={}", names.join("|"))?;
    }
    if !param.datatypes.is_empty() {
        write!(text, " indexes={}", param.datatypes.join("|"))?;
    }
    if let Some(binding) = param.binding {
        write!(text, " binding={binding}")?;
    }
    if !param.expression.is_empty() {
        ensure!(!param.expression.contains(['"', '\\', '\n']), "the table cannot hold {}", param.expression);
        write!(text, " := {}", param.expression)?;
    }
    text.push('\n');
    param.components.iter().try_for_each(|component| write_param(text, "  component", component))
}
