//! Keeping only those members of a resource that its rows read.

use std::ops::ControlFlow;

use fhir_dsl_schema::path::DO_NOT_PERFORM;
use foldhash::HashSet;

use crate::json::{JsonError, Node, write_string};
use crate::model::join_keys::identifiers_of;
use crate::rows::RowSpec;

/// What names a resource, or changes the meaning of the rest of it.
const ALWAYS: [&str; 4] = ["resourceType", "id", "modifierExtension", DO_NOT_PERFORM];

/// What a join may look for.
const FOR_JOINS: [&str; 3] = ["contained", "url", "version"];

pub(super) enum Trim {
    Whole,
    Members {
        names: HashSet<Vec<u8>>,
        /// Whether references may name the resource by its version or its identifiers.
        keeps_names: bool,
    },
}

impl Trim {
    /// For the resources of the type `kind`, wherever the rows of `spec` meet them.
    pub fn new(spec: &RowSpec, kind: &str, is_joined_to: bool) -> Self {
        let Some(needs) = spec.only_needs().filter(|needs| !needs.takes_whole(spec.schema, kind)) else {
            return Self::Whole;
        };
        let mut names: HashSet<String> = ALWAYS.iter().chain(&FOR_JOINS).map(|name| (*name).to_owned()).collect();
        for element in needs.reads().filter(|read| read.resource == kind).map(|read| read.element) {
            names.extend(element.types.iter().map(|ty| element.json_name(ty)));
        }
        let names = names.into_iter().flat_map(|name| [format!("_{name}").into_bytes(), name.into_bytes()]);
        Self::Members { names: names.collect(), keeps_names: is_joined_to }
    }

    pub fn write(&self, resource: Node<'_>, out: &mut String) -> Result<(), JsonError> {
        let Self::Members { names, keeps_names } = self else {
            out.push_str(resource.raw());
            return Ok(());
        };
        let start = out.len();
        resource.visit_with_keys(|name, key, value| {
            let short = match name {
                _ if names.contains(name) => None,
                b"meta" if *keeps_names && let Ok(Some(version)) = value.get("versionId") => {
                    Some(format!("{{\"versionId\":{}}}", version.raw()))
                }
                b"identifier" if *keeps_names => Some(short_identifiers(resource)),
                _ => return Ok(ControlFlow::Continue(())),
            };
            out.extend([
                if out.len() == start { "{" } else { "," },
                key.raw(),
                ":",
                short.as_deref().unwrap_or(value.raw()),
            ]);
            Ok(ControlFlow::Continue(()))
        })?;
        out.push('}');
        Ok(())
    }
}

/// A resource's identifiers, with only their systems and values.
fn short_identifiers(resource: Node<'_>) -> String {
    let one = |(system, value): crate::model::join_keys::Pair<'_>| {
        let mut json = String::from("{\"system\":");
        write_string(&mut json, &system);
        json.push_str(",\"value\":");
        write_string(&mut json, &value);
        json + "}"
    };
    format!("[{}]", identifiers_of(resource).into_iter().map(one).collect::<Vec<_>>().join(","))
}
