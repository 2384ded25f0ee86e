//! A literal `_filter`. Servers extend its language, so what does not fit is a warning.

use fhir_dsl_schema::Param;
use fhir_dsl_schema::rules::{Comparison, FilterExpression, listed};

use super::Checker;
use crate::catalog::described;
use crate::cursor::Place;
use crate::diagnostics::advice;

impl<'c> Checker<'c, '_> {
    pub(super) fn filter_expression(&mut self, resource: &'static str, text: &str, place: Place) {
        let problems = match FilterExpression::parse(text) {
            Ok(parsed) => parsed.comparisons().into_iter().filter_map(|each| self.misfit(resource, each)).collect(),
            Err(problem) => vec![format!("this `_filter` does not parse: {problem}")],
        };
        problems.into_iter().for_each(|problem| self.out.warn(place, "doubtful_filter", problem));
    }

    fn misfit(&self, resource: &'static str, Comparison { path, operator, .. }: Comparison<'_>) -> Option<String> {
        let params = match self.params_at(resource, path) {
            Ok(params) => params,
            Err(problem) => return Some(format!("in this `_filter`, {problem}")),
        };
        let (first, fits) = (params.first()?, |param: &&Param| Comparison::operators(param.kind).contains(&operator));
        let choices = listed(Comparison::operators(first.kind));
        (!params.iter().any(fits)).then(|| {
            format!("in this `_filter`, {} has no operator `{operator}`; use one of {choices}", described(first))
        })
    }

    /// The parameters that a path may end at. There are none if it goes where this does not follow.
    fn params_at(&self, resource: &'static str, path: &str) -> Result<Vec<&'c Param>, String> {
        let (catalog, mut types, mut params) = (self.catalog, vec![resource], Vec::new());
        let (plain, has_own_filter) = path.split_once('[').map_or((path, false), |(plain, _)| (plain, true));
        for hop in plain.split('.').filter(|_| !path.starts_with("_has:")) {
            let name = hop.split(':').next().unwrap_or(hop);
            let all = || types.iter().flat_map(|ty| catalog.params(ty));
            params = all().filter(|param| param.name == name).collect();
            match types[..] {
                _ if !params.is_empty() => {}
                [] => return Err(format!("no reference comes before `{name}` in `{path}`")),
                [only] => {
                    let advice = advice(name, "its parameters are", all().map(|param| param.name.as_str()));
                    return Err(format!("{only} has no search parameter `{name}`; {advice}"));
                }
                _ => return Err(format!("no type that `{path}` can reach has a search parameter `{name}`")),
            }
            types = params.iter().flat_map(|param| param.targets.names(catalog.schema)).collect();
            types.sort_unstable();
            types.dedup();
        }
        Ok(if has_own_filter { Vec::new() } else { params })
    }
}
