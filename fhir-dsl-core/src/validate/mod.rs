//! Checking a resource's structure against the tables.

mod formats;
mod problem;
mod references;
mod walk;

pub use problem::{Problem, ProblemKind};
pub use walk::problems;

use fhir_dsl_schema::Schema;

use crate::error::Result;
use crate::json::Document;
use crate::model::ToJson;

/// Checks a model, and adds the problems that its user's `own` check found.
pub fn model(schema: &'static Schema, resource: &dyn ToJson, own: Vec<Problem>) -> Result<()> {
    let mut json = String::new();
    resource.write_json(&mut json);
    let document = Document::parse(json, usize::MAX)?;
    verdict(problems(schema, document.root())?, own)
}

/// Fails with all the problems, if there are any.
pub fn verdict(mut problems: Vec<Problem>, own: Vec<Problem>) -> Result<()> {
    problems.extend(own);
    if problems.is_empty() { Ok(()) } else { Err(problem::error(problems)) }
}
