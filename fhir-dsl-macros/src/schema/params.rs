//! The search parameters that definitions add, as rows for the query macro and as constants for the builder.

use std::collections::BTreeMap;

use fhir_dsl_schema::{Param, ParamKind, Schema, Targets};
use proc_macro2::TokenStream;
use quote::quote;
use serde::Deserialize;

use super::definitions::Definitions;
use super::store::unversioned;
use super::{Names, Sections, constraints};
use crate::{profile, server};

/// The builder's tuples of components go this far.
const MOST_COMPONENTS: usize = 8;

/// By resource type, then by name.
pub type Added = BTreeMap<&'static str, BTreeMap<String, Param>>;

#[derive(Deserialize)]
pub struct SearchParameter {
    url: Option<String>,
    status: Option<String>,
    #[serde(default)]
    code: String,
    #[serde(default)]
    base: Vec<String>,
    #[serde(default, rename = "type")]
    kind: String,
    #[serde(default)]
    expression: String,
    #[serde(default)]
    target: Vec<String>,
    #[serde(default)]
    component: Vec<Component>,
}

#[derive(Deserialize)]
struct Component {
    definition: String,
    #[serde(default)]
    expression: String,
}

fn is_every_type(base: &str) -> bool {
    matches!(base, "Resource" | "DomainResource")
}

impl SearchParameter {
    /// Why it cannot be a parameter of this version, if it cannot.
    pub fn problem(&self, schema: &Schema) -> Option<String> {
        let mut types = self.base.iter().chain(&self.target);
        let problem = match types.find(|name| !is_every_type(name) && schema.resource_name(name).is_none()) {
            _ if self.code.trim().is_empty() => return Some("a SearchParameter needs a `code`".to_owned()),
            Some(unknown) => format!("names the resource type {unknown:.64}, which FHIR {} lacks", schema.version()),
            None if self.base.is_empty() => "needs a `base`".to_owned(),
            None if ParamKind::from_name(&self.kind).is_none() => {
                format!("needs a `type`, one of {}", ParamKind::ALL.map(ParamKind::name).join(", "))
            }
            None => return None,
        };
        Some(format!("the SearchParameter `{:.64}` {problem}", self.code))
    }

    /// `None` for a composite with a component that cannot be found.
    fn on(&self, resource: &'static str, definitions: &Definitions) -> Option<Param> {
        let schema = definitions.schema;
        let mut param = Param::new(resource, &self.code, ParamKind::from_name(&self.kind)?, &self.expression);
        let targets = self
            .target
            .iter()
            .map(|name| schema.resource_name(name).map_or(Targets::Any, |name| Targets::Only(vec![name])));
        if let Some(targets) = targets.reduce(|all, one| all.union(&one)).filter(|_| param.kind == ParamKind::Reference)
        {
            param.targets = targets;
        }
        for component in self.component.iter().filter(|_| param.kind == ParamKind::Composite) {
            let (name, kind) = component.identify(resource, definitions)?;
            param.components.push(Param::new(resource, name, kind, &component.expression));
        }
        (param.kind != ParamKind::Composite || (1..=MOST_COMPONENTS).contains(&param.components.len())).then_some(param)
    }
}

impl Component {
    fn identify<'a>(&self, resource: &str, definitions: &'a Definitions) -> Option<(&'a str, ParamKind)> {
        let url = unversioned(&self.definition);
        let (name, kind) = match definitions.params.iter().rev().find(|param| param.url.as_deref() == Some(url)) {
            Some(own) => (own.code.as_str(), ParamKind::from_name(&own.kind)?),
            None => {
                // The specification's are named `<type or group>-<code>`.
                let (_, code) = url.strip_prefix("http://hl7.org/fhir/SearchParameter/")?.split_once('-')?;
                definitions.schema.param(resource, code).map(|param| (param.name.as_str(), param.kind))?
            }
        };
        (kind != ParamKind::Composite).then_some((name, kind))
    }
}

/// Guides restate the specification's parameters, and the tables' own are kept unless the type differs.
pub fn added(definitions: &Definitions) -> Added {
    let (schema, mut added) = (definitions.schema, Added::new());
    for definition in definitions.params.iter().filter(|param| param.status.as_deref() != Some("retired")) {
        let is_base = |name: &&str| definition.base.iter().any(|base| base == name || is_every_type(base));
        for resource in schema.resource_names().filter(is_base) {
            let is_restated = |own: &Param| own.kind.name() == definition.kind || own.name.starts_with('_');
            if !schema.param(resource, &definition.code).is_some_and(is_restated) {
                added
                    .entry(resource)
                    .or_default()
                    .extend(definition.on(resource, definitions).map(|param| (param.name.clone(), param)));
            }
        }
    }
    added
}

/// Adds the rows, and gives a module of constants for each resource type.
pub fn write(schema: &'static Schema, added: &Added, sections: &mut Sections) -> TokenStream {
    let mut modules = TokenStream::new();
    for (&resource, params) in added.iter().filter(|(_, params)| !params.is_empty()) {
        let mut names = Names::default();
        let constants = params.values().map(|param| {
            server::push_param(sections.of(resource), param);
            let mut param = param.clone();
            param.infer(schema, resource);
            profile::expand::constant(schema, resource, &param, &names.take(&param.rust_const()))
        });
        let (module, doc) = (Names::default().snake(resource), format!("The parameters that are added to {resource}."));
        modules.extend(quote!(#[doc = #doc] pub mod #module { use super::__fhir; #(#constants)* }));
    }
    modules
}

/// Adds the codes of each parameter that is the value of an extension with a required binding.
pub fn write_codes(definitions: &Definitions, added: &Added, sections: &mut Sections) {
    for (&resource, params) in added {
        for param in params.values().filter(|param| param.kind == ParamKind::Token) {
            if let Some(codes) = bound_codes(definitions, &param.expression) {
                let head = [server::row::CODES, &param.name];
                sections.push(resource, head.into_iter().chain(codes.iter().map(String::as_str)));
            }
        }
    }
}

fn bound_codes(definitions: &Definitions, expression: &str) -> Option<Vec<String>> {
    let expression: String = expression.split_whitespace().collect();
    let [start, url, end] = expression.split('\'').collect::<Vec<_>>()[..] else { return None };
    let is_its_value = (start.ends_with(".extension(") || start.ends_with(".extension.where(url="))
        && !start.contains('|')
        && matches!(end, ")" | ").value" | ").valueCode" | ").value.ofType(code)" | ").value.as(code)");
    let extension = definitions.tree(Some(url).filter(|_| is_its_value)?).ok()??;
    let (node, element) = (extension.child("value")?, profile::model::extension_value(definitions.schema)?);
    Some(definitions.value_set(constraints::bound_value_set(node, element)?).ok()??.bare_codes())
}
