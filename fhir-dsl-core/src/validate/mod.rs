//! Checking a resource's structure against the tables.

mod formats;
mod profile_invariants;
mod references;
mod validator;

pub use profile_invariants::{ProfileInvariant, ProfileInvariants};
pub use validator::problems;

use fhir_dsl_schema::Schema;

use crate::error::{Amend, Error, ErrorKind, Problem, Result};
use crate::json::Document;
use crate::model::ToJson;

/// How many problems an error's message spells out.
const SHOWN: usize = 5;

/// Checks a model, and adds the problems that its user's `own` check found.
pub fn model(schema: &'static Schema, resource: &dyn ToJson, own: Vec<Problem>) -> Result<()> {
    let mut json = String::new();
    resource.write_json(&mut json);
    let document = Document::parse(json, usize::MAX)?;
    fail_if_any(problems(schema, document.root())?, own)
}

/// Fails with all the problems, if there are any.
pub fn fail_if_any(mut problems: Vec<Problem>, own: Vec<Problem>) -> Result<()> {
    problems.extend(own);
    if problems.is_empty() {
        return Ok(());
    }
    let mut shown: Vec<String> = problems.iter().take(SHOWN).map(Problem::to_string).collect();
    if problems.len() > SHOWN {
        shown.push(format!("and {} more", problems.len() - SHOWN));
    }
    Err(Error::new(ErrorKind::Invalid, format!("the resource is not valid: {}", shown.join("; ")))
        .with_problems(problems))
}
