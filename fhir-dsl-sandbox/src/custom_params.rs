//! Search parameters beyond the specification's: those given to the builder, and stored SearchParameters.

use fhir_dsl_core::matching::{CustomParams, check_evaluable, prepare_custom};
use fhir_dsl_schema::{Param, ParamKind, Targets};

use super::database::Database;
use super::error::{HttpError, Result};
use super::json::Json;

#[derive(Default)]
pub struct AddedParams {
    /// The stored ones, and then those given to the builder.
    pub all: CustomParams,
    given: Vec<(&'static str, Param)>,
    /// How much of the store's log `all` reflects.
    log_length: usize,
}

impl Database {
    pub fn add_parameter(&mut self, resource_type: &str, name: &str, kind: &str, expression: &str) -> Result<()> {
        let resource_type = self.resource_type(resource_type)?;
        let kind = ParamKind::from_name(kind).filter(|kind| !matches!(kind, ParamKind::Composite | ParamKind::Special));
        let kind = kind.ok_or_else(|| {
            HttpError::invalid("its type must be string, token, date, number, quantity, reference or uri")
        })?;
        if name.is_empty() || name.contains([':', '.']) {
            return Err(HttpError::invalid("its name cannot be empty, or hold `:` or `.`"));
        }
        let mut param = Param::new(resource_type, name, kind, expression);
        param.infer(self.schema, resource_type);
        if param.expression.is_empty() {
            return Err(HttpError::invalid(format!("`{expression}` does not start from {resource_type}")));
        }
        prepare_custom(self.schema, resource_type, &param);
        check_evaluable(&param)?;
        self.custom.given.push((resource_type, param));
        self.read_parameters();
        Ok(())
    }

    /// Takes in the SearchParameters written since the last call. Call it where no write can be undone any more.
    pub fn refresh_parameters(&mut self) {
        let written = self.store.log().get(self.custom.log_length..).unwrap_or_default();
        if written.iter().any(|version| version.kind == "SearchParameter") {
            self.read_parameters();
        }
        self.custom.log_length = self.store.log().len();
    }

    /// One that cannot be evaluated is kept too, so that a search on it says why.
    fn read_parameters(&mut self) {
        let stored = self.store.current_versions("SearchParameter");
        let definitions: Vec<Json> = stored.filter_map(|version| version.to_tree().ok()).collect();
        let mut by_type = CustomParams::new();
        for definition in definitions.iter().filter(|definition| definition.text_of("status") != Some("retired")) {
            let (Some(name), Some(kind)) = (definition.text_of("code"), param_kind(definition)) else { continue };
            let is_base = |kind: &&str| {
                let mut bases = definition.get("base").items().iter().filter_map(Json::text);
                bases.any(|base| [*kind, "Resource", "DomainResource"].contains(&base))
            };
            // A guide restates the specification's parameters, whose definitions in the tables are the better ones.
            for base in
                self.schema.resource_names().filter(is_base).filter(|base| self.schema.param(base, name).is_none())
            {
                let mut param = Param::new(base, name, kind, definition.text_of("expression").unwrap_or_default());
                let targets =
                    definition.get("target").items().iter().filter_map(|name| self.schema.resource_name(name.text()?));
                param.targets = targets
                    .map(|name| Targets::Only(vec![name]))
                    .reduce(|all, one| all.union(&one))
                    .unwrap_or(param.targets);
                for component in definition.get("component").items() {
                    let expression = component.text_of("expression").unwrap_or_default();
                    let kind =
                        component.text_of("definition").and_then(|url| self.component_kind(&definitions, base, url));
                    // A special parameter is refused by name, which is right for one of unknown type.
                    param.components.push(Param::new(base, expression, kind.unwrap_or(ParamKind::Special), expression));
                }
                param.infer(self.schema, base);
                prepare_custom(self.schema, base, &param);
                by_type.entry(base).or_default().push(param);
            }
        }
        self.custom.given.iter().for_each(|(kind, param)| by_type.entry(kind).or_default().push(param.clone()));
        self.custom.all = by_type;
        self.store.clear_indexes();
    }

    fn component_kind(&self, definitions: &[Json], base: &str, url: &str) -> Option<ParamKind> {
        if let Some(definition) = definitions.iter().find(|definition| definition.text_of("url") == Some(url)) {
            return param_kind(definition);
        }
        // The specification's are named `<type or group>-<code>`.
        let (_, name) = url.strip_prefix("http://hl7.org/fhir/SearchParameter/")?.split_once('-')?;
        self.schema.param(base, name).map(|param| param.kind)
    }
}

fn param_kind(definition: &Json) -> Option<ParamKind> {
    ParamKind::from_name(definition.text_of("type")?)
}
