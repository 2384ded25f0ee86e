//! What a search looks at: a resource, and the values in it.

use std::rc::Rc;

use fhir_dsl_schema::Element;

use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::store::Version;

/// Whether a resource passes a filter.
pub type Test<'a> = Rc<dyn Fn(Subject<'a>) -> Result<bool> + 'a>;

/// A resource that a search looks at: a stored one, or one inside it.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub kind: &'static str,
    pub json: &'a Json,
    /// The stored resource, against which `#id` resolves.
    pub container: &'a Json,
}

impl<'a> Subject<'a> {
    pub fn of(version: &'a Version) -> Self {
        Self { kind: version.kind, json: &version.resource, container: &version.resource }
    }

    pub fn is_stored(self) -> bool {
        std::ptr::eq(self.json, self.container)
    }

    pub fn root(self) -> Value<'a> {
        Value { json: self.json, twin: &Json::Null, ty: self.kind, element: None }
    }

    /// `Patient/1`, for messages.
    pub fn label(self) -> String {
        format!("{}/{}", self.kind, self.json.text_of("id").unwrap_or_default())
    }
}

/// One value of an element.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// Null for a primitive that has only extensions.
    pub json: &'a Json,
    /// A primitive's `_name` member.
    pub twin: &'a Json,
    /// Its FHIR type.
    pub ty: &'static str,
    pub element: Option<&'static Element>,
}

impl Value<'_> {
    pub fn unreadable(&self) -> Refusal {
        let name = self.element.map_or("", |element| element.name);
        Refusal::cannot_evaluate(format_args!("the stored `{name}`, which is not a valid {}", self.ty))
    }
}

pub fn is_primitive(ty: &str) -> bool {
    ty.starts_with(|first: char| first.is_ascii_lowercase())
}
