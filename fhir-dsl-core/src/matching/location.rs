//! Where in a resource a value of an expression lies, and of which element it is.

use std::borrow::Cow;

use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::{Element, Schema};

use crate::fhirpath::{Item, Place};
use crate::json::Node;

/// One step from a value down to a value of one of its elements.
pub struct Descent<'a> {
    /// The JSON member's name, without the `_` of a primitive extension.
    pub key: Cow<'a, str>,
    /// The position among the member's values.
    pub index: usize,
    /// The element that the member is.
    pub element: &'static Element,
    /// The type that the member has.
    pub ty: Type,
}

/// The way from the resource `root` to `item`, if it holds that.
pub fn locate<'a>(schema: &'static Schema, root: Node<'a>, item: Item<'a>) -> Option<Vec<Descent<'a>>> {
    let (mut way, mut node) = (Vec::<Descent<'a>>::new(), root);
    for place in item.place(root)? {
        match place {
            Place::Member(key) => {
                let owner = match way.last().map_or(Type::Resource, |step| step.ty) {
                    Type::Resource => Item::resource(schema, node, 0).ok()?.ty,
                    ty => ty,
                };
                let (element, ty) = owner.definition(schema)?.member(&key)?;
                node = node.child(&key).ok()?;
                way.push(Descent { key, index: 0, element, ty: ty.id });
            }
            Place::Index(index) => {
                node = node.list().ok()?.get(index).copied().unwrap_or(node.null());
                way.last_mut()?.index = index;
            }
        }
    }
    Some(way)
}
