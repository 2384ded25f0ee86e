//! The values of a search parameter that is a plain path, for joins and for the order of a subquery.

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::path::{LinkKind, Path, Program};

use super::host::ParamHost;
use crate::fhirpath::{Arena, Buffers, Evaluator, Fault, Item, Value};
use crate::json::{JsonError, Node};

/// A malformed value, and what is wrong with it.
pub(crate) type BadValue<'a> = (Node<'a>, JsonError);

/// The ways from a resource to the references of some search parameters.
pub(crate) struct LinkPlans(pub Vec<(Program, LinkKind)>);

impl LinkPlans {
    pub fn new(paths: &[(Path, LinkKind)]) -> Self {
        Self(paths.iter().map(|(path, link)| (path.program(), *link)).collect())
    }
}

/// Gives `take` each value that `program` reaches in a resource of the type `ty`.
///
/// No row reads these paths, so what they pass is no reason for a warning.
pub(crate) fn for_each_value<'a>(
    (schema, buffers): (&'static Schema, &mut Buffers),
    program: &Program,
    (resource, ty): (Node<'a>, Type),
    take: &mut dyn FnMut(Node<'a>, Type) -> Result<(), JsonError>,
) -> Result<(), BadValue<'a>> {
    let located = |fault: Fault<'_>| match fault.into_json() {
        Ok((_, node, error)) => (resource.at(node.mark()), error),
        Err(other) => (resource, JsonError::new(other.to_string())),
    };
    let texts = Arena::default();
    let mut evaluator = Evaluator::with_buffers(schema, &texts, ParamHost(&program.steps), std::mem::take(buffers));
    for at in evaluator.machine().evaluate(&program.plan, Value::Item(Item::new(resource, ty, 0))).map_err(located)? {
        if let Value::Item(item) = evaluator.stack[at] {
            let node = resource.at(item.node.mark());
            take(node, item.ty).map_err(|error| (node, error))?;
        }
    }
    *buffers = evaluator.take_buffers();
    Ok(())
}
