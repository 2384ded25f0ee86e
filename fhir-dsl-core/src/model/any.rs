//! Resources whose type only the JSON knows.

use std::borrow::Cow;

use super::read::Input;
use super::value::{Filled, Value, View, Viewer};
use crate::json::{JsonError, Node};

/// A resource of a type that its FHIR version does not define, such as a server's own. It keeps its JSON.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnrecognizedResource {
    resource_type: String,
    id: Option<String>,
    json: String,
}

impl UnrecognizedResource {
    /// Its `resourceType`.
    pub fn resource_type(&self) -> &str {
        &self.resource_type
    }

    /// Its logical id.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// The whole resource, without white space.
    pub fn json(&self) -> &str {
        &self.json
    }
}

impl Value for UnrecognizedResource {
    fn blank(_: usize) -> Self {
        Self { resource_type: String::new(), id: None, json: String::new() }
    }

    fn fill(&mut self, Input { node, .. }: Input<'_, '_>) -> Filled {
        self.resource_type = type_of(node)?.into_owned();
        self.id = node.get_str("id")?.map(Cow::into_owned);
        node.write_compact(&mut self.json)
    }

    fn show(&self, viewer: Viewer<'_>) {
        viewer(View::Json(&self.json));
    }
}

/// The place of a resource's type among the sorted `names`, or one past their end.
pub fn resource_variant(names: &[&str], node: Node<'_>) -> Result<usize, JsonError> {
    let found = type_of(node)?;
    // Most names differ in their first letter, which is quicker to see than a call of `memcmp`.
    Ok(names.binary_search_by(|name| name.bytes().cmp(found.bytes())).unwrap_or(names.len()))
}

/// A resource's `resourceType`, which is nearly always its first member.
pub(super) fn type_of(node: Node<'_>) -> Result<Cow<'_, str>, JsonError> {
    for member in node.members()? {
        let (name, value) = member?;
        if name == "resourceType" && !value.is_absent() {
            return value.str().map_err(|error| error.within("resourceType"));
        }
    }
    Err(JsonError::new("this is not a resource: it has no `resourceType`"))
}
