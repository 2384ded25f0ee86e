//! What `fhir_schema!` knows of one server, as its `fhir_query!` reads it: added parameters, and what is listed.
//!
//! It comes as a section of rows for each resource type. A query parses only the sections of the types that it names.

use std::cell::OnceCell;

use fhir_dsl_schema::{Param, ParamKind, Schema, Targets};

use crate::packed;

/// The section that applies to every resource type.
pub const EVERY_TYPE: &str = "*";

pub struct Server {
    schema: &'static Schema,
    text: String,
    /// One for each resource type, in the order of their names.
    sections: Vec<(&'static str, OnceCell<Section>)>,
    /// It has a CapabilityStatement, so what that does not list is refused.
    pub has_statement: bool,
}

/// What is known of one resource type.
#[derive(Default)]
pub struct Section {
    /// The parameters that the specification lacks.
    pub added: Vec<Param>,
    pub is_listed: bool,
    pub interactions: Vec<String>,
    pub params: Vec<String>,
    /// `*`, `Source:*`, `Source:param` or `Source:param:Target`.
    pub includes: Vec<String>,
    pub revincludes: Vec<String>,
    /// The parameters whose codes are all known, with those codes.
    pub codes: Vec<(String, Vec<String>)>,
}

/// The first cell of a row.
pub mod row {
    pub const STATEMENT: &str = "statement";
    pub const LISTED: &str = "listed";
    pub const INTERACTION: &str = "can";
    pub const PARAM: &str = "by";
    pub const INCLUDE: &str = "include";
    pub const REVINCLUDE: &str = "revinclude";
    pub const ADDED: &str = "param";
    pub const CODES: &str = "codes";
    pub const COMPONENT: &str = "component";
}

impl Server {
    pub fn new(schema: &'static Schema, text: String) -> Self {
        let names = schema.resource_names().filter(|_| !text.is_empty());
        let sections = names.map(|name| (name, OnceCell::new())).collect();
        let has_statement = rows_of(&text, EVERY_TYPE).any(|cells| cells[0] == row::STATEMENT);
        Self { schema, text, sections, has_statement }
    }

    pub fn section(&self, resource: &str) -> Option<&Section> {
        let (name, section) = &self.sections[self.sections.binary_search_by_key(&resource, |entry| entry.0).ok()?];
        Some(section.get_or_init(|| self.parse(name)))
    }

    /// Whether the statement lists the parameter, or there is none to ask.
    pub fn lists_param(&self, resource: &str, param: &str) -> bool {
        !self.has_statement || self.section(resource).is_some_and(|own| own.params.iter().any(|name| name == param))
    }

    pub fn listed_types(&self) -> impl Iterator<Item = &'static str> {
        let is_listed = |name: &&str| rows_of(&self.text, name).any(|cells| cells[0] == row::LISTED);
        self.schema.resource_names().filter(is_listed)
    }

    fn parse(&self, resource: &'static str) -> Section {
        let mut section = Section::default();
        for cells in rows_of(&self.text, resource).chain(rows_of(&self.text, EVERY_TYPE)) {
            let rest = cells[1..].join(":");
            match cells[0].as_str() {
                row::LISTED => section.is_listed = true,
                row::INTERACTION => section.interactions.push(rest),
                row::PARAM => section.params.push(rest),
                row::CODES if cells.len() > 1 => section.codes.push((cells[1].clone(), cells[2..].to_vec())),
                row::INCLUDE => section.includes.push(rest),
                row::REVINCLUDE => section.revincludes.push(rest),
                _ => read_param(self.schema, resource, &cells, &mut section.added),
            }
        }
        section.added.iter_mut().for_each(|param| param.infer(self.schema, resource));
        section
    }
}

fn rows_of<'a>(text: &'a str, name: &str) -> impl Iterator<Item = Vec<String>> + use<'a> {
    let section = text.split(packed::SECTION_END).find_map(|section| section.strip_prefix(name)?.strip_prefix(','));
    packed::rows(section.unwrap_or_default())
}

/// Writes a parameter that the specification lacks. [`read_param`] reads it.
pub fn push_param(text: &mut String, param: &Param) {
    for (at, part) in [param].into_iter().chain(&param.components).enumerate() {
        let head = [if at == 0 { row::ADDED } else { row::COMPONENT }, &part.name, part.kind.name(), &part.expression];
        let targets = if let Targets::Only(names) = &part.targets { names.as_slice() } else { &[] };
        packed::push_row(text, head.iter().chain(targets));
    }
}

/// Adds the parameter or the component on a row, if that is what it holds.
pub fn read_param(schema: &'static Schema, resource: &str, cells: &[String], params: &mut Vec<Param>) {
    let [head, name, kind, expression, targets @ ..] = cells else { return };
    let Some(kind) = ParamKind::from_name(kind) else { return };
    let mut param = Param::new(resource, name, kind, expression);
    if !targets.is_empty() {
        param.targets = Targets::Only(targets.iter().filter_map(|name| schema.resource_name(name)).collect());
    }
    match (head.as_str(), params.last_mut()) {
        (row::COMPONENT, Some(composite)) => composite.components.push(param),
        (row::ADDED, _) => params.push(param),
        _ => {}
    }
}
