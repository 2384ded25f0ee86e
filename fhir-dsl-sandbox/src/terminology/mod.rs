//! The terminology operations, on the definitions that the sandbox holds.

mod code_systems;
mod inputs;
mod translate;
mod value_sets;

use fhir_dsl_core::terminology::Expander;
use inputs::Inputs;

use super::database::Database;
use super::error::{HttpError, Result};
use super::json::{Json, object};
use super::message::{Request, Response};
use super::operations::outputs;

pub fn handle(db: &Database, mut request: Request) -> Result<Response> {
    let mut inputs = Inputs::of(&mut request)?;
    let (kind, name) = match request.segments()[..] {
        [kind, name] => (kind, name),
        [kind, id, name] => {
            inputs.instance = Some(db.store.read(db.path_type(kind)?, id, None)?.resource.text().to_owned());
            (kind, name)
        }
        _ => return Err(request.no_such_interaction()),
    };
    let context = db.context();
    let expander = &mut Expander::new(db.schema, &context);
    let response = match (kind, name) {
        ("ValueSet", "$expand") => Response::ok(value_sets::expand(expander, &mut inputs)?),
        ("ValueSet", "$validate-code") => outputs(value_sets::validate_code(expander, &mut inputs)?),
        ("CodeSystem", "$lookup") => outputs(code_systems::lookup(expander, &mut inputs)?),
        ("CodeSystem", "$validate-code") => outputs(code_systems::validate_code(expander, &mut inputs)?),
        ("CodeSystem", "$subsumes") => outputs(code_systems::subsumes(expander, &mut inputs)?),
        ("ConceptMap", "$translate") => outputs(translate::run(db, &mut inputs)?),
        _ => return Err(HttpError::cannot_evaluate(format_args!("`{name}` on a {kind}"))),
    };
    inputs.refuse_the_rest(name).map(|()| response)
}

/// A parameter or a part, or null if there is no value for it.
fn output(name: &str, member: &str, value: impl Into<Json>) -> Json {
    let (mut output, value) = (object! { "name": name }, value.into());
    if value.is_absent() {
        return Json::default();
    }
    output.set(member, value);
    output
}

fn present(outputs: impl IntoIterator<Item = Json>) -> Vec<Json> {
    outputs.into_iter().filter(|output| !output.is_absent()).collect()
}
