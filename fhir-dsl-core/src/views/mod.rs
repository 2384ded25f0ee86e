//! SQL on FHIR's ViewDefinitions: reading one, and checking it against the tables. `rows` runs the plan that comes of it.

mod check;
mod constants;
mod definition;
mod paths;
mod route;

use std::borrow::Cow;

use fhir_dsl_schema::fhirpath::{Literal, Plan, Step};
use fhir_dsl_schema::{NameFilter, Schema};
pub(crate) use route::{Hop, Route};

use crate::columns::{Column, Scalar};
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::json::{self, Document};
use crate::warning::WarningKind;

/// A view that fits the tables.
pub struct ViewPlan {
    /// The tables that it was checked against.
    pub schema: &'static Schema,
    /// The type of the resources that it reads.
    pub resource_type: &'static str,
    /// Its definition, without white space.
    pub json: String,
    /// In the specification's order.
    pub columns: Vec<Column>,
    /// The variables' values. The first stands in for `%rowIndex`.
    pub(crate) constants: Vec<Literal>,
    pub(crate) conditions: Vec<ViewPath>,
    pub(crate) parts: Vec<Part>,
    /// Passes the members of the resource that the evaluator looks for.
    pub(crate) name_filter: NameFilter,
    /// The warnings about an element that the view reads, and so has taken into account.
    pub(crate) considered: Vec<WarningKind>,
    /// Whether a path follows references.
    pub(crate) resolves: bool,
}

/// Some columns of a row. The rows of a list of parts are the product of each part's.
pub(crate) enum Part {
    Columns(Vec<ColumnPath>),
    /// The rows of these parts at each value.
    Each(Iteration, Vec<Part>),
    /// The rows of each branch in turn.
    Union(Vec<Vec<Part>>),
}

pub(crate) enum Iteration {
    ForEach(ViewPath),
    ForEachOrNull(ViewPath),
    Repeat(Vec<ViewPath>),
}

pub(crate) struct ColumnPath {
    pub path: ViewPath,
    pub route: Option<Route>,
    /// Passes the first member of the route.
    pub name_filter: NameFilter,
    pub scalar: Scalar,
    pub is_list: bool,
    /// It is `%rowIndex` alone, which has a value even in a row of nulls.
    pub is_row_index: bool,
}

pub(crate) struct ViewPath {
    /// What it is and its text, for a message.
    pub label: String,
    pub plan: Plan,
}

impl ViewPath {
    /// Passes the member that it starts with.
    pub fn name_filter(&self) -> NameFilter {
        if let Some((Step::Member(first), _)) = self.plan.steps.first() { first.name_filter } else { NameFilter::NONE }
    }
}

impl ViewPlan {
    /// Reads and checks a ViewDefinition.
    pub fn from_json(schema: &'static Schema, bytes: &[u8]) -> Result<Self> {
        let document = json::text(Cow::Borrowed(bytes), None).and_then(|text| Document::parse(text, json::MAX_DEPTH));
        let document = document.map_err(|error| Error::from(error).context("the view is not JSON"))?;
        let definition = definition::Definition::read(document.root()).map_err(|error| invalid(error.to_string()))?;
        let mut json = String::new();
        document.root().write_compact(&mut json).map_err(|error| invalid(error.to_string()))?;
        check::check(schema, definition, json)
    }
}

fn invalid(problem: String) -> Error {
    Error::new(ErrorKind::InvalidQuery, problem)
}
