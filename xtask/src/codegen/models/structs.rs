//! The struct of a resource, datatype or nested element, with the enums of its choices.

use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use fhir_dsl_schema::{Element, ElementType, Schema, Targets, TypeDef, rust_type, snake_case};

use super::format::{doc, macro_call};

/// The reader keeps the fields that it has seen in one integer.
const MOST_FIELDS: usize = 128;

pub fn write(out: &mut String, schema: &'static Schema, def: &TypeDef) -> Result<()> {
    ensure!(def.elements.len() <= MOST_FIELDS && def.element("extra").is_none(), "{} cannot be a struct", def.name);
    // `Reference<T>` wraps this one.
    let name = if def.name == "Reference" { "UntypedReference" } else { def.rust_name };
    let kind = match (def.is_resource, def.name.contains('.')) {
        (true, _) => "resource",
        (_, true) => "element",
        _ => "datatype",
    };
    *out += &doc(0, &format!("The [`{}`]({}) {kind}.", def.name, link(schema, def.name)));
    writeln!(out, "#[derive(Clone)]\npub struct {name} {{")?;
    for element in &def.elements {
        *out += &doc(1, &describe(element));
        writeln!(out, "    pub {}: {},", element.rust_field(), field_type(def, element))?;
    }
    *out += "    /// The extensions of its primitives, and members that FHIR does not define.\n    pub extra: Extra,\n}\n\n";
    let row = schema.type_row(def.name).context("a type has no row")?;
    *out += &macro_call("record", &format!("{name} {row}"), def.elements.iter().map(Element::rust_field));
    if !def.name.contains('.') {
        writeln!(out, "json!({name});\n")?;
    }
    write_code_getters(out, name, def)?;
    def.elements.iter().try_for_each(|element| write_choice(out, def, element))
}

fn link(schema: &Schema, path: &str) -> String {
    let (root, version) = (super::root(path), schema.version());
    match schema.resource_name(root) {
        Some(_) => format!("https://hl7.org/fhir/{version}/{}-definitions.html#{path}", root.to_lowercase()),
        // Datatypes are spread over many pages, which this one leads to.
        None => format!("https://hl7.org/fhir/{version}/datatypes.html#{root}"),
    }
}

fn describe(element: &Element) -> String {
    let cardinality = format!("{}..{}", u8::from(element.required), if element.repeats { "*" } else { "1" });
    let modifier = if element.modifier { " It can change the meaning of the rest." } else { "" };
    match (element.choice, element.types.as_slice()) {
        (None, [ty]) => format!("`{}`: {}, {cardinality}.{modifier}", element.name, type_name(ty)),
        _ => format!("`{}[x]`: {cardinality}.{modifier}", element.name),
    }
}

/// A Reference's targets are in its Rust type already.
fn type_name(ty: &ElementType) -> String {
    match &ty.targets {
        Targets::Only(names) if ty.name != "Reference" => format!("{} to {}", ty.name, names.join(" or ")),
        _ => ty.name.to_owned(),
    }
}

fn field_type(def: &TypeDef, element: &Element) -> String {
    let one = element.choice.map_or_else(|| rust_type(element, &element.types[0]).render("", ""), str::to_owned);
    match (def.name, element.name) {
        // An Identifier holds a Reference in turn.
        ("Reference", "identifier") => format!("Option<Box<{one}>>"),
        (_, "contained") if def.is_resource => "Contained".to_owned(),
        _ if element.repeats => format!("Vec<{one}>"),
        _ => format!("Option<{one}>"),
    }
}

fn write_code_getters(out: &mut String, name: &str, def: &TypeDef) -> Result<()> {
    let mut getters = Vec::new();
    for element in def.elements.iter().filter(|element| element.choice.is_none()) {
        let (binding, codings) = match (element.binding, element.types[0].name) {
            (Some(binding), "CodeableConcept") => (binding, "&value.coding"),
            (Some(binding), "Coding") => (binding, "std::slice::from_ref(value)"),
            _ => continue,
        };
        let (list, each) = if element.repeats { ("Vec", "iter().filter_map") } else { ("Option", "as_ref().and_then") };
        let (field, collect) = (element.rust_field(), if element.repeats { ".collect()" } else { "" });
        getters.push(format!(
            "/// What `{}` has from its required value set.\n#[inline]\n\
             pub fn {}_code(&self) -> {list}<{binding}> {{\n\
             self.{field}.{each}(|value| {binding}::from_codings({codings})){collect}\n}}\n",
            element.name,
            snake_case(element.name),
        ));
    }
    if !getters.is_empty() {
        writeln!(out, "impl {name} {{\n{}}}\n", getters.join("\n"))?;
    }
    Ok(())
}

fn write_choice(out: &mut String, def: &TypeDef, element: &Element) -> Result<()> {
    let Some(name) = element.choice else { return Ok(()) };
    writeln!(out, "/// The types of `{}.{}[x]`.\n#[derive(Clone)]\npub enum {name} {{", def.name, element.name)?;
    for ty in &element.types {
        let value = rust_type(element, ty).render("", "");
        let value = if ty.is_boxed_in_choice() { format!("Box<{value}>") } else { value };
        writeln!(out, "    /// `{}`\n    {}({value}),", element.json_name(ty), ty.suffix())?;
    }
    *out += "}\n\n";
    let variants = element.types.iter().enumerate().map(|(at, ty)| format!("{at} {}", ty.suffix()));
    *out += &macro_call("choice", &format!("{name} {:?}", element.name), variants);
    let rust_types: Vec<String> = element.types.iter().map(|ty| rust_type(element, ty).render("", "")).collect();
    let is_unique = |own: &String| rust_types.iter().filter(|other| *other == own).count() == 1;
    let unique = element.types.iter().zip(&rust_types).filter(|(_, own)| is_unique(own));
    let unique: Vec<String> = unique.map(|(ty, own)| format!("{}({own})", ty.suffix())).collect();
    if !unique.is_empty() {
        *out += &macro_call("choice_from", name, unique.into_iter());
    }
    Ok(())
}
