//! A reverse step with a search of its own, and the paths to a search parameter's values.

use super::{Checker, Focus, Inclusion, Path, Step};
use crate::{Param, ParamKind, RouteStep, Schema};

/// What the parentheses of `Observation.patient(…)` ask for.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Subquery {
    /// Tells it from the other subqueries of its `select`.
    pub number: usize,
    /// Its conditions, as a search would send them.
    pub filters: Vec<(String, String)>,
    /// What it includes.
    pub includes: Vec<Inclusion>,
    /// Those includes, as a search would send them.
    pub include_params: Vec<(String, String)>,
    /// The parameters that it sorts by, each with whether it descends.
    pub sort: Vec<(String, bool)>,
    /// The most results that one parent gets.
    pub limit: Option<u64>,
}

/// One key of a subquery's `sort`. The client sorts, since servers differ on ties and on missing values.
#[derive(Clone, Debug)]
pub struct SortRule {
    /// The search parameter.
    pub param: &'static Param,
    /// The ways to its values. They may lead to other types of a choice too, which the parameter does not index.
    pub paths: Vec<Path>,
    /// Whether the greatest comes first.
    pub is_descending: bool,
}

impl SortRule {
    /// The rule for a parameter of the resource type `source`, or why a subquery cannot sort by it.
    pub fn new(schema: &'static Schema, source: &'static str, name: &str, is_descending: bool) -> Result<Self, String> {
        let has_order =
            |param: &&Param| !param.opaque && !matches!(param.kind, ParamKind::Composite | ParamKind::Special);
        let rule = schema.param(source, name).filter(has_order).and_then(|param| {
            let paths = param.routes.iter().map(|route| {
                let steps = plain_steps(route.steps())?;
                Checker { schema, includes: None }.path(&[Focus::row(source)], &steps).ok()
            });
            Some(Self { param, paths: paths.collect::<Option<_>>()?, is_descending })
        });
        rule.ok_or_else(|| {
            format!(
                "the client sorts a subquery, and `{name}` is not a plain path that it can read; sort by an element \
                 after the parentheses, as in `.sort(element)`"
            )
        })
    }
}

/// A route as the steps of a path, unless it has a condition. A cast at its end is left to the reader of the values.
fn plain_steps(route: &[RouteStep]) -> Option<Vec<Step>> {
    let mut steps = Vec::new();
    for step in route {
        match step {
            RouteStep::Element(name) => steps.push(Step::Name(name.clone())),
            RouteStep::OfType(name) => steps.push(Step::OfType(name.clone())),
            RouteStep::Target(_) => {}
            RouteStep::Condition(_) | RouteStep::Url(_) | RouteStep::Resource => return None,
        }
    }
    steps.pop_if(|last| matches!(last, Step::OfType(_)));
    Some(steps)
}
