//! From an object to all of its elements at once.

use std::ops::ControlFlow;

use super::fault::Result;
use super::members::Found;
use super::{Fault, Item, Machine};
use crate::json::{Kind, Node};
use crate::model::primitive_extension;

impl<'a> Machine<'a, '_> {
    /// Every element that `item` has, in the order of its JSON. Members that the tables lack are left out.
    pub(super) fn elements_of(&mut self, item: &Item<'a>) -> Result<'a, Vec<Found>> {
        let (object, mut all, mut seen) = (item.object(), Vec::<Found>::new(), 0);
        if object.kind() == Kind::Null {
            return Ok(all);
        }
        let Some(definition) = item.ty.definition(self.schema) else {
            return self.unknown_resource(item).map(|()| all);
        };
        let searched = object.visit(|key, node| {
            seen += 1;
            let name = str::from_utf8(key).unwrap_or_default();
            if let Some((element, ty, _)) = primitive_extension::element_of(definition, name) {
                match all.iter_mut().find(|found| std::ptr::eq(found.element, element)) {
                    Some(found) => found.take(key, ty, node)?,
                    None => all.push_mut(Found::new(element)).take(key, ty, node)?,
                }
            }
            Ok(ControlFlow::Continue(()))
        });
        searched.map_err(|error| Fault::in_json(item.owner, object, error))?;
        all.retain(|found| found.ty.is_some());
        self.spend(seen).map(|()| all)
    }

    /// Pushes the values of every element of `item`.
    pub(super) fn push_children(&mut self, item: &Item<'a>) -> Result<'a, ()> {
        let (base, object) = (self.stack.len(), item.object());
        if object.kind() == Kind::Null || self.push_plain_children(item, object) {
            return self.spend(self.stack.len() - base);
        }
        self.stack.truncate(base);
        self.elements_of(item)?.iter().try_for_each(|found| self.push_found(item, found))
    }

    /// Pushes each member's values as it comes. It gives up at anything that takes a second look: a primitive extension,
    /// an unknown member, an element that comes twice, or a fault.
    fn push_plain_children(&mut self, item: &Item<'a>, object: Node<'a>) -> bool {
        let Some(definition) = item.ty.definition(self.schema) else { return false };
        let (mut seen, mut is_plain) = (0_u128, true);
        let visited = object.visit(
            #[inline(always)]
            |key, node| {
                is_plain = match definition.member_at(key) {
                    Some((at, ty)) if seen & 1 << (at % 128) == 0 && !node.is_absent() => {
                        seen |= 1 << (at % 128);
                        let mut found = Found::new(&definition.elements[at]);
                        (found.ty, found.value) = (Some(ty), node.mark());
                        self.push_found(item, &found).is_ok()
                    }
                    _ => key == b"resourceType",
                };
                Ok(if is_plain { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
            },
        );
        is_plain && visited.is_ok()
    }
}
