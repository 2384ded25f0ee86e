//! What a CapabilityStatement lists, and what `allow` adds to that, as rows for the query macro.

use fhir_dsl_schema::{Param, ParamKind, Schema};
use serde::Deserialize;

use super::Sections;
use super::input::Extra;
use super::params::Added;
use crate::catalog::{Catalog, Purpose};
use crate::diagnostics::Diagnostics;
use crate::server::{EVERY_TYPE, row};

/// Servers list these among their search parameters, but they select nothing. Most have a clause of their own.
#[rustfmt::skip]
const RESULT_PARAMETERS: [&str; 15] = [
    "_contained", "_containedType", "_count", "_elements", "_format", "_has", "_include", "_maxresults", "_offset",
    "_pretty", "_revinclude", "_sort", "_summary", "_total", "_type",
];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Statement {
    pub fhir_version: Option<String>,
    /// The canonical URLs of the statements whose contents it has too.
    #[serde(default)]
    pub imports: Vec<Option<String>>,
    #[serde(default)]
    rest: Vec<Rest>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Rest {
    mode: Option<String>,
    #[serde(default)]
    resource: Vec<Resource>,
    #[serde(default)]
    search_param: Vec<Listed>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Resource {
    #[serde(rename = "type")]
    name: String,
    #[serde(default)]
    interaction: Vec<Interaction>,
    #[serde(default)]
    search_param: Vec<Listed>,
    /// An item that has only extensions is a `null`.
    #[serde(default)]
    search_include: Vec<Option<String>>,
    #[serde(default)]
    search_rev_include: Vec<Option<String>>,
}

#[derive(Deserialize)]
struct Interaction {
    code: String,
}

#[derive(Deserialize)]
struct Listed {
    name: String,
    #[serde(rename = "type")]
    kind: Option<String>,
}

impl Statement {
    fn servers(&self) -> impl Iterator<Item = &Rest> {
        self.rest.iter().filter(|rest| rest.mode.as_deref() != Some("client"))
    }

    pub fn describes_a_server(&self) -> bool {
        self.servers().any(|rest| !rest.resource.is_empty())
    }

    /// Writes what it lists. A parameter that only the statement knows is added, with the type that it gives.
    pub fn add_to(&self, schema: &'static Schema, added: &mut Added, sections: &mut Sections) {
        sections.push(EVERY_TYPE, [row::STATEMENT]);
        for (rest, resource) in self.servers().flat_map(|rest| rest.resource.iter().map(move |own| (rest, own))) {
            let Some(name) = schema.resource_name(&resource.name) else { continue };
            sections.push(name, [row::LISTED]);
            // A statement that says nothing of interactions refuses none, whatever one that it imports lists.
            let assumed = ["read", "search-type"].into_iter().filter(|_| resource.interaction.is_empty());
            for code in resource.interaction.iter().map(|interaction| interaction.code.as_str()).chain(assumed) {
                sections.push(name, [row::INTERACTION, code]);
            }
            let params = resource.search_param.iter().chain(&rest.search_param);
            for listed in params.filter(|listed| !RESULT_PARAMETERS.contains(&listed.name.as_str())) {
                sections.push(name, [row::PARAM, &listed.name]);
                if let Some(param) = listed.unknown_to(schema, name) {
                    added.entry(name).or_default().entry(listed.name.clone()).or_insert(param);
                }
            }
            for (head, entries) in
                [(row::INCLUDE, &resource.search_include), (row::REVINCLUDE, &resource.search_rev_include)]
            {
                for entry in entries.iter().flatten().flat_map(|entry| entry.split(',')) {
                    sections.push(name, [head].into_iter().chain(include_parts(name, entry.trim())));
                }
            }
        }
    }
}

impl Listed {
    /// A composite is of no use without its components, and a name with a dot or a colon is a chain or a modifier.
    fn unknown_to(&self, schema: &'static Schema, resource: &str) -> Option<Param> {
        let kind = ParamKind::from_name(self.kind.as_deref()?).filter(|kind| *kind != ParamKind::Composite)?;
        let is_new = schema.param(resource, &self.name).is_none();
        (is_new && !self.name.trim().is_empty() && !self.name.contains(['.', ':']))
            .then(|| Param::new(resource, &self.name, kind, ""))
    }
}

/// Servers write `Patient:organization`, `Patient.organization` or only `organization`.
fn include_parts<'a>(resource: &'a str, entry: &'a str) -> impl Iterator<Item = &'a str> {
    let is_bare = entry != "*" && !entry.contains([':', '.']);
    is_bare.then_some(resource).into_iter().chain(entry.split([':', '.']))
}

pub fn allow(extras: &[Extra], catalog: &Catalog, sections: &mut Sections, out: &mut Diagnostics) {
    for extra in extras {
        allow_one(extra, catalog, sections, out);
    }
}

fn allow_one(extra: &Extra, catalog: &Catalog, sections: &mut Sections, out: &mut Diagnostics) -> Option<()> {
    let Extra { keyword, first, param } = extra;
    let (head, purpose) = match keyword {
        None => (row::PARAM, Purpose::Filter),
        Some(keyword) if keyword.is("include") => (row::INCLUDE, Purpose::Include),
        Some(_) => (row::REVINCLUDE, Purpose::RevInclude),
    };
    let common = catalog.schema.common_params().iter().find(|common| common.name == first.text);
    if param.is_none() && (if keyword.is_some() { first.text == "*" } else { common.is_some() }) {
        sections.push(EVERY_TYPE, [head, &first.text]);
        return Some(());
    }
    let resource = catalog.resource(first, out)?;
    match (param, keyword) {
        (None, None) => {
            sections.push(resource, [row::LISTED]);
            sections.push(resource, [row::INTERACTION, "read"]);
            sections.push(resource, [row::INTERACTION, "search-type"]);
        }
        (None, Some(keyword)) => out.error(first, format!("name the parameter too: `{} {resource}.…`", keyword.text)),
        // It may be a profile's own parameter, which only a query with that profile knows.
        (Some(name), None) => {
            let known = catalog.find(resource, &name.text).map_or(&name.text, |param| &param.name);
            sections.push(resource, [head, known]);
        }
        (Some(name), Some(_)) => {
            let name = if name.text == "*" { "*" } else { &catalog.param(resource, name, purpose, out)?.name };
            sections.push(EVERY_TYPE, [head, resource, name]);
        }
    }
    Some(())
}
